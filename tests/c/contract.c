// What docs/c-abi.md promises of every call.

#include <stdlib.h>
#include <string.h>

#include "job.h"

static void versions_and_layout(void) {
    char *rest = NULL;
    CHECK(strtol(vargc_version(), &rest, 10) == VARGC_VERSION_MAJOR);
    CHECK(strtol(rest + 1, &rest, 10) == VARGC_VERSION_MINOR);
    CHECK(strtol(rest + 1, &rest, 10) == VARGC_VERSION_PATCH);
    CHECK(vargc_abi_version() == VARGC_ABI_VERSION);
    CHECK(sizeof(vargc_status) == 4);
    CHECK(sizeof(vargc_trial) == sizeof(void *) + 3 * sizeof(size_t));
}

static void choices(void) {
    int32_t number = -1;
    OK(vargc_choice_number("measure", "igc", &number));
    CHECK(number == VARGC_MEASURE_IGC);
    CHECK(strcmp(vargc_choice_name("method", VARGC_METHOD_LWR), "lwr") == 0);
    CHECK(vargc_choice_name("method", 99) == NULL);
}

static void refusals(const job *toy) {
    double values[] = {7, 7, 7};
    CHECK(vargc_model_measure(toy->truth, toy->all_pairs, NULL, NULL, 0, NULL, 0) == VARGC_STATUS_BUFFER_LENGTH);
    CHECK(vargc_needed_length() == PAIRS);
    CHECK(vargc_model_measure(toy->truth, toy->all_pairs, NULL, values, 3, NULL, 0) == VARGC_STATUS_BUFFER_LENGTH);
    CHECK(vargc_model_measure(NULL, toy->link, NULL, values, 1, NULL, 0) == VARGC_STATUS_NULL_POINTER);
    CHECK(strstr(vargc_error_message(), "model") != NULL);
    CHECK(values[0] == 7 && values[1] == 7 && values[2] == 7);

    vargc_query *query = NULL;
    CHECK(vargc_query_new(99, &query) == VARGC_STATUS_INVALID_ARGUMENT);
    CHECK(query == NULL);
    vargc_query_free(query);

    OK(vargc_model_require_stable(toy->truth, NULL));
    CHECK(*vargc_error_message() == '\0');
}

static void warnings(const job *toy) {
    vargc_trial trials[] = {toy->trial, toy->trial};
    trials[1].samples = 1;
    vargc_series *series = NULL;
    vargc_model *model = NULL;
    OK(vargc_series_new(trials, 2, CHANNELS, VARGC_PRECISION_DOUBLE, NULL, &series));
    OK(vargc_model_fit(series, toy->options, &model));
    // Freeing returns no status, so it leaves the warnings alone.
    vargc_model_free(model);
    vargc_series_free(series);
    CHECK(vargc_warning_count() == 1);
    CHECK(vargc_warning_kind(0) == VARGC_WARNING_SHORT_TRIAL);
    CHECK(strstr(vargc_warning_message(0), "trial") != NULL);
    CHECK(strstr(vargc_warning_message(0), vargc_warning_cause(0)) != NULL);
    CHECK(vargc_warning_number(0, VARGC_DETAIL_COUNT) == 1 && vargc_warning_number(0, VARGC_DETAIL_WINDOW) == -1);
    CHECK(vargc_warning_message(1) == NULL && vargc_warning_cause(1) == NULL);
    CHECK(vargc_warning_repeats(VARGC_WARNING_NO_RATE) == 0);
}

static int32_t stop_halfway(double fraction, void *last) {
    *(double *)last = fraction;
    return fraction >= 0.5;
}

static void cancellation(const job *toy) {
    double last = -1;
    double draws[1000];
    vargc_options *options = NULL;
    OK(vargc_options_new(&options));
    OK(vargc_options_set_int(options, VARGC_OPTION_ORDER, 1));
    OK(vargc_options_set_progress(options, stop_halfway, &last));
    CHECK(vargc_series_bootstrap_draws(toy->series, toy->link, options, draws, COUNT(draws)) == VARGC_STATUS_CANCELLED);
    CHECK(last >= 0.5 && last <= 1);
    vargc_options_free(options);
}

void test_contract(const job *toy) {
    versions_and_layout();
    choices();
    refusals(toy);
    warnings(toy);
    cancellation(toy);
}
