//! Sliding windows of one recording.

use super::batch::{Batch, run};
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::estimator::Plan;
use crate::measures::Query;
use crate::model::FitOptions;
use crate::series::Series;
use crate::warning::{Detail, Relay, Warning, WarningKind};

/// Sliding windows. Window `k` holds `length` samples from sample `k * step` of every trial that has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Windows {
    /// The samples in each window.
    pub length: usize,
    /// The samples from one window's start to the next.
    pub step: usize,
}

impl Windows {
    /// How many fit into the longest trial.
    pub fn count(&self, series: &Series) -> Result<usize> {
        let Self { length, step } = *self;
        let longest = series.longest_trial();
        ensure!(
            length > 0 && step > 0,
            InvalidArgument,
            "windows of {length} samples in steps of {step} are not possible; make both at least 1"
        );
        ensure!(
            length <= longest,
            TooFewSamples,
            "a window of {length} samples does not fit the {longest} of the longest trial; shorten it"
        );
        Ok((longest - length) / step + 1)
    }
}

/// Prepares, fits and measures each window as if it were the whole record. It is an error only if
/// every window fails. An unstable window costs only the measures that need stability.
pub fn measure_windows(
    series: &Series,
    query: &Query,
    fit: &FitOptions,
    windows: Windows,
    context: &Context,
) -> Result<Batch> {
    let count = windows.count(series)?;
    let labels = series.labels();
    query.check(series.channels(), labels)?;
    let plan = Plan::new(fit, query)?;
    query.warn_of_rate(labels, context);
    let query = &Query { hertz: Some(false), is_momentary: true, ..query.clone() };
    let share = windows.length as f64 / series.longest_trial() as f64;
    let work = count as f64 * (2e5 + plan.work(series) * share);
    let (batch, warnings) = run(query, series.channels(), count, work, context, |index, out, context| {
        let start = index * windows.step;
        Ok(plan.run(&series.window(start..start + windows.length)?, query, out, context)?.order)
    })?;
    let place = |index: usize| format!("window {}", labels.number(index));
    if let Err(error) = &batch.orders[0]
        && batch.orders.iter().all(Result::is_err)
    {
        return Err(error.clone().within(&place(0)));
    }
    let mut relay = Relay::default();
    for (index, (warnings, order)) in warnings.into_iter().zip(&batch.orders).enumerate() {
        let failure =
            order.as_ref().err().map(|error| Warning::new(WarningKind::PartFailed, error.to_string()));
        for warning in warnings.into_iter().chain(failure) {
            relay.add(warning.with(Detail::Window, index), || place(index));
        }
    }
    relay.finish().for_each(|warning| context.raise(warning));
    Ok(batch)
}
