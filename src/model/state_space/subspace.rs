//! Canonical-correlation subspace identification (Larimore 1983), from cross-products alone.
//!
//! A row of a triangular factor stands for a lagged channel: it has the same inner products with the
//! other rows as the samples have. So no step here grows with the length of the record.

use super::Form;
use crate::context::Context;
use crate::error::Result;
use crate::model::LagFactor;
use crate::numerics::householder::{absorb, triangularise};
use crate::numerics::matrix::{Matrix, add_product, block, outer, product};
use crate::numerics::triangular::{divide, divide_transposed};
use crate::numerics::tridiagonal::Reduction;
use crate::series::Series;

/// Columns absorbed or multiplied between chances to cancel.
const STRIP: usize = 128;

/// How the `horizon` frames before each moment correlate with some frames from it on.
pub(crate) struct Canonical {
    pub(crate) horizon: usize,
    /// The number of moments that have both.
    pub(crate) observations: usize,
    /// The squared canonical correlations, descending.
    pub(crate) squares: Vec<f64>,
    /// The factor of the past's cross-products, latest frame first.
    past: Matrix,
    reduction: Reduction,
}

impl Canonical {
    pub(crate) fn new(series: &Series, horizon: usize, future: usize, context: &Context) -> Result<Self> {
        let LagFactor { lower, observations, channels, .. } =
            context.stage(0.0, 0.7, || LagFactor::new(series, horizon + future - 1, 0.0, false, context))?;
        // The rows are all of the future but its last frame, then the past, then that frame.
        let size = channels * horizon;
        let (near, ahead) = (channels * (future - 1), channels * future);
        let last = near + size;
        let mut past = block(&lower, near..last, near..last);
        absorb_strips(&mut past, &block(&lower, near..last, 0..near), context)?;
        // The first coordinates are an orthonormal basis of the future, which its last frame completes.
        let rest = block(&lower, last..size + ahead, near..size + ahead);
        let completion = divide_transposed(rest.transpose(), &triangularise(rest));
        let mut overlap = block(&lower, near..last, 0..ahead);
        let completed =
            product(&block(&lower, near..last, near..last), &block(&completion, 0..size, 0..channels));
        overlap.columns_mut(near, channels).copy_from(&completed);
        let mut explained = Matrix::zeros(size, size);
        for first in (0..ahead).step_by(STRIP) {
            let strip = block(&overlap, 0..size, first..ahead.min(first + STRIP));
            let whitened = divide_transposed(strip.transpose(), &past);
            add_product(&mut explained, 1.0, &whitened.transpose(), &whitened);
            context.report(0.8)?;
        }
        let reduction = context.stage(0.9, 1.0, || Reduction::new(explained, context))?;
        let squares =
            context.stage(1.0, 1.0, || reduction.tridiagonal.eigenvalues(size.min(ahead), context))?;
        Ok(Self { horizon, observations, squares, past, reduction })
    }

    /// Takes the past, latest frame first and in units of the series' spread, to its leading canonical
    /// variates, which have unit variance.
    pub(crate) fn weights(&self, states: usize, context: &Context) -> Result<Matrix> {
        let directions = self.reduction.eigenvectors(&self.squares[..states], context)?;
        Ok(divide(directions.transpose(), &self.past) * (self.observations as f64).sqrt())
    }

    /// The regression on the past. Its conditioning is no worse than what has been warned of.
    pub(super) fn regression(&self, series: &Series, context: &Context) -> Result<LagFactor> {
        context.apart(|| LagFactor::new(series, self.horizon, 0.0, false, context)).0
    }

    /// The model whose state is `weights` times the past, in units of the series' spread, and the number
    /// of frames that it predicted.
    pub(crate) fn form(&self, series: &Series, weights: &Matrix, context: &Context) -> Result<(Form, usize)> {
        let factor = self.regression(series, context)?;
        Ok((Form::regressed(&factor, weights, context)?, factor.observations))
    }
}

impl Form {
    pub(super) fn regressed(factor: &LagFactor, weights: &Matrix, context: &Context) -> Result<Self> {
        let LagFactor { lower, observations, channels, .. } = factor;
        let (channels, (states, size)) = (*channels, weights.shape());
        let width = size + channels;
        let present = block(lower, size..width, 0..width);
        let state = product(weights, &block(lower, 0..size, 0..width));
        let mut next = product(&block(weights, 0..states, 0..channels), &present);
        let older = block(lower, 0..size - channels, 0..width);
        add_product(&mut next, 1.0, &block(weights, 0..states, channels..size), &older);

        // Triangular form regresses the frame on the state, and the next state on that and the residual.
        let both = states + channels;
        let mut stacked = state.resize_vertically(both + states, 0.0);
        stacked.rows_mut(states, channels).copy_from(&present);
        stacked.rows_mut(both, states).copy_from(&next);
        let mut factor = Matrix::zeros(both + states, both + states);
        absorb_strips(&mut factor, &stacked, context)?;
        let residual = block(&factor, states..both, states..both);
        Ok(Self {
            transition: divide(block(&factor, both..both + states, 0..states), &factor),
            observation: divide(block(&factor, states..both, 0..states), &factor),
            gain: divide(block(&factor, both..both + states, states..both), &residual),
            covariance: outer(&residual, &residual) / (observations - 1) as f64,
        })
    }
}

fn absorb_strips(factor: &mut Matrix, columns: &Matrix, context: &Context) -> Result<()> {
    let (rows, count) = columns.shape();
    for first in (0..count).step_by(STRIP) {
        absorb(factor, block(columns, 0..rows, first..count.min(first + STRIP)));
        context.check()?;
    }
    Ok(())
}
