// An analysis that is run by name, and the live monitor.

#include <string.h>

#include "job.h"

static void add_text(vargc_value *list, const char *name, const char *text) {
    OK(vargc_value_add_texts(list, name, &text, NULL, 0, NULL));
}

static vargc_value *fit_by_name(const job *toy) {
    const size_t shape[] = {CHANNELS, SAMPLES};
    const char *const names[] = {"x", "y"};
    const double order = 1;
    vargc_value *arguments = NULL;
    vargc_value *recording = NULL;
    vargc_value *samples = NULL;
    vargc_value *model = NULL;
    OK(vargc_value_new(&arguments));
    OK(vargc_value_add_list(arguments, "x", &recording));
    OK(vargc_value_add_numbers(recording, "samples", VARGC_KIND_REAL, toy->frames, VARGC_PRECISION_DOUBLE, shape, 2,
                               &samples));
    OK(vargc_value_set_axis(samples, 0, "channel", names, CHANNELS));
    OK(vargc_value_add_numbers(arguments, "order", VARGC_KIND_REAL, &order, VARGC_PRECISION_DOUBLE, NULL, 0, NULL));
    OK(vargc_run("var_fit", arguments, NULL, &model));
    vargc_value_free(arguments);
    return model;
}

void test_by_name(const job *toy) {
    vargc_value *model = fit_by_name(toy);
    vargc_value *arguments = NULL;
    vargc_value *result = NULL;
    CHECK(vargc_value_kind(model) == VARGC_KIND_MODEL);
    OK(vargc_value_new(&arguments));
    OK(vargc_value_add_copy(arguments, "model", model, NULL));
    vargc_value_free(model);
    add_text(arguments, "measure", "gc");
    OK(vargc_run_into("granger", arguments, NULL, NULL, 0, &result));

    const vargc_value *values = vargc_value_find(result, "values");
    const vargc_value *labels = NULL;
    const char *name = NULL;
    double gc[PAIRS];
    CHECK(vargc_value_item(result, 0, &name) == values);
    CHECK(vargc_value_rank(values) == 2 && vargc_value_length(values) == PAIRS);
    CHECK(vargc_value_axis(values, 1, &name, NULL, &labels) == CHANNELS);
    CHECK(strcmp(name, "source") == 0 && strcmp(vargc_value_text(labels, Y), "y") == 0);
    OK(vargc_value_get(values, gc, PAIRS));
    SAME(gc[Y_TO_X], toy->gc);
    vargc_value_free(result);
    vargc_value_free(arguments);

    OK(vargc_describe(&result));
    CHECK(vargc_value_find(vargc_value_find(result, "analyses"), "granger") != NULL);
    vargc_value_free(result);
}

void test_monitor(const job *toy) {
    vargc_options *options = NULL;
    vargc_monitor *monitor = NULL;
    size_t bands = 0;
    size_t frames = 0;
    double values[PAIRS];
    double p_values[PAIRS];
    int32_t states[CHANNELS];
    OK(vargc_options_new(&options));
    OK(vargc_options_set_int(options, VARGC_OPTION_ORDER, 1));
    OK(vargc_monitor_new(CHANNELS, SAMPLES, toy->all_pairs, options, &monitor));
    OK(vargc_monitor_size(monitor, NULL, &bands));
    OK(vargc_monitor_gap(monitor, 0));
    OK(vargc_monitor_push(monitor, &toy->trial, VARGC_PRECISION_DOUBLE));
    OK(vargc_monitor_read(monitor, values, p_values, PAIRS, &frames));
    NEAR(values[Y_TO_X], toy->gc, 0.03);
    CHECK(bands == 1 && p_values[Y_TO_X] < 1e-9);

    OK(vargc_monitor_mask(monitor, Y, 1));
    OK(vargc_monitor_reset(monitor));
    OK(vargc_monitor_push(monitor, &toy->trial, VARGC_PRECISION_DOUBLE));
    OK(vargc_monitor_read(monitor, values, NULL, PAIRS, NULL));
    OK(vargc_monitor_states(monitor, states, CHANNELS));
    CHECK(isnan(values[Y_TO_X]) && states[Y] == VARGC_CHANNEL_STATE_MASKED);
    vargc_monitor_free(monitor);
    vargc_options_free(options);
}
