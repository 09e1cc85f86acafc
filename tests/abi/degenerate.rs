//! Channels that are redundant, constant or predictable without error.

use std::f64::consts::TAU;

use vargc::Status::{Collinear, ConstantChannel, Deterministic};
use vargc::ffi::Precision;

use crate::api::*;
use crate::common;
use crate::common::qr_fit;

const FITS: [&str; 4] = ["order=3", "order=3 method=lwr", "order=aic", "order=3 detrend=1"];

fn rounded(frames: &[f64]) -> Vec<f64> {
    frames.iter().map(|&value| f64::from(value as f32)).collect()
}

fn average_referenced(mut frames: Vec<f64>, channels: usize) -> Vec<f64> {
    for frame in frames.chunks_mut(channels) {
        let reference = mean(frame);
        frame.iter_mut().for_each(|value| *value -= reference);
    }
    frames
}

#[test]
fn an_average_reference_gives_the_rank_in_any_precision() {
    for (channels, offset) in [(3, 0.0), (19, 0.0), (19, 3e3), (64, 100.0)] {
        let noise = common::noise(&mut common::random(1), channels * 2000);
        let offsets = common::noise(&mut common::random(2), channels);
        let raw = noise.iter().zip(offsets.iter().cycle()).map(|(noise, level)| noise + offset * level);
        let frames = average_referenced(raw.collect(), channels);
        let floats: Vec<f32> = frames.iter().map(|&value| value as f32).collect();
        let single = raw_series(&[interleaved(&floats, channels)], channels, Precision::Float, &options(""));
        let rank = format!("the {channels} channels have rank {}", channels - 1);
        for series in
            [series(&frames, channels, ""), series(&rounded(&frames), channels, ""), single.unwrap()]
        {
            for settings in ["order=0", "order=3", "order=bic max_order=4 method=lwr", "order=2 ridge=0.1"] {
                assert_refused(series.fit(settings), Collinear, &[&rank, "average reference", "drop one"]);
            }
            assert_refused(series.test(&query("gc").link(&[0], &[1]), "order=2"), Collinear, &[&rank]);
        }
        let cured: Vec<f64> = frames.chunks(channels).flat_map(|frame| frame[1..].to_vec()).collect();
        fit(&rounded(&cured), channels - 1, "order=2").unwrap();
    }
}

#[test]
fn average_referenced_scalp_eeg_is_refused() {
    let Some((frames, channels)) = common::recording("eeg/eyes_closed.csv") else { return };
    fit(&frames, channels, "order=5").unwrap();
    let referenced = rounded(&average_referenced(frames, channels));
    assert_refused(fit(&referenced, channels, "order=5"), Collinear, &["rank 18", "drop one"]);
}

