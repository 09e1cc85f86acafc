//! One recording of a study, from its series to its rows.

use std::borrow::Cow;
use std::sync::Arc;

use super::evidence::{Evidence, debiased};
use super::places::{self, Places};
use super::{Quality, StudyOptions, StudyRow};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Error, Result, Status};
use crate::estimator::{Estimate, estimate};
use crate::inference::{DiagnoseOptions, TestOptions, bootstrap, diagnose_with};
use crate::limits;
use crate::measures::{AnyModel, Domain, Given, Link, Links, Property, Query};
use crate::model::{FitOptions, Order, Outliers};
use crate::series::{Labels, Omission, Series};
use crate::warning::{Detail, Warning, WarningKind};

/// Only a cancellation is an error: whatever else goes wrong stands in the quality.
pub(crate) fn analyse(
    index: usize,
    name: &str,
    loaded: std::result::Result<(Series, StudyOptions), String>,
    context: &Context,
) -> Result<(Vec<StudyRow>, Quality)> {
    let mut quality = Quality { recording: name.to_owned(), ..Quality::default() };
    let mut rows = Vec::new();
    let drops_outliers =
        loaded.as_ref().is_ok_and(|(_, options)| options.test.fit.outliers == Outliers::Gaps);
    match loaded.map(|(series, options)| rows_of(index, &series, &options, &mut quality, context)) {
        Ok(Ok(found)) => rows = found,
        Ok(Err(error)) if error.status() == Status::Cancelled => return Err(error),
        Ok(Err(error)) => quality.failure = Some(error.to_string()),
        Err(message) => quality.failure = Some(message),
    }
    for warning in context.take_warnings() {
        // Each measure and test finds the same fault again.
        let is_told = |told: &Warning| {
            told.kind == warning.kind
                && (told.kind != WarningKind::PartFailed || told.message == warning.message)
        };
        let is_counted = match warning.kind {
            WarningKind::Gaps => true,
            WarningKind::Outliers => {
                drops_outliers && quality.left_out.iter().any(|own| own.reason == Omission::Outlier)
            }
            WarningKind::ShortTrial => warning.number(Detail::Trial).is_none(),
            _ => false,
        };
        if !is_counted && !quality.findings.iter().any(is_told) {
            quality.findings.push(warning);
        }
    }
    Ok((rows, quality))
}

fn rows_of(
    index: usize,
    series: &Series,
    options: &StudyOptions,
    quality: &mut Quality,
    context: &Context,
) -> Result<Vec<StudyRow>> {
    let labels = series.labels();
    quality.channels = (0..series.channels()).map(|channel| channel_name(labels, channel)).collect();
    (quality.fs, quality.samples, quality.used) =
        (labels.has_rate.then_some(labels.fs), series.frames(), series.usable_frames());
    quality.left_out = series.left_out();
    options.check()?;
    let fitted = Fitted::new(series, options, context)?;
    (quality.used, quality.left_out) = (fitted.series.usable_frames(), fitted.series.left_out());
    quality.order = fitted.model.as_ref().map(AnyModel::order);
    quality.whiteness = optional(fitted.whiteness(context), |_| ())?.flatten();
    let evidence = Evidence::new(&fitted.series, TestOptions { fit: fitted.fit, ..options.test });
    let job = Job { index, options, fitted: &fitted, evidence };
    let all_places = places::within_reach(options, labels, context);
    let (mut rows, mut failures) = (Vec::new(), Vec::new());
    for &measure in &options.measures {
        for places in
            all_places.iter().filter(|own| own.domain != Domain::Time || measure.has(Property::Time))
        {
            let query = Query { domain: places.domain.clone(), ..options.query_of(measure) };
            let added = job.add_rows(&query, places, &mut rows, context);
            optional(added, |error| failures.push((measure, error)))?;
        }
    }
    if rows.is_empty() && !failures.is_empty() {
        return Err(failures.swap_remove(0).1);
    }
    for (measure, error) in failures {
        context.warn(WarningKind::PartFailed, format!("{} is left out: {error}", measure.name()));
    }
    rows.sort_by_key(|(link, _)| *link);
    quality.order = quality.order.or(rows.iter().map(|(_, row)| row.order).max());
    quality.predicted = fitted.series.observations(quality.order.unwrap_or(0));
    Ok(rows.into_iter().map(|(_, row)| row).collect())
}

/// A result that the rest can do without. Its error goes to `tell`, unless it is a cancellation.
fn optional<T>(outcome: Result<T>, tell: impl FnOnce(Error)) -> Result<Option<T>> {
    match outcome {
        Ok(found) => Ok(Some(found)),
        Err(error) if error.status() == Status::Cancelled => Err(error),
        Err(error) => {
            tell(error);
            Ok(None)
        }
    }
}

/// A recording with all that its measures and tests share settled once.
struct Fitted<'a> {
    series: Cow<'a, Series>,
    fit: FitOptions,
    /// None if the links need models of their own, or of principal components.
    model: Option<AnyModel>,
}

