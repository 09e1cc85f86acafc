// Lists of links, groups and time reversal.

#include "job.h"

static void pairs(const job *toy) {
    const size_t sources[] = {X, Y};
    const size_t targets[] = {Y, X};
    double values[2];
    vargc_query *query = NULL;
    OK(vargc_query_new(VARGC_MEASURE_GC, &query));
    OK(vargc_query_set_pairs(query, sources, targets, 2));
    OK(vargc_model_measure(toy->truth, query, NULL, values, 2, NULL, 0));
    SAME(values[0], 0);
    SAME(values[1], TOY_GC);
    OK(vargc_query_set_direction(query, VARGC_DIRECTION_NET));
    OK(vargc_model_measure(toy->truth, query, NULL, values, 2, NULL, 0));
    SAME(values[0], -TOY_GC);
    vargc_query_free(query);
}

// The group of y holds it twice, and its one component is y again.
static void groups(const job *toy) {
    static double frames[SAMPLES][3];
    for (size_t frame = 0; frame < SAMPLES; ++frame) {
        frames[frame][0] = toy->frames[CHANNELS * frame + X];
        frames[frame][1] = toy->frames[CHANNELS * frame + Y];
        frames[frame][2] = -2 * frames[frame][1];
    }
    const vargc_trial trial = {frames, SAMPLES, 1, 3};
    const size_t channels[] = {0, 1, 2};
    const size_t sizes[] = {1, 2};
    const char *const names[] = {"alone", "twins"};
    vargc_series *series = NULL;
    vargc_query *query = NULL;
    vargc_result *result = NULL;
    OK(vargc_series_new(&trial, 1, 3, VARGC_PRECISION_DOUBLE, NULL, &series));
    OK(vargc_query_new(VARGC_MEASURE_GC, &query));
    OK(vargc_query_set_groups(query, channels, COUNT(channels), sizes, names, COUNT(sizes)));
    OK(vargc_query_set_components(query, VARGC_REDUCTION_COUNT, 1));
    OK(vargc_series_measure(series, query, toy->options, &result));
    SAME(entry(result, "values", Y_TO_X), toy->gc);
    vargc_result_free(result);
    vargc_query_free(query);
    vargc_series_free(series);
}

static void reversal(const job *toy) {
    double autocovariances[2][PAIRS];
    vargc_model *backward = NULL;
    OK(vargc_model_reversed(toy->truth, NULL, &backward));
    OK(vargc_model_autocovariances(backward, 1, NULL, autocovariances[0], sizeof autocovariances / sizeof(double)));
    SAME(autocovariances[1][X_TO_Y], 0.4);
    SAME(autocovariances[1][Y_TO_X], 0);
    vargc_model_free(backward);
}

static void hertz(const job *toy) {
    const double edges[] = {0.1, 0.2};
    double values[PAIRS];
    vargc_query *query = NULL;
    OK(vargc_query_new(VARGC_MEASURE_GC, &query));
    OK(vargc_query_set_bands(query, edges, 1, VARGC_SUMMARY_MEAN));
    for (int32_t in_hertz = 0; in_hertz < 2; ++in_hertz) {
        OK(vargc_query_set_hertz(query, in_hertz));
        OK(vargc_model_measure(toy->truth, query, NULL, values, PAIRS, NULL, 0));
        CHECK(vargc_warning_kind(0) == (in_hertz ? VARGC_WARNING_NO_RATE : 0));
    }
    vargc_query_free(query);
}

void test_links(const job *toy) {
    pairs(toy);
    groups(toy);
    reversal(toy);
    hertz(toy);
}
