//! Statistics across subjects, conditions and many tests.

mod adjust;
mod clusters;
mod paired;

pub use adjust::{Correction, adjust};
pub use clusters::ClusterOptions;
pub use paired::{Comparison, PairedTest, compare};
