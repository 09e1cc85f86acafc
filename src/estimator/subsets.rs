//! The channels of each link as a series of their own, all served by one set of cross-products.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use crate::context::Context;
use crate::error::{Error, Result, Status};
use crate::limits;
use crate::measures::{Given, Link, Query, Roles};
use crate::model::{FitOptions, SharedProducts, SubsetFits};
use crate::numerics::matrix::positions;
use crate::numerics::threads;
use crate::series::{ByChannel, Series};
use crate::warning::{Detail, Relay, Warning, WarningKind};

/// Results wait for this many subsets at most, which bounds their memory.
const SUBSETS_PER_BATCH: usize = 2048;

/// The links that involve the same channels.
#[derive(Clone, Debug)]
pub(crate) struct Subset {
    /// Ascending.
    pub(crate) channels: Vec<usize>,
    pub(crate) slots: Vec<usize>,
    /// For each slot, counted within `channels`.
    pub(crate) roles: Vec<Roles>,
    /// What its tests allow for; see [`Series::inflation`].
    pub(super) inflation: f64,
}

impl Subset {
    /// Each link's own channels, and those that the query names as given: never the rest.
    pub(crate) fn all(query: &Query, channels: usize) -> Result<Vec<Self>> {
        let pairwise = (query.given == Given::Rest).then(|| query.clone().given(&[]));
        let links = pairwise.as_ref().unwrap_or(query).links(channels);
        let given = if let Given::Only(given) = &query.given { given.len() } else { 0 };
        limits::ensure_memory("the pairs", &[links.width(), 48 + 2 * given])?;
        Ok(Self::gather(links.all_roles()))
    }

    pub(super) fn gather(links: impl IntoIterator<Item = (usize, Roles)>) -> Vec<Self> {
        let mut subsets = BTreeMap::new();
        for (slot, roles) in links {
            let subset = subsets.entry(roles.with_sources()).or_insert_with_key(|channels| Self {
                channels: channels.clone(),
                slots: Vec::new(),
                roles: Vec::new(),
                inflation: 1.0,
            });
            subset.slots.push(slot);
            subset.roles.push(roles.among(&subset.channels));
        }
        subsets.into_values().collect()
    }

    /// For each of `width` slots, the channels that its link is conditioned on.
    pub(crate) fn given(subsets: &[Self], width: usize) -> Vec<Vec<usize>> {
        let mut given = vec![Vec::new(); width];
        for subset in subsets {
            for (&slot, roles) in subset.slots.iter().zip(&subset.roles) {
                given[slot] = roles.given.iter().map(|&channel| subset.channels[channel]).collect();
            }
        }
        given
    }

    /// The query as it is put to a model of these channels, and where each slot stands in its answer.
    pub(crate) fn query(&self, whole: &Query) -> (Query, Vec<usize>) {
        let mut query = whole.of_all_pairs();
        query.given = Given::Rest;
        query.zero_lag_order = positions(&whole.zero_lag_order, &self.channels);
        if self.channels.len() == 2 {
            return (query, self.roles.iter().map(|roles| roles.targets[0] + 2 * roles.sources[0]).collect());
        }
        let link = |roles: &Roles| Link { sources: roles.sources.clone(), targets: roles.targets.clone() };
        query.pairs = Some(self.roles.iter().map(link).collect());
        (query, (0..self.slots.len()).collect())
    }
}

/// What the subsets of one series share.
pub(crate) struct Selections<'a> {
    series: &'a Series,
    shared: Option<SharedProducts>,
    by_channel: OnceLock<Result<ByChannel<'a>>>,
}

impl<'a> Selections<'a> {
    /// `fit` says how many lags the cross-products need.
    pub(crate) fn new(
        series: &'a Series,
        subsets: &[Subset],
        fit: &FitOptions,
        context: &Context,
    ) -> Result<Self> {
        let lags = fit.order.most_lags();
        let apart: usize = subsets.iter().map(|subset| subset.channels.len().pow(2)).sum();
        // A few pairs, or one seed against all, need fewer products than the whole set has.
        let is_worth_sharing = subsets.len() > 1
            && 4 * apart > series.channels().pow(2)
            && fit.uses_cross_products()
            && !fit.general_route;
        let shared = match is_worth_sharing {
            true => context.stage(0.0, 0.2, || SharedProducts::new(series, lags, context))?,
            false => None,
        };
        Ok(Self { series, shared, by_channel: OnceLock::new() })
    }

