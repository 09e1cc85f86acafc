#' One measure from many fits
#'
#' `granger_cohort()` fits and measures each recording of a cohort, with its own length, sampling rate and order.
#' `granger_windows()` treats each sliding window of one recording as if it were the whole. A fit that fails gives
#' `NaN` and the warning `part_failed`, and the rest go on.
#'
#' @inheritParams granger_surrogate
#' @param recordings A list with the samples of each recording, as for [var_fit()], all of the same channels.
#' @param window,step The samples in a window, and from the start of one to the next. A window takes them from
#'   every trial that has them.
#' @param ... The options of [var_fit()], and those of a query: see [vargc_options]. Windows also take `start_time`,
#'   and `against` and `baseline` as [granger_track()] does. For a cohort, `fs` and `order`
#'   may have a value for each recording, and `covariates` may be a list with those of each.
#' @param cluster A cluster from [parallel::makeCluster()], whose workers have this version of vargc. The result and
#'   the warnings are exactly those of one process.
#' @return A [vargc_measure] whose last dimension is `recording` or `window`. The attribute `orders` has the order of
#'   each fit or `NA`, and `statuses` has `"ok"` or the kind of its error. For windows, `times` has their centres,
#'   with the first sample at 0, and `first` and `last` their samples.
#' @seealso [compare_paired()]
#' @examples
#' set.seed(1)
#' cohort <- simulate(var_example("cardio"), 300, trials = 8)
#' values <- granger_cohort(cohort, from = "SAP", to = "RR", bands = c("LF", "HF"), order = 2)
#' summary(values)
#' plot(granger_windows(cohort[[1]], window = 100, step = 10, order = 2))
#' @export
granger_cohort <- function(recordings, measure = "gc", from = NULL, to = NULL, given = NULL, freqs = NULL,
                           bands = NULL, summary = "mean", ..., cluster = NULL) {
  if (!is_trial_list(recordings)) refuse("recordings must be a list with the samples of each recording")
  analyse("granger_cohort")
}

#' @rdname granger_cohort
#' @export
granger_windows <- function(x, window, step = window, measure = "gc", from = NULL, to = NULL, given = NULL,
                            freqs = NULL, bands = NULL, summary = "mean", ...) {
  analyse("granger_windows")
}
