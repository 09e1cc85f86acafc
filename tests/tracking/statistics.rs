//! The tests in time: their statistic by its definition, their level and their power.

use nalgebra::{DMatrix, DVector};
use vargc::{Against, Context, EventTest, FitOptions, Measure, Query, ResampleOptions, Series, Windows};

use crate::common::assert_close;
use crate::epochs::{CHANNELS, Epochs};
use crate::options;

const WINDOWS: Windows = Windows { length: 20, step: 20 };

fn of_track(series: &Series, query: &Query, against: &Against, seed: u64, threads: usize) -> EventTest {
    let (fit, context) = (FitOptions::order(2), Context::new().with_threads(threads));
    let resample = ResampleOptions::new(99, seed);
    vargc::test_track(series, query, &fit, &options(Some(8.0), 5), against, &resample, &context).unwrap().1
}

fn of_windows(series: &Series, query: &Query, against: &Against, seed: u64) -> EventTest {
    let (fit, resample) = (FitOptions::order(2), ResampleOptions::new(99, seed));
    vargc::test_windows(series, query, &fit, WINDOWS, against, &resample, &Context::new()).unwrap().1
}

/// The statistic of the link from channel 0 to 1 at order 2, by a regression without each trial in turn.
/// Two lags leave no choice of frequency, so it is Hotelling's about zero.
fn by_definition(trials: &[Vec<f64>], weight: impl Fn(usize) -> f64) -> f64 {
    let (count, samples) = (trials.len(), trials[0].len() / CHANNELS);
    let induced = |trial: usize, index: usize| {
        trials[trial][index] - trials.iter().map(|other| other[index]).sum::<f64>() / count as f64
    };
    let rows = |trial: usize| {
        DMatrix::from_fn(samples - 2, 7, |row, column| {
            let (lag, channel) = if column == 6 { (0, 1) } else { (1 + column / 3, column % 3) };
            weight(row + 2).sqrt() * induced(trial, (row + 2 - lag) * CHANNELS + channel)
        })
    };
    let products: Vec<DMatrix<f64>> = (0..count).map(|trial| rows(trial).tr_mul(&rows(trial))).collect();
    let total: DMatrix<f64> = products.iter().sum();
    let readers = |all: &DMatrix<f64>| all.view((0, 0), (6, 6)).try_inverse().unwrap().select_rows(&[0, 3]);
    let link = |all: &DMatrix<f64>| readers(all) * all.view((0, 6), (6, 1));
    let information = readers(&total).select_columns(&[0, 3]).try_inverse().unwrap();
    let (mut sum, mut squares) = (DVector::zeros(2), DMatrix::zeros(2, 2));
    for own in &products {
        let share =
            (&information * readers(&total) * own.view((0, 0), (6, 6)) * readers(&total).transpose()).trace();
        let contribution = link(&total) - link(&(&total - own)) * (1.0 - share / 2.0);
        squares += &contribution * contribution.transpose();
        sum += contribution;
    }
    sum.dot(&(squares.try_inverse().unwrap() * &sum)) * (count - 1) as f64 / count as f64
}

#[test]
fn the_statistic_is_that_of_regressions_without_each_trial() {
    let epochs = Epochs { evoked: 5.0, gain_scatter: 0.3, ..Epochs::new(12, 60) }.link(0, 1, [0.0, 0.2]);
    let (trials, series) = (epochs.draw(1), epochs.series(1).unwrap());
    let query = Query::new(Measure::Pdc).link(&[0], &[1]).frequencies(&[0.07, 0.3]);
    let forgetting = |sample: usize| if sample <= 45 { 0.875f64.powi(45 - sample as i32) } else { 0.0 };
    let track = of_track(&series, &query, &Against::Mismatched, 0, 1);
    assert_close(&track.statistic[2 * 9..2 * 10], &[by_definition(&trials, forgetting); 2], 1e-8);
    let windows = of_windows(&series, &query, &Against::Mismatched, 0);
    assert_close(
        &windows.statistic[4..],
        &[by_definition(&trials, |sample| f64::from(sample >= 42)); 2],
        1e-8,
    );
}