    pub(super) fn of(&self, channels: &[usize]) -> Result<Series> {
        let by_channel = self.by_channel.get_or_init(|| ByChannel::new(self.series));
        let mut own = by_channel.as_ref().map_err(Clone::clone)?.select(channels)?;
        own.known_products = self.shared.as_ref().map(|shared| shared.of(channels));
        Ok(own)
    }

    /// The fits that need no series, for the options that these selections were made for.
    pub(super) fn fits(&self, fit: &FitOptions, context: &Context) -> Result<Option<SubsetFits<'a>>> {
        self.shared.as_ref().map_or(Ok(None), |shared| SubsetFits::new(self.series, shared, fit, context))
    }
}

/// Whether an error lies with a subset's own samples, as when a channel is dead or two are bridged.
fn is_of_samples(error: &Error) -> bool {
    use Status::{Collinear, ConstantChannel, Deterministic, NotPositiveDefinite, TooFewSamples};
    matches!(
        error.status(),
        ConstantChannel | Collinear | Deterministic | NotPositiveDefinite | TooFewSamples
    )
}

/// Calls `run` on each subset, in threads, and hands its result to `take` in order. Each kind of warning is
/// repeated once. A subset that cannot be fitted costs only its own links, unless none can be.
pub(crate) fn for_each_subset<R: Send>(
    series: &Series,
    subsets: &[Subset],
    context: &Context,
    run: impl Fn(&Subset, &Context) -> Result<R> + Sync,
    mut take: impl FnMut(&Subset, R),
) -> Result<()> {
    let labels = series.labels();
    let place = |subset: &Subset| format!("the fit of {}", labels.channels(&subset.channels));
    let is_own = |error: &Error| {
        // One unstable pair among thousands is chance.
        let is_chance = matches!(error.status(), Status::Unstable | Status::NoConvergence);
        subsets.len() > 1 && (is_chance || is_of_samples(error))
    };
    let work_of_each = 3e5 + 20.0 * series.frames() as f64;
    let (mut relay, mut first_fault) = (Relay::default(), None);
    // For each channel, whether any of its subsets has failed, and whether any has not.
    let mut fates = vec![[false; 2]; series.channels()];
    for (index, batch) in subsets.chunks(SUBSETS_PER_BATCH).enumerate() {
        let done =
            |count: usize| 0.2 + 0.8 * (index * SUBSETS_PER_BATCH + count) as f64 / subsets.len() as f64;
        let outcomes =
            context.stage(done(0), done(batch.len()), || {
                threads::map(context, batch.iter(), work_of_each * batch.len() as f64, |subset, context| {
                    match run(subset, context) {
                        Err(error) if !is_own(&error) => Err(error.within(&place(subset))),
                        outcome => Ok((outcome, context.take_warnings())),
                    }
                })
            })?;
        for (subset, (outcome, mut warnings)) in batch.iter().zip(outcomes) {
            subset.channels.iter().for_each(|&channel| fates[channel][usize::from(outcome.is_ok())] = true);
            match outcome {
                Ok(result) => take(subset, result),
                Err(error) => {
                    warnings.push(Warning::new(WarningKind::PartFailed, error.to_string()));
                    first_fault =
                        first_fault.or_else(|| is_of_samples(&error).then(|| error.within(&place(subset))));
                }
            }
            for warning in warnings {
                relay.add(warning.or_channel(labels.origin(subset.channels[0])), || place(subset));
            }
        }
    }
    if let Some(error) = first_fault.filter(|_| fates.iter().all(|[_, fitted]| !fitted)) {
        return Err(error);
    }
    let lost: Vec<usize> = (0..fates.len()).filter(|&channel| fates[channel] == [true, false]).collect();
    for mut warning in relay.finish() {
        if let (WarningKind::PartFailed, Some(&first)) = (warning.kind, lost.first()) {
            warning.message += &format!("; every link of {} is NaN", labels.channels(&lost));
            warning = warning.with(Detail::Channel, labels.origin(first));
        }
        context.raise_once(warning);
    }
    Ok(())
}
