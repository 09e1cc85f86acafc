//! The bias from removing each trial's mean or trend (Nickell 1981), and its correction.
//!
//! With a polynomial for each trial among the regressors, the residuals are correlated with the lags by
//! a weighted sum of the model's impulse response. The corrected fit is the one whose own impulse
//! response accounts for that correlation.

mod centred;
mod within;

pub(crate) use within::{Within, in_blocks};

use super::lag_factor::LagFactor;
use crate::context::Context;
use crate::error::{Result, Status};
use crate::model::{Convention, FitOptions, Method, Model, ModelInfo, TrialBias};
use crate::numerics::householder::absorb;
use crate::numerics::kernel::{Columns, Product, View};
use crate::numerics::matrix::{Matrix, block, largest, outer, product};
use crate::numerics::triangular::{divide, divide_transposed};
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

/// The correction is settled once it moves by less than this many standard errors.
const SETTLED: f64 = 1e-2;
const MOST_ROUNDS: usize = 12;
/// An impulse response below this has died out.
const DIED_OUT: f64 = 1e-7;
const STEPS_PER_BLOCK: usize = 16;
/// Each round moves the correction by a share of the last, which reaches 1 at a unit root. Past this
/// share, tests reject too often.
const SLOW_SETTLING: f64 = 0.5;
const MOST_PASSED_ON: f64 = 0.8;
/// A correction of fewer standard errors, as that of a few long trials, leaves nothing to warn of.
const NOTICEABLE: f64 = 2.0;

/// What a corrected factor's tests need to know.
pub(crate) struct Correction<'a> {
    pub(crate) within: Within<'a>,
    /// A row `r` for each channel: the correction adds `r' r` to the covariance of what its lags
    /// explain, which is otherwise the identity, in units of that channel's residual variance.
    pub(crate) uncertainty: Matrix,
}

fn is_wanted(options: &FitOptions) -> bool {
    options.trial_bias == TrialBias::Correct && options.convention == Convention::Vargc
}

/// Whether these options correct fits of this series.
fn applies(series: &Series, options: &FitOptions) -> bool {
    is_wanted(options) && series.trials.len() > 1 && series.terms_removed() > 0
}

/// Whether fits of this series need no correction, and no warning.
pub(crate) fn is_absent(series: &Series, options: &FitOptions, context: &Context) -> Result<bool> {
    Ok(!is_wanted(options) || !applies(series, options) && centred::warning(series, context)?.is_none())
}

fn warn_of_preparation(series: &Series, options: &FitOptions, context: &Context) -> Result<()> {
    if is_wanted(options) {
        centred::warning(series, context)?.into_iter().for_each(|warning| context.raise(warning));
    }
    Ok(())
}

fn warn(series: &Series, cause: &str, cure: &str, context: &Context) {
    let trials = series.trials.len();
    let message = format!(
        "removing a mean or trend from each of {trials} trials of about {} samples biases the fit, and \
         {cause}, so links may be false; {cure}",
        series.usable_frames() / trials
    );
    context.raise(Warning::new(WarningKind::TrialBias, message).with(Detail::Count, trials));
}

fn warn_of_remainder(series: &Series, context: &Context) {
    let cause = "the trials are too short beside the signal's memory for the correction to be trusted";
    warn(
        series,
        cause,
        "use longer trials, or set demean to \"overall\" with no detrending if they have no offsets of their own",
        context,
    );
}

/// For the methods that cannot be corrected: warns if the bias is large enough to matter.
fn warn_uncorrected(series: &Series, options: &FitOptions, context: &Context) -> Result<()> {
    // The bias is some multiple of the root of this ratio, in standard errors.
    let ratio = (series.trials.len() * series.terms_removed()).pow(2) as f64 / series.frames() as f64;
    if applies(series, options) && ratio > 0.05 {
        let cause = "only least squares with no penalty corrects that";
        warn(
            series,
            cause,
            "use that, or set demean to \"overall\" with no detrending if the trials have no offsets of their own",
            context,
        );
    }
    warn_of_preparation(series, options, context)
}

