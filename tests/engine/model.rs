//! Models against their slow definitions.

use nalgebra::DMatrix;
use vargc::{
    Context, FitOptions, Method, Model, ModelInfo, OrderRange, Series, SimulateOptions, Trial, select_order,
};

use crate::common::{
    assert_close, fit, models, noise, qr_fit, random, random_model, regression, series, simulate,
};

/// The coefficients and the residuals, by QR of the whole design matrix.
fn slow_fit(trials: &[Vec<f64>], channels: usize, order: usize) -> (DMatrix<f64>, DMatrix<f64>) {
    let trials: Vec<&[f64]> = trials.iter().map(Vec::as_slice).collect();
    let (coefficients, _) = qr_fit(&trials, channels, order);
    let (lags, present) = regression(&trials, channels, order);
    let residuals = present.transpose() - &coefficients * lags.transpose();
    (coefficients, residuals)
}

fn joined(trials: &[Vec<f64>], channels: usize) -> Series {
    let trials: Vec<_> = trials.iter().map(|trial| Trial::frames(trial, channels)).collect();
    Series::new(&trials, channels, &Default::default(), &Context::new()).unwrap()
}

#[test]
fn least_squares_matches_qr_on_unequal_trials() {
    for (seed, (channels, order)) in [(1, 1), (2, 7), (3, 2), (9, 4), (37, 3)].into_iter().enumerate() {
        let truth = random_model(seed as u64, channels, order, 0.9);
        let trials = [400, 2, 61, order + 1, 290].map(|length| simulate(&truth, length, length as u64));
        let (coefficients, residuals) = slow_fit(&trials, channels, order);
        let (series, count) = (joined(&trials, channels), residuals.ncols() as f64);
        let model = fit(&series, order);
        assert_close(model.coefficients(), coefficients.as_slice(), 1e-10);
        assert_close(
            model.covariance(),
            (&residuals * residuals.transpose() / (count - 1.0)).as_slice(),
            1e-10,
        );
        let mut ours = model.residuals(&series, &Context::new()).unwrap();
        ours.retain(|value| !value.is_nan());
        assert_close(&ours, residuals.as_slice(), 1e-10);
        let volume = (&residuals * residuals.transpose() * (std::f64::consts::TAU / count)).determinant();
        assert_close(
            &[model.log_likelihood().unwrap() / count],
            &[-0.5 * (volume.ln() + channels as f64)],
            1e-10,
        );
    }
}

#[test]
fn least_squares_matches_qr_on_the_eeg() {
    let Some((frames, channels)) = crate::common::recording("eeg/eyes_closed.csv") else { return };
    let coefficients = slow_fit(std::slice::from_ref(&frames), channels, 8).0;
    assert_close(fit(&series(&frames, channels), 8).coefficients(), coefficients.as_slice(), 1e-9);
}

#[test]
fn the_order_curves_match_a_fit_at_each_order() {
    let trials = [300, 4, 7, 120].map(|length| simulate(&models::cardio().unwrap(), length, length as u64));
    let curves =
        select_order(&joined(&trials, 3), OrderRange { min: 0, max: 9 }, Method::Ols, &Context::new())
            .unwrap();
    let slow = |order: usize| {
        let residuals = slow_fit(&trials, 3, order).1;
        (&residuals * residuals.transpose() / residuals.ncols() as f64).determinant().ln()
    };
    assert_close(&curves.log_determinants()[1..], &(1..=9).map(slow).collect::<Vec<_>>(), 1e-10);
    assert_eq!(curves.best(vargc::Criterion::Bic), 2);
}

#[test]
fn two_trials_less_their_mean_choose_the_order_as_their_difference_does() {
    let trials = [1, 2].map(|seed| simulate(&models::cardio().unwrap(), 300, seed));
    let difference: Vec<f64> =
        trials[0].iter().zip(&trials[1]).map(|(first, second)| 0.5 * (first - second)).collect();
    let aic = |trials: &[Trial<f64>], demean| {
        let mut options = vargc::SeriesOptions::default();
        options.demean = demean;
        let series = Series::new(trials, 3, &options, &Context::new()).unwrap();
        select_order(&series, OrderRange::default(), Method::Ols, &Context::new())
            .unwrap()
            .curve(vargc::Criterion::Aic)
    };
    let both = trials.each_ref().map(|trial| Trial::frames(trial, 3));
    assert_close(
        &aic(&both, vargc::Demean::Ensemble),
        &aic(&[Trial::frames(&difference, 3)], vargc::Demean::None),
        1e-10,
    );
}

#[test]
fn the_lattice_is_stable_where_least_squares_explodes() {
    let mut frames = noise(&mut random(1), 200);
    (1..200).for_each(|time| frames[time] += 1.04 * frames[time - 1]);
    let mut options = FitOptions::order(2);
    let radius = |options: &FitOptions| {
        Model::fit(&series(&frames, 1), options, &Context::new())
            .unwrap()
            .spectral_radius(&Context::new())
            .unwrap()
    };
    assert!(radius(&options) > 1.0);
    options.method = Method::Lwr;
    assert!(radius(&options) < 1.0);
}

