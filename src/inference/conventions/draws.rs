//! Draws that the caller holds, entry by entry, and the steps of their distribution.

use crate::error::{Result, check_length, ensure};
use crate::inference::Function;
use crate::limits;

/// Checks the arrays, and gives `evaluate` the sorted draws and the argument of each entry without NaN.
pub(super) fn for_each_entry(
    function: Function,
    draws: &[f64],
    arguments: &[f64],
    mut evaluate: impl FnMut(Vec<f64>, f64) -> Result<f64>,
) -> Result<Vec<f64>> {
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
    limits::ensure_memory("the draws", &[10, draws.len() / entries])?;
    let mut values = limits::copied("the values", arguments)?;
    for (entry, value) in values.iter_mut().enumerate() {
        let mut sorted: Vec<f64> = draws.iter().skip(entry).step_by(entries).copied().collect();
        if value.is_nan() || sorted.iter().any(|draw| draw.is_nan()) {
            *value = f64::NAN;
            continue;
        }
        sorted.sort_unstable_by(f64::total_cmp);
        *value = evaluate(sorted, *value)?;
    }
    Ok(values)
}

/// The midpoints of the empirical distribution's steps.
pub(super) struct Steps {
    points: Vec<f64>,
    probabilities: Vec<f64>,
}

impl Steps {
    pub(super) fn new(sorted: &[f64]) -> Self {
        let (mut points, mut probabilities, mut below) = (Vec::new(), Vec::new(), 0.0);
        for tied in sorted.chunk_by(|a, b| a == b) {
            points.push(tied[0]);
            probabilities.push((below + 0.5 * tied.len() as f64) / sorted.len() as f64);
            below += tied.len() as f64;
        }
        Self { points, probabilities }
    }

    pub(super) fn cdf(&self, value: f64) -> f64 {
        interpolate(&self.points, &self.probabilities, value, (0.0, 1.0))
    }

    pub(super) fn quantile(&self, probability: f64) -> f64 {
        let ends = (self.points[0], self.points[self.points.len() - 1]);
        interpolate(&self.probabilities, &self.points, probability, ends)
    }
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
