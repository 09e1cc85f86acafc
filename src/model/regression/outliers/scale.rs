//! The scale that outliers are measured by, and the limit.

use crate::model::regression::chance::{FALSE_ALARMS, f_limit, student_tail};

/// In robust standard deviations. One normal sample in 500 million lies beyond it.
pub(crate) const USUAL_LIMIT: f64 = 6.0;
/// Takes a median absolute deviation to a normal standard deviation.
const MEDIAN_TO_DEVIATION: f64 = 1.482_602_218_505_602;
/// The efficiency of that estimate.
const MEDIAN_EFFICIENCY: f64 = 0.37;
/// The residuals that a full search takes its scale from.
pub(crate) const THOROUGH: usize = 16_384;
/// How far an artefact is followed beyond the order.
pub(crate) const LONGEST_ARTEFACT: usize = 256;

/// Six, unless chance would pass that: among very many residuals, or with too few to tell their scale.
pub(crate) fn default_limit(residuals: usize, freedom: f64) -> f64 {
    let (chance, freedom) = (FALSE_ALARMS / residuals as f64, (MEDIAN_EFFICIENCY * freedom).max(2.0));
    if student_tail(USUAL_LIMIT, freedom) > chance {
        f_limit(chance, 1.0, freedom).sqrt()
    } else {
        USUAL_LIMIT
    }
}

/// The median and the robust standard deviation of some values.
#[derive(Clone, Copy)]
pub(crate) struct Robust {
    centre: f64,
    pub(super) deviation: f64,
}

impl Robust {
    pub(crate) fn new(values: &mut [f64]) -> Self {
        let median = |values: &mut [f64]| *values.select_nth_unstable_by(values.len() / 2, f64::total_cmp).1;
        let centre = median(values);
        values.iter_mut().for_each(|value| *value = (*value - centre).abs());
        let typical = median(values);
        // Where most values are equal, the median says nothing of the rest.
        let size = if typical > 0.0 { typical } else { values.iter().sum::<f64>() / values.len() as f64 };
        Self { centre, deviation: MEDIAN_TO_DEVIATION * size }
    }

    pub(crate) fn score(&self, value: f64) -> f64 {
        (value - self.centre) / self.deviation
    }
}
