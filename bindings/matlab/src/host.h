// The lowest layer of the MEX gateway: the host's memory, arrays and text. The layers above it are
// call.h, job.h and values.h, and a file calls only downwards.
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
Shape shape_of(const mxArray *array);
Shape matrix_shape(size_t rows, size_t columns);
Output new_output(Shape shape);
mxArray *new_cell(Shape shape);
// The same numbers in another shape, with no copy.
mxArray *reshaped(const mxArray *array, Shape shape);
// From real and imaginary parts side by side.
mxArray *new_complex(const double *pairs, Shape shape);
// The parts of a complex array side by side.
const double *complex_pairs(const mxArray *array);
mxArray *new_number(double value);
mxArray *new_empty(void);
// Adds the field if the struct array lacks it.
void set_field(mxArray *structure, size_t index, const char *name, mxArray *value);

// text.c
bool is_line(const mxArray *array);
// One line of text as UTF-8; NULL if it holds a NUL character.
const char *utf8(const mxArray *line);
mxArray *new_text(const char *text);
const char *joined(const char *first, const char *second, const char *third);
bool is_same(const char *one, const char *other);
// Whether a list of words, each between spaces, holds this one.
bool is_among(const char *word, const char *list);
// A count for a message. The printf of older MinGW has no format for size_t.
const char *digits(uint64_t count);

#endif
