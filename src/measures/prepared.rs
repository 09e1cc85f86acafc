//! A measure that has been solved for, and its values in time, at frequencies and over bands.

use super::{Band, BandSummary, Domain, Measure, Query, Scale};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::vector::add_scaled;
use crate::numerics::{quadrature, threads};
use crate::series::Labels;
use crate::warning::WarningKind;

/// A spectrum that averages to within this of its time value is not flagged.
const MEAN_TOLERANCE: f64 = 1e-7;

/// Every entry of a measure as a function of frequency, in cycles per sample.
pub(crate) trait Spectrum: Send + Sync {
    /// Writes all entries at the first frequency, then all at the second, and so on.
    fn write(&self, frequencies: &[f64], out: &mut [f64]);

    /// About how many operations one frequency takes.
    fn work_per_frequency(&self) -> f64;

    /// Which entries average to less than their time value, if that is known without integrating.
    fn flags(&self) -> Option<Vec<bool>> {
        None
    }

    /// What takes each entry to the user's units, if it is written in others.
    fn units(&self) -> &[f64] {
        &[]
    }

    /// As [`Self::write`], on several threads.
    fn write_all(&self, frequencies: &[f64], out: &mut [f64], context: &Context) -> Result<()> {
        let (width, work) = (out.len() / frequencies.len(), self.work_per_frequency());
        let chunk = ((1e6 / work) as usize).clamp(if work < 1e8 { 16 } else { 1 }, 256);
        let tasks = frequencies.chunks(chunk).zip(out.chunks_mut(chunk * width));
        threads::map(context, tasks, work * frequencies.len() as f64, |(frequencies, out), _| {
            self.write(frequencies, out);
            Ok(())
        })?;
        Ok(())
    }

    /// Writes each entry's mean from 0 to Nyquist, and says whether it converged. An estimate on a grid takes the
    /// midpoint rule, since an adaptive one would chase its every ripple.
    fn write_whole_mean(
        &self,
        grid_points: Option<usize>,
        unit: f64,
        means: &mut [f64],
        context: &Context,
    ) -> Result<bool> {
        const BATCH: usize = 64;
        let Some(points) = grid_points else {
            return quadrature::mean((0.0, 0.5), unit, means, |at, out| self.write_all(at, out, context));
        };
        let mut values = limits::zeros("the spectra within a band", &[BATCH, means.len()])?;
        means.fill(0.0);
        for first in (0..points).step_by(BATCH) {
            let midpoint = |point: usize| (point as f64 + 0.5) / (2 * points) as f64;
            let frequencies: Vec<f64> = (first..points.min(first + BATCH)).map(midpoint).collect();
            let values = &mut values[..frequencies.len() * means.len()];
            self.write_all(&frequencies, values, context)?;
            values
                .chunks_exact(means.len())
                .for_each(|values| add_scaled(means, 1.0 / points as f64, values));
        }
        Ok(true)
    }
}

pub(super) fn warn_of_accuracy(range: &str, context: &Context) {
    let message = format!(
        "the integral {range} fell short of nine digits, \
         because rounding roughens the spectrum of this model; use unfiltered data or a lower order"
    );
    context.warn(WarningKind::Accuracy, message);
}

/// A measure of one model, ready to be read in any domain.
pub(crate) struct Prepared {
    /// Empty for the measures that exist only in frequency. It may be so where only a spectrum is wanted,
    /// and that knows its flags.
    pub(crate) time: Vec<f64>,
    /// None if the spectrum is flat, or is not wanted.
    pub(crate) spectrum: Option<Box<dyn Spectrum>>,
}

