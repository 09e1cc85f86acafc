//! Compares two conditions, or two measures, across subjects.

use super::subjects;
use crate::choice::choices;
use crate::context::Context;
use crate::error::{Result, check_length, ensure};
use crate::inference::Distribution;
use crate::limits;
use crate::warning::{Detail, Warning, WarningKind};

/// R's `wilcox.test` is exact below this many pairs.
const EXACT_BELOW: usize = 50;
const MOST_EXACT_PAIRS: usize = 500;

/// A two-sided test of paired values.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PairedTest {
    /// Wilcoxon's signed ranks, zeros dropped: exact below 50 pairs with no ties or zeros, and otherwise
    /// normal with corrections for ties and continuity.
    #[default]
    Wilcoxon = 0,
    /// The same, but exact given the ties, for up to 500 pairs.
    WilcoxonExact = 1,
    /// Student's paired t.
    T = 2,
}

choices!(PairedTest, "paired_test": Wilcoxon "wilcoxon", WilcoxonExact "wilcoxon_exact", T "t");

/// The comparison of one variable.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Comparison {
    /// The sum of the ranks of the positive differences, first minus second; or t.
    pub statistic: f64,
    /// Two-sided.
    pub p_value: f64,
    /// Kendall's W; or for the t test, the mean difference over its standard deviation.
    pub effect: f64,
    /// The subjects that have both values. The t test has one degree of freedom fewer.
    pub pairs: usize,
}

/// Compares each variable of two column-major `[variable, subject]` arrays. A subject with NaN in
/// either is left out of that variable, and a variable that has too few subjects gets NaN.
pub fn compare(
    first: &[f64],
    second: &[f64],
    variables: usize,
    test: PairedTest,
    context: &Context,
) -> Result<Vec<Comparison>> {
    let subjects = subjects::count("the first values", first, variables)?;
    check_length("the second values", second.len(), first.len())?;
    subjects::count("the second values", second, variables)?;
    ensure!(
        test != PairedTest::WilcoxonExact || subjects <= MOST_EXACT_PAIRS,
        TooLarge,
        "the exact test takes up to {MOST_EXACT_PAIRS} pairs, not {subjects}; choose \"wilcoxon\""
    );
    limits::ensure_memory("the differences", &[4, subjects])?;
    let mut comparisons = limits::reserve::<Comparison>("the comparisons", &[variables])?;
    for variable in 0..variables {
        let differences =
            (variable..first.len()).step_by(variables).map(|index| first[index] - second[index]);
        let differences: Vec<f64> = differences.filter(|difference| !difference.is_nan()).collect();
        let pairs = differences.len();
        let (statistic, p_value, effect) = match test {
            PairedTest::T if pairs > 1 => student(&differences),
            PairedTest::Wilcoxon | PairedTest::WilcoxonExact if pairs > 0 => {
                wilcoxon(differences, test == PairedTest::WilcoxonExact)
            }
            _ => (f64::NAN, f64::NAN, f64::NAN),
        };
        comparisons.push(Comparison { statistic, p_value, effect, pairs });
        context.report(variable as f64 / variables as f64)?;
    }
    // Variables that are NaN throughout are diagonals, and need no word.
    let fewest =
        comparisons.iter().map(|comparison| comparison.pairs).filter(|&pairs| pairs > 0).min().unwrap_or(0);
    if fewest < subjects.max(2) {
        let message = format!(
            "as few as {fewest} of the {subjects} subjects have both values of a variable; \
             the others were left out, and a test needs several"
        );
        context
            .raise(Warning::new(WarningKind::MissingPairs, message).with(Detail::Count, subjects - fewest));
    }
    Ok(comparisons)
}

fn student(differences: &[f64]) -> (f64, f64, f64) {
    let count = differences.len() as f64;
    let (mean, deviation) = subjects::moments(differences);
    let effect = if mean == 0.0 { 0.0 } else { mean / deviation };
    let statistic = effect * count.sqrt();
    (statistic, Distribution::p_value(1.0, count - 1.0, statistic * statistic), effect)
}

fn wilcoxon(mut differences: Vec<f64>, always_exact: bool) -> (f64, f64, f64) {
    let pairs = differences.len();
    differences.retain(|difference| *difference != 0.0);
    let agreement =
        (differences.iter().map(|difference| difference.signum()).sum::<f64>() / pairs as f64).powi(2);
    differences.sort_unstable_by(|a, b| a.abs().total_cmp(&b.abs()));
    let ranks = subjects::doubled_ranks(&differences, |a, b| a.abs() == b.abs());
    let positive: usize = ranks
        .iter()
        .zip(&differences)
        .filter(|(_, difference)| **difference > 0.0)
        .map(|(rank, _)| rank)
        .sum();
    let smaller = positive.min(ranks.iter().sum::<usize>() - positive);
    let is_plain = ranks.len() == pairs && ranks.is_sorted_by(|a, b| a < b);
    let p_value = if ranks.is_empty() {
        1.0
    } else if always_exact || (is_plain && pairs < EXACT_BELOW) {
        let mut probabilities = vec![0.0; smaller + 1];
        probabilities[0] = 1.0;
        for &rank in &ranks {
            for sum in (0..=smaller).rev() {
                probabilities[sum] = 0.5
                    * (probabilities[sum] + sum.checked_sub(rank).map_or(0.0, |rest| probabilities[rest]));
            }
        }
        (2.0 * probabilities.iter().sum::<f64>()).min(1.0)
    } else {
        let distance = 0.25 * ranks.iter().sum::<usize>() as f64 - 0.5 * smaller as f64;
        let variance = ranks.iter().map(|&rank| (rank as f64).powi(2)).sum::<f64>() / 16.0;
        Distribution::p_value(1.0, f64::INFINITY, (distance - 0.5).max(0.0).powi(2) / variance)
    };
    (0.5 * positive as f64, p_value, agreement)
}
