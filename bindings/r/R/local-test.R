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
#' test <- granger_local_test(x, "y", "x", windows = list(early = c(1, 150)), order = 1, replicates = 99)
#' test
#' plot(test)
#' @export
granger_local_test <- function(x, from, to = NULL, given = NULL, windows = NULL, history = NULL, map = FALSE,
                               replicates = NULL, alpha = NULL, ..., cluster = NULL, keep_draws = FALSE,
                               draws = NULL) {
  input <- as_input(x, gather(
    list(...), c(fit_groups, "scale", "local", "replicates", "random", "surrogate"),
    history = history, map = as_flag(map, "map"), replicates = replicates, alpha = alpha
  ))
  query <- link_query(input, from, to %||% if (map) other_channels(input$labels, from, given), given)
  windows <- as_windows(windows)
  arguments <- list(query = query, windows = as.vector(t(windows) - c(1, 0)))
  out <- resample("local", input, arguments, cluster, keep_draws, draws)
  statistics <- c("gc", paste(rep(rownames(windows), each = 2), rep(c("mean", "sd"), nrow(windows))))
  test <- lapply(mget(c("observed", "p_value", "threshold"), out), stats::setNames, statistics)
  # The test has raised the warnings of this fit.
  test$local <- value_of(capture(
    if (map) local_map(input, query)$average else local_values(new_model(run_on(input, "fit")), input, query)
  ))
  test <- c(test, mget(c("lower", "upper", "replicates", "seed"), out), list(windows = windows))
  test$draws <- optional(out$draws, matrix, ncol = out$replicates)
  structure(test, class = "vargc_local_test")
}

as_windows <- function(windows) {
  if (is.data.frame(windows)) windows <- as.matrix(windows)
  pairs <- if (is.matrix(windows)) asplit(windows, 1) else if (is.numeric(windows)) list(windows) else as.list(windows)
  valid <- function(pair) length(pair) == 2 && is_whole(pair) && pair[1] >= 1 && pair[1] <= pair[2]
  if (!all(vapply(pairs, valid, NA))) {
    refuse("each window must be its first and its last sample, counted from 1, as in c(1, 200)")
  }
  edges <- t(vapply(pairs, as.double, c(first = 0, last = 0)))
  rownames(edges) <- filled_names(names(pairs), sprintf("%.0f-%.0f", edges[, 1], edges[, 2]))
  edges
}