#[test]
fn the_spectral_radius_matches_known_roots() {
    let context = Context::new();
    assert_close(&[models::cardio().unwrap().spectral_radius(&context).unwrap()], &[0.9], 1e-12);
    // A seasonal model has all its roots on one circle. The longest takes the route by powers.
    for (order, last) in [(1, -0.3), (12, 0.8), (60, 1.5), (450, 0.5)] {
        let coefficients = [vec![0.0; order - 1], vec![last]].concat();
        let model = Model::new(1, order, &coefficients, &[1.0], ModelInfo::default()).unwrap();
        assert_eq!(model.require_stable(&context).is_ok(), last < 1.0);
        assert_close(
            &[model.spectral_radius(&context).unwrap()],
            &[f64::abs(last).powf(1.0 / order as f64)],
            1e-12,
        );
    }
}

#[test]
fn the_spectral_radius_matches_the_companion_eigenvalues() {
    for (seed, (channels, order)) in [(2, 1), (3, 5), (8, 6), (41, 10)].into_iter().enumerate() {
        let (model, size) = (random_model(seed as u64, channels, order, 0.95), channels * order);
        let entry = |row: usize, column: usize| {
            if row < channels {
                model.coefficients()[row + channels * column]
            } else {
                f64::from(row == column + channels)
            }
        };
        let roots = DMatrix::from_fn(size, size, entry).complex_eigenvalues();
        assert_close(&[roots.iter().map(|root| root.norm()).fold(0.0, f64::max)], &[0.95], 1e-10);
    }
}

#[test]
fn the_proof_of_stability_never_passes_an_unstable_model() {
    for (seed, radius) in [0.5, 0.998, 0.9995, 1.0, 1.0001, 1.2].into_iter().cycle().take(36).enumerate() {
        let context = Context::new();
        assert_eq!(
            random_model(seed as u64, 4, 1 + seed % 7, radius).require_stable(&context).is_ok(),
            radius < 1.0
        );
        assert_eq!(context.take_warnings().len(), usize::from(radius == 0.9995));
    }
}

#[test]
fn autocovariances_give_the_model_back() {
    for (seed, radius) in [0.3, 0.9, 0.9999].into_iter().enumerate() {
        let (model, context) = (random_model(seed as u64, 4, 3, radius), Context::new());
        let again = Model::from_autocovariances(
            4,
            5,
            &model.autocovariances(5, &context).unwrap(),
            ModelInfo::default(),
            &context,
        )
        .unwrap();
        assert_close(again.coefficients(), &[model.coefficients(), &[0.0; 32]].concat(), 1e-8);
        assert_close(again.covariance(), model.covariance(), 1e-8);
    }
}

#[test]
fn simulation_is_seeded_and_has_the_models_autocovariances() {
    let (model, context) = (models::cardio().unwrap(), Context::new());
    let sample = series(&simulate(&model, 400_000, 1), 3).autocovariances(3, &context).unwrap();
    assert_close(&sample, &model.autocovariances(3, &context).unwrap(), 0.15);

    let (mut trials, mut options) = (vec![0.0; 3 * 50 * 4], SimulateOptions::seed(7));
    model.simulate_into(50, 4, &options, &mut trials, &context).unwrap();
    options.first_replicate = 3;
    assert_eq!(model.simulate(50, &options, &context).unwrap(), trials[450..]);
    assert_ne!(simulate(&model, 50, 8), trials[..150]);
}

#[test]
fn filtering_and_residuals_undo_each_other() {
    let (model, innovations, context) =
        (models::five().unwrap(), noise(&mut random(2), 5 * 3000), Context::new());
    let mut options = vargc::SeriesOptions::default();
    options.demean = vargc::Demean::None;
    let series = Series::new(
        &[Trial::frames(&model.filter(&innovations, &context).unwrap(), 5)],
        5,
        &options,
        &context,
    )
    .unwrap();
    assert_close(&model.residuals(&series, &context).unwrap()[15..], &innovations[15..], 1e-11);
}

#[test]
fn the_extended_model_converts_both_ways() {
    let directed = models::directed(true).unwrap().extended(&[]).unwrap();
    assert_close(&directed.coefficients[..9], &[0.0, 1.5, 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0], 1e-14);
    assert_close(&directed.variances, &[1.0; 3], 1e-14);

    let (model, order) = (random_model(4, 4, 3, 0.8), [2, 0, 3, 1]);
    let extended = model.extended(&order).unwrap();
    let again = Model::from_extended(4, 3, &extended.coefficients, &extended.variances, ModelInfo::default())
        .unwrap();
    assert_close(again.coefficients(), model.coefficients(), 1e-12);
    assert_close(again.covariance(), model.covariance(), 1e-12);
    assert_eq!(again.info().zero_lag_order, order);
}
