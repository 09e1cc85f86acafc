// Predictions, covariates and the errors of coefficients.

#include "job.h"

static void predictions(const job *toy) {
    double fitted[VALUES];
    double residuals[VALUES];
    OK(vargc_model_fitted(toy->fitted, toy->series, NULL, fitted, VALUES));
    OK(vargc_model_residuals(toy->fitted, toy->series, NULL, residuals, VALUES));
    CHECK(isnan(fitted[X]));
    SAME(fitted[100] + residuals[100], toy->frames[100]);

    const double *last = &toy->frames[VALUES - CHANNELS];
    vargc_options *options = NULL;
    vargc_series *raw = NULL;
    vargc_result *forecast = NULL;
    OK(vargc_options_new(&options));
    OK(vargc_options_set_int(options, VARGC_OPTION_DEMEAN, VARGC_DEMEAN_NONE));
    OK(vargc_series_new(&toy->trial, 1, CHANNELS, VARGC_PRECISION_DOUBLE, options, &raw));
    OK(vargc_model_forecast(toy->truth, raw, 2, NULL, 0, NULL, &forecast));
    SAME(entry(forecast, "values", X), 0.2 * last[X] + 0.4 * last[Y]);
    SAME(entry(forecast, "standard_errors", CHANNELS + X), sqrt(0.8 + 0.04 * 0.8 + 0.16));
    vargc_result_free(forecast);
    vargc_series_free(raw);
    vargc_options_free(options);
}

// The covariate is the past of y, and x is fitted alone.
static void covariates(const job *toy) {
    const vargc_trial x = {toy->frames + CHANNELS, SAMPLES - 1, 1, CHANNELS};
    double past[SAMPLES - 1];
    for (size_t frame = 0; frame < COUNT(past); ++frame) {
        past[frame] = toy->frames[CHANNELS * frame + Y];
    }
    double effects[2];
    double stored[2];
    vargc_options *options = NULL;
    vargc_series *series = NULL;
    vargc_model *model = NULL;
    OK(vargc_options_new(&options));
    OK(vargc_options_set_int(options, VARGC_OPTION_ORDER, 1));
    OK(vargc_options_set_covariates(options, past, COUNT(past), 1));
    OK(vargc_series_new(&x, 1, 1, VARGC_PRECISION_DOUBLE, options, &series));
    OK(vargc_model_fit(series, options, &model));
    OK(vargc_model_get(model, VARGC_MODEL_FIELD_COVARIATE_EFFECTS, NULL, effects, COUNT(effects)));
    NEAR(effects[0], 0.4, 0.06);
    vargc_model_free(model);
    vargc_series_free(series);

    const double half = 0.5;
    OK(vargc_options_set_model_field(options, VARGC_MODEL_FIELD_COVARIATE_EFFECTS, effects, COUNT(effects)));
    CHECK(vargc_options_set_model_field(options, VARGC_MODEL_FIELD_HAS_RATE, &half, 1) ==
          VARGC_STATUS_INVALID_ARGUMENT);
    OK(vargc_model_new(1, 1, &half, 1, &half, 1, options, &model));
    OK(vargc_model_get(model, VARGC_MODEL_FIELD_COVARIATE_EFFECTS, NULL, stored, COUNT(stored)));
    CHECK(stored[0] == effects[0] && stored[1] == effects[1]);
    vargc_model_free(model);
    vargc_options_free(options);
}

// With one lag, F is the square of t.
static void standard_errors(const job *toy) {
    double f = 0;
    vargc_result *fit = NULL;
    OK(vargc_series_coefficient_covariance(toy->series, toy->options, &fit));
    OK(vargc_series_test(toy->series, toy->link, toy->options, &f, NULL, NULL, NULL, 1, NULL));
    SAME(entry(fit, "coefficients", Y_TO_X) / entry(fit, "standard_errors", Y_TO_X), sqrt(f));
    CHECK(entry(fit, "df", 0) == SAMPLES - 1 - CHANNELS);
    vargc_result_free(fit);
}

void test_prediction(const job *toy) {
    predictions(toy);
    covariates(toy);
    standard_errors(toy);
}
