//! Runs numbered replicates on several threads, and hands them on in order.

use super::tails::Tail;
use super::{Randomise, Scheme};
use crate::context::Context;
use crate::error::{Result, Status, check_length, ensure};
use crate::limits::{self, MAX_REPLICATES};
use crate::numerics::random::{self, Random};
use crate::numerics::threads;
use crate::warning::{Detail, Warning, WarningKind};

pub(super) const MOST_ATTEMPTS: usize = 50;
const VALUES_PER_BATCH: usize = 1 << 20;

/// How data are resampled.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ResampleOptions {
    /// How many replicates; 1000 by default.
    pub replicates: usize,
    /// The number of the first. A replicate depends only on the seed and its number, so ranges drawn
    /// anywhere join into exactly the result of a single run.
    pub first_replicate: u64,
    /// The same seed gives the same result.
    pub seed: u64,
    /// The level of a test, or one minus the coverage of an interval; 0.05 by default.
    pub alpha: f64,
    /// How surrogates are made.
    pub scheme: Scheme,
    /// Which channels surrogates replace; by default the sources for blocks, and otherwise all.
    pub randomise: Option<Randomise>,
    /// The length of permuted blocks; by default ten times the order or the root of the number of
    /// samples, whichever is more, but at most an eighth of the record.
    pub block_length: Option<usize>,
    /// Whether to add p-values that hold over all the frequencies or bands of the query together.
    pub anywhere: bool,
}

impl Default for ResampleOptions {
    fn default() -> Self {
        Self {
            replicates: 1000,
            first_replicate: 0,
            seed: 0,
            alpha: 0.05,
            scheme: Scheme::default(),
            randomise: None,
            block_length: None,
            anywhere: false,
        }
    }
}

impl ResampleOptions {
    /// The defaults, with this many replicates and this seed.
    pub fn new(replicates: usize, seed: u64) -> Self {
        Self { replicates, seed, ..Self::default() }
    }

    pub(crate) fn check(&self) -> Result<()> {
        let Self { replicates, alpha, .. } = *self;
        ensure!(replicates > 0, InvalidArgument, "there are no replicates; ask for at least one");
        ensure!(
            replicates <= MAX_REPLICATES,
            TooLarge,
            "{replicates} replicates are past the limit of {MAX_REPLICATES}; ask for fewer"
        );
        ensure!(
            alpha > 0.0 && alpha < 1.0,
            InvalidArgument,
            "alpha is {alpha}; it must lie between 0 and 1, as 0.05 does"
        );
        Ok(())
    }

    /// The rank from the top beyond which a value has a p-value of at most `level`; 0 if none can.
    pub(crate) fn rank(&self, level: f64, context: &Context) -> usize {
        let rank = (level * (self.replicates + 1) as f64 + 1e-9) as usize;
        if rank == 0 {
            let (replicates, needed) = (self.replicates, (1.0 / level - 1.0 - 1e-9).ceil());
            let message = format!(
                "{replicates} replicates are too few for alpha = {}; use at least {needed}",
                self.alpha
            );
            context.raise(Warning::new(WarningKind::FewReplicates, message).with(Detail::Count, replicates));
        }
        rank.min(self.replicates)
    }
}

/// Computes one array from resampled data.
pub(super) trait Statistic: Sync {
    fn size(&self) -> usize;

    /// The values on the data, if a draw may lack some of them because the fit of a pair failed.
    fn observed(&self) -> &[f64] {
        &[]
    }

    /// About how many operations one replicate takes.
    fn work(&self) -> f64;

    /// Gives the number of times that a part of it had to be drawn again.
    fn draw(&self, random: &mut Random, out: &mut [f64], context: &Context) -> Result<usize>;
}

/// Resampled data now and then give a model that is unstable. The observed one was not, so such
/// draws are no part of its distribution.
fn draw_one(
    statistic: &impl Statistic,
    options: &ResampleOptions,
    index: usize,
    out: &mut [f64],
    context: &Context,
) -> Result<usize> {
    use Status::{Collinear, ConstantChannel, Deterministic, NoConvergence, NotPositiveDefinite, Unstable};
    let mut random = random::stream(options.seed, options.first_replicate.wrapping_add(index as u64));
    let mut failures = 0;
    loop {
        let error = match statistic.draw(&mut random, out, context) {
            Ok(redrawn) => return Ok(failures + redrawn),
            Err(error) => error,
        };
        failures += 1;
        let is_chance = matches!(
            error.status(),
            Unstable | Collinear | ConstantChannel | Deterministic | NoConvergence | NotPositiveDefinite
        );
        if !is_chance || failures == MOST_ATTEMPTS {
            return Err(error.within("on resampled data"));
        }
    }
}

