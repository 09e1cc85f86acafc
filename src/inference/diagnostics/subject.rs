//! The series that the diagnostics are made on, and its outliers.

use std::borrow::Cow;

use crate::context::Context;
use crate::error::{Result, Status};
use crate::model::{LagFactor, Model, Outlier, Outliers, check_constant};
use crate::series::Series;

pub(super) struct Subject<'a> {
    pub(super) series: Cow<'a, Series>,
    /// Its own regression at the model's order; none if the data are degenerate or too few.
    pub(super) factor: Option<LagFactor>,
    pub(super) outliers: Vec<Outlier>,
}

fn regression(model: &Model, series: &Series, context: &Context) -> Result<Option<LagFactor>> {
    match LagFactor::new(series, model.order(), model.info().ridge, true, context) {
        Ok(factor) => Ok(Some(factor)),
        Err(error) if matches!(error.status(), Status::Cancelled | Status::TooLarge) => Err(error),
        Err(_) => Ok(None),
    }
}

impl<'a> Subject<'a> {
    pub(super) fn new(
        model: &Model,
        series: &'a Series,
        policy: Outliers,
        limit: Option<f64>,
        context: &Context,
    ) -> Result<Self> {
        let factor = regression(model, series, context)?;
        let mut outliers = match policy {
            Outliers::Ignore => Vec::new(),
            _ => model.outliers(series, factor.as_ref(), limit, context)?,
        };
        let mut kept = model.info().as_fitted(series)?;
        if matches!(kept, Cow::Owned(_)) {
            if policy != Outliers::Ignore {
                outliers = of_fit(model, series, outliers, limit.is_some(), context)?;
            }
            if policy == Outliers::Gaps && limit.is_some() {
                kept = Cow::Owned(series.without_outliers(&outliers)?);
            }
        } else if policy == Outliers::Gaps && !outliers.is_empty() {
            kept = Cow::Owned(series.without_outliers(&outliers)?);
        } else {
            return Ok(Self { series: kept, factor, outliers });
        }
        check_constant(&kept, model.order()).map_err(|error| error.within("without the outliers"))?;
        Ok(Self { factor: regression(model, &kept, context)?, series: kept, outliers })
    }
}

/// An entry for each frame that the fit left out, though one search under the final model may pass some of
/// them by. What else it `found` is kept only if it was asked for.
fn of_fit(
    model: &Model,
    series: &Series,
    mut found: Vec<Outlier>,
    keeps_others: bool,
    context: &Context,
) -> Result<Vec<Outlier>> {
    let left_out = &model.info().left_out;
    found.retain(|outlier| keeps_others || left_out.binary_search(&outlier.frame(series)).is_ok());
    let is_missed = |frame: &usize| found.binary_search_by_key(frame, |one| one.frame(series)).is_err();
    let missed: Vec<usize> = left_out.iter().copied().filter(is_missed).collect();
    found.extend(model.worst_samples(series, &missed, context)?);
    found.sort_unstable_by_key(|outlier| (outlier.trial, outlier.sample, outlier.channel));
    Ok(found)
}
