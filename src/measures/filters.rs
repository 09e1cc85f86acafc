//! What the route of all pairs needs of a model: a filter that leaves out one source.

use super::Process;
use crate::context::Context;
use crate::error::Result;
use crate::numerics::matrix::Matrix;

/// A process whose filters have a finite state. Its innovations have unit variance.
pub(crate) trait Filters: Process {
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
    ) -> Result<WithoutSource>;
}

pub(crate) struct WithoutSource {
    /// That of the remaining channels' innovations.
    pub(crate) covariance: Matrix,
    /// How the errors of the state evolve, how each column of noise drives them, and how they reach the channels.
    pub(crate) errors: Option<[Matrix; 3]>,
}
