#' Fit a vector autoregressive model
#'
#' `var_fit()` fits \eqn{x_t = A_1 x_{t-1} + \dots + A_p x_{t-p} + e_t}{x(t) = A1 x(t-1) + ... + Ap x(t-p) + e(t)}
#' to one trial or many, with no lag across a join. `var_order()` gives the criteria that choose \eqn{p}.
#'
#' Data that have no sound model get an error that names the channels: constant, duplicated or deterministic
#' channels, missing values, or too few samples. An unstable fit is returned and can be inspected, but has no
#' measures.
#'
#' @section Times:
#' A `ts`, a zoo or xts series, a data frame with a column of times, and dates as row names give their own rate: per
#' second for date-times and durations, per year for months and quarters, and per day for other dates. Trading days
#' count as consecutive. A column of plain numbers holds times if it runs one way and has a name such as `time`, `t`,
#' `time_ms` or `year`.
#'
#' Rows that run newest first are reversed, and rows that are missing from even times, or that [na.omit()] dropped,
#' become gaps that no lag crosses. Results and sample numbers then follow the full record in time order. Those
#' changes, and uneven times, raise the warning `times`.
#'
#' @param x The samples: a matrix, data frame, `ts`, zoo or xts series of time x channels, a list of such trials,
#'   which may differ in length, or an array of time x channels x trials.
#' @param order The number of lags, or the criterion that chooses it: `"aic"` (the default), `"bic"` or `"hqc"`.
#' @param method `"ols"` (the default), or `"lwr"`, the lattice of Morf et al. (1978).
#' @param fs The sampling rate; by default what `x` says of its times, or 1. A preset band warns if there was none.
#' @param ... Labels, series, order, regression, fit and estimator options, such as `covariates`, `season` and
#'   `outliers`: see [vargc_options]. `var_order()` takes no `order`, `criterion`, `ridge` or estimator.
#' @param keep_data Whether the model refers to `x`, so that [residuals()], [var_diagnose()] and [granger_local()]
#'   need no data. That copies nothing, but a saved model then holds the recording.
#' @return `var_fit()`: a [vargc_model]. `var_order()`: a list of `curves`, a matrix of AIC, BIC, HQC and the log
#'   determinant of the residual covariance from order 0, and `best`, the order that each criterion chooses. The
#'   curves are also there one by one, as `order`, `aic`, `bic`, `hqc` and `log_determinant`.
#' @examples
#' x <- simulate(var_example("cardio"), 500, seed = 1)
#' orders <- var_order(x, max_order = 10)
#' orders
#' plot(orders)
#' fit <- var_fit(x, order = "aic", method = "ols", fs = 1)
#' summary(fit)
#' @export
var_fit <- function(x, order = NULL, method = NULL, fs = NULL, ..., keep_data = TRUE) {
  with_data(analyse("var_fit", keep_data = NULL), x, list(...)[["covariates"]], keep_data)
}

#' @rdname var_fit
#' @export
var_order <- function(x, ...) {
  result <- analyse("var_order")
  structure(replace(result, "best", list(unlist(result$best))), class = "vargc_order")
}

#' @export
print.vargc_order <- function(x, ...) {
  cat("Best order: ", toString(paste(toupper(names(x$best)), x$best)), "\n", sep = "")
  invisible(x)
}

#' @export
summary.vargc_order <- function(object, ...) {
  data.frame(order = as.integer(rownames(object$curves)), object$curves, row.names = NULL)
}

#' @export
as.data.frame.vargc_order <- function(x, ...) {
  frame <- as.data.frame.table(x$curves, responseName = "value", stringsAsFactors = FALSE)
  frame$order <- as.integer(frame$order)
  frame
}
