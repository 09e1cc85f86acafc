#' Granger causality in time, in frequency and over bands
#'
#' The influence of every channel on every other, or of one group of channels on another, from one model. A Granger
#' measure is the log ratio of the target's prediction error variances without and with the source.
#'
#' A spectrum averages to its time value unless the model without the source is unstable. That raises the warning
#' `spectrum_mean`, and the attribute `flags` marks those pairs.
#'
#' @param model A [vargc_model].
#' @param measure `"gc"` (lagged), `"instantaneous"`, `"igc"` (both), `"extended"` (all lags, in a zero-lag order)
#'   or `"cut"`. Spectra and bands also take the squared measures `"pdc"`, `"gpdc"`, `"ipdc"` (of Erla et al. 2009,
#'   not information PDC), `"epdc"`, `"dtf"`, `"directed_coherence"`, `"coherence"` and `"partial_coherence"`, and
#'   `"power"`, `"gain"` and `"phase"`. [vargc_options] describes each.
#' @param from,to The sources and the targets, by name or number. Several channels act as one group. Leave both out
#'   for all pairs.
#' @param given The channels to condition on: `NULL` for all the rest, or `character()` for the pairwise measure.
#' @param freqs Frequencies from 0 to half the sampling rate, in any order; by default 257, evenly spaced.
#' @param bands Preset names such as `c("LF", "HF")`, or edges: see [band_edges()].
#' @param summary `"mean"` over each band, or `"integral"`, scaled so that bands that tile the spectrum add up to
#'   the whole.
#' @param ... Query options, such as `pairs`, `groups` and `direction`: see [vargc_options].
#' @return A [vargc_measure]: `[target, source]`, `[target, source, frequency]` or `[target, source, band]`. A
#'   Granger measure of a channel with itself is `NaN`.
#' @references Geweke (1982, 1984); Erla et al. (2009); Nuzzi et al. (2020, 2021).
#' @examples
#' fit <- var_fit(simulate(var_example("cardio"), 1000, seed = 1))
#' granger(fit, measure = "igc")
#' granger(fit, from = "RESP", to = "RR", given = "SAP")
#' granger(fit, measure = "extended", zero_lag_order = c("RESP", "SAP", "RR"))
#' plot(granger_spectrum(fit, measure = "igc"))
#' as.data.frame(granger_bands(fit, c("LF", "HF"), from = "SAP", to = "RR"))
#' @export
granger <- function(model, measure = "gc", from = NULL, to = NULL, given = NULL, ...) {
  analyse("granger")
}

#' @rdname granger
#' @export
granger_spectrum <- function(model, freqs = NULL, measure = "gc", from = NULL, to = NULL, given = NULL, ...) {
  analyse("granger_spectrum")
}

#' @rdname granger
#' @export
granger_bands <- function(model, bands, measure = "gc", from = NULL, to = NULL, given = NULL, summary = "mean", ...) {
  analyse("granger_bands")
}
