//! Tests that need no surrogates, from least-squares regressions: in time, at frequencies and over bands.

mod anywhere;
mod design;
mod forms;
mod guarded;
mod moments;
mod options;
mod outcome;
mod regression;
mod robust;
mod spectral;
mod standard;
mod time;

pub use design::Design;
pub use options::{Test, TestOptions};
pub use outcome::Tests;

use guarded::Guarded;
use outcome::{Outcome, Placed};
use regression::Regression;
use spectral::InFrequency;
use time::InTime;

use crate::context::Context;
use crate::error::{Result, Status};
use crate::estimator::{Division, Subset, for_each_subset, reduce};
use crate::limits;
use crate::measures::{Domain, Given, Link, Query, Roles, Values};
use crate::model::{Examined, FitOptions, Order};
use crate::numerics::threads;
use crate::series::Series;
use crate::warning::WarningKind;

/// Tests GC, instantaneous causality or iGC against zero; GC also at frequencies and over bands.
///
/// With pair fits, or given a subset, a link is tested by regressions on just its channels.
pub fn test(series: &Series, query: &Query, options: &TestOptions, context: &Context) -> Result<Tests> {
    query.check(series.channels(), series.labels())?;
    options.check(query)?;
    query.warn_of_rate(series.labels(), context);
    let shape = query.checked_shape(series.channels(), series.labels())?;
    let (series, query) = context.stage(0.0, 0.0, || reduce(series, query, context))?;
    let query = Query { hertz: Some(false), ..query.into_owned() };
    limits::ensure_memory("the tests", &[10, shape[0], shape[1], shape[2] + 1])?;
    let mut tests = Tests::blank(shape, query.domain != Domain::Time, options.anywhere)?;
    let (outcome, warnings) = context.apart(|| {
        if options.fit.pair_fits || query.given != Given::Rest {
            return test_subsets(&series, &query, options, &mut tests, context);
        }
        let fitted = test_together(&series, &query, options, context)?;
        tests.order = fitted.order;
        tests.record(&fitted.links, fitted.values.as_ref());
        Ok(())
    });
    warnings
        .into_iter()
        .filter(|warning| !options.is_immune_to(warning.kind))
        .for_each(|warning| context.raise(warning));
    if options.test == Test::Guarded {
        tests.memory = Some(guarded::memory(&series, options));
        tests.blind_below = tests.memory.map(|memory| guarded::blind_below(&series, memory));
    }
    outcome.map(|()| tests)
}

/// The tests of one regression.
struct Tested {
    order: usize,
    links: Vec<Placed>,
    /// In frequency, the GC.
    values: Option<Values>,
}

/// Tests every link of the query in one regression of all the channels.
fn test_together(series: &Series, query: &Query, options: &TestOptions, context: &Context) -> Result<Tested> {
    let is_guarded = options.test == Test::Guarded;
    let Examined { series, factor } = context.stage(0.0, if is_guarded { 0.1 } else { 0.5 }, || {
        options.fit.regress(series, options.purpose(), context)
    })?;
    let (series, order) = (&*series, factor.order - options.extra_lags);
    let mut scores = None;
    if is_guarded {
        let (guarded, (slots, links)) = (Guarded::new(series, order, options)?, all_links(series, query)?);
        if query.domain == Domain::Time {
            let outcomes = context.stage(0.1, 1.0, || guarded.in_time(&links, query.measure, context))?;
            return Ok(Tested { order, links: placed(slots, outcomes), values: None });
        }
        scores = Some(
            slots.into_iter().zip(context.stage(0.1, 0.5, || guarded.scores(&links, context))?).collect(),
        );
    }
    let mut regression = context.stage(0.5, 0.6, || Regression::new(series, factor, options, context))?;
    if options.test == Test::Robust {
        let links = all_links(series, query)?.1;
        context.stage(0.6, 0.6, || regression.make_robust(&links, query.measure, context))?;
    }
    let work = 1e4 + regression.work();
    context.stage(0.6, 1.0, || {
        if query.domain == Domain::Time {
            let in_time = InTime::new(&regression, query.measure, options.test);
            let links =
                by_sources(series, query, work, context, |_, links, context| in_time.test(links, context))?;
            return Ok(Tested { order, links, values: None });
        }
        let in_frequency = context
            .stage(0.0, 0.1, || InFrequency::new(&regression, query, options.anywhere, scores, context))?;
        let values = context.stage(0.1, 0.2, || in_frequency.values(query, context))?;
        let links = context.stage(0.2, 1.0, || {
            let work = work + in_frequency.work();
            by_sources(series, query, work, context, |slots, links, context| {
                in_frequency.test(slots, links, context)
            })
        })?;
        Ok(Tested { order, links, values: Some(values) })
    })
}

