// What the MVGC drop-in needs to follow that toolbox's conventions.

#include "commands.h"

static void score_residuals(Call *call) {
  load_series(call, call->arguments[0]);
  const Numbers residuals = read_numbers(call, call->arguments[1], "the residuals");
  if (mxGetM(call->arguments[1]) != call->channels) {
    refuse(call, "the residuals must have a row for each of the %s channels", digits(call->channels));
  }
  const size_t order = read_count(call, call->arguments[2], "order");
  mxArray *result = call->outputs[0] = new_struct();
  const Shape column = shape1(call->channels);
  double *durbin_watson = new_field(result, "durbin_watson", column).values;
  double *durbin_watson_p = new_field(result, "durbin_watson_p", column).values;
  double *r_squared = new_field(result, "r_squared", column).values;
  double *adjusted_r_squared = new_field(result, "adjusted_r_squared", column).values;
  double *consistency = new_field(result, "consistency", shape1(1)).values;
  check(call,
        vargc_series_score_residuals(call->series, residuals.values, residuals.length, order, durbin_watson,
                                     durbin_watson_p, r_squared, adjusted_r_squared, call->channels, consistency));
}

static void sampled_band(Call *call) {
  const Numbers spectrum = read_numbers(call, call->arguments[0], "the spectrum");
  const Numbers freqs = read_numbers(call, call->arguments[2], "freqs");
  const Numbers edges = read_bands(call, call->arguments[1]);
  const int32_t summary = choice_option(call, "summary", "summary");
  size_t count = 0;
  const Shape entries = without_last(call->arguments[0], &count);
  if (count != freqs.length || count == 0) {
    refuse(call, "the last dimension of the spectrum has %s values for %s frequencies; give one for each",
           digits(count), digits(freqs.length));
  }
  const size_t length = spectrum.length / count;
  const Output values = new_output(extended(entries, edges.length / 2));
  for (size_t band = 0; band < edges.length / 2; band++) {
    check(call, vargc_sampled_band(spectrum.values, spectrum.length, freqs.values, count, edges.values[2 * band],
                                   edges.values[2 * band + 1], summary, values.values + band * length, length));
  }
  call->outputs[0] = values.array;
}

typedef struct {
  int32_t function;
  Numbers draws;
  const double *arguments;
  double tails[2];
  bool smooth;
  // Whether one set of draws serves every argument.
  bool shares_draws;
  Output values;
} Empirical;

static vargc_status evaluate_draws(Call *call, void *data) {
  const Empirical *law = (const Empirical *)data;
  const size_t together = law->shares_draws ? 1 : law->values.length;
  const size_t calls = law->shares_draws ? law->values.length : 1;
  vargc_status status = VARGC_STATUS_OK;
  for (size_t index = 0; index < calls && status == VARGC_STATUS_OK; index++) {
    status = vargc_smoothed_distribution(law->function, law->draws.values, law->draws.length, law->arguments + index,
                                         law->tails[0], law->tails[1], law->smooth, call->options,
                                         law->values.values + index, together);
  }
  return status;
}

static void read_tails(Call *call, double *tails) {
  tails[0] = 0;
  tails[1] = 1;
  if (option(call, "tails")) {
    const Numbers given = read_numbers(call, option(call, "tails"), "tails");
    if (given.length != 2) {
      refuse(call, "tails must hold the two probabilities at which the tails start, such as [0.1 0.9]");
    }
    tails[0] = given.values[0];
    tails[1] = given.values[1];
  }
}

static void empirical_distribution(Call *call) {
  Empirical *law = NEW(Empirical, 1);
  law->function = choice_option(call, "what", "function");
  law->smooth = switch_option(call, "smooth");
  read_tails(call, law->tails);
  const mxArray *array = call->arguments[0];
  const Numbers given = read_numbers(call, array, "the values");
  law->draws = read_numbers(call, call->arguments[1], "the draws");
  size_t replicates = 0;
  const Shape entries = without_last(call->arguments[1], &replicates);
  law->values = new_output(given.length == 1 ? entries : shape_of(array));
  law->shares_draws = replicates > 0 && replicates == law->draws.length;
  if (!law->shares_draws && law->values.length * replicates != law->draws.length) {
    refuse(call,
           "there are %s values for draws of another size; give one value, or one for each entry, with the "
           "replicates along the last dimension of the draws",
           digits(given.length));
  }
  double *arguments = NEW(double, law->values.length);
  for (size_t entry = 0; entry < law->values.length; entry++) {
    arguments[entry] = given.values[given.length == 1 ? 0 : entry];
  }
  law->arguments = arguments;
  run_job(call, evaluate_draws, law);
  call->outputs[0] = law->values.array;
}

static vargc_status tabulate_orders(Call *call, void *data) {
  (void)data;
  return vargc_series_order_table(call->series, call->options, &call->result);
}

static void order_table(Call *call) {
  load_series(call, call->arguments[0]);
  return_result(call, tabulate_orders, NULL);
}

