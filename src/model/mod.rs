//! Vector autoregressive models: fitted or given, and what follows from them alone.

mod autocovariance;
mod blocks;
mod checks;
mod degeneracy;
mod exogenous;
mod extended;
mod factor;
mod fit;
mod gram;
mod lwr;
mod modes;
mod moved;
mod options;
mod order;
mod prediction;
mod residuals;
mod reversed;
mod ridge;
mod shared;
mod simulate;
mod smooth;
mod spectral;
mod spectrum;
mod stability;
mod state_space;
mod stream;
mod subset_fits;
pub(crate) mod trial_bias;
mod uncertainty;
mod var;
mod whittle;

use std::sync::OnceLock;

pub use checks::{Drift, Outlier};
pub(crate) use checks::{Examined, Purpose};
pub(crate) use degeneracy::check_constant;
pub use extended::Extended;
pub(crate) use extended::unit_triangular;
pub(crate) use factor::{LagFactor, POOR_CONDITION};
pub(crate) use modes::Modes;
pub(crate) use moved::{MovedFits, Stretch};
pub use options::*;
pub use order::{Criterion, OrderCurves, OrderRange, select_order};
pub use prediction::Forecast;
pub(crate) use residuals::Whitener;
pub(crate) use shared::SharedProducts;
pub(crate) use simulate::Recursion;
pub use simulate::SimulateOptions;
pub use spectral::*;
pub(crate) use stability::{NEAR_UNIT_RADIUS, UNIT_RADIUS};
pub use state_space::*;
pub use stream::Stream;
pub(crate) use subset_fits::SubsetFits;
pub use uncertainty::{CoefficientCovariance, coefficient_covariance};
pub(crate) use var::Var;
pub(crate) use whittle::whittle;

use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure, error};
use crate::limits;
use crate::numerics::complex::delay;
use crate::numerics::matrix::{Matrix, largest, symmetrised};
use crate::numerics::triangular::{cholesky, log_determinant};
use crate::series::Labels;

/// A covariance may be this far from symmetric, as a correlation: rounding to `float` does that.
const ASYMMETRY: f64 = 1e-6;
/// Past this, an innovation is smaller than the rounding of the sample that it is added to.
const LARGEST_GAIN: f64 = 1e16;
/// Past this [`Model::cancellation`], equations in the autocovariances keep fewer than nine digits.
pub(crate) const LARGEST_CANCELLATION: f64 = 1e6;

/// What a model carries beside its coefficients and covariance.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ModelInfo {
    /// Channel names and sampling rate.
    pub labels: Labels,
    /// The mean of the process. If it is empty, data given to the model are centred on their own.
    pub mean: Vec<f64>,
    /// The number of frames that the fit predicted; 0 if the model was not fitted.
    pub observations: usize,
    /// The ridge penalty of the fit.
    pub ridge: f64,
    /// The zero-lag order to use when a query names none. If it is empty, the order of the channels.
    pub zero_lag_order: Vec<usize>,
    /// A whole number below 2^53 that tells the data of the fit from any other; 0 if it is not known.
    pub fingerprint: u64,
    /// The effects of the covariates of the fit, as column-major `[channel, covariate]`: the user's
    /// covariates, the seasons from the second on, and last the constant. They add to the equation of the
    /// samples less `mean`. It is empty if there were no covariates.
    pub covariate_effects: Vec<f64>,
}

/// The model `x(t) = A_1 x(t-1) + ... + A_p x(t-p) + e(t)`. It never changes, so threads may share it.
#[derive(Clone, Debug)]
pub struct Model {
    coefficients: Matrix,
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
    fn from_scaled(mut var: Var, scale: &[f64], info: ModelInfo) -> Result<Self> {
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

impl ModelInfo {
    fn check(&self, channels: usize) -> Result<()> {
        self.labels.check(channels)?;
        check_finite("the mean", &self.mean)?;
        if !self.mean.is_empty() {
            check_length("the mean", self.mean.len(), channels)?;
        }
        if !self.zero_lag_order.is_empty() {
            self.labels.check_zero_lag_order(&self.zero_lag_order, channels)?;
        }
        check_finite("the covariates' effects", &self.covariate_effects)?;
        ensure!(
            self.covariate_effects.len().is_multiple_of(channels),
            InvalidArgument,
            "the covariates' effects are {} numbers; give a row for each of the {channels} channels",
            self.covariate_effects.len()
        );
        ridge::check_ridge(self.ridge)
    }
}

/// The standard deviations and correlations of a covariance that the user gave.
fn standardise(what: &str, covariance: &Matrix, labels: &Labels) -> Result<(Vec<f64>, Matrix)> {
    check_finite(what, covariance.as_slice())?;
    let channels = covariance.nrows();
    let scale: Vec<f64> = (0..channels).map(|channel| covariance[(channel, channel)].sqrt()).collect();
    if let Some(channel) = scale.iter().position(|scale| !(1e-100..1e100).contains(scale)) {
        let variance = covariance[(channel, channel)];
        return Err(error!(
            NotPositiveDefinite,
            "{what} is not positive definite: the variance of {} is {variance:e}; give a positive one between 1e-200 and 1e200",
            labels.channel(channel)
        ));
    }
    let correlation = Matrix::from_fn(channels, channels, |row, column| {
        covariance[(row, column)] / (scale[row] * scale[column])
    });
    for column in 0..channels {
        let skewed = (0..column)
            .find(|&row| (correlation[(row, column)] - correlation[(column, row)]).abs() > ASYMMETRY);
        if let Some(row) = skewed {
            return Err(error!(
                NotPositiveDefinite,
                "{what} is not symmetric: its two entries for {} differ; give a symmetric matrix",
                labels.channels(&[row, column])
            ));
        }
    }
    let correlation = symmetrised(correlation);
    let floor = Matrix::identity(channels, channels) * 1e-14;
    ensure!(
        cholesky(&correlation - floor).is_some(),
        NotPositiveDefinite,
        "{what} is not positive definite: some combination of channels has a variance of zero or less; check its entries, or drop a redundant channel"
    );
    Ok((scale, correlation))
}

/// The Cholesky factor of a matrix that is positive definite but for rounding.
pub(crate) fn positive_root(matrix: Matrix) -> Result<Matrix> {
    cholesky(matrix).ok_or_else(|| error!(NoConvergence, "rounding left a covariance that is not positive definite: the signals are too nearly deterministic; use unfiltered data, downsample, or lower the order"))
}

/// Takes `[target, source, lag]` coefficients from units of `scale` to the user's.
pub(crate) fn rescale_coefficients(values: &mut [f64], scale: &[f64]) {
    for (column, source) in values.chunks_exact_mut(scale.len()).zip(scale.iter().cycle()) {
        column.iter_mut().zip(scale).for_each(|(value, target)| *value *= target / source);
    }
}

/// Takes a stack of covariances from units of `scale` to the user's.
pub(crate) fn rescale_covariances(values: &mut [f64], scale: &[f64]) {
    for (column, source) in values.chunks_exact_mut(scale.len()).zip(scale.iter().cycle()) {
        column.iter_mut().zip(scale).for_each(|(value, target)| *value *= target * source);
    }
}
