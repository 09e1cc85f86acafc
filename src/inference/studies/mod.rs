//! Statistics across subjects, conditions and many tests.

mod adjust;
mod paired;

pub use adjust::{Correction, adjust};
pub use paired::{Comparison, PairedTest, compare};
