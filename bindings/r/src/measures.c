// Jobs that compute a measure: from a model, sample by sample, or from many fits.

#include "jobs.h"

static void measure(Call *call) {
  size_t length = query_length(call, model_channels(call));
  size_t pairs = count(call, "flags");
  uint8_t *flags = pairs > 0 ? RAW(put(call, "flags", RAWSXP, pairs)) : NULL;
  check(call, vargc_model_measure(model(call), query(call), options(call), put_reals(call, "values", length),
                                  length, flags, pairs));
}

static void estimate(Call *call) {
  put_result(call, vargc_series_measure(series(call), query(call), options(call), &call->result));
}

static void local(Call *call) {
  size_t frames = series_frames(call);
  check(call, vargc_model_local(model(call), series(call), query(call), options(call),
                                put_reals(call, "values", frames), frames, put_reals(call, "gc", 1)));
}

static void local_map(Call *call) {
  size_t frames = series_frames(call);
  size_t targets = count(call, "targets");
  size_t *orders = scratch_counts(targets);
  check(call, vargc_series_local_map(series(call), query(call), options(call),
                                     put_reals(call, "values", frames * targets), frames * targets,
                                     put_reals(call, "average", frames), frames, put_reals(call, "gc", targets),
                                     orders, targets));
  put_counts(call, "orders", orders, targets);
}

// How each of many fits went.
typedef struct Parts {
  size_t *orders;
  int32_t *statuses;
  size_t length;
} Parts;

static Parts new_parts(size_t length) {
  return (Parts){scratch_counts(length), (int32_t *)R_alloc(length + 1, sizeof(int32_t)), length};
}

static void put_parts(Call *call, Parts parts) {
  put_counts(call, "orders", parts.orders, parts.length);
  SEXP statuses = put(call, "statuses", STRSXP, parts.length);
  for (size_t index = 0; index < parts.length; index++) {
    SET_STRING_ELT(statuses, (R_xlen_t)index, Rf_mkChar(vargc_choice_name("status", parts.statuses[index])));
  }
}

static void windows(Call *call) {
  size_t window = count(call, "window");
  size_t step = count(call, "step");
  size_t length = 0;
  check(call, vargc_series_count_windows(series(call), window, step, &length));
  Parts parts = new_parts(length);
  Buffer out = {"values", NULL, 0};
  while (needs_room(call, &out,
                    vargc_series_measure_windows(series(call), query(call), window, step, options(call), out.data,
                                                 out.length, parts.orders, parts.statuses, length))) {
  }
  put_parts(call, parts);
}

static void cohort(Call *call) {
  SEXP members = argument(call, "members");
  check(call, vargc_cohort_new(count(call, "channels"), options(call), &call->cohort));
  for (R_xlen_t index = 0; index < Rf_xlength(members); index++) {
    SEXP member = VECTOR_ELT(members, index);
    Trials trials = as_trials(call, field(member, "recording"));
    check(call, vargc_cohort_add(call->cohort, trials.data, trials.length, trials.channels, VARGC_PRECISION_DOUBLE,
                                 own_options(call, field(member, "options"))));
    R_CheckUserInterrupt();
  }
  size_t length = 0;
  check(call, vargc_cohort_size(call->cohort, NULL, &length));
  Parts parts = new_parts(length);
  Buffer out = {"values", NULL, 0};
  while (needs_room(call, &out, vargc_cohort_measure(call->cohort, query(call), options(call), out.data,
                                                     out.length, parts.orders, parts.statuses, length))) {
  }
  put_parts(call, parts);
}

const Job measure_jobs[] = {
    {"measure", measure}, {"estimate", estimate}, {"local", local}, {"local_map", local_map},
    {"windows", windows}, {"cohort", cohort},     {NULL, NULL},
};
