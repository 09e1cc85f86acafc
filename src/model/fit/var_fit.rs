//! Fits a model to a series.

use std::borrow::Cow;

use crate::checks::Purpose;
use crate::context::Context;
use crate::error::{Error, Result, Status, ensure, error};
use crate::model::refusals::check_method;
use crate::model::regression::{Examined, LagFactor, is_wide, ridge, trial_bias};
use crate::model::{Estimator, FitOptions, Method, Model, ModelInfo, Order, Var, Whitener};
use crate::series::Series;

impl FitOptions {
    /// The same options with the order and the penalty settled and no checks, for refitting resampled data.
    pub(crate) fn like(self, model: &Model) -> Self {
        let ridge = if self.choose_ridge { model.info().ridge } else { self.ridge };
        Self { order: Order::Fixed(model.order()), ridge, choose_ridge: false, ..self.unchecked() }
    }

    /// About how many operations a fit takes.
    pub(crate) fn work(&self, series: &Series) -> f64 {
        let order = self.order.most_lags();
        let size = series.channels() as f64 * (order.min(series.frames()) + 1) as f64;
        1e5 + 2.0 * size * series.values.len() as f64 + size.powi(3)
    }
}

impl Model {
    /// Fits a model. The covariance divides by the number of observations less one, as in MVGC.
    ///
    /// It warns of outliers, lost rank and drift in the data. Stability is checked when a measure is
    /// asked for, so an unstable fit can be inspected.
    pub fn fit(series: &Series, options: &FitOptions, context: &Context) -> Result<Self> {
        Ok(Self::fit_keeping(series, options, context)?.0)
    }

    /// Also returns the series that was fitted, which lacks any outliers that were left out.
    pub(crate) fn fit_keeping<'a>(
        series: &'a Series,
        options: &FitOptions,
        context: &Context,
    ) -> Result<(Self, Cow<'a, Series>)> {
        ensure!(
            options.estimator == Estimator::Var && !options.pair_fits,
            Unsupported,
            "this needs one VAR of all the channels; set estimator to \"var\", and leave pair_fits off"
        );
        options.check()?;
        check_method(series, options.method)?;
        let regression = context.stage(0.0, 0.95, || options.regress(series, Purpose::default(), context));
        let Examined { series: kept, mut factor } =
            regression.map_err(|error| match (error.status(), options.order) {
                (Status::Deterministic, Order::Fixed(order)) if options.is_penalised() => {
                    deterministic(order)
                }
                _ => error,
            })?;
        context.stage(0.95, 0.95, || trial_bias::correct(&kept, &mut factor, options, context))?;
        let var = context.stage(0.95, 1.0, || estimate(&kept, &factor, options, context))?;
        let info = ModelInfo {
            labels: kept.labels().clone(),
            mean: if kept.keeps_mean() { vec![0.0; kept.channels()] } else { kept.mean.clone() },
            observations: factor.observations,
            ridge: factor.ridge,
            fingerprint: if options.is_refit { 0 } else { series.fingerprint() },
            covariate_effects: factor.covariate_effects(&kept, &var),
            ..ModelInfo::default()
        }
        .leaving_out(series, &kept)?;
        // The user gave no covariance, so a fault in it lies with the samples.
        let explain = |error: Error| match error.status() {
            Status::NotPositiveDefinite => deterministic(factor.order),
            _ => error,
        };
        Ok((Self::from_scaled(var, &kept.spread, info).map_err(explain)?, kept))
    }
}

/// The model in units of each channel's spread.
fn estimate(series: &Series, factor: &LagFactor, options: &FitOptions, context: &Context) -> Result<Var> {
    let mut var = match options.method {
        Method::Ols => factor.least_squares(),
        Method::Lwr => factor.lattice(series, options.convention, context)?.into_var(series),
    };
    if factor.ridge > 0.0 {
        // The factor's own residual includes the penalty.
        let products = Whitener::of_fit(series, factor, &var).cross_products(series, context)?;
        var.covariance = products / (factor.observations - 1) as f64;
        if is_wide(series, factor.order) {
            ridge::shrink_correlations(&mut var.covariance, factor.observations);
        }
    }
    options.allow_for_ensemble(series, &mut var);
    Ok(var)
}

fn deterministic(order: usize) -> Error {
    error!(
        Deterministic,
        "the signal is deterministic at order {order}: \
         some combination of channels is predicted without error; \
         lower the order, use more or unfiltered data, or raise the ridge penalty"
    )
}
