//! Comparisons of groups and conditions.

use libc::{c_double, size_t};

use super::guard::guard_with;
use super::pointers::{borrow, create, input};
use super::{Options, ResultHandle};
use crate::{
    Choice, Cluster, GroupComparison, Query, Series, Status, UnpairedTest, compare_clusters,
    compare_conditions, compare_unpaired,
};

/// Compares two [variable, subject] arrays of different subjects by a two-sided `vargc_unpaired_test`. Subjects
/// with NaN are left out of a variable.
///
/// The result has, for each variable: `statistic` (U of the first group, or t), `p_value`, `effect` (the
/// rank-biserial correlation, or the standardised difference), `df` (of t), `first_count` and `second_count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_compare_unpaired(
    unpaired_test: i32,
    first: *const c_double,
    first_length: size_t,
    second: *const c_double,
    second_length: size_t,
    variables: size_t,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |_, context| {
        create(out, || {
            let test = UnpairedTest::from_number(unpaired_test.into())?;
            let first = input("first", first, first_length)?;
            let second = input("second", second, second_length)?;
            let rows = compare_unpaired(first, second, variables, test, context)?;
            let column = |part: fn(&GroupComparison) -> f64| rows.iter().map(part).collect();
            Ok(ResultHandle::default()
                .with_list("statistic", column(|row| row.statistic))
                .with_list("p_value", column(|row| row.p_value))
                .with_list("effect", column(|row| row.effect))
                .with_list("df", column(|row| row.df))
                .with_list("first_count", column(|row| row.counts[0] as f64))
                .with_list("second_count", column(|row| row.counts[1] as f64)))
        })
    })
}

/// Compares two [variable, frequency, time, subject] arrays by cluster-based permutation (Maris and Oostenveld
/// 2007). Clusters grow across frequency and time within a variable, such as a link, and the error is controlled
/// over all variables. A subject with NaN where others have values is left out.
///
/// The result has, as [variable, frequency, time]: `statistic` (t), `cluster` (each entry's, or NaN) and `p_value`
/// (its cluster's, or 1). For each cluster, by falling magnitude: `cluster_p`, `cluster_mass`, `cluster_size` and
/// `cluster_variable`. Then `threshold` (of t) and `permutations`, which are all there are if those are no more
/// than the replicates. Options: the groups cluster, replicates and random.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_compare_clusters(
    first: *const c_double,
    first_length: size_t,
    second: *const c_double,
    second_length: size_t,
    variables: size_t,
    frequencies: size_t,
    times: size_t,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let first = input("first", first, first_length)?;
            let second = input("second", second, second_length)?;
            let shape = [variables, frequencies, times];
            let found =
                compare_clusters(first, second, shape, &options.clusters, &options.resample, context)?;
            let p_of = |(cluster, statistic): (&Option<usize>, &f64)| match cluster {
                Some(cluster) => found.clusters[*cluster].p_value,
                None if statistic.is_nan() => f64::NAN,
                None => 1.0,
            };
            let p_values = found.membership.iter().zip(&found.statistic).map(p_of).collect();
            let numbers =
                found.membership.iter().map(|cluster| cluster.map_or(f64::NAN, |number| number as f64));
            let column = |part: fn(&Cluster) -> f64| found.clusters.iter().map(part).collect();
            Ok(ResultHandle::default()
                .with("statistic", &shape, found.statistic)
                .with_indices("cluster", &shape, numbers.collect())
                .with("p_value", &shape, p_values)
                .with_list("cluster_p", column(|cluster| cluster.p_value))
                .with_list("cluster_mass", column(|cluster| cluster.mass))
                .with_list("cluster_size", column(|cluster| cluster.size as f64))
                .with_indices(
                    "cluster_variable",
                    &[found.clusters.len()],
                    column(|cluster| cluster.variable as f64),
                )
                .with_number("threshold", found.threshold)
                .with_number("permutations", found.labellings as f64))
        })
    })
}

/// Tests whether a measure differs between two conditions of one subject, by exchanging whole trials. It stays
/// valid when their numbers of trials differ. The two series must have been made with the same options.
///
/// The result has, in the query's shape: `first`, `second`, `difference` and the two-sided `p_value`; then `order`,
/// and with the option anywhere `p_anywhere` and `p_adjusted` as for `vargc_series_surrogate_result`.
/// Options: the groups order, regression, fit, estimator, replicates, random and maximum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vargc_series_compare(
    first: *const Series,
    second: *const Series,
    query: *const Query,
    options: *const Options,
    out: *mut *mut ResultHandle,
) -> Status {
    guard_with(options, |options, context| {
        create(out, || {
            let first = borrow("first", first)?;
            let second = borrow("second", second)?;
            let query = borrow("query", query)?;
            let test = compare_conditions(first, second, query, &options.fit(), &options.resample, context)?;
            Ok(ResultHandle::default()
                .with_values("first", test.first)
                .with_values("second", test.second)
                .with_values("difference", test.difference)
                .with_values("p_value", test.p_value)
                .with_number("order", test.order as f64)
                .with_anywhere(test.anywhere))
        })
    })
}