/// Corrects the factor of a fit, or warns that its method allows no correction.
pub(crate) fn correct(
    series: &Series,
    factor: &mut LagFactor,
    options: &FitOptions,
    context: &Context,
) -> Result<()> {
    if options.method != Method::Ols || factor.ridge > 0.0 {
        return warn_uncorrected(series, options, context);
    }
    if let Some(Correction { within, .. }) = correct_regression(series, factor, options, context)? {
        // A fit divides by the observations less one, but the polynomials have taken more.
        let gain = (factor.observations - 1) as f64 / (factor.observations - within.terms()) as f64;
        let corner = (factor.lags(), factor.lags());
        factor.lower.view_mut(corner, (factor.channels, factor.channels)).scale_mut(gain.sqrt());
    }
    Ok(())
}

/// Corrects a least-squares factor with no penalty, if the series and the options call for that.
pub(crate) fn correct_regression<'a>(
    series: &'a Series,
    factor: &mut LagFactor,
    options: &FitOptions,
    context: &Context,
) -> Result<Option<Correction<'a>>> {
    if factor.order > 0 {
        warn_of_preparation(series, options, context)?;
    }
    if !applies(series, options) || factor.order == 0 {
        return Ok(None);
    }
    let mut within = Within::new(series, factor, context)?;
    let spent = within.terms() + factor.kept.len() + factor.lags();
    let has_room = series.independent_share() * factor.observations.saturating_sub(spent) as f64
        > (factor.channels + factor.lags()) as f64;
    let Some(lower) = has_room.then(|| within.factor(factor, context)).transpose()?.flatten() else {
        warn_of_remainder(series, context);
        return Ok(None);
    };
    factor.lower = lower;
    let free = (factor.observations - spent) as f64;
    let mut solver = Solver { factor, within: &within, free, overlaps: Vec::new() };
    let (mut shift, settling) = solver.solve(context)?;
    if settling > SLOW_SETTLING {
        let residual = factor.residual();
        let errors = |row: usize| shift.row(row).norm() * free.sqrt() / residual.row(row).norm();
        if (0..factor.channels).any(|row| errors(row) > NOTICEABLE) {
            warn_of_remainder(series, context);
        }
        shift = solver.stabilised(shift, context)?;
    }
    let mut residual = factor.residual();
    absorb(&mut residual, shift.clone());
    let lags = factor.lags();
    let explained = factor.explained() + &shift;
    factor.lower.view_mut((lags, 0), explained.shape()).copy_from(&explained);
    factor.lower.view_mut((lags, lags), residual.shape()).copy_from(&residual);
    // To first order, the variance added is the correction's square over the terms. Each later round
    // passes on its share of that.
    let gain = free / within.terms() as f64 / (1.0 - settling.min(MOST_PASSED_ON));
    for (mut row, residual) in shift.row_iter_mut().zip(residual.row_iter()) {
        row *= gain.sqrt() / residual.norm();
    }
    Ok(Some(Correction { within, uncertainty: shift }))
}

/// Finds what must be added to the explained part of the factor.
struct Solver<'a> {
    factor: &'a LagFactor,
    within: &'a Within<'a>,
    free: f64,
    /// Those of lags 1 and on, as far as they have been needed.
    overlaps: Vec<f64>,
}

