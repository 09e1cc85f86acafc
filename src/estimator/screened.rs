//! A series as a fit sees it.

use std::borrow::Cow;

use crate::context::Context;
use crate::error::Result;
use crate::model::FitOptions;
use crate::series::Series;

impl Series {
    /// The series less the outliers that these options leave out of a fit of all its channels.
    /// [`Self::left_out`] then lists them.
    pub fn screened(&self, fit: &FitOptions, context: &Context) -> Result<Cow<'_, Self>> {
        Ok(fit.clean(self, context)?.0)
    }
}
