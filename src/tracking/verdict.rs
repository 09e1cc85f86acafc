//! Gathers the statistics of all links, frequencies and times, and corrects them by their largest
//! (Westfall and Young 1993).

use super::flips::Flips;
use super::lagged::Lagged;
use super::shares::Shares;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::inference::ResampleOptions;
use crate::limits;
use crate::measures::Query;
use crate::numerics::threads;
use crate::warning::{Detail, Warning, WarningKind};

const LINKS_PER_TASK: usize = 16;
/// Statistics that differ by less than this share are the same one, summed in another order.
const TIE: f64 = 1e-9;

/// A test at every link, frequency and time. The arrays have the shape of the values that were tested,
/// and are NaN on the diagonal, within the baseline, and where there was no fit.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct EventTest {
    /// Column-major. It is about chi-squared on two degrees of freedom where there is nothing to find,
    /// and never more than the number of trials.
    pub statistic: Vec<f64>,
    /// Corrected over all entries together.
    pub p_value: Vec<f64>,
    /// The statistic above which a p-value is at most `alpha`.
    pub threshold: f64,
}

/// One link of the query.
#[derive(Clone, Copy)]
struct Tested {
    slot: usize,
    source: usize,
    target: usize,
}

pub(super) struct Verdict {
    shape: [usize; 4],
    links: Vec<Tested>,
    flips: Flips,
    alpha: f64,
    statistic: Vec<f64>,
    /// The largest statistic of each replicate so far.
    largest: Vec<f64>,
    /// The times whose fit could not spare some trial.
    failures: usize,
}

impl Verdict {
    pub(super) fn new(
        lagged: &Lagged,
        query: &Query,
        shape: [usize; 4],
        resample: &ResampleOptions,
    ) -> Result<Self> {
        let slots = query.links(lagged.channels());
        let tested = |slot: usize| {
            slots.link(slot).map(|link| Tested { slot, source: link.sources[0], target: link.targets[0] })
        };
        let links = (0..slots.width()).filter_map(tested).collect();
        let series = &lagged.series;
        let flips =
            Flips::new(series.trials.len(), lagged.order(), &query.domain, series.labels(), resample)?;
        let mut statistic = limits::zeros("the statistics", &shape)?;
        statistic.fill(f64::NAN);
        limits::ensure_memory(
            "the replicates",
            &[slots.width().div_ceil(LINKS_PER_TASK), resample.replicates],
        )?;
        let largest = limits::zeros("the replicates", &[resample.replicates])?;
        Ok(Self { shape, links, flips, alpha: resample.alpha, statistic, largest, failures: 0 })
    }

    pub(super) fn sources(&self) -> Vec<usize> {
        let mut sources: Vec<usize> = self.links.iter().map(|link| link.source).collect();
        sources.sort_unstable();
        sources.dedup();
        sources
    }

    /// Tests every link at one time.
    pub(super) fn add(
        &mut self,
        time: usize,
        shares: Option<&Shares>,
        baseline: Option<&Shares>,
        context: &Context,
    ) -> Result<()> {
        let Some(shares) = shares else {
            self.failures += 1;
            return Ok(());
        };
        let (width, depth, flips) = (self.shape[0] * self.shape[1], self.shape[2], &self.flips);
        let work = flips.work() * self.links.len() as f64;
        let parts = threads::map(context, self.links.chunks(LINKS_PER_TASK), work, |links, context| {
            let (mut statistics, mut largest) =
                (vec![0.0; links.len() * depth], vec![0.0; flips.replicates()]);
            for (link, statistics) in links.iter().zip(statistics.chunks_exact_mut(depth)) {
                flips.test(
                    &shares.contributions(link.source, link.target, baseline),
                    statistics,
                    &mut largest,
                );
                context.check()?;
            }
            Ok((statistics, largest))
        })?;
        let out = &mut self.statistic[time * width * depth..][..width * depth];
        for (links, (statistics, largest)) in self.links.chunks(LINKS_PER_TASK).zip(parts) {
            for (link, statistics) in links.iter().zip(statistics.chunks_exact(depth)) {
                out[link.slot..].iter_mut().step_by(width).zip(statistics).for_each(|(out, own)| *out = *own);
            }
            self.largest.iter_mut().zip(largest).for_each(|(most, own)| *most = most.max(own));
        }
        Ok(())
    }

    pub(super) fn finish(self, context: &Context) -> Result<EventTest> {
        let Self { statistic, mut largest, alpha, failures, .. } = self;
        ensure!(
            statistic.iter().any(|statistic| !statistic.is_nan()),
            TooFewSamples,
            "no time outside the baseline has frames enough for a test; \
             lengthen the windows or the forgetting_time, lower the order, or give more trials"
        );
        if failures > 0 {
            let message = format!(
                "{failures} times could not be tested, because their fit cannot spare one of the trials; \
                 look for flat channels and gaps there, or lengthen the windows or the forgetting_time"
            );
            context.raise(Warning::new(WarningKind::PartFailed, message).with(Detail::Count, failures));
        }
        largest.sort_unstable_by(|a, b| b.total_cmp(a));
        let replicates = largest.len();
        let mut p_value = limits::copied("the p-values", &statistic)?;
        for value in p_value.iter_mut().filter(|value| !value.is_nan()) {
            let as_large = largest.partition_point(|largest| *largest >= *value * (1.0 - TIE));
            *value = (1 + as_large) as f64 / (1 + replicates) as f64;
        }
        let rank = ResampleOptions { replicates, alpha, ..Default::default() }.rank(alpha, context);
        let threshold = rank.checked_sub(1).map_or(f64::INFINITY, |index| largest[index]);
        Ok(EventTest { statistic, p_value, threshold })
    }
}
