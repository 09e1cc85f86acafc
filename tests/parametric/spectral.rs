//! The test at frequencies and over bands.

use std::f64::consts::TAU;

use nalgebra::DMatrix;
use vargc::{Band, BandSummary, Complex64, Context, Measure, Query, Scale, Test};

use crate::common::{assert_close, fit, grid, measure, random_model, recording, series, simulate};
use crate::figures::{CHANNELS, assert_digits, assert_identical, record};
use crate::rates::domains;
use crate::{options, run};

#[test]
fn the_cardiovascular_record_gives_the_figures_of_an_independent_calculation() {
    let Some((frames, channels)) = recording("cardio/spontaneous.csv") else { return };
    let series = series(&frames, channels);
    let bands = [(0.04, 0.15), (0.15, 0.4), (0.0, 0.5)].map(|(low, high)| Band { low, high });
    let gc = Query::new(Measure::Gc);
    let [at, over] = [gc.clone().frequencies(&[0.1]), gc.bands(&bands, BandSummary::Mean)]
        .map(|query| run(&series, &query, &options(3, Test::F)).p_value);
    let (rr, sap, resp) = (0, 1, 2);
    for (source, target, expected) in [
        (sap, rr, [0.156457, 0.0936251, 0.646126, 0.178453]),
        (sap, resp, [0.0616919, 0.0236934, 0.719497, 0.0634612]),
        (resp, sap, [0.000208654, 0.000375567, 5.22812e-05, 5.11028e-05]),
    ] {
        let found =
            [(&at, 0), (&over, 0), (&over, 1), (&over, 2)].map(|(p, depth)| p.at(target, source, depth));
        assert_eq!(found.map(|p| format!("{p:.5e}")), expected.map(|p| format!("{p:.5e}")));
    }
}

/// The statistic and the bias by their definitions, when the first `sources` of five channels may drive
/// the last `targets`.
fn by_definition(frames: &[f64], order: usize, sources: usize, targets: usize, frequency: f64) -> [f64; 2] {
    let mut data = DMatrix::from_column_slice(5, frames.len() / 5, frames);
    let mean = data.column_mean();
    data.column_iter_mut().for_each(|mut frame| frame -= &mean);
    let count = data.ncols() - order;
    let past = DMatrix::from_fn(5 * order, count, |row, frame| data[(row % 5, frame + order - 1 - row / 5)]);
    let inverse_gram = (&past * past.transpose()).try_inverse().unwrap();
    let coefficients = data.columns(order, count) * past.transpose() * &inverse_gram;
    let residuals = data.columns(order, count) - &coefficients * &past;
    let covariance = &residuals * residuals.transpose() / (count - 5 * order) as f64;

    let lags: Vec<usize> = (0..5 * order).filter(|lag| lag % 5 < sources).collect();
    let from_sources = coefficients.select_columns(&lags);
    let transition = DMatrix::from_fn(lags.len(), lags.len(), |row, column| {
        if row < sources { from_sources[(row, column)] } else { f64::from(row == column + sources) }
    });
    let observation = from_sources.rows(sources, 5 - sources);
    let own = DMatrix::from_fn(lags.len(), 5, |row, column| f64::from(row == column && row < sources));
    let rest = DMatrix::from_fn(5 - sources, 5, |row, column| f64::from(row + sources == column));
    let mut error = DMatrix::zeros(lags.len(), lags.len());
    let mut closed = transition.clone();
    let mut drive = own.clone();
    for _ in 0..500 {
        let variance =
            observation * &error * observation.transpose() + &rest * &covariance * rest.transpose();
        let cross = &transition * &error * observation.transpose() + &own * &covariance * rest.transpose();
        let gain = cross * variance.try_inverse().unwrap();
        closed = &transition - &gain * observation;
        drive = &own - gain * &rest;
        error = &closed * error * closed.transpose() + &drive * &covariance * drive.transpose();
    }
    let complex = |matrix: &DMatrix<f64>| matrix.map(Complex64::from);
    let turn = DMatrix::from_diagonal_element(lags.len(), lags.len(), Complex64::cis(TAU * frequency));
    let response = (turn - complex(&closed)).try_inverse().unwrap() * complex(&drive);
    let form = (&response * complex(&covariance) * response.adjoint()).map(|value| value.re);

    let tested = from_sources.rows(5 - targets, targets);
    let precision = covariance.view((5 - targets, 5 - targets), (targets, targets)).try_inverse().unwrap();
    let weights = inverse_gram.select_rows(&lags).select_columns(&lags) * &form;
    [(precision * tested * form * tested.transpose()).trace(), targets as f64 * weights.trace()]
}

