//! Tests local GC against surrogates: bounds for its values, and its mean and spread within windows.

use std::ops::Range;

use super::replicates::{self, Statistic};
use super::surrogate::{Generator, exchangeable};
use super::{ResampleOptions, Scheme};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::estimator::{Plan, map_with_orders};
use crate::limits;
use crate::measures::{Given, History, Query, local_gc};
use crate::model::FitOptions;
use crate::numerics::random::Random;
use crate::series::Series;

/// Each surrogate adds this many evenly spaced quantiles of its values to the pool for the bounds.
pub(crate) const QUANTILES: usize = 500;

/// What is tested.
#[non_exhaustive]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LocalTestOptions {
    /// How models are fitted.
    pub fit: FitOptions,
    /// How surrogates are made.
    pub resample: ResampleOptions,
    /// How much of the past predicts the targets.
    pub history: History,
    /// Whether to test the average of [`local_map`](crate::local_map) instead of the link under one model.
    pub map: bool,
    /// Ranges of samples, each pooled over the trials.
    pub windows: Vec<Range<usize>>,
}

/// Local GC beside what surrogates give.
///
/// The statistics are the GC, then the mean and the standard deviation within each window in turn.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct LocalTest {
    /// The statistics of the data.
    pub observed: Vec<f64>,
    /// The share of draws at least as large, counting the data as one.
    pub p_value: Vec<f64>,
    /// The value above which the p-value is at most alpha.
    pub threshold: Vec<f64>,
    /// The quantiles at alpha / 2 and 1 - alpha / 2 of the surrogates' local values.
    pub bounds: [f64; 2],
}

struct Null<'a> {
    series: &'a Series,
    query: &'a Query,
    options: &'a LocalTestOptions,
    generator: Generator<'a>,
    groups: Vec<Vec<usize>>,
    orders: Vec<usize>,
}

/// The local values, the GC and the orders; those are chosen unless they are given.
fn local(
    series: &Series,
    query: &Query,
    options: &LocalTestOptions,
    orders: &[usize],
    context: &Context,
) -> Result<(Vec<f64>, f64, Vec<usize>)> {
    if options.map {
        let map = map_with_orders(series, query, &options.fit, orders, options.history, context)?;
        return Ok((map.average, map.gc.iter().sum::<f64>() / map.gc.len() as f64, map.orders));
    }
    let model = Plan::at(&options.fit, orders.first().copied()).var("local GC", series, context)?;
    let local = local_gc(&model, series, query, options.history, context)?;
    Ok((local.values, local.gc, vec![model.order()]))
}

impl<'a> Null<'a> {
    fn new(
        series: &'a Series,
        query: &'a Query,
        options: &'a LocalTestOptions,
        context: &Context,
    ) -> Result<(Self, Vec<f64>)> {
        options.resample.check()?;
        query.local_roles(series.channels(), series.labels())?;
        ensure!(
            options.resample.scheme != Scheme::Model && !(options.map && series.covariate_count() > 0),
            Unsupported,
            "a local test takes no scheme \"model\", and its map takes no covariates; \
             choose another scheme, or test one link"
        );
        let (values, gc, orders) = context.stage(0.0, 0.0, || local(series, query, options, &[], context))?;
        let order = orders.iter().copied().max().unwrap_or(0);
        let kept = context.quietly(|| options.fit.clean(series, context))?.0;
        let kept = exchangeable(kept, &Plan::at(&options.fit, Some(order)), context)?;
        let generator = Generator::new(kept, order, &options.resample)?;
        let mut groups = generator.groups(&query.links(series.channels()));
        groups.retain(|group| options.replaces(group, query));
        let null = Self { series, query, options, generator, groups, orders };
        let observed = null.statistics(series, &values, gc)?;
        Ok((null, observed))
    }

