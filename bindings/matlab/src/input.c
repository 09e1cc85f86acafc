// Numbers and text in, each checked.

#include "input.h"

#include <math.h>
#include <string.h>

// Up to here, doubles hold every whole number.
static const double LARGEST_COUNT = 9007199254740992.0;

void require_real(Call *call, const mxArray *array, const char *what) {
  if (!array) {
    refuse(call, "%s must be real numbers, and is not set", what);
  }
  if (!mxIsNumeric(array) && !mxIsLogical(array)) {
    refuse(call, "%s must be real numbers, not %s", what, is_text(array) ? "text" : mxGetClassName(array));
  }
  if (mxIsSparse(array)) {
    refuse(call, "%s must not be sparse; use full()", what);
  }
  if (mxIsComplex(array)) {
    refuse(call, "%s must not be complex; use real() or abs()", what);
  }
  // Octave 7 expands a range or a diagonal matrix here, and leaks its dimensions if they were read before.
  (void)mxGetData(array);
  expect_numbers(call, mxGetNumberOfElements(array));
}

Numbers read_numbers(Call *call, const mxArray *array, const char *what) {
  require_real(call, array, what);
  if (mxIsEmpty(array)) {
    return numbers_at(NEW(double, 1), 0);
  }
  const mxArray *doubles = mxIsDouble(array) ? array : host_call("double", array, NULL);
  return numbers_at(doubles_of(doubles), mxGetNumberOfElements(doubles));
}

// The host splits the two parts, so nothing here depends on how it lays out complex numbers.
Numbers read_complex(Call *call, const mxArray *array, const char *what) {
  const bool is_complex = mxIsNumeric(array) && mxIsComplex(array);
  const Numbers real = read_numbers(call, is_complex ? host_call("real", array, NULL) : array, what);
  const Numbers imaginary = read_numbers(call, is_complex ? host_call("imag", array, NULL) : new_empty(), what);
  double *pairs = NEW(double, 2 * real.length);
  for (size_t index = 0; index < real.length; index++) {
    pairs[2 * index] = real.values[index];
    pairs[2 * index + 1] = is_complex ? imaginary.values[index] : 0;
  }
  return numbers_at(pairs, 2 * real.length);
}

double read_number(Call *call, const mxArray *array, const char *what) {
  const Numbers numbers = read_numbers(call, array, what);
  if (numbers.length != 1) {
    refuse(call, "%s must be one number, not %s", what, digits(numbers.length));
  }
  return numbers.values[0];
}

size_t whole_number(Call *call, double value, size_t lowest, const char *what) {
  if (!(value >= (double)lowest && value == floor(value))) {
    refuse(call, "%s is %g; give a whole number from %s", what, value, digits(lowest));
  }
  if (value > LARGEST_COUNT || value > (double)SIZE_MAX) {
    fail(call, "too_large", "%s is %g, which is past every limit; give a smaller number", what, value);
  }
  return (size_t)value;
}

size_t read_count(Call *call, const mxArray *array, const char *what) {
  return whole_number(call, read_number(call, array, what), 0, what);
}

bool read_switch(Call *call, const mxArray *array, const char *what) {
  const bool is_number = (mxIsNumeric(array) || mxIsLogical(array)) && mxGetNumberOfElements(array) == 1;
  const double value = is_number ? read_number(call, array, what) : -1;
  if (value != 0 && value != 1) {
    refuse(call, "%s must be true or false", what);
  }
  return value == 1;
}

size_t count_slices(Call *call, const mxArray *array, size_t channels, const char *what) {
  require_real(call, array, what);
  if (mxIsEmpty(array)) {
    return 0;
  }
  const Shape shape = shape_of(array);
  if (shape.rank > 3 || shape.sizes[0] != channels || shape.sizes[1] != channels) {
    const char *count = digits(channels);
    refuse(call, "%s must be %s x %s x lags, for %s channels; check the order of the dimensions", what, count, count,
           count);
  }
  return shape.rank == 3 ? shape.sizes[2] : 1;
}

static const char *terminated(const void *bytes, size_t length) {
  char *text = NEW(char, length + 1);
  if (length > 0) {
    memcpy(text, bytes, length);
  }
  return text;
}

const char *read_text(Call *call, const mxArray *array, const char *what) {
  array = without_strings(array);
  if (!array || !mxIsChar(array) || (!mxIsEmpty(array) && mxGetM(array) != 1)) {
    refuse(call, "%s must be one line of text", what);
  }
  const size_t length = mxGetNumberOfElements(array);
  const mxChar *characters = length > 0 ? mxGetChars(array) : NULL;
  char *text = NEW(char, length + 1);
  bool is_ascii = true;
  for (size_t index = 0; index < length; index++) {
    if (characters[index] == 0) {
      refuse(call, "%s holds a NUL character; remove it", what);
    }
    is_ascii = is_ascii && (characters[index] & ~LAST_ASCII) == 0;
    text[index] = (char)characters[index];
  }
  if (is_ascii) {
    return text;
  }
  const mxArray *bytes = host_call("unicode2native", array, mxCreateString("UTF-8"));
  return terminated(mxGetData(bytes), mxGetNumberOfElements(bytes));
}

int32_t read_choice(Call *call, const mxArray *array, const char *kind) {
  int32_t number = 0;
  check(call, vargc_choice_number(kind, read_text(call, array, joined("the ", kind, "")), &number));
  return number;
}
