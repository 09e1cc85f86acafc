//! The law of a weighted sum of chi-squared variables over an independent mean square.
//!
//! The tail is the inverse Laplace transform of the moment generating function, by the trapezoid rule
//! on a contour that bends round its branch points, so its accuracy is relative however far out.
//! Imhof's and Davies's methods, which the usual libraries have, give absolute accuracy only.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;

use crate::numerics::vector::vectorised;

/// The parabola `CROSSING (1 + i u)^2` (Weideman and Trefethen 2007), sampled every `STEP` in `u`.
const CROSSING: f64 = 7.5;
const STEP: f64 = 0.1;
const NODES: usize = 24;
/// The parabola gives nine digits within these bounds. Beyond them, the contour follows the saddle point.
const MOST_SQUARES: usize = 24;
const LEAST_FREEDOM: f64 = 60.0;
const LEAST_REACH: f64 = 1e-3;
/// With so many degrees of freedom, a mean square is 1 to the last digit.
const ENDLESS: f64 = 1e18;
const MOST_STEPS: usize = 100_000;
const MOST_HALVINGS: usize = 8;

/// A mean of squared standard normal variables, with what every tail over it shares.
pub(crate) struct MeanSquare {
    /// Half its degrees of freedom.
    shape: f64,
    /// The real and imaginary parts of the parabola's nodes, and of their weights.
    nodes: [[f64; NODES]; 2],
    weights: [[f64; NODES]; 2],
}

/// `exp(z) - 1`, without cancellation.
fn exp_m1(z: Complex64) -> Complex64 {
    let real = z.re.exp_m1() * z.im.cos() - 2.0 * (0.5 * z.im).sin().powi(2);
    Complex64::new(real, z.re.exp() * z.im.sin())
}

/// `ln(1 + z)`, without cancellation.
fn ln_1p(z: Complex64) -> Complex64 {
    Complex64::new(0.5 * (2.0 * z.re + z.norm_sqr()).ln_1p(), z.im.atan2(1.0 + z.re))
}

impl MeanSquare {
    /// `freedom` may be infinite, for a variance that is known.
    pub(crate) fn new(freedom: f64) -> Self {
        let shape = 0.5 * freedom.min(ENDLESS);
        let mut nodes = [[0.0; NODES]; 2];
        let mut weights = nodes;
        for index in 0..NODES {
            let root = Complex64::new(1.0, STEP * (index as f64 + 0.5));
            let exponent = CROSSING * root * root;
            // This change of variable turns the mean square's own transform into an exponential.
            let node = -shape * exp_m1(-exponent / shape);
            let weight = (exponent - exponent / shape).exp() * root * (2.0 * CROSSING * STEP / PI);
            (nodes[0][index], nodes[1][index]) = (node.re, node.im);
            (weights[0][index], weights[1][index]) = (weight.re, weight.im);
        }
        Self { shape, nodes, weights }
    }
}

/// `sum_k weight_k chi2(repeats) / mean square`, all independent.
pub(crate) struct WeightedSquares<'a> {
    /// The weights over the largest.
    ratios: Vec<f64>,
    largest: f64,
    repeats: usize,
    below: &'a MeanSquare,
}

impl<'a> WeightedSquares<'a> {
    /// Weights that are zero but for rounding are left out.
    pub(crate) fn new(weights: &[f64], repeats: usize, below: &'a MeanSquare) -> Self {
        let largest = weights.iter().copied().fold(0.0, f64::max);
        let ratios = weights.iter().map(|weight| weight / largest).filter(|ratio| *ratio > 1e-15).collect();
        Self { ratios, largest, repeats, below }
    }

    /// The mean of the numerator.
    pub(crate) fn mean(&self) -> f64 {
        self.largest * self.repeats as f64 * self.ratios.iter().sum::<f64>()
    }

    /// The probability above `value`.
    pub(crate) fn survival(&self, value: f64) -> f64 {
        let half = 0.5 * value / self.largest;
        if value <= 0.0 || self.ratios.is_empty() || half < 1e-40 {
            return 1.0;
        }
        if !half.is_finite() {
            return if half.is_nan() { half } else { 0.0 };
        }
        let is_quick = self.ratios.len() * self.repeats <= MOST_SQUARES
            && 2.0 * self.below.shape >= LEAST_FREEDOM
            && half >= LEAST_REACH;
        if is_quick { self.by_parabola(half) } else { self.by_saddle(half) }.clamp(0.0, 1.0)
    }

