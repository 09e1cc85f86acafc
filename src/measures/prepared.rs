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
            let Band { low, high } = band;
            let message = format!(
                "the integral from {low} to {high} fell short of nine digits, \
                 because rounding roughens the spectrum of this model; use unfiltered data or a lower order"
            );
            context.warn(WarningKind::Accuracy, message);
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
        let work = spectrum.work_per_frequency();
        let chunk = ((1e6 / work) as usize).clamp(if work < 1e8 { 16 } else { 1 }, 256);
        let tasks = frequencies.chunks(chunk).zip(out.chunks_mut(chunk * width));
        threads::map(context, tasks, work * frequencies.len() as f64, |(frequencies, out), _| {
            spectrum.write(frequencies, out);
            Ok(())
        })?;
        Ok(())
    }

    fn write_mean(&self, band: (f64, f64), unit: f64, out: &mut [f64], context: &Context) -> Result<bool> {
        if self.spectrum.is_none() {
            out.copy_from_slice(&self.time);
            return Ok(true);
        }
        quadrature::mean(band, unit, out, |frequencies, out| self.write_spectrum(frequencies, out, context))
    }

    /// The midpoint rule from 0 to Nyquist. An adaptive one would chase every ripple of an estimate.
    fn add_grid_mean(&self, points: usize, means: &mut [f64], context: &Context) -> Result<()> {
        const BATCH: usize = 64;
        let mut values = limits::zeros("the flags", &[BATCH, means.len()])?;
        for first in (0..points).step_by(BATCH) {
            let midpoint = |point: usize| (point as f64 + 0.5) / (2 * points) as f64;
            let frequencies: Vec<f64> = (first..points.min(first + BATCH)).map(midpoint).collect();
            let values = &mut values[..frequencies.len() * means.len()];
            self.write_spectrum(&frequencies, values, context)?;
            values
                .chunks_exact(means.len())
                .for_each(|values| add_scaled(means, 1.0 / points as f64, values));
        }
        Ok(())
    }

    pub(super) fn flags(
        &self,
        width: usize,
        grid_points: Option<usize>,
        context: &Context,
    ) -> Result<Vec<bool>> {
        if let Some(flags) = self.spectrum.as_ref().and_then(|spectrum| spectrum.flags()) {
            return Ok(flags);
        }
        if self.spectrum.is_none() || self.time.is_empty() {
            return Ok(vec![false; width]);
        }
        let mut means = limits::zeros("the flags", &[width])?;
        let tolerance = match grid_points {
            // A root near the circle moves the mean of that many points by about their spacing.
            Some(points) => self.add_grid_mean(points, &mut means, context).map(|()| 1.0 / points as f64)?,
            // A flag needs fewer digits than a band's value.
            None => self.write_mean((0.0, 0.5), 100.0, &mut means, context).map(|_| MEAN_TOLERANCE)?,
        };
        Ok(means.iter().zip(&self.time).map(|(mean, time)| time - mean > tolerance).collect())
    }
}
