//! What real recordings do to a fit: each fault gets its warning, and its cure works.

mod clean;
#[path = "../common/mod.rs"]
mod common;
mod covariates;
mod faults;
mod levels;
mod outliers;
mod prediction;
mod records;
mod subtle;
mod wide;
mod wrong_numbers;
