//! What the route of all pairs needs of a model: a filter that leaves out one source.

use super::{Process, Spectrum};
use crate::context::Context;
use crate::error::Result;
use crate::numerics::matrix::Matrix;

/// A process that has a quick filter for each source. Its innovations have unit variance.
pub(crate) trait Filters: Sync {
    type Errors: Errors;

    fn process(&self) -> &dyn Process;

    fn innovation_covariance(&self) -> &Matrix;

    /// Whether the past tells anything, and so whether spectra can vary.
    fn has_past(&self) -> bool;

    /// About how many operations [`Self::without`] takes.
    fn work_per_source(&self) -> f64;

    /// The filter of all channels but one. Its errors are described if there is `noise` to drive them.
    /// `precision` is the inverse of the innovations' covariance.
    fn without(
        &self,
        source: usize,
        precision: &Matrix,
        noise: Option<&Matrix>,
        context: &Context,
    ) -> Result<WithoutSource<Self::Errors>>;
}

pub(crate) struct WithoutSource<E> {
    /// That of the remaining channels' innovations.
    pub(crate) covariance: Matrix,
    pub(crate) errors: Option<E>,
}

/// What a filter leaves unknown of its source, and how that becomes the spectra of the source's targets.
pub(crate) trait Errors {
    type Column: Send;

    /// Each target responds to its own column of the noise. `unmixing`, if any, first combines the targets.
    fn column(self, source: usize, unmixing: Option<&Matrix>) -> Result<Self::Column>;

    /// The spectra of consecutive sources from `first`, whose values in time are `[target, source]`.
    fn spectrum(columns: Vec<Self::Column>, first: usize, time: &[f64]) -> Box<dyn Spectrum>;
}

/// The errors of a finite state.
pub(crate) struct StateErrors {
    /// How they evolve.
    pub(crate) transition: Matrix,
    /// How each column of noise drives them.
    pub(crate) drive: Matrix,
    /// How they reach the remaining channels.
    pub(crate) output: Matrix,
}
