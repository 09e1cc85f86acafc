// Jobs on a recording alone.

#include "jobs.h"

static void put_samples(Call *call, const vargc_series *source) {
  Buffer out = {"values", NULL, 0};
  while (needs_room(call, &out, vargc_series_samples(source, out.data, out.length))) {
  }
}

static void prepare(Call *call) { put_samples(call, series(call)); }

static void surrogate(Call *call) {
  check(call, vargc_series_surrogate(series(call), options(call), &call->other_series));
  put_samples(call, call->other_series);
}

static void autocovariances(Call *call) {
  size_t lags = count(call, "lags");
  Buffer out = {"values", NULL, 0};
  while (needs_room(call, &out, vargc_series_autocovariances(series(call), lags, options(call), out.data, out.length))) {
  }
}

static void select_order(Call *call) {
  size_t best[3] = {0};
  Buffer out = {"curves", NULL, 0};
  while (needs_room(call, &out, vargc_series_select_order(series(call), options(call), out.data, out.length, best, 3))) {
  }
  put_counts(call, "best", best, 3);
}

static void select_states(Call *call) {
  put_result(call, vargc_series_select_states(series(call), options(call), &call->result));
}

static void cross_spectrum(Call *call) {
  put_result(call, vargc_series_cross_spectrum(series(call), options(call), &call->result));
}

static void score_residuals(Call *call) {
  Numbers residuals = numbers(call, "residuals");
  size_t channels = series_channels(call);
  check(call, vargc_series_score_residuals(
                  series(call), residuals.data, residuals.length, count(call, "order"),
                  put_reals(call, "durbin_watson", channels), put_reals(call, "durbin_watson_p", channels),
                  put_reals(call, "r_squared", channels), put_reals(call, "adjusted_r_squared", channels), channels,
                  put_reals(call, "consistency", 1)));
}

const Job series_jobs[] = {
    {"prepare", prepare},
    {"surrogate", surrogate},
    {"series_autocovariances", autocovariances},
    {"select_order", select_order},
    {"select_states", select_states},
    {"series_cross_spectrum", cross_spectrum},
    {"score_residuals", score_residuals},
    {NULL, NULL},
};
