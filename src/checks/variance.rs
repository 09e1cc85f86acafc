//! Variance that changes in time: whether the size of a residual follows the sizes before it.

use std::ops::Range;

use super::Purpose;
use crate::context::Context;
use crate::error::Result;
use crate::model::regression::Residuals;
use crate::model::regression::chance::{FALSE_ALARMS, student_tail};
use crate::numerics::matrix::Matrix;
use crate::warning::{Detail, Warning, WarningKind};

/// The residuals that a test looks at. A change that these do not show does little to it.
const QUICK: usize = 2048;
/// The residuals that the diagnostics look at.
const THOROUGH: usize = 32_768;
/// The residuals come in stretches of this length, which is ten times what the moving mean remembers.
const STRETCH: usize = 64;
/// The weight that a size keeps from one frame to the next.
const MEMORY: f64 = 0.85;
/// Sizes are cut off at this many times their mean, so that one artefact does not count as a change.
const LARGEST_SIZE: f64 = 4.0;

/// A normal score for the regression of each size on a moving mean of those before it. It holds for
/// independent residuals of any distribution.
fn score(residuals: &mut [f64], runs: &[Range<usize>]) -> f64 {
    let count = residuals.len() as f64;
    let mean = |values: &[f64]| values.iter().sum::<f64>() / count;
    let centre = mean(residuals);
    residuals.iter_mut().for_each(|value| *value = (*value - centre).abs());
    let largest = LARGEST_SIZE * mean(residuals);
    residuals.iter_mut().for_each(|size| *size = size.min(largest));
    let typical = mean(residuals);
    let (mut cross, mut own, mut past) = (0.0, 0.0, 0.0);
    let mut sizes = residuals.iter().map(|size| size - typical);
    for run in runs {
        let mut recent = 0.0;
        for size in sizes.by_ref().take(run.len()) {
            cross += size * recent;
            own += size * size;
            past += recent * recent;
            recent = MEMORY * recent + size;
        }
    }
    if own * past > 0.0 { cross / (own * past / count).sqrt() } else { 0.0 }
}

/// That score for each column.
fn scores(mut table: Matrix, runs: &[Range<usize>]) -> Vec<f64> {
    let count = table.nrows();
    table.as_mut_slice().chunks_exact_mut(count).map(|column| score(column, runs)).collect()
}

impl Residuals<'_> {
    pub(super) fn unevenness(&self, context: &Context) -> Result<Vec<f64>> {
        let runs = self.excerpt(THOROUGH, STRETCH);
        Ok(scores(self.table(&runs, context)?, &runs))
    }

    pub(super) fn variance_warning(
        &self,
        family: usize,
        purpose: Purpose,
        context: &Context,
    ) -> Result<Option<Warning>> {
        let runs = self.excerpt(QUICK, STRETCH);
        let table = self.table(&runs, context)?;
        let cure = match purpose.is_parametric() {
            true => purpose.cure("set test to \"robust\""),
            false => "set scheme to \"model\", which keeps such changes".to_owned(),
        };
        let coincidence = self.coincidence_warning(&table, &runs, &cure);
        let scores = scores(table, &runs);
        let is_large = |score: f64| {
            score > 0.0 && 0.5 * student_tail(score, f64::INFINITY) < FALSE_ALARMS / family as f64
        };
        let uneven: Vec<usize> = (0..scores.len()).filter(|&channel| is_large(scores[channel])).collect();
        let worst = uneven.iter().copied().max_by(|&one, &other| scores[one].total_cmp(&scores[other]));
        let warning = worst.map(|worst| {
            let message = format!(
                "the variance of the residuals changes in time in {}, \
                 so this test's p-values may be too small; {cure}",
                self.series.labels().channels(&uneven)
            );
            let warning = Warning::new(WarningKind::ChangingVariance, message);
            warning
                .with(Detail::Channel, self.series.labels().origin(worst))
                .with(Detail::Count, uneven.len())
        });
        Ok(warning.or(coincidence))
    }
}
