//! Corrections for testing many links at once.

use crate::choice::choices;
use crate::error::{Result, error};
use crate::limits;

/// A correction for multiple tests.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Correction {
    /// None.
    None = 0,
    /// Bonferroni's bound on the family-wise error.
    Bonferroni = 1,
    /// Sidak's, for independent tests.
    Sidak = 2,
    /// Holm's step-down bound on the family-wise error.
    Holm = 3,
    /// The false discovery rate of Benjamini and Hochberg (1995).
    Fdr = 4,
    /// The false discovery rate under any dependence (Benjamini and Yekutieli 2001).
    FdrDependent = 5,
}

choices!(Correction, "correction": None "none", Bonferroni "bonferroni", Sidak "sidak", Holm "holm", Fdr "fdr", FdrDependent "fdr_dependent");

/// Adjusted p-values: a test is significant at any level that its value does not exceed. NaN, as on
/// a diagonal, stays NaN and is not counted.
pub fn adjust(p_values: &[f64], correction: Correction) -> Result<Vec<f64>> {
    if let Some(value) = p_values.iter().find(|value| !value.is_nan() && !(0.0..=1.0).contains(*value)) {
        return Err(error!(InvalidArgument, "a p-value is {value}; they must lie between 0 and 1"));
    }
    let mut adjusted = limits::copied("the p-values", p_values)?;
    let mut ranked = limits::reserve("the p-values", &[p_values.len()])?;
    ranked.extend(adjusted.iter_mut().filter(|value| !value.is_nan()));
    ranked.sort_unstable_by(|a, b| a.total_cmp(b));
    let count = ranked.len() as f64;
    match correction {
        Correction::None => {}
        Correction::Bonferroni => ranked.into_iter().for_each(|value| *value = (*value * count).min(1.0)),
        Correction::Sidak => {
            ranked.into_iter().for_each(|value| *value = -(count * (-*value).ln_1p()).exp_m1())
        }
        Correction::Holm => {
            let mut most = 0.0f64;
            for (rank, value) in ranked.into_iter().enumerate() {
                most = most.max(*value * (count - rank as f64)).min(1.0);
                *value = most;
            }
        }
        Correction::Fdr | Correction::FdrDependent => {
            let dependence = if correction == Correction::Fdr {
                1.0
            } else {
                (1..=ranked.len()).map(|rank| 1.0 / rank as f64).sum()
            };
            let mut least = 1.0f64;
            for (rank, value) in ranked.into_iter().enumerate().rev() {
                least = least.min(*value * dependence * count / (rank + 1) as f64);
                *value = least;
            }
        }
    }
    Ok(adjusted)
}
