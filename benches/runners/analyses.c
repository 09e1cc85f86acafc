// Whole analyses of a recording, from its samples to the result.

#include "job.h"

enum { FREQUENCIES = 257, TRIALS = 30, HORIZON = 20, STATES = 30, SURROGATES = 200, SOME_PAIRS = 24 };
enum { WINDOW = 640, STEP = 8, WINDOW_ORDER = 5, EEG_RATE = 160, FINE_FFT_LENGTH = 8192 };

// Frees the series and the query.
static void estimate(job *self, vargc_series *series, vargc_query *query, size_t depth) {
    vargc_result *result = NULL;
    size_t length = self->channels * self->channels * depth;
    check(vargc_series_measure(series, query, self->options, &result));
    check(vargc_result_get(result, "values", new_result(self, length), length));
    vargc_result_free(result);
    vargc_query_free(query);
    vargc_series_free(series);
}

// On nitime's grid, which stops one step short of Nyquist.
static void pair_spectra(job *self) {
    double frequencies[FREQUENCIES];
    for (size_t index = 0; index < FREQUENCIES; index++) {
        frequencies[index] = 0.5 * (double)index / FREQUENCIES;
    }
    vargc_query *query = new_query(VARGC_MEASURE_GC, 1);
    check(vargc_query_set_frequencies(query, frequencies, FREQUENCIES));
    set_option(self, VARGC_OPTION_PAIR_FITS, 1);
    estimate(self, new_series(self), query, FREQUENCIES);
}

static void pair_fits(job *self) {
    set_option(self, VARGC_OPTION_PAIR_FITS, 1);
    estimate(self, new_series(self), new_query(VARGC_MEASURE_GC, 1), 1);
}

static void multitaper_on(job *self, int64_t fft_length) {
    vargc_trial trials[TRIALS];
    size_t samples = self->samples.length / self->channels / TRIALS;
    for (size_t index = 0; index < TRIALS; index++) {
        trials[index] = (vargc_trial){self->samples.values + index * samples * self->channels, samples, 1, self->channels};
    }
    vargc_series *series = NULL;
    check(vargc_series_new(trials, TRIALS, self->channels, VARGC_PRECISION_DOUBLE, self->options, &series));
    set_option(self, VARGC_OPTION_ESTIMATOR, VARGC_ESTIMATOR_MULTITAPER);
    set_option(self, VARGC_OPTION_PAIR_FITS, 1);
    set_option(self, VARGC_OPTION_BANDWIDTH, 3);
    set_option(self, VARGC_OPTION_FFT_LENGTH, fft_length);
    estimate(self, series, new_query(VARGC_MEASURE_GC, FREQUENCIES), FREQUENCIES);
}

static void multitaper(job *self) { multitaper_on(self, (int64_t)2 * (FREQUENCIES - 1)); }
static void fine_multitaper(job *self) { multitaper_on(self, FINE_FFT_LENGTH); }

static void from_spectrum(job *self) {
    double frequencies[FREQUENCIES];
    for (size_t index = 0; index < FREQUENCIES; index++) {
        frequencies[index] = 0.5 * (double)index / (FREQUENCIES - 1);
    }
    vargc_model *model = NULL;
    check(vargc_model_from_cross_spectrum(self->channels, frequencies, FREQUENCIES, self->spectrum.values,
                                          self->spectrum.length, self->options, &model));
    measure(self, model, new_query(VARGC_MEASURE_GC, FREQUENCIES));
}

static vargc_model *state_space_model(const job *self) {
    set_option(self, VARGC_OPTION_ESTIMATOR, VARGC_ESTIMATOR_STATE_SPACE);
    set_option(self, VARGC_OPTION_HORIZON, HORIZON);
    return fitted_model(self);
}

static void state_space(job *self) {
    vargc_model *model = state_space_model(self);
    size_t length = self->channels * self->channels;
    check(vargc_model_get(model, VARGC_MODEL_FIELD_COVARIANCE, NULL, new_result(self, length), length));
    vargc_model_free(model);
}

// Only the first run fits the model, and the median leaves that one out.
static void state_space_spectra(job *self) {
    static vargc_model *fitted = NULL;
    if (fitted == NULL) {
        set_option(self, VARGC_OPTION_STATES, STATES);
        fitted = state_space_model(self);
    }
    vargc_model *copy = NULL;
    check(vargc_model_to_state_space(fitted, &copy));
    measure(self, copy, new_query(VARGC_MEASURE_GC, FREQUENCIES));
}

