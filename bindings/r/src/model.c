// The model of a call, which handles.h declares.

#include "arguments.h"
#include "handles.h"

static vargc_status build_var(Call *call, SEXP parts, const vargc_options *settings, vargc_model **out) {
  Numbers coefficients = as_numbers(call, field(parts, "coefficients"));
  Numbers covariance = as_numbers(call, field(parts, "covariance"));
  return vargc_model_new(as_count(call, field(parts, "channels")), as_count(call, field(parts, "order")),
                         coefficients.data, coefficients.length, covariance.data, covariance.length, settings, out);
}

static vargc_status build_state_space(Call *call, SEXP parts, const vargc_options *settings, vargc_model **out) {
  Numbers transition = as_numbers(call, field(parts, "transition"));
  Numbers observation = as_numbers(call, field(parts, "observation"));
  Numbers gain = as_numbers(call, field(parts, "gain"));
  Numbers covariance = as_numbers(call, field(parts, "covariance"));
  return vargc_model_from_state_space(as_count(call, field(parts, "channels")), as_count(call, field(parts, "order")),
                                      transition.data, transition.length, observation.data, observation.length,
                                      gain.data, gain.length, covariance.data, covariance.length, settings, out);
}

static vargc_status build_spectral(Call *call, SEXP parts, const vargc_options *settings, vargc_model **out) {
  Numbers freqs = as_numbers(call, field(parts, "freqs"));
  Numbers values = as_complex_parts(call, field(parts, "cross_spectrum"));
  return vargc_model_from_cross_spectrum(as_count(call, field(parts, "channels")), freqs.data, freqs.length,
                                         values.data, values.length, settings, out);
}

void build_model(Call *call, SEXP parts, const vargc_options *settings, vargc_model **out) {
  switch (as_choice(call, "model_kind", field(parts, "kind"))) {
  case VARGC_MODEL_KIND_STATE_SPACE:
    check(call, build_state_space(call, parts, settings, out));
    break;
  case VARGC_MODEL_KIND_SPECTRAL:
    check(call, build_spectral(call, parts, settings, out));
    break;
  default:
    check(call, build_var(call, parts, settings, out));
  }
}

static const vargc_options *stored_options(Call *call, SEXP fields) {
  own_options(call, field(fields, "options"));
  for (int32_t part = 0; part < count_choices("model_field"); part++) {
    Numbers values = as_numbers(call, field(field(fields, "stored"), vargc_choice_name("model_field", part)));
    if (values.length > 0) {
      check(call, vargc_options_set_model_field(call->own_options, part, values.data, values.length));
    }
  }
  return call->own_options;
}

const vargc_model *model(Call *call) {
  SEXP fields = argument(call, "model");
  if (!call->stored.fields) {
    call->stored = borrow_model(fields);
  }
  if (!call->stored.model) {
    build_model(call, fields, stored_options(call, fields), &call->stored.model);
  }
  return call->stored.model;
}

size_t model_channels(Call *call) {
  size_t channels = 0;
  check(call, vargc_model_size(model(call), &channels, NULL));
  return channels;
}
