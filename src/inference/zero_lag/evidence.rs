//! Whether one channel acts on another or the reverse. In the right direction, the cause and what it leaves of the
//! effect are independent, and together further from Gaussian than in the wrong one.

use statrs::function::erf::erf;

use super::residuals::Residuals;
use super::shape::{Prior, Shape, feature_sums, features, shape_of};
use crate::numerics::vector::{dot, vectorised};

/// The samples that are worked on together.
const STRETCH: usize = 256;

/// The likelihood rests on two moments of each signal, so only this share of its logarithm is believed.
const TEMPER: f64 = 0.5;
/// A direction is refuted if its two signals are dependent: beyond the 1% point of four moments, beyond a
/// correlation of 0.05 in each, and by more than a quarter of the opposite direction's dependence.
const CHANCE_DEPENDENCE: f64 = 13.3;
const SLIGHT_DEPENDENCE: f64 = 4.0 * 0.05 * 0.05;
const SHARE_OF_OPPOSITE: f64 = 0.25;

/// The chance that a standard normal number is nearer to 0 than this; negative for a negative one.
pub(super) fn normal_within(statistic: f64) -> f64 {
    erf(statistic * std::f64::consts::FRAC_1_SQRT_2)
}

pub(super) struct Evidence<'a> {
    pub(super) residuals: &'a Residuals,
    pub(super) prior: &'a Prior,
}

impl Evidence<'_> {
    pub(super) fn score_of(&self, channel: usize) -> f64 {
        self.prior.score(shape_of(self.residuals.channel(channel)))
    }

    /// The shapes of what the cause leaves of the effect, and of what the effect leaves of the cause.
    fn remainders(&self, cause: usize, effect: usize) -> [Shape; 2] {
        let (mut shapes, frames) = ([[0.0; 2]; 2], self.residuals.frames() as f64);
        for pair in self.residuals.pairs(cause, effect) {
            for (shape, (own, other)) in
                shapes.iter_mut().zip([(pair.second, pair.first), (pair.first, pair.second)])
            {
                let sums = feature_sums(own, other, pair.remainder_weights());
                shape.iter_mut().zip(sums).for_each(|(mean, sum)| *mean += sum / frames);
            }
        }
        shapes
    }

    /// With the cause's score less the effect's, this is the log likelihood ratio of a sample for this direction.
    pub(super) fn gain_of_remainders(&self, cause: usize, effect: usize) -> f64 {
        let [forward, backward] = self.remainders(cause, effect);
        self.prior.score(forward) - self.prior.score(backward)
    }

    /// The lesser of what the likelihood ratio says and what its standard error allows; 0 if the direction is refuted.
    pub(super) fn confidence(&self, cause: usize, effect: usize) -> f64 {
        let frames = self.residuals.frames() as f64;
        let own = [cause, effect].map(|channel| shape_of(self.residuals.channel(channel)));
        let left = self.remainders(cause, effect);
        let score = |way: usize| self.prior.score(own[way]) + self.prior.score(left[way]);
        let ratio = score(0) - score(1);
        let slopes = [0, 1].map(|way| [own[way], left[way]].map(|shape| self.prior.slopes(shape)));

        let (mut influence, mut recordings) = (Moments::default(), Vec::new());
        let mut products = [[Moments::default(); 4]; 2];
        for pair in self.residuals.pairs(cause, effect) {
            let (weights, before) = (pair.remainder_weights(), influence.sum);
            for (first, second) in pair.first.chunks(STRETCH).zip(pair.second.chunks(STRETCH)) {
                vectorised(
                    #[inline(always)]
                    || {
                        let terms = &mut [0.0; STRETCH][..first.len()];
                        add_direction(first, second, weights, slopes[0], terms, &mut products[0]);
                        terms.iter_mut().for_each(|term| *term = -*term);
                        add_direction(second, first, weights, slopes[1], terms, &mut products[1]);
                        influence.add(terms);
                    },
                );
            }
            recordings.push((influence.sum - before, pair.first.len() as f64));
        }

        let [dependence, opposite] = products.map(|products| {
            products.iter().map(|product| product.sum.powi(2) / product.scatter(frames)).sum::<f64>()
        });
        if dependence > CHANCE_DEPENDENCE.max(SLIGHT_DEPENDENCE * frames).max(SHARE_OF_OPPOSITE * opposite) {
            return 0.0;
        }
        // Recordings may disagree by more than their samples explain.
        let (mean, count) = (influence.sum / frames, recordings.len() as f64);
        let between: f64 = recordings.iter().map(|(sum, length)| (sum - mean * length).powi(2)).sum();
        let variance = influence.scatter(frames).max(between * count / (count - 1.0).max(1.0));
        let likely = 1.0 / (1.0 + (-TEMPER * frames * ratio).exp());
        likely.min(normal_within(frames * ratio / variance.sqrt()))
    }
}

/// Adds each sample's share in the score of one direction to `terms`, and to `products` each feature of the cause
/// times the remainder, and the reverse. Those average to 0 if the two are independent.
#[inline(always)]
fn add_direction(
    cause: &[f64],
    effect: &[f64],
    (own, other): (f64, f64),
    [of_cause, of_remainder]: [Shape; 2],
    terms: &mut [f64],
    products: &mut [Moments; 4],
) {
    let count = terms.len().min(STRETCH);
    let (cause, effect, mut found) = (&cause[..count], &effect[..count], [[0.0; STRETCH]; 4]);
    for sample in 0..count {
        let remainder = own * effect[sample] + other * cause[sample];
        let ([tail, skew], [other_tail, other_skew]) = (features(cause[sample]), features(remainder));
        terms[sample] += of_cause[0] * tail
            + of_cause[1] * skew
            + of_remainder[0] * other_tail
            + of_remainder[1] * other_skew;
        (found[0][sample], found[1][sample]) = (tail * remainder, skew * remainder);
        (found[2][sample], found[3][sample]) = (other_tail * cause[sample], other_skew * cause[sample]);
    }
    for (moments, found) in products.iter_mut().zip(&found) {
        moments.add(&found[..count]);
    }
}

#[derive(Clone, Copy, Default)]
struct Moments {
    sum: f64,
    squares: f64,
}

impl Moments {
    #[inline(always)]
    fn add(&mut self, values: &[f64]) {
        self.sum += dot(values, &[1.0; STRETCH][..values.len()]);
        self.squares += dot(values, values);
    }

    /// The sum of squares about the mean, which is the variance of the sum.
    fn scatter(&self, count: f64) -> f64 {
        (self.squares - self.sum * self.sum / count).max(f64::MIN_POSITIVE)
    }
}
