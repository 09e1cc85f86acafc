//! Local GC from one source to many targets, each from a fit of its own.

use super::Plan;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::{Given, History, Query, local_gc};
use crate::model::FitOptions;
use crate::numerics::threads;
use crate::numerics::vector::add_scaled;
use crate::series::Series;

/// Local GC from the same sources to each of several targets.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct LocalMap {
    /// Column-major `[frame, target]`.
    pub values: Vec<f64>,
    /// The mean over the targets at each frame.
    pub average: Vec<f64>,
    /// What each target's values average to under its model.
    pub gc: Vec<f64>,
    /// The order of each target's model.
    pub orders: Vec<usize>,
}

/// Fits the query's sources with each of its targets in turn, as Stramaglia et al. (2021) do for the
/// ECoG. No other channel enters a fit, unless the query names it as given.
pub fn local_map(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    history: History,
    context: &Context,
) -> Result<LocalMap> {
    map_with_orders(series, query, fit, &[], history, context)
}

/// With `orders`, each target's order is settled already.
pub(crate) fn map_with_orders(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    orders: &[usize],
    history: History,
    context: &Context,
) -> Result<LocalMap> {
    let roles = query.local_roles(series.channels(), series.labels())?;
    fit.check()?;
    let given = if query.given == Given::Rest { &[][..] } else { &roles.given };
    let pair = Query { scale: query.scale, ..Query::default() }
        .link(&(1..=roles.sources.len()).collect::<Vec<_>>(), &[0]);
    let (frames, count) = (series.frames(), roles.targets.len());
    let mut values = limits::zeros("the local values", &[frames, count])?;
    let work = count as f64 * (1e5 + 1e3 * frames as f64);
    let fits =
        threads::map(context, values.chunks_exact_mut(frames).enumerate(), work, |(index, out), context| {
            let channels =
                series.alone(&[&roles.targets[index..=index], &roles.sources, given].concat(), context)?;
            let plan = Plan::at(fit, orders.get(index).copied());
            let place = format!("target {}", series.labels().channel(roles.targets[index]));
            let model = plan.var("local GC", &channels, context).map_err(|error| error.within(&place))?;
            let local =
                local_gc(&model, &channels, &pair, history, context).map_err(|error| error.within(&place))?;
            out.copy_from_slice(&local.values);
            let warnings = context.take_warnings().into_iter();
            let warnings = warnings.map(|warning| warning.or_channel(channels.labels().origin(0))).collect();
            Ok((local.gc, model.order(), (place, warnings)))
        })?;
    let mut average = limits::zeros("the local values", &[frames])?;
    values.chunks_exact(frames).for_each(|values| add_scaled(&mut average, 1.0 / count as f64, values));
    let (gc, orders) = fits.iter().map(|(gc, order, _)| (*gc, *order)).unzip();
    context.relay(fits.into_iter().map(|(_, _, warnings)| warnings));
    Ok(LocalMap { values, average, gc, orders })
}
