//! Cluster-based permutation tests (Maris and Oostenveld 2007).

/// How clusters are formed.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClusterOptions {
    /// Whether the same subjects are in both arrays, in the same order; true by default.
    pub paired: bool,
    /// The two-sided level of the t test that an entry must pass to join a cluster; 0.05 by default.
    pub cluster_alpha: f64,
}

impl Default for ClusterOptions {
    fn default() -> Self {
        Self { paired: true, cluster_alpha: 0.05 }
    }
}
