//! Pair fits, regions, time reversal, gain and phase; their resampling; and comparisons of whole studies.

#[path = "../common/mod.rs"]
mod common;
mod conditions;
mod direction;
mod gain;
mod pairs;
mod regions;
mod studies;
mod surrogates;

use vargc::{Context, Estimate, FitOptions, Model, Query, Series, SeriesOptions, SimulateOptions, Trial};

fn by_pairs(mut fit: FitOptions) -> FitOptions {
    fit.pair_fits = true;
    fit
}

fn estimate(series: &Series, query: &Query, fit: &FitOptions) -> Estimate {
    vargc::estimate(series, query, fit, &Context::new()).unwrap()
}

/// Interleaved frames of just these channels.
fn pick(frames: &[f64], channels: usize, kept: &[usize]) -> Vec<f64> {
    frames.chunks(channels).flat_map(|frame| kept.iter().map(|&channel| frame[channel])).collect()
}

fn trials(model: &Model, count: usize, samples: usize, seed: u64, options: &SeriesOptions) -> Series {
    let channels = model.channels();
    let mut frames = vec![0.0; channels * samples * count];
    model.simulate_into(samples, count, &SimulateOptions::seed(seed), &mut frames, &Context::new()).unwrap();
    let trials: Vec<_> =
        frames.chunks(channels * samples).map(|trial| Trial::frames(trial, channels)).collect();
    Series::new(&trials, channels, options, &Context::new()).unwrap()
}

/// The share of these p-values that reject at 5%.
fn rejected(p_values: impl Iterator<Item = f64>) -> f64 {
    let all: Vec<f64> = p_values.collect();
    assert!(all.iter().all(|p| (0.0..=1.0).contains(p)));
    all.iter().filter(|&&p| p <= 0.05).count() as f64 / all.len() as f64
}

/// Within three standard errors of 5%.
#[track_caller]
fn assert_nominal(rate: f64, tests: u64) {
    assert!(
        (rate - 0.05).abs() < 3.0 * (0.05 * 0.95 / tests as f64).sqrt(),
        "{rate} of {tests} were rejected"
    );
}
