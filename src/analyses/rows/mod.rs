//! The analyses, a file for each family.

mod batches;
mod comparisons;
mod conventions;
mod distributions;
mod examples;
mod fits;
mod local;
mod measures;
mod models;
mod prediction;
mod properties;
mod resampling;
mod series;
mod stationarity;
mod streams;
mod study;
mod tests;
mod track;
mod zero_lag;

pub(crate) use streams::Live;

use super::row::Analysis;
use crate::error::{Result, error};

/// Within a tier, help lists them in this order.
const FAMILIES: &[&[Analysis]] = &[
    study::ROWS,
    tests::ROWS,
    fits::ROWS,
    measures::ROWS,
    track::ROWS,
    batches::ROWS,
    local::ROWS,
    zero_lag::ROWS,
    resampling::ROWS,
    comparisons::ROWS,
    prediction::ROWS,
    models::ROWS,
    examples::ROWS,
    properties::ROWS,
    series::ROWS,
    streams::ROWS,
    distributions::ROWS,
    conventions::ROWS,
    stationarity::ROWS,
];

pub(super) fn all() -> impl Iterator<Item = &'static Analysis> {
    FAMILIES.iter().copied().flatten()
}

pub(super) fn find(name: &str) -> Result<&'static Analysis> {
    all().find(|row| row.name == name).ok_or_else(|| {
        let known: Vec<&str> = all().map(|row| row.name).collect();
        error!(InvalidArgument, "there is no analysis {name:?}; choose from {}", known.join(", "))
    })
}

#[test]
fn every_word_of_a_row_names_a_field() {
    for row in all() {
        let inputs = row.all_inputs();
        let words = [row.needs, row.leads, row.takes].into_iter().flat_map(str::split_whitespace);
        for word in words.filter(|word| !word.starts_with(['@', '-'])) {
            assert!(inputs.iter().any(|field| field.name == word), "{} has no input {word}", row.name);
        }
        let outputs = if row.gives == "model" { 0 } else { row.gives.split_whitespace().count() };
        assert_eq!(row.all_outputs().len(), outputs, "an output of {} has no description", row.name);
    }
}

/// What every file of rows needs.
mod prelude {
    pub(super) use crate::analyses::argument::Argument;
    pub(super) use crate::analyses::call::Call;
    pub(super) use crate::analyses::question::{Alone, Question};
    pub(super) use crate::analyses::row::{Analysis, Field, Tier, field};
    pub(super) use crate::analyses::value::{Axis, Kind, Value};
    pub(super) use crate::choice::Choice;
    pub(super) use crate::context::Context;
    pub(super) use crate::error::{Result, ensure, error};
}
