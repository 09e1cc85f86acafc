// The progress callback. R code runs here with Rust frames below it, so an interrupt or an error is held
// back, the library is asked to cancel, and `check` resumes the jump once the library has returned.

#include "progress.h"

#include <setjmp.h>

typedef struct Report {
  SEXP reporter;
  double fraction;
} Report;

static SEXP show(void *data) {
  const Report *report = data;
  R_CheckUserInterrupt();
  if (!Rf_isNull(report->reporter)) {
    Rf_eval(PROTECT(Rf_lang2(report->reporter, PROTECT(Rf_ScalarReal(report->fraction)))), R_GlobalEnv);
    UNPROTECT(2);
  }
  return R_NilValue;
}

static void hold_back(void *landing, Rboolean jumping) {
  if (jumping) {
    longjmp(*(jmp_buf *)landing, 1);
  }
}

int32_t report_progress(double fraction, void *user_data) {
  Call *call = user_data;
  Report report = {call->reporter, fraction};
  jmp_buf landing;
  if (call->jumped) {
    return 1;
  }
  if (setjmp(landing)) {
    call->jumped = true;
    return 1;
  }
  R_UnwindProtect(show, &report, hold_back, &landing, call->continuation);
  return 0;
}
