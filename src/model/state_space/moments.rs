//! The autocovariances of a state-space model, and the model of the same process run backwards.

use super::{Form, StateSpace};
use crate::context::Context;
use crate::error::{Error, Result, error};
use crate::limits;
use crate::model::{positive_root, rescale_covariances};
use crate::numerics::lyapunov;
use crate::numerics::matrix::{Matrix, largest, outer, product, sandwich, symmetrised};
use crate::numerics::triangular::{cholesky, divide_both, log_determinant};

const MOST_NEWTON_STEPS: usize = 100;

fn inexact() -> Error {
    error!(
        NoConvergence,
        "rounding swamps the variance of the state: the model is too nearly unstable or deterministic; \
         use unfiltered data, detrend, or use fewer states"
    )
}

impl Form {
    /// The variance of the samples, and `G`, with which lag `k` is `C A^(k-1) G`.
    fn moments(&self, context: &Context) -> Result<(Matrix, Matrix)> {
        let noise = sandwich(&self.gain, &self.covariance);
        let state = lyapunov::solve(&self.transition, &noise, context)?.ok_or_else(inexact)?;
        let ahead = outer(&product(&self.transition, &state), &self.observation);
        Ok((
            sandwich(&self.observation, &state) + &self.covariance,
            ahead + product(&self.gain, &self.covariance),
        ))
    }

    /// The transposed autocovariances are `G' (A')^(k-1) C'`. Newton's method on their Riccati equation
    /// (Hewer 1971) finds the gain, and may start from none because `A` is stable.
    fn reversed(&self, context: &Context) -> Result<Self> {
        let (variance, ahead) = self.moments(context)?;
        let (transition, observation) = (self.transition.transpose(), ahead.transpose());
        let gain = Matrix::zeros(ahead.nrows(), ahead.ncols());
        let mut form = Self { transition, observation, gain, covariance: variance.clone() };
        let mut last_change = f64::INFINITY;
        for step in 0..MOST_NEWTON_STEPS {
            let cross = product(&form.gain, &self.observation);
            let noise = &cross + cross.transpose() - sandwich(&form.gain, &variance);
            let state = lyapunov::solve(&form.error_transition(), &noise, context)?.ok_or_else(inexact)?;
            let seen = product(&state, &ahead);
            form.covariance = symmetrised(&variance - product(&form.observation, &seen));
            let root = cholesky(form.covariance.clone()).ok_or_else(inexact)?;
            let gain = divide_both(self.observation.transpose() - product(&form.transition, &seen), &root);
            let change = largest(&(&gain - &form.gain));
            form.gain = gain;
            // Both directions have innovations of the same volume, which tells how many digits are left.
            let lost = log_determinant(&root) - log_determinant(&positive_root(self.covariance.clone())?);
            let settled = change <= 1e-14 * largest(&form.gain) || (step > 0 && change >= last_change);
            if settled && lost.abs() < 1e-7 {
                return Ok(form);
            }
            last_change = change;
        }
        Err(inexact())
    }
}

impl StateSpace {
    /// The autocovariances `E[x(t) x(t-k)']` as column-major `[channel, channel, lags + 1]`.
    pub fn autocovariances(&self, lags: usize, context: &Context) -> Result<Vec<f64>> {
        let channels = self.channels();
        let mut values =
            limits::reserve("the autocovariances", &[channels, channels, lags.saturating_add(1)])?;
        self.require_stationary(context)?;
        let (variance, mut ahead) = self.unit.moments(context)?;
        values.extend(&variance);
        for lag in 0..lags {
            values.extend(&product(&self.unit.observation, &ahead));
            ahead = product(&self.unit.transition, &ahead);
            context.report(lag as f64 / lags as f64)?;
        }
        rescale_covariances(&mut values, &self.noise.scale);
        Ok(values)
    }

    /// The model of the same process with time reversed.
    pub fn reversed(&self, context: &Context) -> Result<Self> {
        self.require_stable(context)?;
        Self::from_scaled(self.unit.reversed(context)?, &self.noise.scale, self.info().clone())
    }
}
