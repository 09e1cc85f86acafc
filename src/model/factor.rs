//! The triangular factor of a lagged regression. Fits, order criteria and tests are read from it.

use std::ops::Range;

use super::{Var, degeneracy, gram};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::numerics::householder::absorb;
use crate::numerics::matrix::{Matrix, block, outer};
use crate::numerics::threads;
use crate::numerics::triangular::{cholesky, condition, divide};
use crate::series::Series;
use crate::warning::WarningKind;

/// Cross-products square the condition number; past this they no longer give nine digits.
const CROSS_PRODUCT_CONDITION: f64 = 2e3;
/// Past this the data hold so little in some directions that rounding and filtering decide the fit.
pub(crate) const POOR_CONDITION: f64 = 1e5;
const ROWS_PER_BLOCK: usize = 128;

/// `L L'` is the matrix of cross-products of lags 1 to p and then lag 0, in units of each channel's
/// spread.
pub(crate) struct LagFactor {
    pub(crate) lower: Matrix,
    pub(crate) channels: usize,
    pub(crate) order: usize,
    pub(crate) observations: usize,
    /// The condition number of the centred samples and their lags.
    pub(crate) condition: f64,
}

impl LagFactor {
    /// `ridge` is the penalty per observation; with `intercept` each regression has a constant.
    pub(crate) fn new(
        series: &Series,
        order: usize,
        ridge: f64,
        intercept: bool,
        context: &Context,
    ) -> Result<Self> {
        let channels = series.channels();
        check_samples(series, order, ridge)?;
        limits::check_model_size(channels, order)?;
        degeneracy::check_constant(series, order)?;
        let (size, observations) = (1 + channels * (order + 1), series.observations(order));
        limits::ensure_memory("the regression", &[4, size, size])?;

        let mut gram = context.stage(0.0, 0.7, || gram::gram(series, order, context))?;
        degeneracy::check_collinear(series, &gram)?;
        let lost_at_edges = has_edge_cancellation(&gram, channels);
        let penalty = ridge * observations as f64;
        (1..size - channels).for_each(|index| gram[(index, index)] += penalty);
        let quick = cholesky(gram).filter(|_| !lost_at_edges).map(|factor| (condition(&factor), factor));
        let (condition, factor) = match quick.filter(|(condition, _)| *condition <= CROSS_PRODUCT_CONDITION) {
            Some(quick) => quick,
            None => {
                let factor = context.stage(0.7, 1.0, || by_reflections(series, order, penalty, context))?;
                degeneracy::check_deterministic(series, &factor)?;
                (condition(&factor), factor)
            }
        };
        if condition > POOR_CONDITION {
            context.warn(WarningKind::IllConditioned, format!("the lagged samples have condition number {condition:.1e}, as band-passed, oversampled or nearly redundant channels do, and that limits what the fit can tell; for causality within a band, fit the unfiltered data (downsampled if need be) and integrate the spectrum over the band"));
        }
        let mut lower = block(&factor, 1..size, 1..size);
        if !intercept {
            // Handing the constant's share back to the lags gives the regression without one.
            let level = series.level();
            let share = |row: usize, _| {
                factor[(row + 1, 0)] + factor[(0, 0)] * level[row % channels] / series.spread[row % channels]
            };
            absorb(&mut lower, Matrix::from_fn(size - 1, 1, share));
        }
        Ok(Self { lower, channels, order, observations, condition })
    }

    pub(crate) fn lags(&self) -> usize {
        self.channels * self.order
    }

    fn present(&self) -> Range<usize> {
        self.lags()..self.lags() + self.channels
    }

    /// The part of lag 0 that the lags explain, in an orthonormal basis of the lags.
    pub(crate) fn explained(&self) -> Matrix {
        block(&self.lower, self.present(), 0..self.lags())
    }

    /// The factor of the residuals' cross-products.
    pub(crate) fn residual(&self) -> Matrix {
        block(&self.lower, self.present(), self.present())
    }

    pub(crate) fn least_squares(&self) -> Var {
        let residual = self.residual();
        let covariance = outer(&residual, &residual) / (self.observations - 1) as f64;
        Var { coefficients: divide(self.explained(), &self.lower), covariance }
    }