/// Passes each replicate to `take`, from `draws` if they are given.
pub(super) fn replay(
    statistic: &impl Statistic,
    options: &ResampleOptions,
    draws: Option<&[f64]>,
    context: &Context,
    mut take: impl FnMut(&[f64]),
) -> Result<()> {
    let mut incomplete = 0;
    each_replicate(statistic, options, draws, context, |values| {
        let is_lost = |(value, observed): (&f64, &f64)| value.is_nan() && !observed.is_nan();
        incomplete += usize::from(values.iter().zip(statistic.observed()).any(is_lost));
        take(values);
    })?;
    if incomplete > 0 {
        let cause = "draws have no value for some pair, as when its fit is unstable, and count against that link; \
                     if they are many, detrend the data or lower the order";
        context.raise(Warning::new(WarningKind::PartFailed, cause.to_owned()).counted(incomplete));
    }
    Ok(())
}

fn each_replicate(
    statistic: &impl Statistic,
    options: &ResampleOptions,
    draws: Option<&[f64]>,
    context: &Context,
    mut take: impl FnMut(&[f64]),
) -> Result<()> {
    let (size, total) = (statistic.size(), options.replicates);
    if let Some(draws) = draws {
        check_length("the draws", draws.len(), limits::count("the draws", &[size, total])?)?;
        draws.chunks_exact(size).for_each(take);
        return Ok(());
    }
    let batch =
        (VALUES_PER_BATCH / size).min(4096).max(threads::thread_count(context, total, f64::MAX)).min(total);
    let mut values = limits::zeros("the replicates", &[batch, size])?;
    let mut redrawn = 0;
    for first in (0..total).step_by(batch) {
        let count = batch.min(total - first);
        let tasks = values[..count * size].chunks_exact_mut(size).enumerate();
        let failures =
            context.stage(first as f64 / total as f64, (first + count) as f64 / total as f64, || {
                threads::map(context, tasks, count as f64 * statistic.work(), |(index, out), context| {
                    draw_one(statistic, options, first + index, out, context)
                })
            })?;
        redrawn += failures.iter().sum::<usize>();
        values[..count * size].chunks_exact(size).for_each(&mut take);
    }
    if redrawn > 0 {
        let cause = "draws gave an unstable or degenerate model and were drawn again; \
                     if they are many, detrend the data or lower the order";
        context.raise(Warning::new(WarningKind::Redrawn, cause.to_owned()).counted(redrawn));
    }
    Ok(())
}

/// Every replicate, one after another.
pub(super) fn collect(
    statistic: &impl Statistic,
    options: &ResampleOptions,
    context: &Context,
) -> Result<Vec<f64>> {
    let mut draws = limits::reserve("the draws", &[statistic.size(), options.replicates])?;
    replay(statistic, options, None, context, |values| draws.extend_from_slice(values))?;
    Ok(draws)
}

/// Runs the replicates through `tails` as often as they need, and through `take` once.
pub(super) fn summarise(
    statistic: &impl Statistic,
    options: &ResampleOptions,
    draws: Option<&[f64]>,
    tails: &mut [Tail],
    context: &Context,
    mut take: impl FnMut(&[f64]),
) -> Result<()> {
    let passes = tails.iter().map(Tail::passes).max().unwrap_or(1);
    for pass in 0..passes {
        context.stage(pass as f64 / passes as f64, (pass + 1) as f64 / passes as f64, || {
            replay(statistic, options, draws, context, |values| {
                tails.iter_mut().for_each(|tail| tail.add(values));
                if pass == 0 {
                    take(values);
                }
            })
        })?;
        tails.iter_mut().for_each(Tail::end_pass);
    }
    Ok(())
}

/// The one-sided p-value and the threshold of each observed value, which the draws begin with.
pub(super) fn upper_test(
    statistic: &impl Statistic,
    observed: &[f64],
    options: &ResampleOptions,
    draws: Option<&[f64]>,
    context: &Context,
    mut take: impl FnMut(&[f64]),
) -> Result<(Vec<f64>, Vec<f64>)> {
    let mut tails = [Tail::new(observed.len(), options.rank(options.alpha, context), 1.0)?];
    // The data count as one of the draws, which makes the test exact.
    let mut p_values = limits::copied("the p-values", observed)?;
    p_values.iter_mut().filter(|value| !value.is_nan()).for_each(|value| *value = 1.0);
    summarise(statistic, options, draws, &mut tails, context, |values| {
        p_values
            .iter_mut()
            .zip(values.iter().zip(observed))
            .for_each(|(count, (value, observed))| *count += f64::from(value >= observed || value.is_nan()));
        take(values);
    })?;
    p_values.iter_mut().for_each(|count| *count /= (options.replicates + 1) as f64);
    let [tail] = tails;
    Ok((p_values, tail.finish(observed)))
}