impl Prepared {
    pub(crate) fn write(
        &self,
        labels: &Labels,
        query: &Query,
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        match &query.domain {
            Domain::Time => out.copy_from_slice(&self.time),
            Domain::Frequencies(frequencies) => {
                self.write_spectrum(&labels.all_cycles(frequencies)?, out, context)?
            }
            Domain::Bands(bands, summary) => {
                let width = out.len() / bands.len();
                for (index, (band, out)) in bands.iter().zip(out.chunks_exact_mut(width)).enumerate() {
                    let done = index as f64 / bands.len() as f64;
                    context
                        .stage(done, done, || self.write_band(band, labels, query.measure, out, context))?;
                    if *summary == BandSummary::Integral {
                        let (low, high) = band.cycles(labels)?;
                        out.iter_mut().for_each(|value| *value *= 2.0 * (high - low));
                    }
                }
            }
        }
        if let Some(spectrum) = &self.spectrum {
            out.iter_mut().zip(spectrum.units().iter().cycle()).for_each(|(value, unit)| *value *= unit);
        }
        if query.scale == Scale::Nats {
            out.iter_mut().for_each(|value| *value *= 0.5);
        }
        Ok(())
    }

    fn write_band(
        &self,
        band: &Band,
        labels: &Labels,
        measure: Measure,
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        let edges = band.cycles(labels)?;
        let is_accurate = match measure {
            Measure::Phase => self.write_circular_mean(edges, out, context)?,
            Measure::Power => self.write_mean(edges, 0.0, out, context)?,
            _ => self.write_mean(edges, 1.0, out, context)?,
        };
        if !is_accurate {
            warn_of_accuracy(&format!("from {} to {}", band.low, band.high), context);
        }
        Ok(())
    }

    /// The plain mean of angles would depend on where they wrap round.
    fn write_circular_mean(&self, band: (f64, f64), out: &mut [f64], context: &Context) -> Result<bool> {
        let mut means = limits::zeros("the phases", &[2, out.len()])?;
        let is_accurate = quadrature::mean(band, 1.0, &mut means, |frequencies, parts| {
            let count = parts.len() / 2;
            self.write_spectrum(frequencies, &mut parts[..count], context)?;
            for index in (0..count).rev() {
                (parts[2 * index], parts[2 * index + 1]) = parts[index].sin_cos();
            }
            Ok(())
        })?;
        out.iter_mut().zip(means.chunks_exact(2)).for_each(|(out, mean)| *out = mean[0].atan2(mean[1]));
        Ok(is_accurate)
    }

    fn write_spectrum(&self, frequencies: &[f64], out: &mut [f64], context: &Context) -> Result<()> {
        let width = out.len() / frequencies.len();
        let Some(spectrum) = &self.spectrum else {
            out.chunks_exact_mut(width).for_each(|out| out.copy_from_slice(&self.time));
            return Ok(());
        };
        spectrum.write_all(frequencies, out, context)
    }

    fn write_mean(&self, band: (f64, f64), unit: f64, out: &mut [f64], context: &Context) -> Result<bool> {
        if self.spectrum.is_none() {
            out.copy_from_slice(&self.time);
            return Ok(true);
        }
        quadrature::mean(band, unit, out, |frequencies, out| self.write_spectrum(frequencies, out, context))
    }

    pub(super) fn flags(
        &self,
        width: usize,
        grid_points: Option<usize>,
        context: &Context,
    ) -> Result<Vec<bool>> {
        let Some(spectrum) = &self.spectrum else { return Ok(vec![false; width]) };
        if let Some(flags) = spectrum.flags() {
            return Ok(flags);
        }
        if self.time.is_empty() {
            return Ok(vec![false; width]);
        }
        let mut means = limits::zeros("the flags", &[width])?;
        // A flag needs fewer digits than a band's value.
        spectrum.write_whole_mean(grid_points, 100.0, &mut means, context)?;
        // A root near the circle moves the mean over a grid by about its spacing.
        let tolerance = grid_points.map_or(MEAN_TOLERANCE, |points| 1.0 / points as f64);
        Ok(means.iter().zip(&self.time).map(|(mean, time)| time - mean > tolerance).collect())
    }
}
