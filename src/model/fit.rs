//! Fits a model to a series.

use super::order::{OrderRange, curves};
use super::{Estimator, FitOptions, LagFactor, Method, Model, ModelInfo, Order, Var, lwr, residuals};
use crate::context::Context;
use crate::error::{Error, Result, Status, ensure, error};
use crate::series::{Series, listed};
use crate::warning::WarningKind;

pub(super) fn check_ridge(ridge: f64) -> Result<()> {
    ensure!(
        (0.0..=1e12).contains(&ridge),
        InvalidArgument,
        "the ridge penalty is {ridge}; it must lie between 0 and 1e12, and is usually below 1"
    );
    Ok(())
}

impl FitOptions {
    /// Least squares at this order.
    pub fn order(order: usize) -> Self {
        Self { order: Order::Fixed(order), ..Self::default() }
    }

    pub(crate) fn check(&self) -> Result<()> {
        check_ridge(self.ridge)?;
        ensure!(
            self.ridge == 0.0 || self.method == Method::Ols,
            Unsupported,
            "a ridge penalty needs the method \"ols\"; choose it, or drop the penalty"
        );
        if let Order::Best(_, range) = self.order {
            ensure!(
                self.ridge == 0.0,
                Unsupported,
                "the order criteria do not hold under a ridge penalty; give the order as a number"
            );
            range.check()?;
        }
        Ok(())
    }

    /// Whether the coefficients are shrunk, which invalidates parametric tests and the bootstrap.
    pub(crate) fn is_penalised(&self) -> bool {
        self.ridge > 0.0 || self.choose_ridge
    }

    /// Fails, with the reason, unless parametric tests hold for this way of estimating.
    pub(crate) fn check_parametric_tests(&self) -> Result<()> {
        ensure!(
            !self.is_penalised(),
            Unsupported,
            "F and likelihood-ratio tests do not hold under a ridge penalty; drop it, or use a surrogate test"
        );
        ensure!(
            self.estimator == Estimator::Var,
            Unsupported,
            "parametric tests compare nested regressions, which only the estimator \"var\" has; \
             choose it, or use a surrogate test"
        );
        Ok(())
    }

    /// The order that these options give on this series.
    pub(crate) fn resolve_order(&self, series: &Series, context: &Context) -> Result<usize> {
        self.check()?;
        let order = match self.order {
            Order::Fixed(order) => order,
            Order::Best(criterion, range) => {
                // What holds at the top of the range need not hold at the order chosen.
                let inner = Context::new()
                    .with_threads(context.threads())
                    .with_progress(|done| context.report(done).is_ok());
                let curves = curves(series, range, self.method, &inner)?;
                curves.warn_of_range(&[criterion], context);
                curves.best(criterion)
            }
        };
        warn_of_short_segments(series, order, context);
        Ok(order)
    }

    /// The same options with the order settled, for refitting resampled data.
    pub(crate) fn like(self, model: &Model) -> Self {
        Self { order: Order::Fixed(model.order()), ..self }
    }

    /// About how many operations a fit takes.
    pub(crate) fn work(&self, series: &Series) -> f64 {
        let (Order::Fixed(order) | Order::Best(_, OrderRange { max: order, .. })) = self.order;
        let size = series.channels() as f64 * (order.min(series.frames()) + 1) as f64;
        1e5 + 2.0 * size * series.values.len() as f64 + size.powi(3)
    }
}

fn warn_of_short_segments(series: &Series, order: usize, context: &Context) {
    let labels = series.labels();
    let short: Vec<usize> =
        (0..series.trials.len()).filter(|&trial| series.trials[trial].len() <= order).collect();
    if !short.is_empty() && series.trials.len() > 1 {
        let noun = if short.len() == 1 { "trial" } else { "trials" };
        let trials = listed(short.into_iter().map(|trial| labels.number(trial).to_string()));
        context.warn(WarningKind::ShortTrial, format!("no sample of {noun} {trials} could be predicted, because order {order} needs trials of more than {order} samples; lower the order to use them"));
    }
    let is_trial = |segment: &&std::ops::Range<usize>| {
        series
            .trials
            .binary_search_by_key(&(segment.start, segment.end), |trial| (trial.start, trial.end))
            .is_ok()
    };
    let stretches =
        series.segments.iter().filter(|segment| segment.len() <= order && !is_trial(segment)).count();
    if stretches > 0 {
        context.warn(WarningKind::ShortTrial, format!("{stretches} of the stretches between gaps are no longer than the order, {order}, and could not be used"));
    }
}

impl Model {
    /// Fits a model. The covariance divides by the number of observations less one, as in MVGC.
    ///
    /// Stability is checked when a measure is asked for, so an unstable fit can be inspected.
    pub fn fit(series: &Series, options: &FitOptions, context: &Context) -> Result<Self> {
        let split = if matches!(options.order, Order::Fixed(_)) { 0.0 } else { 0.6 };
        let order = context.stage(0.0, split, || options.resolve_order(series, context))?;
        // The user gave no covariance, so a fault in it lies with the samples.
        let explain = |error: Error| match error.status() {
            Status::Deterministic if options.ridge > 0.0 => deterministic(order),
            Status::NotPositiveDefinite => deterministic(order),
            _ => error,
        };
        let factor = context
            .stage(split, 0.95, || LagFactor::new(series, order, options.ridge, false, context))
            .map_err(explain)?;
        let observations = factor.observations;
        let mut var: Var = match options.method {
            Method::Ols => factor.least_squares(),
            Method::Lwr => {
                context.stage(0.95, 1.0, || lwr::lattice(series, &factor, context))?.into_var(series)
            }
        };
        if options.ridge > 0.0 {
            // The factor's own residual includes the penalty.
            var.covariance = residuals::cross_products(series, &var, context)? / (observations - 1) as f64;
        }
        let mean = if series.keeps_mean() { vec![0.0; series.channels()] } else { series.mean.clone() };
        let info = ModelInfo {
            labels: series.labels().clone(),
            mean,
            observations,
            ridge: options.ridge,
            ..ModelInfo::default()
        };
        Self::from_scaled(var, &series.spread, info).map_err(explain)
    }
}

fn deterministic(order: usize) -> Error {
    error!(
        Deterministic,
        "the signal is deterministic at order {order}: some combination of channels is predicted without error; lower the order, use more or unfiltered data, or raise the ridge penalty"
    )
}
