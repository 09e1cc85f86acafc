//! Windows of a recording, and of a live signal.

use std::ops::Range;
use std::sync::Arc;

use super::{Demean, Gaps, Labels, Omission, Sample, Series, SeriesOptions, Trial, not_finite, preparation};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;

impl Series {
    pub(crate) fn longest_trial(&self) -> usize {
        self.trials.iter().map(Range::len).max().unwrap_or(0)
    }

    /// These samples of every trial that has them all, prepared as if they were the whole record.
    pub(crate) fn window(&self, samples: Range<usize>) -> Result<Self> {
        let channels = self.channels;
        let is_long = |trial: &usize| self.trials[*trial].len() >= samples.end;
        let trials: Vec<usize> = (0..self.trials.len()).filter(is_long).collect();
        let labels = self.labels().of_window(&trials, samples.start);
        let options = SeriesOptions { gaps: Gaps::Split, labels, ..self.options.clone() };
        let mut window = Self::empty(channels, trials.len() * samples.len(), options)?;
        let mut finite = !self.is_stand_in;
        for start in trials.iter().map(|&trial| self.trials[trial].start + samples.start) {
            let values = &self.values[start * channels..][..samples.len() * channels];
            finite &= window.append(&Trial::frames(values, channels))?;
        }
        if !finite {
            window.note_missing()?;
            window.source = self.source.as_ref().map(|source| source.within(&samples));
        }
        // The first differences were taken from samples before the window.
        for first in (0..window.frames()).step_by(samples.len().max(1)) {
            (first..first + self.options.difference.min(samples.len()))
                .try_for_each(|frame| window.note(frame, None, Omission::Differenced))?;
        }
        window.cut_at_omissions()?;
        if self.is_stand_in {
            window.segments.clear();
        }
        if window.stand_in_for_pairs()? {
            return Ok(window);
        }
        window.mean.clone_from(&self.mean);
        window.prepare_again()?;
        window.hum.clone_from(&self.hum);
        window.inflation = self.inflation;
        window.rounding.clone_from(&self.rounding);
        window.specimen.clone_from(&self.specimen);
        if let Some(covariates) = self.covariates() {
            let mut covariates = covariates.window(samples)?;
            if covariates.segments != window.segments {
                covariates.segments.clone_from(&window.segments);
                covariates.blank_gaps();
                covariates.prepare_again()?;
            }
            window.covariates = Some(Arc::new(covariates));
        }
        Ok(window)
    }
}

impl<T: Sample> Trial<'_, T> {
    /// Checks a block of a live signal without allocating, before any of it is taken.
    pub(crate) fn check_block(&self, channels: usize, gaps: Gaps, labels: &Labels) -> Result<()> {
        self.check(channels)?;
        for sample in (0..self.samples).take_while(|_| gaps == Gaps::Error) {
            if let Some(channel) = (0..channels).find(|&channel| !self.at(channel, sample).is_finite()) {
                return Err(not_finite(labels, self.at(channel, sample), channel, sample, "the block"));
            }
        }
        Ok(())
    }
}

/// The latest frames of a live signal.
#[derive(Clone, Debug)]
pub(crate) struct Ring {
    values: Vec<f64>,
    channels: usize,
    pub(crate) pushed: u64,
    options: SeriesOptions,
}

impl Ring {
    pub(crate) fn new(channels: usize, frames: usize, options: &SeriesOptions) -> Result<Self> {
        options.labels.check(channels)?;
        preparation::check(options, channels)?;
        ensure!(
            options.demean != Demean::Ensemble,
            InvalidArgument,
            "a stream has no trials to average across; set demean to \"overall\""
        );
        ensure!(
            options.covariates.count == 0,
            Unsupported,
            "a stream takes no covariates, because its blocks hold only channels; \
             push them as channels and condition on them"
        );
        options.check_covariates(0)?;
        let values = limits::zeros("the window", &[channels, frames])?;
        let gaps = if options.beats.is_some() { Gaps::Split } else { options.gaps };
        Ok(Self { values, channels, pushed: 0, options: SeriesOptions { gaps, ..options.clone() } })
    }

    fn capacity(&self) -> u64 {
        (self.values.len() / self.channels) as u64
    }

    pub(crate) fn push<T: Sample>(&mut self, block: &Trial<T>) -> Result<()> {
        let channels = self.channels;
        block.check_block(channels, self.options.gaps, &self.options.labels)?;
        let mut next = (self.pushed % self.capacity()) as usize * channels;
        for sample in 0..block.samples {
            for (channel, value) in self.values[next..next + channels].iter_mut().enumerate() {
                *value = block.at(channel, sample);
            }
            next = if next + channels == self.values.len() { 0 } else { next + channels };
        }
        self.pushed += block.samples as u64;
        Ok(())
    }

    /// The frames held, oldest first.
    pub(crate) fn series(&self, context: &Context) -> Result<Series> {
        let (channels, held) = (self.channels, self.pushed.min(self.capacity()) as usize);
        ensure!(
            held > channels || held as u64 == self.capacity(),
            TooFewSamples,
            "the stream holds only {held} frames of {channels} channels; push more first"
        );
        let mut values = limits::copied("the window", &self.values[..held * channels])?;
        values.rotate_left((self.pushed % held as u64) as usize * channels);
        Series::new(&[Trial::frames(&values, channels)], channels, &self.options, context)
    }
}
