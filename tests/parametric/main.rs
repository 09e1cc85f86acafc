//! Wald's tests, tests of pairs and groups, tests in frequency, and the correction for short trials.

#[path = "../common/mod.rs"]
mod common;
#[allow(dead_code, reason = "this suite uses only some of it")]
#[path = "../inference/figures.rs"]
mod figures;
mod links;
#[path = "../../examples/common/rates.rs"]
mod rates;
mod spectral;
mod trials;
mod wald;

use vargc::{Context, FitOptions, Query, Series, Test, TestOptions, Tests, WarningKind};

fn options(order: usize, test: Test) -> TestOptions {
    let mut options = TestOptions::default();
    (options.fit, options.test) = (FitOptions::order(order), test);
    options
}

fn run(series: &Series, query: &Query, options: &TestOptions) -> Tests {
    vargc::test(series, query, options, &Context::new()).unwrap()
}

fn warnings(series: &Series, query: &Query, options: &TestOptions) -> Vec<WarningKind> {
    let context = Context::new();
    vargc::test(series, query, options, &context).unwrap();
    context.take_warnings().iter().map(|warning| warning.kind).collect()
}

/// These channels of interleaved frames.
fn pick(frames: &[f64], channels: usize, kept: &[usize]) -> Vec<f64> {
    frames.chunks(channels).flat_map(|frame| kept.iter().map(|&channel| frame[channel])).collect()
}
