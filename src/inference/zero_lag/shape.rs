//! How far a standardised signal is from Gaussian, by two bounded-growth moments (Hyvärinen 1998).
//!
//! Each feature is orthogonal to 1, `u` and `u^2` under the Gaussian, and has unit variance there. Half the sum of
//! their squared means is then about what each sample adds to the log likelihood over the Gaussian's. They are built
//! on a square root, which vectorises where the usual `log cosh` does not.

use pulp::{Arch, Simd, WithSimd};

use super::residuals::Residuals;

/// A number for the tails, and one for the skew.
pub(super) type Shape = [f64; 2];

/// Under the Gaussian: the mean of `sqrt(1 + u^2)`, its slope on `u^2 - 1`, and the deviation of the rest.
const EVEN: [f64; 3] = [1.354_530_806_481_315, 0.282_445_423_622_829_6, 0.075_468_269_107_743_37];
/// The slope of `u / sqrt(1 + u^2)` on `u`, and the deviation of the rest.
const ODD: [f64; 2] = [0.564_890_847_245_658_3, 0.158_804_245_155_109];
/// The channels' shapes are taken to differ from their mean by at least this share of it.
const LEAST_SPREAD: f64 = 0.5;

#[inline(always)]
pub(super) fn features(value: f64) -> Shape {
    let root = (1.0 + value * value).sqrt();
    [
        (root - EVEN[0] - EVEN[1] * (value * value - 1.0)) * (1.0 / EVEN[2]),
        (value / root - ODD[0] * value) * (1.0 / ODD[1]),
    ]
}

/// The sums of the features of a weighted sum of two signals, which must have mean 0 and variance 1.
pub(super) fn feature_sums(first: &[f64], second: &[f64], weights: (f64, f64)) -> Shape {
    let [roots, ratios] = Arch::new().dispatch(RootSums { first, second, weights });
    [(roots - EVEN[0] * first.len() as f64) / EVEN[2], ratios / ODD[1]]
}

/// The sums of `sqrt(1 + u^2)` and of `u` over that, in the same order at every vector width.
struct RootSums<'a> {
    first: &'a [f64],
    second: &'a [f64],
    weights: (f64, f64),
}

impl WithSimd for RootSums<'_> {
    type Output = [f64; 2];

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> [f64; 2] {
        let ((firsts, first_tail), (seconds, second_tail)) =
            (self.first.as_chunks::<8>(), self.second.as_chunks::<8>());
        let (own, other, one) =
            (simd.splat_f64s(self.weights.0), simd.splat_f64s(self.weights.1), simd.splat_f64s(1.0));
        let (mut roots, mut ratios) = ([0.0; 8], [0.0; 8]);
        for (first, second) in firsts.iter().zip(seconds) {
            let (first, second) = (S::as_simd_f64s(first).0, S::as_simd_f64s(second).0);
            let (roots, ratios) = (S::as_mut_simd_f64s(&mut roots).0, S::as_mut_simd_f64s(&mut ratios).0);
            for index in 0..roots.len() {
                let value =
                    simd.add_f64s(simd.mul_f64s(own, first[index]), simd.mul_f64s(other, second[index]));
                let root = simd.sqrt_f64s(simd.add_f64s(one, simd.mul_f64s(value, value)));
                roots[index] = simd.add_f64s(roots[index], root);
                ratios[index] = simd.add_f64s(ratios[index], simd.div_f64s(value, root));
            }
        }
        let rest = first_tail
            .iter()
            .zip(second_tail)
            .map(|(first, second)| self.weights.0 * first + self.weights.1 * second);
        rest.fold([roots.iter().sum(), ratios.iter().sum()], |[roots, ratios], value| {
            let root = (1.0 + value * value).sqrt();
            [roots + root, ratios + value / root]
        })
    }
}

pub(super) fn shape_of(signal: &[f64]) -> Shape {
    feature_sums(signal, signal, (1.0, 0.0)).map(|sum| sum / signal.len() as f64)
}

/// What the channels together say of the shape of any one. In a short record a channel's own shape is mostly noise,
/// so it is shrunk towards their mean, as far as they differ by no more than that noise.
pub(super) struct Prior {
    mean: Shape,
    /// The weight of a signal's own shape, from 0 to 1.
    trust: Shape,
}

impl Prior {
    pub(super) fn new(residuals: &Residuals, channels: usize) -> Self {
        let (count, frames) = (channels as f64, residuals.frames() as f64);
        let shapes: Vec<Shape> = (0..channels).map(|channel| shape_of(residuals.channel(channel))).collect();
        let mut noise = [0.0; 2];
        for (channel, shape) in shapes.iter().enumerate() {
            for found in residuals.channel(channel).iter().map(|&value| features(value)) {
                (0..2).for_each(|kind| noise[kind] += (found[kind] - shape[kind]).powi(2));
            }
        }
        let mean = [0, 1].map(|kind| shapes.iter().map(|shape| shape[kind]).sum::<f64>() / count);
        let trust = [0, 1].map(|kind| {
            let noise = noise[kind] / (count * frames * frames);
            let spread =
                shapes.iter().map(|shape| (shape[kind] - mean[kind]).powi(2)).sum::<f64>() / (count - 1.0);
            let real = (spread - noise).max(0.0) + (LEAST_SPREAD * mean[kind]).powi(2);
            real / (real + noise).max(f64::MIN_POSITIVE)
        });
        Self { mean, trust }
    }

    /// The log likelihood of a sample from a signal of this shape, over the Gaussian's.
    pub(super) fn score(&self, shape: Shape) -> f64 {
        let term = |kind: usize| {
            shape[kind] * (0.5 * self.trust[kind] * shape[kind] + (1.0 - self.trust[kind]) * self.mean[kind])
        };
        term(0) + term(1)
    }

    /// The slopes of the score, which are the shrunk shape.
    pub(super) fn slopes(&self, shape: Shape) -> Shape {
        [0, 1].map(|kind| self.trust[kind] * shape[kind] + (1.0 - self.trust[kind]) * self.mean[kind])
    }
}

#[test]
fn the_features_are_orthonormal_under_the_gaussian() {
    let mean = |function: &dyn Fn(f64) -> f64| {
        let points = (-1200..=1200).map(|step| f64::from(step) / 100.0);
        points.map(|at| function(at) * (-0.5 * at * at).exp()).sum::<f64>()
            / (100.0 * std::f64::consts::TAU.sqrt())
    };
    for kind in 0..2 {
        assert!((mean(&|at| features(at)[kind].powi(2)) - 1.0).abs() < 1e-10);
        assert!((0..3).all(|power| mean(&|at| features(at)[kind] * at.powi(power)).abs() < 1e-10));
    }
}
