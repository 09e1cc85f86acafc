//! A level that differs between parts of a record: a curved drift, a step, offsets of trials, a season or a hum.
//!
//! The lags of a fit absorb most of such a level, which is how it makes false links, so the residuals hardly
//! show it. Each part is therefore given a constant of its own, and the two regressions are compared.

use std::ops::Range;

use super::drift::warning_of;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::regression::chance::{FALSE_ALARMS, normal_limit};
use crate::model::regression::{Fitted, OwnPast, exogenous, gram};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer, block, complement, select};
use crate::numerics::triangular::cholesky;
use crate::series::Series;
use crate::warning::Warning;

/// Into how many pieces the longest stretch is cut, and how short they may be.
const CUTS: [(usize, usize); 2] = [(12, 16), (64, 32)];
/// Months, and so quarters too, and the days of the week and of the working week.
const PERIODS: [usize; 3] = [12, 7, 5];
/// In hertz.
const MAINS: [f64; 2] = [50.0, 60.0];
const LONGEST_HUM: usize = 128;
/// Few spectra fall below this share of their innovations' variance, so a rhythm that does is not looked at.
const LEAST_SPECTRUM: f64 = 0.2;
/// Tables with a calendar have fewer rows, and fewer lagged channels, than these.
const LARGEST_SEASONAL: (usize, usize) = (4000, 128);
/// The level of the F test, when the means must also stand out from the channel's memory.
const CONFIRMATION: f64 = 0.01;
const FEW_LAGS: usize = 4;
/// Constants of their own hide the memory of short parts (Nickell 1981). On stationary records, the log of the
/// ratio that this causes stays below so many times the memory over a part's length.
const HIDDEN_MEMORY: f64 = 8.0;

/// A way to divide the predictable frames.
#[derive(Clone, Copy)]
enum Parts {
    /// Each trial, or stretch between gaps.
    Whole,
    /// Equal pieces of each, of about this length.
    Pieces(usize),
    /// The places within a period.
    Phases(usize),
    /// The places within a period that holds whole cycles of the mains, at this frequency.
    Hum(usize, f64),
}

impl Parts {
    /// The shorter period comes first, since the longer may hold whole cycles of both frequencies.
    fn hums(fs: f64, samples: usize) -> impl Iterator<Item = Self> {
        let with_period = |hertz: f64| {
            let is_whole = |period: &usize| (*period as f64 * hertz / fs).fract() == 0.0;
            (2..=LONGEST_HUM.min(samples / 3)).find(is_whole).map(|period| (period, hertz))
        };
        let mut hums: Vec<_> =
            MAINS.into_iter().filter(|hertz| fs > 2.0 * hertz).filter_map(with_period).collect();
        hums.sort_by_key(|(period, _)| *period);
        hums.into_iter().map(|(period, hertz)| Self::Hum(period, hertz))
    }

    /// Passes the frames of each part to `take`.
    fn each(
        self,
        series: &Series,
        order: usize,
        mut take: impl FnMut(&[Range<usize>]) -> Result<()>,
    ) -> Result<()> {
        let mut runs = series.predictable(order);
        match self {
            Self::Whole => runs.try_for_each(|run| take(&[run])),
            Self::Pieces(length) => runs.try_for_each(|run| {
                let count = (run.len() / length).max(1);
                let edge = |piece: usize| run.start + run.len() * piece / count;
                (0..count).map(|piece| edge(piece)..edge(piece + 1)).try_for_each(|piece| take(&[piece]))
            }),
            Self::Phases(period) | Self::Hum(period, _) => {
                limits::ensure_memory("the check for a season", &[4, series.frames()])?;
                let mut phases = vec![Vec::new(); period];
                runs.flatten()
                    .for_each(|frame| phases[series.place(frame).1 % period].push(frame..frame + 1));
                phases.iter().filter(|frames| !frames.is_empty()).try_for_each(|frames| take(frames))
            }
        }
    }

