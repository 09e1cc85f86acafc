// State-space models, and models that are a factorised cross-spectrum.

#include "commands.h"

// The first is the default.
static void allow_estimators(Call *call, int32_t first, int32_t second) {
  const int32_t estimator = option(call, "estimator") ? choice_option(call, "estimator", "estimator") : first;
  if (estimator != first && estimator != second) {
    refuse(call, "vargc.%s does not use the estimator %s; leave it out, or use vargc.var_fit", call->command->name,
           vargc_choice_name("estimator", estimator));
  }
  check(call, vargc_options_set_int(call->options, VARGC_OPTION_ESTIMATOR, estimator));
}

static void ss_model(Call *call) {
  read_model_options(call);
  make_state_space(call, call->arguments, call->options);
  call->outputs[0] = model_value(call, call->model);
}

static void ss_from_var(Call *call) {
  load_model(call, call->arguments[0]);
  check(call, vargc_model_to_state_space(call->model, &call->other_model));
  call->outputs[0] = model_value(call, call->other_model);
}

static void ss_fit(Call *call) {
  allow_estimators(call, VARGC_ESTIMATOR_STATE_SPACE, VARGC_ESTIMATOR_STATE_SPACE);
  return_fit(call);
}

static vargc_status select_states(Call *call, void *data) {
  (void)data;
  return vargc_series_select_states(call->series, call->options, &call->result);
}

static void ss_order(Call *call) {
  allow_estimators(call, VARGC_ESTIMATOR_STATE_SPACE, VARGC_ESTIMATOR_STATE_SPACE);
  load_series(call, call->arguments[0]);
  return_result(call, select_states, NULL);
}

static vargc_status estimate_cross_spectrum(Call *call, void *data) {
  (void)data;
  return vargc_series_cross_spectrum(call->series, call->options, &call->result);
}

static void series_cross_spectrum(Call *call) {
  allow_estimators(call, VARGC_ESTIMATOR_MULTITAPER, VARGC_ESTIMATOR_WELCH);
  load_series(call, call->arguments[0]);
  run_job(call, estimate_cross_spectrum, NULL);
  const Numbers freqs = result_numbers(call, "freqs");
  const Numbers pairs = result_numbers(call, "cross_spectrum");
  mxArray *result = call->outputs[0] = new_struct();
  set_field(result, "cross_spectrum", new_complex(pairs.values, shape3(call->channels, call->channels, freqs.length)));
  set_field(result, "freqs", new_row(freqs).array);
  set_field(result, "fs", option(call, "fs") ? new_number(number_option(call, "fs", 1)) : new_empty());
  set_field(result, "names", new_texts(call->names, call->name_count));
}

static void spectral_model(Call *call) {
  read_model_options(call);
  make_spectral(call, call->arguments[0], call->arguments[1], call->options);
  call->outputs[0] = model_value(call, call->model);
}

static void spectral_fit(Call *call) {
  allow_estimators(call, VARGC_ESTIMATOR_MULTITAPER, VARGC_ESTIMATOR_WELCH);
  return_fit(call);
}

#define STATE_SPACE_OPTIONS "@estimator " REGRESSION_OPTIONS SERIES_OPTIONS WORK_OPTIONS
#define SPECTRAL_OPTIONS "@estimator @regression " SERIES_OPTIONS WORK_OPTIONS

const Command route_commands[] = {
    {"ss_model", ss_model, 4, NULL, MODEL_OPTIONS},
    {"ss_from_var", ss_from_var, 1, NULL, ""},
    {"ss_fit", ss_fit, 1, "states horizon", STATE_SPACE_OPTIONS},
    {"ss_order", ss_order, 1, "horizon", STATE_SPACE_OPTIONS},
    {"series_cross_spectrum", series_cross_spectrum, 1, "estimator", SPECTRAL_OPTIONS},
    {"spectral_model", spectral_model, 2, NULL, MODEL_OPTIONS},
    {"spectral_fit", spectral_fit, 1, "estimator", SPECTRAL_OPTIONS},
    END_OF_COMMANDS,
};
