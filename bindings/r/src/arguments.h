// Reads R values. The R code has converted them, so the checks here only keep memory safe.

#ifndef VARGC_R_ARGUMENTS_H
#define VARGC_R_ARGUMENTS_H

#include "call.h"

typedef struct Numbers {
  const double *data;
  size_t length;
} Numbers;

typedef struct Indices {
  const size_t *data;
  size_t length;
} Indices;

typedef struct Texts {
  const char *const *data;
  size_t length;
} Texts;

typedef struct Trials {
  const vargc_trial *data;
  size_t length;
  size_t channels;
} Trials;

SEXP field(SEXP list, const char *name);
SEXP argument(const Call *call, const char *name);
const char *as_text(Call *call, SEXP strings, R_xlen_t index);
Texts as_texts(Call *call, SEXP strings);
Numbers as_numbers(Call *call, SEXP value);
Numbers as_complex_parts(Call *call, SEXP value);
Indices as_indices(Call *call, SEXP value);
size_t as_count(Call *call, SEXP value);
int32_t as_choice(Call *call, const char *kind, SEXP name);
Trials as_trials(Call *call, SEXP recording);
Numbers numbers(Call *call, const char *name);
double number(Call *call, const char *name);
size_t count(Call *call, const char *name);

#endif
