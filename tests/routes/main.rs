//! The state-space and non-parametric routes, against peers, the VAR and their own definitions.

mod abi;
mod analyses;
#[allow(dead_code, reason = "the tests of the ABI use the rest")]
#[path = "../abi/api.rs"]
mod api;
#[path = "../common/mod.rs"]
mod common;
mod exact;
mod inputs;
mod peers;
mod published;
#[path = "../../examples/routes/studies.rs"]
mod studies;

use vargc::{AnyModel, Context, Estimator, FitOptions, Query, Series, Trial};

const ESTIMATORS: [Estimator; 3] = [Estimator::StateSpace, Estimator::Multitaper, Estimator::Welch];

fn by(estimator: Estimator) -> FitOptions {
    let mut options = FitOptions::default();
    options.estimator = estimator;
    options
}

fn state_space(horizon: usize, states: Option<usize>) -> FitOptions {
    let mut options = by(Estimator::StateSpace);
    options.state_space.horizon = Some(horizon);
    options.state_space.states = states;
    options
}

/// Interleaved frames, cut into trials of this length.
fn trials(frames: &[f64], channels: usize, length: usize) -> Series {
    let trials: Vec<_> =
        frames.chunks_exact(channels * length).map(|trial| Trial::frames(trial, channels)).collect();
    Series::new(&trials, channels, &Default::default(), &Context::new()).unwrap()
}

fn fitted(series: &Series, options: &FitOptions) -> AnyModel {
    AnyModel::fit(series, options, &Context::new()).unwrap()
}

fn values(model: &AnyModel, query: &Query) -> Vec<f64> {
    model.measure(query, &Context::new()).unwrap().values
}

fn parts(values: impl IntoIterator<Item = vargc::Complex64>) -> Vec<f64> {
    values.into_iter().flat_map(|value| [value.re, value.im]).collect()
}
