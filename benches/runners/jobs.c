// Single calls: fits, measures of a given model, and tests.

#include "job.h"

enum { MAX_ORDER = 20 };

static vargc_model *given_model(const job *self) {
    vargc_model *model = NULL;
    check(vargc_model_new(self->channels, self->order, self->coefficients.values, self->coefficients.length,
                          self->covariance.values, self->covariance.length, self->options, &model));
    return model;
}

static void spectral_gc(job *self) {
    measure(self, given_model(self), new_query(VARGC_MEASURE_GC, MOST_FREQUENCIES));
}

static void spectral_igc(job *self) {
    measure(self, given_model(self), new_query(VARGC_MEASURE_IGC, MOST_FREQUENCIES));
}

static void time_gc(job *self) { measure(self, given_model(self), new_query(VARGC_MEASURE_GC, 1)); }

static void fit_and_spectra(job *self) {
    measure(self, fitted_model(self), new_query(VARGC_MEASURE_GC, MOST_FREQUENCIES));
}

static void ols(job *self) {
    vargc_model *model = fitted_model(self);
    size_t length = self->channels * self->channels * self->order;
    check(vargc_model_get(model, VARGC_MODEL_FIELD_COEFFICIENTS, NULL, new_result(self, length), length));
    vargc_model_free(model);
}

static void lwr(job *self) {
    check(vargc_options_set_int(self->options, VARGC_OPTION_METHOD, VARGC_METHOD_LWR));
    ols(self);
}

static void order(job *self) {
    vargc_series *series = new_series(self);
    double curves[4 * (MAX_ORDER + 1)];
    size_t best[3];
    check(vargc_series_select_order(series, self->options, curves, sizeof curves / sizeof *curves, best, 3));
    double *result = new_result(self, 3);
    for (size_t index = 0; index < 3; index++) {
        result[index] = (double)best[index];
    }
    vargc_series_free(series);
}

static void f_tests(job *self) {
    vargc_series *series = new_series(self);
    vargc_query *query = NULL;
    size_t pairs = self->channels * self->channels;
    check(vargc_query_new(VARGC_MEASURE_GC, &query));
    check(vargc_series_test(series, query, self->options, NULL, new_result(self, pairs), NULL, NULL, pairs,
                            NULL));
    vargc_query_free(query);
    vargc_series_free(series);
}

static void iaaft(job *self) {
    vargc_series *series = new_series(self);
    vargc_query *query = NULL;
    size_t pairs = self->channels * self->channels;
    check(vargc_query_new(VARGC_MEASURE_GC, &query));
    check(vargc_series_surrogate_test(series, query, NULL, 0, self->options, NULL, NULL,
                                      new_result(self, pairs), pairs, NULL));
    vargc_query_free(query);
    vargc_series_free(series);
}

const named_job single_calls[] = {{"spectral_gc", spectral_gc},
                                  {"spectral_igc", spectral_igc},
                                  {"time_gc", time_gc},
                                  {"ols", ols},
                                  {"lwr", lwr},
                                  {"order", order},
                                  {"f_tests", f_tests},
                                  {"fit_and_spectra", fit_and_spectra},
                                  {"iaaft", iaaft},
                                  {NULL, NULL}};
