// A model as a plain struct, which saves, loads and travels to workers.

#include "values.h"

enum { FORMAT_VERSION = 2 };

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

static void restore_matrices(Call *call, const mxArray *value, int32_t kind) {
  if (kind == VARGC_MODEL_KIND_VAR) {
    make_var(call, stored(call, value, "coefficients"), stored(call, value, "covariance"), call->model_options);
  } else if (kind == VARGC_MODEL_KIND_STATE_SPACE) {
    const mxArray *matrices[] = {stored(call, value, "transition"), stored(call, value, "observation"),
                                 stored(call, value, "gain"), stored(call, value, "covariance")};
    make_state_space(call, matrices, call->model_options);
  } else {
    make_spectral(call, stored(call, value, "cross_spectrum"), stored(call, value, "freqs"), call->model_options);
  }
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
  restore_matrices(call, value,
                   version > 1 ? read_choice(call, stored(call, value, "kind"), "model_kind") : VARGC_MODEL_KIND_VAR);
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

static void store_spectrum(Call *call, const vargc_model *model, mxArray *value, size_t channels) {
  const size_t count = field_length(call, model, VARGC_MODEL_FIELD_FREQS);
  const size_t length = 2 * channels * channels * count;
  double *pairs = NEW(double, length);
  check(call, vargc_model_get(model, VARGC_MODEL_FIELD_CROSS_SPECTRUM, NULL, pairs, length));
  set_field(value, "cross_spectrum", new_complex(pairs, shape3(channels, channels, count)));
  store(call, model, value, VARGC_MODEL_FIELD_FREQS, shape3(1, count, 1));
}

// Gives the number of channels.
static size_t store_matrices(Call *call, const vargc_model *model, mxArray *value, int32_t kind) {
  size_t channels = 0;
  size_t order = 0;
  check(call, vargc_model_size(model, &channels, &order));
  if (kind == VARGC_MODEL_KIND_SPECTRAL) {
    store_spectrum(call, model, value, channels);
    return channels;
  }
  if (kind == VARGC_MODEL_KIND_VAR) {
    store(call, model, value, VARGC_MODEL_FIELD_COEFFICIENTS, shape3(channels, channels, order));
  } else {
    store(call, model, value, VARGC_MODEL_FIELD_TRANSITION, shape3(order, order, 1));
    store(call, model, value, VARGC_MODEL_FIELD_OBSERVATION, shape3(channels, order, 1));
    store(call, model, value, VARGC_MODEL_FIELD_GAIN, shape3(order, channels, 1));
  }
  store(call, model, value, VARGC_MODEL_FIELD_COVARIANCE, shape3(channels, channels, 1));
  return channels;
}

mxArray *model_value(Call *call, const vargc_model *model) {
  const int32_t kind = (int32_t)get_number(call, model, VARGC_MODEL_FIELD_KIND);
  mxArray *value = new_struct();
  const size_t channels = store_matrices(call, model, value, kind);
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
  set_field(value, "kind", new_text(vargc_choice_name("model_kind", kind)));
  store(call, model, value, VARGC_MODEL_FIELD_FINGERPRINT, shape1(1));
  store(call, model, value, VARGC_MODEL_FIELD_COVARIATE_EFFECTS,
        shape3(channels, field_length(call, model, VARGC_MODEL_FIELD_COVARIATE_EFFECTS) / channels, 1));
  set_field(value, "has_rate", mxCreateLogicalScalar(get_number(call, model, VARGC_MODEL_FIELD_HAS_RATE) != 0));
  set_field(value, "format_version", new_number(FORMAT_VERSION));
  return value;
}
