// What a model predicts of samples, and how well its coefficients are known.

#include "commands.h"

typedef vargc_status (*Predict)(const vargc_model *model, const vargc_series *series, const vargc_options *options,
                                double *values, size_t length);

typedef struct {
  Predict predict;
  Output values;
} Prediction;

static vargc_status predict_frames(Call *call, void *data) {
  const Prediction *prediction = (const Prediction *)data;
  return prediction->predict(call->model, call->series, call->options, prediction->values.values,
                             prediction->values.length);
}

static void return_frames(Call *call, Predict predict) {
  load_model(call, call->arguments[0]);
  load_series(call, call->arguments[1]);
  Prediction prediction = {predict, new_frames(call, call->channels)};
  run_job(call, predict_frames, &prediction);
  call->outputs[0] = as_trials(call, prediction.values);
}

static void var_residuals(Call *call) { return_frames(call, vargc_model_residuals); }

static void var_fitted(Call *call) { return_frames(call, vargc_model_fitted); }

enum { DEFAULT_STEPS = 10 };

typedef struct {
  size_t steps;
  Numbers covariates;
} Future;

static vargc_status forecast(Call *call, void *data) {
  const Future *future = (const Future *)data;
  return vargc_model_forecast(call->model, call->series, future->steps, future->covariates.values,
                              future->covariates.length, call->options, &call->result);
}

static void var_forecast(Call *call) {
  load_model(call, call->arguments[0]);
  load_series(call, call->arguments[1]);
  Future future;
  future.steps = count_option(call, "steps", DEFAULT_STEPS);
  Samples ahead = call->samples;
  ahead.trials = NEW(vargc_trial, ahead.count);
  for (size_t trial = 0; trial < ahead.count; trial++) {
    ahead.trials[trial].samples = future.steps;
  }
  future.covariates = read_covariates(call, option(call, "future_covariates"), ahead, "future_covariates");
  return_result(call, forecast, &future);
}

static vargc_status find_covariance(Call *call, void *data) {
  (void)data;
  return vargc_series_coefficient_covariance(call->series, call->options, &call->result);
}

static void var_vcov(Call *call) {
  load_series(call, call->arguments[0]);
  return_result(call, find_covariance, NULL);
}

const Command prediction_commands[] = {
    {"var_residuals", var_residuals, 2, NULL, NEW_DATA_OPTIONS WORK_OPTIONS},
    {"var_fitted", var_fitted, 2, NULL, NEW_DATA_OPTIONS WORK_OPTIONS},
    {"var_forecast", var_forecast, 2, "steps", "steps future_covariates " NEW_DATA_OPTIONS WORK_OPTIONS},
    {"var_vcov", var_vcov, 1, "order", REGRESSION_OPTIONS "intercept " SERIES_OPTIONS WORK_OPTIONS},
    END_OF_COMMANDS,
};
