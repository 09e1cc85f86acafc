//! Simulated records with the faults of real ones. Channel 0 is the target, and channel 1 the source.

#![allow(dead_code, reason = "each example and test uses only some of it")]

use std::f64::consts::TAU;

use rand::{RngExt, SeedableRng};
use rand_distr::{Poisson, StandardNormal};
use vargc::{Context, Demean, Gaps, Labels, Result, Series, SeriesOptions, Trial};

type Random = rand_chacha::ChaCha8Rng;

const SAMPLES: usize = 300;
const SETTLING: usize = 200;
const SLOW_RHYTHM: &[f64] = &[1.1, -0.5];
const SHARP_RHYTHM: &[f64] = &[1.55, -0.92];

/// Trials, each a list of channels, and how they are to be prepared.
pub(crate) struct Record {
    pub(crate) trials: Vec<Vec<Vec<f64>>>,
    pub(crate) options: SeriesOptions,
}

impl Record {
    pub(crate) fn new(channels: Vec<Vec<f64>>) -> Self {
        Self { trials: vec![channels], options: SeriesOptions::default() }
    }

    pub(crate) fn series(&self, context: &Context) -> Result<Series> {
        let channels = self.trials[0].len();
        let joined: Vec<Vec<f64>> = self.trials.iter().map(|trial| trial.concat()).collect();
        let trials: Vec<_> = joined.iter().map(|trial| Trial::columns(trial, channels)).collect();
        Series::new(&trials, channels, &self.options, context)
    }

    /// Adds the same function of time to every channel of every trial.
    fn plus(mut self, shared: impl Fn(f64) -> f64) -> Self {
        for channel in self.trials.iter_mut().flatten() {
            channel.iter_mut().enumerate().for_each(|(time, value)| *value += shared(time as f64));
        }
        self
    }

    fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }
}

fn noise(random: &mut Random, count: usize) -> Vec<f64> {
    (0..count).map(|_| random.sample(StandardNormal)).collect()
}

fn recursive(mut values: Vec<f64>, weights: &[f64]) -> Vec<f64> {
    for time in 0..values.len() {
        values[time] += weights.iter().zip(values[..time].iter().rev()).map(|(a, b)| a * b).sum::<f64>();
    }
    values
}

/// Two autoregressions, whose innovations may correlate and share their changes of variance.
#[derive(Clone, Copy)]
struct Pair {
    samples: usize,
    correlation: f64,
    target: &'static [f64],
    source: &'static [f64],
    link: f64,
    volatility: f64,
}

const TIED: Pair = Pair {
    samples: SAMPLES,
    correlation: 0.6,
    target: &[0.5],
    source: SLOW_RHYTHM,
    link: 0.0,
    volatility: 0.0,
};
const APART: Pair = Pair { correlation: 0.0, ..TIED };

impl Pair {
    fn channels(self, random: &mut Random) -> Vec<Vec<f64>> {
        let count = SETTLING + self.samples;
        let (mut first, mut second) = (noise(random, count), noise(random, count));
        for (time, level) in recursive(noise(random, count), &[0.95]).into_iter().enumerate() {
            let spread = (self.volatility * level).exp();
            second[time] = spread
                * (self.correlation * first[time] + (1.0 - self.correlation.powi(2)).sqrt() * second[time]);
            first[time] *= spread;
        }
        let source = recursive(second, self.source);
        first[1..].iter_mut().zip(&source).for_each(|(target, source)| *target += self.link * source);
        vec![recursive(first, self.target).split_off(SETTLING), source[SETTLING..].to_vec()]
    }

    fn draw(self, random: &mut Random) -> Record {
        Record::new(self.channels(random))
    }

