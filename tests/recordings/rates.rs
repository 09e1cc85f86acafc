//! How often the warnings fire, and what they cost. The ignored tests print the tables of
//! `docs/calibration.md`.

use std::time::Instant;

use vargc::WarningKind::{ChangingVariance, NonStationary, Outliers, RankLoss};
use vargc::{Context, Convention, FitOptions, Model, Series, SeriesOptions, WarningKind};

use crate::common::{self, models, random_model, series, simulate};
use crate::records::*;

const KINDS: [WarningKind; 4] = [Outliers, RankLoss, NonStationary, ChangingVariance];

/// The percentage of tests that give each kind of warning, and then any of them.
fn percentages(records: u64, order: usize, make: impl Fn(u64) -> Series) -> [f64; 5] {
    let mut counts = [0; 5];
    for seed in 0..records {
        let warnings = test_with(&make(seed), &FitOptions::order(order)).1;
        let fired = KINDS.map(|kind| of_kind(&warnings, kind).is_some());
        let all = fired.into_iter().chain([fired.contains(&true)]);
        counts.iter_mut().zip(all).for_each(|(count, fired)| *count += u32::from(fired));
    }
    counts.map(|count| 100.0 * f64::from(count) / records as f64)
}

/// A name, a model, the order of the test, the samples of each trial and the trials.
fn clean_cases() -> Vec<(&'static str, Model, usize, usize, usize)> {
    let (cardio, five) = (|| models::cardio().unwrap(), || models::five().unwrap());
    vec![
        ("independent, root 0.5", independent(2, 0.5), 1, 30, 1),
        ("independent, root 0.8", independent(2, 0.8), 2, 60, 1),
        ("independent, root 0.9", independent(2, 0.9), 2, 200, 1),
        ("independent, root 0.9", independent(8, 0.9), 2, 300, 1),
        ("`cardio`", cardio(), 2, 60, 1),
        ("`cardio`", cardio(), 2, 300, 1),
        ("`cardio`", cardio(), 10, 300, 1),
        ("`cardio`", cardio(), 2, 20, 50),
        ("`five`", five(), 3, 100, 1),
        ("`five`", five(), 3, 2000, 1),
        ("dense, radius 0.95", random_model(1, 8, 3, 0.95), 3, 500, 1),
        ("independent, root 0.5", independent(40, 0.5), 1, 150, 1),
        ("dense, radius 0.9", random_model(2, 32, 2, 0.9), 2, 2000, 1),
        ("`cardio`", cardio(), 2, 50_000, 1),
    ]
}

fn simulated(model: &Model, samples: usize, trials: usize, seed: u64) -> Series {
    let trial = |index| simulate(model, samples, seed * trials as u64 + index as u64);
    let trials: Vec<Vec<f64>> = (0..trials).map(trial).collect();
    let trials: Vec<&[f64]> = trials.iter().map(Vec::as_slice).collect();
    prepared(&trials, model.channels(), &SeriesOptions::default()).unwrap()
}

#[test]
fn clean_records_seldom_give_a_warning() {
    let cases = clean_cases();
    let rate = |(_, model, order, samples, trials): &(_, Model, usize, usize, usize)| {
        percentages(150, *order, |seed| simulated(model, *samples, *trials, seed))[4]
    };
    let rates: Vec<f64> = cases[..12].iter().map(rate).collect();
    assert!(rates.iter().sum::<f64>() <= 2.0 * 12.0 && rates.iter().all(|rate| *rate < 5.0), "{rates:?}");
}

fn row(rates: &[f64]) -> String {
    rates.iter().map(|rate| format!(" {rate:.1} |")).collect()
}

#[test]
#[ignore = "it prints a table"]
fn table_of_false_alarms() {
    for (name, model, order, samples, trials) in clean_cases() {
        let records = if samples * model.channels() > 20_000 { 500 } else { 2000 };
        let rates = percentages(records, order, |seed| simulated(&model, samples, trials, seed));
        println!("| {name} | {} | {trials} × {samples} | {order} |{}", model.channels(), row(&rates));
    }
}

