//! The vector autoregressive model, and what follows from it alone.

mod autocovariance;
mod bare;
mod blocks;
mod covariates;
mod extended;
mod modes;
mod prediction;
mod residuals;
mod reversed;
mod simulate;
mod stability;
mod transfer;
mod whittle;

use std::sync::OnceLock;

pub(crate) use bare::Var;
pub use extended::Extended;
pub(crate) use extended::unit_triangular;
pub(crate) use modes::Modes;
pub use prediction::Forecast;
pub(crate) use residuals::Whitener;
pub(crate) use simulate::Recursion;
pub use simulate::SimulateOptions;
pub(crate) use stability::{NEAR_UNIT_RADIUS, UNIT_RADIUS};
pub(crate) use whittle::whittle;

use super::info::ModelInfo;
use super::units::{positive_root, rescale_coefficients, rescale_covariances, standardise};
use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure};
use crate::limits;
use crate::numerics::complex::delay;
use crate::numerics::matrix::{Matrix, largest, symmetrised};
use crate::numerics::triangular::log_determinant;
use crate::series::Labels;

/// Past this, an innovation is smaller than the rounding of the sample that it is added to.
const LARGEST_GAIN: f64 = 1e16;
/// Past this [`Model::cancellation`], equations in the autocovariances keep fewer than nine digits.
pub(crate) const LARGEST_CANCELLATION: f64 = 1e6;

/// The model `x(t) = A_1 x(t-1) + ... + A_p x(t-p) + e(t)`. It never changes, so threads may share it.
#[derive(Clone, Debug)]
pub struct Model {
    pub(super) coefficients: Matrix,
    covariance: Matrix,
    info: ModelInfo,
    /// The standard deviations of the innovations.
    pub(crate) scale: Vec<f64>,
    /// The same model in units of `scale`, in which all work is done.
    pub(crate) unit: Var,
    radius: OnceLock<f64>,
    /// Set once the spectral radius is known to be well below 1.
    well_inside: OnceLock<()>,
    /// Lags 0 to `order - 1`, in units of `scale`.
    autocovariances: OnceLock<Vec<Matrix>>,
}

impl Model {
    /// A model from column-major `[target, source, lag]` coefficients and the innovations' covariance.
    pub fn new(
        channels: usize,
        order: usize,
        coefficients: &[f64],
        covariance: &[f64],
        info: ModelInfo,
    ) -> Result<Self> {
        limits::check_model_size(channels, order)?;
        check_length("the coefficients", coefficients.len(), channels * channels * order)?;
        check_length("the covariance", covariance.len(), channels * channels)?;
        limits::ensure_memory("the model", &[4, channels, channels, order + 1])?;
        let coefficients = Matrix::from_column_slice(channels, channels * order, coefficients);
        Self::from_matrices(coefficients, Matrix::from_column_slice(channels, channels, covariance), info)
    }

    fn from_matrices(coefficients: Matrix, covariance: Matrix, info: ModelInfo) -> Result<Self> {
        let channels = covariance.nrows();
        info.check(channels)?;
        check_finite("the coefficients", coefficients.as_slice())?;
        let (scale, correlation) = standardise("the covariance", &covariance, &info.labels)?;
        let mut scaled = coefficients.clone();
        for (index, column) in scaled.as_mut_slice().chunks_exact_mut(channels).enumerate() {
            column
                .iter_mut()
                .zip(&scale)
                .for_each(|(value, target)| *value *= scale[index % channels] / target);
        }
        let coefficient = largest(&scaled);
        ensure!(
            coefficient < 1e30,
            InvalidArgument,
            "a coefficient is {coefficient:.1e} times the ratio of the innovations it links; check that the coefficients and the covariance are in the same units"
        );
        let unit = Var { coefficients: scaled, covariance: correlation };
        let (radius, well_inside, autocovariances) = Default::default();
        Ok(Self {
            coefficients,
            covariance: symmetrised(covariance),
            info,
            scale,
            unit,
            radius,
            well_inside,
            autocovariances,
        })
    }

