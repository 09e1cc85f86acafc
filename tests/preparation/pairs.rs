//! A pair depends on its two channels only.

use vargc::{
    Context, Demean, Detail, Estimator, FitOptions, Measure, Outliers, Query, ResampleOptions, Scheme,
    SeriesOptions, Status, TestOptions, WarningKind,
};

use crate::common::{assert_close, random, series};
use crate::signals::{chain, unlinked};
use crate::{options, prepared};

const CHANNELS: usize = 5;
const SAMPLES: usize = 600;

/// Channel 2 has a spike, 3 starts late, and 4 has a gap.
fn faulty() -> Vec<f64> {
    let mut frames = chain(&mut random(1), CHANNELS, SAMPLES);
    frames[CHANNELS * 333 + 2] += 30.0;
    (0..130).for_each(|at| frames[CHANNELS * at + 3] = f64::NAN);
    (400..410).for_each(|at| frames[CHANNELS * at + 4] = f64::INFINITY);
    frames
}

fn two(frames: &[f64], first: usize, second: usize) -> Vec<f64> {
    frames.chunks(CHANNELS).flat_map(|frame| [frame[first], frame[second]]).collect()
}

fn by_pairs(mut fit: FitOptions) -> FitOptions {
    fit.pair_fits = true;
    fit
}

fn with_channel(change: impl Fn(&[f64]) -> f64) -> Vec<f64> {
    let mut frames = chain(&mut random(2), CHANNELS, SAMPLES);
    frames.chunks_mut(CHANNELS).for_each(|frame| frame[4] = change(frame));
    frames
}

/// Compares each pair of the first `channels` in `all` with what `alone` gives for those two.
#[track_caller]
fn assert_each_pair(all: &[f64], channels: usize, alone: impl Fn(usize, usize) -> Vec<f64>) {
    for second in 1..channels {
        for first in 0..second {
            let ours = [all[second + CHANNELS * first], all[first + CHANNELS * second]];
            assert_close(&ours, &alone(first, second)[1..3], 1e-8);
        }
    }
}

#[test]
fn values_and_tests_keep_to_a_pairs_own_gaps_and_outliers() {
    let (frames, query, context) = (faulty(), Query::new(Measure::Gc), Context::new());
    let preparations: [(usize, SeriesOptions); 3] = [
        (1, options(|_| ())),
        (1, options(|options| (options.detrend, options.difference, options.season) = (1, 1, 4))),
        (6, options(|options| options.demean = Demean::Ensemble)),
    ];
    for ((trials, options), outliers) in
        preparations.iter().flat_map(|one| [(one, Outliers::Warn), (one, Outliers::Gaps)])
    {
        let mut fit = if *trials == 1 { FitOptions::default() } else { FitOptions::order(2) };
        fit.outliers = outliers;
        let both = |frames: &[f64], channels: usize, fit: FitOptions| {
            let series = prepared(frames, channels, *trials, options);
            let mut test = TestOptions::default();
            test.fit = fit;
            let values = vargc::estimate(&series, &query, &fit, &context).unwrap().values.values;
            [values, vargc::test(&series, &query, &test, &context).unwrap().statistic.values]
        };
        for (index, all) in both(&frames, CHANNELS, by_pairs(fit)).iter().enumerate() {
            assert_each_pair(all, CHANNELS, |first, second| {
                both(&two(&frames, first, second), 2, fit)[index].clone()
            });
        }
    }
}

