//! Settles the order and the penalty of a regression, and makes it.

use std::ops::Range;

use super::lag_factor::LagFactor;
use super::order::curves;
use super::ridge;
use crate::context::Context;
use crate::error::Result;
use crate::model::{Convention, FitOptions, Order, Var};
use crate::series::{Series, listed};
use crate::warning::{Detail, Warning, WarningKind};

/// What a regression has beside the lags of its order.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Terms {
    pub(crate) intercept: bool,
    pub(crate) extra_lags: usize,
}

impl FitOptions {
    pub(super) fn factor(&self, series: &Series, terms: Terms, context: &Context) -> Result<LagFactor> {
        let split = if matches!(self.order, Order::Fixed(_)) && !self.choose_ridge { 0.0 } else { 0.6 };
        let order = context.stage(0.0, split, || self.resolve_order(series, context))?;
        let order = order.saturating_add(terms.extra_lags);
        let ridge = context.stage(0.0, split, || self.resolve_ridge(series, order, context))?;
        context.stage(split, 1.0, || {
            LagFactor::new(series, order, ridge, terms.intercept || self.intercept, context)
        })
    }

    /// The order that these options give on this series.
    pub(crate) fn resolve_order(&self, series: &Series, context: &Context) -> Result<usize> {
        self.check_values()?;
        let order = match self.order {
            Order::Fixed(order) => order,
            Order::Best(criterion, range) => {
                // What holds at the top of the range need not hold at the order chosen.
                let curves = context.apart(|| curves(series, range, self.method, context)).0?;
                curves.warn_of_range(&[criterion], context);
                curves.best(criterion)
            }
        };
        warn_of_short_segments(series, order, context);
        Ok(order)
    }

    /// The penalty that these options give on this series.
    pub(super) fn resolve_ridge(&self, series: &Series, order: usize, context: &Context) -> Result<f64> {
        if self.choose_ridge { ridge::cross_validate(series, order, context) } else { Ok(self.ridge) }
    }

    /// The mean across trials takes one trial's worth of the noise with it.
    pub(crate) fn allow_for_ensemble(&self, series: &Series, var: &mut Var) {
        if self.convention == Convention::Vargc {
            var.covariance /= series.independent_share();
        }
    }
}

fn warn_of_short_segments(series: &Series, order: usize, context: &Context) {
    let labels = series.labels();
    let short: Vec<usize> =
        (0..series.trials.len()).filter(|&trial| series.trials[trial].len() <= order).collect();
    if !short.is_empty() && series.trials.len() > 1 {
        let (first, count) = (short[0], short.len());
        let noun = if short.len() == 1 { "trial" } else { "trials" };
        let trials = listed(short.into_iter().map(|trial| labels.number(trial).to_string()));
        let message = format!(
            "no sample of {noun} {trials} could be predicted, \
             because order {order} needs trials of more than {order} samples; lower the order to use them"
        );
        let warning = Warning::new(WarningKind::ShortTrial, message);
        context.raise(warning.with(Detail::Trial, first).with(Detail::Count, count));
    }
    let is_trial = |segment: &&Range<usize>| {
        series
            .trials
            .binary_search_by_key(&(segment.start, segment.end), |trial| (trial.start, trial.end))
            .is_ok()
    };
    let stretches =
        series.segments.iter().filter(|segment| segment.len() <= order && !is_trial(segment)).count();
    if stretches > 0 {
        let message = format!(
            "{stretches} of the stretches between gaps are no longer than the order, {order}, \
             and could not be used"
        );
        context.raise(Warning::new(WarningKind::ShortTrial, message).with(Detail::Count, stretches));
    }
}
