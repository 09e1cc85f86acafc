//! The latest frames, in the forms that the rows of the regression are made of.

use crate::error::Result;
use crate::limits;

/// What the ring holds of each channel in each frame.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Step,
    /// The sample less the mean of the past.
    Instrument,
    /// The sample before, less the mean of this one and the future.
    Level,
    /// The square of its error of prediction.
    Energy,
}

pub(super) struct Ring {
    values: Vec<f64>,
    /// For each frame, how many usable ones ended with it.
    unbroken: Vec<usize>,
    /// The same for frames without a spike.
    calm: Vec<usize>,
    channels: usize,
}

impl Ring {
    pub(super) fn new(frames: usize, channels: usize) -> Result<Self> {
        let (what, capacity) = ("the monitor's window", frames.next_power_of_two());
        let values = limits::zeros(what, &[capacity, 4, channels])?;
        let mut unbroken = limits::reserve(what, &[capacity])?;
        unbroken.resize(capacity, 0);
        Ok(Self { values, calm: limits::copied(what, &unbroken)?, unbroken, channels })
    }

    pub(super) fn clear(&mut self) {
        self.unbroken.fill(0);
        self.calm.fill(0);
    }

    /// Notes whether a frame is usable, and whether it is free of spikes too.
    pub(super) fn mark(&mut self, time: u64, is_usable: bool, is_calm: bool) {
        let (slot, before) = (self.slot(time), self.slot(time - 1));
        self.unbroken[slot] = if is_usable { self.unbroken[before].saturating_add(1) } else { 0 };
        self.calm[slot] = if is_calm { self.calm[before].saturating_add(1) } else { 0 };
    }

    /// Whether this frame and its lags are calm, and the `horizon` later ones usable.
    pub(super) fn makes_row(&self, time: u64, order: usize, horizon: u64) -> bool {
        self.calm[self.slot(time)] > order && self.unbroken[self.slot(time + horizon)] > horizon as usize
    }

    #[inline(always)]
    fn slot(&self, time: u64) -> usize {
        time as usize & (self.unbroken.len() - 1)
    }

    #[inline(always)]
    pub(super) fn get(&self, time: u64, part: Part) -> &[f64] {
        &self.values[(4 * self.slot(time) + part as usize) * self.channels..][..self.channels]
    }

    #[inline(always)]
    pub(super) fn set(&mut self, time: u64, part: Part, values: impl Iterator<Item = f64>) {
        let start = (4 * self.slot(time) + part as usize) * self.channels;
        self.values[start..][..self.channels].iter_mut().zip(values).for_each(|(out, value)| *out = value);
    }
}
