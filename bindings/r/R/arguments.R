# R's own kinds of value, such as data frames, time series and fits, as the plain ones that the library takes.

# `types` has the type of each input of the analysis. The library refuses any other argument.
as_arguments <- function(arguments, types) {
  given <- arguments
  if (!is.null(given[["model"]]) && identical(given[["x"]], attr(given[["model"]], "data"))) arguments[["x"]] <- NULL
  once_per_kind(for (name in intersect(names(arguments), setdiff(names(types), "covariates"))) {
    value <- arguments[[name]]
    arguments[[name]] <- switch(types[[name]],
      model = plain_model(value, given, with_data = needs_data(arguments, types)),
      samples = switch(name,
        x = if ("stream" %in% names(types)) as_samples(value, name) else as_data(value, given, name),
        y = as_data(value, given, name),
        future_covariates = value,
        as_recording(value, list(fs = 1), name)$samples
      ),
      recordings = as_recordings(value, given),
      subjects = as_subjects(value, name),
      groups = as_groups(value),
      bands = , ranges = if (is.data.frame(value)) as.matrix(value) else value,
      pairs = if (is.data.frame(value) && !all(c("source", "target") %in% names(value))) as_pairs(value) else value,
      array = , reals = if (is.logical(value)) value else as_reals(value, name),
      value
    )
  })
  # They went with their samples, whose rows they follow.
  if ("covariates" %in% names(types)) arguments[["covariates"]] <- NULL
  arguments
}

needs_data <- function(arguments, types) {
  "x" %in% setdiff(names(types), names(arguments)) || !is.null(arguments[["conditioning"]])
}

# Samples, or a fit in place of them.
as_data <- function(x, arguments, what) {
  if (inherits(x, "vargc_model")) plain_model(x, arguments, with_data = TRUE) else as_recording(x, arguments, what)
}

as_recordings <- function(recordings, arguments) {
  if (!is_trial_list(recordings) || inherits(recordings, "vargc_model")) {
    return(list(as_data(recordings, arguments, "the recording")))
  }
  covariates <- arguments[["covariates"]]
  if (is_trial_list(covariates)) {
    if (length(covariates) != length(recordings)) {
      refuse("covariates has ", length(covariates), " elements; give one for each recording")
    }
    if (!is.null(names(recordings))) covariates <- in_order_of(covariates, names(recordings), "covariates")
  }
  Map(function(recording, index) {
    if (is_trial_list(covariates)) arguments$covariates <- covariates[[index]]
    # The library decides whether one bad recording stops the rest.
    tryCatch(as_data(recording, arguments, paste("recording", index)), vargc_error = function(error) {
      list(error = conditionMessage(error))
    })
  }, recordings, seq_along(recordings))
}

# By name, if the values have names.
in_order_of <- function(values, names, what) {
  if (is.null(names(values))) {
    return(values)
  }
  if (!setequal(names(values), names)) {
    refuse(what, " is named for ", quoted(names(values)), "; name it for ", quoted(names))
  }
  values[names]
}

# A measure, with what the library needs to know of the fits behind it.
as_subjects <- function(values, what) {
  if (inherits(values, "vargc_measure")) {
    own <- attributes(values)
    c(list(values = plain(values)), own[intersect(c("freqs", "orders", "observations"), names(own))])
  } else if (is.list(values)) {
    one <- function(own) if (is.numeric(own)) as_subjects(own, what) else own
    if (is.object(values)) unclass(values) else lapply(values, one)
  } else {
    as_reals(values, what)
  }
}

# The levels of a factor give the order of the groups.
as_groups <- function(groups) {
  if (is.factor(groups)) split(names(groups) %||% seq_along(groups), droplevels(groups)) else groups
}

as_pairs <- function(table) {
  if (length(table) == 2) stats::setNames(table, c("source", "target")) else NA
}
