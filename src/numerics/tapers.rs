//! Tapers of unit energy, as the columns of a matrix.

use std::f64::consts::TAU;

use super::matrix::Matrix;
use super::tridiagonal::Tridiagonal;
use crate::context::Context;
use crate::error::Result;

/// The first discrete prolate spheroidal sequences. They are the leading eigenvectors of a tridiagonal
/// matrix (Slepian 1978).
pub(crate) fn slepian(length: usize, bandwidth: f64, count: usize, context: &Context) -> Result<Matrix> {
    let (size, cosine) = (length as f64, (TAU * bandwidth / length as f64).cos());
    let times = (0..length).map(|time| time as f64);
    let matrix = Tridiagonal {
        diagonal: times.clone().map(|time| (0.5 * (size - 1.0) - time).powi(2) * cosine).collect(),
        beside: times.map(|time| 0.5 * time * (size - time)).collect(),
    };
    matrix.eigenvectors(&matrix.eigenvalues(count, context)?, context)
}

/// The periodic Hann window.
pub(crate) fn hann(length: usize) -> Matrix {
    raised_cosine(length, length, 0.5)
}

/// The symmetric Hamming window.
pub(crate) fn hamming(length: usize) -> Matrix {
    raised_cosine(length, length - 1, 0.54)
}

fn raised_cosine(length: usize, period: usize, level: f64) -> Matrix {
    Matrix::from_fn(length, 1, |time, _| level - (1.0 - level) * (TAU * time as f64 / period as f64).cos())
        .normalize()
}
