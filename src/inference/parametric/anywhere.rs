//! One p-value for all the frequencies of a query, from the law of the least of their p-values.
//!
//! With no link, the statistics at all frequencies are quadratic forms in one standard normal vector. Its
//! length is integrated exactly, and its direction over a fixed sample that favours the directions in
//! which some form is large, so that small probabilities keep their relative accuracy.

use std::collections::BTreeMap;

use rand::RngExt;
use rand_distr::StandardNormal;

use crate::context::Context;
use crate::error::Result;
use crate::inference::{Distribution, WeightedSquares};
use crate::limits;
use crate::numerics::matrix::{Matrix, product};
use crate::numerics::random::stream;
use crate::numerics::triangular::{cholesky, divide, log_determinant};
use crate::numerics::vector::vectorised;

const DRAWS: usize = 2048;
/// Three quarters of the draws lean towards this many of the forms, each as far as these tails lie.
const MOST_CENTRES: usize = 16;
const LEANINGS: [f64; 2] = [1e-2, 1e-7];
/// The law is found at whole numbers on the scale of [`stretch`]. The lowest is at about 1e-10.
const LOWEST_LEVEL: f64 = -23.0;
const HIGHEST_LEVEL: f64 = 2.0;

/// The scale on which the least of several independent p-values is a shift of one.
fn stretch(probability: f64) -> f64 {
    (-(-probability.min(1.0 - 1e-16)).ln_1p()).ln()
}

fn unstretch(level: f64) -> f64 {
    -(-level.exp()).exp_m1()
}

/// The statistic at one frequency: its matrix, the largest eigenvalue of that, and its law.
pub(super) struct Form<'a> {
    pub(super) matrix: Matrix,
    pub(super) largest: f64,
    pub(super) law: WeightedSquares<'a>,
}

/// Points on the sphere, and the share of it that each stands for.
struct Directions {
    /// A block of `DRAWS` rows for each target.
    points: Matrix,
    shares: Vec<f64>,
}

/// The sum of the products of two matrices' entries, for each draw.
fn by_draw(left: &Matrix, right: &Matrix) -> Vec<f64> {
    let mut sums = vec![0.0; DRAWS];
    vectorised(
        #[inline(always)]
        || {
            for (left, right) in left.as_slice().chunks_exact(DRAWS).zip(right.as_slice().chunks_exact(DRAWS))
            {
                sums.iter_mut().zip(left).zip(right).for_each(|((sum, left), right)| *sum += left * right);
            }
        },
    );
    sums
}

impl Directions {
    fn new(forms: &[Form], targets: usize, context: &Context) -> Result<Self> {
        let size = forms[0].matrix.nrows();
        limits::ensure_memory("the test over all frequencies", &[3, DRAWS, targets, size])?;
        let mut random = stream(0, 0);
        let mut points = Matrix::from_fn(DRAWS * targets, size, |_, _| random.sample(StandardNormal));
        let centres = forms.len().min(MOST_CENTRES);
        let each = 3 * DRAWS / 4 / (centres * LEANINGS.len());
        let mut leanings = Vec::new();
        for form in (0..centres).map(|centre| &forms[(2 * centre + 1) * forms.len() / (2 * centres)]) {
            for tail in LEANINGS {
                let tilt = form.law.tilt(form.law.critical(tail)).min(0.999) / form.largest;
                let Some(root) = cholesky(Matrix::identity(size, size) - &form.matrix * tilt) else {
                    continue;
                };
                for first in (0..targets).map(|target| target * DRAWS + leanings.len() * each) {
                    let leaning = divide(points.rows(first, each).into(), &root);
                    points.rows_mut(first, each).copy_from(&leaning);
                }
                leanings.push((form, tilt, 0.5 * targets as f64 * log_determinant(&root)));
            }
            context.check()?;
        }
        let lengths: Vec<f64> = by_draw(&points, &points).into_iter().map(f64::sqrt).collect();
        points.iter_mut().zip(lengths.iter().cycle()).for_each(|(value, length)| *value /= length);
        // The density of all the draws together, over the uniform one.
        let mut densities = vec![(DRAWS - each * leanings.len()) as f64; DRAWS];
        let power = 0.5 * (targets * size) as f64;
        for (form, tilt, log_volume) in leanings {
            let values = by_draw(&points, &product(&points, &form.matrix));
            for (density, value) in densities.iter_mut().zip(values) {
                *density += each as f64 * (log_volume - power * (1.0 - tilt * value).ln()).exp();
            }
            context.check()?;
        }
        let total: f64 = densities.iter().map(|density| density.recip()).sum();
        Ok(Self { points, shares: densities.iter().map(|density| (density * total).recip()).collect() })
    }
}

