//! The ridge penalty, and the inference that it rules out.

use std::ptr::{null, null_mut};

use nalgebra::DMatrix;
use vargc::Status::{Deterministic, InvalidArgument, TooFewSamples, Unsupported};
use vargc::ffi::*;

use crate::api::*;
use crate::common::{self, assert_close, regression};

#[test]
fn the_fit_is_the_closed_form() {
    // The second has 120 unknowns per channel and 54 observations.
    for (channels, order, samples) in [(4, 3, 500), (20, 6, 60)] {
        let mut frames = common::simulate(&common::random_model(1, channels, 2, 0.8), samples, 2);
        frames.iter_mut().step_by(channels).for_each(|value| *value = 30.0 * *value + 100.0);
        let variances = DMatrix::from_column_slice(channels, samples, &frames).column_variance();
        let (lags, present) = regression(&[&frames], channels, order);
        let count = lags.nrows() as f64;
        for ridge in [1e-3, 0.1, 50.0] {
            let mut normal = lags.tr_mul(&lags);
            (0..channels * order)
                .for_each(|index| normal[(index, index)] += ridge * count * variances[index % channels]);
            let weights = normal.cholesky().unwrap().solve(&lags.tr_mul(&present));
            let residuals = &present - &lags * &weights;
            let covariance = residuals.tr_mul(&residuals) / (count - 1.0);
            let model = fit(&frames, channels, &format!("order={order} ridge={ridge}")).unwrap();
            assert_close(&model.get("coefficients"), weights.transpose().as_slice(), 1e-9 * weights.amax());
            assert_close(&model.get("covariance"), covariance.as_slice(), 1e-9 * covariance.amax());
            assert_eq!(model.get("ridge"), [ridge]);
        }
    }
}

#[test]
fn too_few_samples_point_to_the_penalty_and_too_weak_a_one_says_so() {
    let frames = common::noise(&mut common::random(1), 20 * 60);
    assert_refused(fit(&frames, 20, "order=6"), TooFewSamples, &["ridge penalty"]);
    assert_refused(fit(&frames, 20, "order=6 ridge=1e-40"), Deterministic, &["raise the ridge penalty"]);
}

#[test]
fn what_the_penalty_invalidates_is_refused() {
    let (series, link) = (series(&cardio(300, 1), 3, ""), query("gc").link(&[0], &[2]));
    for test in ["f", "lr", "f_trace"] {
        assert_refused(
            series.test(&link, &format!("order=2 ridge=0.1 test={test}")),
            Unsupported,
            &["ridge", "surrogate"],
        );
    }
    assert_refused(series.fit("ridge=0.1"), Unsupported, &["give the order as a number"]);
    assert_refused(series.fit("order=2 ridge=0.1 method=lwr"), Unsupported, &["\"ols\""]);
    for ridge in ["-1", "NaN", "inf"] {
        assert_refused(series.fit(&format!("order=2 ridge={ridge}")), InvalidArgument, &["ridge penalty is"]);
    }
    let options = options("order=2 ridge=0.1 replicates=19 scheme=shift");
    let curves = fill(|out, length| unsafe {
        vargc_series_select_order(series.0, options.0, out, length, null_mut(), 0)
    });
    assert_refused(curves, Unsupported, &["ridge"]);
    let interval = fill_exactly(2, |out, _| unsafe {
        vargc_series_bootstrap(
            series.0,
            link.0,
            null(),
            0,
            options.0,
            null_mut(),
            out,
            out.add(1),
            1,
            null_mut(),
        )
    });
    assert_refused(interval, Unsupported, &["ridge"]);

    let model = series.fit_with(&options).unwrap();
    let report =
        create(vargc_report_free, |out| unsafe { vargc_model_diagnose(model.0, series.0, null(), out) })
            .unwrap();
    let whiteness = fill(|out, length| unsafe {
        vargc_report_get(report.0, ReportField::Portmanteau as i32, out, length)
    });
    assert!(matches!(whiteness.unwrap()[..], [statistic, _, p_value] if statistic > 0.0 && p_value.is_nan()));

    let p_value = fill_exactly(1, |out, _| unsafe {
        vargc_series_surrogate_test(
            series.0,
            link.0,
            null(),
            0,
            options.0,
            null_mut(),
            out,
            null_mut(),
            1,
            null_mut(),
        )
    });
    assert_eq!(p_value.unwrap(), [0.05]);
}
