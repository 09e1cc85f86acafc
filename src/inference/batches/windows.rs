//! Sliding windows of one recording.

use super::batch::{Batch, run};
use super::shared_sums::SharedSums;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::estimator::Plan;
use crate::measures::Query;
use crate::model::{Estimator, FitOptions, Outliers};
use crate::series::Series;
use crate::warning::{Detail, Relay, Warning, WarningKind};

/// Where many windows hold a sample, so many of them check it. The rest would only repeat their warnings.
const CHECKS_PER_SAMPLE: usize = 4;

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
    let shared = context.stage(0.0, 0.0, || SharedSums::new(series, fit, windows, context))?;
    let unchecked = Plan::new(&fit.unchecked(), query)?;
    // Only the checks of one VAR, with its outliers kept, do nothing but warn.
    let only_warn = fit.estimator == Estimator::Var && !fit.pair_fits && fit.outliers != Outliers::Gaps;
    let checks_all = fit.general_route || !only_warn;
    let spacing = if checks_all { 1 } else { (windows.length / windows.step / CHECKS_PER_SAMPLE).max(1) };
    let (batch, warnings) = run(query, series.channels(), count, work, context, |index, out, context| {
        let samples = index * windows.step..index * windows.step + windows.length;
        let mut window = series.window(samples.clone())?;
        window.known_products = shared.as_ref().and_then(|shared| shared.of(&window, samples));
        let plan = if index.is_multiple_of(spacing) || index + 1 == count { &plan } else { &unchecked };
        Ok(plan.run(&window, query, out, context)?.order)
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
