//! Channels that do not return to their mean: a unit root, or a trend.

use super::scan::{self, Sums};
use super::{Purpose, warning_of};
use crate::context::Context;
use crate::error::Result;
use crate::model::regression::chance::{FALSE_ALARMS, student_tail};
use crate::model::regression::{Fitted, exogenous};
use crate::numerics::matrix::{Matrix, add_outer, block};
use crate::numerics::triangular::divide_transposed;
use crate::series::Series;
use crate::warning::{Warning, WarningKind};

/// Two trends with scores t give a false link a chi-squared of about t^4 / M, in M samples. Less than this is harmless.
const LEAST_PULL: f64 = 0.5;
/// A persistent channel gives the score of a trend heavier tails than Student's, as if it had this share of
/// its degrees of freedom.
const TREND_FREEDOM: f64 = 0.25;
/// A root further below 1 than this is never taken for a unit root: 0.9 in 200 samples seldom comes so close.
const WIDEST_MARGIN: f64 = 0.05;
/// Among many channels some root comes closer, so the margin narrows by this share for each factor of e.
const NARROWING: f64 = 0.25;
/// A removed trend takes the estimate of a unit root further from 1, by this factor (Dickey and Fuller 1979).
const AFTER_DETRENDING: f64 = 1.5;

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
        let is_steep = |score: &f64| {
            score.powi(4) > LEAST_PULL * count
                && student_tail(*score, TREND_FREEDOM * self.freedom()) < FALSE_ALARMS / self.family as f64
        };
        let margin = self.unit_root_margin();
        let judge = |channel: usize| {
            let [first, second] = self.factor.own[channel].weights;
            // Whether a root lies within the margin of 1, or beyond it.
            if 1.0 - first - second < margin * (1.0 + second).abs() + 0.25 * margin * margin {
                Drift::UnitRoot
            } else if trends.get(channel).is_some_and(is_steep) {
                Drift::Trend
            } else {
                Drift::None
            }
        };
        Ok((0..self.factor.channels).map(judge).collect())
    }

    pub(super) fn drift_warning(
        &self,
        sums: &Sums,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Option<Warning>> {
        let (series, drifts) = (self.series, self.drifts(sums, context)?);
        let those = |has: &dyn Fn(usize) -> bool| {
            (0..drifts.len()).filter(|&channel| has(channel)).collect::<Vec<_>>()
        };
        // Each extra lag allows for one unit root. With one root at 1, the other is the product of both.
        let is_unallowed = |channel: usize| {
            let has_two = -self.factor.own[channel].weights[1] > 1.0 - self.unit_root_margin();
            drifts[channel] == Drift::UnitRoot && purpose.extra_lags <= usize::from(has_two)
        };
        let of_roots = not_stationary(&those(&is_unallowed), series, |named| match purpose.extra_lags {
            0 => format!(
                "there is a drift or a unit root in {named}, and that makes false links; {}",
                purpose.cure(&format!("set difference to {}", series.options.difference + 1))
            ),
            _ => format!(
                "even the steps of {named} drift, and one extra lag does not keep that from making false links; \
                 set extra_lags to 2"
            ),
        });
        Ok(of_roots.or_else(|| {
            not_stationary(&those(&|channel| drifts[channel] == Drift::Trend), series, |named| {
                let cure = purpose.cure("set detrend to 1");
                format!("there is a trend in {named}, and shared trends make false links; {cure}")
            })
        }))
    }

    /// How far below 1 the estimate of a unit root may fall.
    ///
    /// In 19 of 20 random walks it is within 14 / count (Dickey and Fuller 1979). On a short record that
    /// would take in roots such as 0.8, which are common and harmless, so there the margin is narrower.
    fn unit_root_margin(&self) -> f64 {
        let count = self.factor.observations as f64;
        let widest = WIDEST_MARGIN / (1.0 + NARROWING * (self.family as f64).ln());
        let reach =
            (2.0 * count.ln() + 1.0) * if self.series.options.detrend > 0 { AFTER_DETRENDING } else { 1.0 };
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

/// That these channels are not stationary, if there are any. `cause` is given their names.
pub(super) fn not_stationary(
    channels: &[usize],
    series: &Series,
    cause: impl Fn(&str) -> String,
) -> Option<Warning> {
    warning_of(WarningKind::NonStationary, channels, series, |named| {
        format!("the data are not stationary: {}", cause(named))
    })
}