    /// The value that has `probability` above it, to seven digits of that probability.
    pub(crate) fn critical(&self, probability: f64) -> f64 {
        if self.ratios.is_empty() {
            return 0.0;
        }
        // On these scales the tail is close to a straight line, so secants converge in a few steps.
        let straighten = |tail: f64| (-tail.clamp(1e-300, 1.0 - 1e-16).ln()).ln();
        let miss = |log_value: f64| straighten(self.survival(log_value.exp())) - straighten(probability);
        let mut last = self.mean().ln();
        let mut last_miss = miss(last);
        let mut next = last - (0.5 * last_miss).clamp(-1.0, 1.0);
        let mut bracket = [f64::NEG_INFINITY, f64::INFINITY];
        bracket[usize::from(last_miss > 0.0)] = last;
        for _ in 0..200 {
            let next_miss = miss(next);
            if next_miss.abs() < 1e-9 {
                break;
            }
            bracket[usize::from(next_miss > 0.0)] = next;
            let secant = next - (next_miss * (next - last) / (next_miss - last_miss)).clamp(-4.0, 4.0);
            (last, last_miss) = (next, next_miss);
            next = if bracket[0] < secant && secant < bracket[1] {
                secant
            } else {
                (0.5 * (bracket[0] + bracket[1])).clamp(next - 4.0, next + 4.0)
            };
        }
        next.exp()
    }

    /// How far towards its largest weight's singularity the numerator must be tilted to reach `value`,
    /// from 0 to 1.
    pub(crate) fn tilt(&self, value: f64) -> f64 {
        self.saddle(0.5 * value / self.largest).rest.max(0.0)
    }

    /// What the mean square leaves of `half`, and minus the log of its transform at the first branch point.
    fn reach(&self, half: f64) -> (f64, f64) {
        let shape = self.below.shape;
        (half / (1.0 + half / shape), shape * (half / shape).ln_1p())
    }

    /// The nodes are fixed, so a tail costs no transcendental function but for its scale.
    fn by_parabola(&self, half: f64) -> f64 {
        let (reach, decay) = self.reach(half);
        let terms = vectorised(
            #[inline(always)]
            || self.parabola_terms(reach),
        );
        // The rule's error from the pole is known, and matters while the pole is near or inside.
        let distance = (decay / CROSSING).sqrt();
        let is_near = distance < PI / (CROSSING * STEP);
        let pole = if is_near { 1.0 / (1.0 + (TAU * (distance - 1.0) / STEP).exp()) } else { 0.0 };
        terms.iter().sum::<f64>() * (-decay).exp() + pole
    }

    #[inline(always)]
    fn parabola_terms(&self, reach: f64) -> [f64; NODES] {
        let MeanSquare { nodes, weights, .. } = self.below;
        let mut real = [1.0; NODES];
        let mut imaginary = [0.0; NODES];
        // Each factor turns the product by less than half a turn, so its root's sign can be followed.
        let mut sign = [1.0; NODES];
        for ratio in self.ratios.iter().flat_map(|ratio| std::iter::repeat_n(*ratio, self.repeats)) {
            let slope = ratio / reach;
            for index in 0..NODES {
                let factor = Complex64::new(1.0 - ratio + slope * nodes[0][index], slope * nodes[1][index]);
                let turned = factor * Complex64::new(real[index], imaginary[index]);
                let has_crossed = (imaginary[index] >= 0.0) & (turned.im < 0.0);
                sign[index] = if has_crossed { -sign[index] } else { sign[index] };
                (real[index], imaginary[index]) = (turned.re, turned.im);
            }
        }
        let mut terms = [0.0; NODES];
        for index in 0..NODES {
            let (re, im) = (real[index], imaginary[index]);
            let modulus = (re * re + im * im).sqrt();
            let sum = modulus + re.abs();
            // The principal root of the product, times the root of twice that sum.
            let root = Complex64::new(
                if re >= 0.0 { sum } else { im.abs() },
                if re >= 0.0 { im } else { sum.copysign(im) },
            );
            let divisor = root * Complex64::new(reach - nodes[0][index], -nodes[1][index]);
            let along = weights[0][index] * divisor.re + weights[1][index] * divisor.im;
            terms[index] = sign[index] * along * (2.0 * sum).sqrt() / divisor.norm_sqr();
        }
        terms
    }

