//! How channels and frequencies are named to the user.

use std::sync::Arc;

use crate::error::{Result, ensure, error};

/// Channel names, sampling rate, and the numbering that messages use.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Labels {
    /// One distinct name per channel, or none.
    pub names: Vec<String>,
    /// Samples per second. Frequencies are in the same unit; the default of 1 gives cycles per sample.
    pub fs: f64,
    /// The number that messages give the first channel, sample or trial. Arguments count from 0 always.
    pub index_base: usize,
    /// Whether the rate was stated, which tells a rate of 1 from the default.
    pub has_rate: bool,
    /// Where the channels stood before some were selected.
    origins: Vec<usize>,
    /// For a window, its trials in the whole record and its first sample there.
    window: Option<(Arc<[usize]>, usize)>,
}

impl Default for Labels {
    fn default() -> Self {
        Self { names: Vec::new(), fs: 1.0, index_base: 0, has_rate: false, origins: Vec::new(), window: None }
    }
}

impl Labels {
    /// Labels with these channel names and this sampling rate.
    pub fn new(names: &[impl AsRef<str>], fs: f64) -> Self {
        let names = names.iter().map(|name| name.as_ref().to_owned()).collect();
        Self { names, fs, has_rate: true, ..Self::default() }
    }

    pub(crate) fn check(&self, channels: usize) -> Result<()> {
        let (fs, count) = (self.fs, self.names.len());
        ensure!(
            fs.is_normal() && fs > 0.0,
            InvalidArgument,
            "the sampling rate is {fs}; it must be a positive number"
        );
        ensure!(
            count == 0 || count == channels,
            InvalidArgument,
            "there are {count} names for {channels} channels; give one for each, or none"
        );
        let mut seen = std::collections::BTreeSet::new();
        match self.names.iter().find(|name| !seen.insert(*name)) {
            Some(name) => {
                Err(error!(InvalidArgument, "two channels are named {name:?}; give each its own name"))
            }
            None => Ok(()),
        }
    }

    pub(crate) fn number(&self, index: usize) -> usize {
        index.saturating_add(self.index_base)
    }

    /// Where a channel stood in the data as they were given.
    pub(crate) fn origin(&self, channel: usize) -> usize {
        self.origins.get(channel).copied().unwrap_or(channel)
    }

    /// The name in quotes, with control characters escaped, or else the number.
    pub(crate) fn short(&self, channel: usize) -> String {
        match self.names.get(channel) {
            Some(name) => format!("{name:?}"),
            None => self.number(self.origin(channel)).to_string(),
        }
    }

    pub(crate) fn channel(&self, channel: usize) -> String {
        format!("channel {}", self.short(channel))
    }

    pub(crate) fn channels(&self, channels: &[usize]) -> String {
        let noun = if channels.len() == 1 { "channel" } else { "channels" };
        format!("{noun} {}", listed(channels.iter().map(|&channel| self.short(channel))))
    }

    pub(crate) fn select(&self, channels: &[usize]) -> Self {
        let names = channels.iter().filter_map(|&channel| self.names.get(channel).cloned()).collect();
        let origins = channels.iter().map(|&channel| self.origin(channel)).collect();
        Self { names, origins, window: self.window.clone(), ..*self }
    }

    pub(super) fn of_window(&self, trials: &[usize], first: usize) -> Self {
        let trials = trials.iter().map(|&trial| self.in_record(trial, 0).0).collect();
        Self { window: Some((trials, self.in_record(0, first).1)), ..self.clone() }
    }

    /// Where a trial's sample stands in the whole record, if this is a window of it.
    pub(crate) fn in_record(&self, trial: usize, sample: usize) -> (usize, usize) {
        let Some((trials, first)) = &self.window else { return (trial, sample) };
        (trials.get(trial).copied().unwrap_or(trial), first + sample)
    }

    /// Whether the rate is more than the default.
    pub(super) fn knows_rate(&self) -> bool {
        self.has_rate || self.fs != 1.0
    }

    /// Checks that data of this size, in standard deviations of a model's innovations, cannot overflow.
    pub(crate) fn check_size(&self, channel: usize, size: f64) -> Result<()> {
        ensure!(
            size < 1e40,
            InvalidArgument,
            "{} is {size:.1e} times the size of the model's innovations; give data in the model's units, and mark missing samples with NaN",
            self.channel(channel)
        );
        Ok(())
    }

    /// Checks that `indices` are distinct channels, none of them already `taken` by another role.
    pub(crate) fn check_set(
        &self,
        role: &'static str,
        indices: &[usize],
        taken: &mut [Option<&'static str>],
    ) -> Result<()> {
        let (first, last) = (self.number(0), self.number(taken.len() - 1));
        for &index in indices {
            let number = self.number(index);
            ensure!(
                index < taken.len(),
                InvalidArgument,
                "channel {number} in the {role} is out of range; channels run from {first} to {last}"
            );
            if let Some(earlier) = taken[index].replace(role) {
                let channel = self.channel(index);
                ensure!(
                    earlier != role,
                    InvalidArgument,
                    "{channel} is repeated in the {role}; list it once"
                );
                return Err(error!(
                    InvalidArgument,
                    "{channel} is in both the {earlier} and the {role}; the sets must not overlap"
                ));
            }
        }
        Ok(())
    }

    /// Checks that `order` lists every channel once.
    pub(crate) fn check_zero_lag_order(&self, order: &[usize], channels: usize) -> Result<()> {
        self.check_set("zero-lag order", order, &mut vec![None; channels])?;
        let count = order.len();
        ensure!(
            count == channels,
            InvalidArgument,
            "the zero-lag order lists {count} of the {channels} channels; list each once, fastest first"
        );
        Ok(())
    }
}

/// A list for a message, cut short if it is long.
pub(crate) fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    const SHOWN: usize = 24;
    let hidden = items.len().saturating_sub(SHOWN);
    let mut items: Vec<String> = items.take(SHOWN).collect();
    let last = if hidden > 0 { Some(format!("{hidden} more")) } else { items.pop() }.unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}
