//! The bias from removing each trial's mean or trend.

use vargc::{
    Context, Convention, Demean, FitOptions, Gaps, Measure, Method, Model, Query, Series, SeriesOptions,
    Test, Trial, TrialBias, WarningKind,
};

use crate::common::{assert_close, fit, models, noise, random, simulate};
use crate::figures::{assert_digits, assert_identical};
use crate::rates::{Scenario, domains};
use crate::{options, run, warnings};

fn detrended(degree: usize) -> SeriesOptions {
    let mut options = SeriesOptions::default();
    (options.demean, options.detrend, options.gaps) = (Demean::Trial, degree, Gaps::Split);
    options
}

/// Cuts frames into trials whose lengths cycle through these.
fn in_trials(mut frames: &[f64], channels: usize, lengths: &[usize], options: &SeriesOptions) -> Series {
    let cut = |length: &usize| Some(Trial::frames(frames.split_off(..length * channels)?, channels));
    let trials: Vec<_> = lengths.iter().cycle().map_while(cut).collect();
    Series::new(&trials, channels, options, &Context::new()).unwrap()
}

fn keeping(order: usize) -> FitOptions {
    let mut fit = FitOptions::order(order);
    fit.trial_bias = TrialBias::Keep;
    fit
}

#[test]
fn the_corrected_fit_finds_the_true_model_in_uneven_trials_with_gaps() {
    let truth = models::cardio().unwrap();
    let mut frames = simulate(&truth, 200_000, 1);
    frames.iter_mut().step_by(3 * 97).for_each(|value| *value = f64::NAN);
    for degree in 0..3 {
        let series = in_trials(&frames, 3, &[24, 24, 2, 40], &detrended(degree));
        let corrected = fit(&series, 2);
        assert_close(corrected.coefficients(), truth.coefficients(), 0.015);
        assert_close(corrected.covariance(), truth.covariance(), 0.015);
        let biased = Model::fit(&series, &keeping(2), &Context::new()).unwrap();
        let error = |model: &Model| {
            model
                .coefficients()
                .iter()
                .zip(truth.coefficients())
                .map(|(a, b)| (a - b).abs())
                .fold(0.0, f64::max)
        };
        assert!(error(&biased) > 3.0 * error(&corrected), "{} and {}", error(&biased), error(&corrected));
    }
}

#[test]
fn tests_hold_their_level_from_fifty_samples_a_trial() {
    for degree in 0..2 {
        let scenario = Scenario::panel(500, 50, degree, 0.8).unwrap();
        let mut options = scenario.test_options(Test::F);
        let rates = scenario.rates_and_warnings(&options).unwrap();
        assert!(rates[..2].iter().all(|rate| (0.025..=0.08).contains(rate)) && rates[2] < 0.03, "{rates:?}");
        options.fit = keeping(1);
        assert!(Scenario { records: 50, ..scenario }.rates_and_warnings(&options).unwrap()[0] > 0.3);
    }
}

#[test]
fn the_value_of_a_test_is_that_of_the_corrected_fit() {
    let series = in_trials(&simulate(&models::cardio().unwrap(), 3000, 2), 3, &[50], &detrended(1));
    let [_, query, _] = domains(Measure::Gc);
    let value = run(&series, &query, &options(2, Test::F)).value.unwrap();
    assert_close(&value.values, &crate::common::measure(&fit(&series, 2), &query).values, 1e-9);
}

#[test]
fn a_covariate_is_taken_out_with_each_trials_trend() {
    let frames = simulate(&models::cardio().unwrap(), 2000, 3);
    let mut preparation = detrended(1);
    preparation.covariates.values = noise(&mut random(4), 2000);
    preparation.covariates.count = 1;
    // At order 1 the last frame of a trial is no lag, so what a covariate adds there must drop out exactly.
    preparation.covariates.values.iter_mut().enumerate().for_each(|(frame, value)| {
        *value *= f64::from(frame % 50 == 49);
    });
    let mut disturbed = frames.clone();
    for (frame, covariate) in disturbed.chunks_mut(3).zip(&preparation.covariates.values) {
        frame[1] += 9.0 * covariate;
    }
    for test in [Test::F, Test::Robust] {
        let [plain, disturbed] = [&frames, &disturbed].map(|frames| {
            run(&in_trials(frames, 3, &[50], &preparation), &Query::new(Measure::Gc), &options(1, test))
        });
        assert_digits(&disturbed.statistic.values, &plain.statistic.values, 1e-5);
    }
}

#[test]
fn one_trial_and_other_conventions_are_left_alone() {
    let frames = simulate(&models::cardio().unwrap(), 600, 5);
    let mut mvgc = FitOptions::order(2);
    mvgc.convention = Convention::Mvgc;
    for (length, options) in [(600, FitOptions::order(2)), (30, mvgc)] {
        let series = in_trials(&frames, 3, &[length], &detrended(0));
        let [found, kept] =
            [options, keeping(2)].map(|fit| Model::fit(&series, &fit, &Context::new()).unwrap());
        assert_identical(found.coefficients(), kept.coefficients());
    }
}

#[test]
fn what_cannot_be_corrected_is_a_warning() {
    let context = Context::new();
    for (samples, memory, method) in [(10, 0.9, Method::Ols), (3, 0.5, Method::Ols), (50, 0.8, Method::Lwr)] {
        let series = Scenario::panel(1, samples, 1, memory).unwrap().record(0, &context).unwrap();
        let mut options = FitOptions::order(1);
        options.method = method;
        Model::fit(&series, &options, &context).unwrap().require_stable(&context).unwrap();
        assert!(context.take_warnings().iter().any(|warning| warning.kind == WarningKind::TrialBias));
    }
}

#[test]
fn trials_that_came_centred_are_noticed_and_the_advice_cures_them() {
    let frames = simulate(&models::cardio().unwrap(), 2000, 6);
    let query = Query::new(Measure::Gc);
    for (degree, advice) in [(0, "demean to \"trial\""), (1, "detrend to 1")] {
        let prepared = in_trials(&frames, 3, &[50], &detrended(degree));
        let mut saved = vec![0.0; frames.len()];
        prepared.samples_into(&mut saved).unwrap();
        saved.iter_mut().for_each(|value| *value = (*value * 100.0).round() / 100.0);
        let context = Context::new();
        vargc::test(
            &in_trials(&saved, 3, &[50], &Default::default()),
            &query,
            &options(2, Test::F),
            &context,
        )
        .unwrap();
        let raised = context.take_warnings();
        assert!(raised.iter().any(|one| one.kind == WarningKind::TrialBias && one.message.contains(advice)));
        let cured = in_trials(&saved, 3, &[50], &detrended(degree));
        assert!(!warnings(&cured, &query, &options(2, Test::F)).contains(&WarningKind::TrialBias));
        assert_close(fit(&cured, 2).coefficients(), fit(&prepared, 2).coefficients(), 1e-3);
    }
}

#[test]
fn trials_with_no_power_at_zero_frequency_do_not_pass_for_centred() {
    let is_warned = |seed: &u64| {
        let white = noise(&mut random(*seed), 2 * 81);
        let differences: Vec<f64> = white.iter().zip(&white[2..]).map(|(a, b)| b - a).collect();
        let series = in_trials(&differences, 2, &[20], &Default::default());
        warnings(&series, &Query::new(Measure::Gc), &options(1, Test::F)).contains(&WarningKind::TrialBias)
    };
    assert!((0..1000).filter(is_warned).count() <= 3);
}
