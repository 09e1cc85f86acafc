// Turns statuses into R conditions once every handle is freed.

#include "call.h"

void release(void *data) {
  Call *call = data;
  vargc_options_free(call->options);
  vargc_options_free(call->own_options);
  vargc_query_free(call->query);
  vargc_series_free(call->series);
  vargc_series_free(call->other_series);
  vargc_cohort_free(call->cohort);
  vargc_report_free(call->report);
  vargc_result_free(call->result);
  vargc_model_free(call->made);
  return_model(call->stored);
  *call = (Call){.results = call->results, .continuation = call->continuation};
}

static SEXP new_texts(const char *const *texts, R_xlen_t length) {
  SEXP strings = PROTECT(Rf_allocVector(STRSXP, length));
  for (R_xlen_t index = 0; index < length; index++) {
    SET_STRING_ELT(strings, index, Rf_mkCharCE(texts[index], CE_UTF8));
  }
  UNPROTECT(1);
  return strings;
}

// Conditions are listed from the newest. Each holds its type, kind, message and cause, and then its numbers.
static SEXP record(Call *call, const char *type, const char *kind, const char *message, const char *cause) {
  SEXP symbol = Rf_install("conditions");
  SEXP entry = PROTECT(Rf_allocVector(VECSXP, 2));
  SET_VECTOR_ELT(entry, 0, new_texts((const char *[]){type, kind, message, cause}, 4));
  SEXP earlier = PROTECT(Rf_eval(symbol, call->results));
  Rf_defineVar(symbol, PROTECT(Rf_cons(entry, earlier)), call->results);
  UNPROTECT(3);
  return entry;
}

static void record_warning(Call *call, size_t index) {
  SEXP entry = record(call, "warning", vargc_choice_name("warning", vargc_warning_kind(index)),
                      vargc_warning_message(index), vargc_warning_cause(index));
  int32_t details = count_choices("detail");
  SET_VECTOR_ELT(entry, 1, Rf_allocVector(REALSXP, details));
  for (int32_t detail = 0; detail < details; detail++) {
    REAL(VECTOR_ELT(entry, 1))[detail] = (double)vargc_warning_number(index, detail);
  }
}

static void fail(Call *call, vargc_status status, const char *message) {
  record(call, "error", vargc_choice_name("status", status), message, message);
  release(call);
  SEXP package = PROTECT(R_FindNamespace(PROTECT(Rf_mkString("vargc"))));
  Rf_eval(PROTECT(Rf_lang2(Rf_install("raise_recorded"), call->results)), package);
  UNPROTECT(3);
  Rf_error("the error was not raised");
}

void check(Call *call, vargc_status status) {
  if (call->jumped) {
    release(call);
    R_ContinueUnwind(call->continuation);
  }
  for (size_t index = 0; index < vargc_warning_count(); index++) {
    record_warning(call, index);
  }
  if (status != VARGC_STATUS_OK) {
    fail(call, status, vargc_error_message());
  }
}

void require(Call *call, bool condition, const char *message) {
  if (!condition) {
    fail(call, VARGC_STATUS_INVALID_ARGUMENT, message);
  }
}

size_t *scratch_counts(size_t length) { return (size_t *)R_alloc(length + 1, sizeof(size_t)); }

int32_t first_choice(const char *kind) { return vargc_choice_name(kind, 0) ? 0 : 1; }

int32_t count_choices(const char *kind) {
  int32_t length = 0;
  while (vargc_choice_name(kind, first_choice(kind) + length)) {
    length++;
  }
  return length;
}
