// The options that say what to measure, and where in frequency.

#include "values.h"

#include <string.h>

enum { DEFAULT_FREQUENCIES = 257 };

// The caller's frequencies as a row; by default, evenly spaced from 0 to half the model's sampling rate.
Output read_frequencies(Call *call) {
  const mxArray *freqs = option(call, "freqs");
  if (freqs) {
    return new_row(read_numbers(call, freqs, "freqs"));
  }
  const Output grid = new_output(shape3(1, DEFAULT_FREQUENCIES, 1));
  for (size_t index = 0; index < grid.length; index++) {
    grid.values[index] = (double)index / (DEFAULT_FREQUENCIES - 1) * (call->model_fs / 2);
  }
  return grid;
}

static void read_band(Call *call, const mxArray *band, double *edges) {
  if (band && is_text(band)) {
    check(call, vargc_band_edges(read_choice(call, band, "band"), &edges[0], &edges[1]));
    return;
  }
  const Numbers given = read_numbers(call, band, "each band");
  if (given.length != 2) {
    refuse(call, "each band must be a name such as 'lf', or [low high]");
  }
  memcpy(edges, given.values, 2 * sizeof(double));
}

Numbers read_bands(Call *call, const mxArray *bands) {
  const mxArray *cell = as_cell(bands);
  const size_t count = cell ? mxGetNumberOfElements(cell) : mxGetM(bands);
  double *edges = NEW(double, 2 * count);
  if (cell) {
    for (size_t band = 0; band < count; band++) {
      read_band(call, mxGetCell(cell, (mwIndex)band), edges + 2 * band);
    }
  } else {
    const Numbers given = read_numbers(call, bands, "bands");
    if (mxGetN(bands) != 2) {
      refuse(call, "bands must be names such as {'lf', 'hf'}, or a row [low high] for each band");
    }
    for (size_t band = 0; band < count; band++) {
      edges[2 * band] = given.values[band];
      edges[2 * band + 1] = given.values[count + band];
    }
  }
  return numbers_at(edges, 2 * count);
}

mxArray *bands_value(Numbers edges) {
  const size_t count = edges.length / 2;
  const Output rows = new_output(shape3(count, 2, 1));
  for (size_t index = 0; index < edges.length; index++) {
    rows.values[index / 2 + count * (index % 2)] = edges.values[index];
  }
  return rows.array;
}

static void set_conditions(Call *call) {
  if (given_option(call, "given")) {
    const Channels given = read_channels(call, given_option(call, "given"), "given");
    check(call, vargc_query_set_given(call->query, given.indices, given.count));
  }
  if (option(call, "zero_lag_order")) {
    const Channels order = read_channels(call, option(call, "zero_lag_order"), "zero_lag_order");
    check(call, vargc_query_set_zero_lag_order(call->query, order.indices, order.count));
  }
}

static bool has_named_band(const mxArray *bands) {
  for (size_t band = 0; mxIsCell(bands) && band < mxGetNumberOfElements(bands); band++) {
    if (is_text(mxGetCell(bands, (mwIndex)band))) {
      return true;
    }
  }
  return is_text(bands);
}

static void set_domain(Call *call) {
  const mxArray *freqs = option(call, "freqs");
  const mxArray *bands = option(call, "bands");
  if (freqs && bands) {
    refuse(call, "both freqs and bands are given; choose one");
  }
  if (option(call, "summary") && !bands) {
    refuse(call, "summary applies to bands; give the option bands too");
  }
  if (freqs) {
    const Numbers frequencies = read_numbers(call, freqs, "freqs");
    check(call, vargc_query_set_frequencies(call->query, frequencies.values, frequencies.length));
  } else if (bands) {
    const Numbers edges = read_bands(call, bands);
    const int32_t summary = choice_option(call, "summary", "summary");
    check(call, vargc_query_set_bands(call->query, edges.values, edges.length / 2, summary));
    check(call, vargc_query_set_hertz(call->query, has_named_band(bands)));
  }
}

static void set_cut(Call *call, const mxArray *cut) {
  count_slices(call, cut, call->channels, "cut");
  const Numbers given = read_numbers(call, cut, "cut");
  uint8_t *marks = NEW(uint8_t, given.length);
  for (size_t index = 0; index < given.length; index++) {
    marks[index] = given.values[index] != 0;
  }
  check(call, vargc_query_set_cut(call->query, marks, given.length));
}

// A cut implies its measure.
int32_t new_query(Call *call) {
  const mxArray *cut = option(call, "cut");
  const int32_t measure =
      cut && !option(call, "measure") ? VARGC_MEASURE_CUT : choice_option(call, "measure", "measure");
  check(call, vargc_query_new(measure, &call->query));
  set_conditions(call);
  set_domain(call);
  if (cut) {
    set_cut(call, cut);
  }
  if (option(call, "scale")) {
    check(call, vargc_query_set_scale(call->query, choice_option(call, "scale", "scale")));
  }
  if (option(call, "direction")) {
    check(call, vargc_query_set_direction(call->query, choice_option(call, "direction", "direction")));
  }
  if (option(call, "solver")) {
    check(call, vargc_query_set_solver(call->query, choice_option(call, "solver", "solver")));
  }
  if (option(call, "lags")) {
    check(call, vargc_query_set_lags(call->query, count_option(call, "lags", 0)));
  }
  return measure;
}

int32_t load_query(Call *call) {
  const int32_t measure = new_query(call);
  set_links(call);
  return measure;
}

size_t load_map_query(Call *call) {
  required_option(call, "from", "1");
  new_query(call);
  return set_map_link(call);
}

void note_query(Call *call, mxArray *result) {
  note_links(call, result);
  if (option(call, "freqs")) {
    set_field(result, "freqs", read_frequencies(call).array);
  } else if (option(call, "bands")) {
    set_field(result, "edges", bands_value(read_bands(call, option(call, "bands"))));
  }
}

Shape query_shape(Call *call) {
  Shape shape = {3, {0}};
  check(call, vargc_query_shape(call->query, call->channels, shape.sizes, shape.rank));
  return shape;
}
