//! Levels that drift, step, differ between trials or follow a season, which the lags absorb into false links.

use std::f64::consts::PI;

use vargc::WarningKind::{ChangingVariance, NonStationary, SharedLine, TrialBias};
use vargc::{
    Context, Demean, FitOptions, Measure, Outliers, Query, ResampleOptions, Scheme, Series, SeriesOptions,
    Warning, surrogate_test,
};

use crate::common::{models, noise, random, random_model, series, simulate};
use crate::records::*;

const RECORDS: u64 = 50;

/// Two independent channels that share a level, which is a function of the share of the record gone by.
fn on_level(samples: usize, seed: u64, level: impl Fn(f64) -> f64) -> Vec<f64> {
    let frames = simulate(&independent(2, 0.5), samples, seed).into_iter().enumerate();
    frames.map(|(index, value)| value + level((index / 2) as f64 / samples as f64)).collect()
}

/// In how many records the test finds a link, and in how many it says `words`.
fn counts(fit: &FitOptions, words: &str, make: impl Fn(u64) -> Series) -> (usize, usize) {
    let outcomes: Vec<_> = (0..RECORDS).map(|seed| test_with(&make(seed), fit)).collect();
    let says = |warnings: &[Warning]| {
        warnings
            .iter()
            .any(|one| [NonStationary, SharedLine].contains(&one.kind) && one.message.contains(words))
    };
    let found = outcomes.iter().filter(|(p_value, _)| *p_value < 0.05).count();
    (found, outcomes.iter().filter(|(_, warnings)| says(warnings)).count())
}

#[test]
fn curved_drifts_and_steps_warn() {
    type Level = fn(f64) -> f64;
    let levels: [(usize, Level); 4] = [
        (300, |time| 20.0 * (time - 0.5).powi(2)),
        (300, |time| 8.0 * (-8.0 * time).exp()),
        (600, |time| 3.0 * f64::from((time - 0.5).abs() < 0.2)),
        (1000, |time| 2.0 * (6.0 * PI * time).cos()),
    ];
    for (samples, level) in levels {
        let (found, warned) =
            counts(&FitOptions::order(2), "", |seed| series(&on_level(samples, seed, level), 2));
        assert!(found >= 45 && warned >= 45, "{samples} samples: {found} {warned}");
    }
}

#[test]
fn a_drift_warns_until_the_advice_has_removed_it() {
    let with = |options: SeriesOptions| {
        let make = |seed| prepared(&[&on_level(300, seed, |time| 20.0 * (time - 0.5).powi(2))], 2, &options);
        counts(&FitOptions::order(2), "", |seed| make(seed).unwrap())
    };
    let detrended = |degree| changed(|options: &mut SeriesOptions| options.detrend = degree);
    let cause = (0..300).map(|sample| (f64::from(sample) / 300.0 - 0.5).powi(2)).collect();
    for futile in [detrended(1), with_covariates(noise(&mut random(1), 300), 1)] {
        assert!(with(futile).1 >= 45);
    }
    for cure in [detrended(2), with_covariates(cause, 1)] {
        let (found, warned) = with(cure);
        assert!(found <= 7 && warned <= 1, "{found} {warned}");
    }
}

#[test]
fn trials_with_offsets_of_their_own_warn_until_each_is_centred() {
    let with = |demean: Demean| {
        counts(&FitOptions::order(1), "demean to \"trial\"", |seed| {
            let offsets = noise(&mut random(!seed), 40);
            let frames = on_level(2000, seed, |time| offsets[(40.0 * time + 1e-9) as usize]);
            let options = changed(|options: &mut SeriesOptions| options.demean = demean);
            prepared(&frames.chunks(100).collect::<Vec<_>>(), 2, &options).unwrap()
        })
    };
    assert_eq!(with(Demean::Overall), (50, 50));
    let (found, warned) = with(Demean::Trial);
    assert!(found <= 7 && warned == 0, "{found} {warned}");
}

#[test]
fn a_season_warns_until_it_is_given() {
    for period in [7, 12] {
        let with = |season: usize| {
            counts(&FitOptions::order(2), &format!("set season to {period}"), |seed| {
                let pattern = noise(&mut random(period as u64), period);
                let frames =
                    on_level(240, seed, |time| 3.0 * pattern[(240.0 * time).round() as usize % period]);
                prepared(&[&frames], 2, &changed(|options: &mut SeriesOptions| options.season = season))
                    .unwrap()
            })
        };
        assert_eq!([with(0).1, with(period).1], [50, 0]);
    }
}

#[test]
fn a_season_that_peaks_at_the_start_is_no_outlier() {
    let has_outliers = |seed: u64, spike: f64| {
        let mut frames = on_level(240, seed, |time| 20.0 * f64::from((240.0 * time).round() % 12.0 == 1.0));
        frames[2] += spike;
        let record = prepared(&[&frames], 2, &changed(|options: &mut SeriesOptions| options.season = 12));
        warning_of(&record.unwrap(), 2, vargc::WarningKind::Outliers).is_some()
    };
    let count = |spike: f64| (0..RECORDS).filter(|&seed| has_outliers(seed, spike)).count();
    assert!(count(0.0) <= 1 && count(30.0) >= 49, "{} {}", count(0.0), count(30.0));
}

