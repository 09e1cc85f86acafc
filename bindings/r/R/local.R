#' Local Granger causality
#'
#' The contribution of each sample to the GC of a link (Stramaglia et al. 2021). It is negative where the source's
#' past misleads. `granger_local()` applies one model to any data. `granger_local_map()` goes from the sources to
#' each target in turn, from a fit of just those channels and any in `given`.
#'
#' @param model A [vargc_model].
#' @param x Samples, as for [var_fit()]. For a model, the default is those that it was fitted to, and other data are
#'   prepared as those were.
#' @param from,to The sources and the targets, by name or number. A map goes by default to all other channels.
#' @param given The channels to condition on. `NULL` means all the rest, but none in a map; `character()` means none.
#' @param history `"full"` (the default) predicts without the source from the whole past, so that the mean is the
#'   value of [granger()]. `"order"` uses as many lags as the model has, as the paper does.
#' @param ... `scale`, series options, and for a map fit options: see [vargc_options].
#' @return `granger_local()`: a vector of class `vargc_local` with a value per sample, trial after trial. The first
#'   `order` of each trial and after each gap are `NaN`. The attribute `gc` is what they average to under the model.
#'
#'   `granger_local_map()`: a list of `values` as `[sample, target]`, their `average` at each sample as a
#'   `vargc_local`, and the `gc` and `orders` of the targets.
#'
#'   Both have `print()`, `summary()`, `plot()` and `as.data.frame()`.
#' @seealso [granger_local_test()], [local_stream()]
#' @examples
#' x <- simulate(var_example("cardio"), 500, seed = 1)
#' fit <- var_fit(x, order = 2)
#' local <- granger_local(fit, x, from = "RESP", to = "RR", history = "order")
#' local
#' plot(local)
#' summary(granger_local_map(x, from = "RESP", order = 2))
#' @export
granger_local <- function(model, x = NULL, from, to, given = NULL, history = NULL, ...) {
  input <- model_input(model, x, gather(list(...), c(series_groups, "scale"), history = history))
  input$labels <- model_labels(model)
  query <- link_query(input, from, to, given)
  local_values(model, input, query)
}

#' @rdname granger_local
#' @export
granger_local_map <- function(x, from, to = NULL, given = NULL, history = NULL, ...) {
  input <- as_input(x, gather(list(...), c(fit_groups, "scale"), history = history))
  local_map(input, link_query(input, from, to %||% other_channels(input$labels, from, given), given))
}

link_query <- function(input, from, to, given) {
  if (missing(from) || missing(to) || is.null(from)) refuse("local GC is of one link; give both from and to")
  new_query(input$labels, input$settings, "gc", from, to, given)
}

other_channels <- function(labels, from, given) {
  setdiff(seq_along(labels), 1 + c(channel_indices(from, labels, "from"), channel_indices(given, labels, "given")))
}

local_values <- function(model, input, query) {
  out <- run_on(input, "local", list(model = model_fields(model), query = query))
  attributes(out$values) <- local_layout(input, query, out$gc)
  out$values
}

local_map <- function(input, query) {
  out <- run_on(input, "local_map", list(query = query, targets = as.double(length(query$to))))
  targets <- input$labels[query$to + 1]
  query$given <- query$given %||% numeric()
  layout <- local_layout(input, query, mean(out$gc))
  if (length(targets) > 1) layout$target <- paste("mean of", length(targets), "targets")
  attributes(out$average) <- layout
  attributes(out$values) <- list(
    dim = c(length(out$average), length(targets)), dimnames = list(sample = NULL, target = targets)
  )
  structure(list(
    values = out$values, average = out$average, gc = stats::setNames(out$gc, targets),
    orders = stats::setNames(as.integer(out$orders), targets)
  ), class = "vargc_local_map")
}

local_layout <- function(input, query, gc) {
  c(query_axes(query, input$labels), list(
    gc = gc, fs = input$settings$fs %||% 1, trial_lengths = input$recording$lengths,
    about = query_about(query, input$labels), class = c("vargc_local", "numeric")
  ))
}
