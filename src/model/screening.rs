//! What the state-space and spectral estimators share with the VAR: its checks of the data.

use crate::context::Context;
use crate::error::{Result, Status, ensure};
use crate::model::{Convention, FitOptions, Model, ModelInfo, Order, Outliers, TrialBias, check_constant};
use crate::series::Series;
use crate::warning::WarningKind;

const PILOT_ORDER: usize = 8;
/// The most unknowns in an equation of the pilot, unless its order is given.
const PILOT_SIZE: usize = 512;

pub(crate) fn refuse_covariates(series: &Series, what: &str) -> Result<()> {
    ensure!(
        series.options.season == 0 && series.options.covariates.count == 0,
        Unsupported,
        "covariates and seasons are terms of a regression, which {what} does not have; \
         choose the estimator \"var\", or regress them out beforehand"
    );
    Ok(())
}

/// Refuses the options that only a VAR can honour, and looks at the data through a pilot VAR: its
/// residuals show artefacts, drifts and exact rules, which would bias any estimator unseen.
pub(crate) fn screen(series: &Series, options: &FitOptions, context: &Context) -> Result<()> {
    ensure!(
        !options.is_penalised(),
        Unsupported,
        "a ridge penalty shrinks the coefficients of a VAR; drop it, or choose the estimator \"var\""
    );
    ensure!(
        options.outliers != Outliers::Gaps,
        Unsupported,
        "only the estimator \"var\" leaves outliers out by itself; \
         replace them by NaN and set gaps to \"split\""
    );
    options.check()?;
    check_constant(series, 0)?;
    if options.convention != Convention::Vargc || options.outliers == Outliers::Ignore {
        return Ok(());
    }
    let size = |order: usize| series.channels() * (order + 1);
    let is_supported = |order: &usize| size(*order) <= PILOT_SIZE.min(series.observations(*order) / 3);
    let order = match options.order {
        Order::Fixed(order) => order,
        Order::Best(..) => (1..=PILOT_ORDER).take_while(is_supported).last().unwrap_or(0),
    };
    let pilot = FitOptions {
        outlier_limit: options.outlier_limit,
        trial_bias: TrialBias::Keep,
        ..FitOptions::order(order)
    };
    let (outcome, warnings) = context.apart(|| Model::fit(series, &pilot, context));
    match outcome {
        // Pairs can still be analysed, and whatever needs all channels says so itself.
        Err(error)
            if matches!(error.status(), Status::TooFewSamples | Status::Collinear | Status::TooLarge) => {}
        outcome => drop(outcome?),
    }
    let warnings = warnings.into_iter();
    warnings
        .filter(|warning| warning.kind != WarningKind::ShortTrial)
        .for_each(|warning| context.raise(warning));
    Ok(())
}

pub(crate) fn info_of_fit(series: &Series, observations: usize) -> ModelInfo {
    let mean = if series.keeps_mean() { vec![0.0; series.channels()] } else { series.mean.clone() };
    ModelInfo { labels: series.labels().clone(), mean, observations, ..ModelInfo::default() }
}
