//! Fitted values, forecasts and the coefficients' covariance, through the C ABI.

use std::ffi::CStr;
use std::ptr::{null, null_mut};

use nalgebra::DMatrix;
use vargc::ffi::*;
use vargc::{
    Context, Demean, FitOptions, Model, ModelInfo, Series, SeriesOptions, Status, coefficient_covariance,
};

use crate::common::{assert_close, fit, series};
use crate::records::*;

unsafe fn array(result: *const ResultHandle, name: &CStr, length: usize) -> Vec<f64> {
    let mut values = vec![0.0; length];
    assert_eq!(unsafe { vargc_result_get(result, name.as_ptr(), values.as_mut_ptr(), length) }, Status::Ok);
    values
}

#[test]
fn all_three_are_those_of_lm() {
    let (record, future) = (record_of_lm(), figure("future"));
    let (mut options, mut model, mut forecast, mut spread) = (null_mut(), null_mut(), null_mut(), null_mut());
    let mut fitted = vec![0.0; 180];
    unsafe {
        let statuses = [
            vargc_options_new(&mut options),
            vargc_options_set_int(options, OptionKey::Order as i32, 2),
            vargc_model_fit(&record, options, &mut model),
            vargc_model_fitted(model, &record, null(), fitted.as_mut_ptr(), 180),
            vargc_model_forecast(model, &record, 3, future.as_ptr(), 6, null(), &mut forecast),
            vargc_series_coefficient_covariance(&record, options, &mut spread),
        ];
        assert_eq!(statuses, [Status::Ok; 6]);
        assert_close(&fitted, &[vec![f64::NAN; 4], figure("fitted")].concat(), 1e-9);
        assert_close(&array(forecast, c"values", 6), &figure("forecast"), 1e-9);
        let square = |name, size| DMatrix::from_vec(size, size, array(spread, name, size * size));
        let whole = square(c"lag_precision", 4).kronecker(&square(c"residual_covariance", 2));
        assert_close(whole.as_slice(), &figure("vcov"), 1e-10);
        assert_close(
            &array(spread, c"standard_errors", 8),
            whole.diagonal().map(f64::sqrt).as_slice(),
            1e-12,
        );
        assert_close(&array(spread, c"coefficients", 8), &figure("coefficients"), 1e-9);
        assert_eq!(array(spread, c"df", 1), figure("df"));
        vargc_result_free(forecast);
        vargc_result_free(spread);
        vargc_model_free(model);
        vargc_options_free(options);
    }
}

fn forecast(model: &Model, series: &Series, steps: usize) -> vargc::Result<vargc::Forecast> {
    model.forecast(series, steps, &[], &Context::new())
}

#[test]
fn each_trial_goes_on_by_the_powers_of_the_coefficients() {
    let (lag, noise) = (DMatrix::from_vec(2, 2, vec![0.5, 30.0, -0.01, 0.2]), [1.0, 6.0, 6.0, 400.0]);
    let info = changed(|info: &mut ModelInfo| info.mean = vec![3.0, 100.0]);
    let model = Model::new(2, 1, lag.as_slice(), &noise, info).unwrap();
    let trials: [&[f64]; 2] = [&[1.0, 90.0, 4.0, 120.0], &[2.0, 80.0, 0.0, 95.0, 2.0, 70.0]];
    let mean = DMatrix::from_vec(2, 1, vec![3.0, 100.0]);
    let mut values = Vec::new();
    for trial in trials {
        let last = DMatrix::from_column_slice(2, 1, &trial[trial.len() - 2..]) - &mean;
        (1..=4).for_each(|step| values.extend((lag.pow(step) * &last + &mean).iter()));
    }
    let term = |step| lag.pow(step) * DMatrix::from_column_slice(2, 2, &noise) * lag.pow(step).transpose();
    let errors =
        |steps| Vec::from((0..steps).map(term).reduce(|a, b| a + b).unwrap().diagonal().map(f64::sqrt).data);
    for demean in [Demean::Overall, Demean::None] {
        let options = changed(|options: &mut SeriesOptions| options.demean = demean);
        let found = forecast(&model, &prepared(&trials, 2, &options).unwrap(), 4).unwrap();
        assert_close(&found.values, &values, 1e-11);
        assert_close(&found.standard_errors, &(1..=4).flat_map(errors).collect::<Vec<_>>(), 1e-11);
    }
}

#[test]
fn white_noise_is_forecast_by_its_mean() {
    let record = series(&[1.0, 2.0, 6.0], 1);
    let found = forecast(&fit(&record, 0), &record, 2).unwrap();
    assert_close(
        &[found.values, found.standard_errors].concat(),
        &[3.0, 3.0, 7f64.sqrt(), 7f64.sqrt()],
        1e-12,
    );
    let spread = coefficient_covariance(&record, &FitOptions::order(0), true, &Context::new()).unwrap();
    assert_close(&spread.residual_covariance, &[7.0], 1e-12);
}

#[test]
fn what_cannot_be_forecast_says_why() {
    let record = record_of_lm();
    assert_refused(forecast(&fit(&record, 2), &record, 3), Status::InvalidArgument, "future values");
    let mut frames = figure("samples");
    let plain = series(&frames, 2);
    assert_refused(forecast(&independent(2, 0.5), &plain, 0), Status::InvalidArgument, "at least one");
    assert_refused(forecast(&independent(2, 0.5), &plain, usize::MAX), Status::TooLarge, "the forecast");
    assert_refused(forecast(&independent(2, 3.0), &plain, 1000), Status::Unstable, "overflows");
    frames[177] = f64::NAN;
    let split = changed(|options: &mut SeriesOptions| options.gaps = vargc::Gaps::Split);
    assert_refused(
        forecast(&fit(&plain, 2), &prepared(&[&frames], 2, &split).unwrap(), 1),
        Status::TooFewSamples,
        "last gap",
    );
    let penalised =
        coefficient_covariance(&plain, &at_order(2, |fit| fit.ridge = 0.1), false, &Context::new());
    assert_refused(penalised, Status::Unsupported, "no ridge penalty");
}
