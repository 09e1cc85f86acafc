//! What regression packages offer of a fit: fitted values, forecasts and the coefficients' covariance.

use libc::{c_double, size_t};

use super::guard::guard_with;
use super::model::borrow_model;
use super::pointers::{Output, borrow, create, input};
use super::{ModelHandle, Options, ResultHandle};
use crate::{Series, Status, coefficient_covariance};

/// The one-step predictions of any series as [channel, frame], with NaN where its residuals have it.
/// With the residuals they add up to the samples. So they include the overall mean, but are those of the
/// differences, or lack the trends or the trials' means, if the series was prepared so.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_fitted(
    model: *const ModelHandle,
    series: *const Series,
    options: *const Options,
    fitted: *mut c_double,
    length: size_t,
) -> Status {
    guard_with(options, |_, context| {
        let (model, series) = (borrow_model(model)?, borrow("series", series)?);
        let out = Output::new("fitted", fitted, length, &[series.channels(), series.frames()])?;
        out.write(model.fitted(series, context)?);
        Ok(())
    })
}

/// Continues each trial of a series by `steps` samples, in the terms of `vargc_model_fitted`. A season goes
/// on by itself. Other covariates need their future values, as [steps x trials, covariate] with the steps
/// of one trial after those of another; without any, pass NULL and 0.
///
/// The result has "values" [channel, step, trial] and "standard_errors" [channel, step]. Those come from
/// the model's innovations alone, and take its coefficients as known.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_model_forecast(
    model: *const ModelHandle,
    series: *const Series,
    steps: size_t,
    future_covariates: *const c_double,
    future_length: size_t,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |_, context| {
        create(out, || {
            let (model, series) = (borrow_model(model)?, borrow("series", series)?);
            let covariates = input("future_covariates", future_covariates, future_length)?;
            let forecast = model.forecast(series, steps, covariates, context)?;
            let shape = [model.channels(), steps, series.trials.len()];
            Ok(ResultHandle::default().with("values", &shape, forecast.values).with(
                "standard_errors",
                &shape[..2],
                forecast.standard_errors,
            ))
        })
    })
}

/// Fits by least squares, and gives the coefficients' covariance as R's `lm` does for each equation.
/// Options: the groups order and regression, and intercept.
///
/// The result has "coefficients" and "standard_errors" [target, source, lag]; "residual_covariance"
/// [channel, channel], divided by "df"; "lag_precision" [channels x order, channels x order], the inverse
/// of the lags' cross-products; and "order". The covariance of the column-major coefficients is the
/// Kronecker product of lag_precision and residual_covariance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_coefficient_covariance(
    series: *const Series,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let series = borrow("series", series)?;
            let found = coefficient_covariance(series, &options.fit(), options.tests().intercept, context)?;
            let (channels, order) = (series.channels(), found.order);
            Ok(ResultHandle::default()
                .with("coefficients", &[channels, channels, order], found.coefficients)
                .with("standard_errors", &[channels, channels, order], found.standard_errors)
                .with("residual_covariance", &[channels; 2], found.residual_covariance)
                .with("lag_precision", &[channels * order; 2], found.lag_precision)
                .with_number("df", found.df as f64)
                .with_number("order", order as f64))
        })
    })
}
