//! Regressors that are no channels: the user's covariates, then a dummy for each season but the first.
//!
//! They are a series of their own, with the same trials and gaps, and lose the same means and trends
//! as the channels. Otherwise what was removed from the channels would stay in the residuals.

use std::sync::Arc;

use super::{Covariates, Gaps, Labels, Omission, Series, SeriesOptions};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits::{self, MAX_CHANNELS};

impl SeriesOptions {
    /// The covariates and the season's dummies together.
    pub(crate) fn covariate_count(&self) -> usize {
        self.covariates.count.saturating_add(self.season.saturating_sub(1))
    }

    /// A copy without the covariates' values, which a series keeps elsewhere.
    pub(super) fn settings(&self) -> Self {
        let covariates = Covariates { values: Vec::new(), count: self.covariates.count };
        Self { labels: self.labels.clone(), covariates, ..*self }
    }

    pub(super) fn check_covariates(&self, frames: usize) -> Result<()> {
        let Covariates { values, count } = &self.covariates;
        let total = self.covariate_count();
        ensure!(
            total <= MAX_CHANNELS,
            TooLarge,
            "{total} covariates and seasons are past the limit of {MAX_CHANNELS}; \
             give fewer, or describe a long season by a few sines and cosines"
        );
        ensure!(
            count.checked_mul(frames) == Some(values.len()),
            InvalidArgument,
            "the covariates have {} rows for {frames} samples; \
             give a row for each sample, trial after trial, and a column for each covariate",
            values.len() / (*count).max(1)
        );
        Ok(())
    }
}

impl Series {
    /// The covariates and the season's dummies, prepared like the channels.
    pub(crate) fn covariates(&self) -> Option<&Self> {
        self.covariates.as_deref()
    }

    /// How many there are, dummies included.
    pub(crate) fn covariate_count(&self) -> usize {
        self.covariates().map_or(0, Self::channels)
    }

    /// What must be added to the values to get them in the user's units, as far as a constant can.
    pub(crate) fn centre_removed(&self) -> Vec<f64> {
        if self.is_only_centred() { self.mean.clone() } else { vec![0.0; self.channels] }
    }

    /// Notes the frames in which a covariate is missing.
    pub(super) fn note_missing_covariates(&mut self, covariates: &Covariates) -> Result<()> {
        for (index, value) in covariates.values.iter().enumerate().filter(|(_, value)| !value.is_finite()) {
            let frame = index % self.frames();
            let (labels, (trial, sample)) = (self.labels(), self.place(frame));
            ensure!(
                self.options.gaps == Gaps::Split,
                NotFinite,
                "covariate {} is {value} at sample {} of trial {}; \
                 repair it, or set the option gaps to \"split\" to leave such frames out",
                labels.number(index / self.frames()),
                labels.number(sample),
                labels.number(trial)
            );
            self.note(frame, None, Omission::Missing)?;
        }
        Ok(())
    }

    pub(super) fn attach(&mut self, covariates: &Covariates, context: &Context) -> Result<()> {
        let (season, frames) = (self.options.season, self.frames());
        ensure!(
            season <= self.longest_trial(),
            TooFewSamples,
            "a season of {season} samples is longer than any trial; give its period in samples"
        );
        if self.options.covariate_count() == 0 {
            return Ok(());
        }
        let mut table = self.table_like(self.options.covariate_count())?;
        for trial in &self.trials {
            for frame in trial.clone() {
                table.values.extend(covariates.values.iter().skip(frame).step_by(frames));
                table.values.extend(season_dummies(season, frame - trial.start));
            }
        }
        table.blank_gaps();
        table.prepare_within(context).map_err(|error| error.within("among the covariates"))?;
        self.covariates = Some(Arc::new(table));
        Ok(())
    }

    /// A series of this layout and preparation, with room for `columns` but no values yet.
    fn table_like(&self, columns: usize) -> Result<Self> {
        let mut labels = Labels::default();
        labels.index_base = self.labels().index_base;
        let SeriesOptions { demean, detrend, .. } = self.options;
        let options = SeriesOptions { labels, demean, detrend, ..SeriesOptions::default() };
        let mut table = Self::empty(columns, self.frames(), options)?;
        table.trials = limits::copied("the trials", &self.trials)?;
        table.segments = limits::copied("the trials", &self.segments)?;
        Ok(table)
    }

    /// Forgets the covariates, once their effect has been taken out of the values.
    pub(crate) fn drop_covariates(&mut self) {
        self.covariates = None;
        self.options.covariates.count = 0;
        self.options.season = 0;
    }
}

/// The dummies of a sample. The first season of each trial has none, and is the constant's.
pub(crate) fn season_dummies(season: usize, sample: usize) -> impl Iterator<Item = f64> {
    (1..season).map(move |phase| f64::from(sample % season == phase))
}
