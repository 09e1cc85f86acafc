//! The tables of the warnings: how often they fire, and what they cost.

#[path = "../../tests/recordings/nulls.rs"]
mod nulls;
#[path = "../../tests/recordings/real.rs"]
mod real;

use std::time::Instant;

use vargc::{
    Choice, Context, Convention, FitOptions, Measure, Model, Query, Result, Test, TestOptions, WarningKind,
};

use crate::clean::{clean_cases, percentages, simulated};
use crate::common::{self, models, random_model, series, simulate};
use crate::records::{
    at_order, changed, independent, of_kind, rhythms, test_link, twin_spikes, volatile, walks,
};
use crate::{heading, row};

pub(crate) fn false_alarms(most_records: usize) -> Result<()> {
    let columns =
        ["model", "channels", "trials × samples", "order", "outliers", "rank", "drift", "variance", "any"];
    heading("Warnings on clean records: %", &columns);
    for (name, model, order, samples, trials) in clean_cases() {
        let records =
            if samples * model.channels() > 20_000 { most_records.div_ceil(4) } else { most_records };
        let rates = percentages(records as u64, order, |seed| simulated(&model, samples, trials, seed));
        let sizes = [model.channels().to_string(), format!("{trials} × {samples}"), order.to_string()];
        row(&[name, &sizes[0], &sizes[1], &sizes[2]], &rates.map(|rate| rate / 100.0));
    }
    heading("Warnings on real records, with `beats` or `mains`: %", &["records", "a fit", "F", "guarded"]);
    for (name, records) in real::real_records(200).unwrap_or_default() {
        row(
            &[name],
            &[None, Some(Test::F), Some(Test::Guarded)].map(|test| real::share_warned(&records, test)),
        );
    }
    Ok(())
}

/// For each fault, how often the F test finds a false link, names the cause, and finds one in silence.
fn causes_named(records: usize) {
    heading(
        "Faults between unlinked channels, in the F test: %",
        &["fault", "warning", "false links", "named", "silent"],
    );
    for null in nulls::nulls() {
        let ((series, test), mut shares) = (null.options(), [0.0; 3]);
        for seed in 0..records as u64 {
            let (p_value, warnings) = test_link(&null.record(seed, &series), &test);
            let found = [
                p_value < 0.05,
                of_kind(&warnings, null.kind).is_some(),
                p_value < 0.05 && warnings.is_empty(),
            ];
            shares
                .iter_mut()
                .zip(found)
                .for_each(|(share, found)| *share += f64::from(found) / records as f64);
        }
        row(&[null.name, &format!("`{}`", null.kind.name())], &shares);
    }
}

/// The false links among many channels, beside how often they are warned of.
fn crowding(records: usize) -> Result<()> {
    heading(
        "Many unlinked channels: %",
        &["each channel", "channels", "samples", "order", "F", "warned", "guarded", "warned"],
    );
    let cases = [
        (5, 300, 0.95, 2),
        (10, 300, 0.95, 2),
        (20, 1000, 0.95, 2),
        (20, 300, 0.95, 2),
        (60, 200, 0.5, 1),
        (30, 200, 0.8, 1),
        (60, 200, 0.8, 1),
    ];
    for (channels, samples, root, order) in cases {
        let mut shares = [0.0; 4];
        for seed in 0..records as u64 {
            let frames = match order {
                1 => simulate(&independent(channels, root), samples, seed),
                _ => rhythms(channels, samples, root, seed),
            };
            for (test, shares) in [Test::F, Test::Guarded].into_iter().zip(shares.chunks_mut(2)) {
                let options = changed(|options: &mut TestOptions| {
                    (options.fit, options.test) = (FitOptions::order(order), test)
                });
                let context = Context::new();
                let tests =
                    vargc::test(&series(&frames, channels), &Query::new(Measure::Gc), &options, &context)?;
                let links = tests.p_value.values.iter().filter(|p_value| **p_value < 0.05).count();
                shares[0] += links as f64 / (channels * (channels - 1) * records) as f64;
                shares[1] +=
                    f64::from(of_kind(&context.take_warnings(), WarningKind::ManyRegressors).is_some())
                        / records as f64;
            }
        }
        let name = format!("{} {root}", if order == 1 { "root" } else { "a rhythm of radius" });
        row(&[&name, &channels.to_string(), &samples.to_string(), &order.to_string()], &shares);
    }
    Ok(())
}

pub(crate) fn faults_found(records: usize) -> Result<()> {
    causes_named(records);
    crowding(records.div_ceil(10))?;
    heading("Faults that raise their warning: %", &["fault", "warned"]);
    let show = |name: &str, kind: usize, channels: usize, order: usize, make: &dyn Fn(u64) -> Vec<f64>| {
        println!(
            "| {name} | {:.0} |",
            percentages(records as u64, order, |seed| series(&make(seed), channels))[kind]
        );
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
    for size in [4.0, 5.0] {
        let name =
            format!("spikes of {size} innovation SDs in two channels, one sample apart, in 300 samples");
        show(&name, 4, 2, 2, &|seed| twin_spikes(300, size, 1, seed));
    }
    Ok(())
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

pub(crate) fn costs(_records: usize) -> Result<()> {
    let columns = ["data", "channels", "samples", "order", "unchecked, ms", "added"];
    heading("What the checks add to a fit, on one thread", &columns);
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
    Ok(())
}
