"""Writes clusters.txt: two arrays, and MNE's clusters under every permutation. Run it from this folder."""

from itertools import combinations
from pathlib import Path

import mne
import numpy as np
from scipy import stats

VARIABLES, FREQUENCIES, TIMES = 2, 6, 4
# The axes are time, frequency and variable, and variables are no neighbours.
ADJACENCY = mne.stats.combine_adjacency(TIMES, FREQUENCIES, np.zeros((VARIABLES, VARIABLES)))
SETTINGS = {"adjacency": ADJACENCY, "tail": 0, "verbose": "error"}


def subjects(random, count, effect):
    values = random.standard_normal((count, TIMES, FREQUENCIES, VARIABLES))
    values[:, 1:3, 1:4, 0] += effect
    values[:, 2:, 4:, 1] -= effect
    return values.round(3)


def masses(statistic, clusters):
    return np.array([statistic[cluster].sum() for cluster in clusters])


def paired(first, second):
    threshold = stats.t.isf(0.025, len(first) - 1)
    statistic, clusters, p_values, _ = mne.stats.permutation_cluster_1samp_test(
        first - second, threshold, n_permutations=1000, **SETTINGS
    )
    return statistic, masses(statistic, clusters), p_values


def unpaired(first, second):
    """MNE samples its permutations of two groups, so it is asked for the clusters of each in turn."""
    both = np.concatenate([first, second])
    threshold = stats.t.isf(0.025, len(both) - 2)

    def clusters_of(chosen):
        groups = [both[list(chosen)], np.delete(both, chosen, axis=0)]
        statistic, clusters, *_ = mne.stats.permutation_cluster_test(
            groups, threshold, n_permutations=1, stat_fun=mne.stats.ttest_ind_no_p, **SETTINGS
        )
        return statistic, masses(statistic, clusters)

    splits = [clusters_of(chosen) for chosen in combinations(range(len(both)), len(first))]
    largest = np.array([np.abs(own).max(initial=0) for _, own in splits])
    statistic, own = splits[0]
    return statistic, own, np.array([(largest >= abs(mass)).mean() for mass in own])


def main():
    random = np.random.default_rng(1)
    lines = []
    for test, counts in [(paired, (9, 9)), (unpaired, (5, 6))]:
        first, second = subjects(random, counts[0], 1.5), subjects(random, counts[1], 0)
        statistic, own, p_values = test(first, second)
        order = np.argsort(-np.abs(own))
        for values in (first, second, statistic, own[order], p_values[order]):
            lines.append(" ".join(map(repr, values.ravel().tolist())))
    Path("clusters.txt").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
