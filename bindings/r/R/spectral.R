#' Non-parametric models, from cross-spectra
#'
#' A spectral model is a cross-spectrum, which is factorised by Wilson's method when a measure needs it (Dhamala et
#' al. 2008). `series_cross_spectrum()` estimates a cross-spectrum, `spectral_model()` makes a model of any, and
#' `spectral_fit()` does both. [granger()], [granger_spectrum()] and [granger_bands()] take the model. A grid too
#' coarse for the spectrum raises a warning, and a factorisation that does not converge is an error.
#'
#' @inheritParams var_fit
#' @param estimator `"multitaper"` or `"welch"`.
#' @param cross_spectrum A complex array `[channel, channel, frequency]`, or a result of `series_cross_spectrum()`.
#' @param freqs Its frequencies, evenly spaced from 0 to half the sampling rate.
#' @param ... For `spectral_model()` the options of [var_model()], and otherwise those of a series and of an
#'   estimator, such as `bandwidth` and `segment`: see [vargc_options].
#' @return A [vargc_model] that holds `cross_spectrum` and `freqs`.
#'
#'   `series_cross_spectrum()`: a list of those two, scaled as by [var_cross_spectrum()]. It has `print()`, `summary()`,
#'   `plot()` and `as.data.frame()`.
#' @examples
#' trials <- simulate(var_example("cardio"), 256, trials = 40, seed = 1)
#' spectrum <- series_cross_spectrum(trials, bandwidth = 3)
#' plot(spectrum)
#' granger(spectral_model(spectrum))
#' plot(granger_spectrum(spectral_fit(trials, bandwidth = 3)))
#' @export
spectral_model <- function(cross_spectrum, freqs = attr(cross_spectrum, "freqs"), ...) {
  settings <- gather(list(...), model_groups)
  if (inherits(cross_spectrum, "vargc_cross_spectrum")) cross_spectrum <- cross_spectrum$cross_spectrum
  values <- as_complex_values(cross_spectrum, "cross_spectrum")
  freqs <- as_freqs(freqs)
  if (!identical(unname(dim(values)), c(nrow(values), nrow(values), length(freqs)))) {
    refuse(
      "cross_spectrum is ", shape_of(values), " for ", length(freqs), " frequencies; give it as ",
      "[channel, channel, frequency]"
    )
  }
  if (identical(freqs, attr(values, "freqs"))) settings$fs <- settings$fs %||% attr(values, "fs")
  make_model("from_matrices", list(cross_spectrum = values, freqs = freqs, kind = "spectral"), settings)
}

#' @rdname spectral_model
#' @export
spectral_fit <- function(x, estimator = "multitaper", fs = NULL, ..., keep_data = TRUE) {
  settings <- gather(list(...), spectral_groups(), except = "pair_fits", estimator = as_spectral(estimator), fs = fs)
  fit_model(x, settings, keep_data)
}

#' @rdname spectral_model
#' @export
series_cross_spectrum <- function(x, estimator = "multitaper", fs = NULL, ...) {
  settings <- gather(list(...), spectral_groups(), except = "pair_fits", estimator = as_spectral(estimator), fs = fs)
  input <- as_input(x, settings)
  out <- run_on(input, "series_cross_spectrum")
  values <- spectral_array(as_complex(out$cross_spectrum), input$labels, out$freqs, input$settings$fs)
  structure(list(cross_spectrum = values, freqs = out$freqs), class = "vargc_cross_spectrum")
}

spectral_groups <- function() {
  c(series_groups, "regression", "estimator")
}

as_spectral <- function(estimator) {
  if (tolower(as_name(estimator, "estimator")) %in% c("var", "state_space")) {
    refuse("the estimator ", quoted(estimator), " gives no cross-spectrum; use var_fit() or ss_fit()")
  }
  estimator
}

spectrum_rows <- function(values) {
  axes <- list(target = rownames(values), source = colnames(values), frequency = attr(values, "freqs"))
  frame <- expand.grid(axes, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE)
  data.frame(frame[c("source", "target", "frequency")], value = as.vector(values))
}

# The diagonal, as a `vargc_measure`.
power_of <- function(x) {
  values <- Re(x$cross_spectrum[is_self(x$cross_spectrum)])
  labels <- rownames(x$cross_spectrum)
  attributes(values) <- measure_layout(new_query(labels, list(), "power", domain = list(freqs = x$freqs)), labels)
  values
}

#' @export
print.vargc_cross_spectrum <- function(x, ...) {
  labels <- rownames(x$cross_spectrum)
  cat("Cross-spectrum at ", length(x$freqs), " frequencies from 0 to ", signif(max(x$freqs), 4), "\n", sep = "")
  cat("Channels (", length(labels), "): ", toString(labels, width = 200), "\n", sep = "")
  invisible(x)
}

#' @export
summary.vargc_cross_spectrum <- function(object, ...) {
  summary(power_of(object))
}

#' @export
as.data.frame.vargc_cross_spectrum <- function(x, ...) {
  spectrum_rows(x$cross_spectrum)
}

#' @export
plot.vargc_cross_spectrum <- function(x, ...) {
  graphics::plot(power_of(x), ...)
  invisible(x)
}