impl<'a> Fitted<'a> {
    fn new(series: &'a Series, options: &StudyOptions, context: &Context) -> Result<Self> {
        let fit = options.test.fit;
        if fit.pair_fits || options.query.components.is_some() || options.query.given == Given::Selected {
            return Ok(Self { series: Cow::Borrowed(series), fit, model: None });
        }
        let (series, mut fit) = fit.clean(series, context)?;
        let model = AnyModel::fit(&series, &fit, context)?;
        if let AnyModel::Var(var) = &model {
            fit.order = Order::Fixed(var.order());
        }
        Ok(Self { series, fit, model: Some(model) })
    }

    fn whiteness(&self, context: &Context) -> Result<Option<f64>> {
        let Some(AnyModel::Var(model)) = &self.model else { return Ok(None) };
        let options = DiagnoseOptions { outliers: Outliers::Ignore, ..DiagnoseOptions::default() };
        let report = context.quietly(|| diagnose_with(model, &self.series, &options, context))?;
        Ok(Some(report.portmanteau.p_value).filter(|p_value| !p_value.is_nan()))
    }

    /// The values of a query, and the order of each slot.
    fn values(&self, query: &Query, context: &Context) -> Result<(Vec<f64>, Vec<f64>)> {
        let Some(model) = &self.model else {
            let Estimate { values, orders, .. } = estimate(&self.series, query, &self.fit, context)?;
            return Ok((values.values, orders.values));
        };
        let values = model.measure(query, context)?;
        Ok((values.values, vec![model.order() as f64; values.shape[0] * values.shape[1]]))
    }
}

struct Job<'a> {
    index: usize,
    options: &'a StudyOptions,
    fitted: &'a Fitted<'a>,
    evidence: Evidence<'a>,
}

impl Job<'_> {
    /// Appends the rows of one measure in one domain, each with the number by which its link is sorted.
    fn add_rows(
        &self,
        query: &Query,
        places: &Places,
        rows: &mut Vec<(usize, StudyRow)>,
        context: &Context,
    ) -> Result<()> {
        let Fitted { series, fit, .. } = self.fitted;
        let measure = query.measure;
        let (values, orders) = self.fitted.values(query, context)?;
        let lacks = |what: &'static str| {
            move |error: Error| {
                context.warn(WarningKind::PartFailed, format!("some {what} are missing: {error}"))
            }
        };
        let p_values = optional(self.evidence.p_values(query, context), lacks("p-values"))?.flatten();
        // The floors come from the regressions of the tests, so what those lack has been told.
        let floors = optional(self.evidence.floors(query, context), drop)?.flatten();
        let draw = |resample| bootstrap(series, query, fit, resample, None, context);
        let interval =
            optional(self.options.interval.as_ref().map(draw).transpose(), lacks("intervals"))?.flatten();
        let links = query.links(series.channels());
        for (slot, &order) in orders.iter().enumerate() {
            let Some((source, target)) = end_names(&links, slot, series.labels()) else { continue };
            for (place, (band, edges)) in places.bands.iter().enumerate() {
                let entry = place * links.width() + slot;
                let at = |all: Option<&Vec<f64>>| all.map_or(f64::NAN, |all| all[entry]);
                let (value, floor) = (values[entry], at(floors.as_ref()));
                let row = StudyRow {
                    recording: self.index,
                    source: source.clone(),
                    target: target.clone(),
                    measure,
                    band: band.clone(),
                    edges: *edges,
                    value,
                    debiased: debiased(measure, value, floor),
                    floor,
                    p_value: at(p_values.as_ref()),
                    lower: at(interval.as_ref().map(|interval| &interval.lower.values)),
                    upper: at(interval.as_ref().map(|interval| &interval.upper.values)),
                    order: order as usize,
                };
                // The pair's own fit failed, which has been told.
                if !value.is_nan() {
                    let link = if measure.has(Property::Links) { slot } else { usize::MAX };
                    limits::push("the table", rows, (link, row))?;
                }
            }
        }
        Ok(())
    }
}

fn channel_name(labels: &Labels, channel: usize) -> String {
    labels.names.get(channel).cloned().unwrap_or_else(|| labels.number(channel).to_string())
}

/// The names of a slot's source and target; none on a diagonal. A channel's power has it as both.
fn end_names(links: &Links, slot: usize, labels: &Labels) -> Option<(Arc<str>, Arc<str>)> {
    let Link { sources, targets } = match links.ends(slot) {
        Some(_) => links.link(slot)?,
        None => Link { sources: vec![slot], targets: vec![slot] },
    };
    let name = |channels: &[usize]| -> Arc<str> {
        match links.groups().iter().find(|group| group.channels == channels && !group.name.is_empty()) {
            Some(group) => group.name.as_str().into(),
            None => channels
                .iter()
                .map(|&channel| channel_name(labels, channel))
                .collect::<Vec<_>>()
                .join("+")
                .into(),
        }
    };
    Some((name(&sources), name(&targets)))
}
