//! The model that a sequence of autocovariances implies (Whittle 1963).

use super::Var;
use crate::context::Context;
use crate::error::{Result, error};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, add_outer, symmetrised};
use crate::numerics::triangular::{cholesky, divide_both};

/// Solves the Yule-Walker equations for lags 0 to q, with `lags[k] = E[x(t) x(t-k)']`.
pub(crate) fn whittle(lags: &[Matrix], context: &Context) -> Result<Var> {
    let (channels, order) = (lags[0].nrows(), lags.len() - 1);
    let (square, size) = (channels * channels, channels * order);
    let root = |covariance: &Matrix, lag: usize| {
        cholesky(covariance.clone()).ok_or_else(|| error!(NotPositiveDefinite, "the autocovariances up to lag {lag} are not positive definite, so no process has them; use fewer lags, or estimate them with one divisor for all lags"))
    };
    // Lags q down to 1, one above the other.
    let stacked =
        Matrix::from_fn(size, channels, |row, column| lags[order - row / channels][(row % channels, column)]);
    // The forward filter grows from the left, and the backward one, last lag first, from the right.
    let (mut forward, mut backward) = (vec![0.0; channels * size], vec![0.0; channels * size]);
    let (mut forward_error, mut backward_error) = (lags[0].clone(), lags[0].clone());
    for step in 0..order {
        let (width, start) = (step * channels, (order - step) * square);
        let mut mismatch = lags[step + 1].clone();
        let right = View::by_columns(&stacked.as_slice()[size - width..], size);
        Product {
            rows: channels,
            columns: channels,
            depth: width,
            factor: -1.0,
            left: Columns::new(&forward, channels),
            right,
        }
        .add_to(mismatch.as_mut_slice(), channels);
        let transposed = mismatch.transpose();
        let forward_gain = divide_both(mismatch.clone(), &root(&backward_error, step)?);
        let backward_gain = divide_both(transposed.clone(), &root(&forward_error, step)?);
        let correct = |out: &mut [f64], gain: &Matrix, other: &[f64]| {
            Product {
                rows: channels,
                columns: width,
                depth: channels,
                factor: -1.0,
                left: Columns::new(gain.as_slice(), channels),
                right: View::by_columns(other, channels),
            }
            .add_to(out, channels);
        };
        let earlier = forward[..step * square].to_vec();
        correct(&mut forward, &forward_gain, &backward[start..]);
        correct(&mut backward[start..], &backward_gain, &earlier);
        forward[step * square..][..square].copy_from_slice(forward_gain.as_slice());
        backward[start - square..start].copy_from_slice(backward_gain.as_slice());
        add_outer(&mut forward_error, -1.0, &forward_gain, &mismatch);
        add_outer(&mut backward_error, -1.0, &backward_gain, &transposed);
        (forward_error, backward_error) = (symmetrised(forward_error), symmetrised(backward_error));
        context.check()?;
    }
    root(&forward_error, order)?;
    Ok(Var { coefficients: Matrix::from_vec(channels, size, forward), covariance: forward_error })
}
