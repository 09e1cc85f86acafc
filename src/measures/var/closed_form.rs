//! The four named measures for any groups and any conditioning set, with no truncation.

use std::collections::BTreeMap;

use super::link_spectrum::{LinkSpectra, Route, Term};
use super::reduced::Reduced;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::{Measure, Prepared, Query, Roles, Spectrum};
use crate::model::{Model, positive_root, unit_triangular};
use crate::numerics::matrix::{Matrix, positions, product, select};
use crate::numerics::threads;
use crate::numerics::triangular::{divide_both, log_determinant};

/// One value, and its spectrum `time - 2 log |det(rows * G * columns)|`, where `G` takes the
/// innovations with the sources to those without.
pub(super) struct Form {
    pub(super) time: f64,
    pub(super) rows: Matrix,
    pub(super) columns: Matrix,
}

pub(crate) fn prepare(model: &Model, query: &Query, spectral: bool, context: &Context) -> Result<Prepared> {
    let (channels, var) = (model.channels(), &model.unit);
    let width = if query.is_single() { 1 } else { channels * channels };
    let lagged = query.measure != Measure::Instantaneous;
    let spectral = spectral && lagged && model.order() > 0;
    let order = model.zero_lag_order(&query.zero_lag_order)?;
    limits::ensure_memory(
        "the reduced models",
        &[width, channels, if spectral { 2 * model.order() + 4 } else { 4 }],
    )?;

    // Links that involve the same channels share their filters.
    let (mut with_sources, mut without_sources) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::new());
    for (slot, roles) in (0..width).filter_map(|slot| Some((slot, query.roles(channels, slot)?))) {
        let count = without_sources.len();
        let reduced = if lagged {
            Some(*without_sources.entry(roles.without_sources()).or_insert(count))
        } else {
            None
        };
        with_sources.entry(roles.with_sources()).or_default().push((slot, roles, reduced));
    }
    if with_sources.keys().chain(without_sources.keys()).any(|kept| Reduced::is_low_rank(var, kept.len())) {
        context.stage(0.0, 0.0, || model.unit_autocovariances(0, context))?;
    }
    let mut sets: Vec<_> = without_sources.into_iter().collect();
    sets.sort_by_key(|(_, index)| *index);
    let work = sets.iter().map(|(kept, _)| Reduced::work(var, kept.len())).sum();
    let routes = context.stage(0.0, 0.2, || {
        threads::map(context, sets.into_iter(), work, |(kept, _), context| {
            Route::new(var, Reduced::new(model, kept, context)?, spectral)
        })
    })?;

    let work = with_sources.keys().map(|kept| Reduced::work(var, kept.len())).sum();
    let links = context.stage(0.2, 1.0, || {
        threads::map(context, with_sources.into_iter(), work, |(kept, links), context| {
            let full = Reduced::new(model, kept, context)?;
            let solve = |(slot, roles, route): (usize, Roles, Option<usize>)| {
                let Some(route) = route else { return Ok((slot, instantaneous(&full, &roles)?, None)) };
                let form = form(query.measure, &full, &routes[route].reduced, &roles, &order)?;
                Ok((slot, form.time, spectral.then(|| Term::new(var, slot, &form, &full, &routes, route))))
            };
            links.into_iter().map(solve).collect::<Result<Vec<_>>>()
        })
    })?;
    let (mut time, mut terms) = (vec![f64::NAN; width], Vec::new());
    for (slot, value, term) in links.into_iter().flatten() {
        time[slot] = value;
        terms.extend(term);
    }
    let spectrum = spectral
        .then(|| Box::new(LinkSpectra { var: var.clone(), width, routes, terms }) as Box<dyn Spectrum>);
    Ok(Prepared { time, spectrum })
}

fn log_volume(covariance: &Matrix, indices: &[usize]) -> Result<f64> {
    Ok(log_determinant(&positive_root(select(covariance, indices, indices))?))
}

fn instantaneous(full: &Reduced, roles: &Roles) -> Result<f64> {
    let volume = |sets: &[&[usize]]| log_volume(&full.covariance, &positions(&sets.concat(), &full.kept));
    let Roles { targets, sources, given } = roles;
    let apart = volume(&[given, targets])? + volume(&[given, sources])?;
    Ok((apart - volume(&[given])? - volume(&[given, targets, sources])?).max(0.0))
}

fn form(
    measure: Measure,
    full: &Reduced,
    reduced: &Reduced,
    roles: &Roles,
    zero_lag_order: &[usize],
) -> Result<Form> {
    let (targets, reduced_targets) =
        (positions(&roles.targets, &full.kept), positions(&roles.targets, &reduced.kept));
    let (all, reduced_all): (Vec<usize>, Vec<usize>) =
        ((0..full.kept.len()).collect(), (0..reduced.kept.len()).collect());
    if measure == Measure::Extended {
        let with = unit_triangular(&full.covariance, &positions(zero_lag_order, &full.kept))?;
        let without = unit_triangular(&reduced.covariance, &positions(zero_lag_order, &reduced.kept))?;
        let ratios = targets
            .iter()
            .zip(&reduced_targets)
            .map(|(&target, &same)| (without.variances[same] / with.variances[target]).ln());
        let (rows, columns) =
            (select(&without.unmixing, &reduced_targets, &reduced_all), select(&with.mixing, &all, &targets));
        return Ok(Form { time: ratios.sum::<f64>().max(0.0), rows, columns });
    }
    let regression = |rows: &[usize], on: &[usize]| -> Result<Matrix> {
        Ok(divide_both(select(&full.covariance, rows, on), &positive_root(select(&full.covariance, on, on))?))
    };
    let mut time = (log_volume(&reduced.covariance, &reduced_targets)?
        - log_volume(&full.covariance, &targets)?)
    .max(0.0);
    let mut columns = regression(&all, &targets)?;
    if measure == Measure::Igc {
        // With the zero-lag link cut, the targets' innovations reach the sources only through the rest.
        let (sources, given) = (positions(&roles.sources, &full.kept), positions(&roles.given, &full.kept));
        let indirect =
            product(&regression(&sources, &given)?, &select(&columns, &given, &all[..targets.len()]));
        sources.iter().enumerate().for_each(|(row, &source)| columns.set_row(source, &indirect.row(row)));
        time += instantaneous(full, roles)?;
    }
    let rows = Matrix::from_fn(targets.len(), reduced.kept.len(), |row, column| {
        f64::from(reduced_targets[row] == column)
    });
    Ok(Form { time, rows, columns })
}
