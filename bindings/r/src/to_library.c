// R's vectors, arrays and lists as the library's values.

#include "glue.h"

static const char *text_at(SEXP strings, R_xlen_t index) {
  SEXP string = STRING_ELT(strings, index);
  return string == NA_STRING ? "" : Rf_translateCharUTF8(string);
}

static const char **texts_of(SEXP strings) {
  const char **texts = (const char **)R_alloc((size_t)Rf_xlength(strings), sizeof(const char *));
  for (R_xlen_t index = 0; index < Rf_xlength(strings); index++) {
    texts[index] = text_at(strings, index);
  }
  return texts;
}

static const void *numbers_of(SEXP value) {
  if (Rf_xlength(value) == 0) {
    return NULL;
  }
  if (TYPEOF(value) == REALSXP || TYPEOF(value) == CPLXSXP) {
    return TYPEOF(value) == REALSXP ? (const void *)REAL_RO(value) : (const void *)COMPLEX_RO(value);
  }
  const int *whole = TYPEOF(value) == LGLSXP ? LOGICAL_RO(value) : INTEGER_RO(value);
  double *numbers = (double *)R_alloc((size_t)Rf_xlength(value), sizeof(double));
  for (R_xlen_t index = 0; index < Rf_xlength(value); index++) {
    numbers[index] = whole[index] == NA_INTEGER ? NA_REAL : whole[index];
  }
  return numbers;
}

static void set_axis(vargc_value *array, size_t axis, const char *name, SEXP labels) {
  size_t count = TYPEOF(labels) == STRSXP ? (size_t)Rf_xlength(labels) : 0;
  check(vargc_value_set_axis(array, axis, name, count > 0 ? texts_of(labels) : NULL, count));
}

static void label_axes(vargc_value *array, SEXP value) {
  SEXP labels = Rf_getAttrib(value, R_DimNamesSymbol);
  SEXP names = Rf_getAttrib(labels, R_NamesSymbol);
  for (R_xlen_t axis = 0; axis < Rf_xlength(labels); axis++) {
    set_axis(array, (size_t)axis, Rf_isNull(names) ? NULL : text_at(names, axis), VECTOR_ELT(labels, axis));
  }
  if (Rf_isNull(labels) && vargc_value_rank(array) == 1) {
    set_axis(array, 0, NULL, Rf_getAttrib(value, R_NamesSymbol));
  }
}

static vargc_value *add_texts(vargc_value *list, const char *name, const char *argument, SEXP strings,
                              const size_t *shape, size_t rank) {
  for (R_xlen_t index = 0; index < Rf_xlength(strings); index++) {
    if (STRING_ELT(strings, index) == NA_STRING) {
      refuse(argument, "holds NA; give text in its place");
    }
  }
  vargc_value *array = NULL;
  check(vargc_value_add_texts(list, name, texts_of(strings), shape, rank, &array));
  return array;
}

static void add_array(vargc_value *list, const char *name, const char *argument, SEXP value) {
  SEXP dimensions = Rf_getAttrib(value, R_DimSymbol);
  size_t rank = (size_t)Rf_xlength(dimensions);
  size_t *shape = (size_t *)R_alloc(rank + 1, sizeof(size_t));
  shape[0] = (size_t)Rf_xlength(value);
  for (size_t axis = 0; axis < rank; axis++) {
    shape[axis] = (size_t)INTEGER_ELT(dimensions, (R_xlen_t)axis);
  }
  rank += rank == 0 && (shape[0] != 1 || !Rf_isNull(Rf_getAttrib(value, R_NamesSymbol)));
  vargc_value *array = NULL;
  if (TYPEOF(value) == STRSXP || Rf_isFactor(value)) {
    array = add_texts(list, name, argument, PROTECT(Rf_isFactor(value) ? Rf_asCharacterFactor(value) : value), shape, rank);
    UNPROTECT(1);
  } else {
    int32_t kind = TYPEOF(value) == CPLXSXP ? VARGC_KIND_COMPLEX : VARGC_KIND_REAL;
    check(vargc_value_add_numbers(list, name, TYPEOF(value) == LGLSXP ? VARGC_KIND_LOGICAL : kind, numbers_of(value),
                                  VARGC_PRECISION_DOUBLE, shape, rank, &array));
  }
  label_axes(array, value);
}

// NOLINTNEXTLINE(misc-no-recursion): lists nest, and R checks the stack.
void add_value(vargc_value *list, const char *name, const char *argument, SEXP value) {
  if (TYPEOF(value) == VECSXP) {
    R_CheckStack();
    vargc_value *items = NULL;
    check(vargc_value_add_list(list, name, &items));
    SEXP names = Rf_getAttrib(value, R_NamesSymbol);
    for (R_xlen_t index = 0; index < Rf_xlength(value); index++) {
      const char *own = Rf_isNull(names) ? "" : text_at(names, index);
      add_value(items, own, argument ? argument : own, VECTOR_ELT(value, index));
    }
  } else if (TYPEOF(value) == EXTPTRSXP && R_ExternalPtrTag(value) == Rf_install("vargc_stream")) {
    if (!R_ExternalPtrAddr(value)) {
      refuse(argument, "was saved or sent to another process, which a stream does not survive; make a new one");
    }
    check(vargc_value_add_copy(list, name, vargc_value_item(R_ExternalPtrAddr(value), 0, NULL), NULL));
  } else if (Rf_isNull(value) || (Rf_isVectorAtomic(value) && TYPEOF(value) != RAWSXP)) {
    add_array(list, name, argument, value);
  } else {
    refuse(argument, "holds something other than numbers and text; give one of those");
  }
}
