//! The bare matrices of a model.

use num_complex::Complex64;

use crate::numerics::complex::{self, ZERO};
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, select};

#[derive(Clone, Debug)]
pub(crate) struct Var {
    /// `[A_1 ... A_p]`
    pub(crate) coefficients: Matrix,
    pub(crate) covariance: Matrix,
}

impl Var {
    pub(crate) fn channels(&self) -> usize {
        self.covariance.nrows()
    }

    pub(crate) fn order(&self) -> usize {
        self.coefficients.ncols() / self.channels()
    }

    /// Where these channels stand in a state of all lags, lag by lag.
    pub(crate) fn lagged(&self, channels: &[usize]) -> Vec<usize> {
        (0..self.order())
            .flat_map(|lag| channels.iter().map(move |channel| lag * self.channels() + channel))
            .collect()
    }

    /// `[A_1[targets, sources] ... A_p[targets, sources]]`
    pub(crate) fn links(&self, targets: &[usize], sources: &[usize]) -> Matrix {
        select(&self.coefficients, targets, &self.lagged(sources))
    }

    /// `[A_p ... A_1]`, which multiplies frames as they lie in memory.
    pub(crate) fn oldest_first(&self) -> Matrix {
        let (channels, columns) = self.coefficients.shape();
        let lags = self.coefficients.as_slice().chunks_exact(channels * channels);
        Matrix::from_vec(channels, columns, lags.rev().flatten().copied().collect())
    }

    /// The companion matrix times `state`.
    pub(crate) fn advance(&self, state: &Matrix) -> Matrix {
        let (channels, (size, columns)) = (self.channels(), state.shape());
        let mut next = Matrix::zeros(size, columns);
        for (next, state) in
            next.as_mut_slice().chunks_exact_mut(size).zip(state.as_slice().chunks_exact(size))
        {
            next[channels..].copy_from_slice(&state[..size - channels]);
        }
        let left = Columns::new(self.coefficients.as_slice(), channels);
        let right = View::by_columns(state.as_slice(), size);
        Product { rows: channels, columns, depth: size, factor: 1.0, left, right }
            .add_to(next.as_mut_slice(), size);
        next
    }

    /// `I - sum_k A_k delay^k`
    pub(crate) fn whitening(&self, delay: Complex64) -> Vec<Complex64> {
        let mut out = vec![ZERO; self.covariance.len()];
        complex::polynomial(self.coefficients.as_slice(), delay, &mut out);
        out.iter_mut().for_each(|value| *value *= -delay);
        out.iter_mut().step_by(self.channels() + 1).for_each(|value| *value += 1.0);
        out
    }

    /// The terms of one of its entries, lowest power first.
    pub(crate) fn whitening_terms(&self, target: usize, source: usize) -> Vec<f64> {
        let lagged =
            (0..self.order()).map(|lag| -self.coefficients[(target, lag * self.channels() + source)]);
        [f64::from(target == source)].into_iter().chain(lagged).collect()
    }

    /// The inverse of [`Self::whitening`].
    pub(crate) fn transfer(&self, delay: Complex64) -> Vec<Complex64> {
        let mut out = vec![ZERO; self.covariance.len()];
        out.iter_mut().step_by(self.channels() + 1).for_each(|value| *value = Complex64::ONE);
        complex::solve(&mut self.whitening(delay), self.channels(), &mut out);
        out
    }

    /// `H Sigma H*`
    pub(crate) fn cross_spectrum(&self, delay: Complex64) -> Vec<Complex64> {
        complex::sandwich(&self.transfer(delay), &self.covariance)
    }

    /// About how many operations one of these functions of frequency takes.
    pub(crate) fn work_per_frequency(&self) -> f64 {
        500.0 + self.covariance.len() as f64 * (30 * self.channels() + 8 * self.order()) as f64
    }
}
