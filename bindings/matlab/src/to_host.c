// The library's values as the host's.

#include "values.h"

#include <ctype.h>

// MATLAB has no plain vectors. These are rows, as is all that runs along windows, recordings or bands.
static const char *const ROWS = " freqs times first last zero_lag_order ";

enum { LONGEST_FIELD_NAME = 63 };

static Shape host_shape(const vargc_value *value, const char *name, bool is_column) {
  Shape shape = {vargc_value_rank(value), {0}};
  const char *along = NULL;
  const size_t length = vargc_value_axis(value, 0, &along, NULL, NULL);
  if (shape.rank < 2) {
    const bool is_row = vargc_value_kind(value) == VARGC_KIND_TEXT || is_among(name, ROWS) ||
                        is_among(along, " window recording band ");
    return is_row && !is_column ? matrix_shape(1, length) : matrix_shape(length, 1);
  }
  const char *last = NULL;
  for (size_t axis = 0; axis < shape.rank; axis++) {
    shape.sizes[axis] = vargc_value_axis(value, axis, &last, NULL, NULL);
  }
  // The third dimension is kept for frequency, so that many results stack alike in time and in frequency.
  if (shape.rank == 3 && is_among(along, " target pair ") && is_among(last, " window recording replicate ")) {
    shape.sizes[shape.rank++] = shape.sizes[2];
    shape.sizes[2] = 1;
  }
  return shape;
}

static mxArray *host_texts(const vargc_value *value, Shape shape) {
  if (vargc_value_rank(value) == 0) {
    return new_text(vargc_value_text(value, 0));
  }
  mxArray *cell = new_cell(shape);
  for (size_t index = 0; index < vargc_value_length(value); index++) {
    mxSetCell(cell, (mwIndex)index, new_text(vargc_value_text(value, index)));
  }
  return cell;
}

static mxArray *host_array(Call *call, const vargc_value *value, Shape shape) {
  const int32_t kind = vargc_value_kind(value);
  const size_t length = vargc_value_length(value);
  if (kind == VARGC_KIND_TEXT) {
    return host_texts(value, shape);
  }
  if (kind == VARGC_KIND_LENT) {
    return reshaped(call->room.array, shape);
  }
  if (kind == VARGC_KIND_COMPLEX) {
    double *pairs = NEW(double, length);
    check(call, vargc_value_get(value, pairs, length));
    return new_complex(pairs, shape);
  }
  const Output output = new_output(shape);
  check(call, vargc_value_get(value, output.values, output.length));
  if (kind != VARGC_KIND_LOGICAL) {
    return output.array;
  }
  return length == 1 ? mxCreateLogicalScalar(output.values[0] != 0) : host_call("logical", output.array, NULL);
}

static bool is_field_name(const char *name) {
  size_t length = 0;
  while (isalnum((unsigned char)name[length]) || name[length] == '_') {
    length++;
  }
  return isalpha((unsigned char)name[0]) && !name[length] && length <= LONGEST_FIELD_NAME;
}

static bool is_record(const vargc_value *list) {
  const char *name = "";
  for (size_t index = 0; vargc_value_item(list, index, &name); index++) {
    if (!is_field_name(name)) {
      return false;
    }
  }
  return vargc_value_length(list) > 0;
}

// A list with an item for each trial takes the shape of the caller's cell array.
static mxArray *host_cell(Call *call, const vargc_value *list) {
  const size_t count = vargc_value_length(list);
  const mxArray *trials = given_value(call, "x");
  const bool is_of_trials = trials && mxIsCell(trials) && mxGetNumberOfElements(trials) == count;
  mxArray *cell = new_cell(is_of_trials ? shape_of(trials) : matrix_shape(1, count));
  for (size_t index = 0; index < count; index++) {
    mxSetCell(cell, (mwIndex)index, host_value(call, vargc_value_item(list, index, NULL), ""));
  }
  return cell;
}

static mxArray *host_struct(Call *call, const vargc_value *list) {
  const int32_t kind = vargc_value_kind(list);
  mxArray *record = mxCreateStructMatrix(1, 1, 0, NULL);
  for (size_t index = 0; index < vargc_value_length(list); index++) {
    const char *name = NULL;
    const vargc_value *item = vargc_value_item(list, index, &name);
    const bool is_column = kind == VARGC_KIND_TABLE && vargc_value_rank(item) == 1;
    // Here a model holds no samples, and those that are given to it take their options from the call.
    if (kind != VARGC_KIND_MODEL || !is_same(name, "options")) {
      set_field(record, 0, name,
                is_column ? host_array(call, item, host_shape(item, name, true)) : host_value(call, item, name));
    }
  }
  // All models of a kind have the same fields, so that they fit into one struct array.
  if (kind == VARGC_KIND_MODEL && !vargc_value_find(list, "left_out")) {
    set_field(record, 0, "left_out", new_empty());
  }
  return record;
}

mxArray *host_value(Call *call, const vargc_value *value, const char *name) {
  switch (vargc_value_kind(value)) {
    case -1:
      return new_empty();
    case VARGC_KIND_STREAM:
      return keep_stream(call, value);
    case VARGC_KIND_LIST:
    case VARGC_KIND_TABLE:
    case VARGC_KIND_MODEL:
      return is_record(value) ? host_struct(call, value) : host_cell(call, value);
    default:
      return host_array(call, value, host_shape(value, name, false));
  }
}

// MATLAB's arrays carry no labels, so the names and the list of links stand beside them.
static void add_labels(Call *call, mxArray *result, const vargc_value *about) {
  double has_names = 0;
  const bool is_one_link = given_value(call, "from") && given_value(call, "to");
  if (vargc_value_find(about, "has_names") && !is_one_link) {
    check(call, vargc_value_get(vargc_value_find(about, "has_names"), &has_names, 1));
  }
  if (has_names != 0) {
    set_field(result, 0, "names", host_value(call, vargc_value_find(about, "names"), "names"));
  }
  if (vargc_value_find(about, "pair_channels")) {
    set_field(result, 0, "pairs", host_value(call, vargc_value_find(about, "pair_channels"), "pairs"));
  }
}

mxArray *host_result(Call *call) {
  mxArray *result = host_struct(call, call->result);
  add_labels(call, result, vargc_value_find(call->result, "about"));
  if (vargc_value_find(call->result, "seed") && given_value(call, "seed")) {
    // In its own class, which may be int64.
    set_field(result, 0, "seed", mxDuplicateArray(given_value(call, "seed")));
  }
  return result;
}
