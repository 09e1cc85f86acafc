//! How often the warnings fire on clean records. The calibration prints the same rates from more records.

use vargc::WarningKind::{ChangingVariance, NonStationary, Outliers, RankLoss};
use vargc::{FitOptions, Model, Series, SeriesOptions, WarningKind};

use crate::common::{models, random_model, simulate};
use crate::records::*;

const KINDS: [WarningKind; 4] = [Outliers, RankLoss, NonStationary, ChangingVariance];

/// The percentage of tests that give each kind of warning, and then a warning of any kind.
pub(crate) fn percentages(records: u64, order: usize, make: impl Fn(u64) -> Series) -> [f64; 5] {
    let mut counts = [0; 5];
    for seed in 0..records {
        let warnings = test_with(&make(seed), &FitOptions::order(order)).1;
        let fired = KINDS.map(|kind| of_kind(&warnings, kind).is_some());
        let all = fired.into_iter().chain([!warnings.is_empty()]);
        counts.iter_mut().zip(all).for_each(|(count, fired)| *count += u32::from(fired));
    }
    counts.map(|count| 100.0 * f64::from(count) / records as f64)
}

/// A name, a model, the order of the test, the samples of each trial and the trials.
pub(crate) fn clean_cases() -> Vec<(&'static str, Model, usize, usize, usize)> {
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
        ("dense, radius 0.9", random_model(7, 19, 3, 0.9), 10, 2000, 1),
        ("dense, radius 0.9", random_model(8, 8, 2, 0.9), 2, 300, 1),
        ("`cardio`", cardio(), 2, 50_000, 1),
    ]
}

pub(crate) fn simulated(model: &Model, samples: usize, trials: usize, seed: u64) -> Series {
    let trial = |index| simulate(model, samples, seed * trials as u64 + index as u64);
    let trials: Vec<Vec<f64>> = (0..trials).map(trial).collect();
    let trials: Vec<&[f64]> = trials.iter().map(Vec::as_slice).collect();
    prepared(&trials, model.channels(), &SeriesOptions::default()).unwrap()
}

#[test]
fn sharp_rhythms_are_no_lines() {
    for (radius, samples, trials) in [(0.95, 300, 1), (0.98, 3000, 1), (0.95, 40, 50), (0.98, 40, 50)] {
        let draw = |seed: u64| {
            let trials: Vec<_> =
                (0..trials).map(|trial| rhythms(2, samples, radius, 100 * seed + trial)).collect();
            prepared(&trials.iter().map(Vec::as_slice).collect::<Vec<_>>(), 2, &SeriesOptions::default())
                .unwrap()
        };
        let warned = percentages(50, 2, draw)[4];
        assert!(warned <= 4.0, "{radius}, {trials} of {samples}: {warned}%");
    }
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