#[test]
fn a_dead_bridged_or_absent_channel_costs_only_its_own_links() {
    let (query, context) = (Query::new(Measure::Gc), Context::new());
    let options = options(|options| options.pair_fits = true);
    for (frames, lost) in
        [(with_channel(|_| 3.0), 8), (with_channel(|frame| frame[3]), 2), (with_channel(|_| f64::NAN), 8)]
    {
        let (series, fit) = (prepared(&frames, CHANNELS, 1, &options), FitOptions::order(2));
        context.take_warnings();
        let all = vargc::estimate(&series, &query, &by_pairs(fit), &context).unwrap().values.values;
        let failed =
            context.take_warnings().into_iter().find(|one| one.kind == WarningKind::PartFailed).unwrap();
        assert_eq!(all.iter().filter(|value| value.is_nan()).count(), CHANNELS + lost);
        assert_eq!(failed.number(Detail::Channel), Some(if lost == 8 { 4 } else { 3 }));
        assert_each_pair(&all, 4, |first, second| {
            let pair = prepared(&two(&frames, first, second), 2, 1, &options);
            vargc::estimate(&pair, &query, &fit, &context).unwrap().values.values
        });
        assert!(vargc::estimate(&series, &query, &fit, &context).is_err());
        for scheme in [Scheme::Iaaft, Scheme::Shift, Scheme::Model] {
            let mut draws = ResampleOptions::new(19, 1);
            draws.scheme = scheme;
            let test =
                vargc::surrogate_test(&series, &query, &by_pairs(fit), &draws, None, &context).unwrap();
            assert_eq!(test.p_value.at(1, 0, 0), 0.05);
            assert!(test.p_value.at(4, 3, 0).is_nan());
        }
    }
    let dead = prepared(&[1.0; 300], 3, 1, &options);
    let error = vargc::estimate(&dead, &query, &by_pairs(FitOptions::order(2)), &context).unwrap_err();
    assert_eq!(error.status(), Status::ConstantChannel);
}

#[test]
fn spectral_estimates_and_windows_keep_to_a_pairs_own_gaps() {
    let (frames, query, context) = (faulty(), Query::new(Measure::Gc), Context::new());
    let options = options(|options| options.pair_fits = true);
    let mut welch = FitOptions::default();
    (welch.estimator, welch.spectral.segment) = (Estimator::Welch, Some(32));
    let both = |frames: &[f64], channels: usize| {
        let (series, fit) = (prepared(frames, channels, 1, &options), by_pairs(FitOptions::order(2)));
        let windows = vargc::measure_windows(
            &series,
            &query,
            &fit,
            vargc::Windows { length: 100, step: 100 },
            &context,
        );
        [
            vargc::estimate(&series, &query, &by_pairs(welch), &context).unwrap().values.values,
            windows.unwrap().values,
        ]
    };
    // Channel 3 is missing from all of the first window.
    for (index, all) in both(&frames, CHANNELS).iter().enumerate() {
        assert_each_pair(all, 3, |first, second| both(&two(&frames, first, second), 2)[index].clone());
    }
}

#[test]
fn resampling_a_pair_sees_only_its_own_gaps_and_outliers() {
    let (frames, context, draws) = (faulty(), Context::new(), ResampleOptions::new(5, 1));
    let mut fit = by_pairs(FitOptions::order(2));
    fit.outliers = Outliers::Gaps;
    let query = Query::new(Measure::Gc).link(&[0], &[1]);
    let both = |frames: &[f64], channels: usize| {
        let series = prepared(frames, channels, 1, &options(|_| ()));
        let surrogates = vargc::surrogate_draws(&series, &query, &fit, &draws, &context).unwrap();
        [surrogates, vargc::bootstrap_draws(&series, &query, &fit, &draws, &context).unwrap()].concat()
    };
    assert_close(&both(&frames, CHANNELS), &both(&two(&frames, 0, 1), 2), 1e-8);
}

#[test]
fn draws_that_leave_the_diagonal_empty_have_not_failed() {
    let (series, context) = (series(&chain(&mut random(3), 3, 500), 3), Context::new());
    let mut draws = ResampleOptions::new(19, 1);
    draws.scheme = Scheme::Model;
    let query = Query::new(Measure::Pdc).frequencies(&[0.1]);
    vargc::surrogate_test(&series, &query, &FitOptions::order(1), &draws, None, &context).unwrap();
    assert_eq!(context.take_warnings(), []);
}

#[test]
fn a_condition_is_its_own_fit_once_the_ensemble_mean_is_removed() {
    let mut frames = unlinked(&mut random(4), &[&[0.3], &[0.2]], 0.0, 800);
    frames.iter_mut().enumerate().for_each(|(at, value)| *value += (at / 400) as f64 * 0.5);
    let series = prepared(&frames, 2, 4, &options(|options| options.demean = Demean::Ensemble));
    let (query, fit, context) = (Query::new(Measure::Gc), FitOptions::order(1), Context::new());
    let compared =
        vargc::compare_conditions(&series, &series, &query, &fit, &ResampleOptions::new(3, 1), &context);
    let own = vargc::estimate(&series, &query, &fit, &context).unwrap();
    assert_close(&compared.unwrap().first.values, &own.values.values, 1e-10);
}
