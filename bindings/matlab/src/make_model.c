// Models of each kind from the caller's matrices.

#include "values.h"

void describe_model(Call *call, vargc_options *options, const mxArray *mean, const mxArray *zero_lag_order) {
  if (mean) {
    const Numbers values = read_numbers(call, mean, "mean");
    check(call, vargc_options_set_mean(options, values.values, values.length));
  }
  const Channels order = read_channels(call, zero_lag_order, "zero_lag_order");
  check(call, vargc_options_set_zero_lag_order(options, order.indices, order.count));
}

static Numbers read_covariance(Call *call, const mxArray *covariance) {
  const Numbers sigma = read_numbers(call, covariance, "the covariance");
  call->channels = mxGetM(covariance);
  if (mxGetNumberOfDimensions(covariance) > 2 || mxGetN(covariance) != call->channels) {
    refuse(call, "the covariance must be a square matrix, channels x channels");
  }
  return sigma;
}

void read_model_options(Call *call) {
  apply_options(call, 0, 0);
  describe_model(call, call->options, option(call, "mean"), option(call, "zero_lag_order"));
}

void make_var(Call *call, const mxArray *coefficients, const mxArray *covariance, const vargc_options *options) {
  const Numbers sigma = read_covariance(call, covariance);
  const size_t channels = call->channels;
  const size_t order = count_slices(call, coefficients, channels, "the coefficients");
  const Numbers lags = read_numbers(call, coefficients, "the coefficients");
  check(call,
        vargc_model_new(channels, order, lags.values, lags.length, sigma.values, sigma.length, options, &call->model));
}

static Numbers read_matrix(Call *call, const mxArray *matrix, size_t rows, size_t columns, const char *what,
                           const char *layout) {
  const Numbers numbers = read_numbers(call, matrix, what);
  const bool has_shape = mxGetNumberOfDimensions(matrix) == 2 && mxGetM(matrix) == rows && mxGetN(matrix) == columns;
  if (!has_shape && numbers.length + rows * columns > 0) {
    refuse(call, "%s must be %s x %s, which is %s", what, digits(rows), digits(columns), layout);
  }
  return numbers;
}

void make_state_space(Call *call, const mxArray *const *matrices, const vargc_options *options) {
  const Numbers sigma = read_covariance(call, matrices[3]);
  const size_t channels = call->channels;
  require_real(call, matrices[0], "the transition");
  const size_t states = mxGetM(matrices[0]);
  const Numbers transition = read_matrix(call, matrices[0], states, states, "the transition", "states x states");
  const Numbers observation = read_matrix(call, matrices[1], channels, states, "the observation", "channels x states");
  const Numbers gain = read_matrix(call, matrices[2], states, channels, "the gain", "states x channels");
  check(call, vargc_model_from_state_space(channels, states, transition.values, transition.length, observation.values,
                                           observation.length, gain.values, gain.length, sigma.values, sigma.length,
                                           options, &call->model));
}

void make_spectral(Call *call, const mxArray *cross_spectrum, const mxArray *freqs, const vargc_options *options) {
  const Numbers values = read_complex(call, cross_spectrum, "the cross-spectrum");
  const Numbers grid = read_numbers(call, freqs, "freqs");
  const Shape shape = shape_of(cross_spectrum);
  const size_t channels = call->channels = shape.sizes[0];
  if (shape.rank != 3 || shape.sizes[1] != channels || shape.sizes[2] != grid.length) {
    refuse(call, "the cross-spectrum must be channels x channels x %s, for the frequencies", digits(grid.length));
  }
  // Every measure factorises it.
  call->expects_long_work = true;
  check(call, vargc_model_from_cross_spectrum(channels, grid.values, grid.length, values.values, values.length, options,
                                              &call->model));
}
