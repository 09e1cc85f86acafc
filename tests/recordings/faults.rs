//! Lost rank, drift and changing variance.

use nalgebra::DMatrix;
use vargc::WarningKind::{ChangingVariance, NonStationary, RankLoss};
use vargc::{Context, Detail, Drift, FitOptions, Report, Series, SeriesOptions, Status, diagnose};

use crate::common::{self, assert_close, fit, noise, random, series, simulate};
use crate::records::*;

fn report(series: &Series, order: usize) -> Report {
    diagnose(&fit(series, order), series, None, &Context::new()).unwrap()
}

fn rank_lost(frames: &[f64], channels: usize) -> Option<usize> {
    warning_of(&series(frames, channels), 2, RankLoss).and_then(|warning| warning.number(Detail::Count))
}

/// The frames less their part in so many random directions, as when independent components are removed.
fn without_components(frames: &[f64], channels: usize, count: usize) -> Vec<f64> {
    let directions = DMatrix::from_vec(channels, count, noise(&mut random(9), channels * count)).qr().q();
    let data = DMatrix::from_column_slice(channels, frames.len() / channels, frames);
    (&data - &directions * (directions.transpose() * &data)).data.into()
}

#[test]
fn a_rank_lost_before_rounding_is_seen_through_it() {
    let roundings: [fn(f64) -> f64; 5] = [
        |value| (100.0 * value).round() / 100.0,
        f64::round,
        |value| f64::from((0.195 * (value / 0.195).round()) as f32),
        |value| format!("{value:.3e}").parse().unwrap(),
        |value| format!("{value:.2e}").parse().unwrap(),
    ];
    for (channels, root) in [(3, 0.6), (19, 0.6), (19, 0.98), (64, 0.6)] {
        let frames: Vec<f64> =
            simulate(&independent(channels, root), 2000, 1).iter().map(|value| 10.0 * value).collect();
        for (index, round) in roundings.into_iter().enumerate() {
            let lost =
                |frames: Vec<f64>| rank_lost(&frames.into_iter().map(round).collect::<Vec<_>>(), channels);
            let found = [
                frames.clone(),
                average_referenced(&frames, channels),
                without_components(&frames, channels, 2),
            ];
            assert_eq!(
                found.map(lost),
                [None, Some(1), Some(2)],
                "{channels} channels, root {root}, rounding {index}"
            );
        }
    }
}

#[test]
fn real_recordings_have_full_rank_until_they_are_referenced() {
    for name in [
        "eeg/eyes_closed.csv",
        "ecog/sz4_pre.csv",
        "ecog/sz4_ict.csv",
        "cardio/paced15.csv",
        "apnea/santa_fe_b.csv",
    ] {
        let Some((frames, channels)) = common::recording(name) else { return };
        assert_eq!(rank_lost(&frames, channels), None, "{name}");
    }
    let Some((frames, channels)) = common::recording("eeg/eyes_closed.csv") else { return };
    let rounded: Vec<f64> = average_referenced(&frames, channels).into_iter().map(f64::round).collect();
    assert_eq!(report(&series(&rounded, channels), 2).rank, Some(channels - 1));
}

#[test]
fn channels_that_only_wander_together_have_full_rank() {
    let walk = walks(1, 100_000, 0.5, 1);
    let frames = noise(&mut random(2), 200_000).into_iter().enumerate();
    assert_eq!(rank_lost(&frames.map(|(index, value)| value + walk[index / 2]).collect::<Vec<_>>(), 2), None);
}

#[test]
fn random_walks_warn_and_their_differences_do_not() {
    let differenced = changed(|options: &mut SeriesOptions| options.difference = 1);
    for drift in [0.0, 0.5] {
        let (mut warned, mut still_warned, mut rejected) = (0, 0, 0);
        for seed in 0..200 {
            let frames = walks(2, 200, drift, seed);
            let warnings = test_with(&series(&frames, 2), &FitOptions::order(2)).1;
            warned += usize::from(of_kind(&warnings, NonStationary).is_some());
            let (p_value, warnings) =
                test_with(&prepared(&[&frames], 2, &differenced).unwrap(), &FitOptions::order(2));
            still_warned += usize::from(of_kind(&warnings, NonStationary).is_some());
            rejected += usize::from(p_value < 0.05);
        }
        assert!(warned >= 185 && still_warned <= 2 && rejected <= 18, "{warned} {still_warned} {rejected}");
    }
}

