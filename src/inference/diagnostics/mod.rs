//! How well a model describes a series.

mod advice;
mod scores;

pub use scores::{Scores, score_residuals};

use super::Distribution;
use crate::context::Context;
use crate::error::{Result, Status, ensure};
use crate::limits;
use crate::model::{LagFactor, Model, UNIT_RADIUS, positive_root};
use crate::numerics::matrix::Matrix;
use crate::numerics::triangular::{divide_transposed, log_determinant};
use crate::numerics::vector::not_negative;
use crate::series::{Gaps, Labels, Series, SeriesOptions, Trial};

/// A chi-squared test.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TestResult {
    /// The statistic.
    pub statistic: f64,
    /// Its degrees of freedom.
    pub df: f64,
    /// Its p-value; NaN under a ridge penalty, which invalidates it.
    pub p_value: f64,
}

/// The checks of a model against a series. Displaying it gives the findings, each with what to do.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// The model is stable if this is below 1.
    pub spectral_radius: f64,
    /// An estimate of the condition number of the standardised samples and their lags; infinite if
    /// they are degenerate or too few.
    pub condition: f64,
    /// For each channel, the share of its variance that the model predicts.
    pub r_squared: Vec<f64>,
    /// The same, adjusted for the number of coefficients.
    pub adjusted_r_squared: Vec<f64>,
    /// For each channel, the Durbin-Watson statistic of its residuals, which is near 2 if they are white.
    pub durbin_watson: Vec<f64>,
    /// Its two-sided normal p-value, which is conservative for a fitted model.
    pub durbin_watson_p: Vec<f64>,
    /// Hosking's (1980) test that the residuals are white up to `lags`.
    pub portmanteau: TestResult,
    /// The highest lag in the portmanteau test and the consistency.
    pub lags: usize,
    /// One minus the relative distance between the model's auto- and cross-correlations and the
    /// data's (Ding et al. 2000); NaN if the model is unstable.
    pub consistency: f64,
    /// The residuals' correlations at lag 0, `[channel, channel]`.
    pub zero_lag_correlation: Vec<f64>,
    /// Their p-values, with NaN on the diagonal.
    pub zero_lag_p: Vec<f64>,
    /// Bartlett's test that all of them are zero.
    pub zero_lag: TestResult,
    labels: Labels,
}

/// The residuals as a series of their own, in the model's units.
fn residual_series(model: &Model, series: &Series, context: &Context) -> Result<Series> {
    let channels = model.channels();
    let mut values = limits::zeros("the residuals", &[series.values.len()])?;
    model.whitener(series, context)?.run(series, context, |frames, residuals| {
        values[frames.start * channels..frames.end * channels].copy_from_slice(residuals.as_slice())
    })?;
    let trials: Vec<_> = series
        .predictable(model.order())
        .map(|run| Trial::frames(&values[run.start * channels..run.end * channels], channels))
        .collect();
    Series::new(
        &trials,
        channels,
        &SeriesOptions { gaps: Gaps::Error, labels: model.labels().clone(), ..SeriesOptions::default() },
        context,
    )
}

fn matrices(values: &[f64], channels: usize) -> Vec<Matrix> {
    values
        .chunks_exact(channels * channels)
        .map(|lag| Matrix::from_column_slice(channels, channels, lag))
        .collect()
}

/// Each lag divided by the standard deviations that the first implies.
fn correlations(lags: &[Matrix]) -> Vec<Matrix> {
    let spread = lags[0].diagonal().map(f64::sqrt);
    lags.iter().map(|lag| lag.component_div(&(&spread * spread.transpose()))).collect()
}

fn consistency(model: &Model, series: &Series, lags: usize, context: &Context) -> Result<f64> {
    let data = correlations(&matrices(&series.autocovariances(lags, context)?, model.channels()));
    let implied = correlations(&model.unit_autocovariances(lags, context)?);
    let distance: f64 =
        data.iter().zip(&implied).map(|(data, implied)| (data - implied).norm_squared()).sum();
    Ok(1.0 - (distance / data.iter().map(Matrix::norm_squared).sum::<f64>()).sqrt())
}

fn mean_square(residuals: &Series, channel: usize) -> f64 {
    residuals.spread[channel].powi(2) + residuals.mean[channel].powi(2)
}

fn durbin_watson(residuals: &Series, channel: usize) -> f64 {
    let at = |frame: usize| residuals.frame(frame)[channel];
    let steps: f64 =
        residuals.predictable(1).flatten().map(|frame| (at(frame) - at(frame - 1)).powi(2)).sum();
    // Each join between trials has no step, and would otherwise pull the statistic down.
    let count = residuals.frames() as f64;
    steps * (count - 1.0) / (residuals.observations(1) as f64 * count * mean_square(residuals, channel))
}

/// Whether the model was fitted to this series. Its mean tells it from another that is as long.
fn is_own_fit(model: &Model, series: &Series) -> bool {
    let mut means = model.info().mean.iter().zip(&series.mean).zip(&series.spread);
    model.info().observations == series.observations(model.order())
        && (series.keeps_mean()
            || means.all(|((ours, theirs), spread)| (ours - theirs).abs() <= 1e-6 * spread))
}

