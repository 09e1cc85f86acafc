#' Frequency bands
#'
#' `band_edges()` gives the edges of bands. `sampled_band()` summarises any spectrum that is known only at some
#' frequencies, joining them by straight lines. Where there is a model, [granger_bands()] is exact.
#'
#' @param bands Preset names in any case (`"vlf"`, `"lf"`, `"hf"`, `"delta"`, `"theta"`, `"alpha"`, `"beta"`,
#'   `"gamma"`), a lower and an upper edge, a list of either, or a matrix with a row of edges for each band. Names
#'   label the bands.
#' @param spectrum A vector, or an array whose last dimension is frequency.
#' @param freqs Its frequencies, ascending.
#' @param summary `"mean"` over the band, or `"integral"`, scaled so that bands that tile the spectrum add up to
#'   its mean.
#' @return `band_edges()`: a matrix with the columns `low` and `high`, in Hz for the presets. `sampled_band()`:
#'   the spectrum with bands in place of frequencies.
#' @examples
#' band_edges()
#' band_edges(list("LF", breathing = c(0.2, 0.3)))
#' spectrum <- granger_spectrum(var_example("cardio"))
#' sampled_band(spectrum, c("LF", "HF"))
#' @export
band_edges <- function(bands = NULL) {
  analyse("band_edges")
}

#' @rdname band_edges
#' @export
sampled_band <- function(spectrum, bands, freqs = attr(spectrum, "freqs"), summary = "mean") {
  has_rate <- !isFALSE(attr(spectrum, "has_rate")) || !identical(freqs, attr(spectrum, "freqs"))
  analyse("sampled_band", freqs = freqs, has_rate = has_rate)
}
