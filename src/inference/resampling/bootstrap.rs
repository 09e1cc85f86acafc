//! Confidence intervals by the residual bootstrap.

use rand::RngExt;

use super::ResampleOptions;
use super::replicates::{self, Statistic};
use super::surrogate_test::observe;
use super::tails::Tail;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::measures::{Query, Values, measure_into};
use crate::model::{FitOptions, Model, Recursion};
use crate::numerics::random::Random;
use crate::numerics::vector::add_scaled;
use crate::series::Series;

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

/// Drives the fitted model with its own residual frames, drawn with replacement, from the first
/// `order` frames of each segment.
struct Resampled<'a> {
    series: &'a Series,
    query: &'a Query,
    fit: FitOptions,
    order: usize,
    recursion: Recursion,
    residuals: Vec<f64>,
    size: usize,
}

impl<'a> Resampled<'a> {
    fn new(
        series: &'a Series,
        query: &'a Query,
        fit: &FitOptions,
        options: &ResampleOptions,
        context: &Context,
    ) -> Result<(Self, Values)> {
        ensure!(
            fit.ridge == 0.0,
            Unsupported,
            "bootstrap intervals do not hold under a ridge penalty, which shrinks each replicate twice; drop it, or use a surrogate test"
        );
        let (model, observed) = observe(series, query, fit, options, context)?;
        let (channels, order) = (model.channels(), model.order());
        let mut residuals = context.stage(0.0, 0.0, || model.residuals(series, context))?;
        residuals.retain(|value| !value.is_nan());
        let (count, mut mean) = ((residuals.len() / channels) as f64, vec![0.0; channels]);
        residuals.chunks_exact(channels).for_each(|frame| add_scaled(&mut mean, 1.0 / count, frame));
        // Residuals are smaller than innovations by what the fit absorbed.
        let inflation = (count / (count - (channels * order) as f64)).sqrt();
        residuals
            .iter_mut()
            .zip(mean.iter().cycle())
            .for_each(|(value, mean)| *value = (*value - mean) * inflation);
        let (fit, recursion) = (fit.like(&model), Recursion::new(&model));
        Ok((Self { series, query, fit, order, recursion, residuals, size: observed.values.len() }, observed))
    }
}

impl Statistic for Resampled<'_> {
    fn size(&self) -> usize {
        self.size
    }

    fn work(&self) -> f64 {
        4.0 * self.fit.work(self.series) + 100.0 * self.size as f64
    }

    fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<()> {
        let (mut replicate, channels) = (self.series.duplicate()?, self.series.channels());
        self.series.samples_into(&mut replicate.values)?;
        for run in self.series.predictable(self.order) {
            for frame in replicate.values[run.start * channels..run.end * channels].chunks_exact_mut(channels)
            {
                let drawn = random.random_range(0..self.residuals.len() / channels);
                frame.copy_from_slice(&self.residuals[drawn * channels..][..channels]);
            }
            self.recursion
                .run(&mut replicate.values[(run.start - self.order) * channels..run.end * channels]);
        }
        replicate.prepare()?;
        measure_into(&Model::fit(&replicate, &self.fit, context)?, self.query, out, None, context)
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
    let (resampled, observed) = Resampled::new(series, query, fit, options, context)?;
    let rank = options.rank(0.5 * options.alpha, context).max(1);
    let mut tails = [Tail::new(resampled.size, rank, -1.0)?, Tail::new(resampled.size, rank, 1.0)?];
    replicates::summarise(&resampled, options, draws, &mut tails, context, |_| ())?;
    let [lower, upper] = tails.map(|tail| Values::new(observed.shape, tail.finish(&observed.values)));
    Ok(Interval { observed, lower, upper, order: resampled.order })
}

/// The measure on each replicate, as `[target, source, frequency, replicate]`.
pub fn bootstrap_draws(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    replicates::collect(&Resampled::new(series, query, fit, options, context)?.0, options, context)
}
