//! F and likelihood-ratio tests.

use nalgebra::DMatrix;
use vargc::{Context, FitOptions, Measure, Query, Series, Status, Test, TestOptions, Tests};

use crate::common::{assert_close, series};
use crate::figures::{CHANNELS, assert_digits, in_trials, record, row, rows};

fn options(order: usize, test: Test, intercept: bool) -> TestOptions {
    let mut options = TestOptions::default();
    (options.fit, options.test, options.intercept) = (FitOptions::order(order), test, intercept);
    options
}

fn run(series: &Series, query: &Query, options: &TestOptions) -> Tests {
    vargc::test(series, query, options, &Context::new()).unwrap()
}

/// The statistic, both degrees of freedom and the p-value.
fn outcome(tests: &Tests, target: usize, source: usize) -> [f64; 4] {
    [&tests.statistic, &tests.df1, &tests.df2, &tests.p_value].map(|values| values.at(target, source, 0))
}

#[test]
fn pairwise_tests_match_lmtest_and_statsmodels_down_to_1e_minus_240() {
    let (series, query) = (series(&record(), CHANNELS), Query::new(Measure::Gc).given(&[]));
    for (name, order, test) in [("grangertest", 3, Test::F), ("f", 2, Test::F), ("lr", 2, Test::Lr)] {
        let (tests, rows) = (run(&series, &query, &options(order, test, true)), rows(name));
        assert!(rows.iter().any(|row| row[5] > 0.0 && row[5] < 1e-230));
        for row in rows {
            assert_digits(&outcome(&tests, row[1] as usize, row[0] as usize), &row[2..], 1e-8);
        }
        assert!(outcome(&tests, 2, 2).iter().all(|value| value.is_nan()));
    }
}

#[test]
fn groups_and_subsets_match_the_anova_of_r() {
    let series = series(&record(), CHANNELS);
    for (name, measure) in
        [("gc", Measure::Gc), ("instantaneous", Measure::Instantaneous), ("igc", Measure::Igc)]
    {
        for row in rows(name) {
            let [sources, targets, given] = [0, 1, 2].map(|set| {
                (0..CHANNELS).rev().filter(|bit| row[set] as usize >> bit & 1 == 1).collect::<Vec<_>>()
            });
            let link = Query::new(measure).link(&sources, &targets);
            let is_whole = sources.len() + targets.len() + given.len() == CHANNELS;
            for query in [link.clone().given(&given)].into_iter().chain(is_whole.then_some(link)) {
                assert_digits(
                    &outcome(&run(&series, &query, &options(2, Test::F, true)), 0, 0),
                    &row[3..],
                    1e-8,
                );
            }
        }
    }
}

#[test]
fn trials_match_mvgc2() {
    let series = in_trials(&record(), CHANNELS, &[50; 4]);
    let (pairs, group) = (Query::new(Measure::Gc), Query::new(Measure::Gc).link(&[4, 1], &[2, 0]));
    for (name, query, test) in [
        ("pairs_f", &pairs, Test::F),
        ("pairs_f", &pairs, Test::FTrace),
        ("pairs_lr", &pairs, Test::Lr),
        ("group_f", &group, Test::FTrace),
        ("group_lr", &group, Test::Lr),
    ] {
        let tests = run(&series, query, &options(3, test, false));
        // MVGC leaves its statistics unscaled, and its p-values have an absolute error.
        let [_, df1, df2, _] = outcome(&tests, tests.df1.shape[0] - 1, 0);
        let scale = if test == Test::Lr { 4.0 * 47.0 } else { df2 / df1 };
        let expected: Vec<f64> =
            row(&format!("{name}_statistic")).iter().map(|value| value * scale).collect();
        assert_digits(&tests.statistic.values, &expected, 1e-9);
        assert_close(&tests.p_value.values, &row(&format!("{name}_p")), 1e-10);
    }
}