#[test]
fn a_link_that_switches_on_is_found_then_and_a_steady_one_only_against_mismatched_trials() {
    let series = Epochs::new(50, 120).link(0, 1, [0.0, 0.3]).link(2, 1, [0.3; 2]).series(2).unwrap();
    let query = Query::new(Measure::Gc)
        .bands(&[(0.05, 0.15)].map(|(low, high)| vargc::Band { low, high }), Default::default());
    let found = |test: &EventTest, time: usize| -> Vec<usize> {
        (0..9).filter(|slot| test.p_value[9 * time + slot] <= 0.05).collect()
    };
    let (baseline, mismatched) = (Against::Baseline(0..40), Against::Mismatched);
    let (changed, present) =
        (of_track(&series, &query, &baseline, 0, 1), of_track(&series, &query, &mismatched, 0, 1));
    assert!(changed.p_value[..9 * 8].iter().all(|p_value| p_value.is_nan()));
    assert_eq!([found(&changed, 11), found(&changed, 20)], [vec![], vec![1]]);
    assert_eq!([found(&present, 11), found(&present, 20)], [vec![7], vec![1, 7]]);
    for (statistic, p_value) in present.statistic.iter().zip(&present.p_value) {
        assert_eq!(*statistic > present.threshold, *p_value <= 0.05);
    }
    let (changed, present) =
        (of_windows(&series, &query, &baseline, 0), of_windows(&series, &query, &mismatched, 0));
    assert_eq!([found(&changed, 2), found(&changed, 4)], [vec![], vec![1]]);
    assert_eq!([found(&present, 2), found(&present, 4)], [vec![7], vec![1, 7]]);
}

#[test]
fn the_level_holds_under_an_evoked_response_and_a_rising_variance() {
    const RECORDS: u64 = 100;
    let epochs = Epochs { evoked: 20.0, loudness: [4.0; 3], correlation: 0.7, ..Epochs::new(20, 80) };
    let query = Query::new(Measure::Pdc).frequencies(&[0.0, 0.1, 0.5]);
    let mut rejections = [0; 4];
    for seed in 0..RECORDS {
        let series = epochs.series(seed).unwrap();
        for (index, against) in [Against::Baseline(0..40), Against::Mismatched].iter().enumerate() {
            let tests =
                [of_track(&series, &query, against, seed, 1), of_windows(&series, &query, against, seed)];
            for (count, test) in rejections[2 * index..].iter_mut().zip(tests) {
                *count += u64::from(test.p_value.iter().any(|p_value| *p_value <= 0.05));
            }
        }
    }
    // A test at its level passes 11 of 100 once in 230 times.
    assert!(
        rejections.iter().all(|count| *count <= 11) && rejections.iter().sum::<u64>() > 0,
        "{rejections:?}"
    );
}

#[test]
fn the_outcome_does_not_depend_on_the_threads_or_the_units() {
    let epochs = Epochs::new(30, 60).link(0, 1, [0.0, 0.1]);
    let (query, against) = (Query::new(Measure::Gc), Against::Baseline(0..30));
    let expected = of_track(&epochs.series(3).unwrap(), &query, &against, 9, 1);
    let mut trials = epochs.draw(3);
    trials.iter_mut().for_each(|trial| trial.iter_mut().step_by(CHANNELS).for_each(|value| *value *= 1e-13));
    let scaled = crate::epochs::series_of(&trials, &Default::default()).unwrap();
    assert_close(&of_track(&scaled, &query, &against, 9, 3).p_value, &expected.p_value, 0.0);
}

#[test]
fn a_response_whose_size_varies_is_warned_of() {
    let is_warned = |evoked_scatter| {
        let series = Epochs { evoked: 20.0, evoked_scatter, loudness: [2.0; 3], ..Epochs::new(40, 100) }
            .series(5)
            .unwrap();
        let (query, fit, context) = (Query::new(Measure::Gc), FitOptions::order(2), Context::new());
        let resample = ResampleOptions::new(19, 0);
        vargc::test_windows(&series, &query, &fit, WINDOWS, &Against::Mismatched, &resample, &context)
            .unwrap();
        context.take_warnings().iter().any(|warning| warning.kind == vargc::WarningKind::Evoked)
    };
    assert!(is_warned(0.5) && !is_warned(0.0));
}
