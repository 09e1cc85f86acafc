//! The guarded test: against its slow definition, on faulty records, and on real signals that have no link.

#[path = "../common/mod.rs"]
mod common;
mod definition;
#[path = "../../examples/common/faulty.rs"]
mod faulty;
#[path = "../../examples/common/placebos.rs"]
mod placebos;
mod properties;
mod rates;
#[path = "../../examples/common/tally.rs"]
mod tally;

use vargc::{Context, FitOptions, Query, Series, SeriesOptions, Test, TestOptions, Tests, Trial};

fn options(order: usize, memory: Option<f64>) -> TestOptions {
    let mut options = TestOptions::default();
    (options.fit, options.test, options.memory) = (FitOptions::order(order), Test::Guarded, memory);
    options
}

fn run(series: &Series, query: &Query, options: &TestOptions) -> Tests {
    vargc::test(series, query, options, &Context::new()).unwrap()
}

fn prepared(trials: &[Vec<f64>], channels: usize, options: &SeriesOptions) -> Series {
    let trials: Vec<_> = trials.iter().map(|trial| Trial::frames(trial, channels)).collect();
    Series::new(&trials, channels, options, &Context::new()).unwrap()
}
