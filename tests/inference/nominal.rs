//! Where there is no link each test rejects at its nominal rate, and where there is one it finds it.

use vargc::{Choice, FitOptions, Measure, Model, ModelInfo, Query, Scheme, Test};

use crate::rates::{ALPHA, Distortion, MOVING_SCHEMES, SEASON, Scenario, domains, surrogates};

/// Within four standard errors of 5%, for this many independent tests.
#[track_caller]
fn assert_nominal(what: &str, rates: &[f64], tests: usize) {
    let margin = 4.0 * (ALPHA * (1.0 - ALPHA) / tests as f64).sqrt();
    assert!(!rates.is_empty() && rates.iter().all(|rate| (rate - ALPHA).abs() < margin), "{what}: {rates:?}");
}

#[test]
fn parametric_tests_and_diagnostics() {
    let scenarios = [Scenario::uncoupled, Scenario::evoked, Scenario::short_trials];
    for (index, scenario) in scenarios.map(|make| make(800).unwrap()).iter().enumerate() {
        for measure in [Measure::Gc, Measure::Instantaneous, Measure::Igc] {
            let rates = [Test::F, Test::Lr].map(|test| scenario.parametric_rate(measure, test).unwrap());
            assert_nominal(&format!("{measure:?} in scenario {index}"), &rates, 3 * 800);
        }
        assert_nominal(
            &format!("diagnostics in scenario {index}"),
            &scenario.diagnostic_rates().unwrap(),
            800,
        );
    }
}

#[test]
fn tests_in_frequency_with_correlated_innovations_and_other_links() {
    let absent = Scenario::chain(400, &[(0, 1), (0, 2), (1, 2), (2, 0)]).unwrap().correlated().unwrap();
    let [time, spectral @ ..] = domains(Measure::Gc);
    assert_nominal(
        "spectral",
        &absent.test_rates(&spectral, &absent.test_options(Test::F)).unwrap(),
        3 * 400,
    );
    assert_nominal("anywhere", &[Scenario { records: 150, ..absent }.anywhere_rate(&time).unwrap()], 4 * 150);
}

#[test]
fn each_cure_holds_where_the_plain_test_fails() {
    let clean = Scenario::uncoupled(400).unwrap().correlated().unwrap();
    let queries = [Query::new(Measure::Gc)];
    let plain = clean.test_options(Test::F);
    let drift = Scenario { fit: FitOptions::order(3), ..clean.clone().distorted(Distortion::Drift) };
    let mut extra = drift.test_options(Test::F);
    extra.extra_lags = 1;
    let season = clean.clone().distorted(Distortion::Season);
    let varying = clean.clone().distorted(Distortion::ChangingVariance);
    for (name, faulty, cured, options) in [
        ("extra lag", &drift, &drift, extra),
        ("season", &season, &Scenario { season: SEASON, ..season.clone() }, plain),
        ("robust", &varying, &varying, clean.test_options(Test::Robust)),
    ] {
        assert!(faulty.parametric_rate(Measure::Gc, Test::F).unwrap() > 0.1, "{name}");
        assert_nominal(name, &cured.test_rates(&queries, &options).unwrap(), 3 * 400);
    }
}

#[test]
fn the_robust_test_of_the_zero_lag_holds_under_a_changing_variance() {
    let varying = Scenario::uncoupled(400).unwrap().distorted(Distortion::ChangingVariance);
    for measure in [Measure::Instantaneous, Measure::Igc] {
        assert!(varying.parametric_rate(measure, Test::F).unwrap() > 0.1);
        assert_nominal(measure.name(), &[varying.parametric_rate(measure, Test::Robust).unwrap()], 3 * 400);
    }
}

#[test]
fn surrogates_of_the_cut_model_hold_for_pdc_and_anywhere_in_mixed_channels() {
    let mixed = Scenario::mixed(120).unwrap();
    let pdc = Query::new(Measure::Pdc).frequencies(&[0.1]);
    let mut rates = mixed.surrogate_rates(&[pdc], &surrogates(Scheme::Model)).unwrap();
    rates.push(mixed.surrogate_anywhere_rate(&Query::new(Measure::Dtf), Scheme::Model).unwrap());
    assert_nominal("model", &rates, 3 * 120);
}

