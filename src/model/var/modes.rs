//! A model as a sum of damped oscillations, in which a step in time turns each by its own root.

use num_complex::Complex64;

use super::Var;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::complex::{self, ZERO};
use crate::numerics::eigenvalues::eigenvalues;
use crate::numerics::matrix::{
    Matrix, add_product, block, companion, invert_large, largest, outer, sandwich, select,
};
use crate::numerics::threads;

/// The modes must be exactly those of coefficients that are this close to the model's.
const MOST_ERROR: f64 = 1e-10;
/// Silent modes pad the count to whole vectors.
const PADDING: usize = 8;

/// A state is the real parts of all the modes' amplitudes, and then the imaginary ones.
pub(crate) struct Modes {
    /// Laid out as a state.
    pub(crate) roots: Vec<f64>,
    /// Takes a state to the lags of all channels.
    pub(crate) basis: Matrix,
    /// The covariance of the state with each channel.
    pub(crate) cross: Matrix,
}

impl Modes {
    /// None if they would be inexact, as with repeated roots. The model must be stable.
    pub(crate) fn new(var: &Var, context: &Context) -> Result<Option<Self>> {
        let (channels, size) = var.coefficients.shape();
        limits::ensure_memory("the modes of the model", &[16, size, size + 2 * PADDING])?;
        let mut roots = eigenvalues(companion(&var.coefficients), context)?;
        let work = roots.len() as f64 * var.work_per_frequency();
        let shapes = threads::map(context, roots.iter(), work, |&root, _| Ok(shape(var, root)))?;
        let count = roots.len().next_multiple_of(PADDING);
        let mut basis = Matrix::zeros(size, 2 * count);
        let mut live = Vec::new();
        for (mode, (root, shape)) in roots.iter().zip(shapes).enumerate() {
            for (row, value) in shape.into_iter().enumerate() {
                (basis[(row, mode)], basis[(row, count + mode)]) = (value.re, -value.im);
            }
            live.push(mode);
            live.extend((root.im != 0.0).then_some(count + mode));
        }
        roots.resize(count, ZERO);
        let all: Vec<usize> = (0..size).collect();
        let Some(inverse) = invert_large(select(&basis, &all, &live), context)? else { return Ok(None) };
        let mut amplitudes = Matrix::zeros(2 * count, size);
        live.iter().zip(inverse.row_iter()).for_each(|(&part, row)| amplitudes.set_row(part, &row));

        let present = block(&basis, 0..channels, 0..2 * count);
        let mut misfit = Matrix::from_fn(channels, 2 * count, |channel, part| {
            let mode = part % count;
            let next =
                Complex64::new(present[(channel, mode)], -present[(channel, count + mode)]) * roots[mode];
            if part < count { next.re } else { -next.im }
        });
        add_product(&mut misfit, -1.0, &var.coefficients, &basis);
        let mut error = Matrix::zeros(channels, size);
        add_product(&mut error, 1.0, &misfit, &amplitudes);
        if largest(&error).max(f64::EPSILON * largest(&amplitudes)) > MOST_ERROR {
            return Ok(None);
        }
        let noise = sandwich(&block(&amplitudes, 0..2 * count, 0..channels), &var.covariance);
        let cross = outer(&stationary(noise, &roots), &present);
        let roots = roots.iter().map(|root| root.re).chain(roots.iter().map(|root| root.im)).collect();
        Ok(Some(Self { roots, basis, cross }))
    }
}

/// The lags of all channels in one mode, at unit length: the null vector of the model's polynomial.
fn shape(var: &Var, root: Complex64) -> Vec<Complex64> {
    let (channels, order) = (var.channels(), var.order());
    let mut matrix = vec![ZERO; channels * channels];
    matrix.iter_mut().step_by(channels + 1).for_each(|value| *value = Complex64::ONE);
    for lag in var.coefficients.as_slice().chunks_exact(channels * channels) {
        matrix.iter_mut().zip(lag).for_each(|(value, coefficient)| *value = *value * root - coefficient);
    }
    let mut vector: Vec<Complex64> = (0..channels).map(|index| (1.0 + index as f64).sin().into()).collect();
    // Inverse iteration from both sides gives the least residual.
    for mut matrix in [complex::adjoint(&matrix, channels), matrix] {
        complex::solve(&mut matrix, channels, &mut vector);
    }
    let lag = |lag: usize| root.powu((order - 1 - lag) as u32);
    let mut shape: Vec<Complex64> =
        (0..order).map(lag).flat_map(|power| vector.iter().map(move |value| value * power)).collect();
    let length = shape.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt();
    shape.iter_mut().for_each(|value| *value /= length);
    shape
}

/// The covariance of the state, from that of the noise that drives it: a geometric series for each two modes.
fn stationary(mut parts: Matrix, roots: &[Complex64]) -> Matrix {
    let count = roots.len();
    for (column, other) in roots.iter().enumerate() {
        for (row, root) in roots.iter().enumerate() {
            let places =
                [(row, column), (row, count + column), (count + row, column), (count + row, count + column)];
            let [real, above, below, imaginary] = places.map(|place| parts[place]);
            let plain = Complex64::new(real - imaginary, below + above) / (1.0 - root * other);
            let conjugate = Complex64::new(real + imaginary, below - above) / (1.0 - root * other.conj());
            let (sum, difference) = (0.5 * (plain + conjugate), 0.5 * (plain - conjugate));
            for (place, value) in places.into_iter().zip([sum.re, difference.im, sum.im, -difference.re]) {
                parts[place] = value;
            }
        }
    }
    parts
}
