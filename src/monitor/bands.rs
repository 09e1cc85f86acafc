//! The means of one source's spectra over the bands, by a fixed rule so that the time is fixed too.

use std::f64::consts::TAU;

use super::dense::Dense;
use super::options::{Design, Layout};
use crate::error::Result;
use crate::limits;
use crate::numerics::vector::LogPower;

/// Node and weight of the 8-point Gauss rule, for the upper half of [-1, 1].
const RULE: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];
const NODES: usize = 2 * RULE.len();
/// How many times the rule is applied in a band as wide as 1 / order. Every band has one more.
const PANELS: f64 = 6.0;

/// One application of the rule.
struct Panel {
    band: usize,
    weights: [f64; NODES],
}

pub(super) struct Bands {
    terms: usize,
    panels: Vec<Panel>,
    /// For each node of each panel, a column of sines and one of cosines.
    waves: Dense,
    responses: Dense,
    logs: Vec<f64>,
    zeros: Vec<f64>,
}

impl Bands {
    pub(super) fn new(design: &Design) -> Result<Self> {
        let Layout { channels, order, .. } = design.layout;
        let terms = order + 1;
        let (mut panels, mut nodes) = (Vec::new(), Vec::new());
        for (band, range) in design.bands.iter().enumerate() {
            let count = (PANELS * order as f64 * (range.high - range.low)).ceil() + 1.0;
            for panel in 0..count as usize {
                let mut weights = [0.0; NODES];
                for (node, weight) in weights.iter_mut().enumerate() {
                    let (position, share) = RULE[node / 2];
                    let within = panel as f64 + 0.5 + if node % 2 == 0 { 0.5 } else { -0.5 } * position;
                    limits::push(
                        "the bands",
                        &mut nodes,
                        range.low + (range.high - range.low) * within / count,
                    )?;
                    *weight = range.factor * 0.5 * share / count;
                }
                limits::push("the bands", &mut panels, Panel { band, weights })?;
            }
        }
        let mut waves = Dense::zeros(terms, 2 * nodes.len())?;
        for (node, frequency) in nodes.iter().enumerate() {
            for lag in 0..terms {
                (waves[(lag, 2 * node)], waves[(lag, 2 * node + 1)]) =
                    (TAU * frequency * lag as f64).sin_cos();
            }
        }
        let responses = Dense::zeros(channels, 2 * NODES)?;
        Ok(Self { terms, panels, waves, responses, logs: vec![0.0; channels], zeros: vec![0.0; channels] })
    }

    /// Adds the means of `time - log |numerator / denominator|^2` to the source's column of `[target, source,
    /// band]`. There is a polynomial for each target, and that of the source itself is the denominator.
    pub(super) fn add_means(&mut self, source: usize, polynomials: &Dense, time: &[f64], out: &mut [f64]) {
        let (channels, Self { terms, panels, waves, responses, logs, zeros }) = (time.len(), self);
        for (index, panel) in panels.iter().enumerate() {
            let waves = waves.right(0, 2 * NODES * index);
            responses.set([channels, *terms, 2 * NODES], polynomials.left(0, 0), waves);
            let out = &mut out[(panel.band * channels + source) * channels..][..channels];
            for (node, weight) in panel.weights.iter().enumerate() {
                let (real, imaginary) = (responses.column(2 * node), responses.column(2 * node + 1));
                LogPower { real, imaginary, offset: time, floor: zeros }.write(logs);
                let denominator = logs[source] - time[source];
                out.iter_mut().zip(&*logs).for_each(|(sum, value)| *sum += weight * (value - denominator));
            }
        }
    }
}
