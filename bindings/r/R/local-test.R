#' Test local Granger causality against surrogates
#'
#' Gives a threshold for the GC, bounds for its local values, and thresholds for their mean and standard deviation
#' within windows (Stramaglia et al. 2021).
#'
#' @inheritParams granger_surrogate
#' @inheritParams granger_local
#' @param windows The first and the last sample of a window, a list of such pairs, or a matrix with a row for each.
#'   Names label them. Each window is pooled over the trials.
#' @param map Whether to test the average of [granger_local_map()] in place of one link.
#' @param alpha The level of the tests; 0.05 by default.
#' @param ... `scale`, the options of a VAR's fit, and random and surrogate options: see [vargc_options].
#' @return A list with `observed`, `p_value` and `threshold`, for the GC and then each window's mean and standard
#'   deviation; `lower` and `upper`, the quantiles of the surrogates' local values at `alpha / 2` and
#'   `1 - alpha / 2`; the `local` values of the data; `windows`, `replicates` and `seed`. It has `print()`,
#'   `summary()`, `plot()` and `as.data.frame()`.
#' @examples
#' set.seed(1)
#' x <- simulate(var_example("toy"), 400)
#' test <- granger_local_test(x, "y", "x", windows = list(early = c(1, 150)),
#'   order = 1, replicates = 99)
#' test
#' plot(test)
#' @export
granger_local_test <- function(x, from, to = NULL, given = NULL, windows = NULL, history = NULL, map = FALSE,
                               replicates = NULL, alpha = NULL, ..., cluster = NULL, keep_draws = FALSE,
                               draws = NULL) {
  out <- run("granger_local_test", own_arguments())
  test <- out[setdiff(names(out), c("gc", "alpha", "times", "trial_lengths", "fs", "about"))]
  test$local <- as_local(out$local, out)
  test$draws <- unname(out$draws)
  structure(test, class = "vargc_local_test")
}
