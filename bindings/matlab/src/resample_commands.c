// Surrogate tests and bootstrap intervals of any measure.

#include "commands.h"

static bool load_resampling(Call *call, Job draw, Draws *draws) {
  load_series(call, call->arguments[0]);
  load_query(call);
  return prepare_draws(call, query_shape(call), draw, &draws->drawn, draws);
}

static vargc_status draw_surrogates(Call *call, void *data) {
  const Output *drawn = (const Output *)data;
  return vargc_series_surrogate_draws(call->series, call->query, call->options, drawn->values, drawn->length);
}

static vargc_status test_by_surrogates(Call *call, void *data) {
  const Numbers *draws = (const Numbers *)data;
  return vargc_series_surrogate_result(call->series, call->query, draws->values, draws->length, call->options,
                                       &call->result);
}

static void granger_surrogate(Call *call) {
  Draws draws;
  if (!load_resampling(call, draw_surrogates, &draws)) {
    return;
  }
  summarise_draws(call, test_by_surrogates, &draws.numbers, &draws);
  mxArray *result = call->outputs[0] = new_struct();
  take_result(call, result);
  note_draws(call, result, &draws);
  note_query(call, result);
}

typedef struct {
  Draws draws;
  Output observed;
  double *lower;
  double *upper;
  size_t order;
} Interval;

static vargc_status draw_bootstrap(Call *call, void *data) {
  const Output *drawn = (const Output *)data;
  return vargc_series_bootstrap_draws(call->series, call->query, call->options, drawn->values, drawn->length);
}

static vargc_status find_interval(Call *call, void *data) {
  Interval *interval = (Interval *)data;
  const Numbers draws = interval->draws.numbers;
  return vargc_series_bootstrap(call->series, call->query, draws.values, draws.length, call->options,
                                interval->observed.values, interval->lower, interval->upper, interval->observed.length,
                                &interval->order);
}

static void granger_bootstrap(Call *call) {
  Interval *interval = NEW(Interval, 1);
  if (!load_resampling(call, draw_bootstrap, &interval->draws)) {
    return;
  }
  const Shape shape = query_shape(call);
  mxArray *result = call->outputs[0] = new_struct();
  interval->observed = new_field(result, "observed", shape);
  interval->lower = new_field(result, "lower", shape).values;
  interval->upper = new_field(result, "upper", shape).values;
  summarise_draws(call, find_interval, interval, &interval->draws);
  set_field(result, "order", new_number((double)interval->order));
  note_draws(call, result, &interval->draws);
  note_query(call, result);
}

const Command resample_commands[] = {
    {"granger_surrogate", granger_surrogate, 1, NULL,
     SURROGATE_OPTIONS "@maximum " REPLICATE_OPTIONS SERIES_MEASURE_OPTIONS},
    {"granger_bootstrap", granger_bootstrap, 1, NULL, REPLICATE_OPTIONS SERIES_MEASURE_OPTIONS},
    END_OF_COMMANDS,
};
