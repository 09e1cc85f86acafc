//! The options of a fit that are refused, each with its cure.

use super::criterion::Order;
use super::options::{Estimator, FitOptions, Method, SpectralOptions, StateSpaceOptions};
use crate::choice::Choice;
use crate::error::{Result, ensure};
use crate::series::Series;

impl FitOptions {
    /// Refuses bad values, and any option that the estimator would not use.
    pub(crate) fn check(&self) -> Result<()> {
        self.check_values()?;
        let (estimator, is_var) = (self.estimator.name(), self.estimator == Estimator::Var);
        let is_spectral = matches!(self.estimator, Estimator::Multitaper | Estimator::Welch);
        ensure!(
            self.estimator == Estimator::StateSpace || self.state_space == StateSpaceOptions::default(),
            InvalidArgument,
            "states and horizon belong to a state-space fit, but the estimator is {estimator:?}; \
             set it to \"state_space\", or drop them"
        );
        ensure!(
            is_spectral || self.spectral == SpectralOptions::default(),
            InvalidArgument,
            "bandwidth, tapers, segment, overlap and fft_length belong to a spectral estimate, \
             but the estimator is {estimator:?}; set it to \"multitaper\" or \"welch\", or drop them"
        );
        ensure!(
            is_var || self.method == Method::Ols,
            InvalidArgument,
            "the method says how a VAR is fitted, but the estimator is {estimator:?}; set it to \"var\", or drop the method"
        );
        self.check_terms(is_var)
    }

    /// Refuses what only the regression of a VAR has room for.
    pub(super) fn check_terms(&self, is_var: bool) -> Result<()> {
        ensure!(
            is_var || !self.is_penalised(),
            Unsupported,
            "a ridge penalty shrinks the coefficients of a VAR; drop it, or choose the estimator \"var\""
        );
        ensure!(
            !self.intercept || (is_var && self.method == Method::Ols),
            Unsupported,
            "an intercept is a term of a least-squares regression; \
             choose the estimator \"var\" and the method \"ols\", or drop it"
        );
        Ok(())
    }

    /// Refuses the values that no estimator could use.
    pub(super) fn check_values(&self) -> Result<()> {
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
