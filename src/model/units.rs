//! Takes matrices between the user's units and those in which the work is done.

use crate::error::{Result, check_finite, ensure, error};
use crate::numerics::matrix::{Matrix, symmetrised};
use crate::numerics::triangular::cholesky;
use crate::series::Labels;

/// A covariance may be this far from symmetric, as a correlation: rounding to `float` does that.
const ASYMMETRY: f64 = 1e-6;

/// The standard deviations and correlations of a covariance that the user gave.
pub(super) fn standardise(what: &str, covariance: &Matrix, labels: &Labels) -> Result<(Vec<f64>, Matrix)> {
    check_finite(what, covariance.as_slice())?;
    let channels = covariance.nrows();
    let scale: Vec<f64> = (0..channels).map(|channel| covariance[(channel, channel)].sqrt()).collect();
    if let Some(channel) = scale.iter().position(|scale| !(1e-100..1e100).contains(scale)) {
        let variance = covariance[(channel, channel)];
        return Err(error!(
            NotPositiveDefinite,
            "{what} is not positive definite: the variance of {} is {variance:e}; give a positive one between 1e-200 and 1e200",
            labels.channel(channel)
        ));
    }
    let correlation = Matrix::from_fn(channels, channels, |row, column| {
        covariance[(row, column)] / (scale[row] * scale[column])
    });
    for column in 0..channels {
        let skewed = (0..column)
            .find(|&row| (correlation[(row, column)] - correlation[(column, row)]).abs() > ASYMMETRY);
        if let Some(row) = skewed {
            return Err(error!(
                NotPositiveDefinite,
                "{what} is not symmetric: its two entries for {} differ; give a symmetric matrix",
                labels.channels(&[row, column])
            ));
        }
    }
    let correlation = symmetrised(correlation);
    let floor = Matrix::identity(channels, channels) * 1e-14;
    ensure!(
        cholesky(&correlation - floor).is_some(),
        NotPositiveDefinite,
        "{what} is not positive definite: some combination of channels has a variance of zero or less; check its entries, or drop a redundant channel"
    );
    Ok((scale, correlation))
}

/// The Cholesky factor of a matrix that is positive definite but for rounding.
pub(crate) fn positive_root(matrix: Matrix) -> Result<Matrix> {
    cholesky(matrix).ok_or_else(|| error!(NoConvergence, "rounding left a covariance that is not positive definite: the signals are too nearly deterministic; use unfiltered data, downsample, or lower the order"))
}

/// Takes `[target, source, lag]` coefficients from units of `scale` to the user's.
pub(crate) fn rescale_coefficients(values: &mut [f64], scale: &[f64]) {
    for (column, source) in values.chunks_exact_mut(scale.len()).zip(scale.iter().cycle()) {
        column.iter_mut().zip(scale).for_each(|(value, target)| *value *= target / source);
    }
}

/// Takes a stack of covariances from units of `scale` to the user's.
pub(crate) fn rescale_covariances(values: &mut [f64], scale: &[f64]) {
    for (column, source) in values.chunks_exact_mut(scale.len()).zip(scale.iter().cycle()) {
        column.iter_mut().zip(scale).for_each(|(value, target)| *value *= target * source);
    }
}
