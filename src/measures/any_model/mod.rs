//! A model of any kind.

mod long_filter;
mod signals;
mod spectral;
mod state_space;

use super::{Process, Query, Values, values_of};
use crate::choice::{Choice, choices};
use crate::context::Context;
use crate::error::{Result, error};
use crate::model::{Estimator, FitOptions, Model, ModelInfo, SpectralModel, StateSpace};
use crate::series::Series;

/// The kind of a model.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelKind {
    /// A vector autoregression.
    Var = 0,
    /// A state-space model in innovations form.
    StateSpace = 1,
    /// A factorised cross-spectrum.
    Spectral = 2,
}

choices!(ModelKind, "model_kind": Var "var", StateSpace "state_space", Spectral "spectral");

/// A model of any kind. It never changes, so threads may share it.
#[non_exhaustive]
#[derive(Clone, Debug)]
pub enum AnyModel {
    /// A vector autoregression.
    Var(Model),
    /// A state-space model in innovations form.
    StateSpace(Box<StateSpace>),
    /// A factorised cross-spectrum.
    Spectral(SpectralModel),
}

impl From<Model> for AnyModel {
    fn from(model: Model) -> Self {
        Self::Var(model)
    }
}

impl From<StateSpace> for AnyModel {
    fn from(model: StateSpace) -> Self {
        Self::StateSpace(Box::new(model))
    }
}

impl From<SpectralModel> for AnyModel {
    fn from(model: SpectralModel) -> Self {
        Self::Spectral(model)
    }
}

impl AnyModel {
    /// Fits a model of all channels by the options' estimator.
    pub fn fit(series: &Series, options: &FitOptions, context: &Context) -> Result<Self> {
        options.check()?;
        match options.estimator {
            Estimator::Var => Model::fit(series, options, context).map(Self::from),
            Estimator::StateSpace => StateSpace::fit(series, options, context).map(Self::from),
            Estimator::Multitaper | Estimator::Welch => {
                SpectralModel::fit(series, options, context).map(Self::from)
            }
        }
    }

    /// The options of its fit with all that the data chose now fixed, for refitting resampled data.
    pub(crate) fn settle(&self, options: &FitOptions) -> FitOptions {
        match self {
            Self::Var(model) => options.like(model),
            Self::StateSpace(model) => FitOptions { state_space: model.settled(), ..options.unchecked() },
            Self::Spectral(model) => FitOptions { spectral: model.settled, ..options.unchecked() },
        }
    }

    pub(crate) fn process(&self) -> &dyn Process {
        match self {
            Self::Var(model) => model,
            Self::StateSpace(model) => &**model,
            Self::Spectral(model) => model,
        }
    }

    /// The model as a VAR, or an error that says that `purpose` needs one.
    pub(crate) fn var(&self, purpose: &str) -> Result<&Model> {
        match self {
            Self::Var(model) => Ok(model),
            _ => Err(error!(
                Unsupported,
                "{purpose} needs the lagged coefficients of a VAR, and the kind of this model is {:?}; \
                 fit one with the estimator \"var\"",
                self.kind().name()
            )),
        }
    }

    /// Its kind.
    pub fn kind(&self) -> ModelKind {
        match self {
            Self::Var(_) => ModelKind::Var,
            Self::StateSpace(_) => ModelKind::StateSpace,
            Self::Spectral(_) => ModelKind::Spectral,
        }
    }

    /// The lags of a VAR, or the states of a state-space model; 0 for a spectrum.
    pub fn order(&self) -> usize {
        match self {
            Self::Var(model) => model.order(),
            Self::StateSpace(model) => model.states(),
            Self::Spectral(_) => 0,
        }
    }

    /// The number of channels.
    pub fn channels(&self) -> usize {
        self.process().channels()
    }

    /// Names, rate, mean and the facts of the fit.
    pub fn info(&self) -> &ModelInfo {
        self.process().info()
    }

    /// Computes a measure.
    pub fn measure(&self, query: &Query, context: &Context) -> Result<Values> {
        values_of(self.process(), query, context)
    }

    /// The same process with time running backward (Haufe et al. 2013).
    pub fn reversed(&self, context: &Context) -> Result<Self> {
        self.process().ready(context)?;
        self.process().reversed(context)
    }
}
