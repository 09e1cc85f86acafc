// Shapes, new arrays and structs.

#include "host.h"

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

// Dimensions past the most are folded into the last.
Shape shape_of(const mxArray *array) {
  Shape shape = {0, {0}};
  const mwSize *sizes = mxGetDimensions(array);
  for (size_t index = 0; index < (size_t)mxGetNumberOfDimensions(array); index++) {
    if (shape.rank == MOST_DIMENSIONS) {
      shape.sizes[shape.rank - 1] *= (size_t)sizes[index];
    } else {
      shape.sizes[shape.rank++] = (size_t)sizes[index];
    }
  }
  return shape;
}

Shape matrix_shape(size_t rows, size_t columns) {
  const Shape shape = {2, {rows, columns}};
  return shape;
}

static const mwSize *host_sizes(Shape shape) {
  mwSize *sizes = NEW(mwSize, shape.rank);
  for (size_t index = 0; index < shape.rank; index++) {
    sizes[index] = (mwSize)shape.sizes[index];
  }
  return sizes;
}

static mxArray *sizes_as_row(Shape shape) {
  mxArray *row = mxCreateDoubleMatrix(1, (mwSize)shape.rank, mxREAL);
  for (size_t index = 0; index < shape.rank; index++) {
    doubles_of(row)[index] = (double)shape.sizes[index];
  }
  return row;
}

// Octave copies an array that the gateway created when it is returned, but not one that it made itself.
static mxArray *new_doubles(Shape shape) {
#ifdef HAVE_OCTAVE
  enum { WORTH_A_CALL = 4096 };
  double length = 1;
  for (size_t index = 0; index < shape.rank; index++) {
    length *= (double)shape.sizes[index];
  }
  if (length >= WORTH_A_CALL) {
    return host_call("builtin", mxCreateString("zeros"), sizes_as_row(shape));
  }
#endif
  return mxCreateNumericArray((mwSize)shape.rank, host_sizes(shape), mxDOUBLE_CLASS, mxREAL);
}

Output new_output(Shape shape) {
  mxArray *array = new_doubles(shape);
  const size_t length = mxGetNumberOfElements(array);
  const Output output = {array, length > 0 ? doubles_of(array) : NEW(double, 1), length};
  return output;
}

mxArray *new_cell(Shape shape) { return mxCreateCellArray((mwSize)shape.rank, host_sizes(shape)); }

mxArray *reshaped(const mxArray *array, Shape shape) { return host_call("reshape", array, sizes_as_row(shape)); }

// The host joins and splits the two parts, so nothing here depends on how it lays out complex numbers.
mxArray *new_complex(const double *pairs, Shape shape) {
  const Output real = new_output(shape);
  const Output imaginary = new_output(shape);
  for (size_t index = 0; index < real.length; index++) {
    real.values[index] = pairs[2 * index];
    imaginary.values[index] = pairs[2 * index + 1];
  }
  return host_call("complex", real.array, imaginary.array);
}

const double *complex_pairs(const mxArray *array) {
  const size_t length = mxGetNumberOfElements(array);
  double *pairs = NEW(double, 2 * length);
  for (size_t part = 0; part < 2; part++) {
    const double *values = doubles_of(host_call("double", host_call(part == 0 ? "real" : "imag", array, NULL), NULL));
    for (size_t index = 0; index < length; index++) {
      pairs[2 * index + part] = values[index];
    }
  }
  return pairs;
}

mxArray *new_number(double value) { return mxCreateDoubleScalar(value); }

mxArray *new_empty(void) { return mxCreateDoubleMatrix(0, 0, mxREAL); }

void set_field(mxArray *structure, size_t index, const char *name, mxArray *value) {
  const int field = mxGetFieldNumber(structure, name);
  mxSetFieldByNumber(structure, (mwIndex)index, field < 0 ? mxAddField(structure, name) : field, value);
}
