//! Reversed and net measures.

use vargc::{Context, Direction, FitOptions, Measure, Model, Query, Status};

use crate::common::{self, assert_close};
use crate::{by_pairs, estimate};

#[test]
fn the_reversed_model_has_the_conjugate_spectrum() {
    let model = common::random_model(1, 3, 3, 0.9);
    let spectrum = |model: &Model| {
        let mut values = vec![vargc::Complex64::ZERO; 18];
        model.cross_spectrum_into(&[0.07, 0.31], &mut values, &Context::new()).unwrap();
        values
    };
    let reversed = model.reversed(&Context::new()).unwrap();
    for (forward, backward) in spectrum(&model).iter().zip(spectrum(&reversed)) {
        assert!((forward.conj() - backward).norm() < 1e-9 * forward.norm());
    }
    assert_close(reversed.reversed(&Context::new()).unwrap().coefficients(), model.coefficients(), 1e-9);
}

#[test]
fn reversing_the_model_is_reversing_the_samples() {
    let frames = common::simulate(&common::random_model(2, 3, 2, 0.8), 20_000, 1);
    let backward: Vec<f64> = frames.chunks(3).rev().flatten().copied().collect();
    let query = Query::new(Measure::Igc).frequencies(&[0.1, 0.4]);
    for fit in [FitOptions::order(2), by_pairs(FitOptions::order(2))] {
        let reversed =
            estimate(&common::series(&frames, 3), &query.clone().direction(Direction::Reversed), &fit);
        // The two fits differ in the frames at the ends alone.
        assert_close(
            &reversed.values.values,
            &estimate(&common::series(&backward, 3), &query, &fit).values.values,
            5e-3,
        );
    }
}

#[test]
fn net_values_are_differences_in_every_layout() {
    let model = common::random_model(3, 4, 2, 0.8);
    let query = Query::new(Measure::Gc).frequencies(&[0.1, 0.2]);
    let of =
        |query: &Query, direction: Direction| common::measure(&model, &query.clone().direction(direction));
    let net = |direction: Direction| of(&query, direction).at(3, 1, 1) - of(&query, direction).at(1, 3, 1);
    let expected = [net(Direction::Forward), net(Direction::Forward) - net(Direction::Reversed)];
    for (direction, expected) in [Direction::Net, Direction::NetDifference].into_iter().zip(expected) {
        let found = [
            of(&query, direction).at(3, 1, 1),
            -of(&query, direction).at(1, 3, 1),
            of(&query.clone().link(&[1], &[3]), direction).at(0, 0, 1),
            of(&query.clone().pairs(&[(0, 2), (1, 3)]), direction).at(1, 0, 1),
            of(&query.clone().groups(&[[3], [1]]), direction).at(0, 1, 1),
        ];
        assert_close(&found, &[expected; 5], 1e-11);
    }
    let symmetric = Query::new(Measure::Instantaneous).direction(Direction::Net);
    assert_eq!(
        vargc::measure(&model, &symmetric, &Context::new()).unwrap_err().status(),
        Status::Unsupported
    );
}

#[test]
fn mixing_makes_net_gc_and_no_difference_from_the_reversed() {
    // Independent rhythms, mixed: x = M s, so A = M D inverse(M) and the covariance is M M'.
    let mixing = nalgebra::Matrix2::new(1.0, 0.8, 0.3, 1.0);
    let lagged = mixing * nalgebra::Matrix2::new(0.9, 0.0, 0.0, -0.3) * mixing.try_inverse().unwrap();
    let covariance = mixing * mixing.transpose();
    let model = Model::new(2, 1, lagged.as_slice(), covariance.as_slice(), Default::default()).unwrap();
    let of = |direction: Direction| {
        common::measure(&model, &Query::new(Measure::Gc).direction(direction)).at(0, 1, 0)
    };
    assert!(of(Direction::Net).abs() > 0.05 && of(Direction::NetDifference).abs() < 1e-12);
}

#[test]
fn the_recordings_can_be_reversed() {
    for name in ["eeg/eyes_closed.csv", "ecog/sz4_pre.csv"] {
        let Some((frames, channels)) = common::recording(name) else { return };
        let query = Query::new(Measure::Gc).direction(Direction::NetDifference);
        let found = estimate(&common::series(&frames, channels), &query, &FitOptions::order(3)).values;
        assert_eq!(found.values.iter().filter(|value| value.is_finite()).count(), channels * (channels - 1));
    }
}
