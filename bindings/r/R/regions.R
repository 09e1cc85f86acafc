#' Granger causality pair by pair, or between regions
#'
#' `granger_pairs()` fits each pair of channels on its own, which is what most tools mean by pairwise. It serves
#' when there are too many channels for one model, but it cannot tell a direct link from an indirect one.
#' `granger_regions()` gives the matrix between groups of channels.
#'
#' @inheritParams granger_surrogate
#' @param x Samples, as for [var_fit()]. `granger_regions()` also takes a [vargc_model].
#' @param order The number of lags of every pair, or a criterion by which each pair chooses its own.
#' @param from,to One link, by name or number; or only one of them, for a seed against all other channels.
#' @param given The channels to condition on. For pairs the default is none. For regions it is all the rest, and
#'   `character()` is none.
#' @param pairs A table with a source and a target in each row, or a list of such pairs; by default all.
#' @param groups A named list with the channels of each group, or a vector with the group of each channel.
#' @param components Reduces each group to its leading principal components: a number, a share of the variance
#'   below 1, or `"rank"`. It needs the samples.
#' @param pair_fits Whether each pair of groups gets a fit of just its own channels.
#' @param ... The options of [var_fit()] and those of a query, and for pairs those of a test: see [vargc_options].
#' @return `granger_pairs()`: a [vargc_inference] with `values` and `orders`. For GC, instantaneous causality and iGC
#'   by least squares it also has the arrays of [granger_test()].
#'
#'   `granger_regions()`: a [vargc_measure] between the groups. From samples, its attribute `orders` has the order of
#'   each link's model.
#' @examples
#' x <- simulate(var_example("five"), 500, seed = 1)
#' summary(granger_pairs(x, order = 3))
#' granger_pairs(x, from = "x2", order = "bic")$values
#' granger_regions(x, list(front = c("x1", "x2"), back = c("x3", "x4", "x5")), order = 3)
#' @export
granger_pairs <- function(x, measure = "gc", freqs = NULL, bands = NULL, order = NULL, from = NULL, to = NULL,
                          given = NULL, pairs = NULL, summary = "mean", ...) {
  analyse("granger_pairs")
}

#' @rdname granger_pairs
#' @export
granger_regions <- function(x, groups, measure = "gc", freqs = NULL, bands = NULL, given = NULL, components = NULL,
                            pair_fits = NULL, summary = "mean", ...) {
  analyse("granger_regions")
}
