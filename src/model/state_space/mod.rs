//! State-space models in innovations form (Barnett and Seth 2015): given, made from a VAR, or fitted.

mod filter;
mod fit;
mod moments;
mod samples;
mod subspace;

use std::sync::OnceLock;

pub(crate) use filter::{Form, Response};
pub use fit::{StateCurves, select_states};
pub(crate) use subspace::Canonical;

use super::{Model, ModelInfo, NEAR_UNIT_RADIUS, UNIT_RADIUS};
use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure};
use crate::limits;
use crate::numerics::eigenvalues::spectral_radius;
use crate::numerics::matrix::{Matrix, companion, largest, product};
use crate::warning::WarningKind;

const MAX_STATES: usize = 8192;

/// The model `z(t+1) = A z(t) + K e(t)`, `x(t) = C z(t) + e(t)`. It never changes, so threads may share it.
#[derive(Clone, Debug)]
pub struct StateSpace {
    /// The innovations, as a model of order 0. It holds the covariance, the scale and the labels.
    pub(crate) noise: Model,
    transition: Matrix,
    observation: Matrix,
    gain: Matrix,
    /// The same model in units of the innovations, with states of like size. All work is done on it.
    pub(crate) unit: Form,
    /// That of the fit, if it was fitted.
    horizon: Option<usize>,
    radius: OnceLock<f64>,
    zero_radius: OnceLock<f64>,
}

impl StateSpace {
    /// A model from column-major `A`, `C` as `[channel, state]`, `K` as `[state, channel]` and the
    /// innovations' covariance.
    pub fn new(
        channels: usize,
        states: usize,
        transition: &[f64],
        observation: &[f64],
        gain: &[f64],
        covariance: &[f64],
        info: ModelInfo,
    ) -> Result<Self> {
        check_size(channels, states)?;
        let matrix = |what: &str, values: &[f64], rows: usize, columns: usize| -> Result<Matrix> {
            check_length(what, values.len(), rows * columns)?;
            check_finite(what, values)?;
            Ok(Matrix::from_column_slice(rows, columns, values))
        };
        Self::from_matrices(
            matrix("the transition matrix", transition, states, states)?,
            matrix("the observation matrix", observation, channels, states)?,
            matrix("the gain", gain, states, channels)?,
            Model::new(channels, 0, &[], covariance, info)?,
        )
    }

    /// The same process as a VAR, with its lags as the state.
    pub fn from_var(model: &Model) -> Result<Self> {
        let (channels, states) = model.coefficients.shape();
        check_size(channels, states)?;
        let noise = Model::new(channels, 0, &[], model.covariance(), model.info().clone())?;
        let lags = model.coefficients.clone();
        Self::from_matrices(companion(&lags), lags, Matrix::identity(states, channels), noise)
    }

    fn from_matrices(transition: Matrix, observation: Matrix, gain: Matrix, noise: Model) -> Result<Self> {
        let (channels, states, scale) = (noise.channels(), transition.nrows(), &noise.scale);
        let unit_gain = Matrix::from_fn(states, channels, |row, column| gain[(row, column)] * scale[column]);
        let size = state_sizes(&transition, &unit_gain);
        let unit = Form {
            transition: transition.map_with_location(|row, column, value| value * size[column] / size[row]),
            observation: observation
                .map_with_location(|row, column, value| value * size[column] / scale[row]),
            gain: unit_gain.map_with_location(|row, _, value| value / size[row]),
            covariance: noise.unit.covariance.clone(),
        };
        let greatest = largest(&unit.transition).max(largest(&unit.observation)).max(largest(&unit.gain));
        ensure!(
            greatest < 1e15,
            InvalidArgument,
            "the model amplifies an innovation or a state {greatest:.1e} times in one step; \
             check that its matrices and the covariance are in the same units"
        );
        let (radius, zero_radius) = Default::default();
        Ok(Self { noise, transition, observation, gain, unit, horizon: None, radius, zero_radius })
    }

    /// A model whose channels are in units of `scale`.
    fn from_scaled(mut form: Form, scale: &[f64], info: ModelInfo) -> Result<Self> {
        super::rescale_covariances(form.covariance.as_mut_slice(), scale);
        let noise = Model::new(scale.len(), 0, &[], form.covariance.as_slice(), info)?;
        let observation = form.observation.map_with_location(|row, _, value| value * scale[row]);
        let gain = form.gain.map_with_location(|_, column, value| value / scale[column]);
        Self::from_matrices(form.transition, observation, gain, noise)
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.noise.channels()
    }