    fn message(self, series: &Series, named: &str) -> String {
        let has_trials = series.trials.len() > 1;
        match self {
            Self::Phases(period) => format!(
                "the level of {named} follows a season of {period} samples, and a shared season makes false links; \
                 set season to {period}"
            ),
            Self::Hum(period, hertz) => format!(
                "there is a hum of {hertz} Hz in {named}, and a shared hum makes false links; \
                 set season to {period}, or test a band far from it"
            ),
            Self::Whole if has_trials && series.terms_removed() == 0 => format!(
                "the level of {named} differs between trials, and that makes false links; set demean to \"trial\""
            ),
            _ => format!(
                "the level of {named} drifts or steps, and that makes false links; \
                 raise detrend, set difference to {}, or give the cause as a covariate{}",
                series.options.difference + 1,
                if has_trials { "; for an evoked response set demean to \"ensemble\"" } else { "" }
            ),
        }
    }
}

/// Adds up, over some frames, the values from `lags` before each to its own, as they lie in memory.
fn window_sums(series: &Series, frames: &[Range<usize>], lags: usize) -> Vec<f64> {
    let channels = series.channels();
    let rows = channels * (lags + 1);
    let mut sums = vec![0.0; rows];
    for run in frames {
        let left = Columns::new(&series.values[(run.start - lags) * channels..], channels);
        Product { rows, columns: 1, depth: run.len(), factor: 1.0, left, right: View::ONES }
            .add_to(&mut sums, rows);
    }
    sums
}

/// About the value that F exceeds with this probability (Wilson and Hilferty 1931; Paulson 1942).
fn f_limit(probability: f64, df1: f64, df2: f64) -> f64 {
    let (upper, lower) = (2.0 / (9.0 * df1), 2.0 / (9.0 * df2));
    let square = normal_limit(2.0 * probability).powi(2);
    let leading = (1.0 - lower).powi(2) - square * lower;
    let middle = (1.0 - upper) * (1.0 - lower);
    let last = (1.0 - upper).powi(2) - square * upper;
    if leading > 0.0 {
        ((middle + (middle * middle - leading * last).sqrt()) / leading).powi(3)
    } else {
        f64::INFINITY
    }
}

