//! Records of unlinked channels, each with one fault and the warning that should name it.

use std::f64::consts::{PI, TAU};

use vargc::{FitOptions, Series, SeriesOptions, TestOptions, WarningKind};

use crate::common::{noise, random, simulate};
use crate::records::*;

pub(crate) struct Null {
    pub(crate) name: &'static str,
    pub(crate) kind: WarningKind,
    pub(crate) channels: usize,
    pub(crate) trials: usize,
    pub(crate) order: usize,
    pub(crate) fs: f64,
    /// The frames of all trials, from a seed.
    pub(crate) draw: fn(u64) -> Vec<f64>,
}

impl Null {
    const fn new(name: &'static str, kind: WarningKind, order: usize, draw: fn(u64) -> Vec<f64>) -> Self {
        Self { name, kind, channels: 2, trials: 1, order, fs: 1.0, draw }
    }

    /// The options that a user would start from.
    pub(crate) fn options(&self) -> (SeriesOptions, TestOptions) {
        (
            changed(|options: &mut SeriesOptions| options.labels.fs = self.fs),
            changed(|options: &mut TestOptions| options.fit = FitOptions::order(self.order)),
        )
    }

    pub(crate) fn record(&self, seed: u64, options: &SeriesOptions) -> Series {
        let frames = (self.draw)(seed);
        prepared(&frames.chunks(frames.len() / self.trials).collect::<Vec<_>>(), self.channels, options)
            .unwrap()
    }
}

/// Two independent channels, to which `added` gives something at each sample of each channel.
fn with(root: f64, samples: usize, seed: u64, added: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    let frames = simulate(&independent(2, root), samples, seed).into_iter().enumerate();
    frames.map(|(index, value)| value + added((index / 2) as f64, (index % 2) as f64)).collect()
}

fn hum(hertz: f64, wander: f64, seed: u64) -> Vec<f64> {
    with(0.9, 9000, seed, |sample, channel| {
        let time = sample / 160.0;
        0.25 * (TAU * hertz * time + 20.0 * wander * (TAU * time / 20.0).sin() + channel + seed as f64).sin()
    })
}

/// Fifty trials with a brief wave, which the second channel has three samples later.
fn evoked(length: usize, size: f64, seed: u64) -> Vec<f64> {
    with(0.7, 50 * length, seed, |sample, channel| {
        let time = sample % length as f64 - 0.43 * length as f64 - 3.0 * channel;
        size * (-(time / 8.0).powi(2)).exp() * (TAU * time / 28.0).sin()
    })
}

/// Noise of 200 volumes that holds only 0.01 to 0.08 Hz at 0.5 Hz, as resting-state pipelines leave it.
fn band_passed(seed: u64) -> Vec<f64> {
    let weights = noise(&mut random(seed), 4 * 33);
    let at = |index: usize| {
        let term = |bin: usize| {
            let (sine, cosine) = (TAU * (bin * (index / 2)) as f64 / 200.0).sin_cos();
            weights[4 * bin + 2 * (index % 2)] * sine + weights[4 * bin + 2 * (index % 2) + 1] * cosine
        };
        (1e3 * (4..33).map(term).sum::<f64>()).round()
    };
    (0..400).map(at).collect()
}

/// Two channels through a Hamming filter of 41 taps that cuts at 0.2 cycles per sample.
pub(crate) fn low_passed(frames: &[f64]) -> Vec<f64> {
    let tap = |lag: f64| if lag == 0.0 { 0.4 } else { (0.4 * PI * lag).sin() / (PI * lag) } * (0.54 + 0.46 * (PI * lag / 20.0).cos());
    let taps: Vec<f64> = (-20..=20).map(|lag| tap(f64::from(lag))).collect();
    frames
        .windows(81)
        .map(|window| window.iter().step_by(2).zip(&taps).map(|(value, tap)| value * tap).sum())
        .collect()
}

/// A moving average beside an autoregression, with innovations that correlate at 0.5.
fn moving_average(samples: usize, seed: u64) -> Vec<f64> {
    let draws = noise(&mut random(seed), 3 * samples + 3);
    let innovation = |sample: usize, channel: usize| draws[3 * sample + channel] + draws[3 * sample + 2];
    let mut last = 0.0;
    let frame = |sample: usize| {
        last = 0.5 * last + innovation(sample, 1);
        [last, innovation(sample, 0) + 0.8 * innovation(sample - 1, 0)]
    };
    (1..=samples).flat_map(frame).collect()
}

pub(crate) fn nulls() -> Vec<Null> {
    use WarningKind::*;
    vec![
        Null::new("a spike in both channels", Outliers, 2, |seed| twin_spikes(300, 12.0, 1, seed)),
        Null::new("random walks", NonStationary, 2, |seed| walks(2, 300, 0.5, seed)),
        Null::new("a trend", NonStationary, 2, |seed| with(0.5, 300, seed, |sample, _| 0.02 * sample)),
        Null::new("a step", NonStationary, 2, |seed| {
            with(0.5, 600, seed, |sample, _| 3.0 * f64::from((sample - 300.0).abs() < 120.0))
        }),
        Null {
            trials: 40,
            ..Null::new("offsets of trials", NonStationary, 1, |seed| {
                let offsets = noise(&mut random(!seed), 40);
                with(0.5, 2000, seed, |sample, _| offsets[sample as usize / 50])
            })
        },
        Null::new("a wandering variance", ChangingVariance, 2, |seed| volatile(1000, seed)),
        Null::new("a daily cycle in 60 days", SharedLine, 3, |seed| {
            with(0.5, 1440, seed, |hour, channel| 0.7 * (TAU * (hour - 3.0 * channel) / 24.0).sin())
        }),
        Null::new("a yearly cycle in 520 weeks", SharedLine, 2, |seed| {
            with(0.5, 520, seed, |week, channel| 2.0 * (TAU * (week - 4.0 * channel) / 52.0).sin())
        }),
        Null::new("a season in 120 months", SharedLine, 2, |seed| {
            let pattern = noise(&mut random(!seed), 12);
            with(0.5, 120, seed, |month, _| 2.0 * pattern[month as usize % 12])
        }),
        Null { fs: 160.0, ..Null::new("hum at 60.03 Hz", SharedLine, 15, |seed| hum(60.03, 0.0, seed)) },
        Null {
            fs: 160.0,
            ..Null::new("hum that wanders around 50 Hz", SharedLine, 5, |seed| hum(50.0, 0.05, seed))
        },
        Null {
            trials: 50,
            ..Null::new("a brief response in long epochs", Evoked, 8, |seed| evoked(360, 6.0, seed))
        },
        Null {
            trials: 50,
            ..Null::new("a response that fills short epochs", Evoked, 4, |seed| evoked(40, 12.0, seed))
        },
        Null::new("too low an order", NotWhite, 3, |seed| moving_average(1000, seed)),
        Null { fs: 0.5, ..Null::new("band-passed", Filtered, 3, band_passed) },
        Null::new("low-passed", Filtered, 10, |seed| low_passed(&simulate(&independent(2, 0.7), 1040, seed))),
        Null {
            channels: 20,
            ..Null::new("20 sharp rhythms in 300 samples", ManyRegressors, 2, |seed| {
                rhythms(20, 300, 0.95, seed)
            })
        },
        Null {
            channels: 60,
            ..Null::new("60 slow channels in 200 samples", ManyRegressors, 1, |seed| {
                simulate(&independent(60, 0.8), 200, seed)
            })
        },
    ]
}
