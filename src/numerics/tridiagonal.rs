//! The leading eigenvalues and eigenvectors of symmetric matrices, through tridiagonal form.
//!
//! nalgebra finds every eigenvector, from a dense matrix only, and cannot be cancelled. A subspace fit
//! needs a tenth of them, and a long taper has no dense matrix.

use super::matrix::Matrix;
use super::vector::{add_scaled, dot, vectorised};
use crate::context::Context;
use crate::error::Result;

pub(crate) struct Tridiagonal {
    pub(crate) diagonal: Vec<f64>,
    /// Entry `k` joins rows `k - 1` and `k`, so the first is 0.
    pub(crate) beside: Vec<f64>,
}

impl Tridiagonal {
    /// No eigenvalue is larger in magnitude.
    fn bound(&self) -> f64 {
        let largest = |values: &[f64]| values.iter().fold(1e-100, |most, value| value.abs().max(most));
        largest(&self.diagonal) + 2.0 * largest(&self.beside)
    }

    /// The `count` largest, descending, by bisection on Sturm counts of all of them at once.
    pub(crate) fn eigenvalues(&self, count: usize, context: &Context) -> Result<Vec<f64>> {
        let (mut centres, mut reach) = (vec![0.0; count], self.bound());
        let floor = 1e-40 * reach;
        let (mut pivots, mut above) = (vec![0.0; count], vec![0.0; count]);
        for _ in 0..=f64::MANTISSA_DIGITS {
            pivots.fill(1.0);
            above.fill(0.0);
            vectorised(
                #[inline(always)]
                || {
                    for (diagonal, beside) in self.diagonal.iter().zip(&self.beside) {
                        for ((pivot, above), centre) in pivots.iter_mut().zip(&mut above).zip(&centres) {
                            let next = diagonal - centre - beside * beside / *pivot;
                            *pivot = if next.abs() < floor { floor } else { next };
                            *above += f64::from(*pivot > 0.0);
                        }
                    }
                },
            );
            reach *= 0.5;
            for (rank, (centre, above)) in centres.iter_mut().zip(&above).enumerate() {
                *centre += if *above > rank as f64 { reach } else { -reach };
            }
            context.check()?;
        }
        Ok(centres)
    }

    /// Orthonormal eigenvectors for these eigenvalues, as columns, by inverse iteration.
    pub(crate) fn eigenvectors(&self, eigenvalues: &[f64], context: &Context) -> Result<Matrix> {
        let size = self.diagonal.len();
        let mut vectors = Matrix::from_fn(size, eigenvalues.len(), |row, column| {
            (((row + 1) as f64 * (column as f64 + 1.618)).powi(2) * 0.754_877_666).fract() - 0.5
        });
        for (index, &eigenvalue) in eigenvalues.iter().enumerate() {
            let (earlier, rest) = vectors.as_mut_slice().split_at_mut(index * size);
            let vector = &mut rest[..size];
            for _ in 0..3 {
                self.solve_shifted(eigenvalue, vector);
                // Within a cluster most of the vector cancels, and one pass would leave rounding.
                for other in earlier.chunks_exact(size).chain(earlier.chunks_exact(size)) {
                    add_scaled(vector, -dot(other, vector), other);
                }
                let norm = dot(vector, vector).sqrt();
                vector.iter_mut().for_each(|value| *value /= norm);
            }
            context.check()?;
        }
        Ok(vectors)
    }

    /// Overwrites `side` with a multiple of `inverse(T - shift I) * side`, by elimination with pivoting.
    fn solve_shifted(&self, shift: f64, side: &mut [f64]) {
        let (size, bound) = (side.len(), self.bound());
        let beside = |row: usize| self.beside.get(row).map_or(0.0, |value| value / bound);
        let row_at = |row: usize| [beside(row), (self.diagonal[row] - shift) / bound, beside(row + 1)];
        let nonzero = |pivot: f64| pivot.abs().max(f64::EPSILON).copysign(pivot);
        // Each row starts at the column that is being eliminated.
        let mut upper = Vec::with_capacity(size);
        let mut current = [row_at(0)[1], beside(1), 0.0];
        for row in 1..size {
            let mut next = row_at(row);
            if next[0].abs() > current[0].abs() {
                std::mem::swap(&mut current, &mut next);
                side.swap(row - 1, row);
            }
            let ratio = next[0] / nonzero(current[0]);
            side[row] -= ratio * side[row - 1];
            upper.push(current);
            current = [next[1] - ratio * current[1], next[2] - ratio * current[2], 0.0];
        }
        upper.push(current);
        let mut later = (0.0, 0.0);
        for (value, row) in side.iter_mut().zip(upper).rev() {
            *value = (*value - row[1] * later.0 - row[2] * later.1) / nonzero(row[0]);
            later = (*value, later.0);
        }
    }
}

