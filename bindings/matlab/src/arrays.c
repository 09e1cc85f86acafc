// Shapes, new arrays and structs.

#include "host.h"

#include <string.h>

void *scratch(size_t count, size_t size) { return mxCalloc(count > 0 ? count : 1, size); }

mxArray *host_call(const char *function, const mxArray *first, const mxArray *second) {
  mxArray *arguments[] = {(mxArray *)first, (mxArray *)second};
  mxArray *result = NULL;
  mexCallMATLAB(1, &result, (first != NULL) + (second != NULL), arguments, function);
  return result;
}

double *doubles_of(const mxArray *array) {
#if MX_HAS_INTERLEAVED_COMPLEX
  return mxGetDoubles(array);
#else
  return mxGetPr(array);
#endif
}

Numbers numbers_at(const double *values, size_t length) {
  const Numbers numbers = {values, length};
  return numbers;
}

// Dimensions past the most are folded into the last.
Shape shape_of(const mxArray *array) {
  Shape shape = {0, {0}};
  const mwSize *sizes = mxGetDimensions(array);
  for (size_t index = 0; index < (size_t)mxGetNumberOfDimensions(array); index++) {
    shape = extended(shape, (size_t)sizes[index]);
  }
  return shape;
}

Shape shape1(size_t rows) {
  const Shape shape = {1, {rows}};
  return shape;
}

Shape shape3(size_t rows, size_t columns, size_t slices) { return extended(extended(shape1(rows), columns), slices); }

Shape extended(Shape shape, size_t last) {
  if (shape.rank == MOST_DIMENSIONS) {
    shape.sizes[shape.rank - 1] *= last;
  } else {
    shape.sizes[shape.rank++] = last;
  }
  return shape;
}

bool is_vector(const mxArray *array) {
  return mxGetNumberOfDimensions(array) == 2 && (mxGetM(array) == 1 || mxGetN(array) == 1);
}

Shape without_last(const mxArray *array, size_t *last) {
  if (is_vector(array)) {
    *last = mxGetNumberOfElements(array);
    return shape1(1);
  }
  Shape shape = shape_of(array);
  *last = shape.sizes[--shape.rank];
  return shape;
}

static mxArray *new_doubles(Shape shape) {
  mwSize sizes[MOST_DIMENSIONS];
  for (size_t index = 0; index < shape.rank; index++) {
    sizes[index] = (mwSize)shape.sizes[index];
  }
  return mxCreateNumericArray((mwSize)shape.rank, sizes, mxDOUBLE_CLASS, mxREAL);
}

// Octave copies an array that the gateway created when it is returned, but not one that it made itself.
static mxArray *new_result(Shape shape) {
#ifdef HAVE_OCTAVE
  enum { WORTH_A_CALL = 4096 };
  double length = 1;
  for (size_t index = 0; index < shape.rank; index++) {
    length *= (double)shape.sizes[index];
  }
  if (length >= WORTH_A_CALL) {
    mxArray *sizes = new_doubles(extended(shape1(1), shape.rank));
    for (size_t index = 0; index < shape.rank; index++) {
      doubles_of(sizes)[index] = (double)shape.sizes[index];
    }
    return host_call("builtin", mxCreateString("zeros"), sizes);
  }
#endif
  return new_doubles(shape);
}

Output new_output(Shape shape) {
  mxArray *array = new_result(shape.rank == 1 ? extended(shape, 1) : shape);
  const size_t length = mxGetNumberOfElements(array);
  const Output output = {array, length > 0 ? doubles_of(array) : NEW(double, 1), length};
  return output;
}

Output new_row(Numbers numbers) {
  const Output row = new_output(shape3(1, numbers.length, 1));
  memcpy(row.values, numbers.values, numbers.length * sizeof(double));
  return row;
}

mxArray *new_counts(const size_t *counts, Shape shape) {
  const Output output = new_output(shape);
  for (size_t index = 0; index < output.length; index++) {
    output.values[index] = (double)counts[index];
  }
  return output.array;
}

// The host joins the two parts, so nothing here depends on how it lays out complex numbers.
mxArray *new_complex(const double *pairs, Shape shape) {
  const Output real = new_output(shape);
  const Output imaginary = new_output(shape);
  for (size_t index = 0; index < real.length; index++) {
    real.values[index] = pairs[2 * index];
    imaginary.values[index] = pairs[2 * index + 1];
  }
  return host_call("complex", real.array, imaginary.array);
}

mxArray *new_number(double value) { return mxCreateDoubleScalar(value); }

mxArray *new_empty(void) { return mxCreateDoubleMatrix(0, 0, mxREAL); }

mxArray *new_struct(void) { return mxCreateStructMatrix(1, 1, 0, NULL); }

void set_field(mxArray *structure, const char *name, mxArray *value) {
  mxSetFieldByNumber(structure, 0, mxAddField(structure, name), value);
}

Output new_field(mxArray *structure, const char *name, Shape shape) {
  const Output output = new_output(shape);
  set_field(structure, name, output.array);
  return output;
}
