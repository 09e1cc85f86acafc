//! The regression of channels on their lags, from which fits, order criteria and tests are read.

pub(crate) mod chance;
mod cleaned;
pub(crate) mod degeneracy;
mod each_channel;
pub(crate) mod exogenous;
mod fitted;
pub(crate) mod gram;
mod lag_factor;
mod lattice;
mod order;
pub(crate) mod outliers;
mod own_past;
pub(super) mod ridge;
mod settle;
mod smooth;
pub(crate) mod trial_bias;

pub(crate) use cleaned::Examined;
pub(crate) use degeneracy::check_constant;
pub(crate) use each_channel::{each_channel, factor_if_any};
pub(crate) use fitted::{Fitted, Residuals};
pub(crate) use lag_factor::{
    CROSS_PRODUCT_CONDITION, LagFactor, POOR_CONDITION, is_wide, observations_needed,
};
pub use order::{OrderCurves, select_order};
pub use outliers::Outlier;
pub(crate) use own_past::OwnPast;
pub(crate) use settle::Terms;
