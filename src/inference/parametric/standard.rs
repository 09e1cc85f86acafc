//! Effects in units of their covariance.

use crate::error::{Error, Result, error};
use crate::numerics::matrix::{Matrix, outer, product};
use crate::numerics::triangular::{cholesky, divide_transposed};

/// A variance below this share of the largest is rounding.
const LEAST_SHARE: f64 = 1e-13;

/// By the triangular root, which is quick, for a test that needs only their size.
pub(super) fn whiten(effects: &Matrix, covariance: Matrix) -> Result<Matrix> {
    let least = LEAST_SHARE * covariance.diagonal().max();
    let is_regular = |root: &Matrix| (0..root.nrows()).all(|index| root[(index, index)].powi(2) > least);
    let root = cholesky(covariance).filter(is_regular).ok_or_else(|| too_few(effects.len()))?;
    Ok(divide_transposed(Matrix::from_row_slice(1, effects.len(), effects.as_slice()), &root))
}

/// By the symmetric root, which moves them least, so that a test at one frequency keeps its aim.
pub(super) fn standardise(effects: &Matrix, covariance: Matrix) -> Result<Matrix> {
    let spectrum = covariance.try_symmetric_eigen(f64::EPSILON, 100 * effects.len());
    let is_regular = |variances: &nalgebra::DVector<f64>| variances.min() > LEAST_SHARE * variances.max();
    let Some(spectrum) = spectrum.filter(|spectrum| is_regular(&spectrum.eigenvalues)) else {
        return Err(too_few(effects.len()));
    };
    let mut row =
        product(&Matrix::from_row_slice(1, effects.len(), effects.as_slice()), &spectrum.eigenvectors);
    row.iter_mut().zip(&spectrum.eigenvalues).for_each(|(value, variance)| *value /= variance.sqrt());
    Ok(Matrix::from_vec(effects.nrows(), effects.ncols(), outer(&row, &spectrum.eigenvectors).data.into()))
}

fn too_few(coefficients: usize) -> Error {
    error!(
        TooFewSamples,
        "too few samples carry the variance for a robust test of {coefficients} coefficients; lower the \
         order, test smaller groups, or use more data"
    )
}
