use vargc::StationarityTest::{Adf, Kpss};
use vargc::{
    Context, Demean, Series, SeriesOptions, StationarityOptions, Status, Trend, Trial, stationarity_test,
};

use crate::common::assert_close;

/// Two channels: the samples of stationarity.py, and those in other units.
fn samples() -> Vec<f64> {
    let mut walk = 0.0;
    (0..120)
        .flat_map(|step| {
            let square = f64::from(step * step);
            walk += (1.3 * square).cos();
            let value = 3.0 + (0.7 * square).sin() + 0.2 * walk;
            [value, 1e-13 * value]
        })
        .collect()
}

fn raw(values: &[f64]) -> Series {
    let mut options = SeriesOptions::default();
    options.demean = Demean::None;
    Series::new(&[Trial::frames(values, 2)], 2, &options, &Context::new()).unwrap()
}

#[test]
fn both_tests_match_statsmodels() {
    let figures = [
        (Adf, Trend::None, [1.399911894902, -2.585455992439, -1.943569564889, -1.614698974932]),
        (Adf, Trend::Constant, [-0.973515037183, -3.488534969508, -2.887019521657, -2.58035979206]),
        (Adf, Trend::Linear, [-4.974676952235, -4.039730383003, -3.449380476864, -3.149844979864]),
        (Adf, Trend::Quadratic, [-4.94722198179, -4.474825028849, -3.884766110134, -3.585524626613]),
        (Kpss, Trend::Constant, [2.35699275072, 0.739, 0.463, 0.347]),
        (Kpss, Trend::Linear, [0.037908581747, 0.216, 0.146, 0.119]),
    ];
    for (test, trend, expected) in figures {
        let mut options = StationarityOptions::default();
        (options.test, options.trend, options.lags) = (test, trend, Some(4));
        let result = stationarity_test(&raw(&samples()), &options, &Context::new()).unwrap();
        assert_close(&result.statistic, &[expected[0]; 2], 1e-9);
        assert_close(&result.critical, &expected[1..], 1e-9);
    }
}

#[test]
fn what_has_no_answer_is_refused() {
    let status = |values: &[f64], test, trend, lags| {
        let mut options = StationarityOptions::default();
        (options.test, options.trend, options.lags) = (test, trend, Some(lags));
        stationarity_test(&raw(values), &options, &Context::new()).unwrap_err().status()
    };
    let mut with_ramp = samples();
    with_ramp.iter_mut().enumerate().step_by(2).for_each(|(index, value)| *value = index as f64);
    for test in [Adf, Kpss] {
        assert_eq!(status(&samples(), test, Trend::Constant, usize::MAX), Status::TooFewSamples);
        assert_eq!(status(&with_ramp, test, Trend::Linear, 2), Status::Deterministic);
    }
    assert_eq!(status(&samples(), Kpss, Trend::Quadratic, 2), Status::Unsupported);
}
