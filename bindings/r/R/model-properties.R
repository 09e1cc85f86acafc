#' Properties of a model
#'
#' What follows from a model. One of another kind than a VAR says so where it has no such property.
#'
#' @param model A [vargc_model].
#' @param lags The highest lag.
#' @param freqs Frequencies from 0 to half the sampling rate; by default 257, evenly spaced.
#' @param zero_lag_order All channels, each of which may depend at lag 0 on those before it; by default the model's
#'   own order, or that of the columns.
#' @param cut A logical array `[target, source, lag]` from lag 0 that marks the couplings to cut. The last slice
#'   also stands for all later lags.
#' @param ... `threads` and `progress`, and for `var_masked_fit()` also `zero_lag_order`, `solver` and `lags`: see
#'   [vargc_options].
#' @return
#' * `var_radius()`: the largest modulus of the roots, which is below 1 if the model is stable.
#' * `var_check_stable()`: the model, invisibly. It fails if the model is unstable and warns if it nearly is, and
#'   is far quicker than the radius.
#' * `var_reverse()`: the model of the same process with time running backward (Haufe et al. 2013).
#' * `var_autocov()`: \eqn{E[x_t x_{t-k}']}{E[x(t) x(t-k)']} as `[channel, lagged, lag]`, from lag 0.
#' * `var_transfer()`, `var_cross_spectrum()`: complex arrays `[target, source, frequency]`. The real part of the
#'   second averages to the covariance of the process; times `2 / fs` it is a one-sided density.
#' * `var_extended()`: a list of `coefficients` from lag 0 and the `variances` of independent innovations.
#' * `var_masked_fit()`: a list of the `coefficients` from lag 0 and the `covariance` of the model refitted
#'   without the cut couplings (Nuzzi et al. 2021).
#' @examples
#' model <- var_check_stable(var_example("cardio"))
#' var_radius(model)
#' granger(var_reverse(model))
#' var_autocov(model, lags = 1)
#' Mod(var_transfer(model, freqs = 0.1))
#' Re(var_cross_spectrum(model, freqs = 0.1))
#' var_extended(model, c("RESP", "SAP", "RR"))$variances
#' var_masked_fit(model, cut = diag(3) == 0)$covariance
#' @export
var_radius <- function(model, ...) {
  analyse("var_radius")
}

#' @rdname var_radius
#' @export
var_check_stable <- function(model, ...) {
  analyse("var_check_stable")
  invisible(model)
}

#' @rdname var_radius
#' @export
var_reverse <- function(model, ...) {
  analyse("var_reverse")
}

#' @rdname var_radius
#' @export
var_autocov <- function(model, lags, ...) {
  analyse("var_autocov")
}

#' @rdname var_radius
#' @export
var_transfer <- function(model, freqs = NULL, ...) {
  spectral_array(run("var_transfer", own_arguments()), "values")
}

#' @rdname var_radius
#' @export
var_cross_spectrum <- function(model, freqs = NULL, ...) {
  spectral_array(run("var_cross_spectrum", own_arguments()), "values")
}

#' @rdname var_radius
#' @export
var_extended <- function(model, zero_lag_order = NULL) {
  analyse("var_extended")
}

#' @rdname var_radius
#' @export
var_masked_fit <- function(model, cut, ...) {
  analyse("var_masked_fit")
}

spectral_array <- function(out, name) {
  structure(out[[name]], freqs = out$freqs, fs = out$fs)
}