/// Runs `test` on the links of each set of sources, which share most of their work.
fn by_sources(
    series: &Series,
    query: &Query,
    work_of_each: f64,
    context: &Context,
    test: impl Fn(&[usize], &[Roles], &Context) -> Result<Vec<Outcome>> + Sync,
) -> Result<Vec<Placed>> {
    let links = query.links(series.channels());
    let sets = links.by_sources();
    let work = work_of_each * sets.len() as f64;
    let by_set = threads::map_and_warn(context, sets.into_values(), work, |slots, context| {
        let (slots, mut roles): (Vec<usize>, Vec<Roles>) =
            slots.into_iter().filter_map(|slot| Some((slot, links.roles(slot)?))).unzip();
        roles.iter_mut().for_each(|roles| roles.sources.sort_unstable());
        let outcomes = if roles.is_empty() { Vec::new() } else { test(&slots, &roles, context)? };
        Ok(placed(slots, outcomes))
    })?;
    Ok(by_set.into_iter().flatten().collect())
}

fn placed(slots: Vec<usize>, outcomes: Vec<Outcome>) -> Vec<Placed> {
    slots.into_iter().zip(outcomes).map(|(slot, outcome)| Placed { slot, place: slot, outcome }).collect()
}

/// The slots that hold a link, and those links, with their sources ascending.
fn all_links(series: &Series, query: &Query) -> Result<(Vec<usize>, Vec<Link>)> {
    let links = query.links(series.channels());
    limits::ensure_memory("the links", &[links.width(), 16])?;
    let of_slot = |(slot, Roles { mut sources, targets, .. }): (usize, Roles)| {
        sources.sort_unstable();
        (slot, Link { sources, targets })
    };
    Ok(links.all_roles().map(of_slot).unzip())
}

fn test_subsets(
    all: &Series,
    query: &Query,
    options: &TestOptions,
    tests: &mut Tests,
    context: &Context,
) -> Result<()> {
    let division =
        context.stage(0.0, 0.1, || Division::new(all, query, &options.fit, options.purpose(), context))?;
    let (series, mut own) = (&*division.series, TestOptions { fit: division.fit, ..*options });
    if query.given == Given::Selected {
        tests.given = Some(Subset::given(&division.subsets, tests.orders.values.len()));
    }
    if !options.fit.pair_fits
        && query.given != Given::Selected
        && let Some(order) = context.stage(0.1, 0.3, || shared_order(series, &own.fit, context))?
    {
        own.fit.order = Order::Fixed(order);
        tests.order = order;
    }
    let most_lags = own.fit.order.most_lags();
    let widest = FitOptions { order: Order::Fixed(most_lags.saturating_add(own.extra_lags)), ..own.fit };
    let shared = context.stage(0.3, 1.0, || division.share(&widest, context))?;
    let run = |subset: &Subset, context: &Context| {
        let (query, places) = subset.query(query);
        let mut tested = test_together(&division.samples(&shared, subset, context)?, &query, &own, context)?;
        // A list may ask for the same pair twice.
        let placed = |(&slot, &place): (&usize, &usize)| {
            let link = tested.links.iter().find(|link| link.place == place)?;
            Some(Placed { slot, place, outcome: link.outcome.clone() })
        };
        tested.links = subset.slots.iter().zip(&places).filter_map(placed).collect();
        Ok(tested)
    };
    context.stage(0.3, 1.0, || {
        for_each_subset(series, &division.subsets, context, run, |_, tested| {
            tests.record(&tested.links, tested.values.as_ref());
        })
    })
}

/// The order of all the channels together; none if they are too many, or too alike, to choose one.
fn shared_order(series: &Series, fit: &FitOptions, context: &Context) -> Result<Option<usize>> {
    let (order, warnings) = context.apart(|| fit.resolve_order(series, context));
    let is_capped = warnings.iter().any(|warning| warning.kind == WarningKind::OrderCapped);
    match order {
        Err(error) if error.status() == Status::Cancelled => Err(error),
        Err(_) => Ok(None),
        Ok(0) if is_capped => Ok(None),
        Ok(order) => {
            // Each link's own regression repeats the rest.
            let of_order = |kind| matches!(kind, WarningKind::OrderCapped | WarningKind::OrderAtEdge);
            warnings
                .into_iter()
                .filter(|warning| of_order(warning.kind))
                .for_each(|warning| context.raise(warning));
            Ok(Some(order))
        }
    }
}
