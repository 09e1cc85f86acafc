// Jobs that make a model, or ask something of one.

#include "jobs.h"

static void fit(Call *call) {
  check(call, vargc_model_fit(series(call), options(call), &call->made));
  put_model(call);
}

static void from_matrices(Call *call) {
  build_model(call, call->arguments, options(call), &call->made);
  put_model(call);
}

static void from_autocovariances(Call *call) {
  Numbers given = numbers(call, "autocovariances");
  check(call, vargc_model_from_autocovariances(count(call, "channels"), count(call, "lags"), given.data,
                                               given.length, options(call), &call->made));
  put_model(call);
}

static void from_extended(Call *call) {
  Numbers coefficients = numbers(call, "coefficients");
  Numbers variances = numbers(call, "variances");
  check(call, vargc_model_from_extended(count(call, "channels"), count(call, "order"), coefficients.data,
                                        coefficients.length, variances.data, variances.length, options(call),
                                        &call->made));
  put_model(call);
}

static void reversed(Call *call) {
  check(call, vargc_model_reversed(model(call), options(call), &call->made));
  put_model(call);
}

static void to_state_space(Call *call) {
  check(call, vargc_model_to_state_space(model(call), &call->made));
  put_model(call);
}

static void property(Call *call) {
  int32_t which = as_choice(call, "model_field", argument(call, "field"));
  size_t size = count(call, "size");
  check(call, vargc_model_get(model(call), which, options(call), put_reals(call, "value", size), size));
}

static void require_stable(Call *call) { check(call, vargc_model_require_stable(model(call), options(call))); }

static void extended(Call *call) {
  Indices order = as_indices(call, argument(call, "zero_lag_order"));
  size_t channels = model_channels(call);
  double *variances = put_reals(call, "variances", channels);
  Buffer out = {"coefficients", NULL, 0};
  while (needs_room(call, &out, vargc_model_extended(model(call), order.data, order.length, out.data, out.length,
                                                     variances, channels))) {
  }
}

static void masked_fit(Call *call) {
  size_t channels = model_channels(call);
  double *covariance = put_reals(call, "covariance", channels * channels);
  Buffer out = {"coefficients", NULL, 0};
  while (needs_room(call, &out, vargc_model_masked_fit(model(call), query(call), options(call), out.data,
                                                       out.length, covariance, channels * channels))) {
  }
}

static void autocovariances(Call *call) {
  size_t lags = count(call, "lags");
  Buffer out = {"values", NULL, 0};
  while (needs_room(call, &out, vargc_model_autocovariances(model(call), lags, options(call), out.data, out.length))) {
  }
}

typedef vargc_status (*ComplexSpectrum)(const vargc_model *, const double *, size_t, const vargc_options *,
                                        double *, size_t);

static void complex_spectrum(Call *call, ComplexSpectrum compute) {
  Numbers freqs = numbers(call, "freqs");
  size_t channels = model_channels(call);
  size_t length = channels * channels * freqs.length;
  SEXP values = put(call, "values", CPLXSXP, length);
  double *parts = length > 0 ? (double *)COMPLEX(values) : NULL;
  check(call, compute(model(call), freqs.data, freqs.length, options(call), parts, 2 * length));
}

static void transfer(Call *call) { complex_spectrum(call, vargc_model_transfer); }

static void cross_spectrum(Call *call) { complex_spectrum(call, vargc_model_cross_spectrum); }

static void simulate(Call *call) {
  size_t samples = count(call, "samples");
  size_t trials = count(call, "trials");
  Buffer out = {"values", NULL, 0};
  while (needs_room(call, &out,
                    vargc_model_simulate(model(call), samples, trials, options(call), out.data, out.length))) {
  }
}

static void filter(Call *call) {
  Numbers innovations = numbers(call, "innovations");
  check(call, vargc_model_filter(model(call), innovations.data, options(call),
                                 put_reals(call, "values", innovations.length), innovations.length));
}

const Job model_jobs[] = {
    {"fit", fit},
    {"from_matrices", from_matrices},
    {"from_autocovariances", from_autocovariances},
    {"from_extended", from_extended},
    {"reversed", reversed},
    {"to_state_space", to_state_space},
    {"property", property},
    {"require_stable", require_stable},
    {"extended", extended},
    {"masked_fit", masked_fit},
    {"model_autocovariances", autocovariances},
    {"transfer", transfer},
    {"cross_spectrum", cross_spectrum},
    {"simulate", simulate},
    {"filter", filter},
    {NULL, NULL},
};
