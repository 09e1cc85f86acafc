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
  out <- run("granger_local", own_arguments())
  as_local(out$values, out)
}

#' @rdname granger_local
#' @export
granger_local_map <- function(x, from, to = NULL, given = NULL, history = NULL, ...) {
  out <- run("granger_local_map", own_arguments())
  values <- joined_trials(out$values)
  dimnames(values) <- list(sample = NULL, target = names(out$gc))
  structure(list(values = values, average = as_local(out$average, out), gc = out$gc, orders = out$orders),
            class = "vargc_local_map")
}

# The trials of a result, one below another.
joined_trials <- function(values) {
  if (length(dim(values)) == 3) values <- asplit(values, 3)
  if (is.list(values)) do.call(rbind, values) else values
}

as_local <- function(values, out) {
  # At a rate of 1 a step is a sample, whether or not the rate was given.
  about <- out$about[setdiff(names(out$about), c("has_rate", "frequency_unit"))]
  if (out$fs == 1) about$time_unit <- "samples"
  structure(
    as.vector(joined_trials(values)),
    target = if (length(out$gc) > 1) paste("mean of", length(out$gc), "targets") else paste(about$to, collapse = "+"),
    source = paste(out$about$from, collapse = "+"), gc = mean(out$gc), fs = out$fs, start_time = out$times[1],
    trial_lengths = out$trial_lengths, about = about, class = c("vargc_local", "numeric")
  )
}
