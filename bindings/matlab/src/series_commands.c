// What comes from samples with no model.

#include "commands.h"

static void return_samples(Call *call, const vargc_series *series) {
  const Output samples = new_frames(call, call->channels);
  check(call, vargc_series_samples(series, samples.values, samples.length));
  call->outputs[0] = as_trials(call, samples);
}

static void series_prepare(Call *call) {
  load_series(call, call->arguments[0]);
  return_samples(call, call->series);
}

static vargc_status make_surrogate(Call *call, void *data) {
  (void)data;
  return vargc_series_surrogate(call->series, call->options, &call->other_series);
}

static void series_surrogate(Call *call) {
  load_series(call, call->arguments[0]);
  choose_seed(call);
  run_job(call, make_surrogate, NULL);
  return_samples(call, call->other_series);
}

const Command series_commands[] = {
    {"series_prepare", series_prepare, 1, NULL, SERIES_OPTIONS "threads "},
    {"series_surrogate", series_surrogate, 1, "scheme", "scheme block_length @random " SERIES_OPTIONS WORK_OPTIONS},
    END_OF_COMMANDS,
};
