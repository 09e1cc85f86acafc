// A model as a plain struct, which saves, loads and travels to workers.

#include "values.h"

enum { FORMAT_VERSION = 2 };

void describe_model(Call *call, vargc_options *options, const mxArray *mean, const mxArray *zero_lag_order) {
  if (mean) {
    const Numbers values = read_numbers(call, mean, "mean");
    check(call, vargc_options_set_mean(options, values.values, values.length));
  }
  const Channels order = read_channels(call, zero_lag_order, "zero_lag_order");
  check(call, vargc_options_set_zero_lag_order(options, order.indices, order.count));
}

void make_model(Call *call, const mxArray *coefficients, const mxArray *covariance, const vargc_options *options) {
  const Numbers sigma = read_numbers(call, covariance, "the covariance");
  const size_t channels = call->channels = mxGetM(covariance);
  if (mxGetNumberOfDimensions(covariance) > 2 || mxGetN(covariance) != channels) {
    refuse(call, "the covariance must be a square matrix, channels x channels");
  }
  const size_t order = count_slices(call, coefficients, channels, "the coefficients");
  const Numbers lags = read_numbers(call, coefficients, "the coefficients");
  check(call,
        vargc_model_new(channels, order, lags.values, lags.length, sigma.values, sigma.length, options, &call->model));
}

static const mxArray *stored(Call *call, const mxArray *value, const char *name) {
  const bool is_struct = mxIsStruct(value) && mxGetNumberOfElements(value) == 1;
  if (!is_struct || mxGetFieldNumber(value, name) < 0) {
    fail(call, "not_a_model",
         "the model must be one struct with the field %s; make it with vargc.var_fit or vargc.var_model", name);
  }
  // MATLAB may hold an empty field as NULL.
  const mxArray *field = mxGetField(value, 0, name);
  return field ? without_strings(field) : new_empty();
}

static double restore_number(Call *call, const mxArray *value, int32_t key) {
  const char *name = vargc_choice_name("option", key);
  const double number = read_number(call, stored(call, value, name), name);
  check(call, vargc_options_set_real(call->model_options, key, number));
  return number;
}

static void restore_field(Call *call, const mxArray *value, int32_t field) {
  const char *name = vargc_choice_name("model_field", field);
  const Numbers numbers = read_numbers(call, stored(call, value, name), name);
  check(call, vargc_options_set_model_field(call->model_options, field, numbers.values, numbers.length));
}

// What format 2 adds to every kind. A rate other than 1 was given, be it by editing the struct.
static void restore_provenance(Call *call, const mxArray *value, double version) {
  call->model_has_rate = call->model_fs != 1;
  if (version > 1) {
    restore_field(call, value, VARGC_MODEL_FIELD_FINGERPRINT);
    restore_field(call, value, VARGC_MODEL_FIELD_COVARIATE_EFFECTS);
    call->model_has_rate = read_switch(call, stored(call, value, "has_rate"), "has_rate") || call->model_has_rate;
  }
  const double has_rate = call->model_has_rate;
  check(call, vargc_options_set_model_field(call->model_options, VARGC_MODEL_FIELD_HAS_RATE, &has_rate, 1));
}

void load_model(Call *call, const mxArray *value) {
  const double version = read_number(call, stored(call, value, "format_version"), "format_version");
  if (version != 1 && version != FORMAT_VERSION) {
    fail(call, "format_version", "the model has format version %g, and vargc %s reads up to version %d; %s", version,
         vargc_version(), FORMAT_VERSION, version > FORMAT_VERSION ? "update vargc" : "make the model again");
  }
  new_options(call, &call->model_options);
  call->model_fs = restore_number(call, value, VARGC_OPTION_FS);
  restore_number(call, value, VARGC_OPTION_OBSERVATIONS);
  restore_number(call, value, VARGC_OPTION_RIDGE);
  restore_provenance(call, value, version);
  if (!mxIsEmpty(stored(call, value, "names"))) {
    set_names(call, stored(call, value, "names"), call->model_options);
  }
  describe_model(call, call->model_options, stored(call, value, "mean"), stored(call, value, "zero_lag_order"));
  make_model(call, stored(call, value, "coefficients"), stored(call, value, "covariance"), call->model_options);
  apply_options(call, 0, 0);
}

static size_t field_length(Call *call, const vargc_model *model, int32_t field) {
  return needed_length(call, vargc_model_get(model, field, NULL, NULL, 0));
}

static double get_number(Call *call, const vargc_model *model, int32_t field) {
  double number = 0;
  check(call, vargc_model_get(model, field, NULL, &number, 1));
  return number;
}

static Output store(Call *call, const vargc_model *model, mxArray *value, int32_t field, Shape shape) {
  const Output output = new_field(value, vargc_choice_name("model_field", field), shape);
  check(call, vargc_model_get(model, field, NULL, output.values, output.length));
  return output;
}

static mxArray *names_value(const vargc_model *model, size_t channels) {
  const size_t count = vargc_model_name(model, 0) ? channels : 0;
  mxArray *names = mxCreateCellMatrix(1, (mwSize)count);
  for (size_t channel = 0; channel < count; channel++) {
    mxSetCell(names, (mwIndex)channel, new_text(vargc_model_name(model, channel)));
  }
  return names;
}

mxArray *model_value(Call *call, const vargc_model *model) {
  size_t channels = 0;
  size_t order = 0;
  check(call, vargc_model_size(model, &channels, &order));
  mxArray *value = new_struct();
  store(call, model, value, VARGC_MODEL_FIELD_COEFFICIENTS, shape3(channels, channels, order));
  store(call, model, value, VARGC_MODEL_FIELD_COVARIANCE, shape3(channels, channels, 1));
  store(call, model, value, VARGC_MODEL_FIELD_MEAN, shape3(field_length(call, model, VARGC_MODEL_FIELD_MEAN), 1, 1));
  store(call, model, value, VARGC_MODEL_FIELD_FS, shape1(1));
  store(call, model, value, VARGC_MODEL_FIELD_OBSERVATIONS, shape1(1));
  store(call, model, value, VARGC_MODEL_FIELD_RIDGE, shape1(1));
  const Output zero_lag_order = store(call, model, value, VARGC_MODEL_FIELD_ZERO_LAG_ORDER,
                                      shape3(1, field_length(call, model, VARGC_MODEL_FIELD_ZERO_LAG_ORDER), 1));
  for (size_t index = 0; index < zero_lag_order.length; index++) {
    zero_lag_order.values[index] += 1;
  }
  set_field(value, "names", names_value(model, channels));
  set_field(value, "kind",
            new_text(vargc_choice_name("model_kind", (int32_t)get_number(call, model, VARGC_MODEL_FIELD_KIND))));
  store(call, model, value, VARGC_MODEL_FIELD_FINGERPRINT, shape1(1));
  store(call, model, value, VARGC_MODEL_FIELD_COVARIATE_EFFECTS,
        shape3(channels, field_length(call, model, VARGC_MODEL_FIELD_COVARIATE_EFFECTS) / channels, 1));
  set_field(value, "has_rate", mxCreateLogicalScalar(get_number(call, model, VARGC_MODEL_FIELD_HAS_RATE) != 0));
  set_field(value, "format_version", new_number(FORMAT_VERSION));
  return value;
}
