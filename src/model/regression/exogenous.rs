//! The columns of a regression: its lags, and its covariates.

use super::gram;
use crate::context::Context;
use crate::error::Result;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, block};
use crate::numerics::vector::add_scaled;
use crate::series::Series;

/// A standardised covariate with less variance than this, given those before it, adds nothing.
const LEAST_VARIANCE: f64 = 1e-11;

/// One over each covariate's spread, and 0 for a constant.
pub(crate) fn scales(covariates: &Series) -> Vec<f64> {
    let scale = |(spread, mean): (&f64, &f64)| {
        if *spread > 4.0 * f64::EPSILON * mean.abs() { 1.0 / spread } else { 0.0 }
    };
    covariates.spread.iter().zip(&covariates.mean).map(scale).collect()
}

/// The cross-products of the covariates with themselves, and then with the columns of [`gram::gram`].
pub(crate) fn cross_products(
    series: &Series,
    covariates: &Series,
    order: usize,
    context: &Context,
) -> Result<Matrix> {
    const CHUNK: usize = 256;
    let (channels, count) = (series.channels(), covariates.channels());
    let mut products = Matrix::zeros(count, count + 1 + channels * (order + 1));
    for run in series.predictable(order) {
        for first in run.clone().step_by(CHUNK) {
            let present = &covariates.values[first * count..];
            let mut add = |start: usize, columns: usize, right: View| {
                let left = Columns::new(present, count);
                Product { rows: count, columns, depth: CHUNK.min(run.end - first), factor: 1.0, left, right }
                    .add_to(&mut products.as_mut_slice()[start * count..], count);
            };
            add(0, count, View::by_rows(present, count));
            add(count, 1, View::ONES);
            for lag in 0..=order {
                let lagged = View::by_rows(&series.values[(first - lag) * channels..], channels);
                add(count + gram::offset(lag, order, channels), channels, lagged);
            }
            context.check()?;
        }
    }
    let own = scales(covariates);
    let of_channels = series.spread.iter().map(|spread| 1.0 / spread).cycle();
    let all = own.iter().copied().chain([1.0]).chain(of_channels);
    for (column, scale) in products.as_mut_slice().chunks_exact_mut(count).zip(all) {
        column.iter_mut().zip(&own).for_each(|(value, own)| *value *= own * scale);
    }
    Ok(products)
}

/// The covariates that are neither constant nor a combination of those before them. As in R's `lm`,
/// the others are left out, which changes no residual.
pub(crate) fn independent(products: &Matrix, observations: f64, context: &Context) -> Result<Vec<usize>> {
    let count = products.nrows();
    let sums = products.column(count);
    let mut centred = block(products, 0..count, 0..count) - sums * sums.transpose() / observations;
    let mut kept = Vec::new();
    for index in 0..count {
        let (done, rest) = centred.as_mut_slice().split_at_mut((index + 1) * count);
        let pivot = &done[index * count..];
        if pivot[index] > LEAST_VARIANCE * observations {
            for (later, column) in (index + 1..).zip(rest.chunks_exact_mut(count)) {
                add_scaled(&mut column[later..], -pivot[later] / pivot[index], &pivot[later..]);
            }
            kept.push(index);
        }
        context.check()?;
    }
    Ok(kept)
}

/// The lower triangle of the cross-products, with the kept covariates put first.
pub(crate) fn bordered(gram: &Matrix, products: &Matrix, kept: &[usize]) -> Matrix {
    let (border, size) = (kept.len(), kept.len() + gram.nrows());
    Matrix::from_fn(size, size, |row, column| match (row.checked_sub(border), column.checked_sub(border)) {
        (Some(row), Some(column)) => gram[(row, column)],
        (Some(row), None) => products[(kept[column], products.nrows() + row)],
        (None, None) => products[(kept[column], kept[row])],
        (None, Some(_)) => 0.0,
    })
}

/// A column for each frame: the kept covariates, a constant, lags 1 to `order`, then lag 0.
pub(crate) fn design(series: &Series, kept: &[usize], frames: &[usize], order: usize) -> Matrix {
    let lagged = lagged_frames(series, frames, order, true);
    let Some(covariates) = series.covariates() else { return lagged };
    let mut design = lagged.insert_rows(0, kept.len(), 0.0);
    for (mut column, &frame) in design.column_iter_mut().zip(frames) {
        for (out, &index) in column.iter_mut().zip(kept) {
            *out = covariates.frame(frame)[index] / covariates.spread[index];
        }
    }
    design
}

/// A column for each frame: lags 1 to `order`, then lag 0, in units of the spread. With `centred` a
/// constant comes first, and any mean that the series keeps is left out.
pub(crate) fn lagged_frames(series: &Series, frames: &[usize], order: usize, centred: bool) -> Matrix {
    let level = if centred { vec![0.0; series.channels()] } else { series.level() };
    let scale: Vec<f64> = series.spread.iter().map(|spread| 1.0 / spread).collect();
    let size = usize::from(centred) + series.channels() * (order + 1);
    let mut values = Vec::with_capacity(size * frames.len());
    for &frame in frames {
        values.extend(centred.then_some(1.0));
        for lag in (1..=order).chain([0]) {
            values.extend(
                series
                    .frame(frame - lag)
                    .iter()
                    .zip(&level)
                    .zip(&scale)
                    .map(|((value, level), scale)| (value + level) * scale),
            );
        }
    }
    Matrix::from_vec(size, frames.len(), values)
}
