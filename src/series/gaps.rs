//! Frames that are left out after the samples came in: by differencing, or for what they hold.

use std::sync::Arc;

use super::{Omission, Series, add_segment};
use crate::error::{Result, ensure};

impl Series {
    /// The trial of a frame, and its sample within that.
    pub(crate) fn place(&self, frame: usize) -> (usize, usize) {
        let trial = self.trials.partition_point(|trial| trial.end <= frame);
        (trial, frame - self.trials[trial].start)
    }

    /// Turns these frames into gaps. The series must be prepared afterwards.
    pub(super) fn leave_out(&mut self, frames: &[usize]) -> Result<()> {
        if frames.is_empty() {
            return Ok(());
        }
        let channels = self.channels;
        frames.iter().for_each(|frame| self.values[frame * channels..][..channels].fill(f64::NAN));
        let mut segments = Vec::new();
        for segment in &self.segments {
            let mut start = segment.start;
            for gap in segment.clone().filter(|&frame| self.frame(frame)[0].is_nan()) {
                add_segment(&mut segments, start..gap)?;
                start = gap + 1;
            }
            add_segment(&mut segments, start..segment.end)?;
        }
        self.segments = segments;
        Ok(())
    }

    /// Writes NaN into every frame that lies in no segment.
    pub(super) fn blank_gaps(&mut self) {
        let mut start = 0;
        for segment in &self.segments {
            self.values[start * self.channels..segment.start * self.channels].fill(f64::NAN);
            start = segment.end;
        }
        self.values[start * self.channels..].fill(f64::NAN);
    }

    /// The series that the samples would have given with NaN in these frames, which hold outliers.
    pub(crate) fn without(&self, frames: &[usize]) -> Result<Self> {
        let mut kept = self.duplicate()?;
        kept.leave_out(frames)?;
        frames.iter().try_for_each(|&frame| kept.note(frame, None, Omission::Outlier))?;
        kept.sort_omissions();
        kept.prepare_again()?;
        if let Some(covariates) = self.covariates() {
            kept.covariates = Some(Arc::new(covariates.without(frames)?));
        }
        Ok(kept)
    }

    /// Prepares values that were centred before, and keeps track of their mean.
    pub(crate) fn prepare_again(&mut self) -> Result<()> {
        let earlier = self.mean.clone();
        self.prepare()?;
        self.mean.iter_mut().zip(earlier).for_each(|(mean, earlier)| *mean += earlier);
        Ok(())
    }

    /// Takes differences in place. The first frames of each segment become gaps, so that samples keep
    /// their numbers. Returns the rounding error that each channel has gained.
    pub(super) fn difference(&mut self) -> Result<Vec<f64>> {
        let (channels, times) = (self.channels, self.options.difference);
        let mut rounding = vec![0.0; channels];
        if times == 0 || self.segments.is_empty() {
            return Ok(rounding);
        }
        for frame in self.values.chunks_exact(channels) {
            let errors = frame.iter().map(|value| f64::EPSILON * (1 << times) as f64 * value.abs());
            rounding.iter_mut().zip(errors).for_each(|(most, error)| *most = error.max(*most));
        }
        for _ in 0..times {
            for segment in &mut self.segments {
                segment.start += 1;
                for index in (segment.start * channels..segment.end * channels).rev() {
                    self.values[index] -= self.values[index - channels];
                }
            }
            self.segments.retain(|segment| !segment.is_empty());
        }
        ensure!(
            !self.segments.is_empty(),
            TooFewSamples,
            "differencing {times} times leaves no sample; use longer trials, or lower difference"
        );
        self.blank_gaps();
        Ok(rounding)
    }
}
