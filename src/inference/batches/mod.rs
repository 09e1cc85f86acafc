//! One measure from many fits: the recordings of a cohort, or the windows of one recording.

mod batch;
mod cohort;
mod shared_sums;
mod windows;

pub use batch::Batch;
pub use cohort::Cohort;
pub use windows::{Windows, measure_windows};
