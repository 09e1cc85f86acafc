//! All pairs of a cross-spectrum from the one factor of all its channels, whose inverse is a long VAR.
//!
//! Take the source's column of that whitening filter, and divide it by the minimum-phase filter of the same power.
//! What is left, `u`, has length 1 at every frequency. Without the source, a target's prediction lacks a filter `f`
//! of the source's past, and the least error that this adds is `f' inverse(K) f`, with `K[j, k]` the sum over `l`
//! of `u[j - l] . u[k - l]`. That is the information of `var::one_hidden` in another basis, where it is well
//! conditioned and tends to the identity.

use std::sync::Arc;

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::filters::{Errors, Filters, WithoutSource};
use crate::measures::{Process, Spectrum};
use crate::model::{SpectralModel, Whitening};
use crate::numerics::complex::delay;
use crate::numerics::displacement::Displaced;
use crate::numerics::fourier::{Interpolant, Plans, Transform};
use crate::numerics::matrix::{Matrix, add_outer, block, complement, outer, product, select};

/// The lags of `u` that are dropped have at most this size, or a tenth of the factor's own error if that is more.
const NEGLIGIBLE: f64 = 1e-11;

/// Whether it is quicker than a factor for each source. Its cost grows with the square of the grid's length.
pub(super) fn pays(channels: usize, length: usize) -> bool {
    channels >= 6 && length <= (100 * channels * channels).min(1 << 14)
}

pub(super) struct LongFilter<'a> {
    model: &'a SpectralModel,
    whitening: Whitening,
    /// What takes white noise to innovations of unit variance.
    mixing: Matrix,
    covariance: Matrix,
}

impl<'a> LongFilter<'a> {
    pub(super) fn new(model: &'a SpectralModel, whitening: Whitening) -> Self {
        let mut mixing = whitening.first_response.clone();
        mixing.row_iter_mut().for_each(|mut row| row /= row.norm());
        Self { model, whitening, covariance: outer(&mixing, &mixing), mixing }
    }

    /// The lags of `u` that matter, a row each, and then zeros.
    fn inner_column(&self, source: usize) -> Result<Matrix> {
        let (channels, length) = (self.mixing.nrows(), self.whitening.length);
        limits::ensure_memory("the reduced model", &[6, channels, length])?;
        let mut transform = Transform::new(length, &self.model.plans)?;
        let mut power = vec![0.0; transform.spectrum.len()];
        for row in 0..channels {
            self.whitening.filter.read(row, source, &mut transform.spectrum);
            power.iter_mut().zip(&transform.spectrum).for_each(|(power, value)| *power += value.norm_sqr());
        }
        // The causal half of the cepstrum is the logarithm of the minimum-phase filter.
        transform.spectrum.iter_mut().zip(power).for_each(|(out, power)| *out = power.ln().into());
        transform.inverse();
        transform.keep_causal_half();
        transform.forward();
        let reciprocals: Vec<_> = transform.spectrum.iter().map(|logarithm| (-logarithm).exp()).collect();

        let held = length.div_ceil(2);
        let mut lags = Matrix::zeros(held, channels);
        for (row, out) in lags.as_mut_slice().chunks_exact_mut(held).enumerate() {
            self.whitening.filter.read(row, source, &mut transform.spectrum);
            transform.spectrum.iter_mut().zip(&reciprocals).for_each(|(value, factor)| *value *= factor);
            transform.inverse();
            out.copy_from_slice(&transform.lags[..held]);
        }
        let (allowed, mut dropped) = (NEGLIGIBLE.max(0.1 * self.whitening.remainder).powi(2), 0.0);
        let last = (0..held).rev().find(|&lag| {
            dropped += lags.row(lag).norm_squared();
            dropped > allowed
        });
        Ok(lags.resize_vertically((last.unwrap_or(0) + 1).next_multiple_of(Displaced::STEP), 0.0))
    }
}

impl Filters for LongFilter<'_> {
    type Errors = LagErrors;

    fn process(&self) -> &dyn Process {
        self.model
    }

    fn innovation_covariance(&self) -> &Matrix {
        &self.covariance
    }

    fn has_past(&self) -> bool {
        true
    }

    fn work_per_source(&self) -> f64 {
        (self.mixing.nrows() * self.whitening.length.pow(2)) as f64
    }

    fn without(
        &self,
        source: usize,
        precision: &Matrix,
        noise: Option<&Matrix>,
        context: &Context,
    ) -> Result<WithoutSource<LagErrors>> {
        let inner = self.inner_column(source)?;
        let (lags, channels) = inner.shape();
        let kept = complement(channels, &[source]);
        let factor = Displaced::new(&inner, context)?;
        let column = outer(&inner, &self.mixing);
        let lacking =
            -block(&column, 1..lags, 0..channels).resize_vertically(lags, 0.0).remove_column(source);
        let unknown = factor.divide_transposed(lacking.transpose());
        let mut covariance = select(&self.covariance, &kept, &kept);
        add_outer(&mut covariance, 1.0, &unknown, &unknown);
        let errors = noise.map(|noise| LagErrors {
            weights: factor.divide(unknown),
            drive: product(&column, &product(precision, noise)),
            plans: self.model.plans.clone(),
        });
        Ok(WithoutSource { covariance, errors })
    }
}

/// A target's response is 1 plus the delay times the causal half of the correlation of its weights with its drive.
pub(super) struct LagErrors {
    /// `inverse(K) f`, a row for each target.
    weights: Matrix,
    /// `u` times the noise, a column for each channel.
    drive: Matrix,
    plans: Arc<Plans>,
}

impl Errors for LagErrors {
    type Column = Interpolant;

    fn column(self, source: usize, unmixing: Option<&Matrix>) -> Result<Interpolant> {
        let (targets, lags) = self.weights.shape();
        let weights = unmixing
            .map_or_else(|| self.weights.transpose(), |rows| product(rows, &self.weights).transpose());
        let drive = self.drive.remove_column(source);
        let mut transform = Transform::new((2 * lags).next_power_of_two(), &self.plans)?;
        let mut responses = limits::reserve("the reduced model", &[targets, lags])?;
        for (weights, drive) in weights.as_slice().chunks_exact(lags).zip(drive.as_slice().chunks_exact(lags))
        {
            transform.forward_of(drive);
            let driven = transform.spectrum.clone();
            transform.forward_of(weights);
            transform.spectrum.iter_mut().zip(driven).for_each(|(value, driven)| *value *= driven.conj());
            transform.inverse();
            responses.push(1.0);
            responses.extend_from_slice(&transform.lags[..lags - 1]);
        }
        Interpolant::new(&responses, targets, &self.plans)
    }

    fn spectrum(columns: Vec<Interpolant>, first: usize, time: &[f64]) -> Box<dyn Spectrum> {
        Box::new(Responses { columns, first, time: time.to_vec() })
    }
}

struct Responses {
    columns: Vec<Interpolant>,
    /// The channel that the first column is.
    first: usize,
    time: Vec<f64>,
}

impl Spectrum for Responses {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        let channels = self.time.len() / self.columns.len();
        for (&frequency, out) in frequencies.iter().zip(out.chunks_exact_mut(self.time.len())) {
            out.copy_from_slice(&self.time);
            for ((out, column), source) in out.chunks_exact_mut(channels).zip(&self.columns).zip(self.first..)
            {
                for (row, response) in column.at(delay(frequency)).into_iter().enumerate() {
                    out[row + usize::from(row >= source)] -= response.norm_sqr().ln();
                }
            }
        }
    }

    fn work_per_frequency(&self) -> f64 {
        200.0 * self.time.len() as f64
    }
}
