//! The minimum-phase factor of a cross-spectrum on a grid, by Newton's method (Wilson 1972).
//!
//! With `S = R R*` at each frequency, the iteration drives `B = inverse(factor) R` to a unitary matrix.
//! Working on `B` spares inverting the factor, and measures every error relative to the spectrum.

use num_complex::Complex64;

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::{positive_root, whittle};
use crate::numerics::fourier::Transform;
use crate::numerics::lanes::Field;
use crate::numerics::matrix::{Matrix, product};
use crate::numerics::triangular::inverse;

const MOST_STEPS: usize = 100;
/// A step squares the error, so from below this it reaches rounding.
const LAST_STEP: f64 = 3e-7;
/// A channel with less than this share of its power to itself is a combination of the others.
const LEAST_SHARE: f64 = 1e-13;

pub(super) enum Outcome {
    Factor(Causal),
    /// The first frequency and row at which the spectrum is not positive definite.
    Singular(usize, usize),
    /// The relative error that remained.
    Unconverged(f64),
}

/// The half of a factor's lags that the grid can hold.
pub(super) struct Causal {
    /// `[lag, row, column]`
    response: Vec<f64>,
    /// The size of the other half, relative to the factor. It is nothing on a fine enough grid.
    pub(super) remainder: f64,
    /// The number of frequencies around the circle.
    pub(super) length: usize,
    /// `B` and `R`.
    whitened: Field,
    root: Field,
}

impl Causal {
    /// The inverse of the factor at each frequency.
    pub(super) fn into_inverse(mut self, context: &Context) -> Result<Field> {
        drop(self.response);
        let mut inverse_root = Field::identity(self.root.size(), self.length / 2 + 1)?;
        inverse_root.divide(&mut self.root, context)?;
        self.whitened.multiply_by_lower(&inverse_root, context)?;
        Ok(self.whitened)
    }

    pub(super) fn into_response(self) -> Vec<f64> {
        self.response
    }

    /// Lag 0 of the factor.
    pub(super) fn first_response(&self) -> Matrix {
        let (size, lags) = (self.root.size(), self.length.div_ceil(2));
        Matrix::from_fn(size, size, |row, column| self.response[(row + size * column) * lags])
    }
}

fn lower_entries(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..size).flat_map(|row| (0..=row).map(move |column| (row, column)))
}

/// `spectrum` holds the lower triangles, on the grid of `transform`.
pub(super) fn factorise(
    mut spectrum: Field,
    transform: &mut Transform,
    context: &Context,
) -> Result<Outcome> {
    let (size, frequencies) = (spectrum.size(), transform.spectrum.len());
    let lags = autocovariances(&spectrum, transform, context)?;
    if let Some((frequency, row)) = spectrum.cholesky(LEAST_SHARE, context)? {
        return Ok(Outcome::Singular(frequency, row));
    }
    let mut whitened = first_whitening(&lags, transform, context)?;
    whitened.multiply_by_lower(&spectrum, context)?;
    let (mut work, mut error) = (Field::zeros(size, frequencies)?, f64::INFINITY);
    for _ in 0..MOST_STEPS {
        work.set_outer(&whitened, &whitened, true, context)?;
        error = take_causal_half(&mut work, transform, context)?;
        whitened.divide(&mut work, context)?;
        if error < LAST_STEP {
            work.set_outer(&spectrum, &whitened, false, context)?;
            return split(work, whitened, spectrum, transform, context).map(Outcome::Factor);
        }
    }
    Ok(Outcome::Unconverged(error))
}

/// As many lags as pay for themselves in steps saved.
fn autocovariances(spectrum: &Field, transform: &mut Transform, context: &Context) -> Result<Vec<Matrix>> {
    let (size, length) = (spectrum.size(), transform.lags.len());
    let mut lags = vec![Matrix::zeros(size, size); 1 + (3 * size).min(32).min(length / 8)];
    for (row, column) in lower_entries(size) {
        spectrum.read(row, column, &mut transform.spectrum);
        transform.inverse();
        for (lag, matrix) in lags.iter_mut().enumerate() {
            matrix[(row, column)] = transform.lags[lag];
            matrix[(column, row)] = transform.lags[(length - lag) % length];
        }
        context.check()?;
    }
    Ok(lags)
}

/// The whitening filter of a Yule-Walker fit, which is minimum phase and already close.
fn first_whitening(lags: &[Matrix], transform: &mut Transform, context: &Context) -> Result<Field> {
    // On a spectrum of wide range, rounding can spoil the longer fit.
    let var = whittle(lags, context).or_else(|error| match error.status() {
        crate::error::Status::Cancelled => Err(error),
        _ => whittle(&lags[..1], context),
    })?;
    let (size, first) = (var.channels(), inverse(&positive_root(var.covariance)?));
    let later = product(&first, &var.coefficients);
    let mut whitening = Field::zeros(size, transform.spectrum.len())?;
    for row in 0..size {
        for column in 0..size {
            transform.lags.fill(0.0);
            transform.lags[0] = first[(row, column)];
            for lag in 0..later.ncols() / size {
                transform.lags[lag + 1] = -later[(row, lag * size + column)];
            }
            transform.forward();
            whitening.write(row, column, &transform.spectrum);
        }
        context.check()?;
    }
    Ok(whitening)
}

/// Replaces the lower triangles `G` by the causal `T` with `T + T* = G + I`, and returns how far `G` was
/// from the identity. The lag that is as far back as ahead is shared too, or the iteration would stall.
fn take_causal_half(field: &mut Field, transform: &mut Transform, context: &Context) -> Result<f64> {
    let mut whole = transform.spectrum.clone();
    let mut energy = 0.0;
    for (row, column) in lower_entries(field.size()) {
        field.read(row, column, &mut whole);
        transform.spectrum.copy_from_slice(&whole);
        transform.inverse();
        let (lags, unit) = (&mut transform.lags, f64::from(row == column));
        lags[0] -= unit;
        energy += crate::numerics::vector::dot(lags, lags);
        transform.keep_causal_half();
        transform.lags[0] += unit;
        transform.forward();
        field.write(row, column, &transform.spectrum);
        if row != column {
            let rest = |(whole, half): (&mut Complex64, &Complex64)| *whole = (*whole - half).conj();
            whole.iter_mut().zip(&transform.spectrum).for_each(rest);
            field.write(column, row, &whole);
        } else {
            context.check()?;
        }
    }
    Ok(energy.sqrt())
}

fn split(
    mut factor: Field,
    whitened: Field,
    mut root: Field,
    transform: &mut Transform,
    context: &Context,
) -> Result<Causal> {
    let (size, kept) = (factor.size(), transform.lags.len().div_ceil(2));
    let mut response = limits::reserve("the spectral factor", &[kept, size, size])?;
    for column in 0..size {
        for row in 0..size {
            factor.read(row, column, &mut transform.spectrum);
            transform.inverse();
            response.extend_from_slice(&transform.lags[..kept]);
            transform.lags[..kept].fill(0.0);
            transform.forward();
            factor.write(row, column, &transform.spectrum);
        }
        context.check()?;
    }
    factor.divide(&mut root, context)?;
    let remainder = (factor.mean_energy() / size as f64).sqrt();
    Ok(Causal { response, remainder, length: transform.lags.len(), whitened, root })
}
