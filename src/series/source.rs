//! The samples as they came, kept when the channels' gaps differ, so that a few channels can be prepared
//! without the gaps of the rest.

use std::ops::Range;
use std::sync::Arc;

use super::omissions::{Noted, Omission};
use super::{Covariates, Series, add_segment};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;

#[derive(Debug)]
struct Samples {
    /// Not prepared, and with NaN only where they came with it.
    series: Series,
    covariates: Covariates,
    /// The frames that every channel loses: to a covariate, or to the heart.
    common: Vec<Noted>,
    /// For each channel, 0 if it has no further gaps, or else a number shared by those with the same gaps.
    patterns: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(super) struct Source {
    samples: Arc<Samples>,
    window: Option<Range<usize>>,
}

impl Source {
    pub(super) fn within(&self, window: &Range<usize>) -> Self {
        let start = self.window.as_ref().map_or(0, |outer| outer.start);
        Self { samples: self.samples.clone(), window: Some(start + window.start..start + window.end) }
    }
}

impl Series {
    /// Whether some channels have samples in frames that others lack.
    pub(crate) fn is_ragged(&self) -> bool {
        self.source.is_some()
    }

    /// 0 for a channel with no gaps of its own. Channels with the same gaps have the same number.
    pub(crate) fn gap_pattern(&self, channel: usize) -> usize {
        self.source.as_ref().map_or(0, |source| source.samples.patterns[channel])
    }

    /// To be called when the omissions have been noted, and nothing has been changed yet.
    pub(super) fn keep_source(&mut self, covariates: &Covariates) -> Result<()> {
        let is_common = |noted: &&Noted| {
            noted.reason != Omission::Missing
                || noted.channel.is_none()
                || noted.channel == self.options.beats
        };
        let mut common = limits::reserve("the gaps", &[self.omissions.len()])?;
        common.extend(self.omissions.iter().filter(is_common));
        let own = || self.omissions.iter().filter(|noted| !is_common(noted)).map(|noted| noted.frame);
        if own().all(|frame| self.frame(frame).iter().all(|value| !value.is_finite())) {
            return Ok(());
        }
        let this = &*self;
        let gaps = |channel: usize| own().map(move |frame| !this.frame(frame)[channel].is_finite());
        let mut patterns = vec![0; self.channels];
        for channel in (0..self.channels).filter(|&channel| gaps(channel).any(|is_gap| is_gap)) {
            let is_alike = |&other: &usize| patterns[other] == other + 1 && gaps(other).eq(gaps(channel));
            patterns[channel] = 1 + (0..channel).find(is_alike).unwrap_or(channel);
        }
        let mut series = self.clone_layout()?;
        series.values = limits::copied("the samples", &self.values)?;
        let values = limits::copied("the covariates", &covariates.values)?;
        let samples = Samples { series, covariates: Covariates { values, ..*covariates }, common, patterns };
        self.source = Some(Source { samples: Arc::new(samples), window: None });
        Ok(())
    }

    fn clone_layout(&self) -> Result<Self> {
        let mut layout = Self::empty(self.channels, 0, self.options.clone())?;
        layout.trials = limits::copied("the trials", &self.trials)?;
        layout.segments = limits::copied("the trials", &self.segments)?;
        Ok(layout)
    }

    /// These channels, prepared as if they were the whole record.
    pub(crate) fn alone(&self, channels: &[usize], context: &Context) -> Result<Self> {
        let Some(Source { samples, window }) = &self.source else { return self.select(channels) };
        let all = &samples.series;
        let mut own = all.clone_layout()?;
        own.channels = channels.len();
        own.options.labels = all.labels().select(channels);
        own.values = limits::reserve("the samples", &[channels.len(), all.frames()])?;
        for frame in all.values.chunks_exact(all.channels) {
            own.values.extend(channels.iter().map(|&channel| frame[channel]));
        }
        own.omissions = Arc::new(limits::copied("the gaps", &samples.common)?);
        own.note_missing()?;
        own.cut_at_omissions()?;
        own.finish(&samples.covariates, context)?;
        match window {
            Some(window) => own.window(window.clone()),
            None => Ok(own),
        }
    }

    /// If no frame is complete but pairs may still be fitted, this makes the series a flat stand-in, of which
    /// only [`Self::alone`] gives anything.
    pub(super) fn stand_in_for_pairs(&mut self) -> Result<bool> {
        if self.segments.is_empty() && self.is_ragged() && self.options.pair_fits {
            self.values.fill(0.0);
            self.trials.iter().try_for_each(|trial| add_segment(&mut self.segments, trial.clone()))?;
            self.prepare()?;
            self.is_stand_in = true;
        }
        Ok(self.is_stand_in)
    }

    /// Fails unless some frames hold all the channels.
    pub(crate) fn check_complete(&self) -> Result<()> {
        ensure!(
            !self.segments.is_empty() && !self.is_stand_in,
            TooFewSamples,
            "every frame holds NaN or Inf; drop the channels that are missing throughout"
        );
        Ok(())
    }
}
