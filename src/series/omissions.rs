//! Which frames were left out, and why.

use std::sync::Arc;

use super::Series;
use crate::choice::choices;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::warning::{Detail, Warning, WarningKind};

/// Why a frame was left out.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Omission {
    /// A channel or a covariate holds NaN or Inf.
    Missing = 0,
    /// Its interval starts or ends at a beat that is out of rhythm.
    Ectopic = 1,
    /// Its interval is long enough to hold a beat that was not detected.
    MissedBeat = 2,
    /// A channel lies far from its prediction.
    Outlier = 3,
    /// Differencing needs it as the past of the frames that follow.
    Differenced = 4,
}

choices!(Omission, "omission": Missing "missing", Ectopic "ectopic", MissedBeat "missed_beat",
    Outlier "outlier", Differenced "differenced");

/// A frame that no fit uses.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LeftOut {
    /// Its trial.
    pub trial: usize,
    /// Its sample, within the trial.
    pub sample: usize,
    /// The first channel at fault, if that is known.
    pub channel: Option<usize>,
    /// Why it was left out.
    pub reason: Omission,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Noted {
    pub(super) frame: usize,
    /// As numbered in the data that were given.
    pub(super) channel: Option<usize>,
    pub(super) reason: Omission,
}

impl Series {
    /// Every frame that was left out, in order of time. Outliers are among them once a fit has left them out.
    pub fn left_out(&self) -> Vec<LeftOut> {
        let ends = [0].into_iter().chain(self.segments.iter().map(|segment| segment.end));
        let starts = self.segments.iter().map(|segment| segment.start).chain([self.frames()]);
        let describe = |frame: usize| {
            let (trial, sample) = self.place(frame);
            let noted = self.omissions.binary_search_by_key(&frame, |noted| noted.frame).ok();
            let (channel, reason) = noted.map_or((None, Omission::Differenced), |index| {
                (self.omissions[index].channel, self.omissions[index].reason)
            });
            LeftOut { trial, sample, channel, reason }
        };
        ends.zip(starts).flat_map(|(end, start)| end..start).map(describe).collect()
    }

    /// Marks a frame for [`Self::cut_at_omissions`]. Its first reason stands.
    pub(super) fn note(&mut self, frame: usize, channel: Option<usize>, reason: Omission) -> Result<()> {
        let noted = Noted { frame, channel: channel.map(|channel| self.labels().origin(channel)), reason };
        limits::push("the gaps", Arc::make_mut(&mut self.omissions), noted)
    }

    pub(super) fn sort_omissions(&mut self) {
        let omissions = Arc::make_mut(&mut self.omissions);
        omissions.sort_by_key(|noted| noted.frame);
        omissions.dedup_by_key(|noted| noted.frame);
    }

    /// Turns the marked frames into gaps. The series must be prepared afterwards.
    pub(super) fn cut_at_omissions(&mut self) -> Result<()> {
        self.sort_omissions();
        let mut frames = limits::reserve("the gaps", &[self.omissions.len()])?;
        frames.extend(self.omissions.iter().map(|noted| noted.frame));
        self.leave_out(&frames)
    }

    pub(super) fn warn_of_omissions(&self, stretches: usize, context: &Context) {
        let (count, frames) = (self.omissions.len(), self.frames());
        let missing = self.omissions.iter().filter(|noted| noted.reason == Omission::Missing);
        let causes = match (missing.count(), count) {
            (_, 0) => return,
            (0, _) => "ectopic or missed beats",
            (missing, all) if missing == all => "NaN or Inf",
            _ => "ectopic or missed beats, NaN or Inf",
        };
        let channels: Vec<usize> =
            (0..self.channels).filter(|&channel| self.gap_pattern(channel) > 0).collect();
        let mut message = match self.is_ragged() && self.options.pair_fits {
            true => format!("{count} of {frames} frames hold {causes}; each pair leaves out only its own"),
            false => format!(
                "{count} of {frames} frames hold {causes} and were left out; {stretches} unbroken stretches remain"
            ),
        };
        if !channels.is_empty() {
            message += &format!("; values are missing in {}", self.labels().channels(&channels));
        }
        let mut warning = Warning::new(WarningKind::Gaps, message).with(Detail::Count, count);
        if let Some(&first) = channels.first() {
            warning = warning.with(Detail::Channel, self.labels().origin(first));
        }
        context.raise(warning);
    }
}
