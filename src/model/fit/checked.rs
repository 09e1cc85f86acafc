//! A regression, followed by the checks of its data.

use std::borrow::Cow;

use crate::checks::{self, Purpose};
use crate::context::Context;
use crate::error::{Result, Status};
use crate::model::FitOptions;
use crate::model::regression::{Examined, Terms};
use crate::series::Series;
use crate::warning::WarningKind;

impl FitOptions {
    /// Leaves out outliers if asked to, settles the order and the penalty, regresses, and warns of
    /// faults in the data.
    pub(crate) fn regress<'a>(
        &self,
        series: &'a Series,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Examined<'a>> {
        let terms = Terms { intercept: purpose.intercept, extra_lags: purpose.extra_lags };
        let (examined, mut warnings) = context.apart(|| self.regression(series, terms, context));
        // The guarded test allows for too low an order.
        warnings.retain(|warning| !(purpose.is_guarded() && warning.kind == WarningKind::OrderAtEdge));
        warnings.into_iter().for_each(|warning| context.raise(warning));
        let examined = examined?;
        if self.checks_data() {
            context.stage(1.0, 1.0, || checks::of_regression(&examined, self, purpose, context))?;
        }
        Ok(examined)
    }

    /// The same cleaning and warnings where no regression on all channels is made, as for fits of
    /// pairs and other estimators. Each channel is judged against its own past.
    pub(crate) fn examine<'a>(
        &self,
        series: &'a Series,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Cow<'a, Series>> {
        let series = Self { pair_fits: true, ..*self }.clean(series, context)?.0;
        if self.checks_data() {
            checks::of_each_channel(&series, self, purpose, context)?;
        }
        Ok(series)
    }

    /// Those warnings alone, and only of these channels, which ascend.
    pub(crate) fn check_channels(
        &self,
        series: &Series,
        used: &[usize],
        purpose: Purpose,
        context: &Context,
    ) -> Result<()> {
        if !self.checks_data() || used.is_empty() {
            return Ok(());
        }
        let selected = if used.len() == series.channels() {
            Cow::Borrowed(series)
        } else {
            Cow::Owned(series.select(used)?)
        };
        // Outliers that each fit will leave out must not pass for other faults.
        match context.quietly(|| Self { pair_fits: true, ..*self }.clean(&selected, context)) {
            Ok((kept, _)) => checks::of_each_channel(&kept, self, purpose, context),
            Err(error) if matches!(error.status(), Status::Cancelled | Status::TooLarge) => Err(error),
            Err(_) => checks::of_each_channel(&selected, self, purpose, context),
        }
    }
}
