//! Arrays of `[variable, subject]` values, as comparisons take them.

use crate::error::{Result, check_length, ensure};

/// The number of subjects, once the values are known to be usable.
pub(super) fn count(what: &str, values: &[f64], variables: usize) -> Result<usize> {
    ensure!(
        variables > 0 && !values.is_empty(),
        InvalidArgument,
        "there is nothing to compare; give at least one variable and one subject"
    );
    check_length(what, values.len(), values.len().checked_next_multiple_of(variables).unwrap_or(variables))?;
    ensure!(
        !values.iter().any(|value| value.abs() > 1e150),
        NotFinite,
        "there is Inf or a huge number among the values; mark what is missing with NaN"
    );
    Ok(values.len() / variables)
}

/// The mean and the standard deviation, with no overflow or underflow in the squares.
pub(super) fn moments(values: &[f64]) -> (f64, f64) {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    (mean, values.iter().fold(0.0f64, |norm, value| norm.hypot(value - mean)) / (count - 1.0).sqrt())
}

/// The ranks of sorted values, doubled so that they are whole numbers even when tied.
pub(super) fn doubled_ranks<T>(sorted: &[T], is_tied: impl Fn(&T, &T) -> bool) -> Vec<usize> {
    let mut ranks = Vec::new();
    for tied in sorted.chunk_by(is_tied) {
        ranks.extend(std::iter::repeat_n(2 * ranks.len() + tied.len() + 1, tied.len()));
    }
    ranks
}
