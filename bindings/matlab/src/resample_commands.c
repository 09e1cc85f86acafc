// Surrogate tests and bootstrap intervals of any measure.

#include "commands.h"

#define RESAMPLE_OPTIONS REPLICATE_OPTIONS QUERY_OPTIONS ESTIMATOR_OPTIONS SERIES_OPTIONS WORK_OPTIONS

typedef vargc_status (*Summarise)(const vargc_series *series, const vargc_query *query, const double *draws,
                                  size_t draws_length, const vargc_options *options, double *observed, double *second,
                                  double *third, size_t length, size_t *order);

typedef struct {
  Draws draws;
  Summarise summarise;
  Output observed;
  double *second;
  double *third;
  size_t order;
} Resampling;

static vargc_status summarise_resampling(Call *call, void *data) {
  Resampling *resampling = (Resampling *)data;
  const Numbers draws = resampling->draws.numbers;
  return resampling->summarise(call->series, call->query, draws.values, draws.length, call->options,
                               resampling->observed.values, resampling->second, resampling->third,
                               resampling->observed.length, &resampling->order);
}

static void resample(Call *call, Job draw, Summarise summarise, const char *second_name, const char *third_name) {
  load_series(call, call->arguments[0]);
  load_query(call);
  const Shape shape = query_shape(call);
  Resampling *resampling = NEW(Resampling, 1);
  if (!prepare_draws(call, shape, draw, &resampling->draws.drawn, &resampling->draws)) {
    return;
  }
  mxArray *result = call->outputs[0] = new_struct();
  resampling->summarise = summarise;
  resampling->observed = new_field(result, "observed", shape);
  resampling->second = new_field(result, second_name, shape).values;
  resampling->third = new_field(result, third_name, shape).values;
  summarise_draws(call, summarise_resampling, resampling, &resampling->draws);
  set_field(result, "order", new_number((double)resampling->order));
  note_draws(call, result, &resampling->draws);
  note_query(call, result);
}

static vargc_status draw_surrogates(Call *call, void *data) {
  const Output *drawn = (const Output *)data;
  return vargc_series_surrogate_draws(call->series, call->query, call->options, drawn->values, drawn->length);
}

static vargc_status draw_bootstrap(Call *call, void *data) {
  const Output *drawn = (const Output *)data;
  return vargc_series_bootstrap_draws(call->series, call->query, call->options, drawn->values, drawn->length);
}

static void granger_surrogate(Call *call) {
  resample(call, draw_surrogates, vargc_series_surrogate_test, "p_value", "threshold");
}

static void granger_bootstrap(Call *call) { resample(call, draw_bootstrap, vargc_series_bootstrap, "lower", "upper"); }

const Command resample_commands[] = {
    {"granger_surrogate", granger_surrogate, 1, NULL, SURROGATE_OPTIONS RESAMPLE_OPTIONS},
    {"granger_bootstrap", granger_bootstrap, 1, NULL, RESAMPLE_OPTIONS},
    END_OF_COMMANDS,
};
