//! The p-values: a Wald test of the few combinations of a source's lags that pass its band.
//!
//! They are the leading prolate sequences of the band (Slepian 1978). Since they do not depend on the data, the
//! law is plain F, and needs no eigenvalues at each reading. In time, all lags are tested.

use std::f64::consts::{PI, TAU};

use statrs::function::erf::erfc;

use super::dense::Dense;
use super::fit::{FLOOR, Fit, to_lags};
use super::options::{Design, Layout, Range};
use super::window::Window;
use crate::error::Result;
use crate::limits;
use crate::numerics::matrix::Matrix;

/// A sequence is tested if it passes this much of the band, relative to the best one.
const LEAST_SHARE: f64 = 0.02;

struct Band {
    count: usize,
    /// A row for each combination, in terms of the fit's effects.
    contrasts: Dense,
    /// Their covariance, which becomes its factor, and the inverse of that.
    factor: Dense,
    inverse: Dense,
}

pub(super) struct Significance {
    bands: Vec<Band>,
    weights: Dense,
    scores: Dense,
    variances: Vec<f64>,
}

/// A row for each sequence. There are at least two, for the size and the phase of a response.
fn sequences(order: usize, band: &Range) -> Matrix {
    let (centre, width) = (0.5 * (band.low + band.high), band.high - band.low);
    let form = Matrix::from_fn(order, order, |row, column| {
        let lag = row.abs_diff(column) as f64;
        if row == column {
            1.0
        } else {
            (TAU * centre * lag).cos() * (PI * width * lag).sin() / (PI * width * lag)
        }
    });
    let eigen = form.symmetric_eigen();
    let mut ranks: Vec<usize> = (0..order).collect();
    ranks.sort_by(|&a, &b| eigen.eigenvalues[b].total_cmp(&eigen.eigenvalues[a]));
    let count =
        eigen.eigenvalues.iter().filter(|&&share| share >= LEAST_SHARE * eigen.eigenvalues[ranks[0]]).count();
    Matrix::from_fn(count.max(2).min(order), order, |rank, lag| eigen.eigenvectors[(lag, ranks[rank])])
}

impl Significance {
    pub(super) fn new(design: &Design) -> Result<Self> {
        let Layout { channels, order, .. } = design.layout;
        limits::ensure_memory("the monitor", &[4, order, order])?;
        let (to_lags, mut bands) = (to_lags(design)?, Vec::new());
        for range in &design.bands {
            let sequences = sequences(order, range);
            let count = sequences.nrows();
            let mut contrasts = Dense::zeros(count, order)?;
            for effect in 0..order {
                for row in 0..count {
                    contrasts[(row, effect)] =
                        (0..order).map(|lag| sequences[(row, lag)] * to_lags[(lag, effect)]).sum();
                }
            }
            let (factor, inverse) = (Dense::zeros(count, count)?, Dense::zeros(count, count)?);
            limits::push("the bands", &mut bands, Band { count, contrasts, factor, inverse })?;
        }
        let (weights, scores) = (Dense::zeros(order, order)?, Dense::zeros(channels, order)?);
        Ok(Self { bands, weights, scores, variances: vec![0.0; channels] })
    }

    /// Writes `[target, source, band]`. The diagonal holds nothing of use.
    pub(super) fn write(&mut self, fit: &Fit, window: &Window, out: &mut [f64]) {
        let Layout { channels, order, .. } = fit.layout;
        let Self { bands, weights, scores, variances } = self;
        // Taking out the future's mean leaves noise whose spectrum peaks this far above its variance.
        let peak = 2.0 / (1.0 + fit.decay);
        for source in 0..channels {
            window.write_inflation(source, variances);
            (0..channels).for_each(|target| variances[target] *= peak * fit.noise[(target, target)]);
            for (index, Band { count, contrasts, factor, inverse }) in bands.iter_mut().enumerate() {
                let count = *count;
                weights.set(
                    [order, order, count],
                    fit.spreads.left(0, source * order),
                    contrasts.transposed(0, 0),
                );
                factor.set([count, order, count], contrasts.left(0, 0), weights.right(0, 0));
                factor.eliminate(0..count, FLOOR);
                inverse.invert(factor, 0..count);
                for column in 0..count {
                    for effect in 0..order {
                        let term = |row: usize| contrasts[(row, effect)] * inverse[(row, column)];
                        weights[(effect, column)] = (0..=column).map(term).sum();
                    }
                }
                scores.set(
                    [channels, order, count],
                    fit.effects.left(0, source * order),
                    weights.right(0, 0),
                );
                let out = &mut out[(index * channels + source) * channels..][..channels];
                out.fill(0.0);
                for column in 0..count {
                    out.iter_mut().zip(scores.column(column)).for_each(|(sum, score)| *sum += score * score);
                }
                for (out, variance) in out.iter_mut().zip(&*variances) {
                    *out = tail(count, fit.freedom, *out / variance);
                }
            }
        }
    }
}

/// The tail of F at a ratio of explained to residual squares, by the chi-squared form of Bartlett (1938). The
/// exact tail is a continued fraction, whose time depends on the data and would exceed that of the fit.
fn tail(count: usize, freedom: f64, ratio: f64) -> f64 {
    let half = 0.5 * (freedom + 0.5 * count as f64 - 1.0) * ratio.ln_1p();
    let decay = (-half).exp();
    let (mut sum, mut term, mut shape) = match count % 2 {
        0 => (0.0, decay, 1.0),
        _ => (erfc(half.sqrt()), decay * 2.0 * (half / PI).sqrt(), 1.5),
    };
    for _ in 0..count / 2 {
        sum += term;
        term *= half / shape;
        shape += 1.0;
    }
    if sum > 1.0 { 1.0 } else { sum }
}

#[test]
fn the_tail_is_that_of_f() {
    for count in 1..=12 {
        for statistic in [0.0, 0.3, 1.0, 2.5, 6.0] {
            let exact = crate::Distribution::p_value(count as f64, 300.0, statistic);
            let found = tail(count, 300.0, statistic * count as f64 / 300.0);
            assert!((found / exact - 1.0).abs() < 0.02, "{count} {statistic}: {found} for {exact}");
        }
    }
}
