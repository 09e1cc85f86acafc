//! Conditions each link on the few channels that matter to its target or to its source: post-double
//! selection (Hecq, Margaritella and Smeekes 2023), with forward selection in place of the lasso.
//!
//! A channel that confounds a link but only just shows in the target is tied to the source, and is found there.

mod forward;
mod persistence;

use forward::{Chosen, Products};
use persistence::Persistence;

use super::subsets::Subset;
use crate::context::Context;
use crate::error::Result;
use crate::measures::{Query, Roles};
use crate::model::{Criterion, Estimator, FitOptions, Order};
use crate::numerics::threads;
use crate::series::Series;

/// The search for an order ends after this many in a row that are no better.
const PATIENCE: usize = 3;

/// The subsets of the query's links, and the options with their order settled.
pub(super) fn select_conditioning(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    context: &Context,
) -> Result<(Vec<Subset>, FitOptions)> {
    let (products, parents) = settle(series, fit.order, context)?;
    let fit = match fit.estimator {
        Estimator::Var => FitOptions { order: Order::Fixed(products.order), ..*fit },
        _ => *fit,
    };
    let companions = each_channel(&products, 0, context)?;
    let mut children = vec![Vec::new(); series.channels()];
    for (child, chosen) in parents.iter().enumerate() {
        chosen
            .channels
            .iter()
            .zip(&chosen.strengths)
            .for_each(|(&one, &strength)| children[one].push((strength, child)));
    }
    children.iter_mut().for_each(|children| children.sort_by(|one, other| other.0.total_cmp(&one.0)));
    let condition = |(slot, mut roles): (usize, Roles)| {
        let mut given = Vec::new();
        for &target in &roles.targets {
            // A source that was chosen may stand in for the very channel through which it acts.
            if parents[target].channels.iter().any(|parent| roles.sources.contains(parent)) {
                given.extend(products.choose(target, 1, &roles.sources).channels);
                context.check()?;
            } else {
                given.extend(&parents[target].channels);
            }
        }
        for &source in &roles.sources {
            given.extend(&companions[source].channels);
            given.extend(children[source].iter().take(products.most).map(|(_, child)| child));
        }
        given.retain(|channel| !roles.targets.contains(channel) && !roles.sources.contains(channel));
        given.sort_unstable();
        given.dedup();
        roles.given = given;
        Ok((slot, roles))
    };
    let links = query.links(series.channels());
    crate::limits::ensure_memory("the pairs", &[links.width(), 48 + 9 * products.most])?;
    let mut subsets = Subset::gather(links.all_roles().map(condition).collect::<Result<Vec<_>>>()?);
    let persistence = Persistence::new(series, context)?;
    subsets.iter_mut().for_each(|subset| subset.inflation = persistence.inflation(subset));
    Ok((subsets, fit))
}

/// For each channel, the others whose lags from `first_lag` on predict it.
fn each_channel(products: &Products, first_lag: usize, context: &Context) -> Result<Vec<Chosen>> {
    let channels = products.channels;
    let work = 1e3 * (channels * channels * (products.order + 1)) as f64;
    threads::map(context, 0..channels, work, |channel, _| Ok(products.choose(channel, first_lag, &[])))
}

/// The cross-products and each channel's parents, at the order whose sparse regressions are best together.
/// One order serves all links, because a choice for each would favour those that chance has made strong.
fn settle(series: &Series, order: Order, context: &Context) -> Result<(Products, Vec<Chosen>)> {
    let at = |order: usize| -> Result<_> {
        let products = Products::new(series, order, context)?;
        let parents = each_channel(&products, 1, context)?;
        Ok((products, parents))
    };
    let (criterion, range) = match order {
        Order::Fixed(order) => return at(order),
        Order::Best(criterion, range) => (criterion, range),
    };
    let score = |(products, parents): &(Products, Vec<Chosen>)| {
        let count = products.observations;
        let price = match criterion {
            Criterion::Aic => 2.0,
            Criterion::Bic => count.ln(),
            Criterion::Hqc => 2.0 * count.ln().ln(),
        };
        let of = |one: &Chosen| {
            (one.residual / count).ln() + price * (products.order * (one.channels.len() + 1)) as f64 / count
        };
        parents.iter().map(of).filter(|score| score.is_finite()).sum::<f64>()
    };
    // Order 0 would have no link to condition.
    let lowest = range.min.max(1).min(range.max);
    let mut best = at(lowest)?;
    for order in (lowest + 1..=range.max).take_while(|&order| Products::supports(series, order)) {
        if order > best.0.order + PATIENCE {
            break;
        }
        let next = at(order)?;
        if score(&next) < score(&best) {
            best = next;
        }
    }
    Ok(best)
}