#[test]
fn the_f_test_of_igc_holds_where_the_likelihood_ratio_fails() {
    let identity = nalgebra::DMatrix::<f64>::identity(12, 12);
    let model = Model::new(12, 0, &[], identity.as_slice(), ModelInfo::default()).unwrap();
    let links = (0..6).map(|pair| (2 * pair, 2 * pair + 1)).collect();
    let scenario = Scenario {
        model,
        links,
        samples: 45,
        fit: FitOptions::order(1),
        ..Scenario::uncoupled(800).unwrap()
    };
    assert_nominal("F", &[scenario.parametric_rate(Measure::Igc, Test::F).unwrap()], 6 * 800);
    assert!(scenario.parametric_rate(Measure::Igc, Test::Lr).unwrap() > 0.15);
}

#[test]
fn surrogate_tests_in_time_per_frequency_and_per_band() {
    let scenario = Scenario::uncoupled(250).unwrap();
    for scheme in MOVING_SCHEMES {
        assert_nominal(
            scheme.name(),
            &scenario.surrogate_rates(&domains(Measure::Gc), &surrogates(scheme)).unwrap(),
            6 * 250,
        );
    }
}

#[test]
fn surrogate_tests_of_other_measures() {
    let scenario = Scenario::uncoupled(200).unwrap();
    let measures = [
        Measure::Instantaneous,
        Measure::Igc,
        Measure::Extended,
        Measure::Ipdc,
        Measure::Dtf,
        Measure::Coherence,
    ];
    let queries = measures.map(|measure| domains(measure)[1].clone());
    for scheme in [Scheme::Phase, Scheme::Shift] {
        assert_nominal(
            scheme.name(),
            &scenario.surrogate_rates(&queries, &surrogates(scheme)).unwrap(),
            3 * 200,
        );
    }
}

#[test]
fn blocks_hold_at_a_sharp_peak() {
    let rates = Scenario::narrow(200)
        .unwrap()
        .surrogate_rates(&domains(Measure::Gc)[..2], &surrogates(Scheme::Block));
    assert_nominal("block", &rates.unwrap(), 3 * 200);
}

#[test]
fn surrogate_tests_after_removing_the_mean_across_trials() {
    let scenario = Scenario::evoked(150).unwrap();
    for scheme in MOVING_SCHEMES {
        assert_nominal(
            scheme.name(),
            &scenario.surrogate_rates(&domains(Measure::Gc)[..1], &surrogates(scheme)).unwrap(),
            6 * 150,
        );
    }
}

#[test]
fn local_bounds_and_window_tests() {
    let scenario = Scenario::uncoupled(400).unwrap();
    for scheme in MOVING_SCHEMES {
        assert_nominal(scheme.name(), &scenario.local_rates(0, &[1], scheme).unwrap(), 400);
    }
}

#[test]
fn the_local_map_of_correlated_targets() {
    let lags = nalgebra::DMatrix::from_diagonal_element(7, 7, 0.6);
    let covariance =
        nalgebra::DMatrix::from_fn(7, 7, |a, b| if a == b { 1.0 } else { 0.9 * f64::from(a * b > 0) });
    let model = Model::new(7, 1, lags.as_slice(), covariance.as_slice(), ModelInfo::default()).unwrap();
    let scenario =
        Scenario { model, samples: 128, fit: FitOptions::order(1), ..Scenario::uncoupled(300).unwrap() };
    assert_nominal("map", &scenario.local_rates(0, &[1, 2, 3, 4, 5, 6], Scheme::Iaaft).unwrap(), 300);
}

#[test]
fn a_weak_link_is_found_nearly_as_often_as_by_the_f_test() {
    let scenario = Scenario::chain(100, &[(2, 1)]).unwrap();
    let best = scenario.parametric_rate(Measure::Gc, Test::F).unwrap();
    assert!(best > 0.6, "{best}");
    for scheme in MOVING_SCHEMES {
        let power = scenario.surrogate_rates(&domains(Measure::Gc)[..1], &surrogates(scheme)).unwrap()[0];
        assert!(power > 0.6 * best, "{scheme:?}: {power} against {best}");
    }
}
