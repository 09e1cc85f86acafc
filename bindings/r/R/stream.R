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
  arguments <- own_arguments()
  structure(list(
    pointer = run("var_stream", arguments)$stream,
    channels = as.double(if (is.character(channels)) length(channels) else channels),
    names = if (is.character(channels)) channels else arguments[["names"]], window = window,
    settings = arguments[intersect(c("threads", "progress"), names(arguments))]
  ), class = "vargc_stream")
}

#' @rdname var_stream
#' @export
local_stream <- function(model, from, to, given = NULL, history = NULL, ...) {
  out <- run("local_stream", own_arguments())
  structure(list(
    pointer = out$stream, channels = length(model_labels(model)), names = model$names, gc = out$gc,
    target = paste(out$about$to, collapse = "+"), source = paste(out$about$from, collapse = "+")
  ), class = "vargc_local_stream")
}

#' @rdname var_stream
#' @export
stream_push <- function(stream, x) {
  pointer <- stream_pointer(stream)
  if (is.numeric(x) && is.null(dim(x)) && stream$channels > 1) x <- t(x)
  out <- run("stream_push", list(stream = pointer, x = as_recording(x, list(fs = 1), "x")$samples))
  if (is.null(out$values)) invisible(stream) else out$values
}

#' @rdname var_stream
#' @export
stream_model <- function(stream, ...) {
  arguments <- own_arguments(list(stream = stream_pointer(stream)))
  new_model(run("stream_model", utils::modifyList(as.list(stream$settings), arguments)))
}

#' @rdname var_stream
#' @export
stream_reset <- function(stream) {
  run("stream_reset", list(stream = stream_pointer(stream)))
  invisible(stream)
}

stream_pointer <- function(stream) {
  if (!inherits(stream, c("vargc_stream", "vargc_local_stream"))) {
    refuse("this is of type ", kind_of(stream), ", not a stream; make one with var_stream() or local_stream()")
  }
  stream$pointer
}

#' @export
print.vargc_stream <- function(x, ...) {
  frames <- capture(run("stream_push", list(stream = x$pointer)))$value$frames
  state <- if (is.null(frames)) "no longer usable" else sprintf("%.0f pushed", frames)
  cat(sprintf("Stream of %.0f channels and the last %.0f samples; %s\n", x$channels, x$window, state))
  invisible(x)
}

#' @export
print.vargc_local_stream <- function(x, ...) {
  cat("Stream of local GC, ", x$source, " -> ", x$target, ", which averages to ", signif(x$gc, 4), "\n", sep = "")
  invisible(x)
}