static vargc_query *pairwise_query(vargc_measure kind) {
    vargc_query *query = new_query(kind, 1);
    check(vargc_query_set_given(query, NULL, 0));
    return query;
}

static void pairwise(job *self) {
    set_option(self, VARGC_OPTION_THREADS, 1);
    measure(self, fitted_model(self), pairwise_query(VARGC_MEASURE_GC));
}

static void single_links(job *self, vargc_measure kind) {
    set_option(self, VARGC_OPTION_THREADS, 1);
    vargc_model *model = fitted_model(self);
    vargc_query *query = pairwise_query(kind);
    double *values = new_result(self, SOME_PAIRS);
    for (size_t pair = 0; pair < SOME_PAIRS; pair++) {
        size_t source = 3 * pair % self->channels;
        size_t target = (source + 1 + pair) % self->channels;
        check(vargc_query_set_link(query, &source, 1, &target, 1));
        check(vargc_model_measure(model, query, self->options, values + pair, 1, NULL, 0));
    }
    vargc_query_free(query);
    vargc_model_free(model);
}

// Instantaneous causality takes each pair's filter and no more, so this is the least that a pair can cost.
static void some_pairs(job *self) { single_links(self, VARGC_MEASURE_INSTANTANEOUS); }
static void some_links(job *self) { single_links(self, VARGC_MEASURE_GC); }

static void thresholds(job *self, vargc_scheme scheme, int64_t replicates, size_t count) {
    vargc_series *series = new_series(self);
    vargc_query *query = new_query(VARGC_MEASURE_GC, count);
    size_t length = self->channels * self->channels * count;
    set_option(self, VARGC_OPTION_SCHEME, scheme);
    set_option(self, VARGC_OPTION_REPLICATES, replicates);
    check(vargc_series_surrogate_test(series, query, NULL, 0, self->options, NULL, NULL, new_result(self, length),
                                      length, NULL));
    vargc_query_free(query);
    vargc_series_free(series);
}

static void blocks(job *self) { thresholds(self, VARGC_SCHEME_BLOCK, SURROGATES, FREQUENCIES); }
static void shifts(job *self) { thresholds(self, VARGC_SCHEME_SHIFT, SURROGATES, FREQUENCIES); }
static void iaaft_spectra(job *self) { thresholds(self, VARGC_SCHEME_IAAFT, SURROGATES, FREQUENCIES); }
static void many_shifts(job *self) { thresholds(self, VARGC_SCHEME_SHIFT, (int64_t)5 * SURROGATES, MOST_FREQUENCIES); }

static void spectral_tests(job *self) {
    vargc_series *series = new_series(self);
    vargc_query *query = new_query(VARGC_MEASURE_GC, MOST_FREQUENCIES);
    size_t length = self->channels * self->channels * MOST_FREQUENCIES;
    check(vargc_series_test(series, query, self->options, NULL, new_result(self, length), NULL, NULL, length, NULL));
    vargc_query_free(query);
    vargc_series_free(series);
}

static void windows(job *self) {
    static const double alpha[] = {8, 13};
    set_option(self, VARGC_OPTION_FS, EEG_RATE);
    set_option(self, VARGC_OPTION_ORDER, WINDOW_ORDER);
    vargc_series *series = new_series(self);
    vargc_query *query = new_query(VARGC_MEASURE_GC, 1);
    check(vargc_query_set_bands(query, alpha, 1, VARGC_SUMMARY_MEAN));
    size_t count = 0;
    check(vargc_series_count_windows(series, WINDOW, STEP, &count));
    size_t length = self->channels * self->channels * count;
    check(vargc_series_measure_windows(series, query, WINDOW, STEP, self->options, new_result(self, length), length,
                                       NULL, NULL, 0));
    vargc_query_free(query);
    vargc_series_free(series);
}

const named_job whole_analyses[] = {{"pair_spectra", pair_spectra},
                                    {"pair_fits", pair_fits},
                                    {"multitaper", multitaper},
                                    {"fine_multitaper", fine_multitaper},
                                    {"from_spectrum", from_spectrum},
                                    {"state_space", state_space},
                                    {"state_space_spectra", state_space_spectra},
                                    {"pairwise", pairwise},
                                    {"some_pairs", some_pairs},
                                    {"some_links", some_links},
                                    {"blocks", blocks},
                                    {"shifts", shifts},
                                    {"iaaft_spectra", iaaft_spectra},
                                    {"many_shifts", many_shifts},
                                    {"spectral_tests", spectral_tests},
                                    {"windows", windows},
                                    {NULL, NULL}};
