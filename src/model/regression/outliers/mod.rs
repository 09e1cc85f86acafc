//! Finds outliers. Leaving them out on request is part of fitting, and warning of them is a check.

mod outlier;
mod plateau;
mod scale;
mod search;

pub use outlier::Outlier;
pub(crate) use outlier::frames_of;
pub(crate) use scale::{THOROUGH, USUAL_LIMIT, default_limit};
pub(crate) use search::Search;

use super::fitted::{Fitted, Residuals};
use crate::context::Context;
use crate::error::Result;

impl Residuals<'_> {
    pub(crate) fn all_outliers(&self, limit: f64, context: &Context) -> Result<Vec<Outlier>> {
        let mut search = Search::new(self, limit, THOROUGH, context)?;
        self.series.predictable(self.var.order()).try_for_each(|run| search.search(run, true, context))?;
        plateau::fill(self.series, &mut search.found, limit)?;
        Ok(search.found)
    }
}

impl Fitted<'_> {
    pub(crate) fn limit(&self, given: Option<f64>) -> f64 {
        given.unwrap_or_else(|| default_limit(self.factor.observations * self.family, self.freedom()))
    }

    pub(crate) fn all_outliers(&self, limit: Option<f64>, context: &Context) -> Result<Vec<Outlier>> {
        self.residuals().all_outliers(self.limit(limit), context)
    }
}
