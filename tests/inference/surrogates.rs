//! What each scheme of surrogates keeps, and what it breaks.

use std::f64::consts::TAU;

use vargc::{
    Choice, Complex64, Context, FitOptions, Gaps, Measure, Model, Query, Randomise, Scheme, Series,
    SeriesOptions, Status, Trial, surrogate, surrogate_draws, surrogate_test,
};

use crate::common::{assert_close, fit, measure, models, series, simulate};
use crate::figures::in_trials;
use crate::rates::{MOVING_SCHEMES, surrogates};

const LAYOUTS: [&[usize]; 8] = [&[3], &[4], &[5], &[64], &[97], &[105], &[1009], &[31, 1, 2, 50]];

fn cardio(lengths: &[usize]) -> Series {
    in_trials(&simulate(&models::cardio().unwrap(), lengths.iter().sum(), 1), 3, lengths)
}

fn channel(series: &Series, channel: usize) -> Vec<f64> {
    let mut frames = vec![0.0; series.frames() * series.channels()];
    series.samples_into(&mut frames).unwrap();
    frames.into_iter().skip(channel).step_by(series.channels()).collect()
}

/// Passes each channel of each trial to `check`, before and after.
fn for_each_stretch(scheme: Scheme, check: impl Fn(&[f64], &[f64])) {
    for lengths in LAYOUTS {
        let data = cardio(lengths);
        let made = surrogate(&data, &surrogates(scheme), &Context::new()).unwrap();
        for index in 0..3 {
            let (before, after, mut start) = (channel(&data, index), channel(&made, index), 0);
            assert!(before.len() < 64 || before != after);
            for length in lengths {
                check(&before[start..start + length], &after[start..start + length]);
                start += length;
            }
        }
    }
}

fn sorted(values: &[f64]) -> Vec<f64> {
    let mut values = values.to_vec();
    values.sort_by(f64::total_cmp);
    values
}

fn amplitudes(values: &[f64]) -> Vec<f64> {
    let turn = |step: usize| Complex64::cis(TAU * (step % values.len()) as f64 / values.len() as f64);
    let bin = |bin: usize| {
        values.iter().enumerate().map(|(time, value)| value * turn(bin * time)).sum::<Complex64>().norm()
    };
    (0..=values.len() / 2).map(bin).collect()
}

#[test]
fn phase_surrogates_keep_the_spectrum_and_the_mean() {
    for_each_stretch(Scheme::Phase, |before, after| {
        assert_close(&amplitudes(after), &amplitudes(before), 1e-9);
        assert_close(&[after.iter().sum()], &[before.iter().sum()], 1e-9);
    });
}

#[test]
fn iaaft_keeps_the_values_and_nearly_the_spectrum() {
    for_each_stretch(Scheme::Iaaft, |before, after| {
        assert_eq!(sorted(after), sorted(before));
        let (wanted, found) = (amplitudes(before), amplitudes(after));
        let error: f64 = wanted.iter().zip(found).map(|(wanted, found)| (wanted - found).powi(2)).sum();
        let share = error / wanted.iter().map(|wanted| wanted * wanted).sum::<f64>();
        assert!(before.len() < 30 || share < 1.0 / before.len() as f64, "{share} at {}", before.len());
    });
}

#[test]
fn shifts_rotate_each_trial() {
    for_each_stretch(Scheme::Shift, |before, after| {
        assert!(before.repeat(2).windows(before.len()).any(|rotated| rotated == after));
    });
}

#[test]
fn blocks_are_whole_and_each_is_used_once() {
    for (lengths, length) in LAYOUTS.into_iter().zip([1, 2, 2, 8, 10, 7, 100, 9]) {
        let (data, mut options) = (cardio(lengths), surrogates(Scheme::Block));
        options.block_length = Some(length);
        let (before, after) =
            (channel(&data, 1), channel(&surrogate(&data, &options, &Context::new()).unwrap(), 1));
        assert_eq!(sorted(&after), sorted(&before));
        assert!(before.chunks(length).all(|block| after.windows(block.len()).any(|moved| moved == block)));
        assert!(before.len() < 64 || before != after);
    }
}

