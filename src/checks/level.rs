//! A level that differs between parts of a record: a curved drift, a step, or offsets of trials.
//!
//! The lags of a fit absorb most of such a level, which is how it makes false links, so the residuals hardly
//! show it. Each part is therefore given a constant of its own, and the two regressions are compared.

use std::ops::Range;

use super::Purpose;
use super::drift::not_stationary;
use crate::context::Context;
use crate::error::Result;
use crate::model::regression::chance::{FALSE_ALARMS, f_tail};
use crate::model::regression::{Fitted, OwnPast, exogenous, gram};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer, block, complement, select};
use crate::numerics::triangular::cholesky;
use crate::series::{Demean, Series};
use crate::warning::Warning;

/// Into how many pieces the longest stretch is cut, and how short they may be.
const CUTS: [(usize, usize); 2] = [(12, 16), (64, 32)];
/// The level of the F test, when the means must also stand out from the channel's memory.
const CONFIRMATION: f64 = 0.01;
/// Within short parts, more lags than these seem to predict more than they do, which inflates F.
const FEW_LAGS: usize = 4;
/// Constants of their own hide the memory of short parts (Nickell 1981). On stationary records, the log of the
/// ratio that this causes stays below so many times the memory over a part's length.
const HIDDEN_MEMORY: f64 = 8.0;
/// As with a trend, a level that adds less than this to a chi-squared makes no link.
const LEAST_PULL: f64 = 0.5;
/// With fewer degrees of freedom left, the parts have taken the whole record.
const LEAST_FREEDOM: f64 = 10.0;

/// A way to divide the predictable frames.
#[derive(Clone, Copy)]
enum Parts {
    /// Each trial, or stretch between gaps.
    Whole,
    /// Equal pieces of each, of about this length.
    Pieces(usize),
}

impl Parts {
    /// The frames of each part.
    fn of(self, series: &Series, order: usize) -> impl Iterator<Item = Range<usize>> {
        series.predictable(order).flat_map(move |run| {
            let count = if let Self::Pieces(length) = self { (run.len() / length).max(1) } else { 1 };
            let edge = move |piece: usize| run.start + run.len() * piece / count;
            (0..count).map(move |piece| edge(piece)..edge(piece + 1))
        })
    }

    fn message(self, series: &Series, named: &str, purpose: Purpose) -> String {
        if matches!(self, Self::Whole) && series.trials.len() > 1 && series.terms_removed() == 0 {
            // A trend takes each trial's mean with it, and leaves the choice of demean free.
            let is_taken = series.options.demean == Demean::Ensemble;
            let cure = purpose.cure(if is_taken { "set detrend to 1" } else { "set demean to \"trial\"" });
            return format!(
                "the level of {named} differs between trials, and that makes false links; {cure}"
            );
        }
        let cure = format!(
            "set difference to {}, raise detrend, or give the cause as a covariate",
            series.options.difference + 1
        );
        format!("the level of {named} drifts or steps, and that makes false links; {}", purpose.cure(&cure))
    }
}

/// Adds up, over some frames, the values from `lags` before each to its own, as they lie in memory.
fn window_sums(series: &Series, run: &Range<usize>, lags: usize) -> Vec<f64> {
    let channels = series.channels();
    let rows = channels * (lags + 1);
    let mut sums = vec![0.0; rows];
    let left = Columns::new(&series.values[(run.start - lags) * channels..], channels);
    Product { rows, columns: 1, depth: run.len(), factor: 1.0, left, right: View::ONES }
        .add_to(&mut sums, rows);
    sums
}

