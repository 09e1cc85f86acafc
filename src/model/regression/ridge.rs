//! The ridge penalty: its choice by cross-validation, and the covariance of a fit that is short of data.

use super::lag_factor::check_size;
use super::{degeneracy, exogenous, gram};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::matrix::{Matrix, block, product};
use crate::numerics::triangular::{cholesky, divide_both};
use crate::series::Series;

const FOLDS: usize = 5;
/// The powers of ten that are tried first.
const DECADES: std::ops::RangeInclusive<i32> = -6..=3;

/// The cross-products of consecutive blocks of the predictable frames.
struct Folds {
    parts: Vec<Matrix>,
    total: Matrix,
    channels: usize,
    /// Where the constant stands, after the covariates and before the lags.
    constant: usize,
}

impl Folds {
    fn new(series: &Series, order: usize, context: &Context) -> Result<Self> {
        let covariates: Vec<usize> = (0..series.covariate_count()).collect();
        let size = covariates.len() + 1 + series.channels() * (order + 1);
        limits::ensure_memory("the cross-validation", &[FOLDS + 5, size, size])?;
        let mut fold = series.duplicate()?;
        let mut parts = Vec::new();
        for runs in gram::shares(series, order, FOLDS) {
            fold.segments = runs.into_iter().map(|run| run.start - order..run.end).collect();
            let mut part = gram::gram(&fold, order, context)?;
            if let Some(table) = series.covariates() {
                let products = exogenous::cross_products(&fold, table, order, context)?;
                part = exogenous::bordered(&part, &products, &covariates);
            }
            part.fill_upper_triangle_with_lower_triangle();
            parts.push(part);
        }
        let total = parts.iter().fold(Matrix::zeros(size, size), |total, part| total + part);
        Ok(Self { parts, total, channels: series.channels(), constant: covariates.len() })
    }

    /// The sum over the channels of the log of the squared errors on the blocks held out. With logs,
    /// a channel that is easy to predict has as much say as any other.
    fn loss(&self, ridge: f64, context: &Context) -> Result<f64> {
        let size = self.total.nrows();
        let regressors = size - self.channels;
        let mut errors = vec![0.0; self.channels];
        for part in &self.parts {
            let training = &self.total - part;
            let count = training[(self.constant, self.constant)];
            let mut normal = block(&training, 0..regressors, 0..regressors);
            for index in 0..regressors {
                // A covariate may be constant outside the block.
                normal[(index, index)] += count * if index > self.constant { ridge } else { 1e-9 };
            }
            let Some(root) = cholesky(normal) else { return Ok(f64::INFINITY) };
            let weights = divide_both(block(&training, regressors..size, 0..regressors), &root);
            let mut taps = (-weights).resize_horizontally(size, 0.0);
            (0..self.channels).for_each(|channel| taps[(channel, regressors + channel)] = 1.0);
            let squares = product(&taps, part).component_mul(&taps).column_sum();
            errors.iter_mut().zip(&squares).for_each(|(error, square)| *error += square);
            context.check()?;
        }
        Ok(errors.iter().map(|error| if *error > 0.0 { error.ln() } else { f64::INFINITY }).sum())
    }
}

/// The penalty that best predicts each fifth of the frames from the rest, to a quarter of a decade.
pub(crate) fn cross_validate(series: &Series, order: usize, context: &Context) -> Result<f64> {
    check_size(series, order, 1.0)?;
    degeneracy::check_constant(series, order)?;
    let folds = Folds::new(series, order, context)?;
    let try_each = |start: (f64, f64), exponents: &[f64]| {
        exponents.iter().try_fold(start, |best, &exponent| -> Result<(f64, f64)> {
            let loss = folds.loss(10f64.powf(exponent), context)?;
            Ok(if loss < best.1 { (exponent, loss) } else { best })
        })
    };
    let mut best = try_each((0.0, f64::INFINITY), &DECADES.map(f64::from).collect::<Vec<_>>())?;
    for step in [0.5, 0.25] {
        best = try_each(best, &[best.0 - step, best.0 + step])?;
    }
    Ok(10f64.powf(best.0))
}

/// Shrinks the correlations of a singular covariance towards zero, by the share of their squares that
/// chance alone gives (Schäfer and Strimmer 2005, with Gaussian variances).
pub(crate) fn shrink_correlations(covariance: &mut Matrix, observations: usize) {
    let variances = covariance.diagonal();
    let (mut chance, mut seen) = (0.0, 0.0);
    for column in 0..covariance.ncols() {
        for row in 0..column {
            let square = covariance[(row, column)].powi(2) / (variances[row] * variances[column]);
            chance += (1.0 - square).powi(2) / observations as f64;
            seen += square;
        }
    }
    *covariance *= 1.0 - (chance / seen).clamp(0.01, 1.0);
    covariance.set_diagonal(&variances);
}
