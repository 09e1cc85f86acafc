#' Check a model against data
#'
#' `var_diagnose()` checks stability, conditioning, rank, drift, outliers, and the residuals' whiteness, variance and
#' zero-lag correlation, and prints what to do about each finding. `score_residuals()` scores residuals from anywhere
#' in the conventions of the MVGC toolbox, for comparison with it.
#'
#' @param model A [vargc_model].
#' @param x Samples, as for [var_fit()]. For a model, the default is those that it was fitted to.
#' @param whiteness_lags The highest lag of the portmanteau test; by default twice the order, and at least ten more.
#' @param residuals Time x channels, or a list of trials. The first `order` samples of each trial are left out, or
#'   `NaN` as [residuals()] gives them.
#' @param order The order of the model that gave the residuals.
#' @param ... Series options, and for `var_diagnose()` `outliers` and `outlier_limit`: see [vargc_options].
#' @return A list with, per channel, `r_squared`, `adjusted_r_squared`, `durbin_watson` and `durbin_watson_p`, and
#'   the `consistency` of the model's correlations with the data's, up to 1.
#'
#'   `var_diagnose()` adds `spectral_radius`, `condition`, `lags`, the matrices `zero_lag_correlation` and
#'   `zero_lag_p`, the tests `portmanteau` and `zero_lag`, and the findings as `text`. It also has the `rank` of
#'   the channels; for each channel `variance_p`, the p-value of a constant variance, and `drift` (0 for none, 1 for
#'   a trend, 2 for a unit root); and for each outlier `outlier_channel`, `outlier_sample`, `outlier_trial` and
#'   `outlier_size`, in robust standard deviations. Its `summary()` is the table per channel, and its `plot()`
#'   shows the zero-lag correlations.
#' @examples
#' x <- simulate(var_example("cardio"), 500, seed = 1)
#' var_diagnose(var_fit(x, order = 1))
#' fit <- var_fit(x, order = 2)
#' summary(var_diagnose(fit))
#' score_residuals(x, residuals(fit), order = 2)
#' @export
var_diagnose <- function(model, x = NULL, whiteness_lags = NULL, ...) {
  report <- analyse("var_diagnose")
  structure(lapply(report, function(field) if (is.list(field)) unlist(field) else field), class = "vargc_report")
}

#' @rdname var_diagnose
#' @export
score_residuals <- function(x, residuals, order, ...) {
  analyse("score_residuals")
}

channel_scores <- c("r_squared", "adjusted_r_squared", "durbin_watson", "durbin_watson_p")
channel_checks <- c("variance_p", "drift")

#' @export
print.vargc_report <- function(x, ...) {
  writeLines(trimws(x$text, "right"))
  invisible(x)
}

#' @export
as.data.frame.vargc_report <- function(x, ...) {
  data.frame(channel = names(x$r_squared), x[intersect(c(channel_scores, channel_checks), names(x))], row.names = NULL)
}

#' @export
summary.vargc_report <- function(object, ...) {
  as.data.frame(object)
}
