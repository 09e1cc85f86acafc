//! What the residuals say of a model: whether they are white, and how much they leave.

use super::{TestResult, correlations, matrices};
use crate::context::Context;
use crate::error::Result;
use crate::inference::Distribution;
use crate::limits;
use crate::model::{Model, positive_root};
use crate::numerics::matrix::Matrix;
use crate::numerics::triangular::{divide_transposed, log_determinant};
use crate::numerics::vector::not_negative;
use crate::series::{Series, SeriesOptions, Trial};

pub(super) struct Residuals<'a> {
    model: &'a Model,
    series: &'a Series,
    /// The residuals as a series of their own, in the model's units.
    errors: Series,
    /// Their autocovariances, from lag 0.
    covariances: Vec<Matrix>,
    /// The lags that were fitted to this very series.
    fitted: usize,
    /// The independent observations.
    independent: f64,
    /// The degrees of freedom that the fit left of those.
    free: f64,
}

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
    let options = SeriesOptions { labels: model.labels().clone(), ..SeriesOptions::default() };
    Series::new(&trials, channels, &options, context)
}

impl<'a> Residuals<'a> {
    pub(super) fn new(
        model: &'a Model,
        series: &'a Series,
        is_own: bool,
        lags: usize,
        context: &Context,
    ) -> Result<Self> {
        let channels = model.channels();
        let errors = context.stage(0.0, 0.4, || residual_series(model, series, context))?;
        let covariances =
            matrices(&context.stage(0.4, 1.0, || errors.autocovariances(lags, context))?, channels);
        let fitted = if is_own { model.order() } else { 0 };
        let spent = if is_own { channels * fitted + series.covariate_count() } else { 0 };
        let independent = series.independent_observations(model.order()) as f64;
        let free = (independent - spent as f64 - 1.0).max(2.0);
        Ok(Self { model, series, errors, covariances, fitted, independent, free })
    }

    fn count(&self) -> f64 {
        self.errors.frames() as f64
    }

    fn p_value(&self, df1: f64, df2: f64, statistic: f64) -> f64 {
        if self.model.info().ridge > 0.0 { f64::NAN } else { Distribution::p_value(df1, df2, statistic) }
    }

    fn chi_squared(&self, statistic: f64, df: usize) -> TestResult {
        TestResult { statistic, df: df as f64, p_value: self.p_value(df as f64, f64::INFINITY, statistic) }
    }

    pub(super) fn portmanteau(&self) -> Result<TestResult> {
        let (count, lags) = (self.count(), self.covariances.len() - 1);
        let root = positive_root(&self.covariances[0] * ((count - 1.0) / count))?;
        let whitened_energy = |lag: usize| {
            let products = self.errors.observations(lag) as f64;
            // The fit absorbs the bias at its own lags.
            let bias =
                if lag > self.fitted { self.series.correlation_bias(self.model.order(), lag) } else { 0.0 };
            let half = divide_transposed(&self.covariances[lag] - &self.covariances[0] * bias, &root);
            divide_transposed(half.transpose(), &root).norm_squared() * (products - 1.0).powi(2) / products
        };
        let statistic = (1..=lags).map(whitened_energy).sum::<f64>() * self.independent / count;
        Ok(self.chi_squared(statistic, root.len() * (lags - self.fitted)))
    }

    pub(super) fn zero_lag_correlation(&self) -> Matrix {
        correlations(&self.covariances[..1]).swap_remove(0)
    }

    pub(super) fn zero_lag_p(&self, correlation: &Matrix) -> Vec<f64> {
        let df = self.free - 1.0;
        let of_pair = |(slot, r): (usize, &f64)| match slot % (correlation.nrows() + 1) {
            0 => f64::NAN,
            _ => self.p_value(1.0, df, df * r * r / (1.0 - r * r)),
        };
        correlation.iter().enumerate().map(of_pair).collect()
    }

    pub(super) fn bartlett(&self, correlation: &Matrix) -> Result<TestResult> {
        let channels = correlation.nrows();
        let weight = (self.free - (2 * channels + 5) as f64 / 6.0).max(0.0);
        let statistic = -weight * log_determinant(&positive_root(correlation.clone())?);
        Ok(self.chi_squared(not_negative(statistic), channels * (channels - 1) / 2))
    }

    fn mean_square(&self, channel: usize) -> f64 {
        self.errors.spread[channel].powi(2) + self.errors.mean[channel].powi(2)
    }

    pub(super) fn durbin_watson(&self, channel: usize) -> f64 {
        let (errors, count) = (&self.errors, self.count());
        let at = |frame: usize| errors.frame(frame)[channel];
        let steps: f64 =
            errors.predictable(1).flatten().map(|frame| (at(frame) - at(frame - 1)).powi(2)).sum();
        // Each join between trials has no step, and would otherwise pull the statistic down.
        steps * (count - 1.0) / (errors.observations(1) as f64 * count * self.mean_square(channel))
    }

    pub(super) fn durbin_watson_p(&self, statistic: f64) -> f64 {
        let steps = self.errors.observations(1) as f64 * self.independent / self.count();
        self.p_value(1.0, f64::INFINITY, 0.25 * steps * (statistic - 2.0).powi(2))
    }

    pub(super) fn r_squared(&self, channel: usize) -> f64 {
        let Self { model, series, .. } = self;
        let frames = || series.predictable(model.order()).flatten();
        let values = || frames().map(|frame| series.frame(frame)[channel] / model.scale[channel]);
        let mean = values().sum::<f64>() / self.count();
        1.0 - self.count() * self.mean_square(channel)
            / values().map(|value| (value - mean).powi(2)).sum::<f64>()
    }

    pub(super) fn adjusted(&self, r_squared: f64) -> f64 {
        1.0 - (1.0 - r_squared) * (self.independent - 1.0).max(self.free) / self.free
    }
}
