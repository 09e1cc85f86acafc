//! The simulated record in `tests/figures/inference`, and what peers make of it.

use vargc::{Context, Series, Trial};

pub(crate) const CHANNELS: usize = 5;
const FIGURES: [&str; 4] = [
    include_str!("../figures/inference/r.csv"),
    include_str!("../figures/inference/statsmodels.csv"),
    include_str!("../figures/inference/mvgc.csv"),
    include_str!("../figures/inference/wald.csv"),
];

fn numbers(line: &str) -> Vec<f64> {
    line.split(',').map(|cell| cell.parse().unwrap()).collect()
}

/// Interleaved frames.
pub(crate) fn record() -> Vec<f64> {
    include_str!("../figures/inference/record.csv").lines().flat_map(numbers).collect()
}

/// Frames cut into trials of these lengths.
pub(crate) fn in_trials(mut frames: &[f64], channels: usize, lengths: &[usize]) -> Series {
    let cut = |length: &usize| Trial::frames(frames.split_off(..length * channels).unwrap(), channels);
    Series::new(&lengths.iter().map(cut).collect::<Vec<_>>(), channels, &Default::default(), &Context::new())
        .unwrap()
}

/// Every row of this name.
pub(crate) fn rows(name: &str) -> Vec<Vec<f64>> {
    let lines = FIGURES.iter().flat_map(|text| text.lines());
    let rows: Vec<_> =
        lines.filter_map(|line| line.strip_prefix(name)?.strip_prefix(',')).map(numbers).collect();
    assert!(!rows.is_empty(), "there are no figures for {name}");
    rows
}

pub(crate) fn row(name: &str) -> Vec<f64> {
    rows(name).swap_remove(0)
}

/// Within a relative tolerance, so that a p-value of 1e-200 must be right too.
#[track_caller]
pub(crate) fn assert_digits(actual: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    let close =
        |(a, b): (&f64, &f64)| a == b || (a / b - 1.0).abs() <= tolerance || (a.is_nan() && b.is_nan());
    assert!(actual.iter().zip(expected).all(close), "{actual:?} is not {expected:?}");
}

/// Bit for bit, NaN included.
#[track_caller]
pub(crate) fn assert_identical(actual: &[f64], expected: &[f64]) {
    assert_digits(actual, expected, -1.0);
}