    /// Trials of 50 samples, to each of which both channels add the same level and slope.
    fn trials(self, random: &mut Random, level: f64, slope: f64) -> Record {
        let trial = |_| {
            let sizes = noise(random, 2);
            Self { samples: 50, ..self }
                .draw(random)
                .plus(|time| level * sizes[0] + slope * sizes[1] * time)
                .trials
        };
        Record { trials: (0..20).flat_map(trial).collect(), options: SeriesOptions::default() }
    }
}

fn independent(random: &mut Random, channels: usize, samples: usize, weights: &[f64]) -> Record {
    Record::new(
        (0..channels)
            .map(|_| recursive(noise(random, SAMPLES + samples), weights).split_off(SAMPLES))
            .collect(),
    )
}

fn twice_integrated(random: &mut Random) -> Record {
    let channels = Pair { correlation: 0.3, target: &[], source: &[], ..TIED }.channels(random);
    Record::new(channels.into_iter().map(|channel| recursive(channel, &[2.0, -1.0])).collect())
}

fn shared_walk(random: &mut Random) -> Record {
    let walk = recursive(noise(random, SAMPLES), &[1.0]);
    Pair { target: &[0.2], source: &[0.3], ..APART }.draw(random).plus(|time| 0.2 * walk[time as usize])
}

fn step(random: &mut Random) -> Record {
    let start = random.random_range(50.0..250.0);
    APART.draw(random).plus(|time| 2.0 * f64::from(time > start))
}

fn slow_wave(random: &mut Random) -> Record {
    let phase = random.random_range(0.0..TAU);
    APART.draw(random).plus(|time| 1.5 * (time / 24.0 + phase).sin())
}

fn spike(random: &mut Random) -> Record {
    let time = random.random_range(20..280);
    TIED.draw(random).with(|record| {
        record.trials[0][1][time] += 12.0;
        record.trials[0][0][time + 1] += 12.0;
    })
}

/// The target is a moving average, which no low order describes.
fn moving_average(random: &mut Random) -> Record {
    let mut channels =
        Pair { samples: 1001, correlation: 0.5, target: &[], source: &[0.5], ..TIED }.channels(random);
    channels[0] = channels[0].windows(2).map(|pair| pair[1] + 0.8 * pair[0]).collect();
    channels[1].remove(0);
    Record::new(channels)
}

/// Each channel is a slow wave, a breathing rhythm and noise, so the best order varies between records.
fn mixture(random: &mut Random) -> Record {
    let mut channel = || {
        let parts = [&[0.95][..], &[0.0, -0.81], &[]].map(|weights| recursive(noise(random, 550), weights));
        (SETTLING..550).map(|time| 0.4 * (parts[0][time] + parts[1][time]) + 0.5 * parts[2][time]).collect()
    };
    Record::new(vec![channel(), channel()])
}

fn sparse_counts(random: &mut Random) -> Record {
    let counts = Poisson::new(0.02).expect("the rate is positive");
    Record::new((0..2).map(|_| (0..1000).map(|_| random.sample(counts)).collect()).collect())
}

/// Only the Fourier terms from 0.02 to 0.16 cycles a sample, as in filtered fMRI, to four decimals.
fn band_passed(random: &mut Random) -> Record {
    let mut channel = || {
        let sizes = noise(random, 66);
        let term = |time: f64, cycles: usize| {
            let (sine, cosine) = (TAU * time * cycles as f64 / 200.0).sin_cos();
            sizes[2 * cycles] * sine + sizes[2 * cycles + 1] * cosine
        };
        let sample = |time: u32| (4..=32).map(|cycles| term(time.into(), cycles)).sum::<f64>();
        (0..200).map(|time| (1e3 * sample(time)).round() / 1e4).collect()
    };
    Record::new(vec![channel(), channel()])
}

fn hum(random: &mut Random) -> Record {
    let phase = random.random_range(0.0..TAU);
    let record = Pair { samples: 1000, ..APART }.draw(random).plus(|time| {
        (1..=2).map(|harmonic| 2.0 * (f64::from(harmonic) * (TAU * 50.1 * time / 250.0 + phase)).sin()).sum()
    });
    record.with(|record| {
        (record.options.labels, record.options.mains) = (Labels::new(&["x", "y"], 250.0), 50.0)
    })
}

