//! Simulated records, for these tests and for the example `preparation`.

use std::f64::consts::TAU;

use rand::RngExt;
use vargc::{Context, FitOptions, Given, Query, Series, TestOptions};

use crate::common::{Random, noise};

const BURN_IN: usize = 300;

/// An autoregression driven by these innovations, less its start.
fn driven(mut values: Vec<f64>, lags: &[f64]) -> Vec<f64> {
    for at in lags.len()..values.len() {
        values[at] += lags.iter().enumerate().map(|(lag, weight)| weight * values[at - 1 - lag]).sum::<f64>();
    }
    values.split_off(BURN_IN)
}

/// Interleaved frames of channels with these own lags and no link. Each innovation correlates so with the first.
pub(crate) fn unlinked(random: &mut Random, lags: &[&[f64]], correlation: f64, samples: usize) -> Vec<f64> {
    let first = noise(random, samples + BURN_IN);
    let mut channels = vec![driven(first.clone(), lags[0])];
    for lags in &lags[1..] {
        let own = noise(random, first.len()).into_iter().zip(&first);
        let mixed =
            own.map(|(own, first)| correlation * first + (1.0 - correlation * correlation).sqrt() * own);
        channels.push(driven(mixed.collect(), lags));
    }
    (0..samples).flat_map(|at| channels.iter().map(move |channel| channel[at])).collect()
}

/// Interleaved frames of channels that each follow their own last sample, and that of the channel before.
pub(crate) fn chain(random: &mut Random, channels: usize, samples: usize) -> Vec<f64> {
    let mut values = noise(random, channels * (samples + BURN_IN));
    for at in channels..values.len() {
        let from_before = if at % channels > 0 { 0.4 * values[at - channels - 1] } else { 0.0 };
        values[at] += 0.5 * values[at - channels] + from_before;
    }
    values.split_off(channels * BURN_IN)
}

/// Whether Benjamini and Hochberg's procedure finds anything at 5%.
pub(crate) fn has_discovery(p_values: &[f64]) -> bool {
    let mut sorted = p_values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted.iter().enumerate().any(|(rank, p)| p * sorted.len() as f64 <= 0.05 * (rank + 1) as f64)
}

pub(crate) fn selected(mut query: Query) -> Query {
    query.given = Given::Selected;
    query
}

/// Hum in cycles per sample, whose frequency swings by `wander` over about 2000 samples.
#[derive(Clone, Copy)]
pub(crate) struct Hum {
    pub(crate) frequency: f64,
    pub(crate) wander: f64,
    /// Of each harmonic.
    pub(crate) amplitudes: &'static [f64],
}

impl Hum {
    /// Each channel keeps its own phase against the mains through all trials.
    pub(crate) fn add(&self, random: &mut Random, frames: &mut [f64], channels: usize, trials: usize) {
        let offsets = noise(random, channels * self.amplitudes.len());
        let length = frames.len() / trials;
        for trial in frames.chunks_mut(length) {
            let (mut phase, swing): (f64, f64) = (random.random(), random.random());
            for (at, frame) in trial.chunks_mut(channels).enumerate() {
                phase += self.frequency + self.wander * (TAU * (swing + at as f64 / 2000.0)).sin();
                for (index, offset) in offsets.iter().enumerate() {
                    let harmonic = index / channels;
                    let wave = (TAU * ((harmonic + 1) as f64 * phase + offset)).sin();
                    frame[index % channels] += self.amplitudes[harmonic] * wave;
                }
            }
        }
    }
}

/// Makes a few frames of each trial NaN.
pub(crate) fn blank(random: &mut Random, frames: &mut [f64], channels: usize, trials: usize, gaps: usize) {
    let length = frames.len() / trials;
    for trial in frames.chunks_mut(length) {
        for _ in 0..gaps {
            let first = random.random_range(0..length / channels - 5);
            trial[first * channels..][..5 * channels].fill(f64::NAN);
        }
    }
}

/// The p-values of the F test for every link.
pub(crate) fn p_values(series: &Series, query: &Query, fit: FitOptions) -> Vec<f64> {
    let mut options = TestOptions::default();
    options.fit = fit;
    let tests = vargc::test(series, query, &options, &Context::new().with_threads(1)).unwrap();
    tests.p_value.values.into_iter().filter(|p| !p.is_nan()).collect()
}

pub(crate) fn rejected(p_values: &[f64]) -> f64 {
    p_values.iter().filter(|&&p| p <= 0.05).count() as f64 / p_values.len() as f64
}
