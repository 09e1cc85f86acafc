// Jobs that give figures in the conventions of the MVGC toolbox.

#include "jobs.h"

static void order_table(Call *call) {
  put_result(call, vargc_series_order_table(series(call), options(call), &call->result));
}

static void refit_test(Call *call) {
  Indices sources = as_indices(call, argument(call, "from"));
  Indices targets = as_indices(call, argument(call, "to"));
  Numbers covariance = numbers(call, "covariance");
  put_result(call, vargc_series_refit_test(series(call), sources.data, sources.length, targets.data, targets.length,
                                           covariance.data, covariance.length, count(call, "reduced_order"),
                                           options(call), &call->result));
}

static void sample_moments(Call *call) {
  put_result(call, vargc_series_sample_moments(series(call), count(call, "lags"), options(call), &call->result));
}

static void shortest_model(Call *call) {
  Numbers given = numbers(call, "autocovariances");
  check(call, vargc_shortest_model(count(call, "channels"), count(call, "lags"), given.data, given.length,
                                   options(call), &call->made));
  put_model(call);
}

static void innovations_form(Call *call) {
  Numbers transition = numbers(call, "transition");
  Numbers observation = numbers(call, "observation");
  Numbers noise = numbers(call, "noise");
  put_result(call, vargc_innovations_form(count(call, "channels"), count(call, "states"), transition.data,
                                          transition.length, observation.data, observation.length, noise.data,
                                          noise.length, options(call), &call->result));
}

static void subspace_fit(Call *call) {
  put_result(call, vargc_series_subspace_fit(series(call), count(call, "past"), count(call, "future"),
                                             count(call, "states"), options(call), &call->result));
}

const Job convention_jobs[] = {
    {"order_table", order_table},
    {"refit_test", refit_test},
    {"sample_moments", sample_moments},
    {"shortest_model", shortest_model},
    {"innovations_form", innovations_form},
    {"subspace_fit", subspace_fit},
    {NULL, NULL},
};
