//! What the state-space and spectral estimators share with the VAR: its checks of the data.

use std::borrow::Cow;

use crate::context::Context;
use crate::error::{Result, Status, ensure};
use crate::model::{
    Convention, Estimator, FitOptions, Method, Model, ModelInfo, Order, Outliers, Purpose, check_constant,
};
use crate::series::Series;
use crate::warning::{Detail, Warning, WarningKind};

const PILOT_ORDER: usize = 8;
/// The most unknowns in an equation of the pilot, unless its order is given.
const PILOT_SIZE: usize = 512;
/// The last Slepian tapers spread more than the inverse of this share of a channel's power over all frequencies.
const LARGEST_RANGE: f64 = 1e3;

pub(crate) fn refuse_covariates(series: &Series, what: &str) -> Result<()> {
    ensure!(
        series.covariate_count() == 0,
        Unsupported,
        "covariates and seasons are terms of a regression, which {what} does not have; \
         choose the estimator \"var\", or regress them out beforehand"
    );
    Ok(())
}

/// Refuses the options that only a VAR can honour, and warns of faults in the data. The series comes back
/// without its outliers if the options leave them out.
pub(crate) fn screen<'a>(
    series: &'a Series,
    options: &FitOptions,
    context: &Context,
) -> Result<Cow<'a, Series>> {
    refuse_covariates(series, "a state-space or spectral model")?;
    options.check_terms(false)?;
    // Each estimator's own entry point takes its settings whatever the options' estimator says.
    if options.estimator != Estimator::Var {
        options.check()?;
    }
    check_constant(series, 0)?;
    let series = options.examine(series, Purpose::default(), context)?;
    if options.convention == Convention::Vargc && !options.is_refit {
        run_pilot(&series, options, context)?;
    }
    Ok(series)
}

/// Leakage hides an exact rule, such as a delayed copy, from a tapered spectrum. A small VAR finds it.
fn run_pilot(series: &Series, options: &FitOptions, context: &Context) -> Result<()> {
    let size = |order: usize| series.channels() * (order + 1);
    let is_supported = |order: &usize| size(*order) <= PILOT_SIZE.min(series.observations(*order) / 3);
    let order = match options.order {
        Order::Fixed(order) => order,
        Order::Best(..) => (1..=PILOT_ORDER).take_while(is_supported).last().unwrap_or(0),
    };
    // The lattice cannot correct for short trials either, so it warns where these estimators must.
    let pilot = FitOptions {
        method: Method::Lwr,
        outliers: Outliers::Ignore,
        trial_bias: options.trial_bias,
        ..FitOptions::order(order)
    };
    let (outcome, warnings) = context.apart(|| Model::fit(series, &pilot, context));
    for warning in warnings {
        match warning.kind {
            WarningKind::IllConditioned => context.raise(warning),
            WarningKind::TrialBias => context.warn(
                warning.kind,
                "the means or trends removed from these short trials bias the estimate, which can show as a link, \
                 and only the estimator \"var\" corrects that; choose it, or use longer trials"
                    .to_owned(),
            ),
            _ => {}
        }
    }
    match outcome {
        Ok(pilot) if options.estimator == Estimator::Multitaper => {
            warn_of_leakage(series, &pilot, context);
            Ok(())
        }
        Err(error) if matches!(error.status(), Status::Deterministic | Status::Cancelled) => Err(error),
        // Pairs may still be analysed, and whatever needs all channels says what is wrong with them.
        _ => Ok(()),
    }
}

/// The innovations' variance is the geometric mean of a spectrum, and the channel's is its plain mean.
fn warn_of_leakage(series: &Series, pilot: &Model, context: &Context) {
    let range = |channel: &usize| (series.spread[*channel] / pilot.scale[*channel]).powi(2);
    let worst = (0..series.channels()).max_by(|a, b| range(a).total_cmp(&range(b)));
    let Some(channel) = worst.filter(|channel| range(channel) > LARGEST_RANGE) else { return };
    let message = format!(
        "the mean power of {} is {:.0e} times its typical power, as after filtering or with a drift, \
         so leakage through the tapers decides most of its spectrum; use unfiltered data, set difference to 1, \
         or choose the estimator \"state_space\"",
        series.labels().channel(channel),
        range(&channel)
    );
    let warning = Warning::new(WarningKind::IllConditioned, message);
    context.raise_once(warning.with(Detail::Channel, series.labels().origin(channel)));
}

pub(crate) fn info_of_fit(series: &Series, options: &FitOptions, observations: usize) -> ModelInfo {
    ModelInfo {
        labels: series.labels().clone(),
        mean: if series.keeps_mean() { vec![0.0; series.channels()] } else { series.mean.clone() },
        observations,
        fingerprint: if options.is_refit { 0 } else { series.fingerprint() },
        ..ModelInfo::default()
    }
}
