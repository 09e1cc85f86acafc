// One measure over many windows or many recordings.

#include "commands.h"

typedef struct {
  Output values;
  size_t *orders;
  int32_t *statuses;
  size_t count;
  size_t window;
  size_t step;
} Batch;

static Batch new_batch(Call *call, size_t count) {
  load_query(call);
  call->expects_long_work = true;
  const Output values = new_output(extended(query_shape(call), count));
  const Batch batch = {values, NEW(size_t, count), NEW(int32_t, count), count, 0, 0};
  return batch;
}

static mxArray *batch_value(Call *call, Batch batch) {
  mxArray *statuses = mxCreateCellMatrix(1, (mwSize)batch.count);
  for (size_t part = 0; part < batch.count; part++) {
    mxSetCell(statuses, (mwIndex)part, new_text(vargc_choice_name("status", batch.statuses[part])));
  }
  mxArray *result = new_struct();
  set_field(result, "values", batch.values.array);
  set_field(result, "orders", new_counts(batch.orders, shape3(1, batch.count, 1)));
  set_field(result, "statuses", statuses);
  note_query(call, result);
  return result;
}

static vargc_status measure_windows(Call *call, void *data) {
  const Batch *batch = (const Batch *)data;
  return vargc_series_measure_windows(call->series, call->query, batch->window, batch->step, call->options,
                                      batch->values.values, batch->values.length, batch->orders, batch->statuses,
                                      batch->count);
}

static void granger_windows(Call *call) {
  const size_t window = read_count(call, call->arguments[1], "window");
  const size_t step = count_option(call, "step", window);
  load_series(call, call->arguments[0]);
  size_t count = 0;
  check(call, vargc_series_count_windows(call->series, window, step, &count));
  Batch batch = new_batch(call, count);
  batch.window = window;
  batch.step = step;
  run_job(call, measure_windows, &batch);
  mxArray *result = call->outputs[0] = batch_value(call, batch);
  double *first = new_field(result, "first", shape3(1, count, 1)).values;
  double *last = new_field(result, "last", shape3(1, count, 1)).values;
  double *times = new_field(result, "times", shape3(1, count, 1)).values;
  const double fs = number_option(call, "fs", 1);
  for (size_t index = 0; index < count; index++) {
    first[index] = (double)(index * step + 1);
    last[index] = (double)(index * step + window);
    times[index] = ((first[index] + last[index]) / 2 - 1) / fs;
  }
}

static vargc_status measure_cohort(Call *call, void *data) {
  const Batch *batch = (const Batch *)data;
  return vargc_cohort_measure(call->cohort, call->query, call->options, batch->values.values, batch->values.length,
                              batch->orders, batch->statuses, batch->count);
}

static void granger_cohort(Call *call) {
  const mxArray *recordings = call->arguments[0];
  if (!mxIsCell(recordings) || mxIsEmpty(recordings)) {
    refuse(call, "the recordings must be a cell array with an entry for each; give at least one");
  }
  size_t count = mxGetNumberOfElements(recordings);
  for (size_t index = 0; index < count; index++) {
    const Samples samples = read_samples(call, mxGetCell(recordings, (mwIndex)index));
    apply_options(call, index, count);
    set_covariates(call, covariates_of(call, index, count), samples);
    if (!call->cohort) {
      const size_t channels = call->name_count > 0 ? call->name_count : samples.channels;
      check(call, vargc_cohort_new(channels, call->options, &call->cohort));
    }
    check(call, vargc_cohort_add(call->cohort, samples.trials, samples.count, samples.channels, samples.precision,
                                 call->options));
  }
  check(call, vargc_cohort_size(call->cohort, &call->channels, &count));
  Batch batch = new_batch(call, count);
  run_job(call, measure_cohort, &batch);
  call->outputs[0] = batch_value(call, batch);
}

const Command batch_commands[] = {
    {"granger_windows", granger_windows, 2, "step", "step " SERIES_MEASURE_OPTIONS},
    {"granger_cohort", granger_cohort, 1, NULL, SERIES_MEASURE_OPTIONS},
    END_OF_COMMANDS,
};
