#' Methods for models
#'
#' `simulate()` draws Gaussian trials, and `var_filter()` drives the model from rest with given innovations.
#' `plot()` draws each channel's power spectrum, and `as.data.frame()` lists the coefficients. `var_simulate()`,
#' `var_residuals()` and `var_loglik()` are the methods under the names that they have in MATLAB.
#'
#' @param object,model A [vargc_model].
#' @param x Samples, as for [var_fit()]; by default those that the model was fitted to. They are prepared as those
#'   were, unless `...` says otherwise.
#' @param nsim,samples The number of samples in each trial.
#' @param seed A whole number; by default drawn from R's generator. A given seed leaves that generator alone.
#' @param trials The number of trials.
#' @param burn_in The samples discarded before each trial; by default enough to forget the start.
#' @param innovations A matrix of time x channels.
#' @param ... Series options for `residuals()`, and `first_replicate` for `simulate()`: see [vargc_options].
#' @return `coef()`: the array `[target, source, lag]`, or a list of a state-space model's matrices. `logLik()`: the
#'   Gaussian log likelihood, given the first
#'   `order` samples of each trial. The rest give time x channels, as a `ts` if the sampling rate is not 1, and
#'   several trials as a list. Residuals are `NaN` for the first `order` samples of each trial and after each gap.
#' @examples
#' set.seed(1)
#' x <- simulate(var_example("cardio"), 400)
#' fit <- var_fit(x, order = 2)
#' coef(fit)
#' head(residuals(fit))
#' AIC(fit)
#' plot(fit)
#' var_filter(fit, rbind(c(1, 0, 0), 0, 0))
#' @export
coef.vargc_model <- function(object, ...) {
  check_model(object)
  if (model_kind(object) == "spectral") {
    refuse("a spectral model has no coefficients; read its cross_spectrum, or use var_transfer()", kind = "unsupported")
  }
  object$coefficients %||% unclass(object)[c("transition", "observation", "gain")]
}

#' @rdname coef.vargc_model
#' @export
residuals.vargc_model <- function(object, x = NULL, ...) {
  var_residuals(object, x, ...)
}

#' @rdname coef.vargc_model
#' @export
logLik.vargc_model <- function(object, ...) {
  value <- var_loglik(object)
  channels <- nrow(object$covariance)
  means <- if (identical(attr(object, "preparation")$demean, "none")) 0 else length(object$mean)
  free <- length(object$coefficients) + channels * (channels + 1) / 2 + max(means, length(object$covariate_effects))
  structure(value, df = free, nobs = object$observations, class = "logLik")
}

#' @rdname coef.vargc_model
#' @export
nobs.vargc_model <- function(object, ...) {
  object$observations
}

#' @rdname coef.vargc_model
#' @export
simulate.vargc_model <- function(object, nsim = 1000, seed = NULL, trials = 1, burn_in = NULL, ...) {
  var_simulate(object, nsim, trials, seed = seed, burn_in = burn_in, ...)
}

#' @rdname coef.vargc_model
#' @export
var_simulate <- function(model, samples, trials = 1, ...) {
  analyse("var_simulate")
}

#' @rdname coef.vargc_model
#' @export
var_residuals <- function(model, x = NULL, ...) {
  named_like(analyse("var_residuals"), x %||% attr(model, "data"))
}

#' @rdname coef.vargc_model
#' @export
var_loglik <- function(model) {
  analyse("var_loglik")
}

#' @rdname coef.vargc_model
#' @export
var_filter <- function(model, innovations, ...) {
  analyse("var_filter")
}

#' @export
print.vargc_model <- function(x, ...) {
  labels <- model_labels(x)
  heading <- switch(model_kind(x),
    var = "VAR model of order %d", state_space = "State-space model of %d states",
    spectral = "Spectral model at %d frequencies"
  )
  cat(sprintf(heading, last_extent(leading_array(x))), ", sampling rate ", format(x$fs, digits = 4), sep = "")
  if (x$observations > 0) cat(", fitted to", format(x$observations, scientific = FALSE), "observations")
  if (x$ridge > 0) cat(", ridge", format(x$ridge))
  if (length(x$covariate_effects) > 0) cat(", with covariates")
  cat("\nChannels (", length(labels), "): ", toString(labels, width = 200), "\n", sep = "")
  if (length(x$zero_lag_order) > 0) cat("Zero-lag order: ", toString(labels[x$zero_lag_order]), "\n", sep = "")
  invisible(x)
}

#' @export
summary.vargc_model <- function(object, ...) {
  kind <- model_kind(object)
  covariance <- object$covariance %||% run("var_transfer", list(model = object, freqs = 0))$covariance
  structure(list(
    model = object, spectral_radius = if (kind != "spectral") var_radius(object),
    zero_radius = if (kind == "state_space") var_radius(object, zeros = TRUE),
    log_likelihood = if (kind == "var" && object$observations > 1) logLik(object),
    deviation = sqrt(diag(covariance)), correlation = stats::cov2cor(covariance)
  ), class = "summary.vargc_model")
}

#' @export
print.summary.vargc_model <- function(x, digits = 4, ...) {
  print(x$model)
  print_radius <- function(name, radius, verdicts) {
    writeLines(sprintf("%s: %s (%s)", name, format(radius, digits = digits), verdicts[1 + (radius >= 1)]))
  }
  print_radius("Spectral radius", x$spectral_radius, c("stable", "unstable"))
  print_radius("Radius of the zeros", x$zero_radius, c("minimum phase", "not minimum phase"))
  if (!is.null(x$log_likelihood)) cat("Log likelihood: ", format(c(x$log_likelihood)), "\n", sep = "")
  cat("\nStandard deviations of the innovations:\n")
  print(x$deviation, digits = digits)
  cat("\nTheir correlations:\n")
  print(x$correlation, digits = digits)
  invisible(x)
}

#' @export
as.data.frame.vargc_model <- function(x, ...) {
  check_model(x)
  switch(model_kind(x),
    var = coefficient_rows(x), state_space = matrix_rows(coef(x)), spectral = spectrum_rows(x$cross_spectrum)
  )
}

matrix_rows <- function(matrices) {
  do.call(rbind, unname(Map(function(values, name) {
    data.frame(matrix = rep(name, length(values)), row = c(row(values)), column = c(col(values)), value = c(values))
  }, matrices, names(matrices))))
}

coefficient_rows <- function(x) {
  frame <- as.data.frame.table(coef(x), responseName = "value", stringsAsFactors = FALSE)
  data.frame(
    source = as.character(frame$source), target = as.character(frame$target), lag = as.integer(frame$lag),
    value = frame$value
  )
}
