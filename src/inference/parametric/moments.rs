//! The covariance of a score, which is a sum over frames of residuals times regressors.

use crate::numerics::matrix::Matrix;
use crate::numerics::vector::{dot, vectorised};

/// Sums over frames. Each is the lower triangle of a matrix of cross-products, row by row.
pub(super) struct Moments {
    residuals: usize,
    regressors: usize,
    /// Of the products, of the residuals, and of the regressors.
    sums: Vec<f64>,
}

fn triangle(size: usize) -> usize {
    size * (size + 1) / 2
}

impl Moments {
    pub(super) fn new(residuals: usize, regressors: usize) -> Self {
        let count = triangle(residuals * regressors) + triangle(residuals) + triangle(regressors);
        Self { residuals, regressors, sums: vec![0.0; count] }
    }

    /// Takes in a block of frames. Both tables have a row for each frame, and lie column by column.
    pub(super) fn add(&mut self, residuals: &[f64], regressors: &[f64], scratch: &mut Vec<f64>) {
        let (rows, size) = (residuals.len() / self.residuals, self.residuals * self.regressors);
        scratch.resize(rows * size, 0.0);
        let (of_products, rest) = self.sums.split_at_mut(triangle(size));
        let (of_residuals, of_regressors) = rest.split_at_mut(triangle(self.residuals));
        vectorised(
            #[inline(always)]
            || {
                let mut products = scratch.chunks_exact_mut(rows);
                for regressor in regressors.chunks_exact(rows) {
                    for (residual, out) in residuals.chunks_exact(rows).zip(&mut products) {
                        out.iter_mut().zip(residual).zip(regressor).for_each(|((out, a), b)| *out = a * b);
                    }
                }
                add_cross_products(of_products, scratch, rows);
                add_cross_products(of_residuals, residuals, rows);
                add_cross_products(of_regressors, regressors, rows);
            },
        );
    }

    pub(super) fn merge(&mut self, other: &Self) {
        self.sums.iter_mut().zip(&other.sums).for_each(|(sum, other)| *sum += other);
    }

    /// The covariance of the score `[residual, regressor]`, read by columns, whatever the variances do.
    pub(super) fn of_products(&self) -> Matrix {
        let size = self.residuals * self.regressors;
        Matrix::from_fn(size, size, |row, column| entry(&self.sums, row, column))
    }

    /// The same if the size of the residuals does not depend on the regressors. `frames` is their number.
    pub(super) fn if_independent(&self, frames: f64) -> Matrix {
        let (count, size) = (self.residuals, self.residuals * self.regressors);
        let (of_residuals, of_regressors) = self.sums[triangle(size)..].split_at(triangle(count));
        Matrix::from_fn(size, size, |row, column| {
            entry(of_residuals, row % count, column % count)
                * entry(of_regressors, row / count, column / count)
                / frames
        })
    }
}

fn entry(lower: &[f64], row: usize, column: usize) -> f64 {
    lower[triangle(row.max(column)) + row.min(column)]
}

#[inline(always)]
fn add_cross_products(lower: &mut [f64], columns: &[f64], rows: usize) {
    for (index, column) in columns.chunks_exact(rows).enumerate() {
        for (sum, other) in
            lower[triangle(index)..triangle(index + 1)].iter_mut().zip(columns.chunks_exact(rows))
        {
            *sum += dot(column, other);
        }
    }
}

/// Fills `out`, column by column, from the first columns of a table whose `rows` rows lie `stride` apart.
pub(super) fn transpose_into(table: &[f64], stride: usize, rows: usize, out: &mut [f64]) {
    for (column, out) in out.chunks_exact_mut(rows).enumerate() {
        out.iter_mut().zip(table[column..].iter().step_by(stride)).for_each(|(out, value)| *out = *value);
    }
}