    /// The least of the integrand between its first branch point, at a gap of 0, and its pole, at 1.
    /// Below the mean it is the least beyond the pole, which gives the lower tail.
    fn saddle(&self, half: f64) -> Saddle {
        let shape = self.below.shape;
        let power = 0.5 * self.repeats as f64;
        let is_upper = 2.0 * half * self.largest >= self.mean();
        let at = |log_odds: f64| {
            let share = 1.0 / (1.0 + (-log_odds).exp());
            let rest = if is_upper { 1.0 / (1.0 + log_odds.exp()) } else { -share * shape / half };
            let gap = if is_upper { share } else { 1.0 - rest };
            let pull = half / (1.0 + rest * half / shape);
            let mut slope = pull + 1.0 / rest;
            let mut curvature = pull * pull / shape + 1.0 / (rest * rest);
            for ratio in &self.ratios {
                let push = ratio / (1.0 - ratio + ratio * gap);
                slope -= power * push;
                curvature += power * push * push;
            }
            (slope, Saddle { gap, rest, width: curvature.sqrt().recip() })
        };
        let mut bracket = [-256.0, 64.0];
        for _ in 0..20 {
            let middle = 0.5 * (bracket[0] + bracket[1]);
            bracket[usize::from(at(middle).0 > 0.0)] = middle;
        }
        at(bracket[0]).1
    }

    /// Along a hyperbola through the saddle point. Where many small weights outgrow a mean square of
    /// few terms, the integrand rises again on that, but it never does on the upright line.
    fn by_saddle(&self, half: f64) -> f64 {
        let shape = self.below.shape;
        let power = 0.5 * self.repeats as f64;
        let Saddle { gap, rest, width } = self.saddle(half);
        let pull = half / (shape + rest * half);
        let log_peak = -shape * (rest * half / shape).ln_1p()
            - power * self.ratios.iter().map(|ratio| (1.0 - ratio + ratio * gap).ln()).sum::<f64>();
        let pushes: Vec<f64> = self.ratios.iter().map(|ratio| ratio / (1.0 - ratio + ratio * gap)).collect();
        let along = |angle: f64| {
            let (sine, cosine) = angle.sin_cos();
            trapezoid(|position| {
                let growth = position.exp();
                let sinh = 0.5 * (growth - growth.recip());
                let cosh = growth - sinh;
                let offset = width * Complex64::new(sine * (1.0 - cosh), cosine * sinh);
                let tangent = width * Complex64::new(cosine * cosh, sine * sinh);
                let exponent = -shape * ln_1p(-pull * offset) - power * log_product(&pushes, offset);
                (exponent.re < 1.0).then(|| exponent.exp() * tangent / (rest - offset))
            })
        };
        let integral = along(PI / 8.0).or_else(|| along(0.0)).unwrap_or(f64::NAN);
        let tail = (log_peak + (integral.abs() / PI).ln()).exp();
        if rest > 0.0 { tail } else { 1.0 - tail }
    }
}

/// The integral from 0 of the real part of an even function that dies out; none if any value is missing.
fn trapezoid(value: impl Fn(f64) -> Option<Complex64>) -> Option<f64> {
    let first = value(0.0)?.re;
    let sum_from = |start: f64, step: f64| {
        let mut sum = 0.0;
        for index in 0..MOST_STEPS {
            let term = value(start + step * index as f64)?;
            sum += term.re;
            if term.l1_norm() < 1e-13 * first.abs() {
                break;
            }
        }
        Some(sum * step)
    };
    let mut step = 0.2;
    let mut integral = 0.5 * step * first + sum_from(step, step)?;
    for _ in 0..MOST_HALVINGS {
        let change = 0.5 * (sum_from(0.5 * step, step)? - integral);
        integral += change;
        step *= 0.5;
        // Each halving about doubles the digits.
        if change.abs() < 1e-7 * integral.abs() {
            break;
        }
    }
    Some(integral)
}