impl Solver<'_> {
    fn coefficients(&self, shift: &Matrix) -> Matrix {
        divide(self.factor.explained() + shift, &self.factor.lower)
    }

    /// The shift, and the largest share of the move before it that a round made. If no shift accounts
    /// for itself, as near a unit root, it is the one that comes closest.
    fn solve(&mut self, context: &Context) -> Result<(Matrix, f64)> {
        let residual = self.factor.residual();
        let products = outer(&residual, &residual);
        let mut shift = Matrix::zeros(self.factor.channels, self.factor.lags());
        let mut closest = (f64::INFINITY, shift.clone());
        let mut last_move = f64::INFINITY;
        let mut settling = 0.0f64;
        for _ in 0..MOST_ROUNDS {
            let covariance = (&products + outer(&shift, &shift)) / self.free;
            let responses = self.weighted_responses(&self.coefficients(&shift), context)?;
            let next = divide_transposed(product(&covariance, &responses), &self.factor.lower);
            let moved = divide_transposed((&next - &shift).transpose(), &residual).norm() * self.free.sqrt();
            settling = settling.max(moved / last_move);
            if moved < SETTLED {
                return Ok((next, settling));
            }
            if moved < closest.0 {
                closest = (moved, shift);
            } else if moved.is_nan() || moved > 2.0 * closest.0 {
                return Ok((closest.1, 1.0));
            }
            (shift, last_move) = (next, moved);
        }
        Ok((closest.1, settling))
    }

    /// For lags `k` side by side, the sum over `j` of `overlap(j + k)` times the transposed response at `j`.
    fn weighted_responses(&mut self, coefficients: &Matrix, context: &Context) -> Result<Matrix> {
        let LagFactor { channels, order, .. } = *self.factor;
        let square = channels * channels;
        let oldest_first = Matrix::from_fn(channels * order, channels, |row, column| {
            coefficients[(row % channels, (order - 1 - row / channels) * channels + column)]
        });
        let right = View::by_columns(oldest_first.as_slice(), channels * order);
        // The last `order` responses, then a block of new ones.
        let mut responses = Matrix::zeros(square, order + STEPS_PER_BLOCK);
        (0..channels).for_each(|channel| responses[(channel * (channels + 1), order)] = 1.0);
        let mut sums = Matrix::zeros(square, order);
        for first in (0..self.within.longest()).step_by(STEPS_PER_BLOCK) {
            for step in 0..STEPS_PER_BLOCK {
                let (past, next) = responses.as_mut_slice().split_at_mut((order + step) * square);
                let left = Columns::new(&past[step * square..], channels);
                Product {
                    rows: channels,
                    columns: channels,
                    depth: channels * order,
                    factor: 1.0,
                    left,
                    right,
                }
                .add_to(next, channels);
            }
            let known = self.overlaps.len();
            self.overlaps
                .extend((known + 1..first + STEPS_PER_BLOCK + order).map(|lag| self.within.overlap(lag)));
            let left = Columns::new(&responses.as_slice()[order * square..], square);
            let right = View::by_columns(&self.overlaps[first..], 1);
            Product { rows: square, columns: order, depth: STEPS_PER_BLOCK, factor: 1.0, left, right }
                .add_to(sums.as_mut_slice(), square);
            let latest = block(&responses, 0..square, STEPS_PER_BLOCK..STEPS_PER_BLOCK + order);
            if !(DIED_OUT..f64::INFINITY).contains(&largest(&latest)) {
                break;
            }
            responses = latest.resize_horizontally(order + STEPS_PER_BLOCK, 0.0);
            context.check()?;
        }
        Ok(Matrix::from_fn(channels, channels * order, |row, column| {
            sums[(row * channels + column % channels, column / channels)]
        }))
    }

    /// As much of the shift as leaves the model stable.
    fn stabilised(&self, shift: Matrix, context: &Context) -> Result<Matrix> {
        let LagFactor { channels, order, .. } = *self.factor;
        let covariance = Matrix::identity(channels, channels);
        for share in [1.0, 0.9, 0.75, 0.5] {
            let coefficients = self.coefficients(&(&shift * share));
            let stability = Model::new(
                channels,
                order,
                coefficients.as_slice(),
                covariance.as_slice(),
                ModelInfo::default(),
            )
            .and_then(|model| context.apart(|| model.require_stable(context)).0);
            match stability {
                Ok(()) => return Ok(shift * share),
                Err(error) if error.status() == Status::Cancelled => return Err(error),
                Err(_) => {}
            }
        }
        Ok(shift * 0.0)
    }
}
