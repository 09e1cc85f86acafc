//! The zero-lag order: its estimate, the range of a value over orders, and the warning when none is given.

#[path = "../common/mod.rs"]
mod common;
mod estimate;
mod range;
mod rows;
mod warning;
