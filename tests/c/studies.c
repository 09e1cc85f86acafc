// Comparisons of groups, of spectra by clusters, and of one subject's conditions.

#include "job.h"

static void unpaired(void) {
    const double first[] = {4, 5, 6};
    const double second[] = {0, 1, 2, 3};
    vargc_result *result = NULL;
    OK(vargc_compare_unpaired(VARGC_UNPAIRED_TEST_MANN_WHITNEY, first, COUNT(first), second, COUNT(second), 1, NULL,
                              &result));
    SAME(entry(result, "p_value", 0), 2.0 / 35);
    CHECK(entry(result, "statistic", 0) == 12 && entry(result, "second_count", 0) == 4);
    vargc_result_free(result);
}

// Six subjects differ at the last two of three frequencies. Only no flip of signs, or all, gives so large a cluster.
static void clusters(void) {
    const double first[] = {1, 21, 21, -1, 19, 19, 2, 22, 22, -2, 18, 18, 3, 23, 23, -3, 17, 17};
    const double second[COUNT(first)] = {0};
    vargc_result *result = NULL;
    OK(vargc_compare_clusters(first, COUNT(first), second, COUNT(second), 1, 3, 1, NULL, &result));
    SAME(entry(result, "cluster_mass", 0), 2 * 20 / sqrt(28.0 / 5 / 6));
    SAME(entry(result, "cluster_p", 0), 2.0 / 64);
    CHECK(entry(result, "p_value", 0) == 1 && entry(result, "cluster", 1) == 0 &&
          entry(result, "permutations", 0) == 32);
    vargc_result_free(result);
}

// In the second half of the record the channels swap places, so the link from y to x is gone.
static void conditions(const job *toy) {
    enum { TRIALS = 10, EACH = SAMPLES / TRIALS / 2 };
    double swapped[VALUES / 2];
    for (size_t index = 0; index < COUNT(swapped); ++index) {
        swapped[index] = toy->frames[VALUES / 2 + (index ^ 1U)];
    }
    vargc_trial trials[2][TRIALS];
    for (size_t trial = 0; trial < TRIALS; ++trial) {
        trials[0][trial] = (vargc_trial){&toy->frames[trial * EACH * CHANNELS], EACH, 1, CHANNELS};
        trials[1][trial] = (vargc_trial){&swapped[trial * EACH * CHANNELS], EACH, 1, CHANNELS};
    }
    vargc_series *coupled = NULL;
    vargc_series *apart = NULL;
    vargc_result *result = NULL;
    OK(vargc_series_new(trials[0], TRIALS, CHANNELS, VARGC_PRECISION_DOUBLE, NULL, &coupled));
    OK(vargc_series_new(trials[1], TRIALS, CHANNELS, VARGC_PRECISION_DOUBLE, NULL, &apart));
    OK(vargc_series_compare(coupled, apart, toy->link, toy->options, &result));
    NEAR(entry(result, "first", 0), TOY_GC, 0.08);
    NEAR(entry(result, "second", 0), 0, 0.01);
    CHECK(entry(result, "p_value", 0) <= 0.05);
    vargc_result_free(result);
    vargc_series_free(apart);
    vargc_series_free(coupled);
}

void test_studies(const job *toy) {
    unpaired();
    clusters();
    conditions(toy);
}
