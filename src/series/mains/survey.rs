//! A spectrum of each channel, which shows where the lines are and what lies under them.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::fourier::{Plans, Transform};
use crate::series::{ByChannel, Series};

/// A block resolves the range in which the fundamental may lie into this many bins on each side.
const BINS_PER_STRAY: f64 = 2.0;
/// The background is the higher of the medians over this many bins on each side of where the line may lie.
/// So the slope or the shoulder of a rhythm is not taken for a line.
const FLANK_BINS: f64 = 10.0;
/// The standard deviations by which a bin must pass the background for its line to be fitted on trial.
const STANDS_OUT: f64 = 3.5;

pub(super) struct Survey {
    /// `[bin, channel]`, scaled so that white noise has its variance.
    power: Vec<f64>,
    bins: usize,
    /// In cycles per sample.
    resolution: f64,
    /// How many independent blocks the average is worth.
    blocks: f64,
}

pub(super) struct Sighting {
    /// In cycles per sample.
    pub(super) frequency: f64,
    /// Each channel's power beside the line.
    pub(super) background: Vec<f64>,
    pub(super) stands_out: bool,
}

impl Survey {
    /// Welch's estimate, from the stretches between gaps.
    pub(super) fn new(series: &Series, stray: f64, context: &Context) -> Result<Self> {
        let longest = series.segments.iter().map(|segment| segment.len()).max().unwrap_or(1);
        let length = longest.min((BINS_PER_STRAY / stray) as usize).max(1);
        let mut transform = Transform::new((2 * length).next_power_of_two(), &Plans::default())?;
        let bins = transform.spectrum.len();
        let mut power = limits::zeros("the spectra", &[bins, series.channels()])?;
        let by_channel = ByChannel::new(series)?;
        let (mut energy, mut frames) = (0.0, 0);
        // Shorter stretches would smear a line over the background.
        for segment in series.segments.iter().filter(|segment| 2 * segment.len() > length) {
            let size = length.min(segment.len());
            let taper: Vec<f64> =
                (0..size).map(|at| (PI * (at as f64 + 0.5) / size as f64).sin().powi(2)).collect();
            let steps = (2 * (segment.len() - size)).div_ceil(size);
            for step in 0..=steps {
                let first = segment.start + step * (segment.len() - size) / steps.max(1);
                for (channel, power) in power.chunks_exact_mut(bins).enumerate() {
                    let values = &by_channel.channel(channel)[first..][..size];
                    let mean = values.iter().map(|value| value - values[0]).sum::<f64>() / size as f64;
                    transform.lags.fill(0.0);
                    for ((out, value), weight) in transform.lags.iter_mut().zip(values).zip(&taper) {
                        *out = (value - values[0] - mean) * weight;
                    }
                    transform.forward();
                    power.iter_mut().zip(&transform.spectrum).for_each(|(sum, term)| *sum += term.norm_sqr());
                }
                energy += taper.iter().map(|weight| weight * weight).sum::<f64>();
                context.check()?;
            }
            frames += segment.len();
        }
        power.iter_mut().for_each(|power| *power /= energy);
        let blocks = (frames as f64 / length as f64).max(1.0);
        Ok(Self { power, bins, resolution: 1.0 / length as f64, blocks })
    }

    fn around(&self, frequency: f64, reach: f64) -> RangeInclusive<usize> {
        let bin =
            |frequency: f64| ((2.0 * frequency * (self.bins - 1) as f64).round() as usize).min(self.bins - 1);
        bin(frequency - reach)..=bin(frequency + reach)
    }

    /// What there is within `reach` of this frequency.
    pub(super) fn look(&self, nominal: f64, reach: f64) -> Sighting {
        // A quantile of the average over the blocks, as a share of its mean (Wilson and Hilferty 1931).
        let variance = 1.0 / (9.0 * self.blocks);
        let quantile = |deviations: f64| (1.0 - variance + deviations * variance.sqrt()).powi(3);
        let margin = reach + 2.0 * self.resolution;
        let near = self.around(nominal, margin);
        let wide = self.around(nominal, margin + reach + FLANK_BINS * self.resolution);
        let flanks = [*wide.start()..*near.start(), near.end() + 1..wide.end() + 1];
        let (mut background, mut stands_out, mut weight, mut moment) = (Vec::new(), false, 0.0, 0.0);
        for power in self.power.chunks_exact(self.bins) {
            let medians = flanks.iter().filter(|flank| !flank.is_empty()).map(|flank| {
                let mut beside = power[flank.clone()].to_vec();
                *beside.select_nth_unstable_by(flank.len() / 2, f64::total_cmp).1
            });
            // A record too short to have flanks shows no line.
            let level = medians.reduce(f64::max).unwrap_or(f64::INFINITY) / quantile(0.0);
            background.push(level);
            for bin in near.clone().filter(|&bin| level > 0.0 && power[bin] > quantile(STANDS_OUT) * level) {
                stands_out = true;
                weight += power[bin] / level;
                moment += power[bin] / level * bin as f64 / (2 * (self.bins - 1)) as f64;
            }
        }
        let frequency =
            if stands_out { (moment / weight).clamp(nominal - reach, nominal + reach) } else { nominal };
        Sighting { frequency, background, stands_out }
    }
}
