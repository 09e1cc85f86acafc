//! How well a model describes a series.

mod advice;
mod residuals;
mod scores;
mod subject;

use std::borrow::Cow;

use residuals::Residuals;
pub use scores::{Scores, score_residuals};
use subject::Subject;

use super::Distribution;
use crate::checks::Drift;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::limits;
use crate::model::{Model, Outlier, Outliers, UNIT_RADIUS, check_constant};
use crate::numerics::matrix::Matrix;
use crate::series::{Labels, Series};
use crate::warning::Warning;

/// How a model is checked.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct DiagnoseOptions {
    /// The reach of the portmanteau test: by default twice the order and at least ten more than it, as
    /// far as the trials allow.
    pub lags: Option<usize>,
    /// Outliers are listed unless they are ignored. As gaps, they are left out of every other check,
    /// as those that the fit left out of these data always are.
    pub outliers: Outliers,
    /// As in [`FitOptions`](crate::FitOptions).
    pub outlier_limit: Option<f64>,
}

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
    /// The samples that lie far from their prediction, in the order of their frames.
    pub outliers: Vec<Outlier>,
    /// For each channel, the p-value of a test that the variance of its residuals stays the same.
    pub variance_p: Vec<f64>,
    /// The number of channels less the combinations of them that hold only rounding errors; none if the
    /// data are degenerate or too few.
    pub rank: Option<usize>,
    /// For each channel, whether it has a trend or a unit root.
    pub drift: Vec<Drift>,
    /// What else the checks of the data found, in words.
    others: Vec<Warning>,
    labels: Labels,
    trials: usize,
    /// Whether the outliers were left out of the other checks.
    is_cleaned: bool,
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
    let series = model.without_covariates(series)?;
    let data = correlations(&matrices(&series.autocovariances(lags, context)?, model.channels()));
    let implied = correlations(&model.unit_autocovariances(lags, context)?);
    let distance: f64 =
        data.iter().zip(&implied).map(|(data, implied)| (data - implied).norm_squared()).sum();
    Ok(1.0 - (distance / data.iter().map(Matrix::norm_squared).sum::<f64>()).sqrt())
}

/// Whether the model was fitted to this series. One without a fingerprint goes by its length and mean.
fn is_own_fit(model: &Model, series: &Series) -> bool {
    let info = model.info();
    if info.fingerprint != 0 {
        return info.fingerprint == series.fingerprint();
    }
    let mut means = info.mean.iter().zip(&series.mean).zip(&series.spread);
    info.observations == series.observations(model.order())
        && (series.keeps_mean()
            || means.all(|((ours, theirs), spread)| (ours - theirs).abs() <= 1e-6 * spread))
}

/// The lags of the portmanteau test, of which the fit has used up `fitted`.
fn whiteness_lags(series: &Series, order: usize, fitted: usize, wanted: Option<usize>) -> Result<usize> {
    let channels = series.channels();
    let is_within_reach = |lags: &usize| series.observations(order.saturating_add(*lags)) > channels + 1;
    let lags =
        wanted.or_else(|| (fitted + 1..=order + order.max(10)).rfind(is_within_reach)).unwrap_or(fitted + 1);
    ensure!(
        lags > fitted,
        InvalidArgument,
        "the portmanteau test needs more than {fitted} lags, not {lags}; ask for more"
    );
    ensure!(
        is_within_reach(&lags),
        TooFewSamples,
        "the trials are too short to test the residuals over {lags} lags at order {order}; \
         use longer trials, fewer lags or a lower order"
    );
    limits::ensure_memory("the diagnostics", &[8, channels, channels, lags + 1])?;
    Ok(lags)
}

/// The upper tail of the normal distribution.
fn normal_tail(score: f64) -> f64 {
    let beyond = 0.5 * Distribution::p_value(1.0, f64::INFINITY, score * score);
    if score > 0.0 { beyond } else { 1.0 - beyond }
}

/// Checks a model against the series that it was fitted to, or against new data.
///
/// `lags` is the reach of the portmanteau test: by default twice the order and at least ten more
/// than it, as far as the trials allow.
pub fn diagnose(model: &Model, series: &Series, lags: Option<usize>, context: &Context) -> Result<Report> {
    diagnose_with(model, series, &DiagnoseOptions { lags, ..DiagnoseOptions::default() }, context)
}

/// As [`diagnose`], with a say in what an outlier is and what becomes of it.
pub fn diagnose_with(
    model: &Model,
    series: &Series,
    options: &DiagnoseOptions,
    context: &Context,
) -> Result<Report> {
    let (channels, order) = (model.channels(), model.order());
    model.whitener(series, context)?;
    check_constant(series, order)?;
    // Only on its own data has the model used up degrees of freedom.
    let is_own = is_own_fit(model, series);
    let Subject { series, factor, outliers } = context
        .stage(0.0, 0.3, || Subject::new(model, series, options.outliers, options.outlier_limit, context))?;
    let lags = whiteness_lags(&series, order, if is_own { order } else { 0 }, options.lags)?;
    let residuals = context.stage(0.3, 0.7, || Residuals::new(model, &series, is_own, lags, context))?;
    let findings = context.stage(0.7, 0.8, || model.findings(&series, factor.as_ref(), context))?;
    let spectral_radius = model.spectral_radius(context)?;
    let consistency = match spectral_radius {
        ..UNIT_RADIUS => context.stage(0.8, 1.0, || consistency(model, &series, lags, context))?,
        _ => f64::NAN,
    };
    let r_squared: Vec<f64> = (0..channels).map(|channel| residuals.r_squared(channel)).collect();
    let durbin_watson: Vec<f64> = (0..channels).map(|channel| residuals.durbin_watson(channel)).collect();
    let correlation = residuals.zero_lag_correlation();
    Ok(Report {
        spectral_radius,
        condition: factor.map_or(f64::INFINITY, |factor| factor.condition),
        adjusted_r_squared: r_squared.iter().map(|&share| residuals.adjusted(share)).collect(),
        r_squared,
        durbin_watson_p: durbin_watson
            .iter()
            .map(|&statistic| residuals.durbin_watson_p(statistic))
            .collect(),
        durbin_watson,
        portmanteau: residuals.portmanteau()?,
        lags,
        consistency,
        zero_lag_p: residuals.zero_lag_p(&correlation),
        zero_lag: residuals.bartlett(&correlation)?,
        zero_lag_correlation: correlation.data.into(),
        outliers,
        variance_p: findings.unevenness.into_iter().map(normal_tail).collect(),
        rank: findings.rank,
        drift: findings.drifts,
        others: findings.others,
        labels: model.labels().clone(),
        trials: series.trials.len(),
        is_cleaned: matches!(series, Cow::Owned(_)),
    })
}
