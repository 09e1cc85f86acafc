// The query of a call, which handles.h declares.

#include "arguments.h"
#include "handles.h"

static void set_channels(Call *call, SEXP parts) {
  if (!Rf_isNull(field(parts, "from"))) {
    Indices sources = as_indices(call, field(parts, "from"));
    Indices targets = as_indices(call, field(parts, "to"));
    check(call, vargc_query_set_link(call->query, sources.data, sources.length, targets.data, targets.length));
  }
  SEXP pairs = field(parts, "pairs");
  if (!Rf_isNull(pairs)) {
    Indices sources = as_indices(call, field(pairs, "sources"));
    Indices targets = as_indices(call, field(pairs, "targets"));
    require(call, sources.length == targets.length, "pairs must have a source and a target in each row");
    check(call, vargc_query_set_pairs(call->query, sources.data, targets.data, sources.length));
  }
  if (!Rf_isNull(field(parts, "direction"))) {
    check(call, vargc_query_set_direction(call->query, as_choice(call, "direction", field(parts, "direction"))));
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

static void set_groups(Call *call, SEXP parts) {
  SEXP groups = field(parts, "groups");
  if (!Rf_isNull(groups)) {
    Indices channels = as_indices(call, field(groups, "channels"));
    Indices sizes = as_indices(call, field(groups, "sizes"));
    Texts names = as_texts(call, field(groups, "names"));
    require(call, names.length == sizes.length, "each group must have one name");
    check(call,
          vargc_query_set_groups(call->query, channels.data, channels.length, sizes.data, names.data, sizes.length));
  }
  SEXP components = field(parts, "components");
  if (!Rf_isNull(components)) {
    int32_t reduction = as_choice(call, "reduction", field(components, "reduction"));
    check(call, vargc_query_set_components(call->query, reduction, Rf_asReal(field(components, "amount"))));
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
    check(call, vargc_query_set_hertz(call->query, Rf_asLogical(field(parts, "hertz"))));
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
    set_groups(call, parts);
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
