//! What a measure needs of a model, whatever its kind.

use num_complex::Complex64;

use super::prepared::Prepared;
use super::{AnyModel, Query};
use crate::context::Context;
use crate::error::Result;
use crate::model::ModelInfo;
use crate::numerics::matrix::Matrix;
use crate::series::Labels;

/// A stationary process, in units that keep its numbers near 1.
pub(crate) trait Process: Send + Sync {
    fn info(&self) -> &ModelInfo;

    /// Those units, in the user's.
    fn scale(&self) -> &[f64];

    /// Checks that it is stable, and that there is memory for work on it.
    fn ready(&self, context: &Context) -> Result<()>;

    /// The innovations of these channels, which ascend, when the others are hidden.
    fn innovations(&self, kept: Vec<usize>, context: &Context) -> Result<Box<dyn Innovations>>;

    /// About how many operations those of this many channels take.
    fn innovations_work(&self, kept: usize) -> f64 {
        1e6 * kept as f64
    }

    /// For a process known only on a grid: the frequencies over which the mean of a spectrum is taken.
    fn grid_points(&self) -> Option<usize> {
        None
    }

    /// The same process with time running backward.
    fn reversed(&self, context: &Context) -> Result<AnyModel>;

    /// A route of its own to a Granger measure, if it has one that is quicker than through its innovations.
    fn shortcut(&self, _query: &Query, _spectral: bool, _context: &Context) -> Option<Result<Prepared>> {
        None
    }

    fn channels(&self) -> usize {
        self.scale().len()
    }

    fn labels(&self) -> &Labels {
        &self.info().labels
    }

    /// The query's zero-lag order, else the process's own, else the order of the channels.
    fn zero_lag_order_for(&self, query: &Query) -> Vec<usize> {
        let given =
            [&query.zero_lag_order, &self.info().zero_lag_order].into_iter().find(|order| !order.is_empty());
        given.cloned().unwrap_or_else(|| (0..self.channels()).collect())
    }
}

/// The errors of predicting some channels from their own past alone. Matrices are column-major.
pub(crate) trait Innovations: Send + Sync {
    /// The channels, ascending.
    fn kept(&self) -> &[usize];

    fn covariance(&self) -> &Matrix;

    /// The channels' response to them, which has minimum phase and is the identity at lag 0.
    fn transfer(&self, delay: Complex64) -> Vec<Complex64>;

    /// The inverse of the response.
    fn whitening(&self, delay: Complex64) -> Vec<Complex64>;

    /// About how many operations either takes.
    fn work_per_frequency(&self) -> f64;
}
