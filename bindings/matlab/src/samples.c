// Samples in, as channels x time x trials or a cell array of trials, and results in the same form out.

#include "values.h"

#include <string.h>

// Doubles, and singles if all trials are, are borrowed where they lie.
static const char *data_of(Call *call, const mxArray *array, int32_t precision) {
  if (precision == VARGC_PRECISION_FLOAT && !mxIsEmpty(array)) {
    return (const char *)mxGetData(array);
  }
  return (const char *)read_numbers(call, array, "the samples").values;
}

static vargc_trial trial_at(const char *data, size_t length, size_t channels) {
  const vargc_trial trial = {data, length, 1, channels};
  return trial;
}

static Samples read_array(Call *call, const mxArray *array) {
  require_real(call, array, "the samples");
  const Shape shape = shape_of(array);
  if (shape.rank > 3) {
    refuse(call, "the samples have %s dimensions; give channels x time x trials", digits(shape.rank));
  }
  const bool is_single = mxIsSingle(array);
  // An empty array may claim any number of trials, and one is enough for the core to refuse it.
  const size_t count = shape.rank == 3 && !mxIsEmpty(array) ? shape.sizes[2] : 1;
  const size_t channels = shape.sizes[0];
  const size_t length = mxIsEmpty(array) ? 0 : shape.sizes[1];
  const Samples samples = {array, NEW(vargc_trial, count), count, channels,
                           is_single ? VARGC_PRECISION_FLOAT : VARGC_PRECISION_DOUBLE};
  const char *data = data_of(call, array, samples.precision);
  const size_t bytes = channels * length * (is_single ? sizeof(float) : sizeof(double));
  for (size_t trial = 0; trial < count; trial++) {
    samples.trials[trial] = trial_at(data + trial * bytes, length, channels);
  }
  return samples;
}

static Samples read_cell(Call *call, const mxArray *cell) {
  const size_t count = mxGetNumberOfElements(cell);
  Samples samples = {cell, NEW(vargc_trial, count), count, 0, VARGC_PRECISION_FLOAT};
  if (count == 0) {
    refuse(call, "the cell array holds no trials; give at least one");
  }
  for (size_t index = 0; index < count; index++) {
    const mxArray *trial = mxGetCell(cell, (mwIndex)index);
    require_real(call, trial, "each trial");
    if (mxGetNumberOfDimensions(trial) > 2) {
      refuse(call, "trial %s has more than two dimensions; give channels x time", digits(index + 1));
    }
    if (index > 0 && mxGetM(trial) != samples.channels) {
      refuse(call, "trial %s has %s channels but trial 1 has %s; give each as channels x time", digits(index + 1),
             digits(mxGetM(trial)), digits(samples.channels));
    }
    samples.channels = mxGetM(trial);
    if (!mxIsSingle(trial)) {
      samples.precision = VARGC_PRECISION_DOUBLE;
    }
  }
  for (size_t index = 0; index < count; index++) {
    const mxArray *trial = mxGetCell(cell, (mwIndex)index);
    samples.trials[index] = trial_at(data_of(call, trial, samples.precision), mxGetN(trial), samples.channels);
  }
  return samples;
}

Samples read_samples(Call *call, const mxArray *array) {
  return array && mxIsCell(array) ? read_cell(call, array) : read_array(call, array);
}

// Data given to a model have its names, and its sampling rate unless the caller says otherwise.
static void follow_model(Call *call) {
  if (!option(call, "fs") && call->model_has_rate) {
    check(call, vargc_options_set_real(call->options, VARGC_OPTION_FS, call->model_fs));
  }
  if (call->name_count == call->samples.channels) {
    check(call, vargc_options_set_names(call->options, call->names, call->name_count));
  }
}

void make_series(Call *call, const mxArray *array, const mxArray *covariates, vargc_series **series) {
  const Samples samples = call->samples = read_samples(call, array);
  if (call->model) {
    follow_model(call);
  } else {
    call->channels = samples.channels;
    apply_options(call, 0, 0);
  }
  set_covariates(call, covariates, samples);
  check(call,
        vargc_series_new(samples.trials, samples.count, samples.channels, samples.precision, call->options, series));
}

void load_series(Call *call, const mxArray *array) {
  make_series(call, array, option(call, "covariates"), &call->series);
}

Output new_frames(Call *call, size_t rows) {
  size_t frames = 0;
  check(call, vargc_series_size(call->series, NULL, &frames));
  const size_t trials = mxIsCell(call->samples.array) ? 1 : call->samples.count;
  return new_output(shape3(rows, frames / trials, trials));
}

mxArray *as_trials(const Call *call, Output frames) {
  const Samples *samples = &call->samples;
  if (!mxIsCell(samples->array)) {
    return frames.array;
  }
  mxArray *cell = mxCreateCellArray(mxGetNumberOfDimensions(samples->array), mxGetDimensions(samples->array));
  const double *next = frames.values;
  for (size_t index = 0; index < samples->count; index++) {
    const Output trial = new_output(shape3(mxGetM(frames.array), samples->trials[index].samples, 1));
    memcpy(trial.values, next, trial.length * sizeof(double));
    next += trial.length;
    mxSetCell(cell, (mwIndex)index, trial.array);
  }
  return cell;
}
