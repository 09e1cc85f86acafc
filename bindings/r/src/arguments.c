#include "arguments.h"

#include <string.h>

static const char *const damaged = "an argument has the wrong type or shape; pass objects as vargc made them";
// Past this, a double no longer holds every whole number.
static const double largest_count = 0x1p53;

SEXP field(SEXP list, const char *name) {
  SEXP names = Rf_getAttrib(list, R_NamesSymbol);
  for (R_xlen_t index = 0; TYPEOF(list) == VECSXP && index < Rf_xlength(names); index++) {
    if (strcmp(CHAR(STRING_ELT(names, index)), name) == 0) {
      return VECTOR_ELT(list, index);
    }
  }
  return R_NilValue;
}

SEXP argument(const Call *call, const char *name) { return field(call->arguments, name); }

const char *as_text(Call *call, SEXP strings, R_xlen_t index) {
  require(call, TYPEOF(strings) == STRSXP && index < Rf_xlength(strings), damaged);
  return Rf_translateCharUTF8(STRING_ELT(strings, index));
}

Texts as_texts(Call *call, SEXP strings) {
  R_xlen_t length = Rf_xlength(strings);
  const char **texts = (const char **)R_alloc((size_t)length, sizeof(const char *));
  for (R_xlen_t index = 0; index < length; index++) {
    texts[index] = as_text(call, strings, index);
  }
  return (Texts){texts, (size_t)length};
}

Numbers as_numbers(Call *call, SEXP value) {
  require(call, Rf_isNull(value) || TYPEOF(value) == REALSXP, damaged);
  size_t length = (size_t)Rf_xlength(value);
  return (Numbers){length > 0 ? REAL_RO(value) : NULL, length};
}

Numbers as_complex_parts(Call *call, SEXP value) {
  require(call, TYPEOF(value) == CPLXSXP, damaged);
  size_t length = (size_t)Rf_xlength(value);
  return (Numbers){length > 0 ? (const double *)COMPLEX_RO(value) : NULL, 2 * length};
}

Indices as_indices(Call *call, SEXP value) {
  Numbers given = as_numbers(call, value);
  size_t *indices = scratch_counts(given.length);
  for (size_t index = 0; index < given.length; index++) {
    double entry = given.data[index];
    require(call, entry >= 0 && entry <= largest_count && entry < (double)SIZE_MAX, damaged);
    indices[index] = (size_t)entry;
  }
  return (Indices){indices, given.length};
}

size_t as_count(Call *call, SEXP value) {
  Indices given = as_indices(call, value);
  require(call, given.length == 1, damaged);
  return given.data[0];
}

int32_t as_choice(Call *call, const char *kind, SEXP name) {
  int32_t member = 0;
  check(call, vargc_choice_number(kind, as_text(call, name, 0), &member));
  return member;
}

// Points into R's own arrays, each [sample, channel] or [sample, channel, trial].
Trials as_trials(Call *call, SEXP recording) {
  SEXP arrays = field(recording, "arrays");
  Indices lengths = as_indices(call, field(recording, "lengths"));
  size_t channels = as_count(call, field(recording, "channels"));
  require(call, TYPEOF(arrays) == VECSXP, damaged);
  vargc_trial *trials = (vargc_trial *)R_alloc(lengths.length, sizeof(vargc_trial));
  Numbers rest = {NULL, 0};
  R_xlen_t next = 0;
  for (size_t index = 0; index < lengths.length; index++) {
    size_t samples = lengths.data[index];
    if (rest.length == 0 && next < Rf_xlength(arrays)) {
      rest = as_numbers(call, VECTOR_ELT(arrays, next++));
    }
    require(call, channels == 0 || samples <= rest.length / channels, damaged);
    trials[index] = (vargc_trial){rest.data, samples, samples, 1};
    if (rest.data) {
      rest = (Numbers){rest.data + samples * channels, rest.length - samples * channels};
    }
  }
  return (Trials){trials, lengths.length, channels};
}

Numbers numbers(Call *call, const char *name) { return as_numbers(call, argument(call, name)); }

double number(Call *call, const char *name) { return Rf_asReal(argument(call, name)); }

size_t count(Call *call, const char *name) { return as_count(call, argument(call, name)); }
