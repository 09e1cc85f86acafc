// Jobs that set a model against samples.

#include "jobs.h"

typedef vargc_status (*Frames)(const vargc_model *, const vargc_series *, const vargc_options *, double *, size_t);

static void put_frames(Call *call, Frames compute) {
  Buffer out = {"values", NULL, 0};
  while (needs_room(call, &out, compute(model(call), series(call), options(call), out.data, out.length))) {
  }
}

static void residuals(Call *call) { put_frames(call, vargc_model_residuals); }

static void fitted(Call *call) { put_frames(call, vargc_model_fitted); }

static void forecast(Call *call) {
  Numbers future = numbers(call, "future_covariates");
  put_result(call, vargc_model_forecast(model(call), series(call), count(call, "steps"), future.data, future.length,
                                        options(call), &call->result));
}

static void coefficient_covariance(Call *call) {
  put_result(call, vargc_series_coefficient_covariance(series(call), options(call), &call->result));
}

static void diagnose(Call *call) {
  check(call, vargc_model_diagnose(model(call), series(call), options(call), &call->report));
  for (int32_t part = 0; vargc_choice_name("report_field", part); part++) {
    Buffer out = {vargc_choice_name("report_field", part), NULL, 0};
    while (needs_room(call, &out, vargc_report_get(call->report, part, out.data, out.length))) {
    }
  }
  put_text(call, "text", vargc_report_text(call->report));
}

const Job prediction_jobs[] = {
    {"residuals", residuals}, {"fitted", fitted},
    {"forecast", forecast},   {"coefficient_covariance", coefficient_covariance},
    {"diagnose", diagnose},   {NULL, NULL},
};
