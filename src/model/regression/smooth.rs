//! The factor of a regression on smooth signals, from the steps between their samples.
//!
//! The lags of an oversampled signal are nearly equal, so their cross-products lose digits. The first lag and
//! the steps between all lags span the same space, are far better conditioned, and are still nearly Toeplitz.

use super::gram::{gram_of_steps, has_edge_cancellation, offset};
use crate::context::Context;
use crate::error::Result;
use crate::numerics::matrix::Matrix;
use crate::numerics::triangular::{cholesky, condition};
use crate::numerics::vector::add_scaled;
use crate::series::Series;

/// The factor of a constant, lags 1 to p and lag 0, and the condition number of what was factorised.
/// `border` holds the columns of the plain cross-products for the constant and the first lag.
pub(super) fn factor(
    series: &Series,
    order: usize,
    border: &Matrix,
    context: &Context,
) -> Result<Option<(Matrix, f64)>> {
    let channels = series.channels();
    let size = border.nrows();
    let steps = gram_of_steps(series, order, context)?;
    if has_edge_cancellation(&steps, channels) {
        return Ok(None);
    }
    // Each later row is a lag less its neighbour, which is the lag before it or, for lag 0, the first.
    let later = 1 + channels..size;
    let present = offset(0, order, channels);
    let neighbour = |row: usize| if row < present { row - channels } else { row - present + 1 };
    // The steps run forward in time, and so against the lags.
    let sign = |row: usize| if row < present { -1.0 } else { 1.0 };
    let mut units = vec![1.0; size];
    for row in later.clone() {
        units[row] = sign(row) * (steps[(row - channels, row - channels)] / steps[(0, 0)]).sqrt();
    }
    let mut gram = Matrix::zeros(size, size);
    for (column, out) in gram.as_mut_slice().chunks_exact_mut(size).enumerate() {
        if later.contains(&column) {
            let products = &steps.as_slice()[(column - channels) * (size - channels + 1)..];
            for ((out, product), unit) in out[column..].iter_mut().zip(products).zip(&units[column..]) {
                *out = product / (unit * units[column]);
            }
            continue;
        }
        let plain = |row: usize| border[(row.max(column), row.min(column))];
        (column..later.start).for_each(|row| out[row] = plain(row));
        later.clone().for_each(|row| out[row] = (plain(row) - plain(neighbour(row))) / units[row].abs());
    }
    drop(steps);
    let Some(mut factor) = cholesky(gram) else { return Ok(None) };
    let condition = condition(&factor);
    for column in factor.as_mut_slice().chunks_exact_mut(size) {
        column.iter_mut().zip(&units).for_each(|(value, unit)| *value *= unit.abs());
        for first in later.clone().step_by(channels) {
            let (before, block) = column.split_at_mut(first);
            add_scaled(&mut block[..channels], 1.0, &before[neighbour(first)..]);
        }
    }
    Ok(Some((factor, condition)))
}
