//! Removes means and trends.

use std::ops::Range;

use super::{Series, SeriesOptions};
use crate::choice::choices;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::numerics::vector::{add_scaled, vectorised};

const MAX_DETREND: usize = 20;
const MAX_DIFFERENCE: usize = 8;
/// Covariances in the user's units must not overflow.
const SPREADS: Range<f64> = 1e-80..1e80;

/// Which mean is removed from each channel.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Demean {
    /// The mean over all samples of all trials.
    #[default]
    Overall = 0,
    /// Each trial's own mean.
    Trial = 1,
    /// The mean across trials at each sample, which is the evoked response.
    Ensemble = 2,
    /// None: the model has no constant, so the data must have a mean of zero.
    None = 3,
}

choices!(Demean, "demean": Overall "overall", Trial "trial", Ensemble "ensemble", None "none");

pub(super) fn check(options: &SeriesOptions, channels: usize) -> Result<()> {
    let degree = options.detrend;
    ensure!(
        degree <= MAX_DETREND,
        InvalidArgument,
        "a trend of degree {degree} is past the limit of {MAX_DETREND}; \
         choose a lower degree, or use shorter trials"
    );
    ensure!(
        options.difference <= MAX_DIFFERENCE,
        InvalidArgument,
        "differencing {} times is past the limit of {MAX_DIFFERENCE}; \
         it counts the times, not the lag, and 1 removes a unit root",
        options.difference
    );
    options.check_beats(channels)?;
    options.check_mains()
}

impl Series {
    /// Whether the values differ from the samples as they came by their mean alone.
    pub(crate) fn is_only_centred(&self) -> bool {
        self.options.detrend == 0 && matches!(self.options.demean, Demean::Overall | Demean::None)
    }

    /// What must be added to the values to get the prepared samples.
    pub(crate) fn level(&self) -> Vec<f64> {
        if self.keeps_mean() { self.mean.clone() } else { vec![0.0; self.channels] }
    }

    pub(crate) fn keeps_mean(&self) -> bool {
        self.options.demean == Demean::None && self.options.detrend == 0
    }

    pub(crate) fn prepare(&mut self) -> Result<()> {
        self.prepare_within(&Context::serial())
    }

    pub(super) fn prepare_within(&mut self, context: &Context) -> Result<()> {
        self.check_complete()?;
        let single: Vec<bool> = (0..self.channels).map(|channel| self.is_single_precision(channel)).collect();
        self.mean = self.centre();
        let before = self.spread.clone();
        let rounding = |channel: usize| {
            let precision = if single[channel] { f64::from(f32::EPSILON) } else { f64::EPSILON };
            0.5 * precision * self.mean[channel].hypot(before[channel])
        };
        self.rounding = (0..self.channels).map(rounding).collect();
        for (channel, spread) in before.iter().enumerate() {
            let usable = SPREADS.contains(spread)
                || (*spread == 0.0 && self.column(channel).all(|value| value == 0.0));
            ensure!(
                usable && self.mean[channel].abs() < SPREADS.end,
                InvalidArgument,
                "the values of {} vary on a scale outside {:e} to {:e}; \
                 rescale it, and check for values that stand for missing samples",
                self.labels().channel(channel),
                SPREADS.start,
                SPREADS.end
            );
        }
        if !self.is_only_centred() {
            self.remove_structure(&before, context)?;
        }
        Ok(())
    }

    /// Removes trends, and the means of trials or across them.
    fn remove_structure(&mut self, before: &[f64], context: &Context) -> Result<()> {
        let is_ensemble = self.options.demean == Demean::Ensemble;
        // A trial with gaps would lose another trend of the evoked response than the rest, so that goes first.
        let alternates = is_ensemble && self.options.detrend > 0 && self.gaps_differ_by_trial();
        if alternates {
            self.remove_ensemble_mean(context)?;
        }
        self.remove_polynomials(context)?;
        if is_ensemble {
            self.remove_ensemble_mean(context)?;
        }
        if alternates {
            context.stage(1.0, 1.0, || self.remove_polynomials(context))?;
        }
        self.centre();
        // What is left of a pure trend is rounding, and must read as a constant.
        for (channel, before) in before.iter().enumerate() {
            if self.spread[channel] <= 1e-13 * before + 4.0 * f64::EPSILON * self.mean[channel].abs() {
                self.flatten(channel);
            }
        }
        Ok(())
    }

    fn remove_polynomials(&mut self, context: &Context) -> Result<()> {
        let count = if self.terms_removed() > 0 { self.trials.len() } else { 0 };
        (0..count).try_for_each(|index| {
            let (start, end) = (index as f64 / count as f64, (index + 1) as f64 / count as f64);
            context.stage(start, end, || self.remove_polynomial(self.trials[index].clone(), context))
        })
    }

