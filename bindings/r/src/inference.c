// Jobs that test a measure, or draw the replicates for a test.

#include "jobs.h"

static void parametric_test(Call *call) {
  put_result(call, vargc_series_test_result(series(call), query(call), options(call), &call->result));
}

static void surrogate_test(Call *call) {
  Numbers draws = numbers(call, "draws");
  put_result(call, vargc_series_surrogate_result(series(call), query(call), draws.data, draws.length, options(call),
                                                 &call->result));
}

static void bootstrap_test(Call *call) {
  size_t length = query_length(call, series_channels(call));
  size_t order = 0;
  Numbers draws = numbers(call, "draws");
  check(call, vargc_series_bootstrap(series(call), query(call), draws.data, draws.length, options(call),
                                     put_reals(call, "observed", length), put_reals(call, "lower", length),
                                     put_reals(call, "upper", length), length, &order));
  put_counts(call, "order", &order, 1);
}

static void local_test(Call *call) {
  Indices edges = as_indices(call, argument(call, "windows"));
  size_t length = 1 + edges.length;
  Numbers draws = numbers(call, "draws");
  check(call, vargc_series_local_test(series(call), query(call), edges.data, edges.length / 2, draws.data,
                                      draws.length, options(call), put_reals(call, "observed", length),
                                      put_reals(call, "p_value", length), put_reals(call, "threshold", length),
                                      length, put_reals(call, "lower", 1), put_reals(call, "upper", 1)));
}

// With `only_count`, a job stops at the length, which tells how many replicates the options ask for.
static bool needs_draws(Call *call, Buffer *out, size_t each, vargc_status status) {
  if (status == VARGC_STATUS_BUFFER_LENGTH && !Rf_isNull(argument(call, "only_count"))) {
    size_t replicates = vargc_needed_length() / each;
    put_counts(call, "replicates", &replicates, 1);
    return false;
  }
  return needs_room(call, out, status);
}

typedef vargc_status (*Draw)(const vargc_series *, const vargc_query *, const vargc_options *, double *, size_t);

static void draw(Call *call, Draw replicates) {
  size_t each = query_length(call, series_channels(call));
  Buffer out = {"draws", NULL, 0};
  while (needs_draws(call, &out, each, replicates(series(call), query(call), options(call), out.data, out.length))) {
  }
}

static void surrogate_draws(Call *call) { draw(call, vargc_series_surrogate_draws); }

static void bootstrap_draws(Call *call) { draw(call, vargc_series_bootstrap_draws); }

static void local_draws(Call *call) {
  Indices edges = as_indices(call, argument(call, "windows"));
  Buffer out = {"draws", NULL, 0};
  while (needs_draws(call, &out, 1 + edges.length + VARGC_LOCAL_QUANTILES,
                     vargc_series_local_draws(series(call), query(call), edges.data, edges.length / 2,
                                              options(call), out.data, out.length))) {
  }
}

const Job inference_jobs[] = {
    {"parametric_test", parametric_test}, {"surrogate_test", surrogate_test},
    {"bootstrap_test", bootstrap_test},   {"local_test", local_test},
    {"surrogate_draws", surrogate_draws}, {"bootstrap_draws", bootstrap_draws},
    {"local_draws", local_draws},         {NULL, NULL},
};
