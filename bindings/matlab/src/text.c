// Text for the host and for messages. The core speaks UTF-8; MATLAB holds UTF-16 and Octave bytes, so the host
// converts.

#include "host.h"

#include <string.h>

bool is_line(const mxArray *array) { return array && mxIsChar(array) && (mxIsEmpty(array) || mxGetM(array) == 1); }

const char *utf8(const mxArray *line) {
  const size_t length = mxGetNumberOfElements(line);
  const mxChar *characters = length > 0 ? mxGetChars(line) : NULL;
  char *text = NEW(char, length + 1);
  bool is_ascii = true;
  for (size_t index = 0; index < length; index++) {
    if (characters[index] == 0) {
      return NULL;
    }
    is_ascii = is_ascii && (characters[index] & ~LAST_ASCII) == 0;
    text[index] = (char)characters[index];
  }
  if (is_ascii) {
    return text;
  }
  const mxArray *bytes = host_call("unicode2native", line, mxCreateString("UTF-8"));
  const size_t count = mxGetNumberOfElements(bytes);
  return (const char *)memcpy(NEW(char, count + 1), mxGetData(bytes), count);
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

bool is_same(const char *one, const char *other) { return one && other && strcmp(one, other) == 0; }

bool is_among(const char *word, const char *list) { return word && strstr(list, joined(" ", word, " ")) != NULL; }

const char *digits(uint64_t count) {
  enum { MOST_DIGITS = 20, BASE = 10 };
  char *start = NEW(char, MOST_DIGITS + 1) + MOST_DIGITS;
  do {
    *--start = (char)('0' + count % BASE);
    count /= BASE;
  } while (count > 0);
  return start;
}
