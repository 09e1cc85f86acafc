//! The distribution of draws that the caller holds.

use super::Function;
use crate::error::{Result, check_length, ensure};
use crate::limits;

/// Evaluates a function of each entry's draws at that entry's argument. `draws` is column-major
/// `[entry, replicate]`, and an entry with NaN in either gives NaN.
///
/// The distribution joins the midpoints of the empirical steps by straight lines (Hazen 1914), and is
/// 0 and 1 beyond the draws. So unlike [`surrogate_test`](crate::surrogate_test) it can give a p-value of 0.
pub fn empirical_distribution(function: Function, draws: &[f64], arguments: &[f64]) -> Result<Vec<f64>> {
    let entries = arguments.len();
    ensure!(
        entries > 0 && !draws.is_empty(),
        InvalidArgument,
        "there are no draws or no arguments; give at least one of each"
    );
    check_length("the draws", draws.len(), draws.len().next_multiple_of(entries))?;
    ensure!(
        !draws.iter().any(|draw| draw.abs() > 1e300),
        NotFinite,
        "there is Inf among the draws; give finite numbers, and NaN where there is no value"
    );
    let inverse = matches!(function, Function::Quantile | Function::Critical);
    ensure!(
        !inverse || arguments.iter().all(|value| value.is_nan() || (0.0..=1.0).contains(value)),
        InvalidArgument,
        "a probability lies outside 0 to 1; give one within"
    );
    limits::ensure_memory("the draws", &[5, draws.len() / entries])?;
    let mut values = limits::copied("the values", arguments)?;
    for (entry, value) in values.iter_mut().enumerate() {
        let mut sorted: Vec<f64> = draws.iter().skip(entry).step_by(entries).copied().collect();
        if value.is_nan() || sorted.iter().any(|draw| draw.is_nan()) {
            *value = f64::NAN;
            continue;
        }
        sorted.sort_unstable_by(f64::total_cmp);
        let (mut points, mut probabilities, mut below) = (Vec::new(), Vec::new(), 0.0);
        for tied in sorted.chunk_by(|a, b| a == b) {
            points.push(tied[0]);
            probabilities.push((below + 0.5 * tied.len() as f64) / sorted.len() as f64);
            below += tied.len() as f64;
        }
        let (least, most) = (points[0], points[points.len() - 1]);
        let cdf = || interpolate(&points, &probabilities, *value, (0.0, 1.0));
        *value = match function {
            Function::Cdf => cdf(),
            Function::Survival => 1.0 - cdf(),
            Function::Quantile => interpolate(&probabilities, &points, *value, (least, most)),
            Function::Critical => interpolate(&probabilities, &points, 1.0 - *value, (least, most)),
        };
    }
    Ok(values)
}

fn interpolate(knots: &[f64], values: &[f64], at: f64, (before, after): (f64, f64)) -> f64 {
    match knots.partition_point(|knot| *knot < at) {
        next if next == knots.len() => after,
        next if knots[next] == at => values[next],
        0 => before,
        next => {
            values[next - 1]
                + (values[next] - values[next - 1]) * (at - knots[next - 1]) / (knots[next] - knots[next - 1])
        }
    }
}
