//! How a series becomes a model.

use super::criterion::Order;
use crate::choice::choices;

/// How coefficients are estimated.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    /// Ordinary least squares.
    #[default]
    Ols = 0,
    /// The lattice of Morf et al. (1978), whose models are always stable.
    Lwr = 1,
}

choices!(Method, "method": Ols "ols", Lwr "lwr");

/// How a model is fitted.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FitOptions {
    /// The number of lags. By default AIC picks it from 0 to 20.
    pub order: Order,
    /// How coefficients are estimated.
    pub method: Method,
    /// The weight of the squared standardised coefficients against the mean squared error.
    pub ridge: f64,
    /// Whether cross-validation chooses the ridge penalty.
    pub choose_ridge: bool,
    /// Whether each equation has a constant, which series in levels need for a forecast. The model
    /// keeps it in [`ModelInfo::covariate_effects`](super::ModelInfo::covariate_effects).
    pub intercept: bool,
    /// What outlying residuals lead to.
    pub outliers: Outliers,
    /// The robust standard deviations past which a residual is outlying. By default 6, or more where
    /// chance would pass that: on very short records and very long ones.
    pub outlier_limit: Option<f64>,
    /// What is done about the bias from removing each trial's mean or trend.
    pub trial_bias: TrialBias,
    /// Whose conventions the fit follows.
    pub convention: Convention,
    /// The kind of model. [`Model::fit`](super::Model::fit) takes only a VAR.
    pub estimator: Estimator,
    /// Whether each link gets a fit of just its own channels.
    pub pair_fits: bool,
    /// For the state-space estimator.
    pub state_space: StateSpaceOptions,
    /// For the multitaper and Welch estimators.
    pub spectral: SpectralOptions,
    /// For tests: it turns off shared products, subset fits and moved fits.
    #[doc(hidden)]
    pub general_route: bool,
    /// Whether the data are a replicate, or a part of data that have been checked as a whole.
    pub(crate) is_refit: bool,
}

/// What outlying residuals lead to.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outliers {
    /// A warning that names the channel and the sample.
    #[default]
    Warn = 0,
    /// They are left out, as gaps.
    Gaps = 1,
    /// Nothing: they are not looked for.
    Ignore = 2,
}

choices!(Outliers, "outliers": Warn "warn", Gaps "gaps", Ignore "ignore");

/// What is done about the bias from removing each trial's mean or trend (Nickell 1981).
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TrialBias {
    /// It is corrected.
    #[default]
    Correct = 0,
    /// It is left in, as plain least squares leaves it.
    Keep = 1,
}

choices!(TrialBias, "trial_bias": Correct "correct", Keep "keep");

/// Whose conventions a fit follows.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Convention {
    /// The library's own, with its corrections and its checks of the data.
    #[default]
    Vargc = 0,
    /// Those of MVGC since its LWR was corrected in 2018, biases included.
    Mvgc = 1,
    /// Those of MVGC 1.0 as published in 2014, whose LWR fit differs.
    MvgcFirst = 2,
}

choices!(Convention, "convention": Vargc "vargc", Mvgc "mvgc", MvgcFirst "mvgc_1.0");

/// The kind of model that is estimated.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Estimator {
    /// A vector autoregression.
    #[default]
    Var = 0,
    /// A state-space model, by canonical-correlation subspace identification.
    StateSpace = 1,
    /// The multitaper cross-spectrum, factorised by Wilson's method.
    Multitaper = 2,
    /// Welch's cross-spectrum, factorised likewise.
    Welch = 3,
}

choices!(Estimator, "estimator": Var "var", StateSpace "state_space", Multitaper "multitaper", Welch "welch");

/// How a state-space model is fitted. What is not given is chosen from the data.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct StateSpaceOptions {
    /// The size of the state.
    pub states: Option<usize>,
    /// The samples of past and of future that are correlated.
    pub horizon: Option<usize>,
}

/// How a cross-spectrum is estimated. What is not given is chosen from the data.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SpectralOptions {
    /// The product of a segment's duration and half the bandwidth of its tapers.
    pub bandwidth: Option<f64>,
    /// The number of tapers.
    pub tapers: Option<usize>,
    /// The samples in each segment.
    pub segment: Option<usize>,
    /// The share of a segment that the next one repeats.
    pub overlap: Option<f64>,
    /// The length to which segments are padded.
    pub fft_length: Option<usize>,
}

impl FitOptions {
    /// Least squares at this order.
    pub fn order(order: usize) -> Self {
        Self { order: Order::Fixed(order), ..Self::default() }
    }

    /// Whether the coefficients are shrunk, which invalidates parametric tests and the bootstrap.
    pub(crate) fn is_penalised(&self) -> bool {
        self.ridge > 0.0 || self.choose_ridge
    }

    pub(crate) fn checks_data(&self) -> bool {
        !self.is_refit && self.convention == Convention::Vargc
    }

    /// The same options for a refit, whose data need no checks.
    pub(crate) fn unchecked(self) -> Self {
        Self { is_refit: true, ..self }
    }
}