    /// The size of the state.
    pub fn states(&self) -> usize {
        self.transition.nrows()
    }

    /// `A`, as column-major `[state, state]`.
    pub fn transition(&self) -> &[f64] {
        self.transition.as_slice()
    }

    /// `C`, as column-major `[channel, state]`.
    pub fn observation(&self) -> &[f64] {
        self.observation.as_slice()
    }

    /// `K`, as column-major `[state, channel]`.
    pub fn gain(&self) -> &[f64] {
        self.gain.as_slice()
    }

    /// The covariance of the innovations.
    pub fn covariance(&self) -> &[f64] {
        self.noise.covariance()
    }

    /// Names, rate, mean and the facts of the fit.
    pub fn info(&self) -> &ModelInfo {
        self.noise.info()
    }

    /// The largest modulus of the eigenvalues of `A`. The model is stable if it is below 1.
    pub fn spectral_radius(&self, context: &Context) -> Result<f64> {
        remembered_radius(&self.radius, || self.unit.transition.clone(), context)
    }

    /// The same for `A - K C`. If it is below 1 the model is minimum phase: its past gives its innovations.
    pub fn zero_radius(&self, context: &Context) -> Result<f64> {
        remembered_radius(&self.zero_radius, || self.unit.error_transition(), context)
    }

    /// Fails if the model is unstable or not minimum phase, and warns if it is nearly unstable.
    pub fn require_stable(&self, context: &Context) -> Result<()> {
        self.require_stationary(context)?;
        let radius = self.zero_radius(context)?;
        ensure!(
            radius < UNIT_RADIUS,
            Unstable,
            "the state-space model is not minimum phase (A - K C has spectral radius {radius:.6}, \
             not below 1), so its noise is not its innovations; check the gain of a given model, \
             or fit again with other states or another horizon"
        );
        Ok(())
    }

    pub(crate) fn require_stationary(&self, context: &Context) -> Result<()> {
        check_size(self.channels(), self.states())?;
        let radius = self.spectral_radius(context)?;
        ensure!(
            radius < UNIT_RADIUS,
            Unstable,
            "the state-space model is unstable (spectral radius {radius:.6}, not below 1), \
             so it describes no stationary process; detrend or difference the data, or use fewer states"
        );
        if radius > NEAR_UNIT_RADIUS {
            let message = format!(
                "the state-space model is barely stable (spectral radius {radius:.6}), as with a drift or \
                 line noise; its measures may not describe the data, so consider detrending or differencing"
            );
            context.warn(WarningKind::NearUnitRoot, message);
        }
        Ok(())
    }
}

fn check_size(channels: usize, states: usize) -> Result<()> {
    limits::check_channels(channels)?;
    ensure!(states <= MAX_STATES, TooLarge, "{states} states are past the limit of {MAX_STATES}; use fewer");
    limits::ensure_memory("the state-space model", &[16, states + channels, states + channels])
}

fn remembered_radius(
    known: &OnceLock<f64>,
    matrix: impl FnOnce() -> Matrix,
    context: &Context,
) -> Result<f64> {
    if let Some(radius) = known.get() {
        return Ok(*radius);
    }
    let radius = spectral_radius(matrix(), context)?;
    Ok(*known.get_or_init(|| radius))
}

/// A power of two near each state's response to unit innovations. States come in any units, and the
/// solvers judge convergence by the largest entry.
fn state_sizes(transition: &Matrix, gain: &Matrix) -> Vec<f64> {
    let (states, channels) = gain.shape();
    // A few mixtures of the innovations reach whatever all of them do.
    let mixtures =
        Matrix::from_fn(channels, 3, |row, column| ((row + 1) as f64 * (column as f64 + 1.3)).sin());
    let (mut response, mut sizes) = (product(gain, &mixtures), vec![0.0f64; states]);
    for _ in 0..(states.div_ceil(channels) + 4).min(1 + (1 << 28) / (states * states + 1)) {
        for column in response.column_iter() {
            sizes.iter_mut().zip(&column).for_each(|(size, value)| *size = size.max(value.abs()));
        }
        response = product(transition, &response);
    }
    sizes.into_iter().map(|size| if size.is_normal() { size.log2().round().exp2() } else { 1.0 }).collect()
}