#[test]
fn a_sum_names_only_the_channels_involved() {
    for weight in [1.0, -0.01, 1e-13, 1e9] {
        let frames = with_channel(&cardio(500, 1), 3, |_, frame| weight * (frame[0] + 0.1 * frame[2] + 40.0));
        for frames in [rounded(&frames), frames] {
            for settings in FITS {
                let named = fit(&frames, 4, &format!("{settings} names=A,B,C,D"));
                assert_refused(named, Collinear, &["rank 3", r#"channels "A", "C" and "D""#, "drop one"]);
            }
            assert_refused(fit(&frames, 4, "index_base=1"), Collinear, &["channels 1, 3 and 4"]);
        }
    }
    let two = with_channel(&with_channel(&cardio(500, 1), 3, |_, x| x[0] + x[1]), 4, |_, x| x[0] - x[2]);
    assert_refused(fit(&two, 5, ""), Collinear, &["rank 3", "drop 2"]);
}

#[test]
fn identical_channels_are_named() {
    for (gain, offset) in [(1.0, 0.0), (-1.0, 0.0), (1e-6, 0.0), (3.0, 1e5)] {
        let frames = with_channel(&cardio(500, 2), 3, |_, frame| gain * frame[1] + offset);
        for settings in FITS {
            assert_refused(fit(&frames, 4, settings), Collinear, &["channels 1 and 3 are identical"]);
        }
    }
}

#[test]
fn strongly_correlated_channels_are_accepted() {
    let noise = common::noise(&mut common::random(3), 2000);
    let frames = with_channel(&cardio(2000, 2), 3, |time, frame| frame[1] + 1e-3 * noise[time]);
    for frames in [rounded(&frames), frames] {
        let (expected, _) = qr_fit(&[&frames], 4, 2);
        common::assert_close(
            &fit(&frames, 4, "order=2").unwrap().get("coefficients"),
            expected.as_slice(),
            1e-7,
        );
    }
}

#[test]
fn constant_channels_are_named() {
    for level in [0.0, 0.1, -1e-13, 1e12] {
        let frames = with_channel(&cardio(500, 3), 3, |_, _| level);
        for settings in FITS.iter().chain(&["order=0", "demean=none", "demean=trial"]) {
            let settings = format!("{settings} names=A,B,C,%s{{0}}");
            assert_refused(fit(&frames, 4, &settings), ConstantChannel, &[r#"channel "%s{0}""#, "drop"]);
        }
    }
    let ramp = with_channel(&cardio(500, 3), 3, |time, _| 7.0 + 0.004 * time as f64);
    assert_refused(fit(&ramp, 4, "detrend=1"), ConstantChannel, &["channel 3 once means and trends"]);
}

#[test]
fn a_channel_that_is_constant_within_the_lagged_window_is_named() {
    for blip in [0, 2, 497, 499] {
        let frames = with_channel(&cardio(500, 4), 3, |time, _| f64::from(time == blip));
        for settings in &FITS[..3] {
            assert_refused(fit(&frames, 4, settings), ConstantChannel, &["channel 3 except within"]);
        }
    }
    let onset = |seed| with_channel(&cardio(100, seed), 3, |time, _| f64::from(time == 0));
    let epochs = trials(&[&onset(1), &onset(2), &onset(3)], 4, "").unwrap();
    assert_refused(epochs.fit("order=2"), ConstantChannel, &["channel 3 except within"]);
}

#[test]
fn a_signal_without_noise_is_deterministic() {
    type Signal = fn(f64) -> f64;
    let signals: [(&str, Signal); 9] = [
        ("sinusoid", |time| (TAU * 0.0731 * time).sin()),
        ("slow sinusoid", |time| (TAU * 0.002 * time).sin()),
        ("sinusoid with an offset", |time| 50.0 + (TAU * 0.11 * time + 1.0).cos()),
        ("two sinusoids", |time| (0.3 * time).sin() + 0.5 * (1.7 * time).cos()),
        ("damped sinusoid", |time| (-0.002 * time).exp() * (0.5 * time).sin()),
        ("alternation", |time| time % 2.0),
        ("square wave", |time| f64::from(time % 8.0 < 4.0)),
        ("sample number", |time| time),
        ("time in seconds", |time| 1000.0 + time / 160.0),
    ];
    for (name, signal) in signals {
        let frames = with_channel(&cardio(1000, 5), 3, |time, _| signal(time as f64));
        let alone: Vec<f64> = (0..1000).map(|time| signal(time.into())).collect();
        for settings in ["order=6", "order=6 method=lwr", "order=aic"] {
            println!("{name}, {settings}");
            assert_refused(fit(&frames, 4, settings), Deterministic, &["channel 3 is deterministic"]);
            assert_refused(fit(&alone, 1, settings), Deterministic, &["channel 0 is deterministic"]);
            assert_refused(
                fit(&rounded(&frames), 4, settings),
                Deterministic,
                &["channel 3 is deterministic"],
            );
        }
    }
}

#[test]
fn a_delayed_or_filtered_copy_is_deterministic() {
    let long = cardio(1010, 6);
    let past = |time: usize, lag: usize, channel: usize| long[3 * (time + 10 - lag) + channel];
    let copies: [&dyn Fn(usize) -> f64; 4] = [
        &|time| past(time, 1, 1),
        &|time| 5.0 - 2.0 * past(time, 3, 1),
        &|time| past(time, 0, 1) - past(time, 1, 1),
        &|time| (0..3).map(|lag| past(time, lag, 1)).sum(),
    ];
    for copy in copies {
        let frames = with_channel(&long[30..], 3, |time, _| copy(time));
        for frames in [rounded(&frames), frames] {
            for settings in &FITS[..3] {
                assert_refused(
                    fit(&frames, 4, settings),
                    Deterministic,
                    &["deterministic", "channels 1 and 3"],
                );
            }
        }
    }
}

#[test]
fn a_sinusoid_in_a_little_noise_is_accepted() {
    let noise = common::noise(&mut common::random(7), 1000);
    let frames = with_channel(&cardio(1000, 5), 3, |time, _| (0.4 * time as f64).sin() + 1e-3 * noise[time]);
    let (_, expected) = qr_fit(&[&frames], 4, 6);
    common::assert_close(&fit(&frames, 4, "order=6").unwrap().get("covariance"), expected.as_slice(), 1e-10);
}
