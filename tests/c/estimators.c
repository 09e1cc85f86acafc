// State-space and spectral models.

#include "job.h"

static double link_of(const job *toy, const vargc_model *model) {
    double value = NAN;
    OK(vargc_model_measure(model, toy->link, NULL, &value, 1, NULL, 0));
    return value;
}

// The toy model has one state, which is the prediction of x.
static void state_space(const job *toy) {
    const double transition = 0.2;
    const double observation[] = {1, 0};
    const double gain[] = {0.2, 0.4};
    const double covariance[] = {0.8, 0, 0, 1};
    vargc_model *given = NULL;
    OK(vargc_model_from_state_space(CHANNELS, 1, &transition, 1, observation, CHANNELS, gain, CHANNELS, covariance,
                                    PAIRS, NULL, &given));
    SAME(link_of(toy, given), TOY_GC);
    vargc_model_free(given);

    double values[PAIRS];
    vargc_model *converted = NULL;
    OK(vargc_model_to_state_space(toy->fitted, &converted));
    SAME(link_of(toy, converted), toy->gc);
    OK(vargc_model_get(converted, VARGC_MODEL_FIELD_KIND, NULL, values, 1));
    CHECK(values[0] == VARGC_MODEL_KIND_STATE_SPACE);
    CHECK(vargc_model_get(converted, VARGC_MODEL_FIELD_COEFFICIENTS, NULL, values, PAIRS) == VARGC_STATUS_UNSUPPORTED);
    vargc_model_free(converted);

    vargc_result *curves = NULL;
    OK(vargc_series_select_states(toy->series, toy->options, &curves));
    CHECK(entry(curves, "horizon", 0) == 2);
    NEAR(entry(curves, "correlations", 0), sqrt(0.2), 0.06);
    vargc_result_free(curves);
}

static void spectral(const job *toy) {
    enum { SEGMENT = 32, GRID = SEGMENT / 2 + 1, PARTS = 2 * PAIRS * GRID };
    // The imaginary part for y and x, at a quarter of the sampling rate.
    const size_t place = 2 * (PAIRS * SEGMENT / 4 + Y_TO_X) + 1;
    double grid[GRID];
    double parts[PARTS];
    vargc_options *options = NULL;
    vargc_result *estimate = NULL;
    OK(vargc_options_new(&options));
    OK(vargc_options_set_int(options, VARGC_OPTION_ESTIMATOR, VARGC_ESTIMATOR_WELCH));
    OK(vargc_options_set_int(options, VARGC_OPTION_SEGMENT, SEGMENT));
    OK(vargc_options_set_int(options, VARGC_OPTION_FFT_LENGTH, SEGMENT));
    OK(vargc_series_cross_spectrum(toy->series, options, &estimate));
    OK(vargc_result_get(estimate, "freqs", grid, GRID));
    OK(vargc_model_cross_spectrum(toy->truth, grid, GRID, NULL, parts, PARTS));
    NEAR(entry(estimate, "cross_spectrum", place), parts[place], 0.2);
    vargc_result_free(estimate);
    vargc_options_free(options);

    vargc_model *model = NULL;
    OK(vargc_model_from_cross_spectrum(CHANNELS, grid, GRID, parts, PARTS, NULL, &model));
    SAME(link_of(toy, model), TOY_GC);
    vargc_model_free(model);
}

void test_estimators(const job *toy) {
    state_space(toy);
    spectral(toy);
}