/// The log residual sum of squares of a target on `(channel, lag)` regressors, at these frames.
fn refit(data: &DMatrix<f64>, frames: &[usize], target: usize, regressors: &[(usize, usize)]) -> f64 {
    let design = DMatrix::from_fn(frames.len(), regressors.len(), |row, column| {
        data[(regressors[column].0, frames[row] - regressors[column].1)]
    });
    let (basis, response) = (design.qr().q(), data.select_columns(frames).row(target).transpose());
    (&response - &basis * (basis.transpose() * &response)).norm_squared().ln()
}

#[test]
fn all_pairs_match_explicit_refits_on_unequal_trials() {
    let (record, order) = (record(), 4);
    let series = in_trials(&record, CHANNELS, &[120, 3, 77]);
    let mut data = DMatrix::from_vec(CHANNELS, 200, record);
    let mean = data.column_mean();
    data.column_iter_mut().for_each(|mut frame| frame -= &mean);
    let frames: Vec<usize> = (order..120).chain(123 + order..200).collect();
    for given in [vec![0, 1, 2, 3, 4], vec![3, 0]] {
        let query = |measure| {
            if given.len() == CHANNELS { Query::new(measure) } else { Query::new(measure).given(&given) }
        };
        let tests = [Measure::Gc, Measure::Instantaneous, Measure::Igc]
            .map(|measure| run(&series, &query(measure), &options(order, Test::Lr, false)));
        for (target, source) in (0..25).map(|slot| (slot % 5, slot / 5)).filter(|(a, b)| a != b) {
            let rest: Vec<usize> =
                given.iter().copied().filter(|&other| other != target && other != source).collect();
            let past = |channel: usize| (1..=order).map(move |lag| (channel, lag));
            let mut regressors: Vec<_> = rest.iter().copied().chain([target]).flat_map(past).collect();
            let mut add = |more: Vec<(usize, usize)>| {
                regressors.extend(more);
                frames.len() as f64 * refit(&data, &frames, target, &regressors)
            };
            let lagged = add(vec![]) - add(past(source).collect());
            let zero_lag = add(rest.iter().map(|&channel| (channel, 0)).collect()) - add(vec![(source, 0)]);
            let found = tests.each_ref().map(|tests| outcome(tests, target, source));
            assert_close(&found.map(|outcome| outcome[0]), &[lagged, zero_lag, lagged + zero_lag], 1e-8);
            assert_eq!(found.map(|outcome| outcome[1]), [4.0, 1.0, 5.0]);
        }
    }
}

#[test]
fn order_zero_has_only_the_zero_lag_to_test() {
    let series = series(&record(), CHANNELS);
    let [gc, instantaneous, igc] = [Measure::Gc, Measure::Instantaneous, Measure::Igc].map(|measure| {
        outcome(&run(&series, &Query::new(measure).given(&[]), &options(0, Test::F, true)), 2, 0)
    });
    assert_eq!(gc, [0.0, 0.0, 199.0, 1.0]);
    assert!(instantaneous[3] < 1e-4);
    assert_digits(&igc, &instantaneous, 1e-12);
}

#[test]
fn tests_that_do_not_hold_are_refused() {
    let (series, plain) = (series(&record(), CHANNELS), options(2, Test::F, false));
    let mut penalised = plain;
    penalised.fit.ridge = 0.1;
    for (query, options, cure) in [
        (Query::new(Measure::Gc), penalised, "surrogate"),
        (Query::new(Measure::Igc).frequencies(&[0.1]), plain, "surrogate"),
        (Query::new(Measure::Extended), plain, "surrogate"),
        (Query::new(Measure::Igc), options(2, Test::FTrace, false), "\"lr\""),
    ] {
        let error = vargc::test(&series, &query, &options, &Context::new()).unwrap_err();
        assert!(error.status() == Status::Unsupported && error.message().contains(cure), "{error}");
    }
}
