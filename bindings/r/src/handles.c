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

static void set_channels(Call *call, SEXP parts) {
  if (!Rf_isNull(field(parts, "from"))) {
    Indices sources = as_indices(call, field(parts, "from"));
    Indices targets = as_indices(call, field(parts, "to"));
    check(call, vargc_query_set_link(call->query, sources.data, sources.length, targets.data, targets.length));
  }
  if (!Rf_isNull(field(parts, "given"))) {
    Indices given = as_indices(call, field(parts, "given"));
    check(call, vargc_query_set_given(call->query, given.data, given.length));
  }
  if (!Rf_isNull(field(parts, "zero_lag_order"))) {
    Indices order = as_indices(call, field(parts, "zero_lag_order"));
    check(call, vargc_query_set_zero_lag_order(call->query, order.data, order.length));
  }
}

static void set_domain(Call *call, SEXP parts) {
  if (!Rf_isNull(field(parts, "freqs"))) {
    Numbers freqs = as_numbers(call, field(parts, "freqs"));
    check(call, vargc_query_set_frequencies(call->query, freqs.data, freqs.length));
  }
  if (!Rf_isNull(field(parts, "edges"))) {
    Numbers edges = as_numbers(call, field(parts, "edges"));
    int32_t summary = as_choice(call, "summary", field(parts, "summary"));
    check(call, vargc_query_set_bands(call->query, edges.data, edges.length / 2, summary));
  }
}

static void set_solver(Call *call, SEXP parts) {
  if (!Rf_isNull(field(parts, "scale"))) {
    check(call, vargc_query_set_scale(call->query, as_choice(call, "scale", field(parts, "scale"))));
  }
  if (!Rf_isNull(field(parts, "solver"))) {
    check(call, vargc_query_set_solver(call->query, as_choice(call, "solver", field(parts, "solver"))));
  }
  if (!Rf_isNull(field(parts, "lags"))) {
    check(call, vargc_query_set_lags(call->query, as_count(call, field(parts, "lags"))));
  }
  SEXP cut = field(parts, "cut");
  if (!Rf_isNull(cut)) {
    check(call, vargc_query_set_cut(call->query, RAW(cut), (size_t)Rf_xlength(cut)));
  }
}

const vargc_query *query(Call *call) {
  if (!call->query) {
    SEXP parts = argument(call, "query");
    check(call, vargc_query_new(as_choice(call, "measure", field(parts, "measure")), &call->query));
    set_channels(call, parts);
    set_domain(call, parts);
    set_solver(call, parts);
  }
  return call->query;
}

size_t query_length(Call *call, size_t channels) {
  size_t shape[3] = {0};
  check(call, vargc_query_shape(query(call), channels, shape, 3));
  return shape[0] * shape[1] * shape[2];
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

const vargc_model *model(Call *call) {
  SEXP fields = argument(call, "model");
  if (!call->stored.fields) {
    call->stored = borrow_model(fields);
  }
  if (!call->stored.model) {
    Numbers coefficients = as_numbers(call, field(fields, "coefficients"));
    Numbers covariance = as_numbers(call, field(fields, "covariance"));
    size_t channels = as_count(call, field(fields, "channels"));
    size_t order = as_count(call, field(fields, "order"));
    const vargc_options *settings = own_options(call, field(fields, "options"));
    check(call, vargc_model_new(channels, order, coefficients.data, coefficients.length, covariance.data,
                                covariance.length, settings, &call->stored.model));
  }
  return call->stored.model;
}

size_t model_channels(Call *call) {
  size_t channels = 0;
  check(call, vargc_model_size(model(call), &channels, NULL));
  return channels;
}
