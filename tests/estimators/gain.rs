//! Gain and phase, against the transfer function of a link written out.

use std::f64::consts::{PI, TAU};

use vargc::{Band, BandSummary, Complex64, Measure, Model, Query};

use crate::common::{self, assert_close};

/// SAP in mmHg drives RR in ms: RR = own RR(t-1) + at_once SAP + later SAP(t-2) + noise.
fn baroreflex(own: f64, at_once: f64, later: f64) -> Model {
    let coefficients = [0.0, at_once, 0.0, 0.0, 0.6, 0.0, 0.0, own, 0.0, later, 0.0, 0.0];
    Model::from_extended(2, 2, &coefficients, &[9.0, 400.0], Default::default()).unwrap()
}

#[test]
fn gain_and_phase_are_those_of_the_targets_equation_in_the_users_units() {
    let model = baroreflex(0.5, 4.0, 7.0);
    for frequency in [0.0, 0.1, 0.27] {
        let delay = Complex64::cis(-TAU * frequency);
        let expected = (4.0 + 7.0 * delay * delay) / (1.0 - 0.5 * delay);
        let [gain, phase] = [Measure::Gain, Measure::Phase]
            .map(|measure| common::measure(&model, &Query::new(measure).frequencies(&[frequency])));
        assert_close(
            &[gain.at(1, 0, 0), phase.at(1, 0, 0), gain.at(0, 1, 0)],
            &[expected.norm(), expected.arg(), 0.0],
            1e-11,
        );
        assert!(gain.at(0, 0, 0).is_nan());
    }
}

#[test]
fn a_bands_phase_is_its_circular_mean() {
    // A pure delay of two samples turns through -pi at 0.25, where a plain mean would give about 0.
    let model = baroreflex(0.0, 0.0, 7.0);
    let of = |measure: Measure| {
        let query =
            Query::new(measure).link(&[0], &[1]).bands(&[Band { low: 0.18, high: 0.3 }], BandSummary::Mean);
        common::measure(&model, &query).values[0]
    };
    assert_close(&[of(Measure::Gain), of(Measure::Phase)], &[7.0, -0.96 * PI], 1e-9);
}
