//! Fits as the user meets them: a regression, the checks of its data, and a model.

mod checked;
mod pilot;
mod stream;
mod uncertainty;
mod var_fit;

pub(crate) use pilot::{info_of_fit, refuse_covariates, screen};
pub use stream::Stream;
pub use uncertainty::{CoefficientCovariance, coefficient_covariance};