#[test]
fn a_trend_under_the_noise_warns_until_it_is_removed() {
    let time: Vec<f64> = (0..1000).map(f64::from).collect();
    let mut frames = simulate(&independent(3, 0.3), 1000, 1);
    frames.chunks_mut(3).zip(&time).for_each(|(frame, time)| frame[1] += 0.002 * time);
    assert_eq!(report(&series(&frames, 3), 3).drift, [Drift::None, Drift::Trend, Drift::None]);
    let irrelevant = with_covariates(noise(&mut random(1), 1000), 1);
    let warning = warning_of(&prepared(&[&frames], 3, &irrelevant).unwrap(), 3, NonStationary).unwrap();
    assert_eq!(warning.number(Detail::Channel), Some(1));
    for cure in [changed(|options: &mut SeriesOptions| options.detrend = 1), with_covariates(time, 1)] {
        assert_eq!(warning_of(&prepared(&[&frames], 3, &cure).unwrap(), 3, NonStationary), None);
    }
}

#[test]
fn differencing_keeps_the_samples_in_their_places() {
    let mut frames = walks(2, 300, 0.1, 1);
    frames[200] = f64::NAN;
    let mut options =
        changed(|options: &mut SeriesOptions| (options.difference, options.gaps) = (2, vargc::Gaps::Split));
    let ours = prepared(&[&frames[..400], &frames[400..]], 2, &options).unwrap();
    let by_hand = |frames: &[f64]| {
        let second = (4..frames.len()).map(|at| frames[at] - 2.0 * frames[at - 2] + frames[at - 4]);
        [f64::NAN; 4].into_iter().chain(second).collect::<Vec<_>>()
    };
    options.difference = 0;
    let theirs = prepared(&[&by_hand(&frames[..400]), &by_hand(&frames[400..])], 2, &options).unwrap();
    let [ours, theirs] =
        [ours, theirs].map(|series| fit(&series, 2).residuals(&series, &Context::new()).unwrap());
    assert_close(&ours, &theirs, 1e-10);

    options.difference = 1;
    let line: Vec<f64> = (0..100).map(|sample| 0.1 * f64::from(sample)).collect();
    let flat =
        vargc::Model::fit(&prepared(&[&line], 1, &options).unwrap(), &FitOptions::order(1), &Context::new());
    assert_refused(flat, Status::ConstantChannel, "trends are removed");
    assert_refused(prepared(&[&line[..1]], 1, &options), Status::TooFewSamples, "leaves no sample");
    options.difference = 12;
    assert_refused(prepared(&[&line], 1, &options), Status::InvalidArgument, "not the lag");
}

#[test]
fn a_changing_variance_warns_from_a_test_and_shows_in_the_diagnostics() {
    for samples in [1000, 50_000] {
        let record = series(&volatile(samples, 1), 2);
        let warnings = test_with(&record, &FitOptions::order(2)).1;
        assert!(of_kind(&warnings, ChangingVariance).unwrap().message.contains("\"robust\""));
        assert_eq!(warning_of(&record, 2, ChangingVariance), None);
        assert!(report(&record, 2).variance_p.iter().all(|p_value| *p_value < 1e-6));
    }
}

#[test]
fn the_variance_test_holds_its_level_under_heavy_tails() {
    let p_value = |seed| {
        let frames: Vec<f64> =
            noise(&mut random(seed), 500).iter().map(|value| value * value.abs()).collect();
        report(&series(&frames, 1), 1).variance_p[0]
    };
    let rejected = (0..500).filter(|&seed| p_value(seed) < 0.05).count();
    assert!((10..=40).contains(&rejected), "{rejected} of 500");
}

#[test]
fn the_lattice_depends_a_little_on_the_order_of_the_channels_and_least_squares_does_not() {
    let Some((table, channels)) = common::recording("eeg/eyes_closed.csv") else { return };
    let forward = &table[..640 * channels];
    let reversed: Vec<f64> = forward.chunks(channels).flat_map(|frame| frame.iter().rev()).copied().collect();
    let changes = |method: vargc::Method| {
        let [one, other] = [forward, &reversed].map(|frames| {
            let model = fit_with(&series(frames, channels), &at_order(6, |fit| fit.method = method)).0;
            common::measure(&model, &vargc::Query::new(vargc::Measure::Gc)).values
        });
        let changes = one.iter().zip(other.iter().rev()).map(|(one, other)| (one / other - 1.0).abs());
        let mut changes: Vec<f64> = changes.filter(|change| !change.is_nan()).collect();
        changes.sort_by(f64::total_cmp);
        [changes[changes.len() / 2], changes[changes.len() - 1]]
    };
    // The median and the largest, as docs/recordings.md states them.
    assert_close(&changes(vargc::Method::Lwr), &[0.03, 0.26], 0.005);
    assert_close(&changes(vargc::Method::Ols), &[0.0, 0.0], 1e-9);
}