    /// Takes in the rounding of the samples whose differences these are.
    pub(super) fn allow_for(&mut self, rounding: &[f64]) {
        for (channel, &rounding) in rounding.iter().enumerate().filter(|(_, rounding)| **rounding > 0.0) {
            self.rounding[channel] = self.rounding[channel].max(rounding);
            if self.spread[channel] <= rounding {
                self.flatten(channel);
            }
        }
    }

    /// Makes a channel constant, and leaves its gaps.
    fn flatten(&mut self, channel: usize) {
        self.spread[channel] = 0.0;
        self.values.iter_mut().skip(channel).step_by(self.channels).for_each(|value| *value *= 0.0);
    }

    fn column(&self, channel: usize) -> impl Iterator<Item = f64> + '_ {
        self.segments.iter().cloned().flatten().map(move |frame| self.values[frame * self.channels + channel])
    }

    fn is_single_precision(&self, channel: usize) -> bool {
        self.column(channel).take(256).all(|value| f64::from(value as f32) == value)
    }

    /// Subtracts the overall mean, which it returns, and measures the spread.
    fn centre(&mut self) -> Vec<f64> {
        let (channels, count) = (self.channels, self.usable_frames() as f64);
        // Summing differences from one frame keeps a constant channel exactly constant.
        let origin = self.frame(self.segments[0].start).to_vec();
        // Several frames side by side fill the vectors when there are few channels.
        let width = channels * (64 / channels).max(1);
        let repeat = |frame: &[f64]| -> Vec<f64> { frame.iter().copied().cycle().take(width).collect() };
        let fold = |sums: &[f64]| -> Vec<f64> {
            (0..channels)
                .map(|channel| sums.iter().skip(channel).step_by(channels).sum::<f64>() / count)
                .collect()
        };
        let (origins, mut sums, mut squares) = (repeat(&origin), vec![0.0; width], vec![0.0; width]);
        let shift = vectorised(
            #[inline(always)]
            || {
                for segment in &self.segments {
                    for values in self.values[segment.start * channels..segment.end * channels].chunks(width)
                    {
                        sums.iter_mut()
                            .zip(values)
                            .zip(&origins)
                            .for_each(|((sum, value), origin)| *sum += value - origin);
                    }
                }
                let shift = fold(&sums);
                let shifts = repeat(&shift);
                for segment in &self.segments {
                    for values in
                        self.values[segment.start * channels..segment.end * channels].chunks_mut(width)
                    {
                        for ((value, square), (origin, shift)) in
                            values.iter_mut().zip(&mut squares).zip(origins.iter().zip(&shifts))
                        {
                            *value = *value - origin - shift;
                            *square += *value * *value;
                        }
                    }
                }
                shift
            },
        );
        self.spread = fold(&squares).into_iter().map(f64::sqrt).collect();
        origin.iter().zip(shift).map(|(origin, shift)| origin + shift).collect()
    }

    /// Projects out polynomials that are orthogonal on the frames present (Forsythe 1957).
    fn remove_polynomial(&mut self, trial: Range<usize>, context: &Context) -> Result<()> {
        let (channels, length) = (self.channels, trial.len() as f64);
        let values = &mut self.values[trial.start * channels..trial.end * channels];
        let present = values.iter().step_by(channels).filter(|value| !value.is_nan()).count();
        // The centre and the weight of each step of the three-term recurrence.
        let mut steps: Vec<(f64, f64)> = Vec::new();
        let mut last_norm = f64::INFINITY;
        for _ in 0..present.min(self.options.detrend + 1) {
            let basis = |sample: usize| {
                let time = 4.0 * sample as f64 / length - 2.0;
                (
                    time,
                    steps
                        .iter()
                        .fold((1.0, 0.0), |(last, before), (centre, weight)| {
                            ((time - centre) * last - weight * before, last)
                        })
                        .0,
                )
            };
            let (mut norm, mut moment, mut projection) = (0.0, 0.0, vec![0.0; channels]);
            for (sample, frame) in
                values.chunks_exact(channels).enumerate().filter(|(_, frame)| !frame[0].is_nan())
            {
                let (time, value) = basis(sample);
                norm += value * value;
                moment += time * value * value;
                add_scaled(&mut projection, value, frame);
            }
            for (sample, frame) in values.chunks_exact_mut(channels).enumerate() {
                add_scaled(frame, -basis(sample).1 / norm, &projection);
            }
            steps.push((moment / norm, norm / last_norm));
            last_norm = norm;
            context.report(steps.len() as f64 / (self.options.detrend + 1) as f64)?;
        }
        Ok(())
    }
}
