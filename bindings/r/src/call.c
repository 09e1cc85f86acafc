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
  vargc_model_free(call->made);
  return_model(call->stored);
  *call = (Call){.results = call->results, .continuation = call->continuation};
}

// Conditions are listed from the newest, each as its type, its kind and its message.
static void record(Call *call, const char *type, const char *kind, const char *message) {
  SEXP symbol = Rf_install("conditions");
  SEXP entry = PROTECT(Rf_allocVector(STRSXP, 3));
  SET_STRING_ELT(entry, 0, Rf_mkChar(type));
  SET_STRING_ELT(entry, 1, Rf_mkChar(kind));
  SET_STRING_ELT(entry, 2, Rf_mkCharCE(message, CE_UTF8));
  SEXP earlier = PROTECT(Rf_eval(symbol, call->results));
  Rf_defineVar(symbol, PROTECT(Rf_cons(entry, earlier)), call->results);
  UNPROTECT(3);
}

static void fail(Call *call, vargc_status status, const char *message) {
  record(call, "error", vargc_choice_name("status", status), message);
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
    record(call, "warning", vargc_choice_name("warning", vargc_warning_kind(index)), vargc_warning_message(index));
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
