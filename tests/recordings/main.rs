//! What real recordings do to a fit: each fault gets its warning, and its cure works.

mod advice;
mod clean;
#[path = "../common/mod.rs"]
mod common;
mod covariates;
mod faults;
mod left_out;
mod levels;
mod nulls;
mod outliers;
mod prediction;
mod real;
mod records;
mod subtle;
mod wide;
mod wrong_numbers;