    /// A model whose matrices are in units of `scale`.
    pub(crate) fn from_scaled(mut var: Var, scale: &[f64], info: ModelInfo) -> Result<Self> {
        rescale_coefficients(var.coefficients.as_mut_slice(), scale);
        rescale_covariances(var.covariance.as_mut_slice(), scale);
        Self::from_matrices(var.coefficients, var.covariance, info)
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.unit.channels()
    }

    /// The number of lags.
    pub fn order(&self) -> usize {
        self.unit.order()
    }

    /// The coefficients, as column-major `[target, source, lag]`.
    pub fn coefficients(&self) -> &[f64] {
        self.coefficients.as_slice()
    }

    /// The covariance of the innovations.
    pub fn covariance(&self) -> &[f64] {
        self.covariance.as_slice()
    }

    /// Names, rate, mean and the facts of the fit.
    pub fn info(&self) -> &ModelInfo {
        &self.info
    }

    pub(crate) fn labels(&self) -> &Labels {
        &self.info.labels
    }

    /// The Gaussian log likelihood of the fit, given the first `order` frames of each trial.
    pub fn log_likelihood(&self) -> Result<f64> {
        let (count, channels) = (self.info.observations as f64, self.channels() as f64);
        ensure!(
            count > 1.0,
            Unsupported,
            "the model was not fitted to data, so it has no likelihood; fit one, or give its number of observations"
        );
        let log_scale: f64 = self.scale.iter().map(|scale| 2.0 * scale.ln()).sum();
        let log_determinant = log_determinant(&positive_root(self.unit.covariance.clone())?);
        // The stored covariance divides by one less than the likelihood's.
        let per_channel = (std::f64::consts::TAU * (count - 1.0) / count).ln() + 1.0;
        Ok(-0.5 * count * (log_determinant + log_scale + channels * per_channel))
    }

    /// `order` if it is given and valid, else the model's own, else the order of the channels.
    pub(crate) fn zero_lag_order(&self, order: &[usize]) -> Result<Vec<usize>> {
        let order = if order.is_empty() { &self.info.zero_lag_order } else { order };
        if order.is_empty() {
            return Ok((0..self.channels()).collect());
        }
        self.labels().check_zero_lag_order(order, self.channels())?;
        Ok(order.to_vec())
    }

    /// The means, or zeros if they are not known.
    pub(crate) fn mean(&self) -> Vec<f64> {
        if self.info.mean.is_empty() { vec![0.0; self.channels()] } else { self.info.mean.clone() }
    }

    /// Checks that the model is stable and that there is memory for work on it.
    pub(crate) fn ready(&self, context: &Context) -> Result<()> {
        limits::ensure_memory("the workspace", &[16, self.channels(), self.channels(), self.order() + 1])?;
        self.require_stable(context)?;
        self.check_gain()
    }

    /// The variance that must cancel to leave an innovation's. Equations in the autocovariances lose
    /// this factor in accuracy. `lag_zero` is in units of `scale`.
    pub(crate) fn cancellation(&self, lag_zero: &Matrix) -> f64 {
        let (variances, coefficients) = (lag_zero.diagonal(), &self.unit.coefficients);
        let of_row = |row: usize| {
            let terms = coefficients.row(row).into_iter().zip(variances.iter().cycle());
            variances[row] + terms.map(|(weight, variance)| weight * weight * variance).sum::<f64>()
        };
        (0..self.channels()).map(of_row).fold(0.0, f64::max)
    }

    /// A stable model can still overflow, when huge couplings follow one another in a chain.
    fn check_gain(&self) -> Result<()> {
        let coefficient = largest(&self.unit.coefficients);
        if coefficient.powi(self.channels() as i32) < LARGEST_GAIN {
            return Ok(());
        }
        // Any frequency shows such a chain, short of one that cancels just there.
        let transfer = self.unit.transfer(delay(0.1234));
        ensure!(
            transfer.iter().all(|gain| gain.norm() < LARGEST_GAIN),
            NoConvergence,
            "the model amplifies its innovations more than {LARGEST_GAIN:e} times, so rounding would swamp any result; check that the coefficients and the covariance are in the same units"
        );
        Ok(())
    }
}
