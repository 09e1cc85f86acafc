// Reading a vargc_result, and what the library says about its results, measures and options.

#include <stdlib.h>
#include <string.h>

#include "job.h"

double entry(const vargc_result *result, const char *name, size_t index) {
    double found = NAN;
    if (vargc_result_get(result, name, NULL, 0) == VARGC_STATUS_BUFFER_LENGTH && index < vargc_needed_length()) {
        const size_t length = vargc_needed_length();
        double *values = malloc(length * sizeof *values);
        if (values != NULL && vargc_result_get(result, name, values, length) == VARGC_STATUS_OK) {
            found = values[index];
        }
        free(values);
    }
    return found;
}

static void named_arrays(const job *toy) {
    const char *name = "";
    size_t shape[VARGC_RESULT_RANK];
    size_t rank = 0;
    int32_t is_index = -1;
    double value = 7;
    vargc_result *result = NULL;
    OK(vargc_series_measure(toy->series, toy->all_pairs, toy->options, &result));
    const size_t count = vargc_result_count(result);
    CHECK(count >= 2 && vargc_result_count(NULL) == 0);
    OK(vargc_result_describe(result, 0, &name, shape, &rank, &is_index));
    CHECK(strcmp(name, "values") == 0 && rank == 3 && is_index == 0);
    CHECK(shape[0] == CHANNELS && shape[1] == CHANNELS && shape[2] == 1 && shape[3] == 1);
    SAME(entry(result, "values", Y_TO_X), toy->gc);
    CHECK(entry(result, "orders", Y_TO_X) == 1);

    CHECK(vargc_result_describe(result, count, NULL, NULL, NULL, NULL) == VARGC_STATUS_INVALID_ARGUMENT);
    CHECK(vargc_result_get(result, "value", &value, 1) == VARGC_STATUS_INVALID_ARGUMENT);
    CHECK(strstr(vargc_error_message(), "orders") != NULL && value == 7);
    vargc_result_free(result);
    vargc_result_free(NULL);
}

static void descriptions(void) {
    CHECK((vargc_measure_properties(VARGC_MEASURE_IGC) & VARGC_PROPERTY_GRANGER) != 0);
    CHECK((vargc_measure_properties(VARGC_MEASURE_GAIN) & VARGC_PROPERTY_TIME) == 0);
    CHECK(strstr(vargc_measure_help(VARGC_MEASURE_GAIN), "baroreflex") != NULL);
    CHECK(vargc_measure_properties(99) == 0 && vargc_measure_help(99) == NULL);
    CHECK(strcmp(vargc_option_describe(VARGC_OPTION_MAX_ORDER, VARGC_ASPECT_DEFAULT), "20") == 0);
    CHECK(strcmp(vargc_option_describe(VARGC_OPTION_PAIR_FITS, VARGC_ASPECT_TYPE), "switch") == 0);
    CHECK(vargc_option_describe(-1, VARGC_ASPECT_HELP) == NULL);
}

void test_results(const job *toy) {
    named_arrays(toy);
    descriptions();
}