impl Fitted<'_> {
    pub(super) fn level_warning(&self, context: &Context) -> Result<Option<Warning>> {
        let (series, factor) = (self.series, self.factor);
        if factor.order == 0 || factor.ridge > 0.0 {
            return Ok(None);
        }
        let longest = series.predictable(factor.order).map(|run| run.len()).max().unwrap_or(0);
        let mut lengths = CUTS.map(|(count, shortest)| (longest / count).max(shortest)).to_vec();
        lengths.dedup_by(|finer, coarser| 2 * *finer > *coarser);
        let pieces = lengths.into_iter().filter(|length| 2 * length <= longest).map(Parts::Pieces);
        let is_table =
            factor.observations <= LARGEST_SEASONAL.0 && factor.lower.nrows() <= LARGEST_SEASONAL.1;
        let phases =
            PERIODS.into_iter().filter(|period| is_table && longest >= 3 * period).map(Parts::Phases);
        let hums = Parts::hums(series.labels().fs, longest);
        for parts in [Parts::Whole].into_iter().chain(pieces).chain(hums).chain(phases) {
            let channels = self.uneven_levels(parts, context)?;
            if !channels.is_empty() {
                return Ok(warning_of(&channels, series, |named| parts.message(series, named)));
            }
        }
        Ok(None)
    }

    /// The channels whose level differs between the parts.
    fn uneven_levels(&self, parts: Parts, context: &Context) -> Result<Vec<usize>> {
        let (series, factor) = (self.series, self.factor);
        let observations = factor.observations as f64;
        let is_seasonal = matches!(parts, Parts::Phases(_) | Parts::Hum(..));
        let (count, between) = self.variances_between(parts, context)?;
        let (df1, df2) = (count - 1.0, self.freedom() - count);
        if df1 < 1.0 || df2 < 10.0 {
            return Ok(Vec::new());
        }
        let limit = f_limit(0.5 * FALSE_ALARMS / self.family as f64, df1, df2);
        let stands_out = |own: &OwnPast, between: f64| {
            let (within, ahead) = (own.variance - between, own.first_covariance - between);
            let memory = (within + ahead) / (within - ahead);
            let chance = within * memory * (HIDDEN_MEMORY * memory * count / observations).exp();
            memory >= 0.0 && between * observations / df1 > limit * chance.max(0.0)
        };
        // Covariates may account for the means, and only the regression can tell.
        let is_suspect = |channel: usize| match is_seasonal {
            true => {
                between[channel] * observations / df1
                    > limit * LEAST_SPECTRUM * self.deviations[channel].powi(2)
            }
            false => stands_out(&factor.own[channel], between[channel]),
        };
        if series.covariate_count() == 0 && !(0..factor.channels).any(is_suspect) {
            return Ok(Vec::new());
        }
        let Some([common, separate]) = self.regressions(parts, context)? else { return Ok(Vec::new()) };
        // Within short parts more than a few lags seem to predict more than they do, which inflates F.
        let inflation = 1.0 + (factor.lags().saturating_sub(FEW_LAGS) as f64).sqrt() * count / observations;
        let confirmed = inflation * f_limit(CONFIRMATION / self.family as f64, df1, df2);
        let least = if is_seasonal { limit } else { confirmed };
        // As with a trend, a level that the lags gain so little from can make no link.
        let least = least.max(1.0 + (0.5 * observations).sqrt() / df1);
        let is_uneven = |&channel: &usize| {
            let own =
                |lower: &Matrix| OwnPast::new(lower, factor.channels, channel, 0.0, factor.observations);
            let error = |lower: &Matrix| {
                lower.view((factor.lags() + channel, factor.lags()), (1, channel + 1)).norm_squared()
            };
            (error(&common) / error(&separate) - 1.0) * df2 / df1 > least
                && (is_seasonal || stands_out(&own(&common), own(&common).variance - own(&separate).variance))
        };
        Ok((0..factor.channels).filter(is_uneven).collect())
    }

    /// The number of parts, and the variance of their means in each channel, in units of its spread.
    fn variances_between(&self, parts: Parts, context: &Context) -> Result<(f64, Vec<f64>)> {
        let (series, observations) = (self.series, self.factor.observations as f64);
        let mut count = 0.0;
        let mut moments = vec![(0.0, 0.0); series.channels()];
        parts.each(series, self.factor.order, |frames| {
            let length = frames.iter().map(Range::len).sum::<usize>() as f64;
            for ((total, squares), sum) in moments.iter_mut().zip(window_sums(series, frames, 0)) {
                *total += sum / observations;
                *squares += sum * sum / (length * observations);
            }
            count += 1.0;
            context.check()
        })?;
        let variance =
            |((mean, squares), spread): ((f64, f64), &f64)| (squares - mean * mean) / (spread * spread);
        Ok((count, moments.into_iter().zip(&series.spread).map(variance).collect()))
    }

    /// The factors of the lags and the present: with one constant, and with one for each part.
    fn regressions(&self, parts: Parts, context: &Context) -> Result<Option<[Matrix; 2]>> {
        const BATCH: usize = 64;
        let (series, factor) = (self.series, self.factor);
        let (channels, order, border) = (factor.channels, factor.order, factor.kept.len());
        let mut common = gram::gram(series, order, context)?;
        if let Some(covariates) = series.covariates() {
            let products = exogenous::cross_products(series, covariates, order, context)?;
            common = exogenous::bordered(&common, &products, &factor.kept);
        }
        let size = common.nrows();
        let varying = complement(size, &[border]);
        let mut separate = select(&common, &varying, &varying);
        let mut pending = Vec::new();
        let mut subtract = |pending: &mut Vec<f64>| {
            let sums = Matrix::from_vec(size - 1, pending.len() / (size - 1), std::mem::take(pending));
            add_outer(&mut separate, -1.0, &sums, &sums);
        };
        parts.each(series, order, |frames| {
            let root = (frames.iter().map(Range::len).sum::<usize>() as f64).sqrt();
            if let Some(covariates) = series.covariates() {
                let sums = window_sums(covariates, frames, 0);
                pending
                    .extend(factor.kept.iter().map(|&index| sums[index] / (covariates.spread[index] * root)));
            }
            let sums = window_sums(series, frames, order);
            let (past, present) = sums.split_at(factor.lags());
            for lag in past.rchunks_exact(channels).chain([present]) {
                pending.extend(lag.iter().zip(&series.spread).map(|(sum, spread)| sum / (spread * root)));
            }
            if pending.len() >= BATCH * (size - 1) {
                subtract(&mut pending);
            }
            context.check()
        })?;
        subtract(&mut pending);
        // A covariate that is constant within every part leaves no second regression.
        let lagged = |products: Matrix| {
            let range = products.nrows() - factor.lower.nrows()..products.nrows();
            cholesky(products).map(|whole| block(&whole, range.clone(), range))
        };
        Ok(lagged(common).zip(lagged(separate)).map(<[Matrix; 2]>::from))
    }
}
