// Local Granger causality: a value for each sample.

#include "commands.h"

#define LOCAL_OPTIONS LINK_OPTIONS "history scale "

typedef struct {
  Output values;
  double gc;
} Local;

static vargc_status measure_local(Call *call, void *data) {
  Local *local = (Local *)data;
  return vargc_model_local(call->model, call->series, call->query, call->options, local->values.values,
                           local->values.length, &local->gc);
}

static void granger_local(Call *call) {
  load_model(call, call->arguments[0]);
  load_series(call, call->arguments[1]);
  load_query(call);
  Local local = {new_frames(call, 1), 0};
  run_job(call, measure_local, &local);
  call->outputs[0] = as_trials(call, local.values);
  call->outputs[1] = new_number(local.gc);
}

typedef struct {
  double *by_target;
  Output average;
  Output gc;
  size_t *orders;
} Map;

static vargc_status measure_map(Call *call, void *data) {
  const Map *map = (const Map *)data;
  const size_t targets = map->gc.length;
  return vargc_series_local_map(call->series, call->query, call->options, map->by_target, map->average.length * targets,
                                map->average.values, map->average.length, map->gc.values, map->orders, targets);
}

static void granger_local_map(Call *call) {
  load_series(call, call->arguments[0]);
  const size_t targets = load_map_query(call);
  const Output values = new_frames(call, targets);
  Map map = {NEW(double, values.length), new_frames(call, 1), new_output(shape1(targets)), NEW(size_t, targets)};
  run_job(call, measure_map, &map);
  for (size_t frame = 0; frame < map.average.length; frame++) {
    for (size_t target = 0; target < targets; target++) {
      values.values[target + targets * frame] = map.by_target[frame + map.average.length * target];
    }
  }
  mxArray *result = call->outputs[0] = new_struct();
  set_field(result, "values", as_trials(call, values));
  set_field(result, "average", as_trials(call, map.average));
  set_field(result, "gc", map.gc.array);
  set_field(result, "orders", new_counts(map.orders, shape1(targets)));
}

// Turns rows of [first last], counted from 1, into the core's half-open pairs.
static size_t *read_windows(Call *call, size_t *count) {
  const mxArray *windows = option(call, "windows");
  *count = windows ? mxGetM(windows) : 0;
  if (!windows) {
    return NULL;
  }
  const Numbers rows = read_numbers(call, windows, "windows");
  if (mxGetN(windows) != 2) {
    refuse(call, "windows must have a row [first last] of sample numbers for each window");
  }
  size_t *edges = NEW(size_t, rows.length);
  for (size_t window = 0; window < *count; window++) {
    edges[2 * window] = whole_number(call, rows.values[window], 1, "the first sample of a window") - 1;
    edges[2 * window + 1] = whole_number(call, rows.values[*count + window], 1, "the last sample of a window");
  }
  return edges;
}

typedef struct {
  const size_t *windows;
  size_t window_count;
  Draws draws;
  Output observed;
  double *p_value;
  double *threshold;
  double *lower;
  double *upper;
} LocalTest;

static vargc_status draw_local(Call *call, void *data) {
  const LocalTest *test = (const LocalTest *)data;
  return vargc_series_local_draws(call->series, call->query, test->windows, test->window_count, call->options,
                                  test->draws.drawn.values, test->draws.drawn.length);
}

static vargc_status test_local(Call *call, void *data) {
  const LocalTest *test = (const LocalTest *)data;
  return vargc_series_local_test(call->series, call->query, test->windows, test->window_count,
                                 test->draws.numbers.values, test->draws.numbers.length, call->options,
                                 test->observed.values, test->p_value, test->threshold, test->observed.length,
                                 test->lower, test->upper);
}

typedef struct {
  // 0 unless the test is of a map.
  size_t targets;
  Output values;
} Tested;

static vargc_status measure_tested(Call *call, void *data) {
  const Tested *tested = (const Tested *)data;
  const Output values = tested->values;
  if (tested->targets > 0) {
    return vargc_series_local_map(call->series, call->query, call->options, NULL, 0, values.values, values.length, NULL,
                                  NULL, tested->targets);
  }
  const vargc_status status = call->model ? VARGC_STATUS_OK : vargc_model_fit(call->series, call->options, &call->model);
  if (status != VARGC_STATUS_OK) {
    return status;
  }
  return vargc_model_local(call->model, call->series, call->query, call->options, values.values, values.length, NULL);
}

static mxArray *windows_value(const LocalTest *test) {
  const Output rows = new_output(shape3(test->window_count, 2, 1));
  for (size_t window = 0; window < test->window_count; window++) {
    rows.values[window] = (double)test->windows[2 * window] + 1;
    rows.values[test->window_count + window] = (double)test->windows[2 * window + 1];
  }
  return rows.array;
}

static void granger_local_test(Call *call) {
  load_series(call, call->arguments[0]);
  Tested *tested = NEW(Tested, 1);
  if (switch_option(call, "map")) {
    tested->targets = load_map_query(call);
  } else {
    load_query(call);
  }
  LocalTest *test = NEW(LocalTest, 1);
  test->windows = read_windows(call, &test->window_count);
  const size_t length = 1 + 2 * test->window_count;
  if (!prepare_draws(call, shape1(length + VARGC_LOCAL_QUANTILES), draw_local, test, &test->draws)) {
    return;
  }
  mxArray *result = call->outputs[0] = new_struct();
  test->observed = new_field(result, "observed", shape1(length));
  test->p_value = new_field(result, "p_value", shape1(length)).values;
  test->threshold = new_field(result, "threshold", shape1(length)).values;
  test->lower = new_field(result, "lower", shape1(1)).values;
  test->upper = new_field(result, "upper", shape1(1)).values;
  summarise_draws(call, test_local, test, &test->draws);
  tested->values = new_frames(call, 1);
  check(call, measure_tested(call, tested));
  set_field(result, "local", as_trials(call, tested->values));
  set_field(result, "windows", windows_value(test));
  note_draws(call, result, &test->draws);
}

const Command local_commands[] = {
    {"granger_local", granger_local, 2, NULL, LOCAL_OPTIONS NEW_DATA_OPTIONS WORK_OPTIONS},
    {"granger_local_map", granger_local_map, 1, NULL, LOCAL_OPTIONS FIT_OPTIONS SERIES_OPTIONS WORK_OPTIONS},
    {"granger_local_test", granger_local_test, 1, NULL,
     LOCAL_OPTIONS "windows @local " SURROGATE_OPTIONS REPLICATE_OPTIONS FIT_OPTIONS SERIES_OPTIONS WORK_OPTIONS},
    END_OF_COMMANDS,
};