fn gaps(random: &mut Random) -> Record {
    shared_walk(random).with(|record| {
        record.options.gaps = Gaps::Split;
        (0..10).for_each(|_| record.trials[0][0][random.random_range(0..SAMPLES)] = f64::NAN);
    })
}

fn evoked(random: &mut Random) -> Record {
    let record = TIED.trials(random, 0.0, 0.0).plus(|time| 3.0 * (time / 2.0).sin() * (-time / 20.0).exp());
    record.with(|record| record.options.demean = Demean::Ensemble)
}

/// A kind of record, and the order at which it is tested; none for the default.
#[derive(Clone, Copy)]
pub(crate) struct Kind {
    pub(crate) name: &'static str,
    pub(crate) order: Option<usize>,
    draw: fn(&mut Random) -> Record,
}

impl Kind {
    const fn new(name: &'static str, draw: fn(&mut Random) -> Record) -> Self {
        Self { name, order: Some(2), draw }
    }

    pub(crate) fn record(&self, seed: usize) -> Record {
        (self.draw)(&mut Random::seed_from_u64(seed as u64))
    }
}

/// No lag links these, and the guarded test should hold.
pub(crate) const NULLS: &[Kind] = &[
    Kind::new("clean", |random| TIED.draw(random)),
    Kind::new("40 samples", |random| Pair { samples: 40, ..TIED }.draw(random)),
    Kind::new("a sharp rhythm", |random| {
        Pair { target: SHARP_RHYTHM, source: SHARP_RHYTHM, ..TIED }.draw(random)
    }),
    Kind::new("twice integrated", twice_integrated),
    Kind::new("a shared walk", shared_walk),
    Kind::new("a shared walk, with gaps", gaps),
    Kind::new("a shared trend", |random| APART.draw(random).plus(|time| 0.03 * time)),
    Kind::new("a step", step),
    Kind::new("a transient", |random| APART.draw(random).plus(|time| 5.0 * (-time / 30.0).exp())),
    Kind::new("a slow wave", slow_wave),
    Kind::new("changing variance", |random| Pair { volatility: 0.2, ..TIED }.draw(random)),
    Kind::new("a shared spike", spike),
    Kind::new("an order too low", moving_average),
    Kind { order: None, ..Kind::new("an order chosen by AIC", mixture) },
    Kind::new("sparse counts", sparse_counts),
    Kind::new("hum, with `mains`", hum),
    Kind::new("trial offsets", |random| TIED.trials(random, 2.0, 0.0)),
    Kind::new("trial trends, with `detrend`", |random| {
        TIED.trials(random, 2.0, 0.1).with(|record| record.options.detrend = 1)
    }),
    Kind::new("an evoked response, with `demean`", evoked),
    Kind { order: Some(1), ..Kind::new("60 slow channels", |random| independent(random, 60, 200, &[0.8])) },
];

/// No lag links these either, but no test holds.
pub(crate) const BEYOND: &[Kind] = &[
    Kind::new("band-passed", band_passed),
    Kind::new("20 sharp rhythms", |random| independent(random, 20, SAMPLES, &[1.537, -0.9025])),
];

/// The source drives the target.
pub(crate) const LINKS: &[Kind] = &[
    Kind::new("from a white source", |random| Pair { source: &[], link: 0.2, ..APART }.draw(random)),
    Kind::new("from a fast rhythm", |random| {
        Pair { source: &[-0.5, -0.8], link: 0.11, ..APART }.draw(random)
    }),
    Kind::new("from a rhythm at 0.1", |random| Pair { link: 0.1, ..TIED }.draw(random)),
    Kind::new("from a slow source", |random| Pair { source: &[0.9], link: 0.09, ..APART }.draw(random)),
];
