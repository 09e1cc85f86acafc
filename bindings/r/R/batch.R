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
#' @param ... The options of [var_fit()], and those of a query: see [vargc_options]. For a cohort, `fs` and `order`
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
  settings <- gather(list(...), c(estimator_groups, "query"), vectors = c("fs", "order"))
  members <- once_per_kind(cohort_members(recordings, settings))
  # The first recording with names speaks for the cohort.
  first <- Find(function(member) !is.null(member$options$names), members) %||% members[[1]]
  labels <- channel_labels(first$options$names, first$recording$channels)
  query <- new_query(labels, settings, measure, from, to, given, as_domain(freqs, bands, summary))
  common <- c(settings_in(settings, "run"), list(names = first$options$names))
  make_task <- function(part) {
    list(arguments = list(members = members[part], channels = first$recording$channels, query = query),
         settings = common)
  }
  out <- if (is.null(cluster)) {
    do.call(run, c(make_task(seq_along(members)), job = "cohort"))
  } else {
    joined_cohort(spread_job(cluster, length(members), make_task, "cohort", settings))
  }
  new_batch(out, query, labels, list(recording = filled_names(names(recordings), seq_along(recordings))))
}

#' @rdname granger_cohort
#' @export
granger_windows <- function(x, window, step = window, measure = "gc", from = NULL, to = NULL, given = NULL,
                            freqs = NULL, bands = NULL, summary = "mean", ...) {
  input <- as_input(x, gather(list(...), c(estimator_groups, "query")))
  query <- new_query(input$labels, input$settings, measure, from, to, given, as_domain(freqs, bands, summary))
  arguments <- list(query = query, window = as_count(window, "window"), step = as_count(step, "step"))
  out <- run_on(input, "windows", arguments)
  numbers <- seq_along(out$orders)
  times <- ((numbers - 1) * step + (window - 1) / 2) / (input$settings$fs %||% 1)
  places <- list(times = times, first = (numbers - 1) * step + 1, last = (numbers - 1) * step + window)
  new_batch(out, query, input$labels, list(window = as.character(numbers)), places)
}

cohort_members <- function(recordings, settings) {
  if (!is_trial_list(recordings) || length(recordings) == 0) {
    refuse("recordings must be a list with the samples of each recording")
  }
  settings <- settings_in(settings, estimator_groups)
  varying <- intersect(names(settings), c("fs", "order"))
  for (name in varying) {
    if (!length(settings[[name]]) %in% c(1, length(recordings))) {
      refuse(name, " has ", length(settings[[name]]), " values; give one, or one for each recording")
    }
    settings[[name]] <- rep_len(settings[[name]], length(recordings))
  }
  covariates <- settings$covariates
  if (is_trial_list(covariates) && length(covariates) != length(recordings)) {
    refuse("covariates has ", length(covariates), " elements; give one for each recording")
  }
  lapply(seq_along(recordings), function(index) {
    if (is_trial_list(covariates)) settings$covariates <- covariates[[index]]
    settings[varying] <- lapply(settings[varying], `[[`, index)
    Map(check_option, settings[varying], varying)
    input <- as_input(recordings[[index]], settings, paste("recording", index))
    list(recording = input$recording, options = input$settings)
  })
}

joined_cohort <- function(answers) {
  raise(joined_conditions(answers))
  list2env(lapply(stats::setNames(nm = c("values", "orders", "statuses")), joined, answers = answers))
}

new_batch <- function(out, query, labels, batch, places = NULL) {
  orders <- replace(as.integer(out$orders), out$statuses != "ok", NA)
  attributes(out$values) <- c(measure_layout(query, labels, batch), places, list(
    orders = stats::setNames(orders, batch[[1]]), statuses = stats::setNames(out$statuses, batch[[1]])
  ))
  out$values
}