#[test]
fn the_statistic_and_the_bias_follow_their_definitions() {
    for (seed, order, sources, targets) in [(1, 3, 1, 1), (2, 2, 2, 1), (3, 4, 2, 3), (4, 7, 1, 2)] {
        let frames = simulate(&random_model(seed, 5, 2, 0.9), 300, seed);
        let series = series(&frames, 5);
        let from: Vec<usize> = (0..sources).rev().collect();
        let to: Vec<usize> = (5 - targets..5).collect();
        for frequency in [0.0, 0.13, 0.5] {
            let query = Query::new(Measure::Gc).link(&from, &to).frequencies(&[frequency]);
            let tests = run(&series, &query, &options(order, Test::F));
            let value = tests.value.unwrap().values;
            let found = [tests.statistic.values[0], value[0] - tests.debiased.unwrap().values[0]];
            assert_digits(&found, &by_definition(&frames, order, sources, targets, frequency), 1e-8);
            assert_close(&value, &measure(&fit(&series, order), &query).values, 1e-9);
        }
    }
}

#[test]
fn one_lag_gives_the_p_value_of_the_test_in_time_however_small() {
    let series = series(&record(), CHANNELS);
    for (query, test) in [
        (Query::new(Measure::Gc), Test::F),
        (Query::new(Measure::Gc), Test::Robust),
        (Query::new(Measure::Gc).link(&[0], &[1, 2, 3]), Test::F),
    ] {
        let in_time = run(&series, &query, &options(1, test)).p_value.values;
        assert!(in_time.iter().any(|&p| 0.0 < p && p < 1e-20));
        for spectral in &domains(Measure::Gc)[1..] {
            let mut query = query.clone();
            query.domain = spectral.domain.clone();
            assert_digits(&run(&series, &query, &options(1, test)).p_value.values, &in_time.repeat(2), 1e-7);
        }
    }
}

#[test]
fn the_scale_and_the_summary_change_the_values_and_not_the_tests() {
    let series = series(&record(), CHANNELS);
    let band = [Band { low: 0.1, high: 0.2 }];
    let mean = run(&series, &Query::new(Measure::Gc).bands(&band, BandSummary::Mean), &options(3, Test::F));
    let mut query = Query::new(Measure::Gc).bands(&band, BandSummary::Integral);
    query.scale = Scale::Nats;
    let integral = run(&series, &query, &options(3, Test::F));
    assert_identical(&integral.p_value.values, &mean.p_value.values);
    let scaled: Vec<f64> = mean.debiased.unwrap().values.iter().map(|value| 0.1 * value).collect();
    assert_close(&integral.debiased.unwrap().values, &scaled, 1e-12);
}

#[test]
fn anywhere_lies_between_the_least_p_value_and_bonferroni_on_any_threads() {
    let series = series(&record(), CHANNELS);
    let query = Query::new(Measure::Gc).frequencies(&grid(65));
    let mut options = options(4, Test::F);
    options.anywhere = true;
    let [tests, threaded] = [1, 3].map(|threads| {
        vargc::test(&series, &query, &options, &Context::new().with_threads(threads)).unwrap()
    });
    let anywhere = tests.p_anywhere.unwrap();
    assert_identical(&anywhere.values, &threaded.p_anywhere.unwrap().values);
    for (target, source) in (0..25).map(|slot| (slot % 5, slot / 5)).filter(|(a, b)| a != b) {
        let least = (0..65).map(|depth| tests.p_value.at(target, source, depth)).fold(1.0, f64::min);
        // Four coefficients are worth far fewer than 65 tests.
        let most = if least < 1e-9 { 65.0 } else { 20.0 };
        assert!((least..=most * least).contains(&anywhere.at(target, source, 0)));
    }
}

#[test]
fn order_zero_has_nothing_to_find() {
    let mut options = options(0, Test::Robust);
    options.anywhere = true;
    let query = Query::new(Measure::Gc).link(&[0], &[1]).frequencies(&[0.1]);
    let tests = run(&series(&record(), CHANNELS), &query, &options);
    let found = [tests.statistic, tests.p_value, tests.debiased.unwrap(), tests.p_anywhere.unwrap()];
    assert_eq!(found.map(|values| values.values[0]), [0.0, 1.0, 0.0, 1.0]);
}
