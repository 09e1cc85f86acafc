//! Tests the difference between two conditions of one subject, by exchanging their trials.
//!
//! An estimate from fewer trials is biased further upward. Every exchange keeps the two numbers of
//! trials, so the draws carry the same bias as the data, and each tail is counted on its own.

use std::borrow::Cow;

use rand::seq::SliceRandom;

use super::ResampleOptions;
use super::maximum::{Anywhere, Maximum, kept_draws};
use super::observed::Observed;
use super::replicates::{self, Statistic};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::measures::{Measure, Query, Values};
use crate::model::FitOptions;
use crate::numerics::random::Random;
use crate::numerics::vector::add_scaled;
use crate::series::{Demean, Gaps, Series, SeriesOptions, Trial};
use crate::warning::{Detail, Warning, WarningKind};

/// Trials whose mean lengths differ by more than this share cannot stand in for one another.
const LENGTH_TOLERANCE: f64 = 0.1;

/// A measure in two conditions. Each entry is tested on its own, two-sided.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct ConditionTest {
    /// The measure in the first condition.
    pub first: Values,
    /// The measure in the second.
    pub second: Values,
    /// The first less the second. It is biased if their numbers of trials differ, but its p-value is not.
    pub difference: Values,
    /// Twice the smaller tail of the differences after exchanging trials, counting the data as one.
    pub p_value: Values,
    /// The order, which was chosen on both conditions together.
    pub order: usize,
    /// If the options ask for them, p-values over all the frequencies or bands together.
    pub anywhere: Option<Anywhere>,
}

/// Appends the prepared trials, and gives their lengths.
fn append_trials(series: &Series, samples: &mut Vec<f64>) -> Result<Vec<usize>> {
    let start = samples.len();
    samples.resize(start + series.values.len(), 0.0);
    series.samples_into(&mut samples[start..])?;
    if series.options.demean == Demean::Ensemble {
        ensure!(
            series.segments.len() == series.trials.len()
                && series.segments.iter().all(|segment| segment.len() == series.segments[0].len()),
            Unsupported,
            "trials with gaps cannot be exchanged once the mean across them is removed; drop those trials"
        );
        let size = series.values.len() / series.trials.len();
        contrasts(&mut samples[start..], size);
        samples.truncate(samples.len() - size);
    }
    Ok(series.trials.iter().take(series.independent_trials()).map(|trial| trial.len()).collect())
}

/// Trials that add up to zero depend on one another, the more so the fewer they are. Helmert's contrasts
/// of them are one fewer and independent, and have the same cross-products. They replace all but the last.
fn contrasts(trials: &mut [f64], size: usize) {
    let mut sum = trials[..size].to_vec();
    for before in 1..trials.len() / size {
        let count = before as f64;
        let weight = 1.0 / (count * (count + 1.0)).sqrt();
        let (out, next) = trials[(before - 1) * size..].split_at_mut(size);
        out.iter_mut()
            .zip(&sum)
            .zip(&*next)
            .for_each(|((out, sum), next)| *out = weight * (sum - count * next));
        add_scaled(&mut sum, 1.0, next);
    }
}

fn series_of<'a>(
    like: &Series,
    trials: impl Iterator<Item = &'a [f64]>,
    context: &Context,
) -> Result<Series> {
    let channels = like.channels();
    let trials: Vec<_> = trials.map(|trial| Trial::frames(trial, channels)).collect();
    let SeriesOptions { demean, detrend, .. } = like.options;
    // Contrasts of trials have no mean to remove.
    let demean = if demean == Demean::Ensemble { Demean::None } else { demean };
    let options = SeriesOptions {
        labels: like.labels().clone(),
        demean,
        detrend,
        gaps: Gaps::Split,
        ..Default::default()
    };
    let mut series = context.quietly(|| Series::new(&trials, channels, &options, context))?;
    series.rounding.clone_from(&like.rounding);
    Ok(series)
}

fn check_alike(first: &Series, second: &Series) -> Result<()> {
    ensure!(
        first.channels() == second.channels()
            && first.labels().names.iter().zip(&second.labels().names).all(|(ours, theirs)| ours == theirs),
        InvalidArgument,
        "the two conditions have different channels; give both the same ones, in the same order"
    );
    let preparation =
        |series: &Series| (series.options.demean, series.options.detrend, series.options.difference);
    ensure!(
        first.labels().fs == second.labels().fs && preparation(first) == preparation(second),
        InvalidArgument,
        "the two conditions differ in their rate or their preparation; give both the same options"
    );
    ensure!(
        first.covariate_count() + second.covariate_count() == 0,
        Unsupported,
        "trials cannot be exchanged along with covariates or a season; regress those out beforehand"
    );
    ensure!(
        first.independent_trials().min(second.independent_trials()) > 1,
        TooFewSamples,
        "exchanging trials needs several in each condition; cut each recording into trials of one length"
    );
    Ok(())
}

/// All trials of both conditions as one series, and how many belong to the first.
fn pool(first: &Series, second: &Series, context: &Context) -> Result<(Series, usize)> {
    check_alike(first, second)?;
    let mut samples = limits::reserve("the trials", &[first.values.len() + second.values.len()])?;
    let lengths = [append_trials(first, &mut samples)?, append_trials(second, &mut samples)?];
    let [ours, theirs] =
        lengths.each_ref().map(|lengths| lengths.iter().sum::<usize>() as f64 / lengths.len() as f64);
    if (ours / theirs).ln().abs() > LENGTH_TOLERANCE {
        let message = format!(
            "trials have {ours:.0} samples in one condition and {theirs:.0} in the other, so exchanging them \
             changes the bias of each estimate and p-values may be too small; cut them to one length"
        );
        context.warn(WarningKind::FalseNull, message);
    }
    let mut rest = &samples[..];
    let trials = lengths.iter().flatten().filter_map(|length| rest.split_off(..length * first.channels()));
    Ok((series_of(first, trials, context)?, lengths[0].len()))
}

