#' Prepare a recording, or derive something from it
#'
#' `series_prepare()` gives the samples as a fit sees them. `series_surrogate()` gives one surrogate of every
#' channel, about a mean of 0. `series_autocov()` gives the sample autocovariances, each lag divided by its own
#' number of products less one.
#'
#' @inheritParams var_fit
#' @param lags The highest lag.
#' @param ... Series options, and for surrogates `scheme`, `block_length`, `seed` and `first_replicate`: see
#'   [vargc_options].
#' @return Samples laid out as `x` is, with `NaN` at gaps; or an array `[channel, lagged, lag]` from lag 0.
#' @examples
#' x <- simulate(var_example("toy"), 200, seed = 1)
#' head(series_prepare(x + 1:200, detrend = 1))
#' series_autocov(x, lags = 1)
#' cor(series_surrogate(x, scheme = "phase", seed = 1))
#' @export
series_prepare <- function(x, ...) {
  named_like(analyse("series_prepare"), x)
}

#' @rdname series_prepare
#' @export
series_surrogate <- function(x, ...) {
  named_like(analyse("series_surrogate"), x)
}

#' @rdname series_prepare
#' @export
series_autocov <- function(x, lags, ...) {
  analyse("series_autocov")
}
