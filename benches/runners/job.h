// What the timed jobs share. Each goes through the C ABI from raw arrays to the result.
#ifndef VARGC_BENCH_JOB_H
#define VARGC_BENCH_JOB_H

#include <stddef.h>

#include "vargc.h"

enum { MOST_FREQUENCIES = 513 };

typedef struct {
    double *values;
    size_t length;
} array;

typedef struct {
    size_t channels, order;
    array samples, coefficients, covariance, spectrum, result;
    vargc_options *options;
} job;

typedef struct {
    const char *name;
    void (*run)(job *);
} named_job;

// Each list ends with a name of NULL.
extern const named_job single_calls[], whole_analyses[];

void check(vargc_status status);
void set_option(const job *self, vargc_option option, int64_t value);
// Allocating the result is part of each run, as it is for the peers.
double *new_result(job *self, size_t length);
vargc_series *new_series(const job *self);
vargc_model *fitted_model(const job *self);
// At `count` frequencies from 0 to Nyquist, or in time if that is 1.
vargc_query *new_query(vargc_measure kind, size_t count);
// Frees the model and the query. Spectra come with their flags, as they do in the bindings.
void measure(job *self, vargc_model *model, vargc_query *query);

#endif