/// For each of `least`, the probability that some form has a p-value as small. `freedom` is that of the
/// forms' common denominator.
pub(super) fn p_values(
    forms: &[Form],
    targets: usize,
    freedom: f64,
    least: &[f64],
    context: &Context,
) -> Result<Vec<f64>> {
    if forms.len() == 1 {
        return Ok(least.to_vec());
    }
    let place = |least: f64| stretch(least).clamp(LOWEST_LEVEL, HIGHEST_LEVEL);
    let ends = |least: &f64| [place(*least).floor() as i32, place(*least).ceil() as i32];
    // For each level and direction, the most that any form reaches of its critical value.
    let mut reaches: BTreeMap<i32, Vec<f64>> = BTreeMap::new();
    for level in least.iter().flat_map(ends) {
        reaches.entry(level).or_insert_with(|| vec![0.0; DRAWS]);
    }
    let Directions { points, shares } = Directions::new(forms, targets, context)?;
    for form in forms {
        let values = by_draw(&points, &product(&points, &form.matrix));
        for (&level, reach) in &mut reaches {
            let scale = form.law.critical(unstretch(level.into())).recip();
            vectorised(
                #[inline(always)]
                || reach.iter_mut().zip(&values).for_each(|(reach, value)| *reach = reach.max(value * scale)),
            );
        }
        context.check()?;
    }
    let size = (targets * points.ncols()) as f64;
    // An F is its numerator's mean, and a chi-squared its sum.
    let terms = if freedom.is_finite() { size } else { 1.0 };
    let mut law = BTreeMap::new();
    let mut lower = 0.0;
    for (level, reach) in reaches {
        let tails = reach.iter().map(|reach| Distribution::p_value(size, freedom, (terms * reach).recip()));
        lower = tails.zip(&shares).map(|(tail, share)| tail * share).sum::<f64>().max(lower);
        law.insert(level, stretch(lower));
    }
    let adjust = |least: &f64| {
        let [below, above] = ends(least).map(|level| law[&level]);
        let between = unstretch(below + (above - below) * (place(*least) - place(*least).floor()));
        between.min(least * forms.len() as f64).max(*least)
    };
    Ok(least.iter().map(adjust).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::inference::MeanSquare;

    #[test]
    fn independent_forms_give_sidaks_correction_far_into_the_tail() {
        let below = MeanSquare::new(f64::INFINITY);
        let least = [0.3, 0.05, 4e-3, 1e-5, 1e-9, 1e-40, 0.0, 1.0];
        for (count, targets) in [(3, 1), (10, 1), (4, 3)] {
            let form = |index: usize| Form {
                matrix: Matrix::from_fn(2 * count, 2 * count, |a, b| f64::from(a == b && a / 2 == index)),
                largest: 1.0,
                law: WeightedSquares::new(&[1.0; 2], targets, &below),
            };
            // Repeated forms must cost nothing, though Bonferroni's bound counts them.
            let forms: Vec<Form> = (0..3 * count).map(|index| form(index / 3)).collect();
            let found = p_values(&forms, targets, 1e12, &least, &Context::new()).unwrap();
            for (found, least) in found.into_iter().zip(least) {
                let tests = if least < 1e-20 { forms.len() } else { count };
                let expected = -(tests as f64 * (-least).ln_1p()).exp_m1();
                let margin = if least < 1e-4 { 0.25 } else { 0.08 };
                assert!((found - expected).abs() <= margin * expected, "{count}: {found:e} for {expected:e}");
            }
        }
    }
}