fn r_squared(model: &Model, series: &Series, residuals: &Series, channel: usize) -> f64 {
    let values = || {
        series
            .predictable(model.order())
            .flatten()
            .map(|frame| series.frame(frame)[channel] / model.scale[channel])
    };
    let count = residuals.frames() as f64;
    let mean = values().sum::<f64>() / count;
    1.0 - count * mean_square(residuals, channel) / values().map(|value| (value - mean).powi(2)).sum::<f64>()
}

/// Checks a model against the series that it was fitted to, or against new data.
///
/// `lags` is the reach of the portmanteau test: by default twice the order and at least ten more
/// than it, as far as the trials allow.
pub fn diagnose(model: &Model, series: &Series, lags: Option<usize>, context: &Context) -> Result<Report> {
    let (channels, order, ridge) = (model.channels(), model.order(), model.info().ridge);
    model.whitener(series, context)?;
    crate::model::check_constant(series, order)?;
    let observations = series.observations(order);
    // Only on its own data has the model used up degrees of freedom.
    let fitted = if is_own_fit(model, series) { order } else { 0 };
    let is_within_reach = |lags: &usize| series.observations(order.saturating_add(*lags)) > channels + 1;
    let lags =
        lags.or_else(|| (fitted + 1..=order + order.max(10)).rfind(is_within_reach)).unwrap_or(fitted + 1);
    ensure!(
        lags > fitted,
        InvalidArgument,
        "the portmanteau test needs more than {fitted} lags, not {lags}; ask for more"
    );
    ensure!(
        is_within_reach(&lags),
        TooFewSamples,
        "the trials are too short to test the residuals over {lags} lags at order {order}; use longer trials, fewer lags or a lower order"
    );
    limits::ensure_memory("the diagnostics", &[8, channels, channels, lags + 1])?;

    let residuals = context.stage(0.0, 0.2, || residual_series(model, series, context))?;
    let covariances =
        matrices(&context.stage(0.2, 0.5, || residuals.autocovariances(lags, context))?, channels);
    let (count, penalised) = (observations as f64, ridge > 0.0);
    let independent = series.independent_observations(order) as f64;
    let p_value = |df1: f64, df2: f64, statistic: f64| {
        if penalised { f64::NAN } else { Distribution::p_value(df1, df2, statistic) }
    };
    let chi_squared = |statistic: f64, df: usize| TestResult {
        statistic,
        df: df as f64,
        p_value: p_value(df as f64, f64::INFINITY, statistic),
    };

    let root = positive_root(&covariances[0] * ((count - 1.0) / count))?;
    let whitened_energy = |lag: usize| {
        let products = residuals.observations(lag) as f64;
        // The fit absorbs the bias at its own lags.
        let bias = if lag > fitted { series.correlation_bias(order, lag) } else { 0.0 };
        divide_transposed(
            divide_transposed(&covariances[lag] - &covariances[0] * bias, &root).transpose(),
            &root,
        )
        .norm_squared()
            * (products - 1.0).powi(2)
            / products
    };
    let portmanteau = chi_squared(
        (1..=lags).map(whitened_energy).sum::<f64>() * independent / count,
        channels * channels * (lags - fitted),
    );

    let free = (independent - (channels * fitted) as f64 - 1.0).max(2.0);
    let correlation = correlations(&covariances[..1]).swap_remove(0);
    let pair_p = |(slot, r): (usize, &f64)| {
        if slot % (channels + 1) == 0 {
            f64::NAN
        } else {
            p_value(1.0, free - 1.0, (free - 1.0) * r * r / (1.0 - r * r))
        }
    };
    let bartlett = (free - (2 * channels + 5) as f64 / 6.0).max(0.0)
        * -log_determinant(&positive_root(correlation.clone())?);

    let durbin_watson: Vec<f64> = (0..channels).map(|channel| durbin_watson(&residuals, channel)).collect();
    let r_squared: Vec<f64> =
        (0..channels).map(|channel| r_squared(model, series, &residuals, channel)).collect();
    let spectral_radius = model.spectral_radius(context)?;
    let condition = match context.stage(0.5, 0.7, || LagFactor::new(series, order, ridge, true, context)) {
        Ok(factor) => factor.condition,
        Err(error) if matches!(error.status(), Status::Cancelled | Status::TooLarge) => return Err(error),
        Err(_) => f64::INFINITY,
    };
    Ok(Report {
        spectral_radius,
        condition,
        adjusted_r_squared: r_squared
            .iter()
            .map(|share| 1.0 - (1.0 - share) * (independent - 1.0).max(free) / free)
            .collect(),
        r_squared,
        durbin_watson_p: durbin_watson
            .iter()
            .map(|value| {
                p_value(
                    1.0,
                    f64::INFINITY,
                    0.25 * residuals.observations(1) as f64 * independent / count * (value - 2.0).powi(2),
                )
            })
            .collect(),
        durbin_watson,
        portmanteau,
        lags,
        consistency: if spectral_radius < UNIT_RADIUS {
            context.stage(0.7, 1.0, || consistency(model, series, lags, context))?
        } else {
            f64::NAN
        },
        zero_lag_p: correlation.iter().enumerate().map(pair_p).collect(),
        zero_lag_correlation: correlation.data.into(),
        zero_lag: chi_squared(not_negative(bartlett), channels * (channels - 1) / 2),
        labels: model.labels().clone(),
    })
}
