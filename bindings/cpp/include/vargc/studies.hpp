// Comparisons of two groups of subjects, and by clusters. `compare` is the paired test, and Series::compare that
// within one subject.
#pragma once

#include <cstddef>

#include "array.hpp"
#include "detail/fill.hpp"
#include "detail/named.hpp"
#include "options.hpp"

namespace vargc {

struct UnpairedComparison : Outcome {
    /// One per variable.
    Array<double> statistic, p_value, effect, df;
    Array<std::size_t> first_count, second_count;
};

/// A two-sided test of each variable between two groups. Both arrays hold one subject after another, each of the
/// shape `each`, as a cohort's values do. The results have that shape too.
[[nodiscard]] inline UnpairedComparison compare_unpaired(UnpairedTest test, const detail::Input<double>& first,
                                                         const detail::Input<double>& second, const Shape& each,
                                                         const Options& options = {}) {
    first.require_rows(each);
    second.require_rows(each);
    const detail::Named found(detail::with(vargc_compare_unpaired, detail::number(test), first.data(), first.size(),
                                           second.data(), second.size(), each.size(), options.get()),
                              options);
    return {found.outcome(),
            found.array("statistic", each),
            found.array("p_value", each),
            found.array("effect", each),
            found.array("df", each),
            found.counts("first_count", each),
            found.counts("second_count", each)};
}

/// The extents of one subject's values. Clusters grow across frequency and time, but not across variables, so all
/// pairs of n channels are n * n variables.
struct ClusterGrid {
    std::size_t variables;
    std::size_t frequencies;
    std::size_t times = 1;
};

struct Clusters : Outcome {
    /// (variable, frequency, time): t, the entry's cluster or NaN, and that cluster's p-value or 1.
    Array<double> statistic, cluster, p_value;
    /// One per cluster, by falling magnitude.
    Array<double> cluster_p, cluster_mass;
    Array<std::size_t> cluster_size, cluster_variable;
    /// The t that an entry had to pass.
    double threshold = 0;
    std::size_t permutations = 0;
};

/// Cluster-based permutation (Maris and Oostenveld 2007) of two arrays [variable, frequency, time, subject].
/// Options: paired, cluster_alpha, replicates, seed.
[[nodiscard]] inline Clusters compare_clusters(const detail::Input<double>& first, const detail::Input<double>& second,
                                               const ClusterGrid& grid, const Options& options = {}) {
    const Shape each(grid.variables, grid.frequencies, grid.times);
    first.require_rows(each);
    second.require_rows(each);
    const detail::Named found(detail::with(vargc_compare_clusters, first.data(), first.size(), second.data(),
                                           second.size(), grid.variables, grid.frequencies, grid.times, options.get()),
                              options);
    return {found.outcome(),
            found.array("statistic"),
            found.array("cluster"),
            found.array("p_value"),
            found.array("cluster_p"),
            found.array("cluster_mass"),
            found.counts("cluster_size"),
            found.counts("cluster_variable"),
            found.array("threshold").value(),
            found.count("permutations")};
}

}  // namespace vargc
