//! The few frames that may hold an outlier. These margins only save work: the search decides.

use std::ops::Range;

use super::scan::{Scan, Sums, sums};
use crate::context::Context;
use crate::error::Result;
use crate::model::regression::{Fitted, OwnPast};

/// The share of the limit from which a residual is a suspect, since the search takes a scale of its own.
const GATE: f64 = 0.9;
/// The scan sees a channel's own past alone, so it allows so many deviations of what the others add...
const FROM_OTHERS: f64 = 2.0;
/// ...down to this share of the gate, which one clean sample in 2000 passes.
const LEAST_GATE: f64 = 0.65;
/// An error below this share of the largest so far will not be the worst residual.
const NEAR_WORST: f64 = 0.8;
/// Errors have heavy tails if their mean size is below this share of the normal one, by so many standard errors.
const MASKED_SIZE: f64 = 0.97;
const MASKED_SCORE: f64 = 3.0;
/// The mean size of a normal variable, in standard deviations.
const MEAN_SIZE: f64 = 0.797_884_560_802_865_4;
/// The standard error of that share, as a fraction of it, from one sample.
const MEAN_SIZE_ERROR: f64 = 0.267;

pub(super) struct Screened {
    pub(super) sums: Sums,
    /// Frames near which there may be an outlier.
    pub(super) suspects: Vec<usize>,
}

impl Fitted<'_> {
    /// With a limit in standard deviations, also finds the frames that may be past it.
    pub(super) fn screen(&self, limit: Option<f64>, context: &Context) -> Result<Screened> {
        let (series, factor) = (self.series, self.factor);
        let runs = series.predictable(factor.order);
        // A channel's own past says little if covariates drive it, so all residuals are then looked at.
        let Some(limit) = limit.filter(|_| series.covariate_count() == 0) else {
            return Ok(Screened { sums: sums(series, runs, context)?, suspects: Vec::new() });
        };
        // An outlier adds to the very deviation that it is measured by.
        let gate = GATE * limit / (1.0 + limit * limit / factor.observations as f64).sqrt();
        let bound = |channel: usize| {
            let (own, full) = (factor.own[channel].deviation, self.deviations[channel]);
            let from_others = (own * own - full * full).abs().sqrt();
            series.spread[channel] * (gate * full - FROM_OTHERS * from_others).max(LEAST_GATE * gate * own)
        };
        let mut bounds: Vec<f64> = (0..factor.channels).map(bound).collect();
        let mut worst = vec![(gate, None); factor.channels];
        let first_bounds = bounds.clone();
        let look = |channel: usize, frame: usize, size: f64| {
            let residual =
                self.residuals().whitener.one(series, channel, frame).abs() / self.deviations[channel];
            if residual > worst[channel].0 {
                worst[channel] = (residual, Some(frame));
            }
            // Only the worst is wanted, so a record full of outliers costs no more than a clean one.
            bounds[channel] = bounds[channel].max(NEAR_WORST * size);
            bounds[channel]
        };
        let sums = Scan::new(series, factor.order, &factor.own, first_bounds, look).run(runs, context)?;
        let mut suspects: Vec<usize> = worst.into_iter().filter_map(|(_, frame)| frame).collect();
        if suspects.is_empty() {
            suspects.extend(self.masked_suspect(&sums));
        }
        suspects.extend(self.leading_suspect(gate));
        Ok(Screened { sums, suspects })
    }

    /// Many outliers raise the deviation until none stands out, but they raise the mean size far less.
    fn masked_suspect(&self, sums: &Sums) -> Option<usize> {
        let (series, factor) = (self.series, self.factor);
        let count = factor.observations as f64;
        let share = |channel: usize| {
            sums.sizes[channel] / (count * MEAN_SIZE * factor.own[channel].deviation * series.spread[channel])
        };
        let channel = (0..factor.channels).min_by(|&one, &other| share(one).total_cmp(&share(other)))?;
        if share(channel) > MASKED_SIZE.min(1.0 - MASKED_SCORE * MEAN_SIZE_ERROR / count.sqrt()) {
            return None;
        }
        let [first, second] = factor.own[channel].weights;
        let size = |frame: &usize| {
            let at = |lag: usize| series.frame(frame - lag.min(factor.order))[channel];
            (at(0) - first * at(1) - second * at(2)).abs().to_bits()
        };
        series.predictable(factor.order).flatten().max_by_key(size)
    }

    /// The first frames of a segment have no residual, yet an artefact in them bends the fit most.
    fn leading_suspect(&self, gate: f64) -> Option<usize> {
        let (series, factor) = (self.series, self.factor);
        let oddness = |frame: usize| {
            let size = |(channel, (own, spread)): (usize, (&OwnPast, &f64))| {
                own.backward_error(series, channel, frame).abs() / (own.deviation * spread)
            };
            factor.own.iter().zip(&series.spread).enumerate().map(size).fold(0.0, f64::max)
        };
        let worst = |run: Range<usize>| {
            let leading = run.start - factor.order..run.start.min(run.end.saturating_sub(2));
            (leading.map(oddness).fold(0.0, f64::max), run.start)
        };
        // A huge one moves the mean, and so makes the others look odd too.
        let odd = series.predictable(factor.order).map(worst).filter(|(size, _)| *size > gate);
        odd.max_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, frame)| frame)
    }
}
