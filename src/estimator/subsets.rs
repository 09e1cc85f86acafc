//! The channels of each link as a series of their own, all served by one set of cross-products.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::{Given, Link, Query, Roles};
use crate::model::{FitOptions, SharedProducts, SubsetFits};
use crate::numerics::matrix::positions;
use crate::numerics::threads;
use crate::series::{ByChannel, Series};
use crate::warning::Relay;

/// Results wait for this many subsets at most, which bounds their memory.
const SUBSETS_PER_BATCH: usize = 2048;

/// The links that involve the same channels.
pub(crate) struct Subset {
    /// Ascending.
    pub(crate) channels: Vec<usize>,
    pub(crate) slots: Vec<usize>,
    /// For each slot, counted within `channels`.
    pub(crate) roles: Vec<Roles>,
}

impl Subset {
    /// Each link's own channels, and those that the query names as given: never the rest.
    pub(crate) fn all(query: &Query, channels: usize) -> Result<Vec<Self>> {
        let pairwise = (query.given == Given::Rest).then(|| query.clone().given(&[]));
        let links = pairwise.as_ref().unwrap_or(query).links(channels);
        let given = if let Given::Only(given) = &query.given { given.len() } else { 0 };
        limits::ensure_memory("the pairs", &[links.width(), 48 + 2 * given])?;
        let mut subsets = BTreeMap::new();
        for (slot, roles) in links.all_roles() {
            let subset = subsets.entry(roles.with_sources()).or_insert_with_key(|channels| Self {
                channels: channels.clone(),
                slots: Vec::new(),
                roles: Vec::new(),
            });
            subset.slots.push(slot);
            subset.roles.push(roles.among(&subset.channels));
        }
        Ok(subsets.into_values().collect())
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

    pub(crate) fn series(&self, subset: &Subset) -> Result<Series> {
        let by_channel = self.by_channel.get_or_init(|| ByChannel::new(self.series));
        let mut own = by_channel.as_ref().map_err(Clone::clone)?.select(&subset.channels)?;
        own.known_products = self.shared.as_ref().map(|shared| shared.of(&subset.channels));
        Ok(own)
    }

    /// The fits that need no series, for the options that these selections were made for.
    pub(super) fn fits(&self, fit: &FitOptions, context: &Context) -> Result<Option<SubsetFits<'a>>> {
        self.shared.as_ref().map_or(Ok(None), |shared| SubsetFits::new(self.series, shared, fit, context))
    }
}

/// Calls `run` on each subset, in threads, and hands its result to `take` in order. Each kind of warning is
/// repeated once.
pub(crate) fn for_each_subset<R: Send>(
    series: &Series,
    subsets: &[Subset],
    context: &Context,
    run: impl Fn(&Subset, &Context) -> Result<R> + Sync,
    mut take: impl FnMut(&Subset, R),
) -> Result<()> {
    let place = |subset: &Subset| format!("the fit of {}", series.labels().channels(&subset.channels));
    let work_of_each = 3e5 + 20.0 * series.frames() as f64;
    let mut relay = Relay::default();
    for (index, batch) in subsets.chunks(SUBSETS_PER_BATCH).enumerate() {
        let done =
            |count: usize| 0.2 + 0.8 * (index * SUBSETS_PER_BATCH + count) as f64 / subsets.len() as f64;
        let outcomes = context.stage(done(0), done(batch.len()), || {
            threads::map(context, batch.iter(), work_of_each * batch.len() as f64, |subset, context| {
                let result = run(subset, context).map_err(|error| error.within(&place(subset)))?;
                Ok((result, context.take_warnings()))
            })
        })?;
        for (subset, (result, warnings)) in batch.iter().zip(outcomes) {
            take(subset, result);
            for warning in warnings {
                relay.add(warning.or_channel(series.labels().origin(subset.channels[0])), || place(subset));
            }
        }
    }
    relay.finish().for_each(|warning| context.raise_once(warning));
    Ok(())
}
