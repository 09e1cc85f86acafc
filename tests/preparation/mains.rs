use vargc::{Context, FitOptions, Labels, Measure, Query, Series, SeriesOptions, Status, Trial};

use crate::common::{assert_close, random, recording};
use crate::signals::{Hum, blank, p_values, rejected, unlinked};
use crate::{options, prepared, samples};

const LAGS: [&[f64]; 2] = [&[0.9], &[1.1, -0.5]];

fn mains(fs: f64, mains: f64) -> SeriesOptions {
    options(|options| (options.labels.fs, options.mains) = (fs, mains))
}

#[test]
fn hum_goes_and_the_signal_stays() {
    // The rate, the mains, its true frequency, its wander, the trials and the gaps in each.
    for (fs, nominal, frequency, wander, trials, gaps) in [
        (160.0, 60.0, 60.03, 0.0, 1, 0),
        (400.0, 60.0, 59.7, 0.0, 1, 6),
        (256.0, 50.0, 50.1, 0.1, 1, 3),
        (500.0, 50.0, 50.2, 0.0, 8, 1),
        (100.0, 50.0, 50.1, 0.0, 1, 0),
    ] {
        let mut random = random(1);
        let mut clean = unlinked(&mut random, &[&[0.5], &[0.3]], 0.5, 8000);
        blank(&mut random, &mut clean, 2, trials, gaps);
        let mut noisy = clean.clone();
        Hum { frequency: frequency / fs, wander: wander / fs, amplitudes: &[30.0, 3.0, 10.0] }.add(
            &mut random,
            &mut noisy,
            2,
            trials,
        );
        // At a rate of 100 the second harmonic is a drift, which is no hum's to remove.
        if fs == 100.0 {
            noisy.clone_from(&clean);
            Hum { frequency: frequency / fs, wander, amplitudes: &[30.0] }.add(&mut random, &mut noisy, 2, 1);
        }
        let cleaned = samples(&prepared(&noisy, 2, trials, &mains(fs, nominal)));
        let errors = cleaned.iter().zip(&clean).map(|(ours, truth)| (ours - truth).powi(2));
        let error = errors.filter(|error| !error.is_nan()).sum::<f64>() / clean.len() as f64;
        // The hum's variance is 500, and the signal's 1.2.
        assert!(error < 0.15, "{fs} Hz: {error}");
    }
}

#[test]
fn removing_hum_makes_no_link() {
    makes_no_link(&[2.0, 0.0, 0.5]);
}

#[test]
fn a_harmonic_too_weak_to_see_is_removed_too() {
    makes_no_link(&[2.0, 0.0, 0.25]);
}

fn makes_no_link(amplitudes: &'static [f64]) {
    let hum = Hum { frequency: 60.2 / 160.0, wander: 0.1 / 160.0, amplitudes };
    let (mut before, mut after) = (Vec::new(), Vec::new());
    for seed in 0..100 {
        let mut random = random(seed);
        let mut frames = unlinked(&mut random, &LAGS, 0.8, 3000);
        hum.add(&mut random, &mut frames, 2, 1);
        for (all, frequency) in [(&mut before, 0.0), (&mut after, 60.0)] {
            let series = prepared(&frames, 2, 1, &mains(160.0, frequency));
            all.extend(p_values(&series, &Query::new(Measure::Gc), FitOptions::order(8)));
        }
    }
    assert!(rejected(&before) > 0.95);
    // Three standard errors above 5%.
    assert!(rejected(&after) < 0.097, "{}", rejected(&after));
}

#[test]
fn a_rhythm_beside_an_alias_is_not_taken_for_hum() {
    // At this rate the sixth and seventh harmonics would show at 40 and 20 Hz, on the channels' own peaks.
    for seed in 0..10 {
        let mut random = random(seed);
        let clean = unlinked(&mut random, &LAGS, 0.8, 4000);
        let mut noisy = clean.clone();
        Hum { frequency: 60.1 / 400.0, wander: 0.0, amplitudes: &[10.0, 1.0] }.add(
            &mut random,
            &mut noisy,
            2,
            20,
        );
        let cleaned = samples(&prepared(&noisy, 2, 20, &mains(400.0, 60.0)));
        let error =
            cleaned.iter().zip(&clean).map(|(ours, truth)| (ours - truth).powi(2)).sum::<f64>() / 8000.0;
        // Replacing two notches of four terms in 200 changes about 0.15.
        assert!(error < 0.4, "{error}");
    }
}

