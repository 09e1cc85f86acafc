//! Simulated epochs of three channels around a stimulus, whose links may switch.

use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use vargc::{Context, Result, Series, SeriesOptions, Trial};

pub(crate) const CHANNELS: usize = 3;
const SETTLING: usize = 60;
/// The weights of each channel's own two lags: rhythms near 0.1, 0.2 and 0.05 cycles a sample.
const OWN: [[f64; 2]; CHANNELS] = [[1.3, -0.64], [0.4, -0.4], [1.1, -0.35]];

/// A link at lag 1, with its weight before the stimulus and after it.
#[derive(Clone, Copy)]
pub(crate) struct Switch {
    pub(crate) source: usize,
    pub(crate) target: usize,
    pub(crate) weights: [f64; 2],
}

#[derive(Clone)]
pub(crate) struct Epochs {
    pub(crate) trials: usize,
    pub(crate) samples: usize,
    pub(crate) stimulus: usize,
    pub(crate) links: Vec<Switch>,
    /// The size of a response that reaches the channels three samples apart.
    pub(crate) evoked: f64,
    /// The standard deviation of the factor by which that response differs from trial to trial.
    pub(crate) evoked_scatter: f64,
    /// The standard deviation of each channel's innovations after the stimulus; before it, 1.
    pub(crate) loudness: [f64; CHANNELS],
    /// The correlation of the innovations.
    pub(crate) correlation: f64,
    /// The standard deviation of the logarithm of each trial's gain.
    pub(crate) gain_scatter: f64,
}

impl Epochs {
    /// Channels with no link, and a stimulus half way that does nothing.
    pub(crate) fn new(trials: usize, samples: usize) -> Self {
        Self {
            trials,
            samples,
            stimulus: samples / 2,
            links: Vec::new(),
            evoked: 0.0,
            evoked_scatter: 0.0,
            loudness: [1.0; CHANNELS],
            correlation: 0.0,
            gain_scatter: 0.0,
        }
    }

    pub(crate) fn link(mut self, source: usize, target: usize, weights: [f64; 2]) -> Self {
        self.links.push(Switch { source, target, weights });
        self
    }

    /// The interleaved frames of each trial.
    pub(crate) fn draw(&self, seed: u64) -> Vec<Vec<f64>> {
        let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(seed);
        (0..self.trials).map(|_| self.trial(&mut || random.sample(StandardNormal))).collect()
    }

    pub(crate) fn series(&self, seed: u64) -> Result<Series> {
        series_of(&self.draw(seed), &SeriesOptions::default())
    }

    fn trial(&self, normal: &mut dyn FnMut() -> f64) -> Vec<f64> {
        let mut frames = vec![[0.0; CHANNELS]; SETTLING + self.samples];
        for now in 2..frames.len() {
            let is_after = now >= SETTLING + self.stimulus;
            let shared = self.correlation.sqrt() * normal();
            for (channel, [first, second]) in OWN.into_iter().enumerate() {
                let innovation = shared + (1.0 - self.correlation).sqrt() * normal();
                frames[now][channel] = first * frames[now - 1][channel]
                    + second * frames[now - 2][channel]
                    + innovation * if is_after { self.loudness[channel] } else { 1.0 };
            }
            for link in &self.links {
                frames[now][link.target] +=
                    link.weights[usize::from(is_after)] * frames[now - 1][link.source];
            }
        }
        let gain = (self.gain_scatter * normal()).exp();
        let evoked = self.evoked * (1.0 + self.evoked_scatter * normal());
        let mut values = frames[SETTLING..].concat();
        for (index, value) in values.iter_mut().enumerate() {
            let since = (index / CHANNELS) as f64 - (self.stimulus + 15 + 3 * (index % CHANNELS)) as f64;
            *value = gain * *value + evoked * (-(since / 8.0).powi(2)).exp() * (since / 4.5).sin();
        }
        values
    }
}

pub(crate) fn series_of(trials: &[Vec<f64>], options: &SeriesOptions) -> Result<Series> {
    let trials: Vec<_> = trials.iter().map(|frames| Trial::frames(frames, CHANNELS)).collect();
    Series::new(&trials, CHANNELS, options, &Context::new())
}
