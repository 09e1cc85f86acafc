//! Statistics across subjects, conditions and many tests.

mod adjust;
mod balance;
mod clusters;
mod labellings;
mod masses;
mod paired;
mod subjects;
mod unpaired;

pub use adjust::{Correction, adjust};
pub use balance::{FitSize, check_balance};
pub use clusters::{Cluster, ClusterOptions, Clusters, clusters_against_zero, compare_clusters};
pub use paired::{Comparison, PairedTest, compare};
pub use unpaired::{GroupComparison, UnpairedTest, compare_unpaired};
