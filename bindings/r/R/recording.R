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
  timing <- timing_of(x, clock, what, settings)
  if (!is.null(clock$column)) {
    if (is.numeric(x[[clock$column]])) timing$notes <- c(timing$notes, column_note(names(x)[clock$column], what))
    x <- list2DF(unclass(x)[-clock$column], nrow(x))
  }
  samples <- as_samples(x, what)
  c(timing, list(samples = in_time_order(samples, timing$rows), given = NROW(samples)))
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

# The recording, and the settings with the names, the rate and the gaps that the data carry.
as_input <- function(x, settings, what = "x") {
  listed <- is_trial_list(x)
  trials <- if (listed) as_trials(x, what, settings) else list(as_trial(x, what, settings))
  arrays <- lapply(trials, `[[`, "samples")
  stacked <- length(dim(arrays[[1]])) == 3
  channels <- agreed(arrays, NCOL, "their number of channels; give each the same columns")
  settings$names <- settings$names %||% agreed(arrays, column_names, "their column names; give each the same")
  lengths <- if (stacked) rep(nrow(arrays[[1]]), dim(arrays[[1]])[3]) else vapply(arrays, NROW, 0)
  settings$covariates <- optional(settings$covariates, as_covariates, rep_len(trials, length(lengths)), what)
  list(
    recording = list(arrays = arrays, lengths = as.double(lengths), channels = as.double(channels)),
    settings = with_timing(settings, trials),
    labels = channel_labels(settings$names, channels),
    layout = if (listed) "list" else if (stacked) "array" else "matrix",
    trial_names = if (listed) names(x)
  )
}

with_timing <- function(settings, trials) {
  settings$fs <- settings$fs %||% common_rate(trials)
  if (any(vapply(trials, function(trial) anyNA(trial$rows), NA))) settings$gaps <- "split"
  notes <- Filter(length, lapply(trials, `[[`, "notes"))
  if (length(notes) > 0) caution(paste(notes[[1]], collapse = ". Also, "), kind = "times")
  settings
}

# Runs a job on the recording of `input`.
run_on <- function(input, job, arguments = list()) {
  run(job, c(arguments, list(recording = input$recording)), input$settings)
}

channel_labels <- function(names, channels) {
  if (length(names) == channels) names else as.character(seq_len(channels))
}

# Turns the library's [channel, frame] into time x channels. A rate other than 1 is kept, in a `ts`.
as_frames <- function(values, input) {
  lengths <- input$recording$lengths
  names <- if (length(input$settings$names) > 0) input$settings$names
  fs <- input$settings$fs %||% 1
  channels <- length(input$labels)
  if (input$layout == "array") {
    return(structure(
      aperm(array(values, c(channels, lengths[1], length(lengths))), c(2, 1, 3)),
      dimnames = list(NULL, names, NULL)
    ))
  }
  trials <- Map(function(before, length) {
    own <- if (length(lengths) == 1) values else values[channels * before + seq_len(channels * length)]
    trial <- matrix(own, length, channels, byrow = TRUE)
    colnames(trial) <- names
    if (fs == 1 || length == 0) trial else stats::ts(trial, start = 0, frequency = fs, names = names)
  }, cumsum(lengths) - lengths, lengths)
  if (input$layout == "list") stats::setNames(trials, input$trial_names) else trials[[1]]
}
