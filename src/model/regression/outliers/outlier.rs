//! An outlier, and how it is spoken of.

use crate::error::Result;
use crate::series::{Labels, Series};
use crate::warning::{Detail, Warning, WarningKind};

/// A sample that lies far from its prediction.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outlier {
    /// Its channel.
    pub channel: usize,
    /// Its sample, within the trial.
    pub sample: usize,
    /// Its trial.
    pub trial: usize,
    /// The error of the prediction, in robust standard deviations and with its sign.
    pub size: f64,
}

impl Outlier {
    pub(crate) fn at(series: &Series, channel: usize, frame: usize, size: f64) -> Self {
        let (trial, sample) = series.place(frame);
        Self { channel, sample, trial, size }
    }

    pub(crate) fn frame(&self, series: &Series) -> usize {
        series.trials[self.trial].start + self.sample
    }

    /// Such as `channel "RR" at sample 150 of trial 2`.
    pub(crate) fn describe(&self, labels: &Labels, trials: usize) -> String {
        let (trial, sample) = labels.in_record(self.trial, self.sample);
        let trial = match trials {
            1 if trial == 0 => String::new(),
            _ => format!(" of trial {}", labels.number(trial)),
        };
        format!("{} at sample {}{trial}", labels.channel(self.channel), labels.number(sample))
    }

    pub(crate) fn warning(
        &self,
        labels: &Labels,
        kind: WarningKind,
        message: String,
        count: usize,
    ) -> Warning {
        let (trial, sample) = labels.in_record(self.trial, self.sample);
        Warning::new(kind, message)
            .with(Detail::Channel, labels.origin(self.channel))
            .with(Detail::Sample, sample)
            .with(Detail::Trial, trial)
            .with(Detail::Count, count)
    }

    pub(crate) fn left_out(&self, series: &Series, frames: usize) -> Warning {
        let message = format!(
            "{frames} of {} frames hold outliers and were left out, among them {}; the diagnostics list outliers",
            series.usable_frames(),
            self.describe(series.labels(), series.trials.len())
        );
        self.warning(series.labels(), WarningKind::Gaps, message, frames)
    }
}

/// The frames of these outliers, once each if they are in order.
pub(crate) fn frames_of(outliers: &[Outlier], series: &Series) -> Vec<usize> {
    let mut frames: Vec<usize> = outliers.iter().map(|outlier| outlier.frame(series)).collect();
    frames.dedup();
    frames
}

impl Series {
    pub(crate) fn without_outliers(&self, outliers: &[Outlier]) -> Result<Self> {
        self.without(&frames_of(outliers, self))
    }
}
