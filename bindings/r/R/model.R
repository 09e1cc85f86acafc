format_version <- 1L

#' Make a model from given values
#'
#' A model is a plain list of class `vargc_model`, which survives [saveRDS()] and travels to workers. It holds
#' `coefficients` as `[target, source, lag]`, the `covariance` of the innovations, `mean`, `fs`, `observations`,
#' `ridge`, `zero_lag_order`, `names` and `format_version`. What a model lacks has length 0. A model of a newer
#' format is refused.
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
  arguments <- list(coefficients = coefficients, covariance = sigma, order = as.double(dim(coefficients)[3]))
  make_model("from_coefficients", arguments, gather(list(...), "model"))
}

#' @rdname var_model
#' @export
var_from_autocov <- function(autocov, ...) {
  autocov <- as_lagged(autocov, "autocov")
  arguments <- list(autocovariances = autocov, lags = last_lag(autocov))
  make_model("from_autocovariances", arguments, gather(list(...), "model"))
}

#' @rdname var_model
#' @export
var_from_extended <- function(coefficients, variances, ...) {
  coefficients <- as_lagged(coefficients, "coefficients")
  arguments <- list(
    coefficients = coefficients, variances = as_reals(variances, "variances"), order = last_lag(coefficients)
  )
  make_model("from_extended", arguments, gather(list(...), "model"))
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

new_model <- function(out) {
  channels <- sqrt(length(out$covariance))
  labels <- channel_labels(out$names, channels)
  lags <- seq_len(length(out$coefficients) / channels^2)
  structure(list(
    coefficients = labelled(out$coefficients, list(target = labels, source = labels, lag = lags)),
    covariance = labelled(out$covariance, list(channel = labels, channel = labels)),
    mean = out$mean, fs = out$fs, observations = out$observations, ridge = out$ridge,
    zero_lag_order = as.integer(out$zero_lag_order + 1), names = out$names, format_version = format_version
  ), class = "vargc_model")
}

check_model <- function(model) {
  if (!inherits(model, "vargc_model") || !is.list(model)) {
    refuse("this is of type ", kind_of(model), ", not a model; make one with var_fit() or var_model()")
  }
  version <- as_count(model$format_version, "the model's format_version")
  if (version > format_version) {
    refuse(
      "the model is stored in format ", version, ", and this version of vargc reads up to ", format_version,
      "; update vargc",
      kind = "unsupported"
    )
  }
  if (length(dim(model$coefficients)) != 3) {
    refuse("the model's coefficients are not [target, source, lag]; make it anew with var_model()")
  }
}

model_labels <- function(model) {
  check_model(model)
  channel_labels(model$names, nrow(model$coefficients))
}

# The model as the C glue reads it. Users can edit a list, so nothing in it is trusted.
model_fields <- function(model) {
  labels <- model_labels(model)
  settings <- gather(
    list(),
    names = model$names, fs = model$fs, observations = model$observations, ridge = model$ridge,
    mean = optional(model$mean, as_reals, "the model's mean"),
    zero_lag_order = channel_indices(model$zero_lag_order, labels, "the model's zero_lag_order")
  )
  list(
    coefficients = as_reals(model$coefficients, "the model's coefficients"),
    covariance = as_reals(model$covariance, "the model's covariance"),
    channels = as.double(length(labels)), order = as.double(dim(model$coefficients)[3]), options = settings
  )
}

run_model <- function(model, job, arguments = list(), settings = list()) {
  run(job, c(arguments, list(model = model_fields(model))), settings)
}

# Data for a model, by default those that it was fitted to, and prepared as those were.
model_input <- function(model, x, settings) {
  labels <- model_labels(model)
  own <- is.null(x) || identical(x, attr(model, "data"))
  x <- x %||% attr(model, "data") %||% refuse("the model holds no data; give them as x")
  inherited <- as.list(attr(model, "preparation"))
  if (setequal(value_of(capture(as_input(x, list(fs = 1))))$labels, labels)) inherited$names <- NULL
  if (own) inherited$covariates <- attr(model, "covariates")
  inherited[names(settings)] <- settings
  # The fit has raised the warnings about its own data.
  input <- if (own) value_of(capture(as_input(x, inherited))) else as_input(x, inherited)
  input$settings$fs <- input$settings$fs %||% model$fs
  if (length(input$labels) == length(model$names)) input$settings$names <- input$settings$names %||% model$names
  input
}

# Samples, or a least-squares fit in place of its data, its order and its options.
data_or_fit <- function(x, settings) {
  if (!inherits(x, "vargc_model")) {
    return(as_input(x, settings))
  }
  if (is.null(attr(x, "data"))) refuse("the model holds no data; give them as x")
  input <- model_input(x, NULL, settings)
  if (is.null(settings$criterion)) input$settings$order <- settings[["order"]] %||% dim(x$coefficients)[3]
  input
}
