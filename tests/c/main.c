#include <stdio.h>
#include <stdlib.h>

#include "job.h"

static int checks;
static int failures;

void record(int holds, const char *condition, const char *file, int line) {
    ++checks;
    if (!holds) {
        ++failures;
        printf("%s:%d: %s\n    last message: %s\n", file, line, condition, vargc_error_message());
    }
}

static void start(job *toy) {
    const double coefficients[] = {0.2, 0, 0.4, 0};
    const double covariance[] = {0.8, 0, 0, 1};
    const char *const names[] = {"x", "y"};
    const size_t source = Y;
    const size_t target = X;

    OK(vargc_options_new(&toy->options));
    OK(vargc_options_set_names(toy->options, names, CHANNELS));
    OK(vargc_options_set_int(toy->options, VARGC_OPTION_ORDER, 1));
    OK(vargc_options_set_int(toy->options, VARGC_OPTION_THREADS, 2));
    OK(vargc_options_set_real(toy->options, VARGC_OPTION_REPLICATES, 39));
    OK(vargc_options_set_text(toy->options, VARGC_OPTION_SCHEME, "shift"));

    OK(vargc_model_new(CHANNELS, 1, coefficients, PAIRS, covariance, PAIRS, toy->options, &toy->truth));
    OK(vargc_model_simulate(toy->truth, SAMPLES, 1, NULL, toy->frames, VALUES));
    toy->trial = (vargc_trial){toy->frames, SAMPLES, 1, CHANNELS};
    OK(vargc_series_new(&toy->trial, 1, CHANNELS, VARGC_PRECISION_DOUBLE, toy->options, &toy->series));
    OK(vargc_model_fit(toy->series, toy->options, &toy->fitted));

    OK(vargc_query_new(VARGC_MEASURE_GC, &toy->all_pairs));
    OK(vargc_query_new(VARGC_MEASURE_GC, &toy->link));
    OK(vargc_query_set_link(toy->link, &source, 1, &target, 1));
    OK(vargc_model_measure(toy->fitted, toy->link, NULL, &toy->gc, 1, NULL, 0));
    NEAR(toy->gc, TOY_GC, 0.06);
}

static void finish(job *toy) {
    vargc_query_free(toy->link);
    vargc_query_free(toy->all_pairs);
    vargc_model_free(toy->fitted);
    vargc_series_free(toy->series);
    vargc_model_free(toy->truth);
    vargc_options_free(toy->options);
}

int main(void) {
    // On the stack, so that Valgrind sees a handle that is not freed, and an output that is not written.
    job toy;
    start(&toy);
    test_contract(&toy);
    test_models(&toy);
    test_measures(&toy);
    test_inference(&toy);
    test_statistics();
    test_time_varying(&toy);
    test_results(&toy);
    test_links(&toy);
    test_estimators(&toy);
    test_prediction(&toy);
    test_studies(&toy);
    test_conventions(&toy);
    test_by_name(&toy);
    test_monitor(&toy);
    finish(&toy);
    printf("%d checks, %d failed\n", checks, failures);
    return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
