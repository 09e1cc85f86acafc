//! A track against weighted least squares, done afresh at each sample.

use nalgebra::DMatrix;
use vargc::{
    Context, FitOptions, Gaps, Measure, Method, Model, ModelInfo, Query, SeriesOptions, WarningKind,
};

use crate::common::{assert_close, measure, random_model, series, simulate};
use crate::epochs::{CHANNELS, Epochs, series_of};
use crate::{at, options, tracked};

/// By the SVD of the weighted frames, with a constant. `penalties` are each channel's, for a unit of weight.
fn weighted_fit(trials: &[Vec<f64>], order: usize, sample: usize, time: f64, penalties: [f64; 3]) -> Model {
    let (mut rows, mut total) = (Vec::new(), 0.0);
    for trial in trials {
        for now in order..(sample + 1).min(trial.len() / CHANNELS) {
            let weight = (1.0 - 1.0 / time).powi((sample - now) as i32);
            let lags = (1..=order).chain([0]).flat_map(|lag| &trial[(now - lag) * CHANNELS..][..CHANNELS]);
            let row: Vec<f64> = [1.0].iter().chain(lags).map(|value| value * weight.sqrt()).collect();
            if row.iter().all(|value| value.is_finite()) {
                rows.extend(row);
                total += weight;
            }
        }
    }
    let (lags, width) = (CHANNELS * order, 1 + CHANNELS * (order + 1));
    let frames = DMatrix::from_row_slice(rows.len() / width, width, &rows);
    let mut padded = frames.clone().insert_rows(0, lags, 0.0);
    (0..lags).for_each(|lag| padded[(lag, 1 + lag)] = (total * penalties[lag % CHANNELS]).sqrt());
    let design = padded.columns(0, 1 + lags).into_owned();
    let weights = design.svd(true, true).solve(&padded.columns(1 + lags, CHANNELS), 0.0).unwrap();
    let errors = frames.columns(1 + lags, CHANNELS) - frames.columns(0, 1 + lags) * &weights;
    let (coefficients, covariance) = (weights.rows(1, lags).transpose(), errors.tr_mul(&errors) / total);
    Model::new(CHANNELS, order, coefficients.as_slice(), covariance.as_slice(), ModelInfo::default()).unwrap()
}

#[test]
fn every_measure_is_that_of_the_weighted_fit_with_gaps_and_unequal_trials() {
    let mut trials = Epochs::new(6, 90).link(0, 1, [0.0, 0.5]).draw(1);
    trials[1].truncate(CHANNELS * 50);
    trials[2][CHANNELS * 55 + 1] = f64::NAN;
    trials
        .iter_mut()
        .for_each(|trial| trial.iter_mut().step_by(CHANNELS).for_each(|value| *value = 3.0 * *value + 7.0));
    let mut settings = SeriesOptions::default();
    settings.gaps = Gaps::Split;
    let series = series_of(&trials, &settings).unwrap();
    let spectral = |measure| Query::new(measure).frequencies(&[0.0, 0.11, 0.4]);
    let mut queries = [Measure::Gc, Measure::Pdc, Measure::WeightedPdc, Measure::Dtf, Measure::Power]
        .map(spectral)
        .to_vec();
    queries.extend([Query::new(Measure::Igc), Query::new(Measure::Gc).link(&[0], &[1]).given(&[])]);
    for (query, step) in queries.iter().zip([1, 7].into_iter().cycle()) {
        let track = tracked(&series, query, &FitOptions::order(2), options(Some(15.0), step));
        assert_eq!(track.shape[3], 90usize.div_ceil(step));
        assert!(at(&track, 0).iter().all(|value| value.is_nan()));
        for sample in [35, 56, 84] {
            let expected = measure(&weighted_fit(&trials, 2, sample, 15.0, [0.0; 3]), query);
            assert_close(at(&track, sample / step), &expected.values, 1e-9);
        }
    }
}

#[test]
fn a_ridge_penalty_weighs_the_standardised_coefficients() {
    let trials = Epochs::new(1, 200).link(0, 1, [0.5; 2]).draw(2);
    let frames = DMatrix::from_column_slice(CHANNELS, 200, &trials[0]);
    let mut fit = FitOptions::order(3);
    fit.ridge = 0.05;
    let query = Query::new(Measure::Gc);
    let track = tracked(&series(&trials[0], CHANNELS), &query, &fit, options(Some(30.0), 1));
    let penalties = [0, 1, 2].map(|channel| fit.ridge * frames.row(channel).variance());
    assert_close(
        at(&track, 150),
        &measure(&weighted_fit(&trials, 3, 150, 30.0, penalties), &query).values,
        1e-9,
    );
}

#[test]
fn a_low_passed_record_keeps_its_digits() {
    let mut frames = simulate(&random_model(3, CHANNELS, 2, 0.7), 3000, 3);
    for _ in 0..6 {
        (CHANNELS..frames.len()).for_each(|index| frames[index] += 0.9 * frames[index - CHANNELS]);
    }
    let query = Query::new(Measure::Pdc).frequencies(&[0.2]);
    let context = Context::new();
    let track = vargc::track(
        &series(&frames, CHANNELS),
        &query,
        &FitOptions::order(8),
        &options(Some(600.0), 100),
        &context,
    );
    assert!(context.take_warnings().iter().any(|warning| warning.kind == WarningKind::IllConditioned));
    let expected = measure(&weighted_fit(&[frames], 8, 2900, 600.0, [0.0; 3]), &query);
    assert_close(at(&track.unwrap(), 29), &expected.values, 1e-6);
}

#[test]
fn an_unstable_moment_costs_only_the_measures_that_need_stability() {
    // The first channel grows without bound for a while.
    let series = Epochs { stimulus: 80, ..Epochs::new(20, 100) }.link(0, 0, [0.0, 0.45]).series(4).unwrap();
    let missing = |measure, method| {
        let (mut fit, context) = (FitOptions::order(2), Context::new());
        fit.method = method;
        let query = Query::new(measure).link(&[0], &[1]).frequencies(&[0.1]);
        let track = vargc::track(&series, &query, &fit, &options(Some(6.0), 1), &context).unwrap();
        let failures: Vec<_> = context
            .take_warnings()
            .into_iter()
            .filter(|warning| warning.kind == WarningKind::PartFailed)
            .collect();
        (track.values[20..].iter().filter(|value| value.is_nan()).count(), failures)
    };
    let (count, failures) = missing(Measure::Gc, Method::Ols);
    assert!(count > 5 && failures.len() == 1 && failures[0].message.contains("lwr"), "{count} {failures:?}");
    assert_eq!(failures[0].number(vargc::Detail::Count), Some(count));
    assert!(failures[0].number(vargc::Detail::Sample).unwrap() >= 80);
    assert_eq!(missing(Measure::Pdc, Method::Ols), (0, Vec::new()));
    assert_eq!(missing(Measure::Gc, Method::Lwr), (0, Vec::new()));
}
