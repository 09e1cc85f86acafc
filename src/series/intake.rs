//! From the caller's samples to a series: the checks, the copy, and each step of preparation in turn.

use super::omissions::Omission;
use super::{Covariates, Gaps, Sample, Series, SeriesOptions, Trial, add_segment, not_finite, preparation};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;

/// A table with more channels than samples is refused at once if it has fewer samples than this...
const FEWEST_WIDE_SAMPLES: usize = 12;
/// ...or more channels than this for each.
const MOST_CHANNELS_PER_SAMPLE: usize = 32;

impl Series {
    /// Checks, copies and prepares trials of `channels` channels. They may differ in length.
    pub fn new<T: Sample>(
        trials: &[Trial<T>],
        channels: usize,
        options: &SeriesOptions,
        context: &Context,
    ) -> Result<Self> {
        let frames = trials.iter().fold(0usize, |frames, trial| frames.saturating_add(trial.samples));
        check_sizes(channels, frames)?;
        options.labels.check(channels)?;
        preparation::check(options, channels)?;
        options.check_covariates(frames)?;
        let mut series = Self::empty(channels, frames, options.settings())?;
        if options.beats.is_some() {
            series.options.gaps = Gaps::Split;
        }
        let mut finite = true;
        for trial in trials {
            trial.check(channels)?;
            finite &= series.append(trial)?;
            context.check()?;
        }
        if !finite {
            series.note_missing()?;
        }
        series.note_missing_covariates(&options.covariates)?;
        series.read_beats(context)?;
        series.keep_source(&options.covariates)?;
        series.cut_at_omissions()?;
        let stretches = series.segments.len();
        series.finish(&options.covariates, context)?;
        series.warn_of_omissions(stretches, context);
        Ok(series)
    }

    /// Copies a trial in as one segment, and says whether all of it is finite.
    pub(super) fn append<T: Sample>(&mut self, trial: &Trial<T>) -> Result<bool> {
        let frames = self.frames()..self.frames() + trial.samples;
        limits::push("the trials", &mut self.trials, frames.clone())?;
        add_segment(&mut self.segments, frames)?;
        Ok(trial.copy_to(self.channels, &mut self.values))
    }

    /// Notes the frames that hold NaN or Inf, or fails at the first if they are no gaps.
    pub(super) fn note_missing(&mut self) -> Result<()> {
        for frame in 0..self.frames() {
            let Some(channel) = self.frame(frame).iter().position(|value| !value.is_finite()) else {
                continue;
            };
            if self.options.gaps == Gaps::Error {
                let (labels, (trial, sample)) = (self.labels(), self.place(frame));
                let within = format!("trial {}", labels.number(trial));
                return Err(not_finite(labels, self.frame(frame)[channel], channel, sample, &within));
            }
            self.note(frame, Some(channel), Omission::Missing)?;
        }
        Ok(())
    }

    /// Prepares samples whose gaps are known.
    pub(super) fn finish(&mut self, covariates: &Covariates, context: &Context) -> Result<()> {
        if self.stand_in_for_pairs()? {
            return Ok(());
        }
        self.check_complete()?;
        self.keep_specimen();
        context.stage(0.0, 0.0, || self.remove_hum(context))?;
        let rounding = self.difference()?;
        self.prepare_within(context)?;
        self.allow_for(&rounding);
        context.stage(1.0, 1.0, || self.attach(covariates, context))
    }
}

fn check_sizes(channels: usize, frames: usize) -> Result<()> {
    ensure!(
        channels == 0 || frames > 0,
        TooFewSamples,
        "there are no samples; give at least one trial that is not empty"
    );
    // A ridge penalty and fits of pairs can use more channels than samples, within reason.
    let widest = MOST_CHANNELS_PER_SAMPLE.saturating_mul(frames).min(limits::MAX_CHANNELS);
    ensure!(
        channels <= frames || (frames >= FEWEST_WIDE_SAMPLES && channels <= widest),
        Transposed,
        "there are {channels} channels but only {frames} samples; \
         the array is probably the wrong way round, so transpose it"
    );
    limits::check_channels(channels)
}
