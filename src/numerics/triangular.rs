//! Lower triangular factors: Cholesky, solves and condition.
//!
//! Beside faer 0.23 at sizes 4 to 1400, this Cholesky is 1.1 to 2.6 times as fast. The solves are about level from 200 up,
//! and from 12 to 76 take up to twice as long, which is a microsecond at most. So the crate would gain nothing.

use super::kernel::{Columns, Product, View};
use super::matrix::{Matrix, outer};
use super::vector::{add_scaled, dot, vectorised};

/// `L` with `L L' = matrix`, read from the lower triangle; none unless it is positive definite.
pub(crate) fn cholesky(mut matrix: Matrix) -> Option<Matrix> {
    let size = matrix.nrows();
    factorise(matrix.as_mut_slice(), size, 0, size)?;
    for column in 1..size {
        matrix.as_mut_slice()[column * size..][..column].fill(0.0);
    }
    Some(matrix)
}

fn factorise(values: &mut [f64], size: usize, start: usize, end: usize) -> Option<()> {
    const PANEL: usize = 64;
    if end - start <= 4 {
        return vectorised(
            #[inline(always)]
            || {
                for column in start..end {
                    let (done, rest) = values.split_at_mut(column * size);
                    let current = &mut rest[column..size];
                    for earlier in start..column {
                        let earlier = &done[earlier * size + column..];
                        add_scaled(current, -earlier[0], earlier);
                    }
                    let root = Some(current[0]).filter(|pivot| *pivot > 0.0 && pivot.is_finite())?.sqrt();
                    current.iter_mut().for_each(|value| *value *= 1.0 / root);
                }
                Some(())
            },
        );
    }
    let middle = start + ((end - start) / 2).next_multiple_of(4);
    factorise(values, size, start, middle)?;
    let (done, rest) = values.split_at_mut(middle * size);
    for first in (middle..end).step_by(PANEL) {
        let below = &done[start * size + first..];
        let (rows, columns, depth) = (size - first, PANEL.min(end - first), middle - start);
        Product {
            rows,
            columns,
            depth,
            factor: -1.0,
            left: Columns::new(below, size),
            right: View::by_rows(below, size),
        }
        .add_to(&mut rest[(first - middle) * size + first..], size);
    }
    factorise(values, size, middle, end)
}

/// `matrix * inverse(L)`, where `L` is the leading block of `factor` that fits.
pub(crate) fn divide(mut matrix: Matrix, factor: &Matrix) -> Matrix {
    let (rows, columns) = matrix.shape();
    substitute(matrix.as_mut_slice(), rows, factor, (0, columns), false);
    matrix
}

/// `matrix * inverse(L')`, where `L` is the leading block of `factor` that fits.
pub(crate) fn divide_transposed(mut matrix: Matrix, factor: &Matrix) -> Matrix {
    let (rows, columns) = matrix.shape();
    substitute(matrix.as_mut_slice(), rows, factor, (0, columns), true);
    matrix
}

fn substitute(
    values: &mut [f64],
    rows: usize,
    factor: &Matrix,
    (start, end): (usize, usize),
    transposed: bool,
) {
    // For so few rows or columns, a product costs more to set up than to do.
    if end - start <= 1 || (end - start) * rows <= 64 {
        let (stride, factor) = (factor.nrows(), factor.as_slice());
        return vectorised(
            #[inline(always)]
            || {
                for step in 0..end - start {
                    let column = if transposed { start + step } else { end - 1 - step };
                    let (before, rest) = values.split_at_mut(column * rows);
                    let (current, after) = rest.split_at_mut(rows);
                    for other in if transposed { start..column } else { column + 1..end } {
                        let solved = if transposed {
                            &before[other * rows..]
                        } else {
                            &after[(other - column - 1) * rows..]
                        };
                        add_scaled(current, -factor[other.min(column) * stride + other.max(column)], solved);
                    }
                    let pivot = factor[column * stride + column];
                    current.iter_mut().for_each(|value| *value /= pivot);
                }
            },
        );
    }
    let (middle, stride) = ((start + end) / 2, factor.nrows());
    let (first, second) =
        if transposed { ((start, middle), (middle, end)) } else { ((middle, end), (start, middle)) };
    substitute(values, rows, factor, first, transposed);
    let (low, high) = values[start * rows..].split_at_mut((middle - start) * rows);
    let corner = &factor.as_slice()[start * stride + middle..];
    let (solved, pending, right) = if transposed {
        (low, high, View::by_rows(corner, stride))
    } else {
        (high, low, View::by_columns(corner, stride))
    };
    let (columns, depth) = (second.1 - second.0, first.1 - first.0);
    Product { rows, columns, depth, factor: -1.0, left: Columns::new(solved, rows), right }
        .add_to(pending, rows);
    substitute(values, rows, factor, second, transposed);
}

/// `matrix * inverse(L L')`
pub(crate) fn divide_both(matrix: Matrix, factor: &Matrix) -> Matrix {
    divide(divide_transposed(matrix, factor), factor)
}

/// `inverse(L)`
pub(crate) fn inverse(factor: &Matrix) -> Matrix {
    divide(Matrix::identity(factor.nrows(), factor.nrows()), factor)
}

/// `inverse(L L')`
pub(crate) fn precision(factor: &Matrix) -> Matrix {
    let root = inverse(factor).transpose();
    outer(&root, &root)
}

/// `log det(L L')`, as a sum so that it cannot underflow.
pub(crate) fn log_determinant(factor: &Matrix) -> f64 {
    (0..factor.nrows()).map(|index| 2.0 * factor[(index, index)].abs().ln()).sum()
}

/// An estimate of the ratio of the extreme singular values, by power and inverse iteration.
pub(crate) fn condition(factor: &Matrix) -> f64 {
    let size = factor.nrows();
    if size == 0 {
        return 1.0;
    }
    let column = |index: usize| &factor.as_slice()[index * size..][index..size];
    let start: Vec<f64> = (0..size).map(|index| (index * 7919 % 257) as f64 / 257.0 - 0.4).collect();
    let (mut large, mut small) = (start.clone(), start);
    let normalise = |vector: &mut [f64]| {
        let norm = dot(vector, vector).sqrt();
        vector.iter_mut().for_each(|value| *value /= norm);
        norm
    };
    let mut squared = 1.0;
    for _ in 0..3 {
        vectorised(
            #[inline(always)]
            || {
                let mut image = vec![0.0; size];
                for index in 0..size {
                    let column = column(index);
                    add_scaled(&mut image[index..], dot(column, &large[index..]), column);
                    let solved = small[index] / column[0];
                    small[index] = solved;
                    add_scaled(&mut small[index + 1..], -solved, &column[1..]);
                }
                large = image;
                for index in (0..size).rev() {
                    let column = column(index);
                    small[index] = (small[index] - dot(&column[1..], &small[index + 1..])) / column[0];
                }
            },
        );
        squared = normalise(&mut large) * normalise(&mut small);
    }
    if squared.is_finite() { squared.sqrt().max(1.0) } else { f64::INFINITY }
}
