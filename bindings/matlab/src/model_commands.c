// Making models, and reading their properties.

#include "commands.h"

#include <string.h>

static vargc_status fit_model(Call *call, void *data) {
  (void)data;
  return vargc_model_fit(call->series, call->options, &call->model);
}

void return_fit(Call *call) {
  load_series(call, call->arguments[0]);
  run_job(call, fit_model, NULL);
  call->outputs[0] = model_value(call, call->model);
}

static void var_fit(Call *call) { return_fit(call); }

enum { CURVE_COUNT = 4, CRITERIA = 3 };

typedef struct {
  double *curves;
  size_t length;
  size_t best[CRITERIA];
} Selection;

static vargc_status select_order(Call *call, void *data) {
  Selection *selection = (Selection *)data;
  return vargc_series_select_order(call->series, call->options, selection->curves, selection->length, selection->best,
                                   CRITERIA);
}

static void var_order(Call *call) {
  static const char *const CURVES[] = {"aic", "bic", "hqc", "log_determinant"};
  load_series(call, call->arguments[0]);
  Selection *selection = NEW(Selection, 1);
  selection->length = needed_length(call, select_order(call, selection));
  selection->curves = NEW(double, selection->length);
  run_job(call, select_order, selection);

  mxArray *result = call->outputs[0] = new_struct();
  const Shape column = shape1(selection->length / CURVE_COUNT);
  const Output orders = new_field(result, "order", column);
  for (size_t order = 0; order < orders.length; order++) {
    orders.values[order] = (double)order;
  }
  for (size_t curve = 0; curve < CURVE_COUNT; curve++) {
    memcpy(new_field(result, CURVES[curve], column).values, selection->curves + curve * orders.length,
           orders.length * sizeof(double));
  }
  memcpy(new_field(result, "curves", extended(column, CURVE_COUNT)).values, selection->curves,
         selection->length * sizeof(double));
  mxArray *choices = new_struct();
  for (size_t criterion = 0; criterion < CRITERIA; criterion++) {
    set_field(choices, CURVES[criterion], new_number((double)selection->best[criterion]));
  }
  set_field(result, "best", choices);
}

// Reads an array whose slices run from lag 0, and gives the highest lag.
static size_t read_from_lag_zero(Call *call, const char *what, Numbers *numbers) {
  const mxArray *array = call->arguments[0];
  *numbers = read_numbers(call, array, what);
  call->channels = mxGetM(array);
  const size_t slices = count_slices(call, array, call->channels, what);
  if (slices == 0) {
    refuse(call, "%s are empty; give at least lag 0", what);
  }
  return slices - 1;
}

static void var_model(Call *call) {
  read_model_options(call);
  make_var(call, call->arguments[0], call->arguments[1], call->options);
  call->outputs[0] = model_value(call, call->model);
}

typedef struct {
  Numbers values;
  size_t lags;
} Autocovariances;

static vargc_status solve_yule_walker(Call *call, void *data) {
  const Autocovariances *autocov = (const Autocovariances *)data;
  return vargc_model_from_autocovariances(call->channels, autocov->lags, autocov->values.values, autocov->values.length,
                                          call->options, &call->model);
}

static void var_from_autocov(Call *call) {
  Autocovariances autocov;
  autocov.lags = read_from_lag_zero(call, "the autocovariances", &autocov.values);
  read_model_options(call);
  run_job(call, solve_yule_walker, &autocov);
  call->outputs[0] = model_value(call, call->model);
}

static void var_from_extended(Call *call) {
  Numbers coefficients;
  const size_t order = read_from_lag_zero(call, "the coefficients", &coefficients);
  const Numbers variances = read_numbers(call, call->arguments[1], "the variances");
  if (variances.length != call->channels) {
    refuse(call, "there are %s variances for %s channels; give a vector with one for each", digits(variances.length),
           digits(call->channels));
  }
  read_model_options(call);
  check(call, vargc_model_from_extended(call->channels, order, coefficients.values, coefficients.length,
                                        variances.values, variances.length, call->options, &call->model));
  call->outputs[0] = model_value(call, call->model);
}

static vargc_status reverse_model(Call *call, void *data) {
  (void)data;
  return vargc_model_reversed(call->model, call->options, &call->other_model);
}

static void var_reverse(Call *call) {
  load_model(call, call->arguments[0]);
  run_job(call, reverse_model, NULL);
  call->outputs[0] = model_value(call, call->other_model);
}

static void var_extended(Call *call) {
  load_model(call, call->arguments[0]);
  size_t order = 0;
  check(call, vargc_model_size(call->model, NULL, &order));
  const Channels zero_lag_order = read_channels(call, option(call, "zero_lag_order"), "zero_lag_order");
  const Output coefficients = new_output(shape3(call->channels, call->channels, order + 1));
  const Output variances = new_output(shape1(call->channels));
  check(call, vargc_model_extended(call->model, zero_lag_order.indices, zero_lag_order.count, coefficients.values,
                                   coefficients.length, variances.values, variances.length));
  call->outputs[0] = coefficients.array;
  call->outputs[1] = variances.array;
}

typedef struct {
  int32_t field;
  double value;
} Property;

static vargc_status get_property(Call *call, void *data) {
  Property *property = (Property *)data;
  return vargc_model_get(call->model, property->field, call->options, &property->value, 1);
}

static mxArray *property_value(Call *call, int32_t field) {
  Property property = {field, 0};
  run_job(call, get_property, &property);
  return new_number(property.value);
}

static void var_radius(Call *call) {
  load_model(call, call->arguments[0]);
  call->outputs[0] = property_value(call, VARGC_MODEL_FIELD_SPECTRAL_RADIUS);
  if (call->outputs_wanted > 1) {
    call->outputs[1] = property_value(call, VARGC_MODEL_FIELD_ZERO_RADIUS);
  }
}

static void var_loglik(Call *call) {
  load_model(call, call->arguments[0]);
  call->outputs[0] = property_value(call, VARGC_MODEL_FIELD_LOG_LIKELIHOOD);
}

static vargc_status require_stable(Call *call, void *data) {
  (void)data;
  return vargc_model_require_stable(call->model, call->options);
}

static void var_check_stable(Call *call) {
  load_model(call, call->arguments[0]);
  run_job(call, require_stable, NULL);
}

const Command model_commands[] = {
    {"var_fit", var_fit, 1, "order", ESTIMATOR_OPTIONS SERIES_OPTIONS WORK_OPTIONS},
    {"var_order", var_order, 1, "max_order", "min_order max_order method @regression " SERIES_OPTIONS WORK_OPTIONS},
    {"var_model", var_model, 2, NULL, MODEL_OPTIONS},
    {"var_from_autocov", var_from_autocov, 1, NULL, MODEL_OPTIONS WORK_OPTIONS},
    {"var_from_extended", var_from_extended, 2, NULL, MODEL_OPTIONS},
    {"var_extended", var_extended, 1, "zero_lag_order", "zero_lag_order "},
    {"var_radius", var_radius, 1, NULL, WORK_OPTIONS},
    {"var_loglik", var_loglik, 1, NULL, ""},
    {"var_check_stable", var_check_stable, 1, NULL, WORK_OPTIONS},
    {"var_reverse", var_reverse, 1, NULL, WORK_OPTIONS},
    END_OF_COMMANDS,
};
