//! Draws recordings from a model.

use rand::RngExt;
use rand_distr::StandardNormal;

use super::{Model, positive_root};
use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure};
use crate::limits;
use crate::numerics::matrix::Matrix;
use crate::numerics::vector::{dot, vectorised};
use crate::numerics::{random, threads};

const MOST_BURN_IN: usize = 100_000_000;
const CHUNK: usize = 1024;

/// How recordings are drawn.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SimulateOptions {
    /// The same seed gives the same samples.
    pub seed: u64,
    /// The number of the first trial. A trial depends only on the seed and its number.
    pub first_replicate: u64,
    /// Frames discarded at the start of each trial; by default, enough to forget the start.
    pub burn_in: Option<usize>,
}

impl SimulateOptions {
    /// The defaults, with this seed.
    pub fn seed(seed: u64) -> Self {
        Self { seed, ..Self::default() }
    }
}

/// Runs a model forward in the user's units.
pub(crate) struct Recursion {
    /// A column per channel, which multiplies the frames before it as they lie in memory.
    taps: Matrix,
}

impl Recursion {
    pub(crate) fn new(model: &Model) -> Self {
        let mut taps = model.unit.oldest_first();
        super::rescale_coefficients(taps.as_mut_slice(), &model.scale);
        Self { taps: taps.transpose() }
    }

    /// Turns the innovations that follow the first `order` frames into samples.
    pub(crate) fn run(&self, frames: &mut [f64]) {
        let (depth, channels) = self.taps.shape();
        vectorised(
            #[inline(always)]
            || {
                for start in (depth..frames.len()).step_by(channels) {
                    let (past, present) = frames[start - depth..].split_at_mut(depth);
                    for (value, taps) in
                        present.iter_mut().zip(self.taps.as_slice().chunks_exact(depth.max(1)))
                    {
                        *value += dot(taps, past);
                    }
                }
            },
        );
    }
}

impl Model {
    /// Writes Gaussian trials as `[channel, sample, trial]`.
    pub fn simulate_into(
        &self,
        samples: usize,
        trials: usize,
        options: &SimulateOptions,
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        let channels = self.channels();
        ensure!(
            samples > 0 && trials > 0,
            InvalidArgument,
            "{trials} trials of {samples} samples are nothing; ask for at least one of each"
        );
        check_length("the samples", out.len(), limits::count("the samples", &[channels, samples, trials])?)?;
        self.ready(context)?;
        let burn_in = match options.burn_in {
            Some(frames) => frames,
            None => self.order() + (-25.0 / self.spectral_radius(context)?.max(0.5).ln()).min(1e7) as usize,
        };
        ensure!(
            burn_in <= MOST_BURN_IN,
            TooLarge,
            "a burn-in of {burn_in} frames is past the limit of {MOST_BURN_IN}; choose a shorter one"
        );
        let (recursion, mean) = (Recursion::new(self), self.mean());
        let mixing = positive_root(self.unit.covariance.clone())?.transpose();
        let history = channels * self.order();
        let work = (trials * channels) as f64 * (samples + burn_in) as f64 * (2 * history + 50) as f64;
        threads::map(
            context,
            out.chunks_exact_mut(channels * samples).enumerate(),
            work,
            |(trial, out), context| {
                let mut random =
                    random::stream(options.seed, options.first_replicate.wrapping_add(trial as u64));
                let (mut frames, mut noise) = (vec![0.0; history], vec![0.0; channels]);
                for first in (0..burn_in + samples).step_by(CHUNK) {
                    for _ in first..(burn_in + samples).min(first + CHUNK) {
                        noise.fill_with(|| random.sample(StandardNormal));
                        frames.extend(
                            mixing
                                .as_slice()
                                .chunks_exact(channels)
                                .zip(&self.scale)
                                .map(|(weights, scale)| scale * dot(weights, &noise)),
                        );
                    }
                    recursion.run(&mut frames);
                    let kept = frames[history..]
                        .iter()
                        .skip(burn_in.saturating_sub(first) * channels)
                        .zip(mean.iter().cycle());
                    out[first.saturating_sub(burn_in) * channels..]
                        .iter_mut()
                        .zip(kept)
                        .for_each(|(out, (value, mean))| *out = value + mean);
                    frames.drain(..frames.len() - history);
                    context.check()?;
                }
                Ok(())
            },
        )?;
        Ok(())
    }

    /// One Gaussian trial as interleaved frames.
    pub fn simulate(&self, samples: usize, options: &SimulateOptions, context: &Context) -> Result<Vec<f64>> {
        let mut out = limits::zeros("the samples", &[self.channels(), samples])?;
        self.simulate_into(samples, 1, options, &mut out, context)?;
        Ok(out)
    }

    /// Drives the model from rest with the caller's innovations, given as interleaved frames.
    pub fn filter(&self, innovations: &[f64], context: &Context) -> Result<Vec<f64>> {
        let (channels, history) = (self.channels(), self.channels() * self.order());
        check_length("the innovations", innovations.len(), innovations.len().next_multiple_of(channels))?;
        check_finite("the innovations", innovations)?;
        let mut frames = limits::zeros("the samples", &[history + innovations.len()])?;
        frames[history..].copy_from_slice(innovations);
        let recursion = Recursion::new(self);
        for start in (0..innovations.len()).step_by(CHUNK * channels) {
            let end = frames.len().min(start + history + CHUNK * channels);
            recursion.run(&mut frames[start..end]);
            context.report(start as f64 / innovations.len() as f64)?;
        }
        frames.drain(..history);
        frames.iter_mut().zip(self.mean().iter().cycle()).for_each(|(value, mean)| *value += mean);
        ensure!(
            frames.iter().all(|value| value.is_finite()),
            Unstable,
            "the samples overflowed, because the model is unstable or the innovations are huge; check its spectral radius"
        );
        Ok(frames)
    }
}
