//! Wald's tests, extra lags and covariates against R and statsmodels, and the warnings that lead to them.

use vargc::{
    Context, Direction, Measure, Query, Series, SeriesOptions, Status, Test, TestOptions, Trial, WarningKind,
};

use crate::figures::{CHANNELS, assert_digits, record, rows};
use crate::rates::{Distortion, Scenario, domains};
use crate::{options, run, warnings};

fn prepared(has_covariates: bool, season: usize) -> Series {
    let mut options = SeriesOptions::default();
    options.season = season;
    if has_covariates {
        let times = || (1..=200).map(f64::from);
        options.covariates.values =
            times().map(|time| (time / 7.0).sin()).chain(times().map(|time| time / 100.0)).collect();
        options.covariates.count = 2;
    }
    Series::new(&[Trial::frames(&record(), CHANNELS)], CHANNELS, &options, &Context::new()).unwrap()
}

#[track_caller]
fn assert_figures(name: &str, series: &Series, test: Test, extra_lags: usize) {
    let mut options = options(2, test);
    (options.intercept, options.extra_lags) = (true, extra_lags);
    let measure = if name == "robust_zero_lag" { Measure::Instantaneous } else { Measure::Gc };
    for row in rows(name) {
        let set =
            |bits: f64| (0..CHANNELS).rev().filter(|bit| bits as usize >> bit & 1 == 1).collect::<Vec<_>>();
        let tests = run(series, &Query::new(measure).link(&set(row[0]), &set(row[1])), &options);
        let found = [tests.statistic, tests.df1, tests.df2, tests.p_value].map(|values| values.values[0]);
        assert_digits(&found, &row[2..], 1e-8);
        assert_eq!(tests.order, 2);
    }
}

#[test]
fn the_wald_test_matches_statsmodels() {
    assert_figures("wald", &prepared(false, 0), Test::Wald, 0);
}

#[test]
fn the_robust_test_matches_sandwich() {
    assert_figures("robust", &prepared(false, 0), Test::Robust, 0);
    assert_figures("robust_with_all", &prepared(true, 4), Test::Robust, 1);
}

#[test]
fn the_robust_zero_lag_test_is_symmetric_and_matches_its_formula_in_r() {
    assert_figures("robust_zero_lag", &prepared(false, 0), Test::Robust, 0);
}

#[test]
fn extra_lags_covariates_and_seasons_match_lm() {
    assert_figures("extra_lags", &prepared(false, 0), Test::F, 1);
    assert_figures("covariates", &prepared(true, 0), Test::F, 0);
    assert_figures("season", &prepared(false, 4), Test::F, 0);
}

#[test]
fn every_test_warns_of_drift_unless_it_has_extra_lags() {
    let drifting = Scenario::uncoupled(1).unwrap().distorted(Distortion::Drift);
    let series = drifting.record(0, &Context::new()).unwrap();
    let pairs = Query::new(Measure::Gc);
    for query in [pairs.clone(), pairs.clone().given(&[]), pairs.link(&[0], &[1]).given(&[])] {
        for test in [Test::F, Test::Lr, Test::Wald, Test::Robust] {
            let mut options = options(3, test);
            let count = |options: &TestOptions| {
                warnings(&series, &query, options)
                    .iter()
                    .filter(|kind| **kind == WarningKind::NonStationary)
                    .count()
            };
            assert_eq!(count(&options), 1, "{test:?}");
            options.extra_lags = 1;
            assert_eq!(count(&options), 0, "{test:?}");
        }
    }
}

#[test]
fn a_changing_variance_is_a_warning_until_the_test_is_robust() {
    let varying = Scenario::uncoupled(1).unwrap().distorted(Distortion::ChangingVariance);
    let series = Scenario { samples: 2000, ..varying }.record(0, &Context::new()).unwrap();
    for query in domains(Measure::Gc) {
        let is_warned =
            |test| warnings(&series, &query, &options(2, test)).contains(&WarningKind::ChangingVariance);
        assert!(is_warned(Test::F) && !is_warned(Test::Robust));
    }
}

#[test]
fn what_has_no_such_test_is_refused_with_the_cure() {
    let [time, spectrum, _] = domains(Measure::Gc);
    let mut reversed = time.clone();
    reversed.direction = Direction::Reversed;
    let plain = options(2, Test::F);
    let mut extra = plain;
    extra.extra_lags = 1;
    let mut anywhere = plain;
    anywhere.anywhere = true;
    for (query, options, status, cure) in [
        (&reversed, plain, Status::Unsupported, "surrogate"),
        (&Query::new(Measure::Igc), options(2, Test::Wald), Status::Unsupported, "\"lr\""),
        (&spectrum, options(2, Test::Lr), Status::Unsupported, "\"f\""),
        (&spectrum, extra, Status::Unsupported, "difference"),
        (&time, anywhere, Status::InvalidArgument, "frequencies"),
        (&time.clone().frequencies(&[0.7]), plain, Status::InvalidArgument, "Nyquist"),
    ] {
        let error = vargc::test(&prepared(false, 0), query, &options, &Context::new()).unwrap_err();
        assert!(error.status() == status && error.message().contains(cure), "{error}");
    }
}