#[test]
fn units_offsets_and_a_dead_channel_change_nothing() {
    let mut random = random(3);
    let mut frames = unlinked(&mut random, &LAGS, 0.3, 2000);
    Hum { frequency: 0.2003, wander: 0.0, amplitudes: &[4.0, 1.0] }.add(&mut random, &mut frames, 2, 1);
    let other: Vec<f64> =
        frames.chunks(2).flat_map(|frame| [1e-13 * frame[0], frame[1] + 1e5, 0.1]).collect();
    let cleaned = samples(&prepared(&other, 3, 1, &mains(250.0, 50.0)));
    assert!(cleaned.iter().skip(2).step_by(3).all(|&value| value == 0.0));
    let cleaned: Vec<f64> = cleaned.chunks(3).flat_map(|frame| [1e13 * frame[0], frame[1]]).collect();
    assert_close(&cleaned, &samples(&prepared(&frames, 2, 1, &mains(250.0, 50.0))), 1e-8);
}

#[test]
fn any_length_and_rate_give_finite_samples() {
    for length in [2, 3, 5, 9, 17, 64, 301] {
        for fs in [1.1, 47.0, 100.0, 128.0, 30_000.0] {
            let frames = unlinked(&mut random(4), &LAGS, 0.0, 3 * length);
            let made = Series::new(&[Trial::frames(&frames, 2)], 2, &mains(fs, 50.0), &Context::new());
            match made {
                Ok(series) => {
                    assert!(samples(&series).iter().all(|value| value.abs() < 1e3), "{length} {fs}")
                }
                Err(error) => assert!(fs < 2.0 && error.message().contains("slow drift"), "{error}"),
            }
        }
    }
}

#[test]
fn mains_needs_a_rate_at_which_it_shows() {
    let frames = unlinked(&mut random(5), &LAGS, 0.0, 200);
    let mut no_rate = mains(1.0, 50.0);
    no_rate.labels = Labels::default();
    for (options, words) in [
        (no_rate, "set fs"),
        (mains(50.0, 50.0), "slow drift"),
        (mains(250.0, -50.0), "such as 50 or 60"),
        (mains(250.0, f64::NAN), "such as 50 or 60"),
    ] {
        let error = Series::new(&[Trial::frames(&frames, 2)], 2, &options, &Context::new()).unwrap_err();
        assert_eq!(error.status(), Status::InvalidArgument);
        assert!(error.message().contains(words), "{error}");
    }
}

#[test]
fn the_rhythms_of_the_ecog_are_left_alone() {
    let Some((ecog, channels)) = recording("ecog/sz4_pre.csv") else { return };
    for (first, second, start) in [(7, 13, 1000), (21, 37, 3000)] {
        let rows = ecog.chunks(channels).skip(start).take(1000);
        let frames: Vec<f64> = rows.flat_map(|frame| [frame[first], frame[second]]).collect();
        let [before, after] = [0.0, 60.0].map(|hum| samples(&prepared(&frames, 2, 1, &mains(400.0, hum))));
        // A sum over one cycle of the hum keeps only what is slower.
        let slow = |values: &[f64]| -> f64 {
            let sum = |at: usize| values[at..].iter().step_by(2).take(7).sum::<f64>();
            (0..values.len() - 14).map(|at| sum(at).powi(2)).sum()
        };
        let removed: Vec<f64> = before.iter().zip(&after).map(|(before, after)| before - after).collect();
        assert!(slow(&removed) < 0.01 * slow(&before), "{}", slow(&removed) / slow(&before));
    }
}

#[test]
fn stretches_of_ecog_that_only_hum_links_come_apart() {
    let Some((ecog, channels)) = recording("ecog/sz4_pre.csv") else { return };
    let (mut before, mut after) = (Vec::new(), Vec::new());
    for first in 0..channels {
        let at = |sample: usize, channel: usize| ecog[sample * channels + channel % channels];
        let frames: Vec<f64> = (0..1000).flat_map(|t| [at(t, first), at(t + 2500, first + 31)]).collect();
        for (all, frequency) in [(&mut before, 0.0), (&mut after, 60.0)] {
            let series = prepared(&frames, 2, 1, &mains(400.0, frequency));
            all.extend(p_values(&series, &Query::new(Measure::Gc), FitOptions::order(10)));
        }
    }
    assert!(rejected(&before) > 0.9 && rejected(&after) < 0.15, "{} {}", rejected(&before), rejected(&after));
}
