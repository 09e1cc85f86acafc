#include "handles.h"

#include "arguments.h"
#include "progress.h"

#include <string.h>

static vargc_status set_option(Call *call, vargc_options *handle, const char *name, SEXP value) {
  if (strcmp(name, "names") == 0) {
    Texts names = as_texts(call, value);
    return vargc_options_set_names(handle, names.data, names.length);
  }
  if (strcmp(name, "mean") == 0) {
    Numbers mean = as_numbers(call, value);
    return vargc_options_set_mean(handle, mean.data, mean.length);
  }
  if (strcmp(name, "zero_lag_order") == 0) {
    Indices order = as_indices(call, value);
    return vargc_options_set_zero_lag_order(handle, order.data, order.length);
  }
  if (strcmp(name, "covariates") == 0) {
    Numbers values = as_numbers(call, value);
    return vargc_options_set_covariates(handle, values.data, (size_t)Rf_nrows(value), (size_t)Rf_ncols(value));
  }
  int32_t key = 0;
  check(call, vargc_choice_number("option", name, &key));
  if (TYPEOF(value) == STRSXP) {
    return vargc_options_set_text(handle, key, as_text(call, value, 0));
  }
  return vargc_options_set_real(handle, key, Rf_asReal(value));
}

static void make_options(Call *call, SEXP settings, vargc_options **out) {
  check(call, vargc_options_new(out));
  check(call, vargc_options_set_int(*out, VARGC_OPTION_INDEX_BASE, 1));
  SEXP names = Rf_getAttrib(settings, R_NamesSymbol);
  for (R_xlen_t index = 0; index < Rf_xlength(settings); index++) {
    SEXP value = VECTOR_ELT(settings, index);
    if (!Rf_isNull(value)) {
      check(call, set_option(call, *out, as_text(call, names, index), value));
    }
  }
}

const vargc_options *own_options(Call *call, SEXP settings) {
  vargc_options_free(call->own_options);
  call->own_options = NULL;
  make_options(call, settings, &call->own_options);
  return call->own_options;
}

const vargc_options *options(Call *call) {
  if (!call->options) {
    make_options(call, argument(call, "options"), &call->options);
    check(call, vargc_options_set_progress(call->options, report_progress, call));
  }
  return call->options;
}

const vargc_series *series(Call *call) {
  if (!call->series) {
    Trials trials = as_trials(call, argument(call, "recording"));
    check(call, vargc_series_new(trials.data, trials.length, trials.channels, VARGC_PRECISION_DOUBLE,
                                 options(call), &call->series));
  }
  return call->series;
}

size_t series_channels(Call *call) {
  size_t channels = 0;
  check(call, vargc_series_size(series(call), &channels, NULL));
  return channels;
}

size_t series_frames(Call *call) {
  size_t frames = 0;
  check(call, vargc_series_size(series(call), NULL, &frames));
  return frames;
}
