// The library's errors and warnings, as R takes them.

#include "glue.h"

static SEXP new_texts(const char *const *texts, R_xlen_t length) {
  SEXP strings = PROTECT(Rf_allocVector(STRSXP, length));
  for (R_xlen_t index = 0; index < length; index++) {
    SET_STRING_ELT(strings, index, Rf_mkCharCE(texts[index], CE_UTF8));
  }
  UNPROTECT(1);
  return strings;
}

// Each condition holds its type, kind, message and cause, and then its numbers.
static SEXP new_condition(const char *const *texts, size_t warning) {
  int32_t details = 0;
  while (vargc_choice_name("detail", details)) {
    details++;
  }
  SEXP entry = PROTECT(Rf_allocVector(VECSXP, 2));
  SET_VECTOR_ELT(entry, 0, new_texts(texts, 4));
  SET_VECTOR_ELT(entry, 1, Rf_allocVector(REALSXP, details));
  for (int32_t detail = 0; detail < details; detail++) {
    REAL(VECTOR_ELT(entry, 1))[detail] = (double)vargc_warning_number(warning, detail);
  }
  UNPROTECT(1);
  return entry;
}

SEXP conditions_of(vargc_status status) {
  size_t count = vargc_warning_count();
  SEXP list = PROTECT(Rf_allocVector(VECSXP, (R_xlen_t)count + (status != VARGC_STATUS_OK)));
  for (size_t index = 0; index < count; index++) {
    const char *texts[] = {"warning", vargc_choice_name("warning", vargc_warning_kind(index)),
                           vargc_warning_message(index), vargc_warning_cause(index)};
    SET_VECTOR_ELT(list, (R_xlen_t)index, new_condition(texts, index));
  }
  if (status != VARGC_STATUS_OK) {
    const char *texts[] = {"error", vargc_choice_name("status", status), vargc_error_message(), ""};
    SET_VECTOR_ELT(list, (R_xlen_t)count, new_condition(texts, count));
  }
  UNPROTECT(1);
  return list;
}

static void raise_by(const char *function, SEXP argument) {
  PROTECT(argument);
  SEXP package = PROTECT(R_FindNamespace(PROTECT(Rf_mkString("vargc"))));
  Rf_eval(PROTECT(Rf_lang2(Rf_install(function), argument)), package);
  UNPROTECT(4);
  Rf_error("the error was not raised");
}

void check(vargc_status status) {
  if (status != VARGC_STATUS_OK) {
    raise_by("raise_recorded", conditions_of(status));
  }
}

void refuse(const char *name, const char *complaint) {
  raise_by("refuse_argument", new_texts((const char *[]){name, complaint}, 2));
}
