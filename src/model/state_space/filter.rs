//! The bare matrices of a state-space model, the model of some of its channels, and their responses.

use num_complex::Complex64;

use crate::context::Context;
use crate::error::Result;
use crate::model::positive_root;
use crate::numerics::complex::{self, Resolvent, ZERO};
use crate::numerics::matrix::{Matrix, add_product, block, complement, product, select};
use crate::numerics::riccati::System;

#[derive(Clone, Debug)]
pub(crate) struct Form {
    /// `A`
    pub(crate) transition: Matrix,
    /// `C`
    pub(crate) observation: Matrix,
    /// `K`
    pub(crate) gain: Matrix,
    /// `V`
    pub(crate) covariance: Matrix,
}

impl Form {
    /// `A - K C`: how an error in the state evolves.
    pub(crate) fn error_transition(&self) -> Matrix {
        let mut transition = self.transition.clone();
        add_product(&mut transition, -1.0, &self.gain, &self.observation);
        transition
    }

    /// The innovations form of these channels alone, which are ascending.
    pub(crate) fn keeping(&self, kept: &[usize], context: &Context) -> Result<Self> {
        let (states, channels) = self.gain.shape();
        if kept.len() == channels {
            return Ok(self.clone());
        }
        let all: Vec<usize> = (0..states).collect();
        let (transition, observation) = (self.transition.clone(), select(&self.observation, kept, &all));
        if states == 0 {
            let (gain, covariance) = (Matrix::zeros(0, kept.len()), select(&self.covariance, kept, kept));
            return Ok(Self { transition, observation, gain, covariance });
        }
        let joint = [kept, &complement(channels, kept)].concat();
        let root = positive_root(select(&self.covariance, &joint, &joint))?;
        let mut noise = block(&root, 0..kept.len(), 0..channels).resize_vertically(kept.len() + states, 0.0);
        noise.rows_mut(kept.len(), states).copy_from(&product(&select(&self.gain, &all, &joint), &root));
        let steady =
            System { transition: &transition, observation: &observation, noise: &noise }.solve(context)?;
        Ok(Self { transition, observation, gain: steady.gain, covariance: steady.covariance })
    }

    /// About how many operations [`Self::keeping`] takes.
    pub(crate) fn work(&self) -> f64 {
        let (states, channels) = self.gain.shape();
        1e5 + 200.0 * (states as f64).powi(3) + 8.0 * (channels as f64).powi(3)
    }

    /// From the innovations to the samples.
    pub(crate) fn transfer(&self) -> Response {
        Response::new(self.transition.clone(), &self.observation, &self.gain)
    }

    /// From the samples to the innovations.
    pub(crate) fn whitening(&self) -> Response {
        Response::new(self.error_transition(), &-&self.observation, &self.gain)
    }
}

/// `I + delay * output * inverse(I - delay * transition) * input`
pub(crate) struct Response {
    resolvent: Resolvent,
    /// In the resolvent's basis.
    input: Matrix,
    output: Matrix,
}

impl Response {
    fn new(transition: Matrix, output: &Matrix, input: &Matrix) -> Self {
        let resolvent = Resolvent::new(transition);
        let (input, output) =
            (product(&resolvent.basis.transpose(), input), product(output, &resolvent.basis));
        Self { resolvent, input, output }
    }

    pub(crate) fn at(&self, delay: Complex64) -> Vec<Complex64> {
        let channels = self.output.nrows();
        let mut out = vec![ZERO; channels * channels];
        out.iter_mut().step_by(channels + 1).for_each(|value| *value = Complex64::ONE);
        if !self.input.is_empty() {
            let mut state: Vec<Complex64> = self.input.iter().map(|value| delay * value).collect();
            self.resolvent.solve(delay, &mut state, &mut Vec::new());
            complex::add_product(&mut out, self.output.as_slice(), &state, channels);
        }
        out
    }
}
