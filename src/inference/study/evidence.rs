//! Which test and which floor belong to each measure.

use std::cell::RefCell;

use super::gain_floor::gain_floor;
use super::nulls::{self, AsLagged, one_lag_more, tested};
use crate::context::Context;
use crate::error::Result;
use crate::estimator::Subset;
use crate::inference::{Test, TestOptions};
use crate::limits;
use crate::measures::{Domain, Measure, Property, Query};
use crate::model::{FitOptions, Order};
use crate::series::Series;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    LaggedP,
    ZeroLagP,
    ExtendedP,
    LaggedFloor,
    ZeroLagFloor,
}

/// The p-values and floors of one recording. Several measures share them, so each part is computed once.
pub(super) struct Evidence<'a> {
    series: &'a Series,
    options: TestOptions,
    known: RefCell<Vec<(Part, Domain, Vec<f64>)>>,
}

impl<'a> Evidence<'a> {
    pub(super) fn new(series: &'a Series, options: TestOptions) -> Self {
        Self { series, options, known: RefCell::default() }
    }

    /// For each value of the query, the test that its link is absent; none if the measure has no test.
    pub(super) fn p_values(&self, query: &Query, context: &Context) -> Result<Option<Vec<f64>>> {
        Ok(Some(match query.measure {
            _ if self.options.test == Test::None => return Ok(None),
            _ if self.needs_pairs(query) => {
                return self.by_pairs(query, context, |own, query| own.p_values(query, context));
            }
            Measure::Gc | Measure::Pdc | Measure::Gpdc => self.part(Part::LaggedP, query, context)?,
            Measure::Instantaneous => self.zero_lag_p(query, context)?,
            Measure::Igc if query.domain == Domain::Time => {
                nulls::p_values(self.series, &tested(query, Measure::Igc), &self.options, context)?
            }
            // iGC is zero only if both of its parts are, so Bonferroni's rule joins their tests.
            Measure::Igc => {
                let either = |lagged: f64, zero_lag: f64| if zero_lag < lagged { zero_lag } else { lagged };
                let (lagged, zero_lag) =
                    (self.part(Part::LaggedP, query, context)?, self.zero_lag_p(query, context)?);
                joined(lagged, zero_lag, |lagged, zero_lag| (2.0 * either(lagged, zero_lag)).clamp(0.0, 1.0))
            }
            Measure::Extended | Measure::Gain | Measure::Epdc => {
                self.part(Part::ExtendedP, query, context)?
            }
            _ => return Ok(None),
        }))
    }

    /// For each value of the query, its mean when the link is absent; none if that is not known.
    pub(super) fn floors(&self, query: &Query, context: &Context) -> Result<Option<Vec<f64>>> {
        let fit = &self.options.fit;
        Ok(Some(match query.measure {
            _ if self.needs_pairs(query) => {
                return self.by_pairs(query, context, |own, query| own.floors(query, context));
            }
            Measure::Gc => self.part(Part::LaggedFloor, query, context)?,
            Measure::Instantaneous => self.part(Part::ZeroLagFloor, query, context)?,
            Measure::Igc => {
                let lagged = self.part(Part::LaggedFloor, query, context)?;
                joined(lagged, self.part(Part::ZeroLagFloor, query, context)?, |lagged, zero_lag| {
                    lagged + zero_lag
                })
            }
            Measure::Extended => nulls::of_extended(self.series, query, &self.order(query), |lagged| {
                // The bias grows with the number of the sources' own terms.
                let fit = if lagged.are_sources_early { one_lag_more(fit) } else { *fit };
                nulls::lagged_floor(lagged.series, &lagged.query, &fit, context)
            })?,
            Measure::Gain => gain_floor(self.series, query, &self.order(query), fit, context)?,
            _ => return Ok(None),
        }))
    }

    /// The tests of GC fit each pair themselves. Those of the extended model need its order and its gaps first.
    fn needs_pairs(&self, query: &Query) -> bool {
        self.options.fit.pair_fits && query.measure.has(Property::ZeroLagOrder)
    }

