//! The two kinds of model through the C ABI.

use std::ffi::CStr;
use std::ptr::null;

use vargc::Status;
use vargc::ffi::*;

use crate::api::{Handle, Outcome, assert_refused, cardio, create, fill, fit, options, query, series};
use crate::common::assert_close;

type Model = Handle<ModelHandle>;

fn field(model: &Model, field: ModelField) -> Outcome<Vec<f64>> {
    fill(|values, length| unsafe { vargc_model_get(model.0, field as i32, null(), values, length) })
}

fn array(result: &Handle<ResultHandle>, name: &CStr) -> Vec<f64> {
    fill(|values, length| unsafe { vargc_result_get(result.0, name.as_ptr(), values, length) }).unwrap()
}

fn igc(model: &Model) -> Vec<f64> {
    let query = query("igc");
    fill(|values, length| unsafe {
        vargc_model_measure(model.0, query.0, null(), values, length, std::ptr::null_mut(), 0)
    })
    .unwrap()
}

fn from_spectrum(frequencies: &[f64], values: &[f64], settings: &str) -> Outcome<Model> {
    let (count, options) = (frequencies.len(), options(settings));
    create(vargc_model_free, |out| unsafe {
        vargc_model_from_cross_spectrum(
            3,
            frequencies.as_ptr(),
            count,
            values.as_ptr(),
            values.len(),
            options.0,
            out,
        )
    })
}

#[test]
fn a_state_space_model_is_restored_from_its_fields() {
    let (frames, settings) = (cardio(2000, 1), options("horizon=4"));
    let (model, series) =
        (fit(&frames, 3, "estimator=state_space horizon=4").unwrap(), series(&frames, 3, ""));
    let chosen =
        create(vargc_result_free, |out| unsafe { vargc_series_select_states(series.0, settings.0, out) })
            .unwrap();
    let states = array(&chosen, c"states")[0] as usize;
    assert_eq!([c"correlations", c"svc"].map(|name| array(&chosen, name).len()), [12, 12]);

    let [a, c, k, v] =
        [ModelField::Transition, ModelField::Observation, ModelField::Gain, ModelField::Covariance]
            .map(|name| field(&model, name).unwrap());
    let restore = |states: usize, a_values: *const f64| {
        create(vargc_model_free, |out| unsafe {
            let (c_values, k_values) = (c.as_ptr(), k.as_ptr());
            vargc_model_from_state_space(
                3,
                states,
                a_values,
                a.len(),
                c_values,
                c.len(),
                k_values,
                k.len(),
                v.as_ptr(),
                9,
                null(),
                out,
            )
        })
    };
    assert_close(&igc(&restore(states, a.as_ptr()).unwrap()), &igc(&model), 0.0);
    assert_refused(restore(states, null()), Status::NullPointer, &["transition"]);
    assert_refused(restore(states + 1, a.as_ptr()), Status::BufferLength, &["transition"]);
    assert_refused(restore(usize::MAX, a.as_ptr()), Status::TooLarge, &["states"]);
    assert_refused(
        field(&model, ModelField::Coefficients),
        Status::Unsupported,
        &["\"state_space\" has no coefficients"],
    );
}

#[test]
fn a_spectral_model_is_that_of_its_cross_spectrum() {
    let (frames, settings) = (cardio(2000, 1), "estimator=welch fs=4");
    let (model, series, options) =
        (fit(&frames, 3, settings).unwrap(), series(&frames, 3, settings), options(settings));
    let result =
        create(vargc_result_free, |out| unsafe { vargc_series_cross_spectrum(series.0, options.0, out) })
            .unwrap();
    let (frequencies, values) = (array(&result, c"freqs"), array(&result, c"cross_spectrum"));
    assert_eq!(field(&model, ModelField::Freqs).unwrap(), frequencies);
    assert_eq!(field(&model, ModelField::CrossSpectrum).unwrap(), values);
    assert_close(&igc(&from_spectrum(&frequencies, &values, "fs=4").unwrap()), &igc(&model), 0.0);
    assert_refused(
        from_spectrum(&frequencies, &values, "fs=8"),
        Status::InvalidArgument,
        &["Nyquist frequency, 4"],
    );
    assert_refused(
        from_spectrum(&frequencies, &values[1..], "fs=4"),
        Status::BufferLength,
        &["cross-spectrum"],
    );

    let simulated =
        fill(|values, length| unsafe { vargc_model_simulate(model.0, 5, 1, null(), values, length) });
    assert_refused(simulated, Status::Unsupported, &["cannot be simulated"]);
    let converted = create(vargc_model_free, |out| unsafe { vargc_model_to_state_space(model.0, out) });
    assert_refused(converted, Status::Unsupported, &["\"spectral\""]);
}
