//! Groups of channels, whole and reduced to principal components.

use nalgebra::DMatrix;
use vargc::{Context, FitOptions, Measure, Query, Reduction, Status};

use crate::common::{self, assert_close};
use crate::{by_pairs, estimate, pick};

const GROUPS: [&[usize]; 3] = [&[4, 0], &[2], &[1, 5]];

#[test]
fn each_entry_is_the_link_between_two_groups() {
    let model = common::random_model(1, 6, 2, 0.85);
    for measure in [Measure::Gc, Measure::Instantaneous, Measure::Igc] {
        let query = Query::new(measure).frequencies(&[0.05, 0.3]);
        for query in [query.clone(), query.given(&[])] {
            let all = common::measure(&model, &query.clone().groups(&GROUPS));
            assert!(all.shape == [3, 3, 2] && all.at(1, 1, 0).is_nan());
            for (target, source) in [(0, 1), (2, 0), (1, 2)] {
                let link = common::measure(&model, &query.clone().link(GROUPS[source], GROUPS[target]));
                assert_close(&[all.at(target, source, 0), all.at(target, source, 1)], &link.values, 1e-12);
            }
        }
    }
}

#[test]
fn pair_fits_of_groups_take_only_their_channels() {
    let frames = common::simulate(&common::random_model(2, 6, 2, 0.85), 800, 1);
    let query = Query::new(Measure::Igc);
    let all = estimate(
        &common::series(&frames, 6),
        &query.clone().groups(&GROUPS),
        &by_pairs(FitOptions::order(2)),
    );
    let alone = common::fit(&common::series(&pick(&frames, 6, &[4, 0, 1, 5]), 4), 2);
    assert_close(
        &[all.values.at(2, 0, 0)],
        &common::measure(&alone, &query.link(&[0, 1], &[2, 3])).values,
        1e-9,
    );
}

#[test]
fn the_rank_recovers_sources_that_were_spread_over_more_channels() {
    let sources = common::simulate(&common::random_model(3, 4, 2, 0.85), 1000, 1);
    let spread = |x: &[f64]| [x[0], 1e-13 * x[1], x[0] - x[1], x[2] + x[3], x[2], 3.0 * x[3], x[3] - x[2]];
    let frames: Vec<f64> = sources.chunks(4).flat_map(spread).collect();
    let query = Query::new(Measure::Gc).frequencies(&[0.1]);
    let expected = estimate(
        &common::series(&sources, 4),
        &query.clone().groups(&[[0, 1], [2, 3]]),
        &FitOptions::order(2),
    );
    let regions = query.groups(&[&[0, 1, 2][..], &[3, 4, 5, 6]]);
    for (reduction, amount) in [(Reduction::Rank, 0.0), (Reduction::Count, 3.0), (Reduction::Variance, 1.0)] {
        for fit in [FitOptions::order(2), by_pairs(FitOptions::order(2))] {
            let found =
                estimate(&common::series(&frames, 7), &regions.clone().components(reduction, amount), &fit);
            assert_close(&found.values.values, &expected.values.values, 1e-9);
        }
    }
}

#[test]
fn one_component_is_the_leading_singular_vector() {
    let frames = common::simulate(&common::random_model(4, 5, 2, 0.85), 700, 1);
    let leading = |channels: &[usize]| {
        let mut samples = DMatrix::from_vec(channels.len(), 700, pick(&frames, 5, channels));
        let mean = samples.column_mean();
        samples.column_iter_mut().for_each(|mut frame| frame -= &mean);
        samples.svd(false, true).v_t.unwrap().row(0).into_owned()
    };
    let scores = DMatrix::from_rows(&[leading(&[0, 3]), leading(&[1, 2]), leading(&[4])]);
    let expected =
        common::measure(&common::fit(&common::series(scores.as_slice(), 3), 2), &Query::new(Measure::Gc));
    let regions = Query::new(Measure::Gc).groups(&[[0, 3], [1, 2]]);
    for (reduction, amount) in [(Reduction::Count, 1.0), (Reduction::Variance, 0.5)] {
        let query = regions.clone().components(reduction, amount);
        let found = estimate(&common::series(&frames, 5), &query, &FitOptions::order(2)).values;
        assert_close(
            &[found.at(0, 1, 0), found.at(1, 0, 0)],
            &[expected.at(0, 1, 0), expected.at(1, 0, 0)],
            1e-9,
        );
    }
}

#[test]
fn regions_of_the_recordings_have_values() {
    for name in ["eeg/eyes_closed.csv", "ecog/sz4_pre.csv"] {
        let Some((frames, channels)) = common::recording(name) else { return };
        let all: Vec<usize> = (0..channels).collect();
        let groups: Vec<&[usize]> = all.chunks(channels.div_ceil(4)).collect();
        let query =
            Query::new(Measure::Igc).groups(&groups).components(Reduction::Count, 2.0).frequencies(&[0.06]);
        let found = estimate(&common::series(&frames, channels), &query, &FitOptions::order(8)).values;
        assert_eq!(found.values.iter().filter(|value| value.is_finite()).count(), 12);
    }
}

#[test]
fn groups_that_make_no_sense_are_refused() {
    let model = common::random_model(5, 4, 1, 0.5);
    let gc = Query::new(Measure::Gc);
    let halves = gc.clone().groups(&[[0, 1], [2, 3]]);
    for (query, status, fragment) in [
        (gc.clone().groups(&[[0, 1], [1, 2]]), Status::InvalidArgument, "group 1: channel 1 is repeated"),
        (gc.clone().groups(&[&[0][..], &[]]), Status::InvalidArgument, "group 1 is empty"),
        (gc.clone().groups(&[[0], [9]]), Status::InvalidArgument, "out of range"),
        (gc.clone().pairs(&[]), Status::InvalidArgument, "is empty"),
        (gc.clone().pairs(&[(0, 1), (2, 2)]), Status::InvalidArgument, "pair 1: channel 2 is in both"),
        (gc.components(Reduction::Rank, 0.0), Status::InvalidArgument, "give the groups"),
        (halves.clone().link(&[0], &[1]), Status::InvalidArgument, "more than one way"),
        (halves.clone().components(Reduction::Count, 1.5), Status::InvalidArgument, "whole number"),
        (halves.components(Reduction::Rank, 0.0), Status::Unsupported, "give the data"),
    ] {
        let error = vargc::measure(&model, &query, &Context::new()).unwrap_err();
        assert!(error.status() == status && error.message().contains(fragment), "{error}");
    }
}
