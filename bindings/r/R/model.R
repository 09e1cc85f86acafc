model_groups <- c("labels", "model", "ridge")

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
  sigma <- as_lagged(sigma, "sigma")
  coefficients <- if (length(A) == 0) sigma[, , 0, drop = FALSE] else as_lagged(A, "A")
  if (!identical(dim(sigma), c(dim(coefficients)[1:2], 1L))) {
    refuse("A has ", nrow(coefficients), " channels, so sigma must be a square matrix of that size")
  }
  names <- unique(Filter(length, list(rownames(coefficients), rownames(sigma))))
  if (length(names) > 1) refuse("A and sigma name their channels differently; give both in one order")
  rownames(coefficients) <- unlist(names)
  order <- as.double(dim(coefficients)[3])
  arguments <- list(coefficients = coefficients, covariance = sigma, order = order, kind = "var")
  make_model("from_matrices", arguments, gather(list(...), model_groups))
}

#' @rdname var_model
#' @export
var_from_autocov <- function(autocov, ...) {
  autocovariance_model("from_autocovariances", autocov, gather(list(...), model_groups))
}

autocovariance_model <- function(job, autocov, settings) {
  autocov <- as_lagged(autocov, "autocov")
  make_model(job, list(autocovariances = autocov, lags = last_lag(autocov)), settings)
}

#' @rdname var_model
#' @export
var_from_extended <- function(coefficients, variances, ...) {
  coefficients <- as_lagged(coefficients, "coefficients")
  arguments <- list(
    coefficients = coefficients, variances = as_reals(variances, "variances"), order = last_lag(coefficients)
  )
  make_model("from_extended", arguments, gather(list(...), model_groups))
}

last_lag <- function(lagged) {
  if (dim(lagged)[3] == 0) refuse("the array has no slices; begin it with lag 0")
  dim(lagged)[3] - 1
}

# The first of the arguments has a row per channel.
make_model <- function(job, arguments, settings) {
  channels <- nrow(arguments[[1]])
  settings$names <- settings$names %||% rownames(arguments[[1]])
  settings$mean <- optional(settings$mean, as_reals, "mean")
  labels <- channel_labels(settings$names, channels)
  settings$zero_lag_order <- channel_indices(settings$zero_lag_order, labels, "zero_lag_order")
  new_model(run(job, c(arguments, channels = as.double(channels)), settings))
}
