//! What the Rust test suites share.

#![allow(dead_code, unreachable_pub, reason = "each suite uses only some of it")]

#[path = "../../examples/common/models.rs"]
pub mod models;

use std::io::Write;

use nalgebra::DMatrix;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use vargc::{Context, FitOptions, Model, ModelInfo, Query, Series, SimulateOptions, Trial, Values};

pub type Random = rand_chacha::ChaCha8Rng;

pub fn random(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

pub fn noise(random: &mut Random, count: usize) -> Vec<f64> {
    (0..count).map(|_| random.sample(StandardNormal)).collect()
}

/// A dense model with correlated innovations and this spectral radius.
pub fn random_model(seed: u64, channels: usize, order: usize, radius: f64) -> Model {
    let mut random = random(seed);
    let mixing = DMatrix::from_vec(channels, channels + 2, noise(&mut random, channels * (channels + 2)));
    let covariance = &mixing * mixing.transpose();
    let mut coefficients = noise(&mut random, channels * channels * order);
    let build = |coefficients: &[f64]| {
        Model::new(channels, order, coefficients, covariance.as_slice(), ModelInfo::default()).unwrap()
    };
    coefficients.iter_mut().for_each(|value| *value /= (channels as f64).sqrt());
    let shrink = radius / build(&coefficients).spectral_radius(&Context::new()).unwrap();
    for (index, value) in coefficients.iter_mut().enumerate() {
        *value *= shrink.powi(1 + (index / (channels * channels)) as i32);
    }
    build(&coefficients)
}

/// Interleaved frames.
pub fn simulate(model: &Model, samples: usize, seed: u64) -> Vec<f64> {
    model.simulate(samples, &SimulateOptions::seed(seed), &Context::new()).unwrap()
}

pub fn series(frames: &[f64], channels: usize) -> Series {
    Series::new(&[Trial::frames(frames, channels)], channels, &Default::default(), &Context::new()).unwrap()
}

pub fn fit(series: &Series, order: usize) -> Model {
    Model::fit(series, &FitOptions::order(order), &Context::new()).unwrap()
}

/// The lags and the present of every frame that its own trial predicts, a row each, less the overall mean.
pub fn regression(trials: &[&[f64]], channels: usize, order: usize) -> (DMatrix<f64>, DMatrix<f64>) {
    let all = trials.concat();
    let mean = DMatrix::from_column_slice(channels, all.len() / channels, &all).column_mean();
    let rows: Vec<_> =
        trials.iter().flat_map(|trial| trial.windows(channels * (order + 1)).step_by(channels)).collect();
    let at = |row: usize, lag: usize, channel: usize| {
        rows[row][(order - lag) * channels + channel] - mean[channel]
    };
    (
        DMatrix::from_fn(rows.len(), channels * order, |row, column| {
            at(row, 1 + column / channels, column % channels)
        }),
        DMatrix::from_fn(rows.len(), channels, |row, channel| at(row, 0, channel)),
    )
}

/// The coefficients and the residual covariance by nalgebra's QR.
pub fn qr_fit(trials: &[&[f64]], channels: usize, order: usize) -> (DMatrix<f64>, DMatrix<f64>) {
    let (lags, mut present) = regression(trials, channels, order);
    let ((rows, unknowns), qr) = (lags.shape(), lags.qr());
    qr.q_tr_mul(&mut present);
    let (weights, rest) =
        (qr.r().solve_upper_triangular(&present.rows(0, unknowns)), present.rows_range(unknowns..));
    (weights.unwrap().transpose(), rest.tr_mul(&rest) / (rows - 1) as f64)
}

pub fn measure(model: &Model, query: &Query) -> Values {
    vargc::measure(model, query, &Context::new()).unwrap()
}

/// Evenly spaced from 0 to Nyquist, in cycles per sample.
pub fn grid(count: usize) -> Vec<f64> {
    (0..count).map(|index| 0.5 * index as f64 / (count - 1) as f64).collect()
}

/// NaN must be in the same places, and the rest within `tolerance`.
#[track_caller]
pub fn assert_close(actual: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    assert!(expected.iter().any(|value| !value.is_nan()), "there is nothing to compare");
    for (index, (actual, expected)) in actual.iter().zip(expected).enumerate() {
        let close = actual == expected
            || (actual - expected).abs() <= tolerance
            || (actual.is_nan() && expected.is_nan());
        assert!(close, "entry {index} is {actual}, not {expected}: {:e} off", actual - expected);
    }
}

/// Interleaved frames and the number of channels of a file in `../shared/data`. Without it the
/// test says that it is skipped, or fails if `VARGC_REQUIRE_DATA` is set.
#[allow(clippy::explicit_write)]
pub fn recording(name: &str) -> Option<(Vec<f64>, usize)> {
    let Ok(text) = std::fs::read_to_string(format!("{}/../shared/data/{name}", env!("CARGO_MANIFEST_DIR")))
    else {
        assert!(std::env::var_os("VARGC_REQUIRE_DATA").is_none(), "{name} is missing");
        // Written directly, because the harness hides what a passing test prints.
        let test = std::thread::current();
        writeln!(std::io::stderr(), "SKIPPED {}: no recording {name}", test.name().unwrap_or("a test"))
            .unwrap();
        return None;
    };
    let mut lines = text.lines();
    let channels = lines.next()?.split(',').count();
    let number = |cell: &str| if matches!(cell, "" | "NA") { f64::NAN } else { cell.parse().unwrap() };
    Some((lines.flat_map(|line| line.split(',')).map(|cell| number(cell.trim())).collect(), channels))
}
