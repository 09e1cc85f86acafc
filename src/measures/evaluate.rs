//! From a process and a query to values.

use super::prepared::Prepared;
use super::{
    Direction, Domain, Link, Measure, Process, Property, Query, Values, connectivity, general, information,
    orders,
};
use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, check_length, ensure};
use crate::limits;
use crate::model::Model;
use crate::warning::{Detail, Warning, WarningKind};

/// Computes a measure of a model.
pub fn measure(model: &Model, query: &Query, context: &Context) -> Result<Values> {
    values_of(model, query, context)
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
    write_values(model, query, out, flags, context)
}

pub(crate) fn values_of(process: &dyn Process, query: &Query, context: &Context) -> Result<Values> {
    let mut values = Values::zeros(query.checked_shape(process.channels(), process.labels())?)?;
    let has_flags = query.measure.has(Property::Granger) && query.domain != Domain::Time;
    let mut flags = vec![false; if has_flags { values.shape[0] * values.shape[1] } else { 0 }];
    write_values(process, query, &mut values.values, has_flags.then_some(&mut flags), context)?;
    Ok(Values { flags, ..values })
}

pub(crate) fn write_values(
    process: &dyn Process,
    query: &Query,
    out: &mut [f64],
    flags: Option<&mut [bool]>,
    context: &Context,
) -> Result<()> {
    let shape = query.checked_shape(process.channels(), process.labels())?;
    let width = shape[0] * shape[1];
    check_length("the values", out.len(), width * shape[2])?;
    check_length("the flags", flags.as_ref().map_or(width, |flags| flags.len()), width)?;
    let solved = Solved::new(process, query, flags.is_some(), context)?;
    solved.write(out, context)?;
    if let Some(flags) = flags {
        flags.copy_from_slice(&solved.flags);
    }
    Ok(())
}

/// All the work that can fail for a fault of the model, done before any value is written.
pub(crate) struct Solved<'a> {
    process: &'a dyn Process,
    query: &'a Query,
    /// The query with each link's opposite added, if a net value needs them and they are not there.
    both_ways: Option<Query>,
    /// The measure forward in time, backward, or both.
    parts: Vec<Prepared>,
    /// Empty unless they were asked for.
    pub(crate) flags: Vec<bool>,
}

impl<'a> Solved<'a> {
    /// The query must have been checked.
    pub(crate) fn new(
        process: &'a dyn Process,
        query: &'a Query,
        has_flags: bool,
        context: &Context,
    ) -> Result<Self> {
        query.check_needs_no_samples()?;
        query.warn_of_rate(process.labels(), context);
        if query.needs_stability() {
            context.stage(0.0, 0.1, || process.ready(context))?;
        } else {
            limits::ensure_memory("the workspace", &[16, process.channels(), process.channels()])?;
        }
        let both_ways = with_opposites(query, process.channels());
        let asked = both_ways.as_ref().unwrap_or(query);
        let spectral = query.domain != Domain::Time || has_flags;
        let mut parts = Vec::new();
        if query.direction != Direction::Reversed {
            parts.push(context.stage(0.1, 0.6, || prepare(process, asked, spectral, context))?);
        }
        if matches!(query.direction, Direction::Reversed | Direction::NetDifference) {
            parts.push(context.stage(0.1, 0.6, || {
                let reversed = process.reversed(context)?;
                context.apart(|| reversed.process().ready(context)).0?;
                prepare(reversed.process(), asked, spectral, context)
            })?);
        }
        let mut solved = Self { process, query, both_ways, parts, flags: Vec::new() };
        if has_flags {
            context.stage(0.6, 0.6, || solved.find_flags(context))?;
        }
        Ok(solved)
    }

    fn asked_width(&self) -> usize {
        self.both_ways.as_ref().unwrap_or(self.query).links(self.process.channels()).width()
    }

    /// The slot whose value a net one subtracts.
    fn opposite(&self, slot: usize) -> Option<usize> {
        let links = self.query.links(self.process.channels());
        is_net(self.query).then(|| links.opposite(slot).unwrap_or(slot + links.width()))
    }

