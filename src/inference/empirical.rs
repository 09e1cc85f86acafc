//! The distribution of draws that the caller holds.

use super::Function;
use crate::context::Context;
use crate::error::Result;
use crate::inference::{Smoothing, smoothed_distribution};

/// Evaluates a function of each entry's draws at that entry's argument. `draws` is column-major
/// `[entry, replicate]`, and an entry with NaN in either gives NaN.
///
/// The distribution joins the midpoints of the empirical steps by straight lines (Hazen 1914), and is
/// 0 and 1 beyond the draws. So unlike [`surrogate_test`](crate::surrogate_test) it can give a p-value of 0.
pub fn empirical_distribution(function: Function, draws: &[f64], arguments: &[f64]) -> Result<Vec<f64>> {
    smoothed_distribution(function, draws, arguments, Smoothing::default(), &Context::new())
}