    /// Puts together what `answer` says of each pair, as a recording of its own.
    fn by_pairs(
        &self,
        query: &Query,
        context: &Context,
        answer: impl Fn(&Evidence, &Query) -> Result<Option<Vec<f64>>>,
    ) -> Result<Option<Vec<f64>>> {
        let [rows, columns, depth] = query.shape(self.series.channels())?;
        let mut all = limits::zeros("the tests", &[rows, columns, depth])?;
        all.fill(f64::NAN);
        for subset in Subset::all(query, self.series.channels())? {
            let (own_query, places) = subset.query(query);
            // The pair's own fit has told what is wrong with it.
            let found = context.quietly(|| {
                let pair = self.series.alone(&subset.channels, context)?;
                let (pair, fit) =
                    FitOptions { pair_fits: false, ..self.options.fit }.clean(&pair, context)?;
                let fit = FitOptions { order: Order::Fixed(fit.resolve_order(&pair, context)?), ..fit };
                answer(&Evidence::new(&pair, TestOptions { fit, ..self.options }), &own_query)
            });
            let Some(found) = found? else { return Ok(None) };
            for (all, found) in
                all.chunks_exact_mut(rows * columns).zip(found.chunks_exact(found.len() / depth))
            {
                subset.slots.iter().zip(&places).for_each(|(&slot, &place)| all[slot] = found[place]);
            }
        }
        Ok(Some(all))
    }

    fn order(&self, query: &Query) -> Vec<usize> {
        match &query.zero_lag_order[..] {
            [] => (0..self.series.channels()).collect(),
            given => given.to_vec(),
        }
    }

    /// Instantaneous causality is flat, so its test in time serves every place.
    fn zero_lag_p(&self, query: &Query, context: &Context) -> Result<Vec<f64>> {
        let in_time = self.part(Part::ZeroLagP, &Query { domain: Domain::Time, ..query.clone() }, context)?;
        Ok(in_time.repeat(query.shape(self.series.channels())?[2]))
    }

    fn part(&self, part: Part, query: &Query, context: &Context) -> Result<Vec<f64>> {
        let is_asked =
            |(known, domain, _): &&(Part, Domain, Vec<f64>)| *known == part && *domain == query.domain;
        if let Some((.., values)) = self.known.borrow().iter().find(is_asked) {
            return Ok(values.clone());
        }
        let Self { series, options, .. } = self;
        let values = match part {
            Part::LaggedP => nulls::p_values(series, &tested(query, Measure::Gc), options, context),
            Part::ZeroLagP => {
                nulls::p_values(series, &tested(query, Measure::Instantaneous), options, context)
            }
            Part::ExtendedP => nulls::of_extended(series, query, &self.order(query), |lagged| {
                self.extended_p(lagged, context)
            }),
            Part::LaggedFloor => nulls::lagged_floor(series, query, &options.fit, context),
            Part::ZeroLagFloor => nulls::zero_lag_floor(series, query, &options.fit, context),
        }?;
        self.known.borrow_mut().push((part, query.domain.clone(), values.clone()));
        Ok(values)
    }

    fn extended_p(&self, lagged: &AsLagged, context: &Context) -> Result<Vec<f64>> {
        if !lagged.is_advanced {
            return nulls::p_values(lagged.series, &lagged.query, &self.options, context);
        }
        let options = TestOptions { fit: one_lag_more(&self.options.fit), ..self.options };
        // Warnings would speak of samples that the user never gave.
        context.quietly(|| nulls::p_values(lagged.series, &lagged.query, &options, context))
    }
}

fn joined(first: Vec<f64>, second: Vec<f64>, join: impl Fn(f64, f64) -> f64) -> Vec<f64> {
    first.into_iter().zip(second).map(|(first, second)| join(first, second)).collect()
}

/// A value less what chance adds to it. That adds to a Granger measure itself, and to the square of a gain.
/// Either can come out negative, so that it averages to about 0 where there is no link.
pub(super) fn debiased(measure: Measure, value: f64, floor: f64) -> f64 {
    if measure != Measure::Gain {
        return value - floor;
    }
    let excess = (value - floor) * (value + floor);
    excess.abs().sqrt().copysign(excess)
}
