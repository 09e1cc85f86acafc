use std::collections::BTreeSet;

use rand::RngExt;
use vargc::{
    BeatUnit, Context, FitOptions, Omission, Outliers, Result, Series, SeriesOptions, Trial, WarningKind,
};

use crate::common::{random, recording};
use crate::signals::unlinked;

/// Frames of SAP and RR, in mmHg and ms, with a gain of 2.
fn heartbeats(seed: u64, count: usize) -> Vec<f64> {
    let frames = unlinked(&mut random(seed), &[&[0.8], &[]], 0.0, count);
    frames
        .chunks(2)
        .flat_map(|frame| [120.0 + 2.0 * frame[0], 800.0 + 4.0 * frame[0] + 8.0 * frame[1]])
        .collect()
}

fn read(frames: &[f64], change: impl FnOnce(&mut SeriesOptions)) -> (Result<Series>, Vec<WarningKind>) {
    let (mut options, context) = (SeriesOptions::default(), Context::new());
    options.beats = Some(1);
    change(&mut options);
    let series = Series::new(&[Trial::frames(frames, 2)], 2, &options, &context);
    (series, context.take_warnings().iter().map(|warning| warning.kind).collect())
}

fn reasons(series: &Series) -> Vec<(usize, Omission)> {
    series.left_out().iter().map(|one| (one.sample, one.reason)).collect()
}

#[test]
fn the_rate_follows_from_the_intervals_in_either_unit() {
    for scale in [1.0, 1e-3, 0.125, 0.125e-3] {
        let frames: Vec<f64> = heartbeats(1, 300).iter().map(|value| value * scale).collect();
        let mean = frames.iter().skip(1).step_by(2).sum::<f64>() / 300.0;
        let (series, warnings) = read(&frames, |_| ());
        let seconds = if scale > 0.1 { 1e-3 * mean } else { mean };
        assert!((series.unwrap().labels().fs * seconds - 1.0).abs() < 1e-12);
        assert_eq!(warnings, []);
    }
}

#[test]
fn frequent_ectopic_beats_and_their_pauses_are_all_found() {
    for seed in 0..20 {
        let (mut frames, mut random, mut beat) = (heartbeats(seed, 400), random(seed + 100), 0);
        let mut truth = BTreeSet::new();
        while beat < 388 {
            beat += random.random_range(4..9);
            let early = random.random_range(150.0..300.0);
            frames[2 * beat + 1] -= early;
            frames[2 * beat + 3] += early;
            truth.extend([beat, beat + 1]);
        }
        let (series, warnings) = read(&frames, |_| ());
        let expected: Vec<_> = truth.into_iter().map(|beat| (beat, Omission::Ectopic)).collect();
        assert_eq!(reasons(&series.unwrap()), expected);
        assert!(warnings.contains(&WarningKind::FewBeats));
    }
}

#[test]
fn each_frame_that_is_left_out_has_its_reason() {
    let mut frames = heartbeats(2, 300);
    frames[2 * 20] = f64::NAN;
    frames[2 * 50 + 1] *= 2.0;
    frames[2 * 90 + 1] = 0.0;
    frames[2 * 120 + 1] *= 0.7;
    frames[2 * 200] += 60.0;
    let (series, warnings) = read(&frames, |_| ());
    assert_eq!(warnings, [WarningKind::Gaps]);
    let mut fit = FitOptions::order(2);
    fit.outliers = Outliers::Gaps;
    let series = series.unwrap();
    let kept = series.screened(&fit, &Context::new()).unwrap();
    use Omission::*;
    let expected =
        [(20, Missing), (50, MissedBeat), (90, Missing), (120, Ectopic), (121, Ectopic), (200, Outlier)];
    assert_eq!(reasons(&kept), expected);
    assert_eq!(kept.left_out()[0].channel, Some(0));
    let differenced = read(&frames, |options| options.difference = 1).0.unwrap();
    assert_eq!(reasons(&differenced)[..3], [(0, Differenced), (20, Missing), (21, Differenced)]);
}

#[test]
fn deep_slow_breathing_is_no_ectopy() {
    let mut frames = heartbeats(3, 300);
    frames.chunks_mut(2).enumerate().for_each(|(beat, frame)| frame[1] += 190.0 * (beat as f64 / 2.0).sin());
    assert_eq!(reasons(&read(&frames, |_| ()).0.unwrap()), []);
}

#[test]
fn what_is_no_heartbeat_is_refused() {
    let frames = heartbeats(4, 100);
    let centred: Vec<f64> = frames.iter().map(|value| value - 2000.0).collect();
    for (made, words) in [
        (read(&frames, |options| options.beat_unit = BeatUnit::Seconds), "no heartbeat in s"),
        (read(&frames, |options| options.beats = Some(2)), "out of range"),
        (read(&frames, |options| options.labels.fs = 4.0), "drop fs"),
        (read(&frames, |options| options.mains = 50.0), "drop mains"),
        (
            read(&frames, |options| (options.beats, options.beat_unit) = (None, BeatUnit::Seconds)),
            "set beats",
        ),
        (read(&centred, |_| ()), "no positive number"),
    ] {
        let error = made.0.unwrap_err();
        assert!(error.message().contains(words), "{error}");
    }
}

#[test]
fn the_record_with_aberrant_beats_says_so_and_clean_ones_lose_none() {
    let Some((frames, _)) = recording("cves/record7.csv") else { return };
    let frames: Vec<f64> = frames.chunks(3).flat_map(|frame| [frame[2], frame[1]]).collect();
    assert!(read(&frames, |_| ()).1.contains(&WarningKind::FewBeats));
    for name in ["cardio/spontaneous.csv", "cardio/paced15.csv"] {
        let Some((frames, channels)) = recording(name) else { return };
        let frames: Vec<f64> = frames.chunks(channels).flat_map(|frame| [frame[1], frame[0]]).collect();
        assert_eq!(reasons(&read(&frames, |_| ()).0.unwrap()), []);
    }
}
