// Tests and intervals on a series, and a cohort.

#include <string.h>

#include "job.h"

enum { REPLICATES = 39 };

static void parametric(const job *toy) {
    double statistic[PAIRS];
    double p_value[PAIRS];
    double df1[PAIRS];
    double df2[PAIRS];
    size_t order = 0;
    OK(vargc_series_test(toy->series, toy->all_pairs, toy->options, statistic, p_value, df1, df2, PAIRS, &order));
    CHECK(order == 1 && df1[Y_TO_X] == 1 && df2[Y_TO_X] == SAMPLES - 1 - CHANNELS);
    CHECK(statistic[Y_TO_X] > 100 && p_value[Y_TO_X] < 1e-20 && p_value[X_TO_Y] > 0.001);
}

static void surrogates(const job *toy) {
    double draws[REPLICATES];
    double observed = 0;
    double p_value = 0;
    double threshold = 0;
    OK(vargc_series_surrogate_draws(toy->series, toy->link, toy->options, draws, REPLICATES));
    OK(vargc_series_surrogate_test(toy->series, toy->link, draws, REPLICATES, toy->options, &observed, &p_value,
                                   &threshold, 1, NULL));
    SAME(observed, toy->gc);
    SAME(p_value, 1.0 / (REPLICATES + 1));
    CHECK(threshold > 0 && threshold < 0.01);

    vargc_series *surrogate = NULL;
    OK(vargc_series_surrogate(toy->series, NULL, &surrogate));
    OK(vargc_series_test(surrogate, toy->link, toy->options, NULL, &p_value, NULL, NULL, 1, NULL));
    CHECK(p_value > 0.001);
    vargc_series_free(surrogate);
}

static void in_frequency(const job *toy) {
    const double frequencies[] = {0.1, 0.3};
    double values[2 * PAIRS];
    vargc_query *query = NULL;
    vargc_result *result = NULL;
    OK(vargc_query_new(VARGC_MEASURE_GC, &query));
    OK(vargc_query_set_frequencies(query, frequencies, COUNT(frequencies)));
    OK(vargc_model_measure(toy->fitted, query, NULL, values, COUNT(values), NULL, 0));
    OK(vargc_series_test_result(toy->series, query, toy->options, &result));
    SAME(entry(result, "value", PAIRS + Y_TO_X), values[PAIRS + Y_TO_X]);
    CHECK(entry(result, "p_value", PAIRS + Y_TO_X) < 1e-20 && entry(result, "p_value", PAIRS + X_TO_Y) > 0.001);
    vargc_result_free(result);

    OK(vargc_series_surrogate_result(toy->series, query, NULL, 0, toy->options, &result));
    SAME(entry(result, "observed", PAIRS + Y_TO_X), values[PAIRS + Y_TO_X]);
    SAME(entry(result, "p_value", PAIRS + Y_TO_X), 1.0 / (REPLICATES + 1));
    vargc_result_free(result);
    vargc_query_free(query);
}

static void bootstrap(const job *toy) {
    double observed = 0;
    double lower = 0;
    double upper = 0;
    OK(vargc_series_bootstrap(toy->series, toy->link, NULL, 0, toy->options, &observed, &lower, &upper, 1, NULL));
    SAME(observed, toy->gc);
    CHECK(observed - 0.1 < lower && lower < observed && observed < upper && upper < observed + 0.1);
}

static void cohort(const job *toy) {
    const float flat[] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    const vargc_trial bad = {flat, COUNT(flat) / CHANNELS, 1, CHANNELS};
    double values[2];
    size_t orders[2];
    int32_t statuses[2];
    size_t recordings = 0;
    vargc_cohort *group = NULL;
    OK(vargc_cohort_new(CHANNELS, NULL, &group));
    OK(vargc_cohort_add(group, &toy->trial, 1, CHANNELS, VARGC_PRECISION_DOUBLE, toy->options));
    OK(vargc_cohort_add(group, &bad, 1, CHANNELS, VARGC_PRECISION_FLOAT, toy->options));
    OK(vargc_cohort_size(group, NULL, &recordings));
    CHECK(recordings == 2);
    OK(vargc_cohort_measure(group, toy->link, NULL, values, 2, orders, statuses, 2));
    CHECK(vargc_warning_kind(0) == VARGC_WARNING_PART_FAILED && vargc_warning_repeats(VARGC_WARNING_PART_FAILED) == 1);
    CHECK(vargc_warning_number(0, VARGC_DETAIL_RECORDING) == 1);
    CHECK(strcmp(vargc_warning_message(0) + strlen("recording 1: "), vargc_warning_cause(0)) == 0);
    SAME(values[0], toy->gc);
    CHECK(orders[0] == 1 && statuses[0] == VARGC_STATUS_OK);
    CHECK(isnan(values[1]) && statuses[1] == VARGC_STATUS_CONSTANT_CHANNEL);
    vargc_cohort_free(group);
}

void test_inference(const job *toy) {
    parametric(toy);
    surrogates(toy);
    in_frequency(toy);
    bootstrap(toy);
    cohort(toy);
}
