//! The models that the papers simulate.

use std::f64::consts::TAU;

use super::prelude::*;
use crate::analyses::stored;
use crate::model::{Model, ModelInfo};
use crate::series::Labels;

pub(super) const ROWS: &[Analysis] = &[Analysis {
    name: "var_example",
    help: "The models that the papers simulate\n\n\
        Each has a sampling rate of 1. \"cardio\" is breathing, blood pressure and heart period, with correlated \
        innovations (Nuzzi et al. 2021). \"directed1\" and \"directed2\" have the same rhythms without and with \
        zero-lag links from breathing (Nuzzi et al. 2020). In \"toy\", white noise y drives x with a GC of log(1.2) \
        (Stramaglia et al. 2021). \"five\" has five channels, whose two zero-lag links mislead PDC (Erla et al. 2009).",
    leads: "name",
    inputs: &[field("name", "text", "The name of the model.").or("cardio")],
    gives: "model",
    run: var_example,
    ..Analysis::BLANK
}];

/// A target, a source and a lag, with channels counted from 1 as in the papers, and the coefficient.
type Term = (usize, usize, usize, f64);

#[rustfmt::skip]
const FIVE: &[Term] = &[
    (1, 1, 1, 1.58), (1, 1, 2, -0.81),
    (2, 1, 0, 0.9), (2, 2, 2, -0.01), (2, 5, 3, -0.6),
    (3, 2, 1, 0.3), (3, 2, 2, 0.3), (3, 2, 3, 0.3), (3, 3, 1, 0.8), (3, 3, 2, -0.25),
    (4, 2, 0, 0.9), (4, 2, 1, -0.6), (4, 2, 3, 0.3),
    (5, 1, 2, 0.9), (5, 3, 3, 0.6), (5, 4, 1, -0.3), (5, 4, 2, -0.3),
];

/// The coefficients from lag 0.
fn coefficients(channels: usize, order: usize, terms: &[Term]) -> Vec<f64> {
    let mut values = vec![0.0; channels * channels * (order + 1)];
    for &(target, source, lag, value) in terms {
        values[target - 1 + channels * (source - 1 + channels * lag)] = value;
    }
    values
}

fn cardiovascular(resp_to_rr: f64, zero_lag: [f64; 2]) -> Vec<f64> {
    let mut terms = vec![(2, 1, 0, zero_lag[0]), (3, 1, 0, zero_lag[1])];
    terms.extend([
        (2, 1, 1, 0.3),
        (3, 1, 1, resp_to_rr),
        (3, 2, 1, 0.25),
        (2, 1, 2, -0.6),
        (3, 1, 2, -0.4),
        (3, 2, 2, -0.5),
    ]);
    for (channel, radius, rhythm) in [(1, 0.9, 0.3), (2, 0.8, 0.1), (3, 0.55, 0.02)] {
        terms.extend([
            (channel, channel, 1, 2.0 * radius * (TAU * rhythm).cos()),
            (channel, channel, 2, -radius * radius),
        ]);
    }
    coefficients(3, 2, &terms)
}

fn var_example(call: &Call, _: &Context) -> Result<Value> {
    let name = call.read("name", |name| name.text().map_err(|_| name.must_be("text, such as \"cardio\"")))?;
    let info = |names: &[&str]| {
        let mut labels = Labels::new(names, 1.0);
        labels.index_base = call.first();
        ModelInfo { labels, ..ModelInfo::default() }
    };
    let heart = || info(&["RESP", "SAP", "RR"]);
    let correlated = [1.0, 0.8, 0.5, 0.8, 1.0, 0.3, 0.5, 0.3, 1.0];
    let model = match name.unwrap_or("cardio") {
        "cardio" => Model::new(3, 2, &cardiovascular(0.3, [0.0; 2])[9..], &correlated, heart()),
        "directed1" => Model::from_extended(3, 2, &cardiovascular(0.2, [0.0; 2]), &[1.0; 3], heart()),
        "directed2" => Model::from_extended(3, 2, &cardiovascular(0.2, [1.5, 0.5]), &[1.0; 3], heart()),
        "toy" => Model::new(2, 1, &[0.2, 0.0, 0.4, 0.0], &[0.8, 0.0, 0.0, 1.0], info(&["x", "y"])),
        "five" => Model::from_extended(
            5,
            3,
            &coefficients(5, 3, FIVE),
            &[1.0; 5],
            info(&["x1", "x2", "x3", "x4", "x5"]),
        ),
        other => Err(error!(
            InvalidArgument,
            "unknown example {other:?}; choose from cardio, directed1, directed2, toy, five"
        )),
    };
    stored::write(&model?.into())
}
