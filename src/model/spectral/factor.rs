//! The innovations of some channels of a cross-spectrum, and what is said when there are none to trust.

use num_complex::Complex64;

use super::SpectralModel;
use super::wilson::{Causal, Outcome, factorise};
use crate::context::Context;
use crate::error::{Error, Result, ensure, error};
use crate::limits;
use crate::numerics::fourier::{Interpolant, Transform};
use crate::numerics::lanes::Field;
use crate::numerics::matrix::{Matrix, invert, outer, product};
use crate::numerics::triangular::cholesky;
use crate::warning::WarningKind;

/// A factor with a smaller remainder needs no comment.
const EXACT: f64 = 1e-7;
/// Refining a long grid stops at this remainder for each channel, up to `MOST_CHANNELS`. Spectra are then
/// within about 1e-3, far below the sampling error of any estimate.
const CLOSE: f64 = 3e-4;
const MOST_CHANNELS: usize = 32;
const LONG_GRID: usize = 512;
/// A factor with a larger remainder is not worth giving.
const USELESS: f64 = 0.1;
const MOST_REFINEMENT: usize = 64;
/// The most numbers that refining may give one factor.
const LARGEST_FACTOR: usize = 1 << 25;
/// A combination of standardised channels with less variance than this is taken to be zero.
const LEAST_VARIANCE: f64 = 1e-11;

/// In units of the model's scale.
pub(crate) struct Factor {
    pub(crate) covariance: Matrix,
    transfer: Interpolant,
    /// The remainder, if the grid was too coarse.
    coarseness: Option<f64>,
}

impl Factor {
    /// Minimum phase, and the identity at lag 0.
    pub(crate) fn transfer(&self, delay: Complex64) -> Vec<Complex64> {
        self.transfer.at(delay)
    }

    pub(super) fn warn_if_coarse(&self, context: &Context) {
        warn_if_coarse(self.coarseness, context);
    }
}

/// The inverse of the factor of all channels, on a grid and in units of the model's scale.
pub(crate) struct Whitening {
    /// It takes the channels to white noise of unit variance.
    pub(crate) filter: Field,
    /// Lag 0 of the factor itself.
    pub(crate) first_response: Matrix,
    /// The number of frequencies around the circle.
    pub(crate) length: usize,
    /// The share of the factor that the grid cannot hold.
    pub(crate) remainder: f64,
}

fn warn_if_coarse(coarseness: Option<f64>, context: &Context) {
    if let Some(remainder) = coarseness {
        let message = format!(
            "the grid of frequencies is too coarse for the spectrum: a share of {remainder:.0e} of its factor \
             lies at lags that the grid cannot hold, and spectra may be off by a few times that; {FINER}"
        );
        context.warn(WarningKind::CoarseGrid, message);
    }
}

const FINER: &str = "pad each segment to several times its length with fft_length, \
                     give more frequencies, or smooth more";

impl SpectralModel {
    /// `kept` is ascending.
    pub(super) fn factorise(&self, kept: &[usize], context: &Context) -> Result<Factor> {
        let (causal, coarseness) = self.refined(kept, context)?;
        self.normalised(causal, kept, coarseness)
    }

    pub(crate) fn whitening(&self, context: &Context) -> Result<Whitening> {
        let (causal, coarseness) = self.refined(&(0..self.channels()).collect::<Vec<_>>(), context)?;
        warn_if_coarse(coarseness, context);
        let (first_response, length, remainder) = (causal.first_response(), causal.length, causal.remainder);
        Ok(Whitening { filter: causal.into_inverse(context)?, first_response, length, remainder })
    }

    /// The factor on a grid that is fine enough, or else with its remainder.
    fn refined(&self, kept: &[usize], context: &Context) -> Result<(Causal, Option<f64>)> {
        if let Err(error) = self.check_rank(kept) {
            // Whoever leaves out one channel has asked about all of them.
            if kept.len() > 1 && kept.len() + 1 == self.channels() {
                self.check_rank(&(0..self.channels()).collect::<Vec<_>>())?;
            }
            return Err(error);
        }
        let (mut length, close) = (self.spectrum.length, CLOSE * kept.len().min(MOST_CHANNELS) as f64);
        loop {
            let causal = self.factorise_on(length, kept, context)?;
            let (remainder, goal) = (causal.remainder, if length < LONG_GRID { EXACT } else { close });
            let has_room = length < MOST_REFINEMENT * self.spectrum.length
                && kept.len() * kept.len() * length <= LARGEST_FACTOR / 2;
            let is_refinable = remainder > EXACT && self.has_finite_lags(context)?;
            if is_refinable && remainder > goal && has_room {
                length *= 2;
                continue;
            }
            ensure!(
                remainder <= USELESS,
                NoConvergence,
                "the grid of frequencies is far too coarse for the spectrum of {}: a share of {remainder:.2} \
                 of its factor lies at lags that the grid cannot hold; {FINER}",
                self.info.labels.channels(kept)
            );
            let is_coarse = remainder > if is_refinable { goal } else { EXACT };
            return Ok((causal, is_coarse.then_some(remainder)));
        }
    }

