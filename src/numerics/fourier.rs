//! Transforms of real sequences, and their spectra between the points of a grid.

use std::f64::consts::{PI, TAU};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use num_complex::Complex64;
use realfft::{ComplexToReal, RealFftPlanner, RealToComplex};

use super::complex::{ZERO, delay};
use super::vector::{add_scaled, vectorised};
use crate::error::Result;
use crate::limits;

/// Plans that threads share, since making one costs as much as many transforms.
#[derive(Default)]
pub(crate) struct Plans(Mutex<RealFftPlanner<f64>>);

type Both = (Arc<dyn RealToComplex<f64>>, Arc<dyn ComplexToReal<f64>>);

impl Plans {
    fn both(&self, length: usize) -> Both {
        let mut planner = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        (planner.plan_fft_forward(length), planner.plan_fft_inverse(length))
    }
}

/// Goes between `lags` and `spectrum`, which runs from 0 to Nyquist. Each step spoils its input.
pub(crate) struct Transform {
    pub(crate) lags: Vec<f64>,
    pub(crate) spectrum: Vec<Complex64>,
    forward: Arc<dyn RealToComplex<f64>>,
    inverse: Arc<dyn ComplexToReal<f64>>,
    scratch: Vec<Complex64>,
}

impl Transform {
    pub(crate) fn new(length: usize, plans: &Plans) -> Result<Self> {
        limits::ensure_memory("the Fourier transform", &[24, length])?;
        Ok(Self::with(length, plans.both(length)))
    }

    /// For a length that is a power of two up to 2048. Its plans last as long as the library, since they cost more
    /// than a small fit.
    pub(crate) fn short(length: usize) -> Self {
        static KEPT: [OnceLock<Both>; 12] = [const { OnceLock::new() }; 12];
        Self::with(
            length,
            KEPT[length.ilog2() as usize].get_or_init(|| Plans::default().both(length)).clone(),
        )
    }

    fn with(length: usize, (forward, inverse): Both) -> Self {
        let scratch = vec![ZERO; forward.get_scratch_len().max(inverse.get_scratch_len())];
        Self { lags: vec![0.0; length], spectrum: vec![ZERO; length / 2 + 1], forward, inverse, scratch }
    }

    pub(crate) fn forward(&mut self) {
        let done = self.forward.process_with_scratch(&mut self.lags, &mut self.spectrum, &mut self.scratch);
        done.expect("the buffers were made for this plan");
    }

    /// The spectrum of these lags, followed by zeros.
    pub(crate) fn forward_of(&mut self, lags: &[f64]) {
        self.lags[..lags.len()].copy_from_slice(lags);
        self.lags[lags.len()..].fill(0.0);
        self.forward();
    }

    /// Drops the negative lags, and halves those that are as far back as ahead.
    pub(crate) fn keep_causal_half(&mut self) {
        let length = self.lags.len();
        self.lags[0] *= 0.5;
        if length.is_multiple_of(2) {
            self.lags[length / 2] *= 0.5;
        }
        self.lags[length / 2 + 1..].fill(0.0);
    }

    pub(crate) fn inverse(&mut self) {
        let length = self.lags.len();
        self.spectrum[0].im = 0.0;
        if length.is_multiple_of(2) {
            self.spectrum[length / 2].im = 0.0;
        }
        let done = self.inverse.process_with_scratch(&mut self.spectrum, &mut self.lags, &mut self.scratch);
        done.expect("the buffers were made for this plan");
        self.lags.iter_mut().for_each(|value| *value *= 1.0 / length as f64);
    }
}

/// Points on each side of a frequency. The error is then about `exp(-2 pi / 3 * REACH)`, or 2e-13.
const REACH: usize = 14;
const WIDTH: f64 = 4.0 * REACH as f64 / (3.0 * PI);

/// Polynomials in the delay, evaluated at a cost that does not grow with their degree: a Gaussian is
/// divided out of the terms, and put back as weights on a grid (Greengard and Lee 2004).
pub(crate) struct Interpolant {
    /// For each point from `-REACH` to `REACH` past Nyquist, the two parts of every polynomial.
    table: Vec<f64>,
    count: usize,
    length: usize,
    gaussian: [f64; 2 * REACH],
}

impl Interpolant {
    /// `terms` holds `count` polynomials of one degree, each in one piece.
    pub(crate) fn new(terms: &[f64], count: usize, plans: &Plans) -> Result<Self> {
        let degree = terms.len() / count;
        let length = (2 * degree).next_power_of_two().max(4);
        let mut table = limits::zeros("the spectral factor", &[length / 2 + 2 * REACH + 1, 2 * count])?;
        let mut transform = Transform::new(length, plans)?;
        let boost = |lag: usize| (WIDTH * (PI * (lag as f64 / length as f64 - 0.25)).powi(2)).exp();
        let boosts: Vec<f64> = (0..degree).map(|lag| boost(lag) / (PI * WIDTH).sqrt()).collect();
        for (index, terms) in terms.chunks_exact(degree).enumerate() {
            transform.lags.fill(0.0);
            for ((out, term), boost) in transform.lags.iter_mut().zip(terms).zip(&boosts) {
                *out = term * boost;
            }
            // Centred on lag 0, the terms are furthest from their aliases.
            transform.lags.rotate_left(length / 4);
            transform.forward();
            for (point, row) in table.chunks_exact_mut(2 * count).enumerate() {
                let at = point.wrapping_sub(REACH) & (length - 1);
                let value = transform.spectrum[at.min(length - at)];
                (row[2 * index], row[2 * index + 1]) =
                    (value.re, if 2 * at > length { -value.im } else { value.im });
            }
        }
        let gaussian = std::array::from_fn(|tap| (-((tap + 1) as f64 - REACH as f64).powi(2) / WIDTH).exp());
        Ok(Self { table, count, length, gaussian })
    }

    pub(crate) fn at(&self, unit_delay: Complex64) -> Vec<Complex64> {
        let frequency = -unit_delay.arg() / TAU;
        let position = frequency.abs() * self.length as f64;
        let (point, offset) = (position as usize, position.fract());
        let ratio = (2.0 * offset / WIDTH).exp();
        let mut growth = (-offset * (offset + 2.0 * (REACH - 1) as f64) / WIDTH).exp();
        let mut sums = vec![0.0; 2 * self.count];
        let rows = self.table[(point + 1) * sums.len()..].chunks_exact(sums.len());
        vectorised(
            #[inline(always)]
            || {
                for (row, gaussian) in rows.zip(self.gaussian) {
                    add_scaled(&mut sums, growth * gaussian, row);
                    growth *= ratio;
                }
            },
        );
        let shift = delay(((point % 4) as f64 + offset) / 4.0);
        let values = sums.chunks_exact(2).map(|parts| Complex64::new(parts[0], parts[1]) * shift);
        values.map(|value| if frequency < 0.0 { value.conj() } else { value }).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::complex::polynomial;

    #[test]
    fn interpolation_gives_the_polynomial() {
        for degree in [1, 2, 7, 64, 333] {
            let terms: Vec<f64> = (0..degree).map(|lag| f64::from(lag * lag + 1).sin()).collect();
            let interpolant = Interpolant::new(&terms, 1, &Plans::default()).unwrap();
            for frequency in [0.0, 1e-9, 0.1234, 0.25, 0.49999, 0.5, -0.3] {
                let mut exact = [ZERO];
                polynomial(&terms, delay(frequency), &mut exact);
                assert!(
                    (interpolant.at(delay(frequency))[0] - exact[0]).norm() < 1e-11,
                    "{degree} {frequency}"
                );
            }
        }
    }
}
