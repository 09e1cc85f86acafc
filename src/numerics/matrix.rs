//! Dense real matrices: products through the kernel, and selections.

use super::kernel::{Columns, Product, View};
use super::vector::{add_scaled, vectorised};
use crate::context::Context;
use crate::error::Result;

pub(crate) type Matrix = nalgebra::DMatrix<f64>;

/// `out += factor * a * b`
pub(crate) fn add_product(out: &mut Matrix, factor: f64, a: &Matrix, b: &Matrix) {
    let (rows, depth, columns) = (a.nrows(), a.ncols(), b.ncols());
    assert!(b.nrows() == depth && out.shape() == (rows, columns));
    let left = Columns::new(a.as_slice(), rows);
    let right = View::by_columns(b.as_slice(), depth);
    Product { rows, columns, depth, factor, left, right }.add_to(out.as_mut_slice(), rows);
}

/// `out += factor * a * b'`
pub(crate) fn add_outer(out: &mut Matrix, factor: f64, a: &Matrix, b: &Matrix) {
    let (rows, depth, columns) = (a.nrows(), a.ncols(), b.nrows());
    assert!(b.ncols() == depth && out.shape() == (rows, columns));
    let left = Columns::new(a.as_slice(), rows);
    let right = View::by_rows(b.as_slice(), columns);
    Product { rows, columns, depth, factor, left, right }.add_to(out.as_mut_slice(), rows);
}

/// `a * b`
pub(crate) fn product(a: &Matrix, b: &Matrix) -> Matrix {
    let mut out = Matrix::zeros(a.nrows(), b.ncols());
    add_product(&mut out, 1.0, a, b);
    out
}

/// `a * b'`
pub(crate) fn outer(a: &Matrix, b: &Matrix) -> Matrix {
    let mut out = Matrix::zeros(a.nrows(), b.nrows());
    add_outer(&mut out, 1.0, a, b);
    out
}

/// `a * middle * a'`
pub(crate) fn sandwich(a: &Matrix, middle: &Matrix) -> Matrix {
    symmetrised(outer(&product(a, middle), a))
}

pub(crate) fn symmetrised(mut matrix: Matrix) -> Matrix {
    for column in 0..matrix.ncols() {
        for row in 0..column {
            let mean = 0.5 * (matrix[(row, column)] + matrix[(column, row)]);
            matrix[(row, column)] = mean;
            matrix[(column, row)] = mean;
        }
    }
    matrix
}

pub(crate) fn select(matrix: &Matrix, rows: &[usize], columns: &[usize]) -> Matrix {
    let mut values = Vec::with_capacity(rows.len() * columns.len());
    for &column in columns {
        let column = &matrix.as_slice()[column * matrix.nrows()..][..matrix.nrows()];
        values.extend(rows.iter().map(|&row| column[row]));
    }
    Matrix::from_vec(rows.len(), columns.len(), values)
}

pub(crate) fn block(
    matrix: &Matrix,
    rows: std::ops::Range<usize>,
    columns: std::ops::Range<usize>,
) -> Matrix {
    let mut values = Vec::with_capacity(rows.len() * columns.len());
    for column in columns.clone() {
        values.extend_from_slice(&matrix.as_slice()[column * matrix.nrows()..][rows.clone()]);
    }
    Matrix::from_vec(rows.len(), columns.len(), values)
}

/// The largest magnitude, or infinity if any entry is not finite.
pub(crate) fn largest(matrix: &Matrix) -> f64 {
    // Magnitudes order as their bits do, and NaN comes above infinity.
    let bits = matrix.as_slice().iter().fold(0, |most, value| value.abs().to_bits().max(most));
    f64::from_bits(bits.min(f64::INFINITY.to_bits()))
}

/// The square matrix that has `top` as its first rows and shifts the rest of a state down.
pub(crate) fn companion(top: &Matrix) -> Matrix {
    let (height, size) = top.shape();
    Matrix::from_fn(size, size, |row, column| match row.checked_sub(height) {
        None => top[(row, column)],
        Some(above) => f64::from(above == column),
    })
}

/// The indices below `size` that are not in `indices`.
pub(crate) fn complement(size: usize, indices: &[usize]) -> Vec<usize> {
    let mut absent = vec![true; size];
    indices.iter().for_each(|&index| absent[index] = false);
    (0..size).filter(|&index| absent[index]).collect()
}

/// Where each of `indices` stands in `among`. Those that are absent are left out.
pub(crate) fn positions(indices: &[usize], among: &[usize]) -> Vec<usize> {
    indices.iter().filter_map(|index| among.iter().position(|other| other == index)).collect()
}

/// The inverse by Gauss-Jordan elimination on whole columns, which vectorises; none if it is singular.
pub(crate) fn invert(matrix: Matrix) -> Option<Matrix> {
    invert_large(matrix, &Context::serial()).ok()?
}

/// The same, and it can be cancelled.
pub(crate) fn invert_large(matrix: Matrix, context: &Context) -> Result<Option<Matrix>> {
    let size = matrix.nrows();
    // Column operations that take the upper half to the identity take the lower half to the inverse.
    let mut stacked = matrix.resize_vertically(2 * size, 0.0);
    (0..size).for_each(|index| stacked[(size + index, index)] = 1.0);
    let mut pivot = vec![0.0; 2 * size];
    for step in 0..size {
        let magnitude = |column: &usize| stacked[(step, *column)].abs().to_bits();
        let best = (step..size).max_by_key(magnitude).unwrap_or(step);
        let reciprocal = 1.0 / stacked[(step, best)];
        if !reciprocal.is_finite() {
            return Ok(None);
        }
        let values = stacked.as_mut_slice();
        pivot.iter_mut().zip(&values[2 * size * best..]).for_each(|(out, value)| *out = value * reciprocal);
        values.copy_within(2 * size * step..2 * size * (step + 1), 2 * size * best);
        vectorised(
            #[inline(always)]
            || values.chunks_exact_mut(2 * size).for_each(|column| add_scaled(column, -column[step], &pivot)),
        );
        values[2 * size * step..][..2 * size].copy_from_slice(&pivot);
        if step % 16 == 15 {
            context.check()?;
        }
    }
    Ok(Some(block(&stacked, size..2 * size, 0..size)))
}
