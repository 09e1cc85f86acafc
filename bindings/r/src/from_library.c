// The library's values as R's vectors, arrays, lists and data frames.

#include "glue.h"

static void free_stream(SEXP pointer) {
  vargc_value_free(R_ExternalPtrAddr(pointer));
  R_ClearExternalPtr(pointer);
}

// The pointer is made first, so that no allocation can fail while the stream has no owner.
static SEXP new_stream(const vargc_value *stream) {
  SEXP pointer = PROTECT(R_MakeExternalPtr(NULL, Rf_install("vargc_stream"), R_NilValue));
  R_RegisterCFinalizerEx(pointer, free_stream, TRUE);
  vargc_value *holder = NULL;
  check(vargc_value_new(&holder));
  R_SetExternalPtrAddr(pointer, holder);
  check(vargc_value_add_copy(holder, NULL, stream, NULL));
  UNPROTECT(1);
  return pointer;
}

static SEXP new_vector(const vargc_value *value) {
  size_t length = vargc_value_length(value);
  int32_t kind = vargc_value_kind(value);
  if (kind == VARGC_KIND_TEXT) {
    SEXP strings = PROTECT(Rf_allocVector(STRSXP, (R_xlen_t)length));
    for (size_t index = 0; index < length; index++) {
      SET_STRING_ELT(strings, (R_xlen_t)index, Rf_mkCharCE(vargc_value_text(value, index), CE_UTF8));
    }
    UNPROTECT(1);
    return strings;
  }
  bool is_complex = kind == VARGC_KIND_COMPLEX;
  SEXP numbers = PROTECT(Rf_allocVector(is_complex ? CPLXSXP : REALSXP, (R_xlen_t)(is_complex ? length / 2 : length)));
  if (length > 0) {
    double *start = is_complex ? (double *)COMPLEX(numbers) : REAL(numbers);
    prepare_pages(start, length * sizeof(double));
    check(vargc_value_get(value, start, length));
  }
  if (kind == VARGC_KIND_COUNT || kind == VARGC_KIND_LOGICAL) {
    numbers = Rf_coerceVector(numbers, kind == VARGC_KIND_COUNT ? INTSXP : LGLSXP);
  }
  UNPROTECT(1);
  return numbers;
}

static SEXP with_axes(SEXP array, const vargc_value *value) {
  PROTECT(array);
  R_xlen_t rank = (R_xlen_t)vargc_value_rank(value);
  SEXP dimensions = PROTECT(Rf_allocVector(REALSXP, rank));
  SEXP all_labels = PROTECT(Rf_allocVector(VECSXP, rank));
  SEXP names = PROTECT(Rf_allocVector(STRSXP, rank));
  bool has_labels = false;
  bool has_names = false;
  for (R_xlen_t axis = 0; axis < rank; axis++) {
    const char *name = NULL;
    const vargc_value *labels = NULL;
    REAL(dimensions)[axis] = (double)vargc_value_axis(value, (size_t)axis, &name, NULL, &labels);
    SET_STRING_ELT(names, axis, Rf_mkCharCE(name, CE_UTF8));
    if (labels) {
      SET_VECTOR_ELT(all_labels, axis, new_vector(labels));
    }
    has_labels = has_labels || labels;
    has_names = has_names || *name;
  }
  if (has_names) {
    Rf_setAttrib(all_labels, R_NamesSymbol, names);
  }
  if (rank > 1) {
    Rf_setAttrib(array, R_DimSymbol, dimensions);
  }
  if (has_labels) {
    Rf_setAttrib(array, rank > 1 ? R_DimNamesSymbol : R_NamesSymbol, rank > 1 ? all_labels : VECTOR_ELT(all_labels, 0));
  }
  UNPROTECT(4);
  return array;
}

static void make_data_frame(SEXP columns) {
  // R's short form of the row names 1 to n.
  SEXP rows = PROTECT(Rf_allocVector(INTSXP, 2));
  INTEGER(rows)[0] = NA_INTEGER;
  INTEGER(rows)[1] = Rf_xlength(columns) > 0 ? -Rf_length(VECTOR_ELT(columns, 0)) : 0;
  Rf_setAttrib(columns, R_RowNamesSymbol, rows);
  Rf_setAttrib(columns, R_ClassSymbol, PROTECT(Rf_mkString("data.frame")));
  UNPROTECT(2);
}

// NOLINTNEXTLINE(misc-no-recursion): results nest a few levels deep.
SEXP r_value(const vargc_value *value, SEXP lent) {
  int32_t kind = vargc_value_kind(value);
  if (kind == VARGC_KIND_STREAM) {
    return new_stream(value);
  }
  if (kind != VARGC_KIND_LIST && kind != VARGC_KIND_TABLE && kind != VARGC_KIND_MODEL) {
    return with_axes(kind == VARGC_KIND_LENT ? lent : new_vector(value), value);
  }
  R_xlen_t length = (R_xlen_t)vargc_value_length(value);
  SEXP list = PROTECT(Rf_allocVector(VECSXP, length));
  SEXP names = PROTECT(Rf_allocVector(STRSXP, length));
  bool has_names = false;
  for (R_xlen_t index = 0; index < length; index++) {
    const char *name = NULL;
    SET_VECTOR_ELT(list, index, r_value(vargc_value_item(value, (size_t)index, &name), lent));
    SET_STRING_ELT(names, index, Rf_mkCharCE(name, CE_UTF8));
    has_names = has_names || *name;
  }
  if (has_names) {
    Rf_setAttrib(list, R_NamesSymbol, names);
  }
  if (kind == VARGC_KIND_TABLE) {
    make_data_frame(list);
  }
  UNPROTECT(2);
  return list;
}
