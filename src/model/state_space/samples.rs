//! Runs a state-space model: from innovations to samples, and back.

use rand::RngExt;
use rand_distr::StandardNormal;

use super::StateSpace;
use crate::context::Context;
use crate::error::{Result, check_finite, check_length, ensure};
use crate::limits;
use crate::model::{SimulateOptions, positive_root, refuse_covariates};
use crate::numerics::matrix::Matrix;
use crate::numerics::vector::{add_scaled, vectorised};
use crate::numerics::{random, threads};
use crate::series::Series;

const MOST_BURN_IN: usize = 100_000_000;

/// The model's state, in the units of its innovations. It starts at rest.
struct Run<'a> {
    model: &'a StateSpace,
    state: Vec<f64>,
    next: Vec<f64>,
    /// What the state predicts of the next frame.
    prediction: Vec<f64>,
    steps: usize,
}

#[inline(always)]
fn add_image(out: &mut [f64], matrix: &Matrix, vector: &[f64]) {
    for (column, weight) in matrix.as_slice().chunks_exact(out.len().max(1)).zip(vector) {
        add_scaled(out, *weight, column);
    }
}

impl<'a> Run<'a> {
    fn new(model: &'a StateSpace) -> Self {
        let state = vec![0.0; model.states()];
        Self { model, next: state.clone(), state, prediction: vec![0.0; model.channels()], steps: 0 }
    }

    fn advance(&mut self, innovation: &[f64], context: &Context) -> Result<()> {
        let Self { model: StateSpace { unit, .. }, state, next, prediction, .. } = self;
        next.fill(0.0);
        prediction.fill(0.0);
        vectorised(
            #[inline(always)]
            || {
                add_image(next, &unit.transition, state);
                add_image(next, &unit.gain, innovation);
                add_image(prediction, &unit.observation, next);
            },
        );
        std::mem::swap(state, next);
        self.steps += 1;
        if self.steps.is_multiple_of(32) { context.check() } else { Ok(()) }
    }

    /// Writes the frame that has this innovation, in the user's units.
    fn write(&self, innovation: &[f64], out: &mut [f64]) {
        let (scale, mean) = (&self.model.noise.scale, &self.model.info().mean);
        for (channel, out) in out.iter_mut().enumerate() {
            *out = (self.prediction[channel] + innovation[channel]) * scale[channel];
        }
        add_scaled(out, 1.0, mean);
    }
}

impl SimulateOptions {
    pub(crate) fn check(&self, samples: usize, trials: usize) -> Result<()> {
        ensure!(
            samples > 0 && trials > 0,
            InvalidArgument,
            "{trials} trials of {samples} samples are nothing; ask for at least one of each"
        );
        let burn_in = self.burn_in.unwrap_or(0);
        ensure!(
            burn_in <= MOST_BURN_IN,
            TooLarge,
            "a burn-in of {burn_in} frames is past the limit of {MOST_BURN_IN}; choose a shorter one"
        );
        Ok(())
    }
}

impl StateSpace {
    /// Writes Gaussian trials as `[channel, sample, trial]`.
    pub fn simulate_into(
        &self,
        samples: usize,
        trials: usize,
        options: &SimulateOptions,
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        let (channels, states) = (self.channels(), self.states());
        options.check(samples, trials)?;
        check_length("the samples", out.len(), limits::count("the samples", &[channels, samples, trials])?)?;
        self.require_stationary(context)?;
        let forgetting = (-25.0 / self.spectral_radius(context)?.max(0.5).ln()).min(1e7) as usize;
        let burn_in = options.burn_in.unwrap_or(states + forgetting);
        let mixing = positive_root(self.unit.covariance.clone())?;
        let work = trials as f64 * (samples + burn_in) as f64 * (2 * (states + channels + 5).pow(2)) as f64;
        let tasks = out.chunks_exact_mut(channels * samples).enumerate();
        threads::map(context, tasks, work, |(trial, out), context| {
            let mut random = random::stream(options.seed, options.first_replicate.wrapping_add(trial as u64));
            let (mut run, mut noise, mut innovation) =
                (Run::new(self), vec![0.0; channels], vec![0.0; channels]);
            for frame in 0..burn_in + samples {
                noise.fill_with(|| random.sample(StandardNormal));
                innovation.fill(0.0);
                add_image(&mut innovation, &mixing, &noise);
                run.write(&innovation, &mut out[frame.saturating_sub(burn_in) * channels..][..channels]);
                run.advance(&innovation, context)?;
            }
            Ok(())
        })?;
        Ok(())
    }

    /// One Gaussian trial as interleaved frames.
    pub fn simulate(&self, samples: usize, options: &SimulateOptions, context: &Context) -> Result<Vec<f64>> {
        let mut out = limits::zeros("the samples", &[self.channels(), samples])?;
        self.simulate_into(samples, 1, options, &mut out, context).map(|()| out)
    }

    /// Drives the model from rest with the caller's innovations, given as interleaved frames.
    pub fn filter(&self, innovations: &[f64], context: &Context) -> Result<Vec<f64>> {
        let channels = self.channels();
        check_length("the innovations", innovations.len(), innovations.len().next_multiple_of(channels))?;
        check_finite("the innovations", innovations)?;
        let mut frames = limits::copied("the samples", innovations)?;
        let (mut run, mut innovation) = (Run::new(self), Vec::new());
        for frame in frames.chunks_exact_mut(channels) {
            innovation.clear();
            innovation.extend(frame.iter().zip(&self.noise.scale).map(|(value, scale)| value / scale));
            run.write(&innovation, frame);
            run.advance(&innovation, context)?;
        }
        ensure!(
            frames.iter().all(|value| value.is_finite()),
            Unstable,
            "the state overflowed, because the model is unstable or the innovations are huge; \
             check its spectral radius"
        );
        Ok(frames)
    }

    /// Checks that the model can be run on a series, and gives the series' mean less the model's.
    pub(crate) fn offset_of(&self, series: &Series, context: &Context) -> Result<Vec<f64>> {
        refuse_covariates(series, "a state-space model")?;
        self.require_stable(context)?;
        self.noise.offset_of(series, context)
    }

    /// Writes the innovations of any series as `[channel, frame]`. The state starts at zero in each
    /// trial and after each gap, so the first few are too large. Gaps are NaN.
    pub fn residuals_into(&self, series: &Series, out: &mut [f64], context: &Context) -> Result<()> {
        let (channels, scale) = (self.channels(), &self.noise.scale);
        let series = &*self.info().as_fitted(series)?;
        let offset = self.offset_of(series, context)?;
        check_length("the residuals", out.len(), series.values.len())?;
        out.fill(f64::NAN);
        for segment in &series.segments {
            let mut run = Run::new(self);
            for index in segment.clone() {
                let (frame, out) = (series.frame(index), &mut out[index * channels..][..channels]);
                for (channel, out) in out.iter_mut().enumerate() {
                    *out = (frame[channel] + offset[channel]) / scale[channel] - run.prediction[channel];
                }
                run.advance(out, context)?;
                out.iter_mut().zip(scale).for_each(|(value, scale)| *value *= scale);
            }
        }
        Ok(())
    }
}