struct Exchange<'a> {
    pooled: &'a Observed<'a>,
    samples: Vec<f64>,
    in_first: usize,
}

impl Exchange<'_> {
    fn measure(&self, trials: &[usize], out: &mut [f64], context: &Context) -> Result<()> {
        let Observed { series, query, plan, .. } = self.pooled;
        let channels = series.channels();
        let samples = |&trial: &usize| {
            let frames = &series.trials[trial];
            &self.samples[frames.start * channels..frames.end * channels]
        };
        plan.run(&series_of(series, trials.iter().map(samples), context)?, query, out, context).map(drop)
    }

    fn trials(&self) -> Vec<usize> {
        (0..self.pooled.series.trials.len()).collect()
    }

    fn warn_of_few_trials(&self, alpha: f64, context: &Context) {
        let total = self.pooled.series.trials.len();
        let ways: f64 = (0..self.in_first).map(|taken| (total - taken) as f64 / (taken + 1) as f64).product();
        if ways * alpha < 2.0 {
            let message = format!(
                "{total} trials can be exchanged in only {ways:.0} ways, too few for alpha = {alpha}; use more trials"
            );
            context.raise(Warning::new(WarningKind::FewReplicates, message).with(Detail::Count, total));
        }
    }
}

impl Statistic for Exchange<'_> {
    fn observed(&self) -> &[f64] {
        &self.pooled.values.values
    }

    fn size(&self) -> usize {
        self.pooled.values.values.len()
    }

    fn work(&self) -> f64 {
        2.0 * self.pooled.plan.work(&self.pooled.series) + 200.0 * self.size() as f64
    }

    fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<usize> {
        let mut trials = self.trials();
        trials.shuffle(random);
        let (first, second) = trials.split_at_mut(self.in_first);
        // In order, the data's own split gives the data's own difference to the last digit.
        first.sort_unstable();
        second.sort_unstable();
        let mut other = limits::zeros("a replicate", &[out.len()])?;
        self.measure(first, out, context)?;
        self.measure(second, &mut other, context)?;
        add_scaled(out, -1.0, &other);
        Ok(0)
    }
}

/// Tests whether a measure differs between two conditions of one subject, by exchanging whole trials.
pub fn compare_conditions(
    first: &Series,
    second: &Series,
    query: &Query,
    fit: &FitOptions,
    options: &ResampleOptions,
    context: &Context,
) -> Result<ConditionTest> {
    ensure!(
        query.measure != Measure::Phase,
        Unsupported,
        "a difference of angles wraps round, so exchanging trials cannot test it; use the bootstrap in each condition"
    );
    let (both, in_first) = pool(first, second, context)?;
    // Whole trials are exchanged, so all pairs leave out the same frames.
    let (both, fit) = match fit.keeps_links_apart(query) {
        true => fit.clean(&both, context)?,
        false => (Cow::Borrowed(&both), *fit),
    };
    let pooled = Observed::new(&both, query, &fit, options, context)?;
    let mut samples = limits::zeros("the trials", &[pooled.series.values.len()])?;
    pooled.series.samples_into(&mut samples)?;
    let exchange = Exchange { pooled: &pooled, samples, in_first };
    options.rank(0.5 * options.alpha, context);
    exchange.warn_of_few_trials(options.alpha, context);

    let observe = |trials: &[usize], place: &str| {
        let mut values = Values::zeros(pooled.values.shape)?;
        context
            .stage(0.0, 0.0, || exchange.measure(trials, &mut values.values, context))
            .map_err(|error| error.within(place))?;
        Ok(values)
    };
    let first = observe(&exchange.trials()[..in_first], "the first condition")?;
    let second = observe(&exchange.trials()[in_first..], "the second condition")?;
    let mut difference = Values::new(first.shape, limits::copied("the difference", &first.values)?);
    add_scaled(&mut difference.values, -1.0, &second.values);

    let kept = kept_draws(&exchange, options, None, context)?;
    let mut maximum = Maximum::new(&difference, options)?;
    let mut tails = limits::reserve("the p-values", &difference.shape)?;
    tails.resize(exchange.size(), [1.0f64; 2]);
    replicates::replay(&exchange, options, kept.as_deref(), context, |draw| {
        for (tails, (value, observed)) in tails.iter_mut().zip(draw.iter().zip(&difference.values)) {
            // A deal that repeats the observed one is a tie, though its sums were rounded in another order.
            let is_tie = value.is_nan() || (value - observed).abs() <= 1e-9 * observed.abs();
            tails[0] += f64::from(value <= observed || is_tie);
            tails[1] += f64::from(value >= observed || is_tie);
        }
        maximum.iter_mut().for_each(|maximum| maximum.add(draw));
    })?;
    let finish = |maximum: Maximum| maximum.finish(&exchange, options, kept.as_deref(), true, context);
    let mut anywhere = maximum.map(finish).transpose()?;
    let p_of = |(tails, observed): (&[f64; 2], &f64)| match observed.is_nan() {
        true => f64::NAN,
        false => (2.0 * tails[0].min(tails[1]) / (options.replicates + 1) as f64).min(1.0),
    };
    let p_value = Values::new(first.shape, tails.iter().zip(&difference.values).map(p_of).collect());
    if let Some(anywhere) = &mut anywhere {
        anywhere.raise_to(&p_value);
    }
    Ok(ConditionTest { first, second, difference, p_value, order: pooled.plan.order, anywhere })
}
