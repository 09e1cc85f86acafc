//! The named measures for every pair given the rest: one small filter per source serves all targets.

use std::ops::Range;

use super::reduced::{HIGH_ORDER, Reduced};
use super::{one_hidden, one_hidden_wide};
use crate::context::Context;
use crate::error::Result;
use crate::measures::filters::{Errors, Filters, StateErrors, WithoutSource};
use crate::measures::{Domain, Given, Measure, Prepared, Process, Query};
use crate::model::{Model, positive_root, unit_triangular};
use crate::numerics::matrix::{Matrix, complement, positions};
use crate::numerics::threads;
use crate::numerics::triangular::precision;
use crate::numerics::vector::not_negative;

impl Filters for Model {
    type Errors = StateErrors;

    fn process(&self) -> &dyn Process {
        self
    }

    fn innovation_covariance(&self) -> &Matrix {
        &self.unit.covariance
    }

    fn has_past(&self) -> bool {
        self.order() > 0
    }

    fn work_per_source(&self) -> f64 {
        Reduced::work(&self.unit, self.channels() - 1)
    }

    fn without(
        &self,
        source: usize,
        precision: &Matrix,
        noise: Option<&Matrix>,
        context: &Context,
    ) -> Result<WithoutSource<StateErrors>> {
        let var = &self.unit;
        if self.has_past()
            && let Some(quick) = one_hidden::filter(var, source, precision, noise)
                .or_else(|| one_hidden_wide::filter(var, source, noise))
        {
            return Ok(quick);
        }
        let reduced = Reduced::new(self, complement(self.channels(), &[source]), context)?;
        let errors = noise.map(|noise| StateErrors {
            transition: reduced.error_transition(var),
            drive: reduced.drive(noise),
            output: reduced.observation(var),
        });
        Ok(WithoutSource { covariance: reduced.covariance, errors })
    }
}

/// What the innovations of each pair share beyond what the other channels explain.
struct Partial<'a> {
    precision: &'a Matrix,
}

impl Partial<'_> {
    fn squared_correlation(&self, a: usize, b: usize) -> f64 {
        self.precision[(a, b)].powi(2) / (self.precision[(a, a)] * self.precision[(b, b)])
    }

    fn instantaneous(&self, a: usize, b: usize) -> f64 {
        -(-self.squared_correlation(a, b)).ln_1p()
    }

    fn covariance(&self, a: usize, b: usize) -> f64 {
        -self.precision[(a, b)]
            / (self.precision[(a, a)] * self.precision[(b, b)] * (1.0 - self.squared_correlation(a, b)))
    }
}

pub(crate) fn prepare(
    model: &impl Filters,
    query: &Query,
    spectral: bool,
    context: &Context,
) -> Result<Prepared> {
    prepare_columns(model, query, 0..model.process().channels(), spectral, context)
}

/// Whether a query of this model takes the route of all pairs.
pub(crate) fn serves(query: &Query, channels: usize, order: usize) -> bool {
    let is_named = query.has_closed_form() && !query.general_route;
    let is_conditional = query.given == Given::Rest || channels == 2;
    is_named && is_conditional && query.links(channels).are_all_pairs() && order <= HIGH_ORDER
}

/// Writes one source's column of such a query, as `[target, frequency]`. Stability is taken on trust.
pub(crate) fn write_column(
    model: &Model,
    query: &Query,
    source: usize,
    out: &mut [f64],
    context: &Context,
) -> Result<()> {
    let prepared = prepare_columns(model, query, source..source + 1, query.domain != Domain::Time, context)?;
    prepared.write(model.labels(), query, out, context)
}

fn prepare_columns<F: Filters>(
    model: &F,
    query: &Query,
    columns: Range<usize>,
    spectral: bool,
    context: &Context,
) -> Result<Prepared> {
    let channels = model.process().channels();
    let covariance = model.innovation_covariance();
    let measure = query.measure;
    let mut time = vec![f64::NAN; channels * columns.len()];
    if channels == 1 {
        return Ok(Prepared { time, spectrum: None });
    }
    let has_zero_lag = matches!(measure, Measure::Instantaneous | Measure::Igc);
    let precision = &precision(&positive_root(covariance.clone())?);
    let partial = has_zero_lag.then_some(Partial { precision });
    let order = model.process().zero_lag_order_for(query);
    let extended =
        if measure == Measure::Extended { Some(unit_triangular(covariance, &order)?) } else { None };
    let spectral = spectral && measure != Measure::Instantaneous && model.has_past();

    let work = columns.len() as f64 * model.work_per_source();
    let sources = threads::map(
        context,
        columns.clone().zip(time.chunks_exact_mut(channels)),
        work,
        |(source, time), context| {
            let targets = complement(channels, &[source]);
            for &target in &targets {
                time[target] = partial.as_ref().map_or(0.0, |partial| partial.instantaneous(target, source));
            }
            if measure == Measure::Instantaneous {
                return Ok(None);
            }
            let noise = spectral.then(|| {
                // The innovations have unit variance, so their covariance is their regression on each target.
                let mut noise = extended.as_ref().map_or(covariance, |with| &with.mixing).clone();
                if let Some(partial) = &partial {
                    targets
                        .iter()
                        .for_each(|&target| noise[(source, target)] -= partial.covariance(target, source));
                }
                noise
            });
            let reduced = model.without(source, precision, noise.as_ref(), context)?;
            let without = extended
                .as_ref()
                .map(|_| unit_triangular(&reduced.covariance, &positions(&order, &targets)))
                .transpose()?;
            for (row, &target) in targets.iter().enumerate() {
                let ratio = match (&without, &extended) {
                    (Some(without), Some(with)) => without.variances[row] / with.variances[target],
                    _ => reduced.covariance[(row, row)] / covariance[(target, target)],
                };
                time[target] += not_negative(ratio.ln());
            }
            let unmixing = without.as_ref().map(|without| &without.unmixing);
            reduced.errors.map(|errors| errors.column(source, unmixing)).transpose()
        },
    )?;
    let spectrum =
        spectral.then(|| F::Errors::spectrum(sources.into_iter().flatten().collect(), columns.start, &time));
    Ok(Prepared { time, spectrum })
}
