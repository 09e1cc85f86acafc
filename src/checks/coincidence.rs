//! Two channels whose residuals are large at nearly the same time, though neither is an outlier.
//!
//! In a short record one such place can make a link, and the robust test discounts it.

use std::ops::Range;

use crate::model::regression::chance::FALSE_ALARMS;
use crate::model::regression::outliers::USUAL_LIMIT;
use crate::model::regression::{Outlier, Residuals};
use crate::numerics::matrix::Matrix;
use crate::numerics::vector::dot;
use crate::warning::{Warning, WarningKind};

/// The share of a check's false alarms that this one takes.
const SHARE: f64 = 0.25;
/// Both residuals must be this many standard deviations.
const LEAST_SIZE: f64 = 2.5;
/// The product of the two, over the root of the number of residuals, is about what the place adds to a
/// t statistic. Less than this makes no link.
const LEAST_PULL: f64 = 0.6;

impl Residuals<'_> {
    /// `table` has a column for each channel, and a row for each frame of `runs`.
    pub(super) fn coincidence_warning(
        &self,
        table: &Matrix,
        runs: &[Range<usize>],
        cure: &str,
    ) -> Option<Warning> {
        let (series, order) = (self.series, self.var.order());
        let (count, channels) = table.shape();
        let column = |channel: usize| &table.as_slice()[channel * count..][..count];
        let norms: Vec<f64> =
            (0..channels).map(|channel| dot(column(channel), column(channel)).sqrt()).collect();
        let mut large = Vec::new();
        for (row, frame) in runs.iter().cloned().flatten().enumerate() {
            for (channel, norm) in norms.iter().enumerate() {
                let size = table[(row, channel)].abs() * (count as f64).sqrt() / norm;
                large.extend((size > LEAST_SIZE).then_some((frame, channel, size)));
            }
        }
        if order == 0 || large.iter().any(|(.., size)| *size > USUAL_LIMIT) {
            return None;
        }
        // The product of two normal scores has a tail that falls as exp(-x) / sqrt(pi x / 2).
        let chances = (count * channels * (channels - 1)) as f64 * (order as f64 + 0.5);
        let surprise = (chances / (SHARE * FALSE_ALARMS)).ln();
        let limit = surprise - 0.5 * (std::f64::consts::FRAC_PI_2 * surprise).ln();
        let least = limit.max(LEAST_PULL * (series.observations(order) as f64).sqrt());
        for (index, &(frame, channel, size)) in
            large.iter().enumerate().filter(|(_, one)| one.2 * one.2 > least)
        {
            let near = large[index.saturating_sub((order + 1) * channels)..].iter();
            for &(at, other, its_size) in near.take_while(|(at, ..)| *at <= frame + order) {
                if other == channel || at + order < frame || size * its_size <= least {
                    continue;
                }
                // At one time, their correlation lengthens that tail.
                let shared = || dot(column(channel), column(other)).abs() / (norms[channel] * norms[other]);
                if at != frame || size * its_size > limit * (1.0 + shared()) {
                    let (first, second) =
                        (Outlier::at(series, channel, frame, size), Outlier::at(series, other, at, its_size));
                    let place = |one: &Outlier| one.describe(series.labels(), series.trials.len());
                    let message = format!(
                        "the residuals of {} and {} are large together, at {size:.1} and {its_size:.1} standard \
                         deviations, so this test's p-values may be too small; {cure}",
                        place(&first),
                        place(&second)
                    );
                    return Some(first.warning(series.labels(), WarningKind::ChangingVariance, message, 2));
                }
            }
        }
        None
    }
}
