//! Which zero-lag order a result used, and a warning if none was given and it matters.

use crate::choice::Choice;
use crate::context::Context;
use crate::error::{Result, Status};
use crate::limits;
use crate::measures::{AnyModel, BandSummary, Direction, Domain, Measure, Process, Property, Query, Solver};
use crate::series::listed;
use crate::warning::WarningKind;

/// A change matters if it passes this share of the value, plus the floor, in units of the innovations.
const MATERIAL_SHARE: f64 = 0.05;
const MATERIAL_FLOOR: f64 = 0.01;
/// Smaller correlations of the innovations change next to nothing.
const LEAST_CORRELATION: f64 = 0.02;
/// Of a spectrum, about so many frequencies are looked at.
const FREQUENCIES: usize = 32;

impl Query {
    /// Whether its values depend on a zero-lag order, which is that of the channels unless one is given.
    pub fn depends_on_order(&self) -> bool {
        self.measure.has(Property::ZeroLagOrder) && self.solver != Solver::Gls
    }

    /// The zero-lag order that it has for a fresh fit of this many channels; none if it depends on none.
    pub fn order_used(&self, channels: usize) -> Option<Vec<usize>> {
        match self.zero_lag_order.is_empty() {
            true => self.depends_on_order().then(|| (0..channels).collect()),
            false => Some(self.zero_lag_order.clone()),
        }
    }

    /// The same question for refits, which need not ask again whether the order matters.
    pub(crate) fn with_settled_order(&self, channels: usize) -> Self {
        Self { zero_lag_order: self.order_used(channels).unwrap_or_default(), ..self.clone() }
    }
}

impl AnyModel {
    /// The zero-lag order in which it answers the query; none if the answer depends on none.
    pub fn order_used(&self, query: &Query) -> Option<Vec<usize>> {
        query.order_used(self.channels()).map(|_| self.process().zero_lag_order_for(query))
    }
}

/// Compares `values` with those in the opposite order, which turns every zero-lag link round.
pub(in crate::measures) fn warn_if_it_matters(
    process: &dyn Process,
    query: &Query,
    values: &[f64],
    write: impl FnOnce(&Query, &mut [f64]) -> Result<()>,
    context: &Context,
) -> Result<()> {
    if !(query.depends_on_order()
        && query.zero_lag_order.is_empty()
        && process.info().zero_lag_order.is_empty())
    {
        return Ok(());
    }
    let found = context.quietly(|| match has_zero_lag_links(process, query, context)? {
        true => largest_change(process, query, values, write),
        false => Ok(None),
    });
    let (slot, value, other) = match found {
        Ok(Some(change)) => change,
        Err(error) if error.status() == Status::Cancelled => return Err(error),
        // The values asked for are there, so a failure of the comparison must not cost them.
        _ => return Ok(()),
    };
    let (channels, labels) = (process.channels(), process.labels());
    let links = query.links(channels);
    let which = links.ends(slot).map_or(String::new(), |_| format!(" of {}", links.label(slot, labels)));
    let message = format!(
        "no zero-lag order was given, so that of the channels was used ({}), and it matters: {}{which} is {}, \
         but {} in the opposite order; give zero_lag_order, or report the range over orders",
        listed((0..channels).map(|channel| labels.short(channel))),
        query.measure.name(),
        rounded(value),
        rounded(other)
    );
    context.warn(WarningKind::ZeroLagOrder, message);
    Ok(())
}

fn rounded(value: f64) -> String {
    if (1e-2..1e4).contains(&value.abs()) { format!("{value:.3}") } else { format!("{value:.1e}") }
}

/// Whether some innovations are more correlated than chance makes them in one fit of a hundred.
fn has_zero_lag_links(process: &dyn Process, query: &Query, context: &Context) -> Result<bool> {
    // The innovations of the backward process are others, and a spectrum may have no factor of all channels.
    if !matches!(query.direction, Direction::Forward | Direction::Net) || process.grid_points().is_some() {
        return Ok(true);
    }
    let channels = process.channels();
    let innovations = process.innovations((0..channels).collect(), context)?;
    let covariance = innovations.covariance();
    let chance = match process.info().observations {
        0 => 0.0,
        frames => (2.0 * (50.0 * (channels * (channels - 1)) as f64).ln() / frames as f64).sqrt(),
    };
    let is_linked = |a: usize, b: usize| {
        covariance[(a, b)].abs()
            > chance.max(LEAST_CORRELATION) * (covariance[(a, a)] * covariance[(b, b)]).sqrt()
    };
    Ok((0..channels).any(|a| (0..a).any(|b| is_linked(a, b))))
}

/// The slot that changes most, if that is material, with its two values.
fn largest_change(
    process: &dyn Process,
    query: &Query,
    values: &[f64],
    write: impl FnOnce(&Query, &mut [f64]) -> Result<()>,
) -> Result<Option<(usize, f64, f64)>> {
    let channels = process.channels();
    let mut opposite = Query { zero_lag_order: (0..channels).rev().collect(), ..query.clone() };
    let mut stride = 1;
    if let Domain::Frequencies(frequencies) = &mut opposite.domain {
        stride = frequencies.len().div_ceil(FREQUENCIES);
        *frequencies = frequencies.iter().copied().step_by(stride).collect();
    }
    let mut others = limits::zeros("the result", &opposite.shape(channels)?)?;
    write(&opposite, &mut others)?;

    let (links, scale) = (query.links(channels), process.scale());
    let unit = |slot: usize| match links.ends(slot).filter(|_| query.measure == Measure::Gain) {
        Some(link) => scale[link.targets[0]] / scale[link.sources[0]],
        None => 1.0,
    };
    let units: Vec<f64> = (0..links.width()).map(unit).collect();
    let (mut most, mut change) = (1.0, None);
    let layers = values.chunks_exact(units.len()).step_by(stride).zip(others.chunks_exact(units.len()));
    for (layer, (values, others)) in layers.enumerate() {
        let floor = match &query.domain {
            Domain::Bands(bands, BandSummary::Integral) => {
                MATERIAL_FLOOR * 2.0 * (bands[layer].high - bands[layer].low) / process.labels().fs
            }
            _ => MATERIAL_FLOOR,
        };
        for (slot, (&value, &other)) in values.iter().zip(others).enumerate() {
            let size =
                (value - other).abs() / (MATERIAL_SHARE * value.abs().max(other.abs()) + floor * units[slot]);
            if size > most {
                (most, change) = (size, Some((slot, value, other)));
            }
        }
    }
    Ok(change)
}
