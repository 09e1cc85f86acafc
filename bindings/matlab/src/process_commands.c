// A process: its moments, its spectra and its samples.

#include "commands.h"

typedef vargc_status (*ComplexSpectrum)(const vargc_model *model, const double *frequencies, size_t count,
                                        const vargc_options *options, double *values, size_t length);

typedef struct {
  size_t lags;
  Output values;
} Lagged;

static void return_lagged(Call *call, Job job) {
  Lagged *lagged = NEW(Lagged, 1);
  lagged->lags = read_count(call, call->arguments[1], "lags");
  needed_length(call, job(call, lagged));
  lagged->values = new_output(shape3(call->channels, call->channels, lagged->lags + 1));
  run_job(call, job, lagged);
  call->outputs[0] = lagged->values.array;
}

static vargc_status find_autocovariances(Call *call, void *data) {
  const Lagged *autocov = (const Lagged *)data;
  return vargc_model_autocovariances(call->model, autocov->lags, call->options, autocov->values.values,
                                     autocov->values.length);
}

static void var_autocov(Call *call) {
  load_model(call, call->arguments[0]);
  return_lagged(call, find_autocovariances);
}

static vargc_status estimate_autocovariances(Call *call, void *data) {
  const Lagged *autocov = (const Lagged *)data;
  return vargc_series_autocovariances(call->series, autocov->lags, call->options, autocov->values.values,
                                      autocov->values.length);
}

static void series_autocov(Call *call) {
  load_series(call, call->arguments[0]);
  return_lagged(call, estimate_autocovariances);
}

typedef struct {
  ComplexSpectrum compute;
  Output freqs;
  double *pairs;
  size_t length;
} Spectrum;

static vargc_status find_spectrum(Call *call, void *data) {
  const Spectrum *spectrum = (const Spectrum *)data;
  return spectrum->compute(call->model, spectrum->freqs.values, spectrum->freqs.length, call->options, spectrum->pairs,
                           spectrum->length);
}

static void complex_spectrum(Call *call, ComplexSpectrum compute) {
  load_model(call, call->arguments[0]);
  Spectrum spectrum = {compute, read_frequencies(call), NULL, 0};
  spectrum.length = needed_length(call, find_spectrum(call, &spectrum));
  spectrum.pairs = NEW(double, spectrum.length);
  run_job(call, find_spectrum, &spectrum);
  call->outputs[0] = new_complex(spectrum.pairs, shape3(call->channels, call->channels, spectrum.freqs.length));
  call->outputs[1] = spectrum.freqs.array;
}

static void var_transfer(Call *call) { complex_spectrum(call, vargc_model_transfer); }

static void var_cross_spectrum(Call *call) { complex_spectrum(call, vargc_model_cross_spectrum); }

typedef struct {
  size_t samples;
  size_t trials;
  Output values;
} Simulation;

static vargc_status simulate(Call *call, void *data) {
  const Simulation *simulation = (const Simulation *)data;
  return vargc_model_simulate(call->model, simulation->samples, simulation->trials, call->options,
                              simulation->values.values, simulation->values.length);
}

static void var_simulate(Call *call) {
  load_model(call, call->arguments[0]);
  Simulation *simulation = NEW(Simulation, 1);
  simulation->samples = read_count(call, call->arguments[1], "samples");
  simulation->trials = count_option(call, "trials", 1);
  choose_seed(call);
  expect_numbers(call, needed_length(call, simulate(call, simulation)));
  simulation->values = new_output(shape3(call->channels, simulation->samples, simulation->trials));
  run_job(call, simulate, simulation);
  call->outputs[0] = simulation->values.array;
}

typedef struct {
  const double *innovations;
  size_t trial_length;
  Output values;
} Filtering;

static vargc_status filter_trials(Call *call, void *data) {
  const Filtering *filtering = (const Filtering *)data;
  vargc_status status = VARGC_STATUS_OK;
  for (size_t start = 0; start < filtering->values.length && status == VARGC_STATUS_OK;
       start += filtering->trial_length) {
    status = vargc_model_filter(call->model, filtering->innovations + start, call->options,
                                filtering->values.values + start, filtering->trial_length);
  }
  return status;
}

static void var_filter(Call *call) {
  load_model(call, call->arguments[0]);
  const Numbers innovations = read_numbers(call, call->arguments[1], "the innovations");
  const Shape shape = shape_of(call->arguments[1]);
  if (shape.rank > 3 || shape.sizes[0] != call->channels) {
    refuse(call, "the innovations must be channels x time x trials, with the model's %s channels",
           digits(call->channels));
  }
  Filtering filtering = {innovations.values, shape.sizes[0] * shape.sizes[1], new_output(shape)};
  if (filtering.values.length > 0) {
    run_job(call, filter_trials, &filtering);
  }
  call->outputs[0] = filtering.values.array;
}

const Command process_commands[] = {
    {"var_autocov", var_autocov, 2, NULL, WORK_OPTIONS},
    {"series_autocov", series_autocov, 2, NULL, SERIES_OPTIONS WORK_OPTIONS},
    {"var_transfer", var_transfer, 1, "freqs", "freqs " WORK_OPTIONS},
    {"var_cross_spectrum", var_cross_spectrum, 1, "freqs", "freqs " WORK_OPTIONS},
    {"var_simulate", var_simulate, 2, "trials", "trials @random @simulate " WORK_OPTIONS},
    {"var_filter", var_filter, 2, NULL, WORK_OPTIONS},
    END_OF_COMMANDS,
};
