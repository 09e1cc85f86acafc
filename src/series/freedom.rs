//! What preparing a series leaves of its degrees of freedom.

use std::borrow::Cow;

use super::{Demean, Series};
use crate::error::Result;

impl Series {
    /// The terms of the polynomial that each trial has lost.
    pub(crate) fn terms_removed(&self) -> usize {
        let is_per_trial = self.options.demean == Demean::Trial || self.options.detrend > 0;
        if is_per_trial { self.options.detrend + 1 } else { 0 }
    }

    /// The trials that are independent: removing the mean across them costs one.
    pub(crate) fn independent_trials(&self) -> usize {
        self.trials.len() - usize::from(self.options.demean == Demean::Ensemble)
    }

    /// The share of the trials that is independent.
    pub(crate) fn independent_share(&self) -> f64 {
        self.independent_trials() as f64 / self.trials.len() as f64
    }

    /// About the autocorrelation that white residuals get from losing each trial's mean and slope. It
    /// is small, but many trials make it significant.
    pub(crate) fn correlation_bias(&self, order: usize, lag: usize) -> f64 {
        let of_trial = |length: usize| {
            let reach = lag as f64 / length as f64;
            let by_term = [1.0, 1.0 - 2.0 * reach * (1.0 + reach)];
            length.saturating_sub(order + lag) as f64 / length as f64
                * by_term.iter().take(self.terms_removed()).sum::<f64>()
        };
        let lengths = self.trials.iter().map(|trial| trial.len()).filter(|&length| length > 0);
        let beyond_first = 1.0 - 1.0 / self.trials.len() as f64;
        -beyond_first * lengths.map(of_trial).sum::<f64>() / self.observations(order + lag) as f64
    }

    /// How many independent observations the predictable frames are worth. Beside the trial that the
    /// mean across trials costs, each further trial's own mean or trend costs its terms.
    pub(crate) fn independent_observations(&self, order: usize) -> usize {
        let all = self.observations(order);
        let lost_trials = self.trials.len() - self.independent_trials();
        let trials =
            self.trials.iter().filter(|trial| trial.len() > order).count().saturating_sub(lost_trials);
        let count = all - lost_trials * (all / self.trials.len());
        (count.saturating_sub(trials.saturating_sub(1) * self.terms_removed()) as f64 / self.inflation)
            as usize
    }

    /// The series, less the last trial if the others fix it. Surrogates of that one would count as new data.
    pub(crate) fn free_trials(&self) -> Result<Cow<'_, Self>> {
        let Some(fixed) = self.trials.get(self.independent_trials()) else { return Ok(Cow::Borrowed(self)) };
        let mut kept = self.duplicate()?;
        kept.trials.pop();
        kept.segments.retain(|segment| segment.end <= fixed.start);
        kept.values.truncate(fixed.start * self.channels());
        Ok(Cow::Owned(kept))
    }
}
