//! What a few of the samples tell of a recording: which one it is, and to what step it was rounded.

use std::sync::{Arc, OnceLock};

use super::Series;

/// The frames that are looked at.
const SPECIMEN: usize = 24;

/// Some frames as they came.
#[derive(Debug, Default)]
pub(super) struct Specimen {
    pub(super) frames: Vec<f64>,
    /// What each channel was rounded to, found once for all windows of a recording.
    steps: OnceLock<Vec<f64>>,
}

impl Specimen {
    pub(super) fn new(frames: Vec<f64>) -> Arc<Self> {
        Arc::new(Self { frames, steps: OnceLock::new() })
    }
}

fn common_step<'a>(values: impl Iterator<Item = &'a f64> + Clone) -> f64 {
    let distances = || values.clone().zip(values.clone().skip(1)).map(|(one, next)| (one - next).abs());
    let tolerance = 1e-4 * distances().fold(0.0, f64::max);
    let mut step = 0.0;
    for mut distance in distances() {
        // Euclid's algorithm, which forgives the error of storing a decimal in binary.
        while distance > tolerance {
            (step, distance) = (distance, (step - distance * (step / distance).round()).abs());
        }
        if 0.0 < step && step < 10.0 * tolerance {
            return 0.0;
        }
    }
    step
}

impl Series {
    /// About `count` usable frames, spread evenly.
    fn spread_frames(&self, count: usize) -> impl Iterator<Item = usize> + '_ {
        // An odd step is less likely to fall in with a rhythm.
        let step = (self.usable_frames() / count) | 1;
        self.segments.iter().cloned().flatten().step_by(step).take(2 * count)
    }

    /// Keeps some frames as they came, because preparation takes the values off their grid.
    pub(super) fn keep_specimen(&mut self) {
        let mut specimen = Vec::with_capacity(2 * SPECIMEN * self.channels);
        self.spread_frames(SPECIMEN).for_each(|frame| specimen.extend_from_slice(self.frame(frame)));
        self.specimen = Specimen::new(specimen);
    }

    /// The variance that rounding to a fixed step put into a channel. It is 0 if there is no such
    /// step, or only one below a thousandth of the channel's range.
    pub(crate) fn quantisation_variance(&self, channel: usize) -> f64 {
        let Specimen { frames, steps } = &*self.specimen;
        let step_of = |channel: usize| common_step(frames.iter().skip(channel).step_by(self.channels));
        let step = steps.get_or_init(|| (0..self.channels).map(step_of).collect())[channel];
        let gain_of_differences: f64 = (1..=self.options.difference).map(|n| 4.0 - 2.0 / n as f64).product();
        gain_of_differences * step * step / 12.0
    }

    /// A whole number from 1 to 2^53 - 1 that tells the prepared samples from any others.
    ///
    /// It takes six digits of each channel's spread, which any changed sample moves, and of a few
    /// frames, which any reordering moves. So the last digits, which a text file loses, do not count.
    pub(crate) fn fingerprint(&self) -> u64 {
        // An irrational factor keeps round numbers away from the ties of rounding.
        const DIGITS: f64 = std::f64::consts::E * 1e6;
        let mut hash = 0u64;
        let mut mix =
            |number: u64| hash = (hash.rotate_left(23) ^ number).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        [self.channels, self.usable_frames(), self.segments.len()]
            .into_iter()
            .for_each(|size| mix(size as u64));
        for (channel, spread) in self.spread.iter().enumerate() {
            mix((spread * DIGITS).to_bits() >> 30);
            let scale = DIGITS / spread;
            for frame in self.spread_frames(8) {
                mix((self.frame(frame)[channel] * scale) as i64 as u64);
            }
        }
        (hash >> 11).max(1)
    }
}
