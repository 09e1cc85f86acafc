//! Confidence intervals by the residual bootstrap.

use std::f64::consts::{PI, TAU};

use rand::RngExt;

use super::ResampleOptions;
use super::driven::drive;
use super::observed::{Observed, Piece};
use super::replicates::{self, Statistic};
use super::tails::Tail;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::estimator::Plan;
use crate::measures::{Direction, Measure, Query, Values};
use crate::model::{FitOptions, Model, Recursion};
use crate::numerics::random::Random;
use crate::numerics::vector::add_scaled;
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

/// A measure with its percentile interval. Each entry's interval holds on its own.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Interval {
    /// The measure on the data.
    pub observed: Values,
    /// The quantile of the replicates at alpha / 2.
    pub lower: Values,
    /// The quantile at 1 - alpha / 2.
    pub upper: Values,
    /// The order, which was chosen on the data and kept for the replicates.
    pub order: usize,
}

/// Drives a fitted model with its own residual frames, drawn with replacement.
struct Driver<'a> {
    piece: Piece<'a>,
    model: Model,
    recursion: Recursion,
    residuals: Vec<f64>,
}

impl<'a> Driver<'a> {
    fn new(piece: Piece<'a>, context: &Context) -> Result<Self> {
        let series = &*piece.series;
        let model = piece.plan.var(PURPOSE, series, context)?;
        let channels = model.channels();
        let mut residuals = model.residuals(series, context)?;
        residuals.retain(|value| !value.is_nan());
        let count = (residuals.len() / channels) as f64;
        let mut mean = vec![0.0; channels];
        residuals.chunks_exact(channels).for_each(|frame| add_scaled(&mut mean, 1.0 / count, frame));
        // Residuals are smaller than innovations by what the fit absorbed, and by the mean across trials.
        let absorbed = (channels * model.order() + series.covariate_count()) as f64;
        let inflation = (count / (count * series.independent_share() - absorbed).max(1.0)).sqrt();
        for (value, mean) in residuals.iter_mut().zip(mean.iter().cycle()) {
            *value = (*value - mean) * inflation;
        }
        Ok(Self { recursion: Recursion::new(&model), piece, model, residuals })
    }

    fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<()> {
        let Piece { series, query, plan, .. } = &self.piece;
        let channels = series.channels();
        let replicate = drive(series, &self.model, &self.recursion, |_, out| {
            let drawn = random.random_range(0..self.residuals.len() / channels);
            out.copy_from_slice(&self.residuals[drawn * channels..][..channels]);
        })?;
        plan.run(&replicate, query, out, context).map(drop)
    }
}

const PURPOSE: &str = "the bootstrap";

struct Resampled<'a> {
    observed: &'a Observed<'a>,
    drivers: Vec<Driver<'a>>,
}

fn observe<'a>(
    series: &'a Series,
    query: &'a Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    context: &Context,
) -> Result<Observed<'a>> {
    ensure!(
        !fit.is_penalised(),
        Unsupported,
        "bootstrap intervals do not hold under a ridge penalty, which shrinks each replicate twice; \
         drop it, or use a surrogate test"
    );
    Plan::new(fit, query)?.check_var(PURPOSE)?;
    Observed::new(series, query, fit, options, context)
}

impl<'a> Resampled<'a> {
    fn new(observed: &'a Observed, context: &Context) -> Result<Self> {
        let drivers = context.quietly(|| observed.each_piece(|piece| Driver::new(piece, context)))?;
        Ok(Self { observed, drivers })
    }
}

impl Statistic for Resampled<'_> {
    fn observed(&self) -> &[f64] {
        &self.observed.values.values
    }

    fn size(&self) -> usize {
        self.observed.values.values.len()
    }

    fn work(&self) -> f64 {
        4.0 * self.observed.plan.work(&self.observed.series) + 100.0 * self.size() as f64
    }

    fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<usize> {
        out.fill(f64::NAN);
        let mut redrawn = 0;
        for driver in &self.drivers {
            redrawn += driver.piece.fill(out, |out| driver.draw(random, out, context))?;
        }
        if self.observed.query.measure == Measure::Phase {
            // An interval of angles must not be torn where they wrap round.
            for (angle, centre) in out.iter_mut().zip(&self.observed.values.values) {
                *angle = centre + (*angle - centre + PI).rem_euclid(TAU) - PI;
            }
        }
        Ok(redrawn)
    }
}

/// Percentile intervals for a measure, in memory that does not grow with the number of replicates.
///
/// A Granger measure cannot be negative, so an interval that excludes 0 is no test of it. With `draws`,
/// the joined results of [`bootstrap_draws`] stand in for drawing them here.
pub fn bootstrap(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    draws: Option<&[f64]>,
    context: &Context,
) -> Result<Interval> {
    let observed = observe(series, query, fit, options, context)?;
    let resampled = Resampled::new(&observed, context)?;
    let rank = options.rank(0.5 * options.alpha, context).max(1);
    let mut tails = [Tail::new(resampled.size(), rank, -1.0)?, Tail::new(resampled.size(), rank, 1.0)?];
    replicates::summarise(&resampled, options, draws, &mut tails, context, |_| ())?;
    let Observed { values, plan, .. } = observed;
    let [lower, upper] = tails.map(|tail| Values::new(values.shape, tail.finish(&values.values)));
    let interval = Interval { observed: values, lower, upper, order: plan.order };
    // The extremes of a few replicates miss the estimate by chance.
    if rank > 1 {
        warn_if_beside(&interval, query, options.alpha, context);
    }
    Ok(interval)
}

/// Replicates scatter around the estimate, unless the model that drives them fails to describe the data.
fn warn_if_beside(interval: &Interval, query: &Query, alpha: f64, context: &Context) {
    let Interval { observed, lower, upper, .. } = interval;
    // The bias of a measure that cannot be negative lifts the interval of a weak link above it.
    let is_signed = matches!(query.direction, Direction::Net | Direction::NetDifference);
    let is_beside = |entry: &usize| {
        let value = observed.values[*entry];
        let slack = 1e-9 * value.abs().max(1.0);
        value > upper.values[*entry] + slack || (is_signed && value < lower.values[*entry] - slack)
    };
    let entries = observed.values.iter().filter(|value| !value.is_nan()).count();
    let count = (0..observed.values.len()).filter(is_beside).count();
    if count as f64 > alpha * entries as f64 {
        let message = format!(
            "{count} of {entries} estimates lie outside their own intervals, because the model does not \
             reproduce the data, as when trials share an evoked response; distrust the intervals, \
             and for such trials set demean to \"ensemble\""
        );
        context.raise(Warning::new(WarningKind::FalseNull, message).with(Detail::Count, count));
    }
}

/// The measure on each replicate, as `[target, source, frequency, replicate]`.
pub fn bootstrap_draws(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    let observed = observe(series, query, fit, options, context)?;
    replicates::collect(&Resampled::new(&observed, context)?, options, context)
}
