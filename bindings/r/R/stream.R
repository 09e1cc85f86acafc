#' Analyse a live signal
#'
#' `var_stream()` remembers the latest samples, and `stream_model()` gives exactly the batch fit of them.
#' `local_stream()` gives the local GC of each new sample under a fixed model, and `stream_reset()` makes it forget
#' the past, as at the start of a trial.
#'
#' Unlike other R values, a stream changes in place, and its copies are the same stream. It does not survive saving
#' or a trip to a worker; its models do.
#'
#' @inheritParams granger
#' @param channels The number of channels, or their names.
#' @param window The number of samples to remember.
#' @param from,to The sources and the targets, by name or number.
#' @param history As for [granger_local()].
#' @param stream A stream.
#' @param x New samples as time x channels, or one sample of every channel as a vector. After an error, none of them
#'   was taken.
#' @param ... For `var_stream()` series and fit options, and for `local_stream()` `gaps` and `scale`: see
#'   [vargc_options].
#' @return `stream_model()`: a [vargc_model]. `stream_push()` on a local stream: a value per sample, `NaN` until
#'   `order` samples have been seen. Otherwise the stream. A local stream's `gc` is what its values average to.
#' @examples
#' x <- simulate(var_example("cardio"), 600, seed = 1)
#' stream <- var_stream(colnames(x), window = 300, order = 2)
#' stream_push(stream, x[1:500, ])
#' model <- stream_model(stream)
#' live <- local_stream(model, from = "RESP", to = "RR")
#' stream_push(live, x[501:510, ])
#' stream_reset(live)
#' @export
var_stream <- function(channels, window, ...) {
  settings <- gather(list(...), fit_groups, except = "covariates", names = if (is.character(channels)) channels)
  count <- as_count(if (is.character(channels)) length(channels) else channels, "channels")
  out <- run("stream_new", list(channels = count, window = as_count(window, "window")), settings)
  structure(
    list(
      pointer = out$pointer, channels = count, names = settings$names, window = window,
      settings = settings_in(settings, "run")
    ),
    class = "vargc_stream"
  )
}

#' @rdname var_stream
#' @export
local_stream <- function(model, from, to, given = NULL, history = NULL, ...) {
  settings <- gather(list(...), c("gaps", "scale"), history = history)
  labels <- model_labels(model)
  query <- link_query(list(labels = labels, settings = settings), from, to, given)
  out <- run_model(model, "local_stream_new", list(query = query), settings)
  stream <- list(pointer = out$pointer, channels = length(labels), names = model$names, gc = out$gc)
  structure(c(stream, query_axes(query, labels)), class = "vargc_local_stream")
}

#' @rdname var_stream
#' @export
stream_push <- function(stream, x) {
  arguments <- stream_arguments(stream)
  if (is.numeric(x) && is.null(dim(x)) && stream$channels > 1) x <- t(x)
  input <- as_input(x, list(fs = 1))
  check_block_names(input$settings$names, stream$names)
  if (inherits(stream, "vargc_local_stream")) {
    return(run_on(input, "local_stream_push", arguments)$values)
  }
  run_on(input, "stream_push", arguments)
  invisible(stream)
}

#' @rdname var_stream
#' @export
stream_model <- function(stream, ...) {
  arguments <- stream_arguments(stream)
  settings <- gather(list(...))
  new_model(run("stream_model", arguments, utils::modifyList(as.list(stream$settings), settings)))
}

#' @rdname var_stream
#' @export
stream_reset <- function(stream) {
  run("local_stream_reset", stream_arguments(stream))
  invisible(stream)
}

check_block_names <- function(names, expected) {
  if (length(names) == length(expected) && any(names != expected)) {
    refuse("x has the channels ", quoted(names), "; give the stream's, ", quoted(expected), ", in that order")
  }
}

stream_arguments <- function(stream) {
  if (!inherits(stream, c("vargc_stream", "vargc_local_stream"))) {
    refuse("this is of type ", kind_of(stream), ", not a stream; make one with var_stream() or local_stream()")
  }
  list(pointer = stream$pointer)
}

#' @export
print.vargc_stream <- function(x, ...) {
  frames <- capture(run("stream_frames", stream_arguments(x)))$value$frames
  state <- if (is.null(frames)) "no longer usable" else sprintf("%.0f pushed", frames)
  cat(sprintf("Stream of %.0f channels and the last %.0f samples; %s\n", x$channels, x$window, state))
  invisible(x)
}

#' @export
print.vargc_local_stream <- function(x, ...) {
  cat("Stream of local GC, ", x$source, " -> ", x$target, ", which averages to ", signif(x$gc, 4), "\n", sep = "")
  invisible(x)
}
