// The entry point, which runs a job by name, and its registration with that of the C ABI for other packages.

#include "jobs.h"

#include <R_ext/Visibility.h>
#include <string.h>

// In callables.c, which is generated.
void register_callables(void);

typedef struct Task {
  const char *name;
  Call call;
} Task;

static SEXP perform(void *data) {
  static const Job *const lists[] = {
      model_jobs,  prediction_jobs, series_jobs, measure_jobs,    inference_jobs, statistics_jobs,
      stream_jobs, comparison_jobs, choice_jobs, convention_jobs, NULL,
  };
  Task *task = data;
  for (const Job *const *list = lists; *list; list++) {
    for (const Job *job = *list; job->name; job++) {
      if (strcmp(job->name, task->name) == 0) {
        job->run(&task->call);
        return R_NilValue;
      }
    }
  }
  Rf_error("there is no job named %s", task->name);
}

static SEXP run_job(SEXP name, SEXP arguments, SEXP results, SEXP reporter) {
  SEXP continuation = PROTECT(R_MakeUnwindCont());
  Task task = {CHAR(Rf_asChar(name)),
               {.arguments = arguments, .results = results, .reporter = reporter, .continuation = continuation}};
  R_ExecWithCleanup(perform, &task, release, &task.call);
  UNPROTECT(1);
  return R_NilValue;
}

attribute_visible void R_init_vargc(DllInfo *library) {
  static const R_CallMethodDef routines[] = {{"run_job", (DL_FUNC)(void (*)(void))run_job, 4}, {NULL, NULL, 0}};
  if (vargc_abi_version() != VARGC_ABI_VERSION) {
    Rf_error("libvargc.a does not match this package; reinstall with VARGC_LIB_DIR unset");
  }
  R_registerRoutines(library, NULL, routines, NULL, NULL);
  R_useDynamicSymbols(library, FALSE);
  R_forceSymbols(library, TRUE);
  register_callables();
}
