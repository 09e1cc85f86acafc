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
#'   Entry `[i, j]` is the mean of X_i times the conjugate of X_j, as in MVGC and FieldTrip. SciPy's `csd(x_i, x_j)`
#'   gives the conjugate of that, which would turn every link round, so conjugate it first.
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
  if (inherits(cross_spectrum, "vargc_cross_spectrum")) cross_spectrum <- cross_spectrum$cross_spectrum
  arguments <- own_arguments(list(freqs = freqs))
  if (identical(freqs, attr(cross_spectrum, "freqs"))) arguments$fs <- arguments[["fs"]] %||% attr(cross_spectrum, "fs")
  new_model(run("spectral_model", arguments))
}

#' @rdname spectral_model
#' @export
spectral_fit <- function(x, estimator = "multitaper", fs = NULL, ..., keep_data = TRUE) {
  with_data(analyse("spectral_fit", keep_data = NULL), x, NULL, keep_data)
}

#' @rdname spectral_model
#' @export
series_cross_spectrum <- function(x, estimator = "multitaper", fs = NULL, ...) {
  out <- analyse("series_cross_spectrum")
  values <- spectral_array(out, "cross_spectrum")
  structure(list(cross_spectrum = values, freqs = out$freqs), class = "vargc_cross_spectrum")
}

spectrum_rows <- function(values) {
  axes <- list(target = rownames(values), source = colnames(values), frequency = attr(values, "freqs"))
  frame <- expand.grid(axes, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE)
  data.frame(frame[c("source", "target", "frequency")], value = as.vector(values))
}

# The diagonal, as a `vargc_measure`.
power_of <- function(x) {
  axes <- replace(dimnames(x$cross_spectrum), "source", "self")
  about <- c(described()$measures$power[c("heading", "unit")], list(
    measure = "power", given_rest = FALSE, nats = FALSE, has_diagonal = TRUE, names = axes$target,
    frequency_unit = if (is.null(attr(x$cross_spectrum, "fs"))) "cycles per sample" else "Hz"
  ))
  values <- array(Re(x$cross_spectrum[is_self(x$cross_spectrum)]), lengths(axes, FALSE), axes)
  as_measure(values, list(freqs = x$freqs, about = about))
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
