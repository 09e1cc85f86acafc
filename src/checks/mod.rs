//! The checks of the data. They read a fit and never steer one.
//!
//! A pass over the residuals costs as much as the regression did. So each check starts from the
//! regression's factor, one cheap scan or an excerpt, and looks further only where those point.

mod coincidence;
mod crowding;
mod drift;
mod evoked;
mod excerpt;
mod filter;
mod findings;
mod level;
mod line_advice;
mod lines;
mod outliers;
mod purpose;
mod rank;
mod scan;
mod suspects;
mod variance;
mod whiteness;
mod wording;

pub use drift::Drift;
use excerpt::Excerpt;
pub(crate) use purpose::Purpose;
use wording::{also_in, frequency, warning_of};

use crate::context::Context;
use crate::error::Result;
use crate::model::regression::{Examined, Fitted, each_channel, factor_if_any};
use crate::model::{Estimator, FitOptions, Outliers};
use crate::series::Series;
use crate::warning::WarningKind::{
    ChangingVariance, Evoked, Filtered, ManyRegressors, NonStationary, NotWhite, SharedLine,
};
use crate::warning::{Detail, Warning, WarningKind};

/// Alone, a channel that others drive needs many lags before its residuals are white, as the checks of a test assume.
const OWN_ORDER_OF_TESTS: usize = 10;
const SAMPLES_PER_OWN_LAG: usize = 15;
/// A VAR fit spends a spectrum only on channels whose residuals are less than this share of their spread,
/// as those of band-passed noise are from order 4 on.
const SMOOTH: f64 = 0.1;

/// Causes, each with the symptoms that it also gives. Advice about those would lead away from the cure.
const SYMPTOMS: [(WarningKind, &[WarningKind]); 5] = [
    (Evoked, &[NonStationary, SharedLine, ChangingVariance, NotWhite]),
    (Filtered, &[SharedLine, ChangingVariance, NotWhite]),
    (SharedLine, &[NotWhite]),
    (NonStationary, &[NotWhite]),
    (ManyRegressors, &[NotWhite]),
];

/// Warns of faults in the data of a regression on all channels.
pub(crate) fn of_regression(
    examined: &Examined,
    options: &FitOptions,
    purpose: Purpose,
    context: &Context,
) -> Result<()> {
    let Examined { series, factor } = examined;
    let fitted = Fitted::new(series, factor, series.channels());
    let mut warnings = Vec::new();
    warnings.extend(rank::loss(series, factor, &fitted.deviations).map(|loss| loss.warning(series)));
    warnings.extend(fitted.warnings(options, purpose, context)?);
    if purpose.is_parametric() {
        warnings.extend(fitted.crowding_warning(purpose));
        if !purpose.is_guarded() {
            warnings.extend(fitted.whiteness_warning(purpose, context)?);
        }
    }
    let excerpts: Vec<_> =
        fitted.wanted_excerpts(options, purpose, context)?.into_iter().enumerate().collect();
    raise(warnings, &excerpts, series, purpose, context);
    Ok(())
}

/// The same where there is no such regression, so that each channel is judged against its own past.
pub(crate) fn of_each_channel(
    series: &Series,
    options: &FitOptions,
    purpose: Purpose,
    context: &Context,
) -> Result<()> {
    let mut order = options.own_order();
    if purpose.is_test() {
        order = order.max(OWN_ORDER_OF_TESTS.min(series.usable_frames() / SAMPLES_PER_OWN_LAG));
    }
    let mut deviations = vec![1.0; series.channels()];
    let mut found: Vec<(Warning, Vec<usize>)> = Vec::new();
    let mut excerpts = Vec::new();
    let checked = each_channel(series, order, context, |fitted, context| {
        let excerpt = fitted.wanted_excerpts(options, purpose, context)?.pop();
        Ok((fitted.deviations[0], fitted.warnings(options, purpose, context)?, excerpt))
    })?;
    for (channel, (deviation, warnings, excerpt)) in checked {
        deviations[channel] = deviation;
        excerpts.extend(excerpt.map(|excerpt| (channel, excerpt)));
        for warning in warnings {
            match found.iter_mut().find(|(first, _)| first.kind == warning.kind) {
                Some((_, others)) => others.push(channel),
                None => {
                    found.push((warning.with(Detail::Channel, series.labels().origin(channel)), Vec::new()))
                }
            }
        }
    }
    let mut warnings: Vec<_> =
        found.into_iter().map(|(warning, others)| also_in(warning, &others, series)).collect();
    if options.estimator != Estimator::Var
        && !options.pair_fits
        && let Some(factor) = factor_if_any(series, 0, context)?
    {
        warnings.extend(rank::loss(series, &factor, &deviations).map(|loss| loss.warning(series)));
    }
    raise(warnings, &excerpts, series, purpose, context);
    Ok(())
}

/// Adds what the spectra show, and raises each warning that no other explains.
fn raise(
    mut warnings: Vec<Warning>,
    excerpts: &[(usize, Excerpt)],
    series: &Series,
    purpose: Purpose,
    context: &Context,
) {
    warnings.extend(filter::warning(excerpts, series));
    if purpose.is_test() {
        warnings.extend(line_advice::warning(excerpts, series, purpose));
    }
    for (cause, symptoms) in SYMPTOMS {
        if warnings.iter().any(|warning| warning.kind == cause) {
            warnings.retain(|warning| !symptoms.contains(&warning.kind));
        }
    }
    warnings.into_iter().for_each(|warning| context.raise(warning));
}

impl Fitted<'_> {
    fn wanted_excerpts(
        &self,
        options: &FitOptions,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Vec<Excerpt>> {
        let is_smooth = self.deviations.iter().any(|deviation| *deviation < SMOOTH);
        let is_wanted = purpose.is_test() || options.estimator != Estimator::Var || is_smooth;
        if is_wanted { self.excerpts(purpose.is_test(), context) } else { Ok(Vec::new()) }
    }

    /// The faults that a channel has by itself.
    fn warnings(&self, options: &FitOptions, purpose: Purpose, context: &Context) -> Result<Vec<Warning>> {
        let mut warnings = Vec::from_iter(self.evoked_warning(context)?);
        if purpose.is_guarded() {
            return Ok(warnings);
        }
        let limit =
            (options.outliers == Outliers::Warn).then(|| self.warning_limit(options.outlier_limit, purpose));
        let screened = self.screen(limit, context)?;
        if let Some(limit) = limit {
            warnings.extend(self.outlier_warning(&screened.suspects, limit, purpose, context)?);
        }
        match self.drift_warning(&screened.sums, purpose, context)? {
            None => warnings.extend(self.level_warning(purpose, context)?),
            found => warnings.extend(found),
        }
        if purpose.needs_even_variance() {
            warnings.extend(self.residuals().variance_warning(self.family, purpose, context)?);
        }
        Ok(warnings)
    }
}
