//! Scores of residuals that the caller brings, in the conventions under which MVGC reports them.

use crate::error::{Result, check_finite, check_length, ensure, error};
use crate::inference::Distribution;
use crate::limits;
use crate::numerics::matrix::{Matrix, outer};
use crate::numerics::triangular::{cholesky, divide_transposed};
use crate::series::Series;

/// How well residuals fit a series. Prefer [`diagnose`](crate::diagnose) unless the figures must be
/// comparable with MVGC's.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Scores {
    /// For each channel, the Durbin-Watson statistic, with the trials joined end to end.
    pub durbin_watson: Vec<f64>,
    /// Its two-sided normal p-value, with the channels as regressors.
    pub durbin_watson_p: Vec<f64>,
    /// For each channel, the share of its sum of squares that is predicted.
    pub r_squared: Vec<f64>,
    /// The same, adjusted for the coefficients of all channels together; NaN if they leave exactly no
    /// degrees of freedom, and meaningless if they leave fewer.
    pub adjusted_r_squared: Vec<f64>,
    /// One minus the relative distance between the covariances of the predictions and of the data, in
    /// the spectral norm and the user's units.
    pub consistency: f64,
}

/// Scores `[channel, observation]` residuals, which leave out the first `order` frames of each trial.
pub fn score_residuals(series: &Series, residuals: &[f64], order: usize) -> Result<Scores> {
    let (channels, count) = (series.channels(), series.observations(order));
    check_length("the residuals", residuals.len(), channels * count)?;
    check_finite("the residuals", residuals)?;
    ensure!(
        count > channels + 2,
        TooFewSamples,
        "{count} residuals are too few to score {channels} channels; give more than {}",
        channels + 2
    );
    limits::ensure_memory("the scores", &[6, channels, count])?;
    let frames = series
        .predictable(order)
        .flatten()
        .flat_map(|frame| series.frame(frame).iter().zip(series.level()).map(|(value, level)| value + level));
    let (data, errors) = (
        Matrix::from_iterator(channels, count, frames),
        Matrix::from_column_slice(channels, count, residuals),
    );
    let products = outer(&data, &data);
    let root = cholesky(products.clone())
        .ok_or_else(|| error!(Collinear, "some channel is constant or a combination of others; drop it"))?;
    let energies: Vec<f64> = errors.row_iter().map(|row| row.norm_squared()).collect();
    ensure!(
        energies.iter().all(|energy| energy.is_normal()),
        InvalidArgument,
        "the residuals of some channel are all zero, or out of range; check that they belong to these data"
    );

    let steps = errors.columns(1, count - 1) - errors.columns(0, count - 1);
    let durbin_watson: Vec<f64> =
        steps.row_iter().zip(&energies).map(|(row, energy)| row.norm_squared() / energy).collect();
    let (mean, variance) = durbin_watson_moments(&divide_transposed(data.transpose(), &root).transpose());
    let durbin_watson_p = durbin_watson
        .iter()
        .map(|value| Distribution::p_value(1.0, f64::INFINITY, (value - mean).powi(2) / variance.abs()))
        .collect();

    let r_squared: Vec<f64> =
        energies.iter().zip(products.diagonal().iter()).map(|(energy, total)| 1.0 - energy / total).collect();
    let free = count as f64 - 1.0 - (channels * channels) as f64 * order as f64;
    let penalty = if free == 0.0 { f64::NAN } else { (count as f64 - 1.0) / free };
    let predictions = data - errors;
    let norm = |matrix: Matrix| {
        matrix
            .try_symmetric_eigen(f64::EPSILON, 100 * channels)
            .map_or(f64::NAN, |eigen| eigen.eigenvalues.amax())
    };
    let consistency = 1.0 - norm(outer(&predictions, &predictions) - &products) / norm(products);
    ensure!(
        consistency.is_finite(),
        InvalidArgument,
        "the residuals dwarf the data; check that they belong to these data"
    );
    Ok(Scores {
        durbin_watson,
        durbin_watson_p,
        adjusted_r_squared: r_squared.iter().map(|share| 1.0 - penalty * (1.0 - share)).collect(),
        r_squared,
        consistency,
    })
}

/// The mean and variance of the statistic (Durbin and Watson 1950), for regressors with orthonormal rows.
///
/// The statistic is `e' A e / e' e`, where `A = D' D` and `D` takes differences. Its moments follow from
/// the eigenvalues of `A` within the space of the residuals: their mean, and their spread about it.
///
/// MVGC's p-values are those in which, away from the two ends, `A` acts on the regressors one frame late.
fn durbin_watson_moments(basis: &Matrix) -> (f64, f64) {
    let (regressors, count) = basis.shape();
    let mut curved = -differences_from_rest(&differences_from_rest(basis));
    for (end, neighbour) in [(0, 1), (count - 1, count - 2)] {
        curved.set_column(end, &(basis.column(end) - basis.column(neighbour)));
    }
    let within_regressors = outer(&curved, basis);
    // The diagonal of A is 1, 2, ..., 2, 1, and beside it stands -1.
    let (trace, trace_of_square) = (2.0 * count as f64 - 2.0, 6.0 * count as f64 - 8.0);
    let sum = trace - within_regressors.trace();
    let returned = within_regressors.dot(&within_regressors.transpose());
    let sum_of_squares = trace_of_square - 2.0 * curved.norm_squared() + returned;
    let free = (count - regressors) as f64;
    let mean = sum / free;
    (mean, 2.0 * (sum_of_squares / free - mean * mean) / (free + 2.0))
}

/// Each column less the one before it, with zeros before the first.
fn differences_from_rest(frames: &Matrix) -> Matrix {
    frames - frames.columns(0, frames.ncols() - 1).insert_column(0, 0.0)
}
