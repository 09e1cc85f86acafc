// Text for the host and for messages. The core speaks UTF-8; MATLAB holds UTF-16 and Octave bytes, so the host
// converts.

#include "host.h"

#include <stdio.h>
#include <string.h>

enum { MOST_LISTED = 40 };

// Octave 7 leaks the class name of an array whose contents are read afterwards, so plain ones are not asked for it.
static bool is_string(const mxArray *array) {
  return !mxIsNumeric(array) && !mxIsChar(array) && !mxIsLogical(array) && !mxIsCell(array) && !mxIsStruct(array) &&
         mxIsClass(array, "string");
}

bool is_text(const mxArray *array) { return mxIsChar(array) || is_string(array); }

const mxArray *without_strings(const mxArray *array) {
  if (!array || !is_string(array)) {
    return array;
  }
  const mxArray *cell = host_call("cellstr", array, NULL);
  return mxGetNumberOfElements(cell) == 1 ? mxGetCell(cell, 0) : cell;
}

const mxArray *as_cell(const mxArray *array) {
  if (mxIsCell(array)) {
    return array;
  }
  if (mxIsChar(array) && mxGetM(array) == 1) {
    // cellstr would drop trailing blanks.
    mxArray *cell = mxCreateCellMatrix(1, 1);
    mxSetCell(cell, 0, mxDuplicateArray(array));
    return cell;
  }
  return is_text(array) ? host_call("cellstr", array, NULL) : NULL;
}

mxArray *new_text(const char *text) {
  size_t ascii = 0;
  while (text[ascii] && (unsigned char)text[ascii] <= LAST_ASCII) {
    ascii++;
  }
  if (!text[ascii]) {
    return mxCreateString(text);
  }
  mxArray *bytes = mxCreateNumericMatrix(1, (mwSize)strlen(text), mxUINT8_CLASS, mxREAL);
  memcpy(mxGetData(bytes), text, mxGetNumberOfElements(bytes));
  return host_call("native2unicode", bytes, mxCreateString("UTF-8"));
}

mxArray *new_texts(const char *const *texts, size_t count) {
  mxArray *cell = mxCreateCellMatrix(1, (mwSize)count);
  for (size_t index = 0; index < count; index++) {
    mxSetCell(cell, (mwIndex)index, new_text(texts[index]));
  }
  return cell;
}

const char *joined(const char *first, const char *second, const char *third) {
  const char *parts[] = {first, second, third};
  char *text = NEW(char, strlen(first) + strlen(second) + strlen(third) + 1);
  char *end = text;
  for (size_t part = 0; part < 3; part++) {
    for (const char *character = parts[part]; *character; character++) {
      *end++ = *character;
    }
  }
  return text;
}

const char *listed(const char *const *items, size_t count) {
  const char *list = "";
  for (size_t index = 0; index < count && index < MOST_LISTED; index++) {
    list = joined(list, index > 0 ? ", " : "", items[index]);
  }
  return count > MOST_LISTED ? joined(list, ", ...", "") : list;
}

const char *digits(size_t count) {
  enum { MOST_DIGITS = 24 };
  char *text = NEW(char, MOST_DIGITS);
  (void)snprintf(text, MOST_DIGITS, "%.0f", (double)count);
  return text;
}
