//! The cross-products of the latest rows of the regression, kept up to date without drift.
//!
//! Time is cut into epochs of one window. New rows are added to the sums of this epoch, and old ones are taken
//! from those of the last, which start from zero again when they are next used. So no rounding error outlives
//! two windows.

use std::f64::consts::TAU;

use super::dense::Dense;
use super::electrodes::Frame;
use super::options::{Design, Layout};
use super::ring::{Part, Ring};
use crate::error::Result;
use crate::numerics::vector::{add_scaled, vectorised};

/// The most rows that wait to be added together.
const BATCH: usize = 64;
const TURN: f64 = (1u128 << 64) as f64;

pub(super) struct Sums {
    /// The lower triangle of the weighted cross-products.
    pub(super) products: Dense,
    /// Those of each channel's energy with each one's energy over the lags, both weighted. Each side ends with
    /// the weight itself, and with 1.
    energies: Dense,
}

pub(super) struct Window {
    layout: Layout,
    length: u64,
    fading: f64,
    decay: f64,
    horizon: u64,
    /// In parts of a turn, so that a phase is exact however late it is.
    tones: Vec<u64>,
    ring: Ring,
    /// The times of the next frame and of the next row. They start late, so that every row has a past.
    clock: u64,
    next_row: u64,
    /// This epoch's and the last one's.
    pub(super) sums: [Sums; 2],
    /// The diagonal of the last epoch's products when it ended, to which their rounding errors are relative.
    pub(super) peaks: Vec<f64>,
    rows: Dense,
    energies: [Dense; 2],
    instruments: Vec<f64>,
    levels: Vec<f64>,
}

impl Window {
    pub(super) fn new(design: &Design) -> Result<Self> {
        let (layout, size) = (design.layout, design.layout.size());
        let channels = layout.channels;
        let sums = || -> Result<Sums> {
            Ok(Sums {
                products: Dense::zeros(size, size)?,
                energies: Dense::zeros(channels + 2, channels + 2)?,
            })
        };
        let mut window = Self {
            layout,
            length: design.window as u64,
            fading: design.fading,
            decay: design.decay,
            horizon: design.horizon as u64,
            tones: design.tones.iter().map(|tone| (tone.rem_euclid(1.0) * TURN) as u64).collect(),
            ring: Ring::new(design.span() as usize + BATCH + 2, channels)?,
            clock: 0,
            next_row: 0,
            sums: [sums()?, sums()?],
            peaks: vec![0.0; size],
            rows: Dense::zeros(size, BATCH)?,
            energies: [Dense::zeros(channels + 2, BATCH)?, Dense::zeros(channels + 2, BATCH)?],
            instruments: vec![0.0; channels],
            levels: vec![0.0; channels],
        };
        window.clear();
        Ok(window)
    }

    pub(super) fn clear(&mut self) {
        self.ring.clear();
        self.instruments.fill(0.0);
        self.start_epoch();
        self.start_epoch();
        self.next_row = 2 * self.length;
        self.clock = self.next_row + self.horizon;
    }

    pub(super) fn push(&mut self, frame: Option<Frame>) {
        let now = self.clock;
        self.ring.mark(now, frame.is_some(), frame.as_ref().is_some_and(|frame| !frame.has_spike));
        if let Some(Frame { steps, errors, .. }) = frame {
            for (instrument, step) in self.instruments.iter_mut().zip(steps) {
                // That of a channel which is out would fade into subnormal numbers, which are slow.
                *instrument = if instrument.abs() > 1e-100 {
                    self.decay * (*instrument + step)
                } else {
                    self.decay * step
                };
            }
            self.ring.set(now, Part::Step, steps.iter().copied());
            self.ring.set(now, Part::Energy, errors.iter().map(|error| error * error));
        } else {
            self.instruments.fill(0.0);
            self.ring.set(now, Part::Energy, std::iter::repeat(0.0));
        }
        self.ring.set(now, Part::Instrument, self.instruments.iter().copied());
        self.clock += 1;
        if self.clock - self.horizon - self.next_row >= BATCH as u64 {
            self.catch_up();
        }
    }

    /// Adds every row whose frames have all come, and takes out those that it displaces.
    pub(super) fn catch_up(&mut self) {
        while self.next_row + self.horizon < self.clock {
            let (first, phase) = (self.next_row, self.next_row % self.length);
            if phase == 0 {
                self.start_epoch();
            }
            let count = (self.clock - self.horizon - first).min(self.length - phase);
            (first..first + count).for_each(|time| self.find_levels(time));
            self.accumulate(0, 1.0, first, count);
            self.accumulate(1, -1.0, first - self.length, count);
            self.next_row += count;
        }
    }

