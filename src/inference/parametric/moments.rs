//! The covariance of a score, which is a sum over frames of residuals times regressors.

use pulp::{Arch, Simd, WithSimd};

use crate::numerics::matrix::Matrix;

/// Sums over frames. Each is the lower triangle of a matrix of cross-products, row by row.
pub(super) struct Moments {
    residuals: usize,
    regressors: usize,
    /// Of the products, of the residuals, and of the regressors.
    sums: Vec<f64>,
}

pub(super) fn triangle(size: usize) -> usize {
    size * (size + 1) / 2
}

impl Moments {
    pub(super) fn new(residuals: usize, regressors: usize) -> Self {
        let count = triangle(residuals * regressors) + triangle(residuals) + triangle(regressors);
        Self { residuals, regressors, sums: vec![0.0; count] }
    }

    /// Takes in a block of frames. Both tables have a row for each frame, and lie column by column.
    pub(super) fn add(&mut self, residuals: &[f64], regressors: &[f64], scratch: &mut Vec<f64>) {
        Arch::new().dispatch(Block { moments: self, residuals, regressors, scratch });
    }

    pub(super) fn merge(&mut self, other: &Self) {
        self.sums.iter_mut().zip(&other.sums).for_each(|(sum, other)| *sum += other);
    }

    /// The covariance of the score `[residual, regressor]`, read by columns, whatever the variances do.
    pub(super) fn of_products(&self) -> Matrix {
        let size = self.residuals * self.regressors;
        Matrix::from_fn(size, size, |row, column| self.sums[entry(row, column)])
    }

    /// The same if the size of the residuals does not depend on the regressors. `frames` is their number.
    pub(super) fn if_independent(&self, frames: f64) -> Matrix {
        let (count, size) = (self.residuals, self.residuals * self.regressors);
        let (of_residuals, of_regressors) = self.sums[triangle(size)..].split_at(triangle(count));
        Matrix::from_fn(size, size, |row, column| {
            of_residuals[entry(row % count, column % count)]
                * of_regressors[entry(row / count, column / count)]
                / frames
        })
    }
}

/// Where an entry of a symmetric matrix stands in its lower triangle.
pub(super) fn entry(row: usize, column: usize) -> usize {
    triangle(row.max(column)) + row.min(column)
}

struct Block<'a> {
    moments: &'a mut Moments,
    residuals: &'a [f64],
    regressors: &'a [f64],
    scratch: &'a mut Vec<f64>,
}

impl WithSimd for Block<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { moments, residuals, regressors, scratch } = self;
        let (rows, size) = (residuals.len() / moments.residuals, moments.residuals * moments.regressors);
        scratch.resize(rows * size, 0.0);
        let mut products = scratch.chunks_exact_mut(rows);
        for regressor in regressors.chunks_exact(rows) {
            for (residual, out) in residuals.chunks_exact(rows).zip(&mut products) {
                for ((out, a), b) in out.iter_mut().zip(residual).zip(regressor) {
                    *out = a * b;
                }
            }
        }
        let (of_products, rest) = moments.sums.split_at_mut(triangle(size));
        let (of_residuals, of_regressors) = rest.split_at_mut(triangle(moments.residuals));
        for (lower, columns) in
            [(of_products, &scratch[..]), (of_residuals, residuals), (of_regressors, regressors)]
        {
            for (index, column) in columns.chunks_exact(rows).enumerate() {
                let sums = &mut lower[triangle(index)..triangle(index + 1)];
                for (sums, others) in sums.chunks_mut(5).zip(columns.chunks(5 * rows)) {
                    match sums.len() {
                        1 => add_dots::<S, 1>(simd, sums, column, others),
                        2 => add_dots::<S, 2>(simd, sums, column, others),
                        3 => add_dots::<S, 3>(simd, sums, column, others),
                        4 => add_dots::<S, 4>(simd, sums, column, others),
                        _ => add_dots::<S, 5>(simd, sums, column, others),
                    }
                }
            }
        }
    }
}

/// Adds the products of a column with the first of `others`. The general kernel is slow on so few sums.
#[inline(always)]
fn add_dots<S: Simd, const COUNT: usize>(simd: S, sums: &mut [f64], column: &[f64], others: &[f64]) {
    let (head, tail) = S::as_simd_f64s(column);
    let mut parts = [(head, tail); COUNT];
    for (index, part) in parts.iter_mut().enumerate() {
        *part = S::as_simd_f64s(&others[index * column.len()..][..column.len()]);
    }
    let mut partial = [simd.splat_f64s(0.0); COUNT];
    for (place, value) in head.iter().enumerate() {
        for index in 0..COUNT {
            partial[index] = simd.mul_add_e_f64s(*value, parts[index].0[place], partial[index]);
        }
    }
    for index in 0..COUNT {
        let rest: f64 = tail.iter().zip(parts[index].1).map(|(a, b)| a * b).sum();
        sums[index] += simd.reduce_sum_f64s(partial[index]) + rest;
    }
}

/// Fills `out`, column by column, from the first columns of a table whose `rows` rows lie `stride` apart.
pub(super) fn transpose_into(table: &[f64], stride: usize, rows: usize, out: &mut [f64]) {
    for (column, out) in out.chunks_exact_mut(rows).enumerate() {
        out.iter_mut().zip(table[column..].iter().step_by(stride)).for_each(|(out, value)| *out = *value);
    }
}
