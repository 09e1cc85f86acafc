// The lowest layer of the MEX gateway: the host's memory, arrays and text. The layers above it are
// call.h, input.h, job.h, values.h and commands.h, and a file calls only downwards.
//
// Any of these functions may raise a host error and not return, so none runs while Rust is on the stack.
// Every file is both C and C++, since mex may compile it as either.

#ifndef VARGC_GATEWAY_HOST_H
#define VARGC_GATEWAY_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "mex.h"

// Zeroed memory that the host frees when the call ends.
#define NEW(type, count) ((type *)scratch(count, sizeof(type)))

enum { MOST_DIMENSIONS = 32, LAST_ASCII = 127 };

typedef struct {
  size_t rank;
  size_t sizes[MOST_DIMENSIONS];
} Shape;

// Real numbers as doubles, in the host's memory.
typedef struct {
  const double *values;
  size_t length;
} Numbers;

// A new array of doubles, and the place to write them.
typedef struct {
  mxArray *array;
  double *values;
  size_t length;
} Output;

// arrays.c
void *scratch(size_t count, size_t size);
mxArray *host_call(const char *function, const mxArray *first, const mxArray *second);
double *doubles_of(const mxArray *array);
Numbers numbers_at(const double *values, size_t length);
Shape shape_of(const mxArray *array);
Shape shape1(size_t rows);
Shape shape3(size_t rows, size_t columns, size_t slices);
Shape extended(Shape shape, size_t last);
bool is_vector(const mxArray *array);
// The shape of one slice along the last dimension. A vector lies along that dimension.
Shape without_last(const mxArray *array, size_t *last);
Output new_output(Shape shape);
Output new_row(Numbers numbers);
mxArray *new_counts(const size_t *counts, Shape shape);
// From real and imaginary parts side by side.
mxArray *new_complex(const double *pairs, Shape shape);
mxArray *new_number(double value);
mxArray *new_empty(void);
mxArray *new_struct(void);
void set_field(mxArray *structure, const char *name, mxArray *value);
// Adds a field of this shape, and gives the place to write it.
Output new_field(mxArray *structure, const char *name, Shape shape);

// text.c
bool is_text(const mxArray *array);
// MATLAB's strings are opaque to the MEX API: one becomes characters, and several a cell array.
const mxArray *without_strings(const mxArray *array);
// One text or many, as a cell array; NULL for anything else.
const mxArray *as_cell(const mxArray *array);
mxArray *new_text(const char *text);
// A row of cells.
mxArray *new_texts(const char *const *texts, size_t count);
const char *joined(const char *first, const char *second, const char *third);
const char *listed(const char *const *items, size_t count);
// A count for a message. The printf of older MinGW has no format for size_t.
const char *digits(size_t count);

#endif
