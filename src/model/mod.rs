//! Models: fitted or given, and what follows from them alone.
//!
//! Each of `var`, `regression`, `quick` and `fit` uses only those before it. Only `fit` calls the checks of the data.

mod criterion;
mod fit;
mod info;
mod options;
mod quick;
mod refusals;
pub(crate) mod regression;
mod spectral;
mod state_space;
mod units;
mod var;

pub use criterion::{Criterion, Order, OrderRange};
pub use fit::{CoefficientCovariance, Stream, coefficient_covariance};
pub(crate) use fit::{info_of_fit, refuse_covariates, screen};
pub use info::ModelInfo;
pub use options::*;
pub(crate) use quick::{MovedFits, SharedProducts, Stretch, SubsetFits};
pub(crate) use refusals::check_limit;
pub(crate) use regression::{Examined, LagFactor, POOR_CONDITION, check_constant, trial_bias};
pub use regression::{OrderCurves, Outlier, select_order};
pub use spectral::*;
pub use state_space::*;
pub(crate) use units::{positive_root, rescale_coefficients, rescale_covariances};
pub use var::{Extended, Forecast, Model, SimulateOptions};
pub(crate) use var::{
    LARGEST_CANCELLATION, Modes, NEAR_UNIT_RADIUS, Recursion, UNIT_RADIUS, Var, Whitener, unit_triangular,
    whittle,
};

pub(crate) use crate::checks::Purpose;
