//! Estimates that are easily off with nothing to show it.

use std::cell::Cell;

use nalgebra::DMatrix;
use rand::seq::SliceRandom;
use vargc::{
    Context, Demean, Measure, Model, ModelInfo, Query, SeriesOptions, Solver, Status, WarningKind, diagnose,
    masked_fit,
};

use crate::common::{assert_close, fit, measure, models, random, random_model, series, simulate};
use crate::records::*;

fn first_order(lag: &DMatrix<f64>) -> Model {
    let noise = DMatrix::identity(lag.nrows(), lag.nrows());
    Model::new(lag.nrows(), 1, lag.as_slice(), noise.as_slice(), ModelInfo::default()).unwrap()
}

#[test]
fn the_mean_across_trials_takes_no_power() {
    let frames = simulate(&independent(1, 0.5), 60_000, 1);
    let options = changed(|options: &mut SeriesOptions| options.demean = Demean::Ensemble);
    let record = prepared(&frames.chunks(20_000).collect::<Vec<_>>(), 1, &options).unwrap();
    assert_close(fit(&record, 1).covariance(), &[1.0], 0.02);
}

/// The value by this solver, and whether it warned of too few lags.
fn solved(model: &Model, solver: Solver, lags: Option<usize>) -> (f64, bool) {
    let (mut query, context) = (Query::new(Measure::Gc).link(&[1], &[0]), Context::new());
    (query.solver, query.lags) = (solver, lags);
    let value = vargc::measure(model, &query, &context).unwrap().values[0];
    (value, of_kind(&context.take_warnings(), WarningKind::Truncated).is_some())
}

#[test]
fn the_masked_solver_finds_enough_lags_or_says_that_it_has_too_few() {
    let slow = first_order(&DMatrix::from_vec(2, 2, vec![0.0, 0.0, 0.02, 0.999]));
    let exact = solved(&slow, Solver::ClosedForm, None).0;
    for solver in [Solver::Masked, Solver::Gls] {
        let (value, warned) = solved(&slow, solver, None);
        assert!((value - exact).abs() < 1e-8 && !warned, "{value} for {exact}");
        assert_eq!(
            [1, 20, 100, 500].map(|lags| solved(&slow, solver, Some(lags)).1),
            [true, true, true, false]
        );
    }
    // With no link to cut, the model's own lags are all that it takes.
    assert!(!solved(&models::cardio().unwrap(), Solver::Masked, Some(2)).1);
    let (mut cut, context) = (Query::new(Measure::Cut), Context::new());
    cut.cut = vec![false, false, false, false, false, false, true, false];
    assert_close(&measure(&slow, &cut).values, &[exact], 1e-8);
    assert_eq!(masked_fit(&slow, &cut, &context).unwrap().lags, 100);
    assert!(of_kind(&context.take_warnings(), WarningKind::Truncated).is_some());
}

#[test]
fn the_radius_of_a_chain_is_the_same_in_any_order() {
    for (channels, back) in [(20, 0.0), (150, 0.0), (20, 1e-6), (60, 1e-6), (60, 1e-3)] {
        let mut places: Vec<usize> = (0..channels).collect();
        places.shuffle(&mut random(1));
        let entry = |target: usize, source: usize| match places[target] as isize - places[source] as isize {
            0 => 0.9,
            1 => 0.3,
            -1 => back,
            _ => 0.0,
        };
        let model = first_order(&DMatrix::from_fn(channels, channels, entry));
        // The largest eigenvalue of a tridiagonal Toeplitz matrix.
        let expected =
            0.9 + 2.0 * f64::sqrt(0.3 * back) * (std::f64::consts::PI / (channels + 1) as f64).cos();
        model.require_stable(&Context::new()).unwrap();
        assert_close(&[model.spectral_radius(&Context::new()).unwrap()], &[expected], 1e-10);
    }
}

#[test]
fn the_search_for_roots_can_be_cancelled_at_its_start() {
    // Repeated roots make the powers outgrow any proof, so the eigenvalues are needed.
    let (channels, order) = (64, 30);
    let coupling = random_model(1, channels, 1, 1e-6);
    let mut coefficients = coupling.coefficients().to_vec();
    coefficients.resize(channels * channels * order, 1e-9);
    for (lag, weight) in [5.4, -12.15, 14.58, -9.8415, 3.54294, -0.531441].into_iter().enumerate() {
        (0..channels)
            .for_each(|channel| coefficients[(lag * channels + channel) * channels + channel] += weight);
    }
    let model =
        Model::new(channels, order, &coefficients, coupling.covariance(), ModelInfo::default()).unwrap();
    let calls = Cell::new(0);
    let context = Context::new().with_progress(|_| calls.replace(calls.get() + 1) < 10);
    assert_refused(model.require_stable(&context), Status::Cancelled, "cancelled");
}

#[test]
fn the_diagnostics_know_their_own_data() {
    let truth = models::cardio().unwrap();
    let centred = |seed| {
        let frames = DMatrix::from_vec(3, 500, simulate(&truth, 500, seed));
        Vec::from(
            DMatrix::from_fn(3, 500, |channel, sample| {
                frames[(channel, sample)] - frames.row(channel).mean()
            })
            .data,
        )
    };
    let (own, other) = (centred(1), centred(2));
    let model = fit(&series(&own, 3), 4);
    let df = |model: &Model, frames: &[f64]| {
        diagnose(model, &series(frames, 3), Some(10), &Context::new()).unwrap().portmanteau.df
    };
    let as_text: Vec<f64> = own.iter().map(|value| format!("{value:.14e}").parse().unwrap()).collect();
    let reversed: Vec<f64> = own.chunks(3).rev().flatten().copied().collect();
    assert_eq!(
        [&own, &as_text, &other, &reversed].map(|frames| df(&model, frames)),
        [54.0, 54.0, 90.0, 90.0]
    );

    let mut info = model.info().clone();
    info.fingerprint = 0;
    let stored = Model::new(3, 4, model.coefficients(), model.covariance(), info).unwrap();
    assert_eq!([df(&stored, &own), df(&stored, &own[3..])], [54.0, 90.0]);
}
