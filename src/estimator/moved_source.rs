//! A quicker estimate for when one source has been moved: only its own cross-products and filter are needed.

use super::Plan;
use crate::context::Context;
use crate::error::{Result, Status};
use crate::measures::var::all_pairs;
use crate::measures::{Direction, Query};
use crate::model::{Estimator, MovedFits, Stretch};
use crate::series::Series;

pub(crate) struct MovedSource(MovedFits);

impl Plan {
    /// None unless the plan and the query allow it.
    pub(crate) fn moved_source(
        &self,
        series: &Series,
        query: &Query,
        context: &Context,
    ) -> Result<Option<MovedSource>> {
        let is_plain =
            self.fit.estimator == Estimator::Var && !self.fit.pair_fits && !self.fit.is_penalised();
        if !is_plain
            || self.fit.general_route
            || self.fit.intercept
            || query.direction != Direction::Forward
            || !all_pairs::serves(query, series.channels(), self.order)
        {
            return Ok(None);
        }
        // Its fits skip the proof of stability, which would cost more than they do. So it serves only data
        // whose own model is well inside the unit circle.
        let model = self.model(series, context)?;
        let (outcome, doubts) = context.apart(|| model.process().ready(context));
        match outcome {
            Err(error) if error.status() == Status::Cancelled => return Err(error),
            Ok(()) if doubts.is_empty() => {}
            _ => return Ok(None),
        }
        Ok(MovedFits::new(series, self.order, context)?.map(MovedSource))
    }
}

impl MovedSource {
    /// Writes the source's column, as `[target, frequency]`.
    pub(crate) fn run(
        &self,
        series: &Series,
        query: &Query,
        source: usize,
        stretches: &[Stretch],
        out: &mut [f64],
        context: &Context,
    ) -> Result<()> {
        all_pairs::write_column(&self.0.model(series, source, stretches)?, query, source, out, context)
    }
}
