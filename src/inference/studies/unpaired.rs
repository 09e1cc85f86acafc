//! Compares two groups of different subjects.

use super::subjects;
use crate::choice::choices;
use crate::context::Context;
use crate::error::Result;
use crate::inference::Distribution;
use crate::limits;
use crate::warning::{Detail, Warning, WarningKind};

/// R's `wilcox.test` is exact when both groups are smaller than this.
const EXACT_BELOW: usize = 50;

/// A two-sided test of two groups.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum UnpairedTest {
    /// Mann and Whitney's rank test: exact below 50 in each group with no ties, and otherwise normal with
    /// corrections for ties and continuity.
    #[default]
    MannWhitney = 0,
    /// Welch's t, which allows the variances to differ.
    Welch = 1,
}

choices!(UnpairedTest, "unpaired_test": MannWhitney "mann_whitney", Welch "welch");

/// The comparison of one variable between two groups.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GroupComparison {
    /// U: the pairs of subjects in which the first group's is the larger, with ties as halves; or t.
    pub statistic: f64,
    /// Two-sided.
    pub p_value: f64,
    /// The rank-biserial correlation; or for t, the difference of the means over the root of the mean variance.
    pub effect: f64,
    /// The degrees of freedom of t; NaN for the rank test.
    pub df: f64,
    /// The subjects of each group that have a value.
    pub counts: [usize; 2],
}

/// Compares each variable of two column-major `[variable, subject]` arrays. A subject with NaN is left
/// out of that variable, and a variable that has too few subjects gets NaN.
pub fn compare_unpaired(
    first: &[f64],
    second: &[f64],
    variables: usize,
    test: UnpairedTest,
    context: &Context,
) -> Result<Vec<GroupComparison>> {
    let sizes = [
        subjects::count("the first values", first, variables)?,
        subjects::count("the second values", second, variables)?,
    ];
    limits::ensure_memory("the ranks", &[8, sizes[0] + sizes[1]])?;
    let mut comparisons = limits::reserve::<GroupComparison>("the comparisons", &[variables])?;
    let mut law = RankLaw::default();
    for variable in 0..variables {
        let present = |values: &[f64]| -> Vec<f64> {
            values.iter().skip(variable).step_by(variables).copied().filter(|value| !value.is_nan()).collect()
        };
        let groups = [present(first), present(second)];
        let counts = groups.each_ref().map(Vec::len);
        let [statistic, p_value, effect, df] = match (test, counts[0].min(counts[1])) {
            (UnpairedTest::MannWhitney, 1..) => mann_whitney(&groups, &mut law),
            (UnpairedTest::Welch, 2..) => welch(&groups),
            _ => [f64::NAN; 4],
        };
        comparisons.push(GroupComparison { statistic, p_value, effect, df, counts });
        context.report(variable as f64 / variables as f64)?;
    }
    // Variables that are NaN throughout are diagonals, and need no word.
    let counts = comparisons.iter().map(|comparison| comparison.counts).filter(|counts| *counts != [0, 0]);
    let fewest = counts.min_by_key(|counts| counts[0] + counts[1]).unwrap_or([0, 0]);
    if fewest != sizes || sizes.contains(&1) {
        let message = format!(
            "as few as {} of {} subjects in the first group and {} of {} in the second have a value of a variable; \
             the others were left out, and a test needs several",
            fewest[0], sizes[0], fewest[1], sizes[1]
        );
        let missing = sizes[0] + sizes[1] - fewest[0] - fewest[1];
        context.raise(Warning::new(WarningKind::MissingPairs, message).with(Detail::Count, missing));
    }
    Ok(comparisons)
}

fn welch(groups: &[Vec<f64>; 2]) -> [f64; 4] {
    let counts = groups.each_ref().map(|group| group.len() as f64);
    let [(mean, deviation), (other_mean, other_deviation)] =
        groups.each_ref().map(|group| subjects::moments(group));
    let difference = mean - other_mean;
    let errors = [deviation / counts[0].sqrt(), other_deviation / counts[1].sqrt()];
    let error = errors[0].hypot(errors[1]);
    let ratio = |spread: f64| if difference == 0.0 { 0.0 } else { difference / spread };
    let df = match error {
        0.0 => counts[0] + counts[1] - 2.0,
        _ => {
            1.0 / errors
                .iter()
                .zip(counts)
                .map(|(own, count)| (own / error).powi(4) / (count - 1.0))
                .sum::<f64>()
        }
    };
    let statistic = ratio(error);
    let effect = ratio(deviation.hypot(other_deviation) / 2f64.sqrt());
    [statistic, Distribution::p_value(1.0, df, statistic * statistic), effect, df]
}

fn mann_whitney(groups: &[Vec<f64>; 2], law: &mut RankLaw) -> [f64; 4] {
    let counts = groups.each_ref().map(Vec::len);
    let mut sorted: Vec<(f64, bool)> = groups[0].iter().map(|&value| (value, true)).collect();
    sorted.extend(groups[1].iter().map(|&value| (value, false)));
    sorted.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let ranks = subjects::doubled_ranks(&sorted, |a, b| a.0 == b.0);
    let of_first: usize =
        ranks.iter().zip(&sorted).filter(|(_, (_, is_first))| *is_first).map(|(rank, _)| rank).sum();
    let statistic = 0.5 * (of_first - counts[0] * (counts[0] + 1)) as f64;
    let pairs = counts[0] as f64 * counts[1] as f64;
    let total = ranks.len() as f64;
    let spread: f64 = ranks.iter().map(|&rank| (0.5 * (rank as f64 - total - 1.0)).powi(2)).sum();
    let p_value = if spread == 0.0 {
        1.0
    } else if counts[0].max(counts[1]) < EXACT_BELOW && ranks.is_sorted_by(|a, b| a < b) {
        (2.0 * law.at_most(statistic.min(pairs - statistic) as usize, counts)).min(1.0)
    } else {
        let distance = ((statistic - 0.5 * pairs).abs() - 0.5).max(0.0);
        Distribution::p_value(
            1.0,
            f64::INFINITY,
            distance * distance * total * (total - 1.0) / (pairs * spread),
        )
    };
    [statistic, p_value, 2.0 * statistic / pairs - 1.0, f64::NAN]
}

/// The exact distribution of U, kept while the variables have the same numbers of subjects.
#[derive(Default)]
struct RankLaw {
    counts: [usize; 2],
    /// For each value, the orderings that give it.
    ways: Vec<i128>,
}

impl RankLaw {
    fn at_most(&mut self, value: usize, counts: [usize; 2]) -> f64 {
        if self.counts != counts {
            // The coefficients of the Gaussian binomial, one factor at a time. They stay below 2^95.
            let mut ways = vec![0; counts[0] * counts[1] + 1];
            ways[0] = 1;
            for factor in 1..=counts[0] {
                let above = counts[1] + factor;
                (above..ways.len()).rev().for_each(|power| ways[power] -= ways[power - above]);
                (factor..ways.len()).for_each(|power| ways[power] += ways[power - factor]);
            }
            *self = Self { counts, ways };
        }
        self.ways[..=value].iter().sum::<i128>() as f64 / self.ways.iter().sum::<i128>() as f64
    }
}
