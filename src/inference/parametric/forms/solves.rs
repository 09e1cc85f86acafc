//! The solves and the eigenvalues of the forms, for several frequencies at once.
//!
//! Pair fits need them for each link and frequency, and they are too small for a library to vectorise.

use pulp::{Simd, WithSimd};

use super::wide::{Complex, Real};
use super::{Forms, Roots};
use crate::numerics::matrix::Matrix;

const MOST_SWEEPS: usize = 40;
/// Rotations stop when the squares off the diagonal are less than this share of the squared trace.
const DIAGONAL_ENOUGH: f64 = 1e-26;

/// The states' responses to each input: a row for each frequency of the real part, then of the imaginary.
pub(super) struct Responses<'a> {
    pub(super) forms: &'a Forms,
    pub(super) delays: &'a Matrix,
}

impl WithSimd for Responses<'_> {
    type Output = Matrix;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Matrix {
        let (Forms { hessenberg, input, .. }, stride) = (self.forms, self.delays.nrows());
        let (size, width) = (input.nrows(), input.nrows() + input.ncols());
        let mut responses = Matrix::zeros(2 * input.ncols() * stride, size);
        let (zero, one) = (Real::all(simd, 0.0), Real::all(simd, 1.0));
        // The system beside its right sides, row by row.
        let mut table = vec![Complex { re: zero, im: zero }; size * width];
        for first in (0..stride).step_by(Real::<S>::LANES) {
            let delays = &self.delays.as_slice()[first..];
            let (re, im) = (Real::read(simd, delays), Real::read(simd, &delays[stride..]));
            for (row, entries) in table.chunks_exact_mut(width).enumerate() {
                for column in row.saturating_sub(1)..size {
                    let entry = -hessenberg[(row, column)];
                    entries[column] = Complex { re: re.times(entry), im: im.times(entry) };
                }
                entries[row].re = entries[row].re + one;
                for side in 0..input.ncols() {
                    entries[size + side] = Complex { re: Real::all(simd, input[(row, side)]), im: zero };
                }
            }
            solve(&mut table, size, width);
            let columns = responses.as_mut_slice().chunks_exact_mut(2 * input.ncols() * stride);
            for (out, entries) in columns.zip(table.chunks_exact(width)) {
                for (out, value) in out.chunks_exact_mut(2 * stride).zip(&entries[size..]) {
                    value.re.write(&mut out[first..]);
                    value.im.write(&mut out[stride + first..]);
                }
            }
        }
        responses
    }
}

/// Gaussian elimination on a Hessenberg system, in which each lane chooses its own pivots.
#[inline(always)]
fn solve<S: Simd>(table: &mut [Complex<S>], size: usize, width: usize) {
    for step in 0..size - 1 {
        let (upper, lower) = table[step * width..][..2 * width].split_at_mut(width);
        let (above, below) = (upper[step].power(), lower[step].power());
        let pivot = upper[step].unless_below(above, below, lower[step]).reciprocal();
        let ratio = lower[step].unless_below(above, below, upper[step]) * pivot;
        upper[step] = pivot;
        for (upper, lower) in upper[step + 1..].iter_mut().zip(&mut lower[step + 1..]) {
            let (kept, other) =
                (upper.unless_below(above, below, *lower), lower.unless_below(above, below, *upper));
            (*upper, *lower) = (kept, other - ratio * kept);
        }
    }
    table[(size - 1) * (width + 1)] = table[(size - 1) * (width + 1)].reciprocal();
    for row in (0..size).rev() {
        for side in size..width {
            let mut rest = table[row * width + side];
            for later in row + 1..size {
                rest = rest - table[row * width + later] * table[later * width + side];
            }
            table[row * width + side] = rest * table[row * (width + 1)];
        }
    }
}

/// The eigenvalues of the forms, from the smaller of their roots' two tables of cross-products.
pub(super) struct Eigenvalues<'a>(pub(super) &'a Roots);

impl WithSimd for Eigenvalues<'_> {
    type Output = Matrix;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Matrix {
        let Roots { rows, stride, .. } = self.0;
        let mut sides = [(rows.nrows() / stride, *stride), (rows.ncols(), rows.nrows())];
        sides.sort_unstable();
        let [(size, step), (depth, step_down)] = sides;
        let mut weights = Matrix::zeros(*stride, size);
        let mut table = vec![Real::all(simd, 0.0); size * size];
        for first in (0..*stride).step_by(Real::<S>::LANES) {
            for row in 0..size {
                for column in 0..=row {
                    let mut sum = Real::all(simd, 0.0);
                    for index in 0..depth {
                        let values = &rows.as_slice()[first + index * step_down..];
                        sum = sum
                            + Real::read(simd, &values[row * step..])
                                * Real::read(simd, &values[column * step..]);
                    }
                    (table[row * size + column], table[column * size + row]) = (sum, sum);
                }
            }
            diagonalise(simd, &mut table, size);
            for index in 0..size {
                table[index * (size + 1)].write(&mut weights.as_mut_slice()[first + index * stride..]);
            }
        }
        weights
    }
}

/// Jacobi's rotations, which have no branches.
#[inline(always)]
fn diagonalise<S: Simd>(simd: S, table: &mut [Real<S>], size: usize) {
    let (zero, one, tiny) = (Real::all(simd, 0.0), Real::all(simd, 1.0), Real::all(simd, f64::MIN_POSITIVE));
    for _ in 0..MOST_SWEEPS {
        let (mut trace, mut rest) = (zero, zero);
        for row in 0..size {
            trace = trace + table[row * (size + 1)];
            for value in &table[row * size..][..row] {
                rest = rest + *value * *value;
            }
        }
        if (rest - (trace * trace).times(DIAGONAL_ENOUGH)).largest() <= 0.0 {
            return;
        }
        for first in 0..size {
            for second in first + 1..size {
                let (left, right) = (table[first * (size + 1)], table[second * (size + 1)]);
                let (between, gap) = (table[first * size + second], (right - left).times(0.5));
                let radius = (gap * gap + between * between + tiny).sqrt();
                let tangent = between / gap.if_below(zero, gap - radius, gap + radius);
                let cosine = one / (one + tangent * tangent).sqrt();
                for other in 0..size {
                    let (a, b) = (table[first * size + other], table[second * size + other]);
                    let (a, b) = (cosine * (a - tangent * b), cosine * (b + tangent * a));
                    (table[first * size + other], table[second * size + other]) = (a, b);
                    if other != first && other != second {
                        (table[other * size + first], table[other * size + second]) = (a, b);
                    }
                }
                (table[first * size + second], table[second * size + first]) = (zero, zero);
                table[first * (size + 1)] = left - tangent * between;
                table[second * (size + 1)] = right + tangent * between;
            }
        }
    }
}
