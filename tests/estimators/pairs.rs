//! A fit for each pair, against separate fits of two channels.

use vargc::{
    BandPreset, BandSummary, Context, Demean, FitOptions, Gaps, Measure, Model, Query, Series, SeriesOptions,
    Trial, WarningKind, Windows,
};

use crate::common::{self, assert_close};
use crate::{by_pairs, estimate, pick};

fn in_trials(frames: &[f64], channels: usize) -> Series {
    let (first, rest) = frames.split_at(7 * channels);
    let trials: Vec<_> = [first]
        .into_iter()
        .chain(rest.chunks(250 * channels))
        .map(|trial| Trial::frames(trial, channels))
        .collect();
    Series::new(&trials, channels, &Default::default(), &Context::new()).unwrap()
}

#[track_caller]
fn assert_separate_fits_agree(frames: &[f64], channels: usize, query: &Query, fit: FitOptions) {
    let all = estimate(&in_trials(frames, channels), query, &by_pairs(fit));
    for (first, second) in (0..channels).flat_map(|second| (0..second).map(move |first| (first, second))) {
        let alone =
            Model::fit(&in_trials(&pick(frames, channels, &[first, second]), 2), &fit, &Context::new())
                .unwrap();
        let expected = common::measure(&alone, query);
        for depth in 0..expected.shape[2] {
            let found = [all.values.at(first, second, depth), all.values.at(second, first, depth)];
            assert_close(&found, &[expected.at(0, 1, depth), expected.at(1, 0, depth)], 1e-9);
        }
        assert_eq!(all.orders.at(first, second, 0), alone.order() as f64);
        assert!(all.values.at(first, first, 0).is_nan() && all.orders.at(first, first, 0).is_nan());
    }
}

#[test]
fn pair_fits_equal_separate_fits_at_a_fixed_order_and_at_their_own() {
    let frames = common::simulate(&common::random_model(3, 5, 3, 0.9), 900, 1);
    for fit in [FitOptions::order(4), FitOptions::default()] {
        for measure in [Measure::Gc, Measure::Instantaneous, Measure::Igc] {
            let query = Query::new(measure);
            assert_separate_fits_agree(&frames, 5, &query, fit);
            assert_separate_fits_agree(&frames, 5, &query.clone().frequencies(&[0.0, 0.2]), fit);
            assert_separate_fits_agree(&frames, 5, &query.bands(&[BandPreset::Lf], BandSummary::Mean), fit);
        }
    }
}

#[test]
fn pair_fits_equal_separate_fits_however_the_samples_were_prepared() {
    let mut frames = common::simulate(&common::random_model(9, 4, 2, 0.9), 600, 4);
    frames.iter_mut().for_each(|value| *value += 3.0);
    frames[4 * 70..4 * 72].fill(f64::NAN);
    let (query, fit) = (Query::new(Measure::Igc).frequencies(&[0.0, 0.2]), FitOptions::order(3));
    for demean in [Demean::Overall, Demean::Trial, Demean::Ensemble, Demean::None] {
        for (detrend, season, trials) in [(0, 0, 5), (1, 0, 5), (0, 4, 5), (2, 0, 1)] {
            let mut options = SeriesOptions::default();
            (options.demean, options.detrend, options.season) = (demean, detrend, season);
            options.gaps = Gaps::Split;
            let series = |frames: &[f64], channels: usize| {
                let parts = frames.chunks(frames.len() / trials);
                let parts: Vec<_> = parts.map(|trial| Trial::frames(trial, channels)).collect();
                Series::new(&parts, channels, &options, &Context::new()).unwrap()
            };
            if demean != Demean::Ensemble || trials > 1 {
                let all = estimate(&series(&frames, 4), &query, &by_pairs(fit)).values;
                let alone = estimate(&series(&pick(&frames, 4, &[1, 3]), 2), &query, &fit).values;
                let found = [all.at(1, 3, 0), all.at(3, 1, 1)];
                assert_close(&found, &[alone.at(0, 1, 0), alone.at(1, 0, 1)], 1e-9);
            }
        }
    }
}

#[test]
fn pair_fits_of_the_recordings_equal_separate_fits() {
    for name in ["eeg/eyes_closed.csv", "ecog/sz4_pre.csv"] {
        let Some((frames, channels)) = common::recording(name) else { return };
        let query = Query::new(Measure::Igc).frequencies(&[0.06]);
        assert_separate_fits_agree(
            &pick(&frames, channels, &[0, 1, 5, 9, 17, 18]),
            6,
            &query,
            FitOptions::order(10),
        );
        let all =
            estimate(&common::series(&frames, channels), &query, &by_pairs(FitOptions::order(10))).values;
        assert_eq!(all.values.iter().filter(|value| value.is_finite()).count(), channels * (channels - 1));
    }
}