    fn factorise_on(&self, length: usize, kept: &[usize], context: &Context) -> Result<Causal> {
        let (mut own, mut transform) =
            (Transform::new(self.spectrum.length, &self.plans)?, Transform::new(length, &self.plans)?);
        let mut field = Field::zeros(kept.len(), length / 2 + 1)?;
        for (row, &first) in kept.iter().enumerate() {
            for (column, &second) in kept[..=row].iter().enumerate() {
                self.load(first, second, &mut own);
                if length > self.spectrum.length {
                    own.inverse();
                    let (ahead, behind) = own.lags.split_at(own.lags.len().div_ceil(2));
                    transform.lags.fill(0.0);
                    transform.lags[..ahead.len()].copy_from_slice(ahead);
                    transform.lags[length - behind.len()..].copy_from_slice(behind);
                    transform.forward();
                    field.write(row, column, &transform.spectrum);
                } else {
                    field.write(row, column, &own.spectrum);
                }
            }
            context.check()?;
        }
        let labels = &self.info.labels;
        match factorise(field, &mut transform, context)? {
            Outcome::Factor(causal) => Ok(causal),
            Outcome::Singular(point, row) => Err(error!(
                NotPositiveDefinite,
                "the cross-spectrum of {} is singular at frequency {}, where {} has no power of its own, \
                 as after filtering or with fewer segments times tapers than channels; \
                 use unfiltered data, more or shorter segments, or pairwise measures",
                labels.channels(kept),
                labels.fs * point as f64 / length as f64,
                labels.channel(kept[row])
            )),
            Outcome::Unconverged(error) => Err(error!(
                NoConvergence,
                "the factorisation of the spectrum of {} did not converge (relative error {error:.1e}): \
                 it is too nearly singular; use unfiltered data, or smooth more",
                labels.channels(kept)
            )),
        }
    }

    /// Makes lag 0 the identity.
    fn normalised(&self, causal: Causal, kept: &[usize], coarseness: Option<f64>) -> Result<Factor> {
        let size = kept.len();
        let first = causal.first_response();
        let response = causal.into_response();
        limits::ensure_memory("the spectral factor", &[response.len()])?;
        let response = Matrix::from_vec(response.len() / size, size, response);
        let covariance = outer(&first, &first);
        let response =
            product(&response, &invert(first).ok_or_else(|| self.dependent(kept, size - 1, kept))?);
        let transfer = Interpolant::new(response.as_slice(), size * size, &self.plans)?;
        Ok(Factor { covariance, transfer, coarseness })
    }

    fn check_rank(&self, kept: &[usize]) -> Result<()> {
        let size = kept.len();
        ensure!(
            self.estimates.is_none_or(|estimates| estimates >= size),
            TooFewSamples,
            "a cross-spectrum of {size} channels needs at least as many segments times tapers, but there are {}; \
             use shorter segments, a wider bandwidth or pairwise measures",
            self.estimates.unwrap_or(0)
        );
        let correlation = Matrix::from_fn(size, size, |row, column| {
            self.spectrum.covariance(kept[row], kept[column])
                / (self.scale[kept[row]] * self.scale[kept[column]])
        });
        if cholesky(&correlation - Matrix::identity(size, size) * LEAST_VARIANCE).is_some() {
            return Ok(());
        }
        // A spectrum that is worse than singular is found out frequency by frequency.
        let eigen = correlation.try_symmetric_eigen(f64::EPSILON, 100 * size);
        let Some(eigen) = eigen.filter(|eigen| eigen.eigenvalues.min() > -1e-6) else { return Ok(()) };
        let least = eigen.eigenvalues.min().max(LEAST_VARIANCE);
        let null: Vec<usize> = (0..size).filter(|&index| eigen.eigenvalues[index] <= least).collect();
        let takes_part =
            |row: &usize| null.iter().any(|&index| eigen.eigenvectors[(*row, index)].abs() > 1e-4);
        let involved: Vec<usize> = (0..size).filter(takes_part).map(|row| kept[row]).collect();
        Err(self.dependent(kept, size - null.len(), &involved))
    }

    fn dependent(&self, kept: &[usize], rank: usize, involved: &[usize]) -> Error {
        error!(
            Collinear,
            "the cross-spectrum of {} channels has rank {rank}: {} are linearly dependent; drop {} of them",
            kept.len(),
            self.info.labels.channels(involved),
            kept.len() - rank
        )
    }
}
