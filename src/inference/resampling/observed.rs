//! The measure on the data, as the start of resampling.

use std::borrow::Cow;

use super::ResampleOptions;
use super::replicates::MOST_ATTEMPTS;
use crate::context::Context;
use crate::error::{Result, Status};
use crate::estimator::{Plan, cleaned, reduce};
use crate::limits;
use crate::measures::{Given, Query, Values};
use crate::model::FitOptions;
use crate::series::Series;

pub(super) struct Observed<'a> {
    /// With its groups reduced and its outliers left out, once for all replicates, unless
    /// each pair leaves out its own.
    pub(super) series: Cow<'a, Series>,
    pub(super) query: Cow<'a, Query>,
    /// With all that the data chose now fixed.
    pub(super) plan: Plan,
    pub(super) values: Values,
    /// As they were given.
    fit: FitOptions,
}

impl<'a> Observed<'a> {
    pub(super) fn new(
        series: &'a Series,
        query: &'a Query,
        fit: &FitOptions,
        options: &ResampleOptions,
        context: &Context,
    ) -> Result<Self> {
        options.check()?;
        let mut values = Values::zeros(query.checked_shape(series.channels(), series.labels())?)?;
        Plan::new(fit, query)?;
        context.stage(0.0, 0.0, || {
            let (mut series, query) = reduce(series, query, context)?;
            let mut rest = *fit;
            if !fit.keeps_links_apart(&query) {
                // Selection is for channels too many for one regression, so each is judged by its own past.
                let judge = FitOptions { pair_fits: query.given == Given::Selected, ..*fit };
                let (kept, after) = judge.clean(&series, context)?;
                rest.outliers = after.outliers;
                if let Cow::Owned(kept) = kept {
                    series = Cow::Owned(kept);
                }
            }
            let plan = Plan::new(&rest, &query)?.run(&series, &query, &mut values.values, context)?;
            let query = match query.zero_lag_order.is_empty() {
                true => Cow::Owned(query.with_settled_order(series.channels())),
                false => query,
            };
            Ok(Self { series, query, plan, values, fit: *fit })
        })
    }

    /// Whether a replicate of the whole series serves every link.
    pub(super) fn is_whole(&self) -> bool {
        let links = self.query.links(self.series.channels());
        let has_failed = |slot: usize| self.values.values[slot].is_nan() && links.link(slot).is_some();
        let is_parted = self.plan.is_by_subsets(&self.query)
            && (self.series.is_ragged()
                || self.fit.leaves_out_outliers()
                || (0..links.width()).any(has_failed));
        self.query.given != Given::Selected && !is_parted
    }

    fn samples_of(&self, channels: &[usize]) -> Result<Series> {
        if !self.fit.keeps_links_apart(&self.query) {
            return self.series.select(channels);
        }
        let quiet = Context::serial();
        cleaned(self.series.alone(channels, &quiet)?, &self.fit, &quiet)
    }

    /// All the links as one piece.
    pub(super) fn whole(&self) -> Piece<'_> {
        let series = Cow::Borrowed(&*self.series);
        Piece { series, query: Cow::Borrowed(&*self.query), plan: self.plan.clone(), places: None }
    }

    /// A piece for each model that gave values.
    pub(super) fn pieces(&self) -> Result<impl ExactSizeIterator<Item = Result<Piece<'_>>>> {
        let mut subsets = match self.plan.is_by_subsets(&self.query) {
            true => self.plan.subsets(&self.query, self.series.channels())?.into_iter().map(Some).collect(),
            false => vec![None],
        };
        subsets.retain(|subset| {
            subset.iter().flat_map(|one| &one.slots).all(|&slot| !self.values.values[slot].is_nan())
        });
        Ok(subsets.into_iter().map(|subset| {
            let Some(subset) = subset else { return Ok(self.whole()) };
            let (query, places) = subset.query(&self.query);
            Ok(Piece {
                series: Cow::Owned(self.samples_of(&subset.channels)?),
                query: Cow::Owned(query),
                plan: self.plan.of_subset(&subset),
                places: Some(subset.slots.into_iter().zip(places).collect()),
            })
        }))
    }

    /// What `start` makes of each piece.
    pub(super) fn each_piece<'b, T>(&'b self, start: impl Fn(Piece<'b>) -> Result<T>) -> Result<Vec<T>> {
        let pieces = self.pieces()?;
        if pieces.len() > 1 {
            let size = 6 * self.series.frames() + 4 * self.values.shape[2] + 400;
            limits::ensure_memory("the pairs to resample", &[pieces.len(), size])?;
        }
        pieces.map(|piece| start(piece?)).collect()
    }
}

/// Some links that are resampled together, and the channels that they need.
pub(super) struct Piece<'a> {
    pub(super) series: Cow<'a, Series>,
    pub(super) query: Cow<'a, Query>,
    pub(super) plan: Plan,
    /// Each slot of the result and its place in this query's answer, unless the piece is the whole.
    places: Option<Vec<(usize, usize)>>,
}

impl Piece<'_> {
    /// Has `draw` write the answer to this piece's query, and puts that where it belongs in `out`.
    /// Gives the number of draws that failed. If all do, `out` is left as it was.
    pub(super) fn fill(
        &self,
        out: &mut [f64],
        mut draw: impl FnMut(&mut [f64]) -> Result<()>,
    ) -> Result<usize> {
        let Some(places) = &self.places else { return draw(out).map(|()| 0) };
        let shape = self.query.shape(self.series.channels())?;
        let mut own = limits::zeros("a replicate", &shape)?;
        // Among many pairs some draw is nearly always unstable, so drawing all again would never end.
        let mut failures = 0;
        while let Err(error) = draw(&mut own) {
            if !matches!(error.status(), Status::Unstable | Status::NoConvergence) {
                return Err(error);
            }
            failures += 1;
            if failures == MOST_ATTEMPTS {
                return Ok(failures);
            }
        }
        let width = out.len() / shape[2];
        for (out, own) in out.chunks_exact_mut(width).zip(own.chunks_exact(shape[0] * shape[1])) {
            places.iter().for_each(|&(slot, place)| out[slot] = own[place]);
        }
        Ok(failures)
    }
}
