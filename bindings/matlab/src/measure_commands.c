// Measures of a model or of samples: in time, at frequencies and over bands.

#include "commands.h"

typedef struct {
  Output values;
  uint8_t *flags;
  size_t flag_count;
} Measured;

static vargc_status measure_model(Call *call, void *data) {
  const Measured *measured = (const Measured *)data;
  return vargc_model_measure(call->model, call->query, call->options, measured->values.values, measured->values.length,
                             measured->flags, measured->flag_count);
}

// Gives the flags, which only the spectra of Granger measures can raise.
static mxArray *measure(Call *call, bool with_flags) {
  const Shape shape = query_shape(call);
  mxArray *flags = mxCreateLogicalMatrix((mwSize)shape.sizes[0], (mwSize)shape.sizes[1]);
  Measured measured = {new_output(shape), with_flags ? (uint8_t *)mxGetLogicals(flags) : NULL,
                       mxGetNumberOfElements(flags)};
  run_job(call, measure_model, &measured);
  call->outputs[0] = measured.values.array;
  return flags;
}

static bool is_granger(int32_t measure) { return (vargc_measure_properties(measure) & VARGC_PROPERTY_GRANGER) != 0; }

static void granger(Call *call) {
  load_model(call, call->arguments[0]);
  load_query(call);
  measure(call, false);
}

static void granger_spectrum(Call *call) {
  load_model(call, call->arguments[0]);
  const bool with_flags = is_granger(load_query(call));
  const Output freqs = read_frequencies(call);
  check(call, vargc_query_set_frequencies(call->query, freqs.values, freqs.length));
  call->outputs[1] = freqs.array;
  call->outputs[2] = measure(call, with_flags);
}

static void granger_bands(Call *call) {
  load_model(call, call->arguments[0]);
  call->outputs[1] = bands_value(read_bands(call, required_option(call, "bands", "{'lf', 'hf'}")));
  call->outputs[2] = measure(call, is_granger(load_query(call)));
}

vargc_status measure_series(Call *call, void *data) {
  (void)data;
  return vargc_series_measure(call->series, call->query, call->options, &call->result);
}

static void granger_regions(Call *call) {
  required_option(call, "groups", "struct('front', 1:2, 'back', 3:4)");
  if (!mxIsStruct(call->arguments[0])) {
    load_series(call, call->arguments[0]);
    load_query(call);
    note_query(call, return_result(call, measure_series, NULL));
    return;
  }
  restrict_options(call, QUERY_OPTIONS WORK_OPTIONS, "applies to samples, and a model was given");
  load_model(call, call->arguments[0]);
  const bool with_flags = is_granger(load_query(call)) && (option(call, "freqs") || option(call, "bands"));
  mxArray *flags = measure(call, with_flags);
  mxArray *result = new_struct();
  set_field(result, "values", call->outputs[0]);
  if (with_flags) {
    set_field(result, "flags", flags);
  }
  note_query(call, result);
  call->outputs[0] = result;
}

typedef struct {
  Output coefficients;
  Output covariance;
} MaskedFit;

static vargc_status fit_masked(Call *call, void *data) {
  const MaskedFit *fit = (const MaskedFit *)data;
  return vargc_model_masked_fit(call->model, call->query, call->options, fit->coefficients.values,
                                fit->coefficients.length, fit->covariance.values, fit->covariance.length);
}

static void var_masked_fit(Call *call) {
  load_model(call, call->arguments[0]);
  required_option(call, "cut", "~eye(channels)");
  load_query(call);
  const size_t channels = call->channels;
  MaskedFit *fit = NEW(MaskedFit, 1);
  const size_t length = needed_length(call, fit_masked(call, fit));
  fit->coefficients = new_output(shape3(channels, channels, length / (channels * channels)));
  fit->covariance = new_output(shape3(channels, channels, 1));
  run_job(call, fit_masked, fit);
  call->outputs[0] = fit->coefficients.array;
  call->outputs[1] = fit->covariance.array;
}

static void band_edges(Call *call) { call->outputs[0] = bands_value(read_bands(call, call->arguments[0])); }

const Command measure_commands[] = {
    {"granger", granger, 1, NULL, MEASURE_OPTIONS WORK_OPTIONS},
    {"granger_spectrum", granger_spectrum, 1, "freqs", "freqs " MEASURE_OPTIONS WORK_OPTIONS},
    {"granger_bands", granger_bands, 1, "bands", "bands summary " MEASURE_OPTIONS WORK_OPTIONS},
    {"granger_regions", granger_regions, 1, "groups measure freqs bands", SERIES_MEASURE_OPTIONS},
    {"var_masked_fit", var_masked_fit, 1, "cut", "cut zero_lag_order solver lags " WORK_OPTIONS},
    {"band_edges", band_edges, 1, NULL, ""},
    END_OF_COMMANDS,
};
