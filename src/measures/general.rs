//! The four named measures of any process, from nothing but its innovations.

use std::cell::OnceCell;

use num_complex::Complex64;

use super::forms::{Form, Needs, Seen, instantaneous};
use super::{Innovations, Measure, Prepared, Process, Query, Spectrum};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::numerics::complex::{self, ZERO, add_product};
use crate::numerics::matrix::positions;
use crate::numerics::threads;

/// One link, and the places of its innovations.
struct Term {
    slot: usize,
    form: Form,
    reduced: usize,
    /// Where the channels without the sources stand among those with them.
    rows: Vec<usize>,
}

struct Spectra {
    width: usize,
    reduced: Vec<Box<dyn Innovations>>,
    /// Each set of channels with the sources, and the links within it.
    full: Vec<(Box<dyn Innovations>, Vec<Term>)>,
}

fn seen(innovations: &dyn Innovations) -> Seen<'_> {
    Seen { kept: innovations.kept(), covariance: innovations.covariance() }
}

fn all_innovations(
    process: &dyn Process,
    sets: Vec<Vec<usize>>,
    context: &Context,
) -> Result<Vec<Box<dyn Innovations>>> {
    let work = sets.iter().map(|kept| process.innovations_work(kept.len())).sum();
    threads::map_and_warn(context, sets.into_iter(), work, |kept, context| process.innovations(kept, context))
}

pub(super) fn prepare(
    process: &dyn Process,
    query: &Query,
    spectral: bool,
    context: &Context,
) -> Result<Prepared> {
    let links = query.links(process.channels());
    let width = links.width();
    let order = process.zero_lag_order_for(query);
    limits::ensure_memory("the reduced models", &[width, process.channels(), 4])?;
    let Needs { with_sources, without_sources } = Needs::new(&links, query.measure);
    let (sets, wanted): (Vec<_>, Vec<_>) = with_sources.into_iter().unzip();
    let reduced_count = without_sources.len();
    let mut reduced = all_innovations(process, [without_sources, sets].concat(), context)?;

    let mut time = vec![f64::NAN; width];
    let mut full = Vec::new();
    for (innovations, wanted) in reduced.split_off(reduced_count).into_iter().zip(wanted) {
        let with = seen(&*innovations);
        let mut terms = Vec::new();
        for (slot, roles, place) in wanted {
            let Some(place) = place else {
                time[slot] = instantaneous(with, &roles)?;
                continue;
            };
            let without = seen(&*reduced[place]);
            let form = Form::new(query.measure, with, without, &roles, &order)?;
            time[slot] = form.time;
            terms.push(Term { slot, form, reduced: place, rows: positions(without.kept, with.kept) });
            context.check()?;
        }
        full.push((innovations, terms));
    }
    let spectral = spectral && query.measure != Measure::Instantaneous;
    let spectrum = spectral.then(|| Box::new(Spectra { width, reduced, full }) as Box<dyn Spectrum>);
    Ok(Prepared { time, spectrum })
}

impl Term {
    /// `time - 2 log |det(rows * whitening * transfer * columns)|`
    fn at(&self, transfer: &[Complex64], whitening: &[Complex64], scratch: &mut Vec<Complex64>) -> f64 {
        let (channels, targets) = self.form.columns.shape();
        let kept = self.rows.len();
        scratch.clear();
        scratch.resize((2 * kept + targets) * targets, ZERO);
        let (driven, rest) = scratch.split_at_mut(kept * targets);
        let (whitened, gain) = rest.split_at_mut(kept * targets);
        for (driven, weights) in driven.chunks_exact_mut(kept).zip(self.form.columns.column_iter()) {
            for (response, weight) in transfer.chunks_exact(channels).zip(weights) {
                driven.iter_mut().zip(&self.rows).for_each(|(out, &row)| *out += response[row] * weight);
            }
        }
        add_product(whitened, whitening, driven, kept);
        add_product(gain, self.form.rows.as_slice(), whitened, targets);
        self.form.time - complex::solve(gain, targets, &mut [])
    }
}

impl Spectrum for Spectra {
    fn write(&self, frequencies: &[f64], out: &mut [f64]) {
        let mut scratch = Vec::new();
        out.fill(f64::NAN);
        for (&frequency, out) in frequencies.iter().zip(out.chunks_exact_mut(self.width)) {
            let delay = complex::delay(frequency);
            let whitenings = vec![OnceCell::new(); self.reduced.len()];
            for (full, terms) in &self.full {
                let transfer = full.transfer(delay);
                for term in terms {
                    let whitening =
                        whitenings[term.reduced].get_or_init(|| self.reduced[term.reduced].whitening(delay));
                    out[term.slot] = term.at(&transfer, whitening, &mut scratch);
                }
            }
        }
    }

    fn work_per_frequency(&self) -> f64 {
        let innovations = self.reduced.iter().chain(self.full.iter().map(|(full, _)| full));
        let terms = self.full.iter().flat_map(|(_, terms)| terms);
        let of_terms: usize = terms.map(|term| 200 + 12 * term.rows.len() * term.form.columns.len()).sum();
        1.0 + of_terms as f64 + innovations.map(|innovations| innovations.work_per_frequency()).sum::<f64>()
    }
}
