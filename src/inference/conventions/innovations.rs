//! A state-space model with two noises, rewritten with its innovations as the only one.

use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure, error};
use crate::limits;
use crate::numerics::lyapunov;
use crate::numerics::matrix::{Matrix, add_product, outer, product, symmetrised};
use crate::numerics::riccati::System;
use crate::numerics::triangular::{cholesky, divide_transposed};
use crate::warning::WarningKind;

/// The system `z(t+1) = A z(t) + w(t)`, `x(t) = C z(t) + v(t)`. Every matrix is column-major.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GeneralForm<'a> {
    /// The size of `x`.
    pub channels: usize,
    /// The size of `z`.
    pub states: usize,
    /// `A`, `[state, state]`.
    pub transition: &'a [f64],
    /// `C`, `[channel, state]`.
    pub observation: &'a [f64],
    /// The covariance of `v` and `w` together, `v` first. Its part for `v` is positive definite.
    pub noise: &'a [f64],
}

/// The steady state of the system's Kalman filter.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct InnovationsForm {
    /// `K`, `[state, channel]`.
    pub gain: Vec<f64>,
    /// The covariance of the innovations.
    pub covariance: Vec<f64>,
    /// The covariance of the error in the predicted state, which solves the Riccati equation. It is NaN,
    /// with a warning, where the filter is too ill-conditioned to give it.
    pub state_error: Vec<f64>,
}

impl GeneralForm<'_> {
    /// Solves the discrete algebraic Riccati equation.
    pub fn innovations_form(&self, context: &Context) -> Result<InnovationsForm> {
        let Self { channels, states, .. } = *self;
        limits::check_channels(channels)?;
        ensure!(states > 0, InvalidArgument, "the system has no states; give at least one");
        let size = channels.saturating_add(states);
        limits::ensure_memory("the system", &[16, size, size])?;
        let matrix = |what: &str, values: &[f64], rows: usize, columns: usize| -> Result<Matrix> {
            check_length(what, values.len(), rows * columns)?;
            check_finite(what, values)?;
            Ok(Matrix::from_column_slice(rows, columns, values))
        };
        let transition = matrix("the transition matrix", self.transition, states, states)?;
        let observation = matrix("the observation matrix", self.observation, channels, states)?;
        let noise =
            noise_factor(symmetrised(matrix("the noise covariance", self.noise, size, size)?), channels)?;
        let steady =
            System { transition: &transition, observation: &observation, noise: &noise }.solve(context)?;
        ensure!(
            steady.gain.iter().chain(&steady.covariance).all(|value| value.is_finite()),
            NoConvergence,
            "the Kalman filter overflows; check that the matrices and the noise are in the same units"
        );

        // The error follows e' = (A - K C) e + w - K v.
        let closed_loop = &transition - product(&steady.gain, &observation);
        let mut drive = noise.rows(channels, states).into_owned();
        add_product(&mut drive, -1.0, &steady.gain, &noise.rows(0, channels).into_owned());
        let state_error = lyapunov::solve(&closed_loop, &outer(&drive, &drive), context)?;
        let state_error = state_error.unwrap_or_else(|| {
            let message = "the error of the predicted state is unbounded or too ill-conditioned to give, \
                           so state_error is NaN; put the states on one scale, and check that the channels \
                           see every unstable one";
            context.warn(WarningKind::IllConditioned, message.to_owned());
            Matrix::from_element(states, states, f64::NAN)
        });
        let [gain, covariance, state_error] =
            [steady.gain, steady.covariance, state_error].map(|matrix| matrix.as_slice().to_vec());
        Ok(InnovationsForm { gain, covariance, state_error })
    }
}

/// A factor whose first block is triangular. The rest is usually singular, so Cholesky's will not do.
fn noise_factor(joint: Matrix, channels: usize) -> Result<Matrix> {
    let states = joint.nrows() - channels;
    let refusal = || {
        error!(
            NotPositiveDefinite,
            "no noise has this covariance; its part for the channels must be positive definite, \
             and the whole at least semidefinite"
        )
    };
    let root = cholesky(joint.view((0, 0), (channels, channels)).into_owned()).ok_or_else(refusal)?;
    let shared = divide_transposed(joint.view((channels, 0), (states, channels)).into_owned(), &root);
    let state_noise = joint.view((channels, channels), (states, states));
    let own = (state_noise - outer(&shared, &shared))
        .try_symmetric_eigen(f64::EPSILON, 100 * states)
        .filter(|own| own.eigenvalues.min() >= -1e-8 * state_noise.amax())
        .ok_or_else(refusal)?;
    let spreads = Matrix::from_diagonal(&own.eigenvalues.map(|value| value.max(0.0).sqrt()));
    let mut factor = Matrix::zeros(joint.nrows(), joint.nrows());
    factor.view_mut((0, 0), (channels, channels)).copy_from(&root);
    factor.view_mut((channels, 0), (states, channels)).copy_from(&shared);
    factor.view_mut((channels, channels), (states, states)).copy_from(&product(&own.eigenvectors, &spreads));
    Ok(factor)
}