    fn statistics(&self, series: &Series, values: &[f64], gc: f64) -> Result<Vec<f64>> {
        let (labels, longest) = (series.labels(), series.longest_trial());
        let mut statistics = vec![gc];
        for (index, window) in self.options.windows.iter().enumerate() {
            let number = labels.number(index);
            ensure!(
                window.start < window.end && window.end <= longest,
                InvalidArgument,
                "window {number} is empty or reaches past the {longest} samples of the longest trial; keep it within the record"
            );
            let within = || {
                let trials = series.trials.iter().map(|trial| &values[trial.clone()]);
                trials
                    .flat_map(|trial| trial.iter().take(window.end).skip(window.start))
                    .filter(|value| !value.is_nan())
            };
            let count = within().count() as f64;
            ensure!(
                count > 1.0,
                TooFewSamples,
                "window {number} holds fewer than two local values; lengthen it, or move it past the first samples"
            );
            let mean = within().sum::<f64>() / count;
            statistics.extend([
                mean,
                (within().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt(),
            ]);
        }
        Ok(statistics)
    }
}

impl LocalTestOptions {
    pub(crate) fn statistics(&self) -> usize {
        1 + 2 * self.windows.len()
    }

    /// Whether surrogates replace a group that the generator offers.
    fn replaces(&self, group: &[usize], query: &Query) -> bool {
        match &query.link {
            Some(link) if link.sources == group => true,
            // Joins in a target would stand out among the local values, and the average of a map
            // varies with the ties among its targets, which IAAFT breaks.
            Some(link) if link.targets == group => {
                matches!(self.resample.scheme, Scheme::Iaaft | Scheme::Phase)
                    && !(self.map && group.len() > 1)
            }
            // Channels that enter no fit need no surrogate.
            _ => !self.map || matches!(&query.given, Given::Only(given) if given.contains(&group[0])),
        }
    }
}

impl Statistic for Null<'_> {
    fn size(&self) -> usize {
        self.options.statistics() + QUANTILES
    }

    fn work(&self) -> f64 {
        self.generator.work() + 1e5 + 1e3 * self.series.frames() as f64
    }

    fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<usize> {
        let surrogate = self.generator.make(&self.groups, 0, random, context)?;
        let (mut values, gc, _) = local(&surrogate, self.query, self.options, &self.orders, context)?;
        let (statistics, quantiles) = out.split_at_mut(self.options.statistics());
        statistics.copy_from_slice(&self.statistics(&surrogate, &values, gc)?);
        values.retain(|value| !value.is_nan());
        values.sort_unstable_by(f64::total_cmp);
        quantiles
            .iter_mut()
            .enumerate()
            .for_each(|(index, out)| *out = values[(2 * index + 1) * values.len() / (2 * QUANTILES)]);
        Ok(0)
    }
}

/// Tests the local GC of the query's link against surrogates.
///
/// With `draws`, the joined results of [`local_draws`] stand in for drawing them here.
pub fn local_test(
    series: &Series,
    query: &Query,
    options: &LocalTestOptions,
    draws: Option<&[f64]>,
    context: &Context,
) -> Result<LocalTest> {
    let (null, observed) = Null::new(series, query, options, context)?;
    let mut pool =
        limits::reserve("the local values of the surrogates", &[QUANTILES, options.resample.replicates])?;
    let keep = |draw: &[f64]| pool.extend_from_slice(&draw[observed.len()..]);
    let (p_value, threshold) =
        replicates::upper_test(&null, &observed, &options.resample, draws, context, keep)?;
    let outside = (0.5 * options.resample.alpha * pool.len() as f64) as usize;
    let bounds =
        [outside, pool.len() - 1 - outside].map(|rank| *pool.select_nth_unstable_by(rank, f64::total_cmp).1);
    Ok(LocalTest { observed, p_value, threshold, bounds })
}

/// For each surrogate, the statistics of [`LocalTest`] and then 500 quantiles of its local values.
pub fn local_draws(
    series: &Series,
    query: &Query,
    options: &LocalTestOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    replicates::collect(&Null::new(series, query, options, context)?.0, &options.resample, context)
}