#[test]
fn a_list_of_pairs_and_a_conditioning_set_pick_their_own_channels() {
    let frames = common::simulate(&common::random_model(4, 5, 2, 0.8), 600, 2);
    let series = common::series(&frames, 5);
    let fit = by_pairs(FitOptions::order(2));
    let gc = Query::new(Measure::Gc).frequencies(&[0.1, 0.3]);
    let all = estimate(&series, &gc, &fit).values;
    let list = estimate(&series, &gc.clone().pairs(&[(4, 0), (1, 3), (4, 0)]), &fit).values;
    assert_eq!(list.shape, [3, 1, 2]);
    assert_close(&list.values[3..], &[all.at(0, 4, 1), all.at(3, 1, 1), all.at(0, 4, 1)], 1e-12);

    let given = estimate(&series, &gc.clone().given(&[2]), &fit).values;
    let three = common::measure(&common::fit(&common::series(&pick(&frames, 5, &[0, 4, 2]), 3), 2), &gc);
    assert_close(&[given.at(0, 4, 1), given.at(2, 4, 1)], &[three.at(0, 1, 1), all.at(2, 4, 1)], 1e-9);
}

#[test]
fn more_regions_than_volumes_are_fitted_pair_by_pair() {
    const REGIONS: usize = 160;
    let mut frames = common::noise(&mut common::random(5), REGIONS * 150);
    for frame in 1..150 {
        frames[frame * REGIONS + 1] += 0.9 * frames[(frame - 1) * REGIONS];
    }
    let series = common::series(&frames, REGIONS);
    let gc = estimate(&series, &Query::new(Measure::Gc), &by_pairs(FitOptions::order(1))).values;
    assert_eq!(gc.values.iter().copied().fold(0.0, f64::max), gc.at(1, 0, 0));
    assert!(
        vargc::estimate(&series, &Query::new(Measure::Gc), &FitOptions::order(1), &Context::new()).is_err()
    );
}

#[test]
fn windows_take_pair_fits() {
    let frames = common::simulate(&common::random_model(6, 4, 2, 0.8), 500, 3);
    let (query, fit) = (Query::new(Measure::Gc), by_pairs(FitOptions::order(2)));
    let windows = Windows { length: 300, step: 200 };
    let batch =
        vargc::measure_windows(&common::series(&frames, 4), &query, &fit, windows, &Context::new()).unwrap();
    assert_close(
        &batch.values[16..],
        &estimate(&common::series(&frames[800..], 4), &query, &fit).values.values,
        1e-10,
    );
}

#[test]
fn twin_channels_are_named_and_an_explosive_one_costs_only_its_pairs() {
    let mut frames = common::noise(&mut common::random(7), 4 * 200);
    let (query, fit, context) = (Query::new(Measure::Gc), by_pairs(FitOptions::order(1)), Context::new());
    let twins = common::series(&pick(&frames, 4, &[0, 1, 2, 1]), 4);
    let gc = vargc::estimate(&twins, &query, &fit, &context).unwrap().values;
    assert!(gc.at(3, 1, 0).is_nan() && gc.at(3, 0, 0).is_finite());
    let failed = context.take_warnings().into_iter().find(|warning| warning.kind == WarningKind::PartFailed);
    assert!(failed.unwrap().message.contains("channels 1 and 3"));

    (1..200).for_each(|frame| frames[4 * frame + 2] += 1.05 * frames[4 * frame - 2]);
    context.take_warnings();
    let gc = vargc::estimate(&common::series(&frames, 4), &query, &fit, &context).unwrap().values;
    assert!(gc.at(0, 2, 0).is_nan() && gc.at(0, 1, 0).is_finite());
    let failed = context.take_warnings().into_iter().find(|warning| warning.kind == WarningKind::PartFailed);
    assert_eq!(failed.unwrap().number(vargc::Detail::Count), Some(3));
}

#[test]
fn a_preset_band_warns_only_while_no_rate_is_given() {
    let frames = common::simulate(&common::random_model(8, 2, 1, 0.5), 300, 1);
    let warns = |labels: vargc::Labels, query: &Query| {
        let (mut options, context) = (SeriesOptions::default(), Context::new());
        options.labels = labels;
        let series = Series::new(&[Trial::frames(&frames, 2)], 2, &options, &context).unwrap();
        vargc::estimate(&series, query, &FitOptions::order(1), &context).unwrap();
        context.take_warnings().iter().any(|warning| warning.kind == WarningKind::NoRate)
    };
    let mut query = Query::new(Measure::Gc).bands(&[BandPreset::Hf], BandSummary::Mean);
    assert!(warns(Default::default(), &query) && !warns(vargc::Labels::new(&["a", "b"], 1.0), &query));
    query.hertz = Some(false);
    assert!(!warns(Default::default(), &query));
}
