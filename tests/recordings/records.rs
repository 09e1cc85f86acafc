//! Records with known faults, and short ways to analyse them.

use vargc::{
    Context, Covariates, FitOptions, Measure, Model, ModelInfo, Query, Result, Series, SeriesOptions, Status,
    TestOptions, Trial, Warning, WarningKind,
};

use crate::common::{noise, random, simulate};

/// Independent channels that each follow their own past by `root`.
pub(crate) fn independent(channels: usize, root: f64) -> Model {
    let identity = nalgebra::DMatrix::identity(channels, channels);
    Model::new(channels, 1, (&identity * root).as_slice(), identity.as_slice(), ModelInfo::default()).unwrap()
}

/// Independent random walks, each of which also climbs by `drift` a sample.
pub(crate) fn walks(channels: usize, samples: usize, drift: f64, seed: u64) -> Vec<f64> {
    let mut frames = noise(&mut random(seed), channels * samples);
    (channels..frames.len()).for_each(|index| frames[index] += drift + frames[index - channels]);
    frames
}

/// Two channels of noise whose shared variance wanders.
pub(crate) fn volatile(samples: usize, seed: u64) -> Vec<f64> {
    let levels = simulate(&independent(1, 0.95), samples, seed);
    let frames = noise(&mut random(!seed), 2 * samples);
    frames.iter().enumerate().map(|(index, value)| value * (0.15 * levels[index / 2]).exp()).collect()
}

/// Two independent channels, each with a spike of `size` innovation SDs; the second's is `delay` later.
pub(crate) fn twin_spikes(samples: usize, size: f64, delay: usize, seed: u64) -> Vec<f64> {
    let mut frames = simulate(&independent(2, 0.8), samples, seed);
    let middle = samples / 2;
    frames[2 * middle] += size;
    frames[2 * (middle + delay) + 1] += size;
    frames
}

/// Two independent channels whose steps are random walks.
pub(crate) fn double_walks(samples: usize, seed: u64) -> Vec<f64> {
    let mut frames = walks(2, samples, 0.0, seed);
    (2..frames.len()).for_each(|index| frames[index] += frames[index - 2]);
    frames
}

/// Independent channels that each ring at 0.1 cycles per sample.
pub(crate) fn rhythms(channels: usize, samples: usize, radius: f64, seed: u64) -> Vec<f64> {
    let mut frames = noise(&mut random(seed), channels * (samples + 200));
    for index in 2 * channels..frames.len() {
        frames[index] += 2.0 * radius * (0.1 * std::f64::consts::TAU).cos() * frames[index - channels]
            - radius * radius * frames[index - 2 * channels];
    }
    frames.split_off(200 * channels)
}

/// Each frame less the mean of its channels.
pub(crate) fn average_referenced(frames: &[f64], channels: usize) -> Vec<f64> {
    let of_frame = |frame: &[f64]| {
        let mean = frame.iter().sum::<f64>() / channels as f64;
        frame.iter().map(|value| value - mean).collect::<Vec<_>>()
    };
    frames.chunks(channels).flat_map(of_frame).collect()
}

pub(crate) fn changed<T: Default>(change: impl FnOnce(&mut T)) -> T {
    let mut options = T::default();
    change(&mut options);
    options
}

pub(crate) fn at_order(order: usize, change: impl FnOnce(&mut FitOptions)) -> FitOptions {
    let mut options = FitOptions::order(order);
    change(&mut options);
    options
}

pub(crate) fn with_covariates(values: Vec<f64>, count: usize) -> SeriesOptions {
    changed(|options: &mut SeriesOptions| options.covariates = Covariates { values, count })
}

pub(crate) fn prepared(trials: &[&[f64]], channels: usize, options: &SeriesOptions) -> Result<Series> {
    let trials: Vec<_> = trials.iter().map(|frames| Trial::frames(frames, channels)).collect();
    Series::new(&trials, channels, options, &Context::new())
}

pub(crate) fn fit_with(series: &Series, options: &FitOptions) -> (Model, Vec<Warning>) {
    let context = Context::new();
    (Model::fit(series, options, &context).unwrap(), context.take_warnings())
}

/// The F test's p-value for channel 0 driving channel 1, and its warnings.
pub(crate) fn test_with(series: &Series, fit: &FitOptions) -> (f64, Vec<Warning>) {
    test_link(series, &changed(|options: &mut TestOptions| options.fit = *fit))
}

/// The same for any test.
pub(crate) fn test_link(series: &Series, options: &TestOptions) -> (f64, Vec<Warning>) {
    let context = Context::new();
    let tests = vargc::test(series, &Query::new(Measure::Gc).link(&[0], &[1]), options, &context).unwrap();
    (tests.p_value.values[0], context.take_warnings())
}

pub(crate) fn of_kind(warnings: &[Warning], kind: WarningKind) -> Option<&Warning> {
    warnings.iter().find(|warning| warning.kind == kind)
}

/// The warning of this kind that a fit at this order gives.
pub(crate) fn warning_of(series: &Series, order: usize, kind: WarningKind) -> Option<Warning> {
    of_kind(&fit_with(series, &FitOptions::order(order)).1, kind).cloned()
}

#[track_caller]
pub(crate) fn assert_refused<T>(outcome: Result<T>, status: Status, words: &str) {
    let error = outcome.err().expect("it was accepted");
    assert!(error.status() == status && error.message().contains(words), "{error:?}");
}

/// A line of `figures/recordings/lm.txt`.
pub(crate) fn figure(name: &str) -> Vec<f64> {
    let mut lines = include_str!("../figures/recordings/lm.txt").lines().map(|line| line.split(' '));
    let words = lines.find_map(|mut words| (words.next() == Some(name)).then_some(words)).unwrap();
    words.map(|word| word.parse().unwrap()).collect()
}

/// The record of that file, with its two covariates and its season.
pub(crate) fn record_of_lm() -> Series {
    let mut options = with_covariates(figure("covariates"), 2);
    options.season = 4;
    prepared(&[&figure("samples")], 2, &options).unwrap()
}