    fn find_flags(&mut self, context: &Context) -> Result<()> {
        let links = self.query.links(self.process.channels());
        let mut flags = vec![false; links.width()];
        for part in &self.parts {
            let own = part.flags(self.asked_width(), self.process.grid_points(), context)?;
            for (slot, flag) in flags.iter_mut().enumerate() {
                *flag |= own[slot] || self.opposite(slot).is_some_and(|opposite| own[opposite]);
            }
        }
        let count = flags.iter().filter(|flag| **flag).count();
        if let Some(first) = flags.iter().position(|flag| *flag).filter(|_| self.query.domain != Domain::Time)
        {
            let label = links.label(first, self.process.labels());
            let which = match count {
                _ if links.width() == 1 => String::new(),
                1 => format!(" of {label}"),
                _ => format!(" of {count} pairs, such as {label},"),
            };
            let message = format!(
                "the spectrum{which} averages to less than its time value, because the model with that link cut is \
                 unstable; each value is right, but bands do not add up to the whole (see the flags)"
            );
            let mut warning = Warning::new(WarningKind::SpectrumMean, message).with(Detail::Count, count);
            if let Some(link) = links.link(first) {
                warning = warning.with(Detail::Channel, self.process.labels().origin(link.sources[0]));
            }
            context.raise(warning);
        }
        self.flags = flags;
        Ok(())
    }

    pub(crate) fn write(&self, out: &mut [f64], context: &Context) -> Result<()> {
        self.write_unchecked(out, context)?;
        let write = |query: &Query, out: &mut [f64]| {
            Solved::new(self.process, query, false, context)?.write_unchecked(out, context)
        };
        orders::warn_if_it_matters(self.process, self.query, out, write, context)
    }

    fn write_unchecked(&self, out: &mut [f64], context: &Context) -> Result<()> {
        let labels = self.process.labels();
        context.stage(0.6, 1.0, || match is_net(self.query) {
            true => self.write_net(out, context),
            false => self.parts[0].write(labels, self.query, out, context),
        })
    }

    fn write_net(&self, out: &mut [f64], context: &Context) -> Result<()> {
        let width = self.query.links(self.process.channels()).width();
        let opposites: Vec<usize> = (0..width).filter_map(|slot| self.opposite(slot)).collect();
        let mut values = limits::zeros("the result", &[self.asked_width(), out.len() / width])?;
        out.fill(0.0);
        for (part, sign) in self.parts.iter().zip([1.0, -1.0]) {
            part.write(self.process.labels(), self.query, &mut values, context)?;
            for (out, values) in out.chunks_exact_mut(width).zip(values.chunks_exact(self.asked_width())) {
                for (slot, &opposite) in opposites.iter().enumerate() {
                    out[slot] += sign * (values[slot] - values[opposite]);
                }
            }
        }
        Ok(())
    }
}

fn is_net(query: &Query) -> bool {
    matches!(query.direction, Direction::Net | Direction::NetDifference)
}

fn with_opposites(query: &Query, channels: usize) -> Option<Query> {
    let links = query.links(channels);
    if !is_net(query) || links.opposite(0).is_some() {
        return None;
    }
    let forward = || (0..links.width()).filter_map(|slot| links.link(slot));
    let backward = forward().map(|Link { sources, targets }| Link { sources: targets, targets: sources });
    Some(query.of_list(forward().chain(backward).collect()))
}

fn prepare(process: &dyn Process, query: &Query, spectral: bool, context: &Context) -> Result<Prepared> {
    if !query.measure.has(Property::Granger) {
        return connectivity::prepare(process, query, context);
    }
    if query.measure == Measure::MutualInformation {
        return information::prepare(process, query, context);
    }
    let is_general = query.general_route && query.has_closed_form();
    if !is_general && let Some(prepared) = process.shortcut(query, spectral, context) {
        return prepared;
    }
    ensure!(
        query.has_closed_form(),
        Unsupported,
        "{} by the masked solver cuts the coefficients of a VAR, which this model does not have; \
         use the closed form, or the estimator \"var\"",
        query.measure.name()
    );
    general::prepare(process, query, spectral, context)
}