#[test]
#[ignore = "it prints a table"]
fn table_of_faults_found() {
    let show = |name: &str, kind: usize, channels: usize, order: usize, make: &dyn Fn(u64) -> Vec<f64>| {
        println!("| {name} | {:.0} |", percentages(500, order, |seed| series(&make(seed), channels))[kind]);
    };
    for (name, model) in [("cardio", models::cardio().unwrap()), ("five", models::five().unwrap())] {
        for (samples, size) in [(300, 8.0), (300, 12.0), (5000, 8.0), (5000, 12.0)] {
            let channels = model.channels();
            let name = format!("one spike of {size} innovation SDs in {samples} samples of `{name}`");
            show(&name, 0, channels, model.order(), &|seed| {
                let (mut frames, channel) = (simulate(&model, samples, seed), seed as usize % channels);
                frames[150 * channels + channel] +=
                    size * model.covariance()[channel * (channels + 1)].sqrt();
                frames
            });
        }
    }
    for (samples, drift) in [(200, 0.5), (100, 0.0), (200, 0.0), (1000, 0.0)] {
        let name = format!("two random walks of {samples} samples, with a drift of {drift}");
        show(&name, 2, 2, 2, &|seed| walks(2, samples, drift, seed));
    }
    for rise in [2.0, 4.0] {
        show(&format!("a rise of {rise} innovation SDs over 200 samples, root 0.5"), 2, 2, 2, &|seed| {
            let frames = simulate(&independent(2, 0.5), 200, seed).into_iter().enumerate();
            frames.map(|(index, value)| value + rise * (index / 2) as f64 / 200.0).collect()
        });
    }
    for samples in [300, 1000] {
        show(&format!("a wandering variance, {samples} samples"), 3, 2, 2, &|seed| volatile(samples, seed));
        show(&format!("an SD that doubles half way through {samples} samples"), 3, 2, 2, &|seed| {
            let frames = simulate(&independent(2, 0.0), samples, seed).into_iter().enumerate();
            frames.map(|(index, value)| value * (1 + index / samples) as f64).collect()
        });
    }
}

/// The least time of many, which other work on the machine hardly moves.
fn least_times(frames: &[f64], channels: usize, order: usize) -> [f64; 2] {
    let options = [FitOptions::order(order), at_order(order, |fit| fit.convention = Convention::Mvgc)];
    let (mut least, start) = ([f64::INFINITY; 2], Instant::now());
    while start.elapsed().as_secs() < 3 {
        for (least, options) in least.iter_mut().zip(&options) {
            let before = Instant::now();
            Model::fit(&series(frames, channels), options, &Context::new().with_threads(1)).unwrap();
            *least = before.elapsed().as_secs_f64().min(*least);
        }
    }
    least
}

#[test]
#[ignore = "it prints a table"]
fn table_of_costs() {
    let show = |name: &str, frames: &[f64], channels: usize, order: usize| {
        let [checked, plain] = least_times(frames, channels, order);
        let (samples, added) = (frames.len() / channels, 100.0 * (checked / plain - 1.0));
        println!("| {name} | {channels} | {samples} | {order} | {:.3} | {added:.0}% |", 1e3 * plain);
    };
    let cardio = models::cardio().unwrap();
    for (samples, order) in [(300, 5), (100_000, 2)] {
        show("`cardio`", &simulate(&cardio, samples, 1), 3, order);
    }
    for (channels, samples, order) in [(8, 5000, 5), (32, 20_000, 10)] {
        show("dense", &simulate(&random_model(1, channels, order, 0.9), samples, 1), channels, order);
    }
    for (name, file) in [("EEG", "eeg/eyes_closed.csv"), ("ECoG", "ecog/sz4_pre.csv")] {
        if let Some((frames, channels)) = common::recording(file) {
            show(name, &frames, channels, 10);
            show("noise", &simulate(&independent(channels, 0.0), frames.len() / channels, 1), channels, 10);
        }
    }
}
