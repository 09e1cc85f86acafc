//! Finds the channels that make a fit impossible, and says which they are.

use crate::error::{Error, Result, ensure, error};
use crate::numerics::matrix::{Matrix, block};
use crate::numerics::triangular::{cholesky, divide};
use crate::series::Series;

/// A combination of standardised channels with less variance than this is taken to be zero.
const LEAST_VARIANCE: f64 = 1e-11;

pub(crate) fn check_constant(series: &Series, order: usize) -> Result<()> {
    series.check_complete()?;
    let labels = series.labels();
    let all = 0..series.channels();
    let constant: Vec<usize> = all.clone().filter(|&channel| series.spread[channel] == 0.0).collect();
    let prepared = if series.is_only_centred() && series.options.difference == 0 {
        ""
    } else {
        " once means and trends are removed"
    };
    ensure!(
        constant.is_empty(),
        ConstantChannel,
        "nothing varies in {}{prepared}; drop constant channels",
        labels.channels(&constant)
    );
    let is_flat = |channel: usize, lag: usize| {
        let mut values = series.predictable(order).flatten().map(|frame| series.frame(frame - lag)[channel]);
        let first = values.next();
        values.all(|value| Some(value) == first)
    };
    let flat: Vec<usize> = all.filter(|&channel| (0..=order).any(|lag| is_flat(channel, lag))).collect();
    ensure!(
        flat.is_empty(),
        ConstantChannel,
        "nothing varies in {} except within {order} samples of the ends, so some lag is constant; \
         drop constant channels",
        labels.channels(&flat)
    );
    Ok(())
}

/// Reads the correlations at lag 0 from the cross-products. If the other channels nearly explain some
/// channel, it returns their covariance for a closer look.
pub(crate) fn check_collinear(series: &Series, gram: &Matrix) -> Result<Option<Matrix>> {
    let channels = series.channels();
    let start = gram.nrows() - channels;
    let centred = |row: usize, column: usize| {
        let (row, column) = (start + row.max(column), start + row.min(column));
        gram[(row, column)] - gram[(row, 0)] * gram[(column, 0)] / gram[(0, 0)]
    };
    // Each channel is measured against the noise that rounding put into it.
    let noise = |channel: usize| {
        let rounding = series.rounding[channel] / series.spread[channel];
        (LEAST_VARIANCE * centred(channel, channel).max(1e-4 * gram[(start + channel, start + channel)])
            + (2.0 * rounding * rounding).min(1e-4) * gram[(0, 0)])
            .sqrt()
    };
    let noise: Vec<f64> = (0..channels).map(noise).collect();
    let signal = Matrix::from_fn(channels, channels, |row, column| {
        centred(row, column) / (noise[row] * noise[column])
    });
    let Some(root) = cholesky(&signal - Matrix::identity(channels, channels)) else {
        return Err(collinear(series, signal));
    };
    // The last channel of a sum keeps the rounding of all the others.
    let share = (0.02 * channels as f64).min(0.5);
    let is_explained = |channel: usize| root[(channel, channel)].powi(2) < share * signal[(channel, channel)];
    let covariance = || Matrix::from_fn(channels, channels, centred) / gram[(0, 0)];
    Ok((0..channels).any(is_explained).then(covariance))
}

/// How many combinations of channels have a variance below 1 under `signal`, and the channels that
/// have at least `share` of the largest weight in those.
pub(crate) fn null_space(signal: Matrix, share: f64) -> Option<(usize, Vec<usize>)> {
    let channels = signal.nrows();
    let spread: Vec<f64> = signal.diagonal().iter().map(|variance| variance.abs().sqrt()).collect();
    let eigen = signal.try_symmetric_eigen(f64::EPSILON, 100 * channels)?;
    let least = eigen.eigenvalues.min().max(1.0);
    let null: Vec<usize> = (0..channels).filter(|&index| eigen.eigenvalues[index] <= least).collect();
    let weight = |channel: usize| {
        null.iter()
            .map(|&index| eigen.eigenvectors[(channel, index)].abs() * spread[channel])
            .fold(0.0, f64::max)
    };
    let heaviest = (0..channels).map(weight).fold(0.0, f64::max);
    Some((null.len(), (0..channels).filter(|&channel| weight(channel) >= share * heaviest).collect()))
}

fn collinear(series: &Series, signal: Matrix) -> Error {
    let channels = series.channels();
    let Some((lost, involved)) = null_space(signal, 1e-3) else {
        return error!(Collinear, "some channel is a combination of others; drop it");
    };
    let rank = channels - lost;
    let named = series.labels().channels(&involved);
    let drop = if lost == 1 { "one".to_owned() } else { lost.to_string() };
    let cause = match involved.len() {
        2 => "are identical but for scale and offset",
        _ => "are linearly dependent, as after an average reference or removing components",
    };
    error!(Collinear, "the {channels} channels have rank {rank}: {named} {cause}; drop {drop} of them")
}

/// Checks the rows of a factor for a channel that the first `border` columns, the covariates, account for.
pub(crate) fn check_apart_from_covariates(series: &Series, factor: &Matrix, border: usize) -> Result<()> {
    let size = factor.nrows();
    let is_explained = |&row: &usize| {
        factor.view((row, border + 1), (1, row - border)).norm() < 1e-7 * factor.row(row).norm()
    };
    let Some(row) = (border + 1..size).filter(|_| border > 0).find(is_explained) else { return Ok(()) };
    Err(error!(
        Collinear,
        "the covariates and the season account for all of {}, or of one of its lags; \
         drop the channel, or the covariate that repeats it",
        series.labels().channel((row - border - 1) % series.channels())
    ))
}

/// Reads the prediction errors from the diagonal of the factor, whose first row is the constant.
///
/// Filtering makes them shrink steadily with each lag, and is allowed. An exact rule makes one
/// collapse at a single step.
pub(crate) fn check_deterministic(series: &Series, factor: &Matrix) -> Result<()> {
    let channels = series.channels();
    let error_at = |row: usize| factor[(row, row)] / factor.row(row).norm();
    let collapses = |&row: &usize| {
        let (error, channel) = (error_at(row), (row - 1) % channels);
        let rounding = (10.0 * series.rounding[channel] / series.spread[channel]).min(1e-4);
        let before = if row > channels { error_at(row - channels) } else { 1.0 };
        error.is_nan() || error < 1e-13 || (error < rounding.max(1e-6) && error < 1e-4 * before)
    };
    let Some(row) = (1..factor.nrows()).find(collapses) else { return Ok(()) };
    let weights = divide(block(factor, row..row + 1, 0..row), factor);
    let matters =
        |channel: usize| (1 + channel..row).step_by(channels).any(|column| weights[column].abs() > 1e-3);
    let involved: Vec<usize> =
        (0..channels).filter(|&channel| channel == (row - 1) % channels || matters(channel)).collect();
    let named = series.labels().channels(&involved);
    let lags = (row - 1) / channels;
    Err(match involved.len() {
        1 => error!(
            Deterministic,
            "the signal in {named} is deterministic: {lags} of its own lags predict it exactly, \
             as for a sinusoid, a time column or a noise-free filtered signal; \
             drop it, or use the unfiltered recording"
        ),
        _ => error!(
            Deterministic,
            "the signal is deterministic: within {lags} lags there is an exact rule among {named}, \
             as when one is a delayed or filtered copy of another; \
             drop the copy, or use the unfiltered recording"
        ),
    })
}