#[test]
fn gaps_stay_in_place_and_do_not_spread() {
    let (mut frames, context) = (simulate(&models::cardio().unwrap(), 300, 1), Context::new());
    [40, 42, 43, 299].into_iter().for_each(|frame| frames[3 * frame] = f64::NAN);
    let mut options = SeriesOptions::default();
    options.gaps = Gaps::Split;
    let data = Series::new(&[Trial::frames(&frames, 3)], 3, &options, &context).unwrap();
    for &scheme in Scheme::ALL {
        if scheme != Scheme::Model {
            let made = channel(&surrogate(&data, &surrogates(scheme), &context).unwrap(), 2);
            assert_eq!((0..300).filter(|&frame| made[frame].is_nan()).collect::<Vec<_>>(), [40, 42, 43, 299]);
        }
        let test = surrogate_test(
            &data,
            &Query::new(Measure::Gc),
            &FitOptions::order(2),
            &surrogates(scheme),
            None,
            &context,
        );
        assert_eq!(test.unwrap().p_value.at(1, 0, 0), 0.05);
    }
}

#[test]
fn a_permuted_block_takes_its_own_past_along() {
    let frames = simulate(&models::toy().unwrap(), 103, 1);
    let mut options = surrogates(Scheme::Block);
    options.block_length = Some(50);
    let query = Query::new(Measure::Gc).link(&[1], &[0]);
    let draws =
        surrogate_draws(&series(&frames, 2), &query, &FitOptions::order(3), &options, &Context::new())
            .unwrap();
    // Two blocks either stay or change places.
    let mean = |channel: usize| frames.iter().skip(channel).step_by(2).sum::<f64>() / 103.0;
    let swapped = [(0, 50), (50, 0)].map(|(target, source)| -> Vec<f64> {
        (0..53)
            .flat_map(|time| {
                [frames[2 * (target + time)] - mean(0), frames[2 * (source + time) + 1] - mean(1)]
            })
            .collect()
    });
    let mut uncentred = SeriesOptions::default();
    uncentred.demean = vargc::Demean::None;
    let swapped =
        Series::new(&swapped.each_ref().map(|trial| Trial::frames(trial, 2)), 2, &uncentred, &Context::new());
    let expected =
        [swapped.unwrap(), series(&frames, 2)].map(|series| measure(&fit(&series, 3), &query).values[0]);
    let counts = expected.map(|value| draws.iter().filter(|draw| (*draw - value).abs() < 1e-12).count());
    assert!(counts[0] > 0 && counts[1] > 0 && counts[0] + counts[1] == draws.len(), "{draws:?} {expected:?}");
}

#[test]
fn every_measure_finds_a_real_link_by_every_scheme() {
    let model = Model::new(2, 1, &[0.5, 0.6, 0.0, 0.3], &[1.0, 0.4, 0.4, 1.0], Default::default()).unwrap();
    let (data, context) = (in_trials(&simulate(&model, 512, 1), 2, &[300, 212]), Context::new());
    let untested = [Measure::Cut, Measure::Power, Measure::Phase];
    for &measure in Measure::ALL.iter().filter(|measure| !untested.contains(measure)) {
        for (&scheme, &randomise) in MOVING_SCHEMES.iter().zip(Randomise::ALL.iter().cycle()) {
            let (query, mut options) = (Query::new(measure).frequencies(&[0.3]), surrogates(scheme));
            options.randomise = Some(randomise);
            let test =
                surrogate_test(&data, &query, &FitOptions::order(2), &options, None, &context).unwrap();
            assert_eq!(test.p_value.at(1, 0, 0), 0.05, "{measure:?} {scheme:?}");
        }
    }
}

#[test]
fn block_lengths_that_cannot_work_are_refused() {
    for (scheme, length) in [(Scheme::Block, 0), (Scheme::Block, 51), (Scheme::Phase, 10)] {
        let mut options = surrogates(scheme);
        options.block_length = Some(length);
        assert_eq!(
            surrogate(&cardio(&[100]), &options, &Context::new()).unwrap_err().status(),
            Status::InvalidArgument
        );
    }
}

#[test]
fn short_blocks_have_the_chi_squared_null_under_the_lattice_too() {
    let (mut fit, mut options) = (FitOptions::order(2), vargc::ResampleOptions::new(2000, 1));
    (fit.method, options.scheme, options.block_length) = (vargc::Method::Lwr, Scheme::Block, Some(2));
    let white = series(&crate::common::noise(&mut crate::common::random(1), 2 * 1002), 2);
    let query = Query::new(Measure::Gc).link(&[0], &[1]);
    let draws = surrogate_draws(&white, &query, &fit, &options, &Context::new()).unwrap();
    // 1000 times GC has two degrees of freedom, and the mean of the draws a standard error of 0.045.
    assert_close(&[1000.0 * draws.iter().sum::<f64>() / 2000.0], &[2.0], 0.18);
}
