//! Faults that pass the plain checks: spikes that only coincide, a second unit root, and trials scaled one by one.

use vargc::WarningKind::{ChangingVariance, NonStationary, TrialBias};
use vargc::{Demean, Detail, FitOptions, Gaps, Series, SeriesOptions, Test, TestOptions, Warning};

use crate::common::{series, simulate};
use crate::records::*;

const RECORDS: u64 = 100;

/// The p-value for channel 0 driving channel 1, and the warnings, of each record.
fn outcomes(make: impl Fn(u64) -> Series, change: impl Fn(&mut TestOptions)) -> Vec<(f64, Vec<Warning>)> {
    let mut options = changed(|options: &mut TestOptions| options.fit = FitOptions::order(2));
    change(&mut options);
    (0..RECORDS).map(|seed| test_link(&make(seed), &options)).collect()
}

#[test]
fn spikes_that_coincide_warn_and_the_robust_test_discounts_them() {
    let make = |seed| series(&twin_spikes(300, 4.5, 1, seed), 2);
    let plain = outcomes(make, |_| ());
    let found: Vec<_> = plain.iter().filter(|(p_value, _)| *p_value < 0.05).collect();
    let silent = found.iter().filter(|(_, warnings)| warnings.is_empty()).count();
    assert!(found.len() >= 20 && silent <= 5, "{} {silent}", found.len());

    let warnings = plain.iter().filter_map(|(_, warnings)| of_kind(warnings, ChangingVariance));
    let placed = |warning: &&Warning| {
        warning.message.contains("large together")
            && matches!(warning.number(Detail::Sample), Some(150..=152))
    };
    assert!(warnings.filter(placed).count() >= 60);

    let robust = outcomes(make, |options| options.test = Test::Robust);
    assert!(robust.iter().filter(|(p_value, _)| *p_value < 0.05).count() <= 10);
    assert!(robust.iter().all(|(_, warnings)| of_kind(warnings, ChangingVariance).is_none()));
}

#[test]
fn a_spike_in_one_channel_alone_coincides_with_nothing() {
    let make = |seed| {
        let mut frames = simulate(&independent(2, 0.8), 300, seed);
        frames[300] += 4.5;
        series(&frames, 2)
    };
    let alone = outcomes(make, |_| ());
    assert!(alone.iter().filter_map(|(_, warnings)| of_kind(warnings, ChangingVariance)).count() <= 5);
}

#[test]
fn a_second_unit_root_warns_until_it_has_its_extra_lag() {
    let warned = |make: fn(u64) -> Vec<f64>, extra_lags: usize| {
        let change = |options: &mut TestOptions| (options.intercept, options.extra_lags) = (true, extra_lags);
        let outcomes = outcomes(|seed| series(&make(seed), 2), change);
        let warnings = outcomes.iter().filter_map(|(_, warnings)| of_kind(warnings, NonStationary));
        warnings.filter(|warning| warning.message.contains("set extra_lags to 2")).count()
    };
    assert!(warned(|seed| double_walks(300, seed), 1) >= 90);
    assert_eq!(warned(|seed| double_walks(300, seed), 2), 0);
    assert_eq!(warned(|seed| walks(2, 300, 0.5, seed), 1), 0);
}

#[test]
fn trials_that_were_scaled_one_by_one_warn_whatever_is_removed() {
    const SAMPLES: usize = 40;
    let trial = |seed: u64, is_scaled: bool| {
        let mut frames = simulate(&independent(2, 0.5), SAMPLES, seed);
        for channel in (0..2).filter(|_| is_scaled) {
            let mut values = nalgebra::DVector::from_fn(SAMPLES, |sample, _| frames[2 * sample + channel]);
            values.add_scalar_mut(-values.mean());
            values /= values.variance().sqrt();
            // As a text file would hold them.
            (0..SAMPLES).for_each(|sample| frames[2 * sample + channel] = (1e3 * values[sample]).round());
        }
        frames
    };
    for (demean, is_scaled) in [(Demean::Overall, true), (Demean::Trial, true), (Demean::Trial, false)] {
        let trials: Vec<_> = (0..30).map(|seed| trial(seed, is_scaled)).collect();
        let options = changed(|options: &mut SeriesOptions| options.demean = demean);
        let record = prepared(&trials.iter().map(Vec::as_slice).collect::<Vec<_>>(), 2, &options).unwrap();
        let warning = warning_of(&record, 1, TrialBias);
        assert_eq!(warning.is_some_and(|one| one.message.contains("scaled to the same variance")), is_scaled);
    }

    // A rejected trial has no variance to compare, and must not hide the others'.
    let is_warned = |(rejected, kept): (usize, usize)| {
        let mut trials: Vec<_> = (0..30).map(|seed| trial(seed, true)).collect();
        trials[rejected][2 * kept..].fill(f64::NAN);
        let options = changed(|options: &mut SeriesOptions| {
            (options.demean, options.gaps) = (Demean::Trial, Gaps::Split)
        });
        let record = prepared(&trials.iter().map(Vec::as_slice).collect::<Vec<_>>(), 2, &options).unwrap();
        warning_of(&record, 1, TrialBias)
            .is_some_and(|one| one.message.contains("scaled to the same variance"))
    };
    assert_eq!([(0, 0), (7, 0), (7, 1)].map(is_warned), [true; 3]);
}
