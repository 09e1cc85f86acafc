#' Surrogate tests and bootstrap intervals
#'
#' `granger_surrogate()` tests any measure against surrogate data, one-sided. `granger_bootstrap()` gives percentile
#' intervals by the residual bootstrap. Each entry stands on its own: see [adjust_p()]. The order is chosen on the
#' data and kept for the replicates. Plain GC cannot be negative, so its interval is no test against 0.
#'
#' @inheritParams granger
#' @param x Samples, as for [var_fit()]; or a fit, whose data, order and options are then used.
#' @param freqs,bands Frequencies, or bands as for [band_edges()]. With neither, the measure is in time.
#' @param replicates The number of replicates; 1000 by default.
#' @param alpha The level of the test, or one minus the coverage; 0.05 by default.
#' @param ... The options of [var_fit()], and query, random and surrogate options: see [vargc_options].
#' @param cluster A cluster from [parallel::makeCluster()], whose workers have this version of vargc. The result and
#'   the warnings are exactly those of one process. All replicates are then held in memory at once.
#' @param keep_draws Whether to return the replicates, as `draws`.
#' @param draws Replicates to use in place of drawing: `draws` of earlier calls with the same data and options, or a
#'   list of them. With `seed` and `first_replicate`, any scheduler can so share out the work.
#' @param anywhere Whether to add `p_anywhere`, one p-value for all the frequencies or bands of each link by the
#'   maximum statistic, and `p_adjusted`, each one's p-value against that maximum.
#' @return A [vargc_inference] with `observed`, and `p_value` and `threshold` or `lower` and `upper`. A value above
#'   its threshold has a p-value of at most `alpha`. It also holds `order`, `replicates` and `seed`.
#' @examples
#' set.seed(1)
#' x <- simulate(var_example("cardio"), 300)
#' granger_surrogate(x, order = 2, replicates = 99)
#' interval <- granger_bootstrap(x, from = "SAP", to = "RR", freqs = 0:50 / 100,
#'   order = 2, replicates = 99)
#' plot(interval)
#' @export
granger_surrogate <- function(x, measure = "gc", from = NULL, to = NULL, given = NULL, freqs = NULL, bands = NULL,
                              summary = "mean", replicates = NULL, alpha = NULL, ..., cluster = NULL,
                              keep_draws = FALSE, draws = NULL, anywhere = NULL) {
  analyse("granger_surrogate")
}

#' @rdname granger_surrogate
#' @export
granger_bootstrap <- function(x, measure = "gc", from = NULL, to = NULL, given = NULL, freqs = NULL, bands = NULL,
                              summary = "mean", replicates = NULL, alpha = NULL, ..., cluster = NULL,
                              keep_draws = FALSE, draws = NULL) {
  analyse("granger_bootstrap")
}
