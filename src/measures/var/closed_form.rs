//! The four named measures of a VAR for any groups and any conditioning set, with no truncation.

use super::link_spectrum::{LinkSpectra, Route, Term};
use super::reduced::Reduced;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::forms::{Form, Needs, Wanted, instantaneous};
use crate::measures::{Measure, Prepared, Process, Query, Spectrum};
use crate::model::Model;
use crate::numerics::threads;

pub(super) fn prepare(model: &Model, query: &Query, spectral: bool, context: &Context) -> Result<Prepared> {
    let var = &model.unit;
    let links = query.links(model.channels());
    let width = links.width();
    let spectral = spectral && query.measure != Measure::Instantaneous && model.order() > 0;
    let order = model.zero_lag_order_for(query);
    let per_channel = if spectral { 2 * model.order() + 4 } else { 4 };
    limits::ensure_memory("the reduced models", &[width, model.channels(), per_channel])?;

    let Needs { with_sources, without_sources } = Needs::new(&links, query.measure);
    let sets = || with_sources.keys().chain(&without_sources);
    let modes = context.stage(0.0, 0.0, || Reduced::modes_for(var, sets(), context))?;
    let reduce = |kept, context: &Context| Reduced::with_modes(model, modes.as_ref(), kept, context);
    if modes.is_none() && sets().any(|kept| Reduced::is_low_rank(var, kept.len())) {
        context.stage(0.0, 0.0, || model.unit_autocovariances(0, context))?;
    }
    let work = without_sources.iter().map(|kept| Reduced::work(var, kept.len())).sum();
    let routes = context.stage(0.0, 0.2, || {
        threads::map(context, without_sources.into_iter(), work, |kept, context| {
            Route::new(var, reduce(kept, context)?, spectral)
        })
    })?;

    let work = with_sources.keys().map(|kept| Reduced::work(var, kept.len())).sum();
    let solved = context.stage(0.2, 1.0, || {
        threads::map(context, with_sources.into_iter(), work, |(kept, wanted), context| {
            let full = reduce(kept, context)?;
            let solve = |(slot, roles, route): Wanted| {
                let Some(route) = route else { return Ok((slot, instantaneous(full.seen(), &roles)?, None)) };
                let form =
                    Form::new(query.measure, full.seen(), routes[route].reduced.seen(), &roles, &order)?;
                Ok((slot, form.time, spectral.then(|| Term::new(var, slot, &form, &full, &routes, route))))
            };
            wanted.into_iter().map(solve).collect::<Result<Vec<_>>>()
        })
    })?;
    let mut time = vec![f64::NAN; width];
    let mut terms = Vec::new();
    for (slot, value, term) in solved.into_iter().flatten() {
        time[slot] = value;
        terms.extend(term);
    }
    let spectrum = spectral
        .then(|| Box::new(LinkSpectra { var: var.clone(), width, routes, terms }) as Box<dyn Spectrum>);
    Ok(Prepared { time, spectrum })
}
