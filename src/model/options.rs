//! How a series becomes a model.

use crate::choice::choices;
use crate::error::{Result, ensure};
use crate::limits::MAX_ORDER;
use crate::series::Series;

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

/// An information criterion.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Criterion {
    /// Akaike's.
    #[default]
    Aic = 0,
    /// Schwarz's Bayesian.
    Bic = 1,
    /// Hannan and Quinn's.
    Hqc = 2,
}

choices!(Criterion, "criterion": Aic "aic", Bic "bic", Hqc "hqc");

/// The orders to choose from, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OrderRange {
    /// The lowest; 0 by default.
    pub min: usize,
    /// The highest; 20 by default.
    pub max: usize,
}

impl Default for OrderRange {
    fn default() -> Self {
        Self { min: 0, max: 20 }
    }
}

impl OrderRange {
    pub(crate) fn check(&self) -> Result<()> {
        let Self { min, max } = *self;
        ensure!(min <= max, InvalidArgument, "min_order is {min}, above max_order, {max}; raise max_order");
        ensure!(
            max <= MAX_ORDER,
            TooLarge,
            "max_order is {max}, past the limit of {MAX_ORDER}; choose a lower one"
        );
        Ok(())
    }
}

/// The number of lags, or how to find it.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// This many lags.
    Fixed(usize),
    /// The order within the range that minimises the criterion.
    Best(Criterion, OrderRange),
}

impl Order {
    /// The largest order that this can come to.
    pub(crate) fn most_lags(self) -> usize {
        match self {
            Self::Fixed(order) => order,
            Self::Best(_, range) => range.max,
        }
    }
}

impl Default for Order {
    fn default() -> Self {
        Self::Best(Criterion::default(), OrderRange::default())
    }
}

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

    pub(crate) fn check(&self) -> Result<()> {
        check_ridge(self.ridge)?;
        check_limit(self.outlier_limit)?;
        ensure!(
            !self.is_penalised() || self.method == Method::Ols,
            Unsupported,
            "a ridge penalty needs the method \"ols\"; choose it, or drop the penalty"
        );
        if let Order::Best(_, range) = self.order {
            ensure!(
                !self.is_penalised(),
                Unsupported,
                "the order criteria do not hold under a ridge penalty; give the order as a number"
            );
            range.check()?;
        }
        Ok(())
    }

    /// Whether the coefficients are shrunk, which invalidates parametric tests and the bootstrap.
    pub(crate) fn is_penalised(&self) -> bool {
        self.ridge > 0.0 || self.choose_ridge
    }

    /// Fails, with the reason, unless parametric tests hold for this way of estimating.
    pub(crate) fn check_parametric_tests(&self) -> Result<()> {
        ensure!(
            !self.is_penalised(),
            Unsupported,
            "F and likelihood-ratio tests do not hold under a ridge penalty; drop it, or use a surrogate test"
        );
        ensure!(
            self.estimator == Estimator::Var,
            Unsupported,
            "parametric tests compare nested regressions, which only the estimator \"var\" has; \
             choose it, or use a surrogate test"
        );
        Ok(())
    }

    pub(crate) fn checks_data(&self) -> bool {
        !self.is_refit && self.convention == Convention::Vargc
    }

    /// The same options for a refit, whose data need no checks.
    pub(crate) fn unchecked(self) -> Self {
        Self { is_refit: true, ..self }
    }
}

pub(super) fn check_method(series: &Series, method: Method) -> Result<()> {
    ensure!(
        method == Method::Ols || series.covariate_count() == 0,
        Unsupported,
        "covariates and seasons need the method \"ols\", because a lattice has only lags; choose it"
    );
    Ok(())
}

pub(crate) fn check_limit(limit: Option<f64>) -> Result<()> {
    let Some(limit) = limit else { return Ok(()) };
    ensure!(
        limit >= 2.0,
        InvalidArgument,
        "outlier_limit is {limit}; it counts robust standard deviations, and must be at least 2"
    );
    Ok(())
}

pub(super) fn check_ridge(ridge: f64) -> Result<()> {
    ensure!(
        (0.0..=1e12).contains(&ridge),
        InvalidArgument,
        "the ridge penalty is {ridge}; it must lie between 0 and 1e12, and is usually below 1"
    );
    Ok(())
}