typedef struct {
  Channels sources;
  Channels targets;
  Numbers covariance;
  size_t reduced_order;
} Refit;

static vargc_status compare_fits(Call *call, void *data) {
  const Refit *refit = (const Refit *)data;
  return vargc_series_refit_test(call->series, refit->sources.indices, refit->sources.count, refit->targets.indices,
                                 refit->targets.count, refit->covariance.values, refit->covariance.length,
                                 refit->reduced_order, call->options, &call->result);
}

static void refit_test(Call *call) {
  load_series(call, call->arguments[0]);
  Refit *refit = NEW(Refit, 1);
  if (option(call, "from") || option(call, "to")) {
    refit->sources = read_channels(call, required_option(call, "from", "1"), "from");
    refit->targets = read_channels(call, required_option(call, "to", "2"), "to");
  }
  if (option(call, "covariance")) {
    refit->covariance = read_numbers(call, option(call, "covariance"), "the covariance");
  }
  refit->reduced_order = count_option(call, "reduced_order", 0);
  return_result(call, compare_fits, refit);
}

static vargc_status find_moments(Call *call, void *data) {
  return vargc_series_sample_moments(call->series, *(const size_t *)data, call->options, &call->result);
}

static void sample_moments(Call *call) {
  load_series(call, call->arguments[0]);
  size_t lags = read_count(call, call->arguments[1], "lags");
  return_result(call, find_moments, &lags);
}

static vargc_status shorten_model(Call *call, void *data) {
  const Numbers *autocov = (const Numbers *)data;
  const size_t lags = autocov->length / (call->channels * call->channels) - 1;
  return vargc_shortest_model(call->channels, lags, autocov->values, autocov->length, call->options, &call->model);
}

static void shortest_model(Call *call) {
  Numbers autocov = read_numbers(call, call->arguments[0], "the autocovariances");
  call->channels = mxGetM(call->arguments[0]);
  if (autocov.length == 0 || count_slices(call, call->arguments[0], call->channels, "the autocovariances") == 0) {
    refuse(call, "the autocovariances are empty; give at least lag 0");
  }
  read_model_options(call);
  run_job(call, shorten_model, &autocov);
  call->outputs[0] = model_value(call, call->model);
}

typedef struct {
  size_t states;
  Numbers transition;
  Numbers observation;
  Numbers noise;
} TwoNoises;

static vargc_status solve_riccati(Call *call, void *data) {
  const TwoNoises *system = (const TwoNoises *)data;
  return vargc_innovations_form(call->channels, system->states, system->transition.values, system->transition.length,
                                system->observation.values, system->observation.length, system->noise.values,
                                system->noise.length, call->options, &call->result);
}

static void innovations_form(Call *call) {
  TwoNoises system;
  system.transition = read_numbers(call, call->arguments[0], "the transition matrix");
  system.observation = read_numbers(call, call->arguments[1], "the observation matrix");
  system.noise = read_numbers(call, call->arguments[2], "the noise covariance");
  system.states = mxGetM(call->arguments[0]);
  call->channels = mxGetM(call->arguments[1]);
  return_result(call, solve_riccati, &system);
}

typedef struct {
  size_t past;
  size_t future;
  size_t states;
} Subspace;

static vargc_status identify(Call *call, void *data) {
  const Subspace *sizes = (const Subspace *)data;
  return vargc_series_subspace_fit(call->series, sizes->past, sizes->future, sizes->states, call->options,
                                   &call->result);
}

static void subspace_fit(Call *call) {
  load_series(call, call->arguments[0]);
  Subspace sizes;
  sizes.past = read_count(call, call->arguments[1], "the horizon of the past");
  sizes.future = read_count(call, call->arguments[2], "the horizon of the future");
  sizes.states = count_option(call, "states", 0);
  return_result(call, identify, &sizes);
}

const Command convention_commands[] = {
    {"score_residuals", score_residuals, 3, NULL, SERIES_OPTIONS},
    {"sampled_band", sampled_band, 3, "summary", "summary "},
    {"empirical_distribution", empirical_distribution, 2, NULL, "what tails smooth "},
    {"order_table", order_table, 1, "max_order", "max_order method convention " SERIES_OPTIONS WORK_OPTIONS},
    {"refit_test", refit_test, 1, "from to",
     "from to covariance reduced_order @order method convention " SERIES_OPTIONS WORK_OPTIONS},
    {"sample_moments", sample_moments, 2, NULL, SERIES_OPTIONS WORK_OPTIONS},
    {"shortest_model", shortest_model, 1, NULL, MODEL_OPTIONS WORK_OPTIONS},
    {"innovations_form", innovations_form, 3, NULL, WORK_OPTIONS},
    {"subspace_fit", subspace_fit, 3, "states", "states " SERIES_OPTIONS WORK_OPTIONS},
    END_OF_COMMANDS,
};
