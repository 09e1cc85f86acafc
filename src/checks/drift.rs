//! Channels that do not return to their mean: a unit root, or a trend.

use super::scan::{self, Sums};
use crate::context::Context;
use crate::error::Result;
use crate::model::regression::chance::{FALSE_ALARMS, student_limit};
use crate::model::regression::{Fitted, exogenous};
use crate::numerics::matrix::{Matrix, add_outer, block};
use crate::numerics::triangular::divide_transposed;
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

/// Whether a channel returns to its mean.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drift {
    /// It does, as far as the record shows.
    None = 0,
    /// It returns to a line.
    Trend = 1,
    /// It wanders as a random walk does, or a steep trend.
    UnitRoot = 2,
}

impl Fitted<'_> {
    pub(super) fn drifts(&self, sums: &Sums, context: &Context) -> Result<Vec<Drift>> {
        let trends = self.trend_scores(sums, context)?;
        let count = self.factor.observations as f64;
        // Two trends with scores t give a false link a chi-squared of about t^4 / count.
        let limit = student_limit(FALSE_ALARMS / self.family as f64, 0.25 * self.freedom())
            .max((0.5 * count).powf(0.25));
        let margin = self.unit_root_margin();
        let judge = |channel: usize| {
            let [first, second] = self.factor.own[channel].weights;
            // Whether a root lies within the margin of 1, or beyond it.
            if 1.0 - first - second < margin * (1.0 + second).abs() + 0.25 * margin * margin {
                Drift::UnitRoot
            } else if trends.get(channel).is_some_and(|score| score.abs() > limit) {
                Drift::Trend
            } else {
                Drift::None
            }
        };
        Ok((0..self.factor.channels).map(judge).collect())
    }

    /// One extra lag allows for one unit root. A channel whose steps wander too has two.
    pub(super) fn second_root_warning(&self, drifts: &[Drift], extra_lags: usize) -> Option<Warning> {
        // With one root at 1, the other is the product of both.
        let has_two = |&channel: &usize| {
            drifts[channel] == Drift::UnitRoot
                && -self.factor.own[channel].weights[1] > 1.0 - self.unit_root_margin()
        };
        let channels: Vec<usize> = (0..drifts.len()).filter(|_| extra_lags == 1).filter(has_two).collect();
        warning_of(&channels, self.series, |named| {
            format!(
                "even the steps of {named} drift, and one extra lag does not keep that from making false links; \
                 set extra_lags to 2"
            )
        })
    }

    /// How far below 1 the estimate of a unit root may fall.
    ///
    /// In 19 of 20 random walks it is within 14 / count (Dickey and Fuller 1979). On a short record that
    /// would take in roots such as 0.8, which are common and harmless, so there the margin is narrower.
    fn unit_root_margin(&self) -> f64 {
        let count = self.factor.observations as f64;
        let widest = 0.05 / (1.0 + 0.25 * (self.family as f64).ln());
        // A removed trend takes the estimate further from 1.
        let reach = (2.0 * count.ln() + 1.0) * if self.series.options.detrend > 0 { 1.5 } else { 1.0 };
        widest.min(reach / count)
    }

    /// The t statistic that time within the trial would get as one more regressor, for each channel.
    /// There is none if a trend has been removed, or a penalty has left the residuals correlated.
    fn trend_scores(&self, sums: &Sums, context: &Context) -> Result<Vec<f64>> {
        let (series, factor) = (self.series, self.factor);
        if series.options.detrend > 0 || factor.ridge > 0.0 || self.freedom() < 3.0 {
            return Ok(Vec::new());
        }
        let (middle, total) = times(series, factor.order);
        let mut products = self.products_with_time(sums, middle);
        let mut energy = total;
        if let Some(covariates) = series.covariates() {
            let own = scan::sums(covariates, series.predictable(factor.order), context)?;
            let scales = exogenous::scales(covariates);
            let product = |&index: &usize| (own.timed[index] - middle * own.plain[index]) * scales[index];
            let fixed = factor.leading.ncols();
            let border = Matrix::from_iterator(1, fixed, factor.kept.iter().map(product).chain([0.0]));
            let shares = divide_transposed(border, &factor.leading);
            add_outer(
                &mut products,
                -1.0,
                &shares,
                &block(&factor.leading, fixed..factor.leading.nrows(), 0..fixed),
            );
            energy -= shares.norm_squared();
        }
        let shares = divide_transposed(products, &factor.lower);
        let (lags, count) = (factor.lags(), factor.observations as f64);
        energy -= shares.columns(0, lags).norm_squared();
        if energy <= 1e-9 * total {
            return Ok(Vec::new());
        }
        let score = |channel: usize| {
            let row = factor.lower.view((lags + channel, lags), (1, channel + 1));
            let gain = row.dot(&shares.columns(lags, channel + 1)).powi(2) / energy;
            let rest = (count * self.deviations[channel].powi(2) - gain).abs();
            ((self.freedom() - 1.0) * gain / rest).sqrt()
        };
        Ok((0..factor.channels).map(score).collect())
    }

    /// The products of centred time with lags 1 to p and lag 0, as a row. Those of each lag follow from
    /// those of the one before, and the frames at the ends of the runs.
    fn products_with_time(&self, sums: &Sums, middle: f64) -> Matrix {
        let (series, channels, order) = (self.series, self.factor.channels, self.factor.order);
        let mut plain = sums.plain.clone();
        let mut timed: Vec<f64> =
            sums.timed.iter().zip(&plain).map(|(timed, plain)| timed - middle * plain).collect();
        let mut products = Matrix::zeros(1, channels * (order + 1));
        for lag in 0..=order {
            let out = &mut products.as_mut_slice()[(lag + order) % (order + 1) * channels..][..channels];
            (0..channels).for_each(|channel| out[channel] = timed[channel] / series.spread[channel]);
            timed.iter_mut().zip(&plain).for_each(|(timed, plain)| *timed += plain);
            for run in series.predictable(order).take_while(|_| lag < order) {
                let start = series.place(run.start).1 as f64 - middle;
                let (gained, lost) = (series.frame(run.start - lag - 1), series.frame(run.end - lag - 1));
                for channel in 0..channels {
                    timed[channel] += start * gained[channel] - (start + run.len() as f64) * lost[channel];
                    plain[channel] += gained[channel] - lost[channel];
                }
            }
        }
        products
    }
}

