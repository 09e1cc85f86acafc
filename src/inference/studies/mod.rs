//! Statistics across subjects, conditions and many tests.

mod adjust;
mod clusters;
mod labellings;
mod paired;
mod subjects;
mod unpaired;

pub use adjust::{Correction, adjust};
pub use clusters::{Cluster, ClusterOptions, Clusters, compare_clusters};
pub use paired::{Comparison, PairedTest, compare};
pub use unpaired::{GroupComparison, UnpairedTest, compare_unpaired};