    fn start_epoch(&mut self) {
        self.sums.swap(0, 1);
        self.sums[0].products.clear();
        self.sums[0].energies.clear();
        self.peaks
            .iter_mut()
            .enumerate()
            .for_each(|(index, peak)| *peak = self.sums[1].products[(index, index)]);
    }

    fn find_levels(&mut self, time: u64) {
        let Self { levels, ring, .. } = self;
        vectorised(
            #[inline(always)]
            || {
                levels.fill(0.0);
                let mut weight = -1.0;
                for ahead in 0..=self.horizon {
                    add_scaled(levels, weight, ring.get(time + ahead, Part::Step));
                    weight *= self.decay;
                }
            },
        );
        ring.set(time, Part::Level, levels.iter().copied());
    }

    fn accumulate(&mut self, epoch: usize, sign: f64, first: u64, count: u64) {
        let mut rows = 0;
        for time in first..first + count {
            if self.ring.makes_row(time, self.layout.order, self.horizon) {
                self.write_row(time, rows);
                rows += 1;
            }
        }
        let (sums, [now, before], size) = (&mut self.sums[epoch], &self.energies, self.layout.channels + 2);
        sums.products.add_outer(sign, &self.rows, rows);
        sums.energies.add((0, 0), [size, rows, size], sign, now.left(0, 0), before.transposed(0, 0));
    }

    fn write_row(&mut self, time: u64, index: usize) {
        let (Layout { channels, order, covariates }, ring) = (self.layout, &self.ring);
        // Weights grow through an epoch, in place of all earlier ones fading.
        let weight = self.fading.powf(-((time % self.length) as f64));
        let (lagged, present) = self.rows.column_mut(index).split_at_mut(self.layout.instruments());
        lagged[0] = 1.0;
        for (waves, tone) in lagged[1..].chunks_exact_mut(2).zip(&self.tones) {
            (waves[0], waves[1]) = (TAU / TURN * tone.wrapping_mul(time) as f64).sin_cos();
        }
        for lag in 1..order {
            let columns = lagged[covariates..].chunks_exact_mut(order - 1);
            columns.zip(ring.get(time - lag as u64, Part::Step)).for_each(|(out, step)| out[lag - 1] = *step);
        }
        let parts =
            [ring.get(time - 1, Part::Instrument), ring.get(time, Part::Level), ring.get(time, Part::Step)];
        present.chunks_exact_mut(channels).zip(parts).for_each(|(out, part)| out.copy_from_slice(part));
        let root = weight.sqrt();
        self.rows.column_mut(index).iter_mut().for_each(|value| *value *= root);

        for (side, lags) in self.energies.iter_mut().zip([0..=0, 1..=order]) {
            let side = side.column_mut(index);
            side.fill(0.0);
            lags.for_each(|lag| add_scaled(side, weight, ring.get(time - lag as u64, Part::Energy)));
            side[channels..].copy_from_slice(&[weight, 1.0]);
        }
    }

    /// What the weights of the last epoch are multiplied by, to match those of this one.
    pub(super) fn faded(&self) -> f64 {
        self.fading.powf(self.length as f64)
    }

    /// A sum of energies. `faded` is to the power of the number of weights in each term.
    fn energy(&self, entry: (usize, usize), faded: f64) -> f64 {
        self.sums[0].energies[entry] + faded * self.sums[1].energies[entry]
    }

    pub(super) fn frames(&self) -> usize {
        let one = self.layout.channels + 1;
        self.energy((one, one), 1.0) as usize
    }

    /// The sum of the weights, and how many equal frames they are worth.
    pub(super) fn weight(&self) -> (f64, f64) {
        let (weight, faded) = (self.layout.channels, self.faded());
        let sum = self.energy((weight, weight + 1), faded);
        (sum, if self.frames() == 0 { 0.0 } else { sum * sum / self.energy((weight, weight), faded * faded) })
    }

    /// For each target, how much the variance of a link from `source` exceeds that under steady noise, because
    /// both are loud at the same times. It is a scalar form of the sandwich of White (1980).
    pub(super) fn write_inflation(&self, source: usize, out: &mut [f64]) {
        let (one, faded, (_, worth)) = (self.layout.channels + 1, self.faded(), self.weight());
        let scale = worth / self.energy((one, source), faded);
        for (target, out) in out.iter_mut().enumerate() {
            *out = (scale * self.energy((target, source), faded * faded) / self.energy((target, one), faded))
                .max(1.0);
        }
    }
}