/// The mean of the predictable samples' numbers, and the sum of their squares about it.
fn times(series: &Series, order: usize) -> (f64, f64) {
    let (mut count, mut sum, mut squares) = (0.0, 0.0, 0.0);
    for run in series.predictable(order) {
        let length = run.len() as f64;
        let middle = series.place(run.start).1 as f64 + 0.5 * (length - 1.0);
        count += length;
        sum += length * middle;
        squares += length * (middle * middle + (length * length - 1.0) / 12.0);
    }
    (sum / count, squares - sum * sum / count)
}

pub(super) fn warning(drifts: &[Drift], series: &Series, allows_unit_root: bool) -> Option<Warning> {
    let having =
        |kind: Drift| (0..drifts.len()).filter(|&channel| drifts[channel] == kind).collect::<Vec<_>>();
    let roots = if allows_unit_root { Vec::new() } else { having(Drift::UnitRoot) };
    let of_roots = warning_of(&roots, series, |named| {
        format!(
            "there is a drift or a unit root in {named}, and that makes false links; \
             set difference to {}, or in a test keep the levels with a constant (set intercept to 1) \
             and Toda and Yamamoto's extra lag (set extra_lags to 1)",
            series.options.difference + 1
        )
    });
    of_roots.or_else(|| {
        warning_of(&having(Drift::Trend), series, |named| {
            format!(
                "there is a trend in {named}, and shared trends make false links; \
                 set detrend to 1, or give time as a covariate"
            )
        })
    })
}

/// That these channels are not stationary, if there are any. `cause` is given their names.
pub(super) fn warning_of(
    channels: &[usize],
    series: &Series,
    cause: impl Fn(&str) -> String,
) -> Option<Warning> {
    let (first, labels) = (*channels.first()?, series.labels());
    let message = format!("the data are not stationary: {}", cause(&labels.channels(channels)));
    let warning = Warning::new(WarningKind::NonStationary, message);
    Some(warning.with(Detail::Channel, labels.origin(first)).with(Detail::Count, channels.len()))
}
