//! Cluster-based permutation tests (Maris and Oostenveld 2007).

use super::labellings::Labellings;
use super::masses::Sample;
use super::subjects;
use crate::context::Context;
use crate::error::{Result, ensure};
use crate::inference::{Distribution, Function, ResampleOptions};
use crate::limits;
use crate::warning::{Detail, Warning, WarningKind};

/// Masses that differ by less than this share are the same one, summed in another order.
const TIE: f64 = 1e-10;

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

/// Neighbouring entries of one variable whose t statistics pass the threshold with the same sign.
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cluster {
    /// The variable, such as a link, that it lies in.
    pub variable: usize,
    /// Its number of entries.
    pub size: usize,
    /// The sum of their t statistics.
    pub mass: f64,
    /// The share of labellings whose largest cluster, in any variable, has at least this mass in magnitude.
    pub p_value: f64,
}

/// The outcome of a cluster test. It shows that the conditions differ, not where the difference begins or ends.
#[non_exhaustive]
#[derive(Clone, Debug, PartialEq)]
pub struct Clusters {
    /// Student's t of the first less the second, as `[variable, frequency, time]`.
    pub statistic: Vec<f64>,
    /// The cluster of each entry, if it is in one.
    pub membership: Vec<Option<usize>>,
    /// The clusters, by falling magnitude of mass.
    pub clusters: Vec<Cluster>,
    /// The magnitude of t that an entry must pass.
    pub threshold: f64,
    /// The labellings that were counted, the data's own included. If there are no more than the
    /// replicates, they are all counted and the test is exact.
    pub labellings: usize,
}

/// Compares two column-major `[variable, frequency, time, subject]` arrays, of which `shape` gives the first
/// three sizes. Clusters grow across frequency and time, and the error is controlled over all variables.
pub fn compare_clusters(
    first: &[f64],
    second: &[f64],
    shape: [usize; 3],
    options: &ClusterOptions,
    resample: &ResampleOptions,
    context: &Context,
) -> Result<Clusters> {
    resample.check()?;
    let ClusterOptions { paired, cluster_alpha } = *options;
    ensure!(
        cluster_alpha > 0.0 && cluster_alpha < 1.0,
        InvalidArgument,
        "cluster_alpha is {cluster_alpha}; it must lie between 0 and 1, as 0.05 does"
    );
    let sample = Sample::new(first, second, shape, paired, context)?;
    limits::ensure_memory("the clusters", &[12, sample.squares.len()])?;
    let law = Distribution::new(1.0, sample.df(), 0.0)?;
    let threshold = law.evaluate(Function::Critical, &[cluster_alpha], context)?[0].sqrt();
    let labellings = Labellings::new(sample.subjects, sample.in_first, resample);
    if (labellings.count as f64) * resample.alpha < 1.0 - 1e-9 {
        let cure = if labellings.is_complete { "use more subjects" } else { "ask for more replicates" };
        let message =
            format!("{} permutations are too few for alpha = {}; {cure}", labellings.count, resample.alpha);
        context
            .raise(Warning::new(WarningKind::FewReplicates, message).with(Detail::Count, labellings.count));
    }
    let mut masses = sample.largest_masses(&labellings, threshold, context)?;
    masses.sort_unstable_by(f64::total_cmp);

    let mut statistic = vec![0.0; sample.squares.len()];
    sample.write_statistics(&labellings.marks(0), &mut statistic);
    let mut found = Vec::new();
    sample.find_clusters(&mut statistic.clone(), threshold, |members, mass| {
        found.push((members.to_vec(), mass))
    });
    found.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
    let mut membership = vec![None; statistic.len()];
    let mut clusters = Vec::new();
    for (index, (members, mass)) in found.into_iter().enumerate() {
        members.iter().for_each(|&entry| membership[entry] = Some(index));
        let smaller = masses.partition_point(|largest| *largest < mass.abs() * (1.0 - TIE));
        let p_value = (masses.len() - smaller) as f64 / masses.len() as f64;
        clusters.push(Cluster { variable: members[0] % shape[0], size: members.len(), mass, p_value });
    }
    Ok(Clusters { statistic, membership, clusters, threshold, labellings: labellings.count })
}

/// Tests one group's `[variable, frequency, time, subject]` array against zero, by changing the subjects' signs.
///
/// The values must be symmetric about zero when there is nothing to find, as net values and changes from a
/// baseline are. GC itself is never negative, so it always passes, and a warning says so.
pub fn clusters_against_zero(
    values: &[f64],
    shape: [usize; 3],
    options: &ClusterOptions,
    resample: &ResampleOptions,
    context: &Context,
) -> Result<Clusters> {
    ensure!(
        options.paired,
        InvalidArgument,
        "one group is tested against zero, so it cannot be unpaired; give a second group, or leave out paired"
    );
    subjects::count("the values", values, limits::count("the values of a subject", &shape)?)?;
    let zeros = limits::zeros("the values", &[values.len()])?;
    let clusters = compare_clusters(values, &zeros, shape, options, resample, context)?;
    if !values.iter().any(|value| *value < 0.0) {
        let message = "no value is negative, and a measure that cannot be, such as GC, differs from zero with or \
                       without a link; test its debiased or net values, or its change from a baseline";
        context.warn(WarningKind::FalseNull, message.to_owned());
    }
    Ok(clusters)
}
