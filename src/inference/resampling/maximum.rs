//! p-values that hold over all the frequencies of a link together, by the maximum statistic.
//!
//! Each value is first standardised over the data and the draws alike. That keeps the test exact, and
//! keeps the frequencies with the widest null from hiding the rest.

use super::ResampleOptions;
use super::replicates::{self, Statistic};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::measures::Values;

/// Draws of up to this many numbers are kept for the second pass, and more are drawn again.
const MOST_KEPT: usize = 1 << 23;

/// p-values that control the error over all the frequencies or bands of each link.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Anywhere {
    /// For each link, the p-value of an effect at any of them. The last dimension is 1.
    pub p_value: Values,
    /// For each of them, its p-value against the largest.
    pub adjusted: Values,
}

impl Anywhere {
    /// A doubled one-sided p-value can exceed that of the two-sided maximum, and adjusting must not lower it.
    pub(super) fn raise_to(&mut self, raw: &Values) {
        for (adjusted, &raw) in self.adjusted.values.iter_mut().zip(&raw.values) {
            if *adjusted < raw {
                *adjusted = raw;
            }
        }
        let width = self.p_value.values.len();
        for (slot, least) in self.p_value.values.iter_mut().enumerate() {
            *least = self.adjusted.values[slot..].iter().step_by(width).copied().fold(f64::NAN, f64::min);
        }
    }
}

/// The draws, if the maximum needs them twice and they are few enough to keep.
pub(super) fn kept_draws(
    statistic: &impl Statistic,
    options: &ResampleOptions,
    draws: Option<&[f64]>,
    context: &Context,
) -> Result<Option<Vec<f64>>> {
    let is_kept = options.anywhere
        && draws.is_none()
        && statistic.size().saturating_mul(options.replicates) <= MOST_KEPT;
    is_kept.then(|| replicates::collect(statistic, options, context)).transpose()
}

/// For each entry, how many values it has had, and the sums of their distances from the observed one and of
/// the squares of those.
pub(super) struct Maximum<'a> {
    observed: &'a Values,
    sums: Vec<[f64; 3]>,
}

impl<'a> Maximum<'a> {
    /// None unless the options ask for it.
    pub(super) fn new(observed: &'a Values, options: &ResampleOptions) -> Result<Option<Self>> {
        if !options.anywhere {
            return Ok(None);
        }
        let mut sums = limits::reserve("the maximum statistic", &observed.shape)?;
        sums.resize(observed.values.len(), [1.0, 0.0, 0.0]);
        Ok(Some(Self { observed, sums }))
    }

    pub(super) fn add(&mut self, draw: &[f64]) {
        for (sums, (value, observed)) in self.sums.iter_mut().zip(draw.iter().zip(&self.observed.values)) {
            let distance = value - observed;
            if !distance.is_nan() {
                *sums = [sums[0] + 1.0, sums[1] + distance, sums[2] + distance * distance];
            }
        }
    }

    fn standardised(&self, entry: usize, value: f64, two_sided: bool) -> f64 {
        let [count, sum, squares] = self.sums[entry];
        let mean = sum / count;
        let deviation = (squares / count - mean * mean).max(f64::MIN_POSITIVE).sqrt();
        let score = (value - self.observed.values[entry] - mean) / deviation;
        if two_sided { score.abs() } else { score }
    }

    /// Goes through the draws again.
    pub(super) fn finish(
        self,
        statistic: &impl Statistic,
        options: &ResampleOptions,
        draws: Option<&[f64]>,
        two_sided: bool,
        context: &Context,
    ) -> Result<Anywhere> {
        let [rows, columns, _] = self.observed.shape;
        let width = rows * columns;
        let mut scores = limits::copied("the maximum statistic", &self.observed.values)?;
        scores
            .iter_mut()
            .enumerate()
            .for_each(|(entry, score)| *score = self.standardised(entry, *score, two_sided));
        let mut counts = limits::copied("the p-values", &scores)?;
        counts.iter_mut().filter(|count| !count.is_nan()).for_each(|count| *count = 1.0);
        let mut largest = limits::zeros("the maximum statistic", &[width])?;
        replicates::replay(statistic, options, draws, context, |draw| {
            largest.fill(f64::NEG_INFINITY);
            for (entry, &value) in draw.iter().enumerate() {
                // A draw that failed counts against the link.
                let score =
                    if value.is_nan() { f64::INFINITY } else { self.standardised(entry, value, two_sided) };
                largest[entry % width] = largest[entry % width].max(score);
            }
            for ((count, score), largest) in counts.iter_mut().zip(&scores).zip(largest.iter().cycle()) {
                *count += f64::from(largest >= score);
            }
        })?;
        counts.iter_mut().for_each(|count| *count /= (options.replicates + 1) as f64);
        let least = |slot: usize| counts.iter().skip(slot).step_by(width).copied().fold(f64::NAN, f64::min);
        let p_value = Values::new([rows, columns, 1], (0..width).map(least).collect());
        Ok(Anywhere { p_value, adjusted: Values::new(self.observed.shape, counts) })
    }
}
