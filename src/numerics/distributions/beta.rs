//! The incomplete beta function, accurate in both tails for shapes of any size.
//!
//! The usual routines take the argument x alone and a difference of log gammas. Both cancel when a
//! shape is large, as the residual degrees of freedom of a long record are.

use std::f64::consts::TAU;

use statrs::function::gamma::ln_gamma;

/// Far more than the fraction needs at the mode of the largest shapes allowed.
const MOST_TERMS: u32 = 1_000_000;

/// What Stirling's formula leaves of the log gamma function.
fn stirling_error(shape: f64) -> f64 {
    if shape < 15.0 {
        return ln_gamma(shape) - (shape - 0.5) * shape.ln() + shape - 0.5 * TAU.ln();
    }
    let series = [1.0 / 1188.0, -1.0 / 1680.0, 1.0 / 1260.0, -1.0 / 360.0, 1.0 / 12.0];
    series.iter().fold(0.0, |sum, term| sum / (shape * shape) + term) / shape
}

/// `count ln(count / mean) - excess`, where `excess` is `count - mean` without its rounding (Loader 2000).
fn deviance(count: f64, mean: f64, excess: f64) -> f64 {
    let ratio = excess / (count + mean);
    if ratio.abs() > 0.1 {
        return count * (count / mean).ln() - excess;
    }
    let series = (1..=8).rev().fold(0.0, |sum, term| (sum + 1.0 / f64::from(2 * term + 1)) * ratio * ratio);
    ratio * (excess + 2.0 * count * series)
}

/// The probability of a whole `count` under the Poisson distribution.
pub(super) fn poisson(count: f64, mean: f64) -> f64 {
    if count == 0.0 {
        return (-mean).exp();
    }
    (-stirling_error(count) - deviance(count, mean, count - mean)).exp() / (TAU * count).sqrt()
}

/// What divides `x^a (1 - x)^b / B(a, b)` to give the lower tail, for x up to about the mean, with
/// `excess = a - (a + b) x`. It is the continued fraction of DiDonato and Morris (1992).
fn fraction(a: f64, b: f64, x: f64, excess: f64) -> f64 {
    let mut value = a * (excess + 1.0) / (a + 1.0);
    let (mut numerators, mut denominators) = (value, 0.0);
    for m in (1..MOST_TERMS).map(f64::from) {
        let middle = a + 2.0 * m - 1.0;
        let shared = m * (b - m) * x / middle;
        let above = shared * (a + m - 1.0) / middle * (a + b + m - 1.0) * x;
        let below = m + shared + (a + m) / (middle + 2.0) * (excess + 1.0 + m * (2.0 - x));
        denominators = 1.0 / (below + above * denominators);
        numerators = below + above / numerators;
        let change = numerators * denominators;
        value *= change;
        if (change - 1.0).abs() <= 2.0 * f64::EPSILON {
            break;
        }
    }
    value
}

/// A tail of the beta distribution of shapes `a` and `b` at `x = scaled / (scaled + b)`. As `b` grows,
/// it becomes that of the gamma distribution of shape `a` at `scaled`.
pub(super) fn tail(a: f64, b: f64, scaled: f64, upper: bool) -> f64 {
    if scaled == f64::INFINITY {
        return f64::from(!upper);
    }
    let (x, y, stretch) = (scaled / (scaled + b), b / (scaled + b), (a + b) / (scaled + b));
    let excess = y * (a - scaled);
    let exponent = stirling_error(a + b)
        - stirling_error(a)
        - stirling_error(b)
        - deviance(a, stretch * scaled, excess)
        - deviance(b, stretch * b, -excess);
    // Each fraction then starts from a term that is well above zero.
    let is_above = excess < 0.5 * (x - y);
    let divisor = if is_above { fraction(b, a, y, -excess) } else { fraction(a, b, x, excess) };
    let outer = (exponent + ((a / TAU * (b / (a + b))).sqrt() / divisor).ln()).exp().min(1.0);
    if is_above == upper { outer } else { 1.0 - outer }
}
