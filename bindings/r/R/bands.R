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
  bands <- bands %||% choices("band")
  if (is.data.frame(bands)) bands <- as.matrix(bands)
  if (is.matrix(bands)) bands <- asplit(bands, 1)
  if (is.numeric(bands) && is.null(dim(bands))) bands <- list(bands)
  if (length(bands) == 0) refuse("bands is empty; give at least one")
  edges <- t(vapply(bands, one_band, c(low = 0, high = 0)))
  spelt <- vapply(bands, function(band) paste(if (is.numeric(band)) signif(band, 6) else band, collapse = "-"), "")
  dimnames(edges) <- list(band = filled_names(names(bands), spelt), edge = c("low", "high"))
  edges
}

one_band <- function(band) {
  if (is.character(band)) {
    return(run("band_edges", list(band = as_name(band, "each band")))$edges)
  }
  if (!is.numeric(band) || length(band) != 2) {
    refuse("a band must be a preset's name or two edges; give several as a list, or as the rows of a matrix")
  }
  as.double(band)
}

#' @rdname band_edges
#' @export
sampled_band <- function(spectrum, bands, freqs = attr(spectrum, "freqs"), summary = "mean") {
  freqs <- as_freqs(freqs)
  spectrum <- as_reals(spectrum, "spectrum")
  if (last_extent(spectrum) != length(freqs)) {
    refuse("spectrum is ", shape_of(spectrum), " for ", length(freqs), " frequencies; put frequency last")
  }
  edges <- band_edges(bands)
  if (isFALSE(attr(spectrum, "has_rate")) && identical(freqs, attr(spectrum, "freqs")) && has_preset(bands)) {
    caution("the band is in hertz, but the spectrum's model has no sampling rate; give fs to the fit", kind = "no_rate")
  }
  entries <- leading_slice(spectrum)
  arguments <- list(
    spectrum = spectrum, freqs = freqs, entries = as.double(length(entries)), summary = as_name(summary, "summary")
  )
  values <- unlist(lapply(seq_len(nrow(edges)), function(band) {
    run("sampled_band", c(arguments, as.list(edges[band, ])))$values
  }))
  if (is.null(dim(entries))) {
    return(stats::setNames(values, rownames(edges)))
  }
  axes <- c(dimnames(entries) %||% vector("list", length(dim(entries))), list(band = rownames(edges)))
  array(values, c(dim(entries), nrow(edges)), axes)
}

# Bands that go by the name of a preset are in hertz.
has_preset <- function(bands) {
  names <- c(rownames(band_edges(bands)), unlist(Filter(is.character, as.list(bands))))
  any(tolower(names) %in% choices("band"))
}
