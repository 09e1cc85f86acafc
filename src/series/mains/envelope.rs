//! A sinusoid under a smooth complex envelope, fitted to one trial by least squares.

use crate::error::Result;
use crate::limits;
use crate::numerics::vector::{add_scaled, vectorised};

/// At most four B-splines meet at a sample, each with a cosine and a sine.
const BAND: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(super) struct Line {
    /// In cycles per sample.
    pub(super) frequency: f64,
    /// The envelope's terms for each sample of a trial.
    pub(super) density: f64,
}

impl Line {
    /// One amplitude and one phase in each trial.
    pub(super) fn steady(frequency: f64) -> Self {
        Self { frequency, density: 0.0 }
    }

    pub(super) fn terms(&self, samples: usize) -> usize {
        ((self.density * samples as f64).round() as usize).max(1)
    }
}

/// The cosine and the sine of a frequency at each sample.
pub(super) fn carrier(frequency: f64, samples: usize) -> Result<Vec<(f64, f64)>> {
    let mut carrier = limits::reserve("the hum", &[samples])?;
    carrier
        .extend((0..samples).map(|at| (std::f64::consts::TAU * (frequency * at as f64).fract()).sin_cos()));
    Ok(carrier)
}

/// A carrier times each of `terms` uniform B-splines, which are cubic if there are four or more.
pub(super) struct Basis<'a> {
    pub(super) carrier: &'a [(f64, f64)],
    pub(super) terms: usize,
    /// Whether each function is the step from the sample before.
    pub(super) is_differenced: bool,
}

impl Basis<'_> {
    /// The first of the functions that are not zero at a sample, and their values.
    #[inline(always)]
    fn at(&self, sample: usize) -> (usize, [f64; BAND]) {
        let pace = self.terms.saturating_sub(3).max(1) as f64 / self.carrier.len() as f64;
        let position = (sample as f64 + 0.5) * pace;
        let first = position as usize;
        let mut functions = self.on_piece(position - first as f64, sample);
        if self.is_differenced {
            // Splines join so smoothly that one piece also serves the sample before it.
            let before = self.on_piece(position - first as f64 - pace, sample.saturating_sub(1));
            add_scaled(&mut functions, -1.0, &before);
        }
        (2 * first, functions)
    }

    #[inline(always)]
    fn on_piece(&self, u: f64, sample: usize) -> [f64; BAND] {
        let v = 1.0 - u;
        let splines = match self.terms {
            1 => [1.0, 0.0, 0.0, 0.0],
            2 => [v, u, 0.0, 0.0],
            3 => [v * v, 2.0 * u * v, u * u, 0.0],
            _ => [v * v * v, 4.0 - 3.0 * u * u * (1.0 + v), 4.0 - 3.0 * v * v * (1.0 + u), u * u * u],
        };
        let (sine, cosine) = self.carrier[sample];
        std::array::from_fn(|index| splines[index / 2] * if index % 2 == 0 { cosine } else { sine })
    }

    /// The coefficients as `[channel, function]`, and the squares that they explain in each channel. Gaps are
    /// NaN. `ridge`, a share of the mean diagonal, holds what gaps or the Nyquist frequency leave undetermined.
    pub(super) fn fit(&self, values: &[f64], channels: usize, ridge: f64) -> Result<(Vec<f64>, Vec<f64>)> {
        let size = 2 * self.terms;
        let mut band = limits::zeros("the hum", &[size + BAND, BAND])?;
        let mut sums = limits::zeros("the hum", &[size + BAND, channels])?;
        vectorised(
            #[inline(always)]
            || {
                for (sample, frame) in
                    values.chunks_exact(channels).enumerate().filter(|(_, frame)| !frame[0].is_nan())
                {
                    let (first, functions) = self.at(sample);
                    for (index, function) in functions.iter().enumerate().take(size) {
                        add_scaled(&mut band[(first + index) * BAND..], *function, &functions[index..]);
                        add_scaled(&mut sums[(first + index) * channels..], *function, frame);
                    }
                }
            },
        );
        let explained = solve(&mut band, &mut sums, size, channels, ridge);
        Ok((sums, explained))
    }

    /// Adds `factor` times the hum that has these coefficients.
    pub(super) fn add(&self, factor: f64, coefficients: &[f64], values: &mut [f64], channels: usize) {
        vectorised(
            #[inline(always)]
            || {
                for (sample, frame) in values.chunks_exact_mut(channels).enumerate() {
                    let (first, functions) = self.at(sample);
                    for (index, function) in functions.iter().enumerate().take(2 * self.terms) {
                        add_scaled(frame, factor * function, &coefficients[(first + index) * channels..]);
                    }
                }
            },
        );
    }
}

/// Solves in place by a banded Cholesky factor, which nalgebra lacks. `band` holds each row from its diagonal on.
fn solve(band: &mut [f64], sums: &mut [f64], size: usize, channels: usize, ridge: f64) -> Vec<f64> {
    let ridge = ridge * band.iter().step_by(BAND).sum::<f64>() / size as f64 + f64::MIN_POSITIVE;
    let mut explained = vec![0.0; channels];
    for row in 0..size {
        let (pivot, below) = band[row * BAND..].split_at_mut(BAND);
        let (own, later) = sums[row * channels..].split_at_mut(channels);
        pivot[0] = pivot[0].max(0.0) + ridge;
        for step in 1..BAND {
            let factor = -pivot[step] / pivot[0];
            add_scaled(&mut below[(step - 1) * BAND..], factor, &pivot[step..]);
            add_scaled(&mut later[(step - 1) * channels..], factor, own);
        }
        explained.iter_mut().zip(own).for_each(|(sum, own)| *sum += *own * *own / pivot[0]);
    }
    for row in (0..size).rev() {
        let (own, later) = sums[row * channels..].split_at_mut(channels);
        (1..BAND).for_each(|step| add_scaled(own, -band[row * BAND + step], &later[(step - 1) * channels..]));
        own.iter_mut().for_each(|value| *value /= band[row * BAND]);
    }
    explained
}
