// Times one job through the C ABI, from raw arrays to the result, as any embedding program would.
// Usage: jobs JOB FOLDER CHANNELS ORDER SECONDS. See compare.py for the files in the folder.

#define _POSIX_C_SOURCE 200809L  // NOLINT(bugprone-reserved-identifier)
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "job.h"

enum { MOST_RUNS = 2000 };

void check(vargc_status status) {
    if (status != VARGC_STATUS_OK) {
        (void)fprintf(stderr, "%s\n", vargc_error_message());
        exit(1);
    }
}

void set_option(const job *self, vargc_option option, int64_t value) {
    check(vargc_options_set_int(self->options, option, value));
}

static array load(const char *name) {
    array loaded = {NULL, 0};
    FILE *file = fopen(name, "rb");
    if (file == NULL) {
        return loaded;
    }
    (void)fseek(file, 0, SEEK_END);
    size_t length = (size_t)ftell(file) / sizeof(double);
    (void)fseek(file, 0, SEEK_SET);
    loaded.values = malloc(length * sizeof(double));
    if (loaded.values != NULL) {
        loaded.length = fread(loaded.values, sizeof(double), length, file);
    }
    (void)fclose(file);
    return loaded;
}

double *new_result(job *self, size_t length) {
    free(self->result.values);
    self->result = (array){malloc(length * sizeof(double)), length};
    return self->result.values;
}

vargc_series *new_series(const job *self) {
    vargc_trial trial = {self->samples.values, self->samples.length / self->channels, 1, self->channels};
    vargc_series *series = NULL;
    check(vargc_series_new(&trial, 1, self->channels, VARGC_PRECISION_DOUBLE, self->options, &series));
    return series;
}

vargc_model *fitted_model(const job *self) {
    vargc_series *series = new_series(self);
    vargc_model *model = NULL;
    check(vargc_model_fit(series, self->options, &model));
    vargc_series_free(series);
    return model;
}

vargc_query *new_query(vargc_measure kind, size_t count) {
    vargc_query *query = NULL;
    check(vargc_query_new(kind, &query));
    if (count > 1) {
        double frequencies[MOST_FREQUENCIES];
        for (size_t index = 0; index < count; index++) {
            frequencies[index] = 0.5 * (double)index / (double)(count - 1);
        }
        check(vargc_query_set_frequencies(query, frequencies, count));
    }
    return query;
}

void measure(job *self, vargc_model *model, vargc_query *query) {
    size_t shape[3];
    check(vargc_query_shape(query, self->channels, shape, 3));
    size_t pairs = shape[0] * shape[1];
    uint8_t *flags = shape[2] > 1 ? malloc(pairs) : NULL;
    double *values = new_result(self, pairs * shape[2]);
    check(vargc_model_measure(model, query, self->options, values, pairs * shape[2], flags, pairs));
    free(flags);
    vargc_query_free(query);
    vargc_model_free(model);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

// Prints the time of each run: at least one, and more until the budget is spent.
static void repeat(void (*run)(job *), job *self, double budget) {
    double begun = now();
    int runs = 0;
    do {
        double start = now();
        run(self);
        printf("seconds %.9f\n", now() - start);
    } while (++runs < MOST_RUNS && now() - begun < budget);
}

static void run_named(const named_job *jobs, const char *name, job *self, double budget) {
    for (; jobs->name != NULL; jobs++) {
        if (strcmp(jobs->name, name) == 0) {
            repeat(jobs->run, self, budget);
        }
    }
}

int main(int count, char **arguments) {
    if (count != 6 || chdir(arguments[2]) != 0) {
        return 2;
    }
    job self = {strtoul(arguments[3], NULL, 10),
                strtoul(arguments[4], NULL, 10),
                load("samples"),
                load("coefficients"),
                load("covariance"),
                load("spectrum"),
                {NULL, 0},
                NULL};
    check(vargc_options_new(&self.options));
    check(vargc_options_set_int(self.options, VARGC_OPTION_THREADS, 2));
    check(vargc_options_set_int(self.options, VARGC_OPTION_ORDER, (int64_t)self.order));
    run_named(single_calls, arguments[1], &self, strtod(arguments[5], NULL));
    run_named(whole_analyses, arguments[1], &self, strtod(arguments[5], NULL));
    FILE *file = fopen("result", "wb");
    int written = file != NULL && self.result.length > 0 &&
                  fwrite(self.result.values, sizeof(double), self.result.length, file) == self.result.length;
    if (file != NULL) {
        written &= fclose(file) == 0;
    }
    vargc_options_free(self.options);
    free(self.samples.values);
    free(self.coefficients.values);
    free(self.covariance.values);
    free(self.spectrum.values);
    free(self.result.values);
    return written ? 0 : 1;
}
