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

static void empirical_distribution(Call *call) {
  const int32_t function = choice_option(call, "what", "function");
  const mxArray *array = call->arguments[0];
  const Numbers given = read_numbers(call, array, "the values");
  const Numbers draws = read_numbers(call, call->arguments[1], "the draws");
  size_t replicates = 0;
  const Shape entries = without_last(call->arguments[1], &replicates);
  const Output output = new_output(given.length == 1 ? entries : shape_of(array));
  call->outputs[0] = output.array;
  if (replicates > 0 && replicates == draws.length) {
    for (size_t index = 0; index < output.length; index++) {
      check(call, vargc_empirical_distribution(function, draws.values, draws.length, &given.values[index],
                                               &output.values[index], 1));
    }
    return;
  }
  if (output.length * replicates != draws.length) {
    refuse(call,
           "there are %s values for draws of another size; give one value, or one for each entry, with the "
           "replicates along the last dimension of the draws",
           digits(given.length));
  }
  double *input = NEW(double, output.length);
  for (size_t entry = 0; entry < output.length; entry++) {
    input[entry] = given.values[given.length == 1 ? 0 : entry];
  }
  check(call, vargc_empirical_distribution(function, draws.values, draws.length, input, output.values, output.length));
}

const Command convention_commands[] = {
    {"score_residuals", score_residuals, 3, NULL, SERIES_OPTIONS},
    {"sampled_band", sampled_band, 3, "summary", "summary "},
    {"empirical_distribution", empirical_distribution, 2, NULL, "what "},
    END_OF_COMMANDS,
};