struct Saddle {
    gap: f64,
    /// `1 - gap`, without its rounding.
    rest: f64,
    width: f64,
}

/// The sum of `ln(1 + slope * point)` over the slopes, for a point above the real axis.
fn log_product(slopes: &[f64], point: Complex64) -> Complex64 {
    let of_chunk = |slopes: &[f64]| {
        let mut product = Complex64::ONE;
        let mut turns = 0.0;
        for slope in slopes {
            let turned = product * (1.0 + slope * point);
            turns += f64::from(product.im >= 0.0 && turned.im < 0.0);
            product = turned;
        }
        Complex64::new(0.5 * product.norm_sqr().ln(), product.arg() + TAU * turns)
    };
    // Short products cannot overflow.
    slopes.chunks(8).map(of_chunk).sum()
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::numerics::distributions::Distribution;
    use crate::numerics::random::stream;

    const FREEDOMS: [f64; 7] = [1.0, 4.0, 30.0, 60.0, 250.0, 1e6, f64::INFINITY];

    #[track_caller]
    fn assert_digits(actual: f64, expected: f64) {
        assert!(
            expected < 1e-290 || (actual / expected - 1.0).abs() < 1e-8,
            "{actual:e} is not {expected:e}"
        );
    }

    fn values() -> impl Iterator<Item = f64> {
        (-30..36).map(|step| 1.3f64.powi(step))
    }

    #[test]
    fn equal_weights_give_the_f_distribution() {
        for freedom in FREEDOMS {
            let below = MeanSquare::new(freedom);
            for (count, repeats) in [(1, 1), (2, 1), (3, 1), (5, 2), (24, 1), (25, 1), (40, 30)] {
                let law = WeightedSquares::new(&vec![0.5; count], repeats, &below);
                let squares = (count * repeats) as f64;
                for value in values() {
                    let statistic = if freedom.is_finite() { value } else { value * squares };
                    let expected = Distribution::p_value(squares, freedom, statistic);
                    assert_digits(law.survival(0.5 * squares * value), expected);
                }
            }
        }
    }

    #[test]
    fn weights_in_pairs_give_their_partial_fractions() {
        let weights = [2.0, 0.9, 0.2, 1e-4];
        for freedom in FREEDOMS {
            let below = MeanSquare::new(freedom);
            let law = WeightedSquares::new(&weights, 2, &below);
            for value in values() {
                let term = |weight: &f64| {
                    let others = weights.iter().filter(|other| *other != weight);
                    others.map(|other| weight / (weight - other)).product::<f64>()
                        * (-below.shape * (0.5 * value / weight / below.shape).ln_1p()).exp()
                };
                assert_digits(law.survival(value), weights.iter().map(term).sum());
            }
        }
    }

    #[test]
    fn a_crowd_of_small_weights_leaves_the_tail_falling_and_unbroken_at_the_mean() {
        for freedom in FREEDOMS {
            let below = MeanSquare::new(freedom);
            for small in [1e-4, 1e-2, 0.3] {
                let law = WeightedSquares::new(&[&[1.0][..], &[small; 600]].concat(), 1, &below);
                let tails: Vec<f64> = values().map(|value| law.survival(value * law.mean())).collect();
                assert!(tails.is_sorted_by(|a, b| a >= b), "{tails:?}");
                assert_digits(
                    law.survival(law.mean() * (1.0 - 1e-13)),
                    law.survival(law.mean() * (1.0 + 1e-13)),
                );
            }
        }
    }

    #[test]
    fn both_contours_agree_and_critical_values_invert_them() {
        let mut random = stream(1, 0);
        for case in 0..200 {
            let below = MeanSquare::new(FREEDOMS[3 + case % 4]);
            let skew = random.random_range(0.1..12.0);
            let weights: Vec<f64> =
                (0..=case % MOST_SQUARES).map(|_| random.random::<f64>().powf(skew)).collect();
            let law = WeightedSquares::new(&weights, 1, &below);
            for half in values().filter(|half| *half >= LEAST_REACH) {
                assert_digits(law.by_parabola(half), law.by_saddle(half));
            }
            for probability in [0.999, 0.05, 1e-12] {
                assert!((law.survival(law.critical(probability)) / probability - 1.0).abs() < 1e-7);
            }
        }
    }
}
