# Brings samples into one form: double arrays with time down the rows, left where they are if they are such.

is_trial_list <- function(x) {
  is.list(x) && !is.data.frame(x)
}

as_samples <- function(x, what) {
  if (is.data.frame(x)) {
    for (column in seq_along(x)) {
      if (!is.numeric(x[[column]])) {
        refuse(
          "column ", quoted(names(x)[column]), " of ", what, " is of type ", kind_of(x[[column]]),
          "; drop it, or convert it to numbers, or with as.Date() if it holds the dates"
        )
      }
      # A labelled column may count some of its numbers as missing.
      if (is.object(x[[column]])) x[[column]] <- replace(unclass(as_reals(x[[column]], what)), is.na(x[[column]]), NA)
    }
    x <- if (all(dim(x) > 0)) as.matrix(x) else matrix(0, nrow(x), ncol(x), dimnames = list(NULL, names(x)))
  }
  # zoo sets aside the class of what it holds.
  held <- intersect(attr(x, "oclass"), c("factor", "Date", "POSIXct"))
  if (length(held) > 0) refuse(what, " is of type ", held[1], "; give real numbers")
  x <- as_reals(x, what)
  if (length(dim(x)) > 3) {
    refuse(what, " has ", length(dim(x)), " dimensions; give time x channels, or time x channels x trials")
  }
  x
}

column_names <- function(samples) {
  given <- if (length(dim(samples)) > 1) dimnames(samples)[[2]]
  if (any(nzchar(given))) filled_names(given, seq_along(given))
}

# What all the trials that have the property agree on.
agreed <- function(trials, property, complaint, same = identical) {
  values <- lapply(trials, property)
  stated <- which(lengths(values) > 0)
  other <- stated[!vapply(values[stated], same, NA, values[stated][1][[1]])]
  if (length(other) > 0) refuse("trials ", stated[1], " and ", other[1], " differ in ", complaint)
  values[stated][1][[1]]
}

# One trial, or an array of them: its `samples` in time order, the number of rows `given`, and its timing.
as_trial <- function(x, what, settings) {
  clock <- clock_of(x)
  # Heartbeats come at uneven times by nature, and their intervals give the rate.
  is_beats <- !is.null(settings[["beats"]])
  timing <- if (!is_beats) {
    timing_of(x, clock, what, settings)
  } else if (!is.null(clock)) {
    list(rows = beat_rows(clock, what))
  }
  if (!is.null(clock$column)) {
    if (is.numeric(x[[clock$column]]) && !is_beats) {
      timing$notes <- c(timing$notes, column_note(names(x)[clock$column], what))
    }
    x <- list2DF(unclass(x)[-clock$column], nrow(x))
  }
  samples <- as_samples(x, what)
  c(timing, list(samples = in_time_order(samples, timing$rows), given = NROW(samples), times = series_times(x)))
}

beat_rows <- function(clock, what) {
  rows <- time_order(clock$at, paste("the", clock$origin, "of", what))
  if (rows[1] != 1) rows
}

in_time_order <- function(samples, rows) {
  if (is.null(rows)) {
    return(samples)
  }
  matrix(samples, NROW(samples), dimnames = list(NULL, colnames(samples)))[rows, , drop = FALSE]
}

as_trials <- function(x, what, settings) {
  if (inherits(x, c("vargc_model", "varest", "ar", "lm"))) refuse(what, " is a fitted model; give the samples")
  if (length(x) == 0) refuse(what, " is an empty list; give at least one trial")
  check_vector_list(x, what)
  trials <- Map(as_trial, unname(x), paste("trial", seq_along(x), "of", what), list(settings))
  if (any(vapply(trials, function(trial) length(dim(trial$samples)), 0) > 2)) {
    refuse("a trial of ", what, " has 3 dimensions; give time x channels")
  }
  trials
}

check_vector_list <- function(x, what) {
  if (length(x) < 2 || !all(vapply(x, function(trial) is.null(dim(trial)), NA))) {
    return()
  }
  if (!is.null(names(x))) {
    refuse(
      what, " is a named list of vectors, but a list holds trials; use data.frame() if they are channels, ",
      "or unname() if they are trials"
    )
  }
  if (length(unique(lengths(x))) == 1 && all(vapply(x, is.numeric, NA))) {
    caution(
      what, " is a list of vectors, which were taken as trials of one channel; use cbind() if they are channels, ",
      "or give each as a matrix of one column if they are trials",
      kind = "one_channel"
    )
  }
}

# The samples, with the names, the rate, the gaps and the covariates that go with them.
as_recording <- function(x, settings, what) {
  trials <- if (is_trial_list(x)) as_trials(x, what, settings) else list(as_trial(x, what, settings))
  arrays <- lapply(trials, `[[`, "samples")
  agreed(arrays, NCOL, "their number of channels; give each the same columns")
  notes <- Filter(length, lapply(trials, `[[`, "notes"))
  recording <- list(
    samples = if (is_trial_list(x)) lapply(arrays, unname_if, !is.null(settings[["names"]])) else arrays[[1]],
    names = if (is.null(settings[["names"]])) agreed(arrays, column_names, "their column names; give each the same"),
    fs = if (is.null(settings[["fs"]]) && is.null(settings[["beats"]])) common_rate(trials),
    gaps = if (any(vapply(trials, function(trial) anyNA(trial$rows), NA))) "split",
    time_unit = trials[[1]]$unit
  )
  if (length(dim(arrays[[1]])) == 3) trials <- rep_len(trials, dim(arrays[[1]])[3])
  recording$covariates <- optional(settings[["covariates"]], as_covariates, trials, what)
  if (length(notes) > 0) caution(paste(notes[[1]], collapse = ". Also, "), kind = "times")
  Filter(Negate(is.null), recording)
}

unname_if <- function(samples, is_renamed) {
  if (is_renamed) unname(samples) else samples
}
