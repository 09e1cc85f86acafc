// Statistics in MVGC's conventions.

#include "job.h"

static void regressions(const job *toy) {
    vargc_options *options = NULL;
    vargc_result *result = NULL;
    OK(vargc_options_new(&options));
    OK(vargc_options_set_int(options, VARGC_OPTION_MAX_ORDER, 2));
    OK(vargc_series_order_table(toy->series, options, &result));
    CHECK(entry(result, "observations", 2) == SAMPLES - 2);
    NEAR(entry(result, "log_determinant", 1), log(0.8), 0.1);
    CHECK(entry(result, "bic", 1) < entry(result, "bic", 0) && entry(result, "bic", 1) < entry(result, "bic", 2));
    vargc_result_free(result);
    vargc_options_free(options);

    double f = 0;
    OK(vargc_series_test(toy->series, toy->link, toy->options, &f, NULL, NULL, NULL, 1, NULL));
    OK(vargc_series_refit_test(toy->series, NULL, 0, NULL, 0, NULL, 0, 0, toy->options, &result));
    SAME(entry(result, "trace_ratio", Y_TO_X), f / (SAMPLES - 1 - CHANNELS));
    vargc_result_free(result);
}

// The samples are Gaussian, but not white: their squared correlations at lag 1 add up to 0.2.
static void moments(const job *toy) {
    vargc_result *result = NULL;
    OK(vargc_series_sample_moments(toy->series, 1, NULL, &result));
    NEAR(entry(result, "portmanteau", 0) / SAMPLES, 0.2, 0.06);
    NEAR(entry(result, "kurtosis", 0), 0, 0.6);
    vargc_result_free(result);
}

static void shortest(const job *toy) {
    enum { LAGS = 10 };
    double autocovariances[(LAGS + 1) * PAIRS];
    size_t order = 0;
    vargc_model *model = NULL;
    OK(vargc_model_autocovariances(toy->truth, LAGS, NULL, autocovariances, COUNT(autocovariances)));
    OK(vargc_shortest_model(CHANNELS, LAGS, autocovariances, COUNT(autocovariances), NULL, &model));
    OK(vargc_model_size(model, NULL, &order));
    CHECK(order == 1);
    vargc_model_free(model);
}

static void states(const job *toy) {
    const double transition = 0.5;
    const double observation = 1;
    const double noise[] = {1, 0, 0, 1};
    vargc_result *result = NULL;
    OK(vargc_innovations_form(1, 1, &transition, 1, &observation, 1, noise, COUNT(noise), NULL, &result));
    // The Riccati equation is P^2 - P / 4 - 1 = 0.
    SAME(entry(result, "state_error", 0), (0.25 + sqrt(0.0625 + 4)) / 2);
    vargc_result_free(result);

    OK(vargc_series_subspace_fit(toy->series, 2, 2, 1, NULL, &result));
    NEAR(entry(result, "correlations", 0), sqrt(0.2), 0.06);
    NEAR(entry(result, "covariance", 0), 0.8, 0.08);
    vargc_result_free(result);
}

// The draws are symmetric about 3, and the kernel reaches past them.
static void smoothing(void) {
    const double draws[] = {5, 5, 1, 1, 3, 3, 2, 2, 4, 4};
    const double arguments[] = {0.5, 5.5};
    double values[2];
    OK(vargc_smoothed_distribution(VARGC_FUNCTION_CDF, draws, COUNT(draws), arguments, 0, 1, 1, NULL, values, 2));
    CHECK(values[0] > 0 && values[0] < 0.2);
    SAME(values[0] + values[1], 1);
}

void test_conventions(const job *toy) {
    regressions(toy);
    moments(toy);
    shortest(toy);
    states(toy);
    smoothing();
}
