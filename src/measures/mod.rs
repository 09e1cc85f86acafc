//! What a model says about who drives whom: in time, at frequencies, over bands and sample by sample.

mod band;
mod connectivity;
mod local_map;
mod query;
mod sampled;
mod values;
mod var;

pub use band::{Band, BandPreset, BandSummary};
pub(crate) use local_map::map_with_orders;
pub use local_map::{LocalMap, local_map};
pub(crate) use query::Roles;
pub use query::{Domain, Given, Link, Measure, Query, Scale, Solver};
pub use sampled::sampled_band;
pub use values::Values;
pub use var::local::{History, Local, LocalStream, local_gc};
pub use var::masked::{MaskedFit, masked_fit};
use var::{all_pairs, closed_form, masked, reduced};

use crate::context::Context;
use crate::error::{Result, check_length, ensure};
use crate::limits;
use crate::model::Model;
use crate::numerics::{quadrature, threads};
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
}

/// A measure of one model, ready to be read in any domain.
pub(crate) struct Prepared {
    /// Empty for the measures that exist only in frequency.
    time: Vec<f64>,
    /// None if the spectrum is flat, or is not wanted.
    spectrum: Option<Box<dyn Spectrum>>,
}

/// Computes a measure of a model.
pub fn measure(model: &Model, query: &Query, context: &Context) -> Result<Values> {
    let mut values = Values::zeros(query.checked_shape(model)?)?;
    let has_flags = query.measure.is_causality() && query.domain != Domain::Time;
    let mut flags = vec![false; if has_flags { values.shape[0] * values.shape[1] } else { 0 }];
    measure_into(model, query, &mut values.values, has_flags.then_some(&mut flags), context)?;
    Ok(Values { flags, ..values })
}

/// Writes a measure into the caller's memory, as column-major `[target, source, frequency]`.
///
/// If `flags` is given, it marks the pairs whose spectrum averages to less than their time value.
pub fn measure_into(
    model: &Model,
    query: &Query,
    out: &mut [f64],
    flags: Option<&mut [bool]>,
    context: &Context,
) -> Result<()> {
    let shape = query.checked_shape(model)?;
    let width = shape[0] * shape[1];
    check_length("the values", out.len(), width * shape[2])?;
    check_length("the flags", flags.as_ref().map_or(width, |flags| flags.len()), width)?;
    context.stage(0.0, 0.1, || model.ready(context))?;
    let spectral = query.domain != Domain::Time || flags.is_some();
    let prepared = context.stage(0.1, 0.6, || prepare(model, query, spectral, context))?;
    let flagged =
        flags.as_ref().map(|_| context.stage(0.6, 0.6, || prepared.flags(width, context))).transpose()?;
    context.stage(0.6, 1.0, || prepared.write(model, query, out, context))?;
    if query.scale == Scale::Nats {
        out.iter_mut().for_each(|value| *value *= 0.5);
    }
    if let (Some(flags), Some(flagged)) = (flags, flagged) {
        flags.copy_from_slice(&flagged);
        if query.domain != Domain::Time {
            warn_of_flags(model, query, flags, context);
        }
    }
    Ok(())
}

fn prepare(model: &Model, query: &Query, spectral: bool, context: &Context) -> Result<Prepared> {
    if !query.measure.is_causality() {
        connectivity::prepare(model, query)
    } else if query.solver != Solver::ClosedForm || query.measure == Measure::Cut {
        masked::prepare(model, query, context)
    } else if query.link.is_none() && query.given == Given::Rest && model.order() <= reduced::HIGH_ORDER {
        all_pairs::prepare(model, query, spectral, context)
    } else {
        closed_form::prepare(model, query, spectral, context)
    }
}

impl Prepared {
    fn write(&self, model: &Model, query: &Query, out: &mut [f64], context: &Context) -> Result<()> {
        match &query.domain {
            Domain::Time => out.copy_from_slice(&self.time),
            Domain::Frequencies(frequencies) => {
                self.write_spectrum(&model.labels().all_cycles(frequencies)?, out, context)?
            }
            Domain::Bands(bands, summary) => {
                let unit = if query.measure == Measure::Power { 0.0 } else { 1.0 };
                for (index, (band, out)) in
                    bands.iter().zip(out.chunks_exact_mut(out.len() / bands.len())).enumerate()
                {
                    let (low, high) = band.cycles(model)?;
                    let done = index as f64 / bands.len() as f64;
                    if !context.stage(done, done, || self.write_mean((low, high), unit, out, context))? {
                        context.warn(WarningKind::Accuracy, format!("the integral from {} to {} fell short of nine digits, because rounding roughens the spectrum of this model; use unfiltered data or a lower order", band.low, band.high));
                    }
                    if *summary == BandSummary::Integral {
                        out.iter_mut().for_each(|value| *value *= 2.0 * (high - low));
                    }
                }
            }
        }
        Ok(())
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

    fn flags(&self, width: usize, context: &Context) -> Result<Vec<bool>> {
        let Some(spectrum) = self.spectrum.as_ref().filter(|_| !self.time.is_empty()) else {
            return Ok(vec![false; width]);
        };
        if let Some(flags) = spectrum.flags() {
            return Ok(flags);
        }
        let mut means = limits::zeros("the flags", &[width])?;
        // A flag needs fewer digits than a band's value.
        self.write_mean((0.0, 0.5), 100.0, &mut means, context)?;
        Ok(means.iter().zip(&self.time).map(|(mean, time)| time - mean > MEAN_TOLERANCE).collect())
    }
}

fn warn_of_flags(model: &Model, query: &Query, flags: &[bool], context: &Context) {
    let Some(first) = flags.iter().position(|flag| *flag) else { return };
    let (labels, channels) = (model.labels(), model.channels());
    let which = if query.is_single() {
        String::new()
    } else {
        let (source, target) = (labels.short(first / channels), labels.short(first % channels));
        match flags.iter().filter(|flag| **flag).count() {
            1 => format!(" of {source} -> {target}"),
            count => format!(" of {count} pairs, such as {source} -> {target},"),
        }
    };
    context.warn(WarningKind::SpectrumMean, format!("the spectrum{which} averages to less than its time value, because the model with that link cut is unstable; each value is right, but bands do not add up to the whole (see the flags)"));
}

impl Query {
    /// The shape of the result, once the query is known to suit the model.
    pub(crate) fn checked_shape(&self, model: &Model) -> Result<[usize; 3]> {
        self.check(model.channels(), model.labels())?;
        match &self.domain {
            Domain::Time => {}
            Domain::Frequencies(frequencies) => frequencies
                .iter()
                .try_for_each(|&frequency| model.labels().cycles("a frequency", frequency).map(drop))?,
            Domain::Bands(bands, _) => bands.iter().try_for_each(|band| band.cycles(model).map(drop))?,
        }
        let shape = self.shape(model.channels())?;
        ensure!(
            shape[2] > 0,
            InvalidArgument,
            "the list of frequencies or bands is empty; give at least one"
        );
        Ok(shape)
    }
}
