// One call from R. Every handle belongs to the `Call`, which frees it however the call ends, so an R error may be
// raised anywhere outside the library.

#include "glue.h"

#include <setjmp.h>

typedef struct Call {
  SEXP name;
  SEXP arguments;
  // The R function that shows progress, or NULL.
  SEXP reporter;
  double fraction;
  // A jump out of the progress callback waits here until the library has returned.
  SEXP continuation;
  bool jumped;
  vargc_options *options;
  vargc_value *given;
  vargc_value *result;
} Call;

static void release(void *data) {
  Call *call = data;
  vargc_options_free(call->options);
  vargc_value_free(call->given);
  vargc_value_free(call->result);
}

static SEXP show(void *data) {
  const Call *call = data;
  R_CheckUserInterrupt();
  if (!Rf_isNull(call->reporter)) {
    Rf_eval(PROTECT(Rf_lang2(call->reporter, PROTECT(Rf_ScalarReal(call->fraction)))), R_GlobalEnv);
    UNPROTECT(2);
  }
  return R_NilValue;
}

static void hold_back(void *landing, Rboolean jumping) {
  if (jumping) {
    longjmp(*(jmp_buf *)landing, 1);
  }
}

// R code runs here with Rust frames below it, so an interrupt or an error is held back and the work is cancelled.
static int32_t report_progress(double fraction, void *data) {
  Call *call = data;
  jmp_buf landing;
  if (call->jumped) {
    return 1;
  }
  if (setjmp(landing)) {
    call->jumped = true;
    return 1;
  }
  call->fraction = fraction;
  R_UnwindProtect(show, call, hold_back, &landing, call->continuation);
  return 0;
}

static vargc_status run_into(Call *call, SEXP room) {
  size_t length = (size_t)Rf_xlength(room);
  vargc_status status = vargc_run_into(CHAR(Rf_asChar(call->name)), vargc_value_item(call->given, 0, NULL),
                                       call->options, length > 0 ? REAL(room) : NULL, length, &call->result);
  if (call->jumped) {
    R_ContinueUnwind(call->continuation);
  }
  return status;
}

// Gives the conditions and the result, which is NULL after an error.
static SEXP perform(void *data) {
  Call *call = data;
  check(vargc_options_new(&call->options));
  check(vargc_options_set_int(call->options, VARGC_OPTION_INDEX_BASE, 1));
  check(vargc_options_set_progress(call->options, report_progress, call));
  check(vargc_value_new(&call->given));
  add_value(call->given, NULL, NULL, call->arguments);
  SEXP answer = PROTECT(Rf_allocVector(VECSXP, 2));
  vargc_status status = run_into(call, R_NilValue);
  SEXP room = PROTECT(Rf_allocVector(REALSXP, status == VARGC_STATUS_BUFFER_LENGTH ? (R_xlen_t)vargc_needed_length() : 0));
  if (Rf_xlength(room) > 0) {
    prepare_pages(REAL(room), (size_t)Rf_xlength(room) * sizeof(double));
    status = run_into(call, room);
  }
  SET_VECTOR_ELT(answer, 0, conditions_of(status));
  SET_VECTOR_ELT(answer, 1, call->result ? r_value(call->result, room) : R_NilValue);
  UNPROTECT(2);
  return answer;
}

SEXP run_analysis(SEXP name, SEXP arguments, SEXP reporter) {
  Call call = {.name = name, .arguments = arguments, .reporter = reporter, .continuation = PROTECT(R_MakeUnwindCont())};
  SEXP answer = R_ExecWithCleanup(perform, &call, release, &call);
  UNPROTECT(1);
  return answer;
}

static SEXP describe(void *data) {
  Call *call = data;
  check(vargc_describe(&call->result));
  return r_value(call->result, R_NilValue);
}

SEXP describe_library(void) {
  Call call = {0};
  return R_ExecWithCleanup(describe, &call, release, &call);
}
