//! The measure on the data, as the start of resampling.

use std::borrow::Cow;

use super::ResampleOptions;
use super::replicates::MOST_ATTEMPTS;
use crate::context::Context;
use crate::error::{Result, Status};
use crate::estimator::{Plan, Subset, reduce};
use crate::limits;
use crate::measures::{Query, Values};
use crate::model::FitOptions;
use crate::series::Series;

pub(super) struct Observed<'a> {
    /// With its groups reduced and its outliers left out, once for all replicates.
    pub(super) series: Cow<'a, Series>,
    pub(super) query: Cow<'a, Query>,
    /// With all that the data chose now fixed.
    pub(super) plan: Plan,
    pub(super) values: Values,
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
            let (kept, fit) = fit.clean(&series, context)?;
            if let Cow::Owned(kept) = kept {
                series = Cow::Owned(kept);
            }
            let plan = Plan::new(&fit, &query)?.run(&series, &query, &mut values.values, context)?;
            Ok(Self { series, query, plan, values })
        })
    }

    /// All the links as one piece.
    pub(super) fn whole(&self) -> Piece<'_> {
        let series = Cow::Borrowed(&*self.series);
        Piece { series, query: Cow::Borrowed(&*self.query), plan: self.plan.clone(), places: None }
    }

    /// A piece for each model that was fitted.
    pub(super) fn pieces(&self) -> Result<impl ExactSizeIterator<Item = Result<Piece<'_>>>> {
        let subsets = match self.plan.is_by_subsets(&self.query) {
            true => Subset::all(&self.query, self.series.channels())?.into_iter().map(Some).collect(),
            false => vec![None],
        };
        Ok(subsets.into_iter().map(|subset| {
            let Some(subset) = subset else { return Ok(self.whole()) };
            let (query, places) = subset.query(&self.query);
            Ok(Piece {
                series: Cow::Owned(self.series.select(&subset.channels)?),
                query: Cow::Owned(query),
                plan: self.plan.of_subset(&subset),
                places: Some(subset.slots.into_iter().zip(places).collect()),
            })
        }))
    }

    /// What `start` makes of each piece whose links have values.
    pub(super) fn each_piece<'b, T>(&'b self, start: impl Fn(Piece<'b>) -> Result<T>) -> Result<Vec<T>> {
        let pieces = self.pieces()?;
        if pieces.len() > 1 {
            let size = 6 * self.series.frames() + 4 * self.values.shape[2] + 400;
            limits::ensure_memory("the pairs to resample", &[pieces.len(), size])?;
        }
        let has_failed =
            |piece: &Piece| piece.places.iter().flatten().any(|&(slot, _)| self.values.values[slot].is_nan());
        pieces.filter(|piece| !piece.as_ref().is_ok_and(has_failed)).map(|piece| start(piece?)).collect()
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
