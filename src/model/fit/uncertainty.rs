//! The sampling covariance of least-squares coefficients.

use crate::context::Context;
use crate::error::{Result, ensure};
use crate::model::{Examined, FitOptions, Method, Purpose, rescale_coefficients, rescale_covariances};
use crate::numerics::matrix::{block, outer};
use crate::numerics::triangular::precision;
use crate::series::Series;

/// Least-squares coefficients and their covariance, as `lm` gives them for each equation.
///
/// The covariance of the column-major coefficients is the Kronecker product of `lag_precision` and
/// `residual_covariance`. It is left in its factors, because it has `channels^4 order^2` entries.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct CoefficientCovariance {
    /// `[target, source, lag]`
    pub coefficients: Vec<f64>,
    /// Their standard errors, in the same layout.
    pub standard_errors: Vec<f64>,
    /// `[channel, channel]`: the residuals' cross-products over their degrees of freedom.
    pub residual_covariance: Vec<f64>,
    /// The inverse of the lags' cross-products, with the sources of lag 1 first.
    pub lag_precision: Vec<f64>,
    /// The degrees of freedom of each equation's residuals.
    pub df: usize,
    /// The number of lags.
    pub order: usize,
}

/// Fits by least squares, with a constant if `intercept` or covariates ask for one.
pub fn coefficient_covariance(
    series: &Series,
    options: &FitOptions,
    intercept: bool,
    context: &Context,
) -> Result<CoefficientCovariance> {
    ensure!(
        options.check_parametric_tests().is_ok() && options.method == Method::Ols && !options.pair_fits,
        Unsupported,
        "only the coefficients of one least-squares VAR have this covariance; \
         choose the estimator \"var\" and the method \"ols\", with no ridge penalty and no pair fits"
    );
    let Examined { series, factor } = options.regress(series, Purpose::fit(intercept), context)?;
    let (channels, lags) = (factor.channels, factor.lags());
    let df = series.independent_observations(factor.order).saturating_sub(lags + factor.fixed_terms());
    ensure!(
        df > 0,
        TooFewSamples,
        "the means and trends that were removed leave no degrees of freedom; lower the order, or use more data"
    );
    let mut coefficients = factor.least_squares().coefficients;
    rescale_coefficients(coefficients.as_mut_slice(), &series.spread);
    let residual = factor.residual();
    let mut residual_covariance = outer(&residual, &residual) / df as f64;
    rescale_covariances(residual_covariance.as_mut_slice(), &series.spread);
    let mut lag_precision = precision(&block(&factor.lower, 0..lags, 0..lags));
    if lags > 0 {
        let reciprocals: Vec<f64> =
            series.spread.iter().cycle().take(lags).map(|spread| 1.0 / spread).collect();
        rescale_covariances(lag_precision.as_mut_slice(), &reciprocals);
    }
    let error = |index: usize| {
        let (target, column) = (index % channels, index / channels);
        residual_covariance[(target, target)].sqrt() * lag_precision[(column, column)].sqrt()
    };
    Ok(CoefficientCovariance {
        standard_errors: (0..channels * lags).map(error).collect(),
        coefficients: coefficients.data.into(),
        residual_covariance: residual_covariance.data.into(),
        lag_precision: lag_precision.data.into(),
        df,
        order: factor.order,
    })
}
