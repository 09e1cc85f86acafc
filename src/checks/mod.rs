//! The checks of the data. They read a fit and never steer one.
//!
//! A pass over the residuals costs as much as the regression did. So each check starts from the
//! regression's factor and from one cheap scan, and looks at residuals only where those point.

mod coincidence;
mod drift;
mod findings;
mod level;
mod outliers;
mod purpose;
mod rank;
mod scan;
mod variance;

pub use drift::Drift;
pub(crate) use purpose::Purpose;

use crate::context::Context;
use crate::error::Result;
use crate::model::regression::{Examined, Fitted, each_channel, factor_if_any};
use crate::model::{Estimator, FitOptions, Outliers};
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

/// Alone, a channel that others drive needs many lags before its residuals are white, as the checks of a test assume.
const OWN_ORDER_OF_TESTS: usize = 10;
const SAMPLES_PER_OWN_LAG: usize = 15;

/// Warns of faults in the data of a regression on all channels.
pub(crate) fn of_regression(
    examined: &Examined,
    options: &FitOptions,
    purpose: Purpose,
    context: &Context,
) -> Result<()> {
    let Examined { series, factor } = examined;
    let fitted = Fitted::new(series, factor, series.channels());
    let warnings = fitted.warnings(options, purpose, context)?;
    let lost_rank = rank::loss(series, factor, &fitted.deviations).map(|loss| loss.warning(series));
    lost_rank.into_iter().chain(warnings).for_each(|warning| context.raise(warning));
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
    if purpose.is_test {
        order = order.max(OWN_ORDER_OF_TESTS.min(series.usable_frames() / SAMPLES_PER_OWN_LAG));
    }
    let mut deviations = vec![1.0; series.channels()];
    let mut found: Vec<(Warning, Vec<usize>)> = Vec::new();
    let checked = each_channel(series, order, context, |fitted, context| {
        Ok((fitted.deviations[0], fitted.warnings(options, purpose, context)?))
    })?;
    for (channel, (deviation, warnings)) in checked {
        deviations[channel] = deviation;
        for warning in warnings {
            match found.iter_mut().find(|(first, _)| first.kind == warning.kind) {
                Some((_, others)) => others.push(channel),
                None => {
                    found.push((warning.with(Detail::Channel, series.labels().origin(channel)), Vec::new()))
                }
            }
        }
    }
    found.into_iter().for_each(|(warning, others)| context.raise(also_in(warning, &others, series)));
    if options.estimator != Estimator::Var
        && !options.pair_fits
        && let Some(factor) = factor_if_any(series, 0, context)?
        && let Some(loss) = rank::loss(series, &factor, &deviations)
    {
        context.raise(loss.warning(series));
    }
    Ok(())
}

/// One channel's warning, made to stand for others that have the same kind of fault.
fn also_in(mut warning: Warning, others: &[usize], series: &Series) -> Warning {
    if others.is_empty() {
        return warning;
    }
    warning.message += &format!(" (likewise in {})", series.labels().channels(others));
    // The count of outliers is of places, and that of the other faults is of channels.
    if warning.kind == WarningKind::Outliers {
        warning
    } else {
        warning.with(Detail::Count, 1 + others.len())
    }
}

impl Fitted<'_> {
    fn warnings(&self, options: &FitOptions, purpose: Purpose, context: &Context) -> Result<Vec<Warning>> {
        let limit = (options.outliers == Outliers::Warn).then(|| self.limit(options.outlier_limit));
        let screened = self.screen(limit, context)?;
        let mut warnings = Vec::new();
        if let Some(limit) = limit {
            warnings.extend(self.outlier_warning(&screened.suspects, limit, context)?);
        }
        let drifts = self.drifts(&screened.sums, context)?;
        let drift = drift::warning(&drifts, self.series, purpose.extra_lags > 0);
        match drift.or_else(|| self.second_root_warning(&drifts, purpose.extra_lags)) {
            None if purpose.is_test => warnings.extend(self.level_warning(context)?),
            found => warnings.extend(found),
        }
        if purpose.needs_even_variance {
            warnings.extend(self.residuals().variance_warning(self.family, context)?);
        }
        Ok(warnings)
    }
}
