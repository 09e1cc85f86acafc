#' Fitted values, forecasts and the covariance of the coefficients
#'
#' What regression packages offer of a fit. `fitted()`, `predict()` and `vcov()` are the same under R's usual names.
#'
#' @inheritParams coef.vargc_model
#' @param x,newdata Samples, as for [var_fit()]; by default those that the model was fitted to. `var_vcov()` takes
#'   samples or a fit.
#' @param steps,n.ahead The number of samples by which to continue each trial.
#' @param future_covariates If the model has covariates, their values at those samples. A season goes on by itself.
#' @param ... Series options, and for the covariance also order and regression options and `intercept`: see
#'   [vargc_options].
#' @return `var_fitted()`: the one-step predictions, laid out as [residuals()] are. They include the overall mean,
#'   but are of the differences, or lack the trends or the trials' means, if the samples were prepared so.
#'
#'   `var_forecast()`: in the same terms, a list of `values`, as steps x channels for each trial, and their
#'   `standard_errors`, which take the coefficients as known. It has `print()`, `plot()` and `as.data.frame()`.
#'
#'   `var_vcov()`: for the least-squares fit, as [lm()] gives them, a list of the `coefficients` and their
#'   `standard_errors`, the `residual_covariance` with its `df`, the `lag_precision` and the `order`. `vcov()`: the
#'   Kronecker product of the precision and the covariance, in the order of `as.vector(coef(object))`.
#' @examples
#' fit <- var_fit(simulate(var_example("cardio"), 300, seed = 1), order = 2)
#' tail(fitted(fit))
#' plot(predict(fit, n.ahead = 20))
#' var_vcov(fit)$standard_errors
#' vcov(fit)[1:3, 1:3]
#' @export
var_fitted <- function(model, x = NULL, ...) {
  named_like(analyse("var_fitted"), x %||% attr(model, "data"))
}

#' @rdname var_fitted
#' @export
var_forecast <- function(model, x = NULL, steps = 10, future_covariates = NULL, ...) {
  past <- list(...)[["covariates"]] %||% attr(model, "covariates")
  future <- optional(future_covariates, as_future_covariates, past, as_count(steps, "steps"))
  out <- analyse("var_forecast", future_covariates = future)
  # Steps ahead are not the times from 0 that a ts would give them.
  out <- lapply(out, as_frames, model_labels(model))
  out$values <- named_like(out$values, x %||% attr(model, "data"))
  structure(out, class = "vargc_forecast")
}

#' @rdname var_fitted
#' @export
var_vcov <- function(x, ...) {
  analyse("var_vcov")
}

#' @rdname var_fitted
#' @export
fitted.vargc_model <- function(object, x = NULL, ...) {
  var_fitted(object, x, ...)
}

#' @rdname var_fitted
#' @export
predict.vargc_model <- function(object, newdata = NULL, n.ahead = steps, ..., steps = 10) { # nolint: object_name.
  var_forecast(object, newdata, n.ahead, ...)
}

#' @rdname var_fitted
#' @export
vcov.vargc_model <- function(object, x = NULL, ...) {
  most <- 10000
  if (length(coef(object)) > most) {
    refuse("the covariance of over ", most, " coefficients is too large; var_vcov() gives its two factors",
           kind = "too_large")
  }
  if (!is.null(x)) attr(object, "data") <- x
  parts <- var_vcov(object, ...)
  names <- outer(rownames(parts$residual_covariance), rownames(parts$lag_precision), paste, sep = ":")
  structure(parts$lag_precision %x% parts$residual_covariance, dimnames = rep(list(as.vector(names)), 2))
}

#' @export
as.data.frame.vargc_forecast <- function(x, ...) {
  errors <- x$standard_errors
  values <- as.vector(unlist(x$values, use.names = FALSE))
  trials <- length(values) / length(errors)
  axes <- list(step = seq_len(nrow(errors)), channel = colnames(errors), trial = seq_len(trials))
  frame <- expand.grid(axes, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE)
  data.frame(frame[c("channel", "trial", "step")], value = values, standard_error = as.vector(errors))
}

#' @export
summary.vargc_forecast <- function(object, ...) {
  as.data.frame(object)
}

#' @export
print.vargc_forecast <- function(x, digits = 4, ...) {
  cat("Forecast of ", nrow(x$standard_errors), " steps\n", sep = "")
  print_rows(as.data.frame(x), digits)
  invisible(x)
}

#' @export
plot.vargc_forecast <- function(x, ...) {
  style <- list(...)
  frame <- as.data.frame(x)
  channels <- utils::head(colnames(x$standard_errors), most_panels)
  draw_panels(length(channels), style$main %||% "Forecast, with 95% intervals", function(index) {
    rows <- frame[frame$channel == channels[index], ]
    reach <- stats::qnorm(0.975) * rows$standard_error
    draw(graphics::plot, list(
      x = rows$step, y = rows$value, type = "n", ylim = finite_range(rows$value - reach, rows$value + reach),
      xlab = "steps ahead", ylab = "value (the channel's unit)", main = channels[index], cex.main = 1
    ), style[setdiff(names(style), "main")])
    graphics::segments(rows$step, rows$value - reach, y1 = rows$value + reach, col = "#C6DFEE", lwd = 4)
    graphics::matlines(matrix(rows$value, max(rows$step)), lty = 1, lwd = 2, col = style$col %||% line_colours[1])
  })
  invisible(x)
}