impl Fitted<'_> {
    /// A fit compares only its trials, and a test also the pieces of each.
    pub(super) fn level_warning(&self, purpose: Purpose, context: &Context) -> Result<Option<Warning>> {
        let (series, factor) = (self.series, self.factor);
        if factor.order == 0
            || factor.ridge > 0.0
            || !(purpose.is_test() || series.trials.len() > 1 && series.terms_removed() == 0)
        {
            return Ok(None);
        }
        let longest = series.predictable(factor.order).map(|run| run.len()).max().unwrap_or(0);
        let mut lengths = CUTS.map(|(count, shortest)| (longest / count).max(shortest)).to_vec();
        lengths.dedup_by(|finer, coarser| 2 * *finer > *coarser);
        let pieces = lengths.into_iter().filter(|length| purpose.is_test() && 2 * length <= longest);
        for parts in [Parts::Whole].into_iter().chain(pieces.map(Parts::Pieces)) {
            let channels = self.uneven_levels(parts, context)?;
            if !channels.is_empty() {
                return Ok(not_stationary(&channels, series, |named| parts.message(series, named, purpose)));
            }
        }
        Ok(None)
    }

    /// The channels whose level differs between the parts.
    fn uneven_levels(&self, parts: Parts, context: &Context) -> Result<Vec<usize>> {
        let (series, factor) = (self.series, self.factor);
        let observations = factor.observations as f64;
        let (count, between) = self.variances_between(parts, context)?;
        let (df1, df2) = (count - 1.0, self.freedom() - count);
        if df1 < 1.0 || df2 < LEAST_FREEDOM {
            return Ok(Vec::new());
        }
        let exceeds =
            |ratio: f64, chance: f64| ratio > 1.0 && f_tail(ratio, df1, df2) < chance / self.family as f64;
        let stands_out = |own: &OwnPast, between: f64| {
            let (within, ahead) = (own.variance - between, own.first_covariance - between);
            let memory = (within + ahead) / (within - ahead);
            let chance = within * memory * (HIDDEN_MEMORY * memory * count / observations).exp();
            memory >= 0.0 && exceeds(between * observations / df1 / chance.max(0.0), 0.5 * FALSE_ALARMS)
        };
        // Covariates may account for the means, and only the regression can tell.
        let is_suspect = |channel: usize| stands_out(&factor.own[channel], between[channel]);
        if series.covariate_count() == 0 && !(0..factor.channels).any(is_suspect) {
            return Ok(Vec::new());
        }
        let Some([common, separate]) = self.regressions(parts, context)? else { return Ok(Vec::new()) };
        let inflation = 1.0 + (factor.lags().saturating_sub(FEW_LAGS) as f64).sqrt() * count / observations;
        let least = 1.0 + (LEAST_PULL * observations).sqrt() / df1;
        let is_uneven = |&channel: &usize| {
            let own =
                |lower: &Matrix| OwnPast::new(lower, factor.channels, channel, 0.0, factor.observations);
            let error = |lower: &Matrix| {
                lower.view((factor.lags() + channel, factor.lags()), (1, channel + 1)).norm_squared()
            };
            let ratio = (error(&common) / error(&separate) - 1.0) * df2 / df1;
            ratio > least
                && exceeds(ratio / inflation, CONFIRMATION)
                && stands_out(&own(&common), own(&common).variance - own(&separate).variance)
        };
        Ok((0..factor.channels).filter(is_uneven).collect())
    }

    /// The number of parts, and the variance of their means in each channel, in units of its spread.
    fn variances_between(&self, parts: Parts, context: &Context) -> Result<(f64, Vec<f64>)> {
        let (series, observations) = (self.series, self.factor.observations as f64);
        let mut count = 0.0;
        let mut moments = vec![(0.0, 0.0); series.channels()];
        for frames in parts.of(series, self.factor.order) {
            let length = frames.len() as f64;
            for ((total, squares), sum) in moments.iter_mut().zip(window_sums(series, &frames, 0)) {
                *total += sum / observations;
                *squares += sum * sum / (length * observations);
            }
            count += 1.0;
            context.check()?;
        }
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
        for frames in parts.of(series, order) {
            let root = (frames.len() as f64).sqrt();
            if let Some(covariates) = series.covariates() {
                let sums = window_sums(covariates, &frames, 0);
                pending
                    .extend(factor.kept.iter().map(|&index| sums[index] / (covariates.spread[index] * root)));
            }
            let sums = window_sums(series, &frames, order);
            let (past, present) = sums.split_at(factor.lags());
            for lag in past.rchunks_exact(channels).chain([present]) {
                pending.extend(lag.iter().zip(&series.spread).map(|(sum, spread)| sum / (spread * root)));
            }
            if pending.len() >= BATCH * (size - 1) {
                subtract(&mut pending);
            }
            context.check()?;
        }
        subtract(&mut pending);
        // A covariate that is constant within every part leaves no second regression.
        let lagged = |products: Matrix| {
            let range = products.nrows() - factor.lower.nrows()..products.nrows();
            cholesky(products).map(|whole| block(&whole, range.clone(), range))
        };
        Ok(lagged(common).zip(lagged(separate)).map(<[Matrix; 2]>::from))
    }
}
