//! A model of any kind.

use super::{Process, Query, Values, values_of};
use crate::choice::choices;
use crate::context::Context;
use crate::error::Result;
use crate::model::{FitOptions, Model, ModelInfo};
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
}

impl From<Model> for AnyModel {
    fn from(model: Model) -> Self {
        Self::Var(model)
    }
}

impl AnyModel {
    /// Fits a model of all channels by the options' estimator.
    pub fn fit(series: &Series, options: &FitOptions, context: &Context) -> Result<Self> {
        Model::fit(series, options, context).map(Self::Var)
    }

    /// The options of its fit with all that the data chose now fixed, for refitting resampled data.
    pub(crate) fn settle(&self, options: &FitOptions) -> FitOptions {
        match self {
            Self::Var(model) => options.like(model),
        }
    }

    pub(crate) fn process(&self) -> &dyn Process {
        match self {
            Self::Var(model) => model,
        }
    }

    /// The model as a VAR, or an error that says that `purpose` needs one.
    pub(crate) fn var(&self, _purpose: &str) -> Result<&Model> {
        match self {
            Self::Var(model) => Ok(model),
        }
    }

    /// Its kind.
    pub fn kind(&self) -> ModelKind {
        match self {
            Self::Var(_) => ModelKind::Var,
        }
    }

    /// The lags of a VAR, or the states of a state-space model; 0 for a spectrum.
    pub fn order(&self) -> usize {
        match self {
            Self::Var(model) => model.order(),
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
