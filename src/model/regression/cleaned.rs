//! The main regression: on all channels, less any outliers that the options leave out.

use std::borrow::Cow;

use super::each_channel::each_channel;
use super::fitted::Fitted;
use super::lag_factor::LagFactor;
use super::outliers::Outlier;
use super::settle::Terms;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::model::{Estimator, FitOptions, Outliers};
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

const MOST_ROUNDS: usize = 8;

/// A regression and its data.
pub(crate) struct Examined<'a> {
    /// The data, less any outliers that were left out.
    pub(crate) series: Cow<'a, Series>,
    /// Its order includes the extra lags.
    pub(crate) factor: LagFactor,
}

impl FitOptions {
    /// Leaves out outliers if asked to, settles the order and the penalty, and regresses.
    pub(crate) fn regression<'a>(
        &self,
        series: &'a Series,
        terms: Terms,
        context: &Context,
    ) -> Result<Examined<'a>> {
        let (series, options) = context.stage(0.0, 0.0, || self.clean(series, context))?;
        let (factor, warnings) = context.apart(|| options.factor(&series, terms, context));
        // The short stretches between outliers or bad beats are part of leaving those out, which has been reported.
        let is_of_outliers = |warning: &Warning| {
            (matches!(series, Cow::Owned(_)) || series.options.beats.is_some())
                && warning.kind == WarningKind::ShortTrial
                && warning.number(Detail::Trial).is_none()
        };
        warnings
            .into_iter()
            .filter(|warning| !is_of_outliers(warning))
            .for_each(|warning| context.raise(warning));
        Ok(Examined { series, factor: factor? })
    }

    /// The series less its outliers, if the options leave them out, and options that do not do so again.
    pub(crate) fn clean<'a>(&self, series: &'a Series, context: &Context) -> Result<(Cow<'a, Series>, Self)> {
        self.check_values()?;
        let mut kept = Cow::Borrowed(series);
        if self.outliers != Outliers::Gaps || !self.checks_data() {
            return Ok((kept, *self));
        }
        let mut first: Option<Outlier> = None;
        // An outlier bends the fit and hides others, so each round fits afresh.
        for _ in 0..MOST_ROUNDS {
            let lost = series.usable_frames() - kept.usable_frames();
            let found = context.apart(|| self.outliers_in(&kept, context)).0.map_err(|error| match lost {
                0 => error,
                _ => error.within(&format!("after {lost} frames were left out as outliers")),
            })?;
            if found.is_empty() {
                break;
            }
            first = first.or(found.first().copied());
            kept = Cow::Owned(kept.without_outliers(&found)?);
        }
        if let Some(first) = first {
            context.raise(first.left_out(series, series.usable_frames() - kept.usable_frames()));
        }
        Ok((kept, Self { outliers: Outliers::Ignore, ..*self }))
    }

    fn outliers_in(&self, series: &Series, context: &Context) -> Result<Vec<Outlier>> {
        if self.estimator == Estimator::Var && !self.pair_fits {
            let factor = self.factor(series, Terms { intercept: true, extra_lags: 0 }, context)?;
            return Fitted::new(series, &factor, series.channels()).all_outliers(self.outlier_limit, context);
        }
        let mut found = Vec::new();
        let search = |fitted: &Fitted, context: &Context| fitted.all_outliers(self.outlier_limit, context);
        for (channel, own) in each_channel(series, self.own_order(), context, search)? {
            own.into_iter()
                .try_for_each(|one| limits::push("the outliers", &mut found, Outlier { channel, ..one }))?;
        }
        found.sort_unstable_by_key(|outlier| (outlier.trial, outlier.sample, outlier.channel));
        Ok(found)
    }
}