#[test]
fn many_coupled_channels_are_no_drift() {
    let model = random_model(2, 32, 2, 0.9);
    let make = |seed| series(&simulate(&model, 2000, seed), 32);
    let (_, warned) = counts(&FitOptions::order(2), "", make);
    assert!(warned <= 1, "{warned}");
}

#[test]
fn a_hum_warns_where_the_rate_is_known() {
    let with = |season: usize| {
        counts(&FitOptions::order(5), "hum of 60 Hz", |seed| {
            let frames = on_level(4800, seed, |time| 0.5 * (2.0 * PI * 60.0 * 30.0 * time).sin());
            let options =
                changed(|options: &mut SeriesOptions| (options.labels.fs, options.season) = (160.0, season));
            prepared(&[&frames], 2, &options).unwrap()
        })
    };
    assert_eq!(with(0), (50, 50));
    let (found, warned) = with(8);
    assert!(found <= 7 && warned == 0, "{found} {warned}");
}

#[test]
fn pair_fits_and_surrogates_warn_too() {
    let record = series(&on_level(600, 1, |time| 4.0 * f64::from((time - 0.5).abs() < 0.2)), 2);
    let warnings = test_with(&record, &at_order(2, |fit| fit.pair_fits = true)).1;
    let message = &of_kind(&warnings, NonStationary).unwrap().message;
    assert!(
        message.contains("the fit of channels 0 and 1") && message.contains("drifts or steps"),
        "{message}"
    );
    for scheme in [Scheme::Shift, Scheme::Model] {
        let (mut options, context) = (ResampleOptions::new(19, 1), Context::new());
        options.scheme = scheme;
        surrogate_test(&record, &Query::new(Measure::Gc), &FitOptions::order(2), &options, None, &context)
            .unwrap();
        assert!(of_kind(&context.take_warnings(), NonStationary).is_some(), "{scheme:?}");
    }
}

#[test]
fn channels_that_are_judged_alone_share_one_warning() {
    let (record, context) = (series(&walks(2, 1000, 0.5, 1), 2), Context::new());
    let fit = at_order(2, |fit| (fit.pair_fits, fit.method) = (true, vargc::Method::Lwr));
    vargc::estimate(&record, &Query::new(Measure::Gc), &fit, &context).unwrap();
    let warnings = context.take_warnings();
    let message = &of_kind(&warnings, NonStationary).unwrap().message;
    assert!(message.contains("unit root in channels 0 and 1"), "{message}");
}

#[test]
fn a_channel_that_others_drive_is_no_fault() {
    let mut options = ResampleOptions::new(19, 1);
    options.scheme = Scheme::Shift;
    let alarms = |seed: u64| {
        let (record, context) =
            (series(&simulate(&models::cardio().unwrap(), 1000, seed), 3), Context::new());
        surrogate_test(&record, &Query::new(Measure::Gc), &FitOptions::order(2), &options, None, &context)
            .unwrap();
        let warnings =
            [context.take_warnings(), test_with(&record, &at_order(2, |fit| fit.pair_fits = true)).1];
        warnings
            .iter()
            .flatten()
            .filter(|warning| [ChangingVariance, NonStationary].contains(&warning.kind))
            .count()
    };
    let alarms: usize = (0..100).map(alarms).sum();
    assert!(alarms <= 4, "{alarms} in 200 calls");
}

#[test]
fn a_plateau_is_left_out_whole() {
    let (found, _) = counts(&at_order(2, |fit| fit.outliers = Outliers::Gaps), "", |seed| {
        let mut frames = simulate(&independent(2, 0.5), 300, seed);
        (100..120).flat_map(|sample| [2 * sample, 2 * sample + 3]).for_each(|index| frames[index] += 12.0);
        series(&frames, 2)
    });
    assert!(found <= 7, "{found}");
}

#[test]
fn trials_that_were_centred_and_then_rounded_are_noticed() {
    let centred = |seed: u64| {
        let frames = simulate(&independent(2, 0.3), 30, seed);
        let mean = |channel: usize| frames.iter().skip(channel).step_by(2).sum::<f64>() / 30.0;
        frames.iter().enumerate().map(|(index, value)| (10.0 * (value - mean(index % 2))).round()).collect()
    };
    let trials: Vec<Vec<f64>> = (0..40).map(centred).collect();
    let record =
        prepared(&trials.iter().map(Vec::as_slice).collect::<Vec<_>>(), 2, &SeriesOptions::default());
    assert!(warning_of(&record.unwrap(), 1, TrialBias).is_some());
}
