// One call from R. Every handle belongs to the `Call`, which frees it however the job ends, so a job may raise an
// R error anywhere outside the library.

#ifndef VARGC_R_CALL_H
#define VARGC_R_CALL_H

#include "model_cache.h"

typedef struct Call {
  SEXP arguments;
  SEXP results;
  // The R function that shows progress, or NULL.
  SEXP reporter;
  // A jump out of the progress callback waits here until the library has returned.
  SEXP continuation;
  bool jumped;
  vargc_options *options;
  // The options of a stored model, or of one recording of several.
  vargc_options *own_options;
  vargc_query *query;
  vargc_series *series;
  // A surrogate, or the second condition of a comparison.
  vargc_series *other_series;
  vargc_cohort *cohort;
  vargc_report *report;
  vargc_result *result;
  vargc_model *made;
  Stored stored;
} Call;

// Frees the handles of a `Call`. It is safe to repeat.
void release(void *data);
void check(Call *call, vargc_status status);
void require(Call *call, bool condition, const char *message);
// R frees it when the job ends.
size_t *scratch_counts(size_t length);
// An enumeration is numbered from 0 or from 1, with no gap.
int32_t first_choice(const char *kind);
int32_t count_choices(const char *kind);

#endif
