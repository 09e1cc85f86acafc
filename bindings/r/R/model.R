#' Make a model from given values
#'
#' A model is a plain list of class `vargc_model`, which survives [saveRDS()] and travels to workers. It holds
#' `coefficients` as `[target, source, lag]`, the `covariance` of the innovations, `mean`, `fs`, `observations`,
#' `ridge`, `zero_lag_order`, `names`, `kind`, `has_rate` (whether `fs` was ever given), the `fingerprint` of the
#' data fitted, `covariate_effects` as `[channel, covariate]`, and `format_version`. What a model lacks has length 0.
#' Models of earlier formats open, and one of a newer format is refused. Other kinds of model hold their own matrices
#' in place of `coefficients`: see [ss_model()] and [spectral_model()].
#'
#' @param A The coefficients `[target, source, lag]`: an array, a list of matrices, one matrix for order 1, or
#'   `NULL` for order 0. Row names name the channels.
#' @param sigma The covariance of the innovations.
#' @param autocov The autocovariances \eqn{E[x_t x_{t-k}']}{E[x(t) x(t-k)']} as `[channel, channel, lag]` from lag
#'   0. The last lag is the model's order.
#' @param coefficients An extended model's coefficients `[target, source, lag]` from lag 0, which is acyclic.
#' @param variances The variances of its independent innovations.
#' @param ... `names`, `fs`, `mean` (a value per channel), `observations` (the samples that a fit predicted),
#'   `ridge` and `zero_lag_order`: see [vargc_options].
#' @return A `vargc_model`.
#' @seealso [var_fit()], [coef.vargc_model()], [var_radius()]
#' @aliases vargc_model
#' @examples
#' model <- var_model(rbind(c(0.2, 0.4), c(0, 0)), diag(c(0.8, 1)), names = c("x", "y"))
#' granger(model)
#' var_from_autocov(var_autocov(model, lags = 1))
#' extended <- var_extended(var_example("cardio"))
#' var_from_extended(extended$coefficients, extended$variances)
#' @export
var_model <- function(A, sigma, ...) { # nolint: object_name_linter.
  covariance <- as_lagged(sigma, "sigma")
  coefficients <- if (length(A) == 0) numeric() else as_lagged(A, "A")
  if (length(A) > 0 && nrow(coefficients) != nrow(covariance)) {
    refuse("A has ", nrow(coefficients), " channels, so sigma must be a square matrix of that size")
  }
  analyse("var_model", A = NULL, sigma = NULL, coefficients = coefficients, covariance = covariance)
}

#' @rdname var_model
#' @export
var_from_autocov <- function(autocov, ...) {
  analyse("var_from_autocov", autocov = as_lagged(autocov, "autocov"))
}

#' @rdname var_model
#' @export
var_from_extended <- function(coefficients, variances, ...) {
  analyse("var_from_extended", coefficients = as_lagged(coefficients, "coefficients"))
}