    /// Drops the last lag, and takes in the frames that only it had ruled out.
    pub(super) fn step_down(&mut self, series: &Series) {
        let (channels, kept) = (self.channels, self.lags() - self.channels);
        let mut residual = self.residual();
        absorb(&mut residual, block(&self.lower, self.present(), kept..self.lags()));
        let mut lower = block(&self.lower, 0..kept + channels, 0..kept + channels);
        lower.view_mut((kept, 0), (channels, kept)).copy_from(&block(&self.lower, self.present(), 0..kept));
        lower.view_mut((kept, kept), (channels, channels)).copy_from(&residual);
        self.order -= 1;
        let gained: Vec<usize> = series.predictable(self.order).map(|run| run.start).collect();
        for frames in gained.chunks(ROWS_PER_BLOCK) {
            absorb(&mut lower, lagged_frames(series, frames, self.order, false));
        }
        self.lower = lower;
        self.observations += gained.len();
    }
}

/// A column for each frame: lags 1 to `order`, then lag 0, in units of the spread. With `centred` a
/// constant comes first, and any mean that the series keeps is left out.
pub(super) fn lagged_frames(series: &Series, frames: &[usize], order: usize, centred: bool) -> Matrix {
    let level = if centred { vec![0.0; series.channels()] } else { series.level() };
    let scale: Vec<f64> = series.spread.iter().map(|spread| 1.0 / spread).collect();
    let size = usize::from(centred) + series.channels() * (order + 1);
    let mut values = Vec::with_capacity(size * frames.len());
    for &frame in frames {
        values.extend(centred.then_some(1.0));
        for lag in (1..=order).chain([0]) {
            values.extend(
                series
                    .frame(frame - lag)
                    .iter()
                    .zip(&level)
                    .zip(&scale)
                    .map(|((value, level), scale)| (value + level) * scale),
            );
        }
    }
    Matrix::from_vec(size, frames.len(), values)
}

/// The fewest predictable frames that leave a positive definite residual covariance.
pub(super) fn observations_needed(channels: usize, order: usize, ridge: f64) -> usize {
    let lags = if ridge > 0.0 { 0 } else { order };
    channels.saturating_mul(lags.saturating_add(1)).saturating_add(1)
}

fn check_samples(series: &Series, order: usize, ridge: f64) -> Result<()> {
    let (channels, frames, observations) =
        (series.channels(), series.usable_frames(), series.observations(order));
    let needed = observations_needed(channels, order, ridge);
    let shortfall = if series.segments.len() == 1 {
        format!("{} samples, but there are {frames}", needed.saturating_add(order))
    } else {
        format!(
            "{needed} samples beyond the first {order} of each trial or unbroken stretch, but there are {observations}"
        )
    };
    ensure!(
        observations >= needed,
        TooFewSamples,
        "order {order} with {channels} channels needs at least {shortfall}; lower the order, use fewer channels or more data, or set a ridge penalty"
    );
    Ok(())
}

/// Whether a spike at the end of a segment dwarfs a lag that it was subtracted from.
fn has_edge_cancellation(gram: &Matrix, channels: usize) -> bool {
    (1..=channels).any(|first| {
        let energies = || (first..gram.nrows()).step_by(channels).map(|index| gram[(index, index)]);
        energies().fold(f64::INFINITY, f64::min) < 1e-3 * energies().fold(0.0, f64::max)
    })
}

/// The same factor by QR, which does not square the condition number.
fn by_reflections(series: &Series, order: usize, penalty: f64, context: &Context) -> Result<Matrix> {
    let (channels, observations) = (series.channels(), series.observations(order));
    let size = 1 + channels * (order + 1);
    let work = 2.0 * (size * size) as f64 * observations as f64;
    let count = match observations / size.max(256) {
        0..3 => 1,
        64.. if size < 1024 => 8,
        _ => 2,
    };
    limits::ensure_memory("the regression", &[count + 2, size, size + ROWS_PER_BLOCK])?;
    let parts =
        threads::map(context, gram::shares(series, order, count).into_iter(), work, |share, context| {
            let mut factor = Matrix::zeros(size, size);
            let mut frames = share.into_iter().flatten().peekable();
            while frames.peek().is_some() {
                let frames: Vec<usize> = frames.by_ref().take(ROWS_PER_BLOCK).collect();
                absorb(&mut factor, lagged_frames(series, &frames, order, true));
                context.check()?;
            }
            Ok(factor)
        })?;
    let merge = |mut factor: Matrix, other: Matrix| {
        for first in (0..size).step_by(ROWS_PER_BLOCK) {
            absorb(&mut factor, block(&other, 0..size, first..size.min(first + ROWS_PER_BLOCK)));
        }
        factor
    };
    let penalised = |row: usize, column: usize| {
        if row == column && (1..size - channels).contains(&row) { penalty.sqrt() } else { 0.0 }
    };
    let prior = (penalty > 0.0).then(|| Matrix::from_fn(size, size, penalised));
    Ok(parts.into_iter().chain(prior).reduce(merge).unwrap_or_else(|| Matrix::zeros(size, size)))
}