/// A symmetric matrix as `Q T Q'`.
pub(crate) struct Reduction {
    pub(crate) tridiagonal: Tridiagonal,
    /// `Q` is the product of the reflections `I - v v'`, whose `v` stand below the diagonal.
    reflectors: Matrix,
}

impl Reduction {
    /// Reads the lower triangle.
    pub(crate) fn new(mut matrix: Matrix, context: &Context) -> Result<Self> {
        let size = matrix.nrows();
        let (mut diagonal, mut beside) = (Vec::new(), vec![0.0]);
        for step in 0..size {
            let (column, later) = matrix.as_mut_slice()[step * size..].split_at_mut(size);
            diagonal.push(column[step]);
            if step + 1 < size {
                beside.push(vectorised(
                    #[inline(always)]
                    || reflect(&mut column[step + 1..], later, size),
                ));
            }
            context.check()?;
        }
        Ok(Self { tridiagonal: Tridiagonal { diagonal, beside }, reflectors: matrix })
    }

    /// Orthonormal eigenvectors of the matrix for these eigenvalues, as columns.
    pub(crate) fn eigenvectors(&self, eigenvalues: &[f64], context: &Context) -> Result<Matrix> {
        let size = self.reflectors.nrows();
        let mut vectors = self.tridiagonal.eigenvectors(eigenvalues, context)?;
        for (step, column) in self.reflectors.as_slice().chunks_exact(size).enumerate().rev() {
            for vector in vectors.as_mut_slice().chunks_exact_mut(size) {
                let (reflector, vector) = (&column[step + 1..], &mut vector[step + 1..]);
                add_scaled(vector, -dot(reflector, vector), reflector);
            }
            context.check()?;
        }
        Ok(vectors)
    }
}

/// Turns `column` into the reflector that leaves only its first entry, which is returned, and reflects
/// the trailing block, which lies at the bottom of the columns `later`, from both sides.
#[inline(always)]
fn reflect(column: &mut [f64], later: &mut [f64], size: usize) -> f64 {
    let (norm, first) = (dot(column, column).sqrt().copysign(column[0]), size - column.len());
    if norm.abs() < 1e-140 {
        column.fill(0.0);
        return 0.0;
    }
    column[0] += norm;
    let scale = (norm * column[0]).sqrt().recip();
    column.iter_mut().for_each(|value| *value *= scale);
    let mut image = vec![0.0; column.len()];
    for (index, entries) in later.chunks_exact(size).enumerate() {
        let entries = &entries[first + index..];
        image[index] += dot(entries, &column[index..]);
        add_scaled(&mut image[index + 1..], column[index], &entries[1..]);
    }
    let overlap = dot(&image, column);
    add_scaled(&mut image, -0.5 * overlap, column);
    for (index, entries) in later.chunks_exact_mut(size).enumerate() {
        let (of_column, of_image) = (image[index], column[index]);
        for ((entry, column), image) in
            entries[first + index..].iter_mut().zip(&column[index..]).zip(&image[index..])
        {
            *entry -= of_column * column + of_image * image;
        }
    }
    -norm
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::matrix::{largest, outer};

    #[test]
    fn eigenpairs_are_right_even_when_they_repeat() {
        let tall =
            Matrix::from_fn(24, 9, |row, column| ((row * row + 7 * column * row + column) as f64).sin());
        let context = Context::new();
        for matrix in
            [outer(&tall, &tall), Matrix::identity(5, 5), Matrix::zeros(3, 3), Matrix::identity(1, 1)]
        {
            let size = matrix.nrows();
            let reduction = Reduction::new(matrix.clone(), &context).unwrap();
            let values = reduction.tridiagonal.eigenvalues(size, &context).unwrap();
            let vectors = reduction.eigenvectors(&values, &context).unwrap();
            assert!(values.is_sorted_by(|a, b| a >= b));
            assert!(largest(&(vectors.transpose() * &vectors - Matrix::identity(size, size))) < 1e-12);
            let rebuilt = &vectors * Matrix::from_diagonal(&values.into()) * vectors.transpose();
            assert!(largest(&(rebuilt - matrix)) < 1e-11);
        }
    }
}
