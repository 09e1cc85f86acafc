// The host's values as the library's.

#include "values.h"

// Work on this many numbers takes long enough to hide the cost of watching it.
enum { MANY_NUMBERS = 50000, MOST_DEPTH = 16 };

// Where a value goes, and the argument that it is part of.
typedef struct {
  vargc_value *list;
  const char *name;
  const char *argument;
  size_t depth;
} Place;

static void add_value(Call *call, Place place, const mxArray *array);

// Octave 7 leaks the class name of an array whose contents are read afterwards, so plain ones are not asked for it.
static bool is_plain(const mxArray *array) {
  return mxIsNumeric(array) || mxIsChar(array) || mxIsLogical(array) || mxIsCell(array) || mxIsStruct(array);
}

const mxArray *plain(const mxArray *array) {
  // MATLAB may hold an empty field or cell as NULL.
  if (!array) {
    return new_empty();
  }
  const bool is_text_block = mxIsChar(array) && !is_line(array);
  if (is_text_block || (!is_plain(array) && !mxIsClass(array, "function_handle"))) {
    return host_call("vargc.internal.plain_value", array, NULL);
  }
  return array;
}

static Place inside(Call *call, Place place) {
  if (place.depth == MOST_DEPTH) {
    refuse(call, "%s is nested too deeply; give the arrays themselves", place.argument);
  }
  Place inner = {NULL, NULL, place.argument, place.depth + 1};
  check(call, vargc_value_add_list(place.list, place.name, &inner.list));
  return inner;
}

static void add_text(Call *call, Place place, const char *text) {
  check(call, vargc_value_add_texts(place.list, place.name, &text, NULL, 0, NULL));
}

static void add_numbers(Call *call, Place place, const mxArray *array) {
  if (mxIsSparse(array)) {
    refuse(call, "%s must not be sparse; use full()", place.argument);
  }
  // Octave 7 expands a range or a diagonal matrix here, and leaks its dimensions if they were read before.
  const void *data = mxIsComplex(array) ? complex_pairs(array) : mxGetData(array);
  const size_t count = mxGetNumberOfElements(array);
  if (count == 1 && is_same(place.name, "seed") && (mxIsInt64(array) || mxIsUint64(array))) {
    // A double would lose the low bits.
    add_text(call, place, digits(*(const uint64_t *)data));
    return;
  }
  int32_t kind = mxIsLogical(array) ? VARGC_KIND_LOGICAL : VARGC_KIND_REAL;
  int32_t precision = VARGC_PRECISION_DOUBLE;
  if (mxIsComplex(array)) {
    kind = VARGC_KIND_COMPLEX;
  } else if (mxIsSingle(array)) {
    precision = VARGC_PRECISION_FLOAT;
  } else if (!mxIsDouble(array)) {
    data = doubles_of(host_call("double", array, NULL));
  }
  const Shape shape = shape_of(array);
  call->expects_long_work = call->expects_long_work || count >= MANY_NUMBERS;
  check(call, vargc_value_add_numbers(place.list, place.name, kind, count > 0 ? data : NULL, precision, shape.sizes,
                                      shape.rank, NULL));
}

static void add_cells(Call *call, Place place, const mxArray *cell, size_t first, size_t count) {
  const Place inner = inside(call, place);
  for (size_t index = first; index < first + count; index++) {
    add_value(call, inner, plain(mxGetCell(cell, (mwIndex)index)));
  }
}

static void add_cell(Call *call, Place place, const mxArray *cell) {
  const size_t count = mxGetNumberOfElements(cell);
  if (is_same(place.name, "pairs") && mxGetN(cell) == 2) {
    // A list has no rows, and a row may mix names with numbers.
    Place column = inside(call, place);
    column.name = "source";
    add_cells(call, column, cell, 0, count / 2);
    column.name = "target";
    add_cells(call, column, cell, count / 2, count / 2);
    return;
  }
  const char **texts = NEW(const char *, count);
  size_t lines = 0;
  for (; lines < count && is_line(mxGetCell(cell, (mwIndex)lines)); lines++) {
    texts[lines] = read_text(call, mxGetCell(cell, (mwIndex)lines), place.argument);
  }
  // In groups, each name is a group of one. As texts they would be the groups of the channels.
  if (count == 0 || lines < count || is_same(place.name, "groups")) {
    add_cells(call, place, cell, 0, count);
  } else {
    check(call, vargc_value_add_texts(place.list, place.name, texts, &count, 1, NULL));
  }
}

static bool has_field(const mxArray *array, const char *name) { return mxGetFieldNumber(array, name) >= 0; }

// FieldTrip's or EEGLAB's.
static bool is_foreign_recording(const mxArray *array) {
  return (has_field(array, "trial") && has_field(array, "label")) ||
         (has_field(array, "data") && has_field(array, "srate"));
}

static void add_record(Call *call, Place place, const mxArray *records, size_t index) {
  Place inner = inside(call, place);
  for (int field = 0; field < mxGetNumberOfFields(records); field++) {
    inner.name = mxGetFieldNameByNumber(records, field);
    const mxArray *value = plain(mxGetFieldByNumber(records, (mwIndex)index, field));
    // A user may keep anything in a model's struct.
    if (is_plain(value)) {
      add_value(call, inner, value);
    }
  }
}

static void add_struct(Call *call, Place place, const mxArray *records) {
  if (is_foreign_recording(records)) {
    const mxArray *uses_times = mxCreateLogicalScalar(takes_input(call, "start_time"));
    records = host_call("vargc.internal.as_recordings", records, uses_times);
  }
  const size_t count = mxGetNumberOfElements(records);
  const Place each = count == 1 ? place : inside(call, place);
  for (size_t index = 0; index < count; index++) {
    add_record(call, each, records, index);
  }
}

static void add_value(Call *call, Place place, const mxArray *array) {
  if (mxIsCell(array)) {
    add_cell(call, place, array);
  } else if (mxIsStruct(array)) {
    add_struct(call, place, array);
  } else if (mxIsChar(array) && mxIsEmpty(array)) {
    inside(call, place);
  } else if (mxIsChar(array)) {
    add_text(call, place, read_text(call, array, place.argument));
  } else if (is_plain(array)) {
    add_numbers(call, place, array);
  } else {
    refuse(call, "%s must be real numbers or text, not %s", place.argument, mxGetClassName(array));
  }
}

void convert_arguments(Call *call) {
  check(call, vargc_value_new(&call->arguments));
  Place place = {call->arguments, "layout", "layout", 0};
  add_text(call, place, "channels_first");
  for (size_t index = 0; index < call->given_count; index++) {
    const mxArray *value = call->given[index].value;
    place.name = place.argument = call->given[index].name;
    if (is_same(place.name, "stream")) {
      check(call, vargc_value_add_copy(place.list, place.name, open_stream(call, value), NULL));
    } else if (value && is_same(place.name, "model") && !(mxIsStruct(value) && mxGetNumberOfElements(value) == 1)) {
      fail(call, "not_a_model", "the model must be one struct; make it with vargc.var_fit or vargc.var_model");
    } else if (value && is_same(place.name, "groups") && !mxIsStruct(value) && !mxIsCell(value)) {
      // The library would read a vector as the group of each channel, where here it looks like one group.
      refuse(call, "groups must be a struct with the channels of each group in a field, or a cell array of them");
    } else if (value && !is_among(place.name, " progress default_seed ")) {
      add_value(call, place, value);
    }
  }
}
