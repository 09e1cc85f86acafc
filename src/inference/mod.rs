//! How far to trust a measure: tests, resampling, diagnostics, and analyses of many fits.

mod batches;
mod conventions;
mod diagnostics;
mod empirical;
mod parametric;
mod resampling;
mod studies;
mod study;
mod zero_lag;

pub use batches::*;
pub use conventions::*;
pub use diagnostics::*;
pub use empirical::empirical_distribution;
pub use parametric::*;
pub use resampling::*;
pub use studies::*;
pub use study::*;
pub use zero_lag::*;

pub use crate::numerics::distributions::{Distribution, Function};
pub(crate) use crate::numerics::distributions::{MeanSquare, WeightedSquares};
