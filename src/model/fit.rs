//! Fits a model to a series.

use std::borrow::Cow;
use std::ops::Range;

use super::checks::check_limit;
use super::factor::is_wide;
use super::order::curves;
use super::{
    Convention, Estimator, Examined, FitOptions, LagFactor, Method, Model, ModelInfo, Order, Purpose, Var,
    Whitener, ridge,
};
use crate::context::Context;
use crate::error::{Error, Result, Status, ensure, error};
use crate::series::{Series, listed};
use crate::warning::{Detail, Warning, WarningKind};

impl FitOptions {
    /// Least squares at this order.
    pub fn order(order: usize) -> Self {
        Self { order: Order::Fixed(order), ..Self::default() }
    }

    pub(crate) fn check(&self) -> Result<()> {
        ridge::check_ridge(self.ridge)?;
        check_limit(self.outlier_limit)?;
        ensure!(
            !self.is_penalised() || self.method == Method::Ols,
            Unsupported,
            "a ridge penalty needs the method \"ols\"; choose it, or drop the penalty"
        );
        if let Order::Best(_, range) = self.order {
            ensure!(
                !self.is_penalised(),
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
                let curves = context.apart(|| curves(series, range, self.method, context)).0?;
                curves.warn_of_range(&[criterion], context);
                curves.best(criterion)
            }
        };
        warn_of_short_segments(series, order, context);
        Ok(order)
    }

    /// The same options with the order and the penalty settled and no checks, for refitting resampled data.
    pub(crate) fn like(self, model: &Model) -> Self {
        let ridge = if self.choose_ridge { model.info.ridge } else { self.ridge };
        Self { order: Order::Fixed(model.order()), ridge, choose_ridge: false, ..self.unchecked() }
    }

    /// The penalty that these options give on this series.
    pub(super) fn resolve_ridge(&self, series: &Series, order: usize, context: &Context) -> Result<f64> {
        if self.choose_ridge { ridge::cross_validate(series, order, context) } else { Ok(self.ridge) }
    }

    /// The mean across trials takes one trial's worth of the noise with it.
    pub(super) fn allow_for_ensemble(&self, series: &Series, var: &mut Var) {
        if self.convention == Convention::Vargc {
            var.covariance /= series.independent_share();
        }
    }

    /// About how many operations a fit takes.
    pub(crate) fn work(&self, series: &Series) -> f64 {
        let order = self.order.most_lags();
        let size = series.channels() as f64 * (order.min(series.frames()) + 1) as f64;
        1e5 + 2.0 * size * series.values.len() as f64 + size.powi(3)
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
        check_method(series, options.method)?;
        let regression = context.stage(0.0, 0.95, || options.regress(series, Purpose::default(), context));
        let Examined { series: kept, mut factor } =
            regression.map_err(|error| match (error.status(), options.order) {
                (Status::Deterministic, Order::Fixed(order)) if options.is_penalised() => {
                    deterministic(order)
                }
                _ => error,
            })?;
        context.stage(0.95, 0.95, || super::trial_bias::correct(&kept, &mut factor, options, context))?;
        let var = context.stage(0.95, 1.0, || estimate(&kept, &factor, options, context))?;
        let info = ModelInfo {
            labels: kept.labels().clone(),
            mean: if kept.keeps_mean() { vec![0.0; kept.channels()] } else { kept.mean.clone() },
            observations: factor.observations,
            ridge: factor.ridge,
            fingerprint: if options.is_refit { 0 } else { series.fingerprint() },
            covariate_effects: factor.covariate_effects(&kept, &var),
            ..ModelInfo::default()
        };
        // The user gave no covariance, so a fault in it lies with the samples.
        let explain = |error: Error| match error.status() {
            Status::NotPositiveDefinite => deterministic(factor.order),
            _ => error,
        };
        Ok((Self::from_scaled(var, &kept.spread, info).map_err(explain)?, kept))
    }
}

pub(super) fn check_method(series: &Series, method: Method) -> Result<()> {
    ensure!(
        method == Method::Ols || series.covariate_count() == 0,
        Unsupported,
        "covariates and seasons need the method \"ols\", because a lattice has only lags; choose it"
    );
    Ok(())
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
