#' Granger causality pair by pair, or between regions
#'
#' `granger_pairs()` fits each pair of channels on its own, which is what most tools mean by pairwise. It serves
#' when there are too many channels for one model, but it cannot tell a direct link from an indirect one.
#' `granger_regions()` gives the matrix between groups of channels.
#'
#' @inheritParams granger_surrogate
#' @param x Samples, as for [var_fit()]. `granger_regions()` also takes a [vargc_model].
#' @param order The number of lags of every pair, or a criterion by which each pair chooses its own.
#' @param from,to One link, by name or number; or only one of them, for a seed against all other channels.
#' @param given The channels to condition on. For pairs the default is none. For regions it is all the rest, and
#'   `character()` is none.
#' @param pairs A table with a source and a target in each row, or a list of such pairs; by default all.
#' @param groups A named list with the channels of each group, or a vector with the group of each channel.
#' @param components Reduces each group to its leading principal components: a number, a share of the variance
#'   below 1, or `"rank"`. It needs the samples.
#' @param pair_fits Whether each pair of groups gets a fit of just its own channels.
#' @param ... The options of [var_fit()] and those of a query, and for pairs those of a test: see [vargc_options].
#' @return `granger_pairs()`: a [vargc_inference] with `values` and `orders`. For GC, instantaneous causality and iGC
#'   by least squares it also has the arrays of [granger_test()].
#'
#'   `granger_regions()`: a [vargc_measure] between the groups. From samples, its attribute `orders` has the order of
#'   each link's model.
#' @examples
#' x <- simulate(var_example("five"), 500, seed = 1)
#' summary(granger_pairs(x, order = 3))
#' granger_pairs(x, from = "x2", order = "bic")$values
#' granger_regions(x, list(front = c("x1", "x2"), back = c("x3", "x4", "x5")), order = 3)
#' @export
granger_pairs <- function(x, measure = "gc", freqs = NULL, bands = NULL, order = NULL, from = NULL, to = NULL,
                          given = NULL, pairs = NULL, summary = "mean", ...) {
  groups <- c(estimator_groups, "query", "test", "maximum")
  settings <- gather(list(...), groups, except = "pair_fits", order = order, pairs = pairs, pair_fits = TRUE)
  input <- as_input(x, settings)
  if (is.null(from) != is.null(to) && is.null(pairs)) {
    input$settings$pairs <- seed_pairs(from, to, input$labels)
    from <- to <- NULL
  }
  query <- new_query(input$labels, input$settings, measure, from, to, given, as_domain(freqs, bands, summary))
  once_per_kind({
    out <- tryCatch(run_on(input, "estimate", list(query = query)), vargc_error_unstable = identity)
    test <- pair_tests(input, query)
    if (inherits(out, "error")) out <- without_values(out, test)
  })
  tested <- setdiff(test$arrays, c(out$arrays, "order", "value"))
  for (name in tested) out[[name]] <- test[[name]]
  out$arrays <- c(out$arrays, tested)
  new_inference(out, query, input$labels, "vargc_pairs")
}

# The tests in time need no stable model, and with `extra_lags` they are meant for series that have none.
without_values <- function(error, test) {
  if (is.null(test)) stop(error)
  caution("the pairs have tests but no values, because ", conditionMessage(error), kind = "part_failed")
  list2env(list(values = test$p_value * NaN, orders = test$orders, arrays = c("values", "orders")))
}

# NULL where the library has no test, unless one was asked for.
pair_tests <- function(input, query) {
  test <- function() run_on(input, "parametric_test", list(query = query))
  if (length(settings_in(input$settings, c("test", "maximum"))) > 0) {
    return(test())
  }
  tryCatch(test(), vargc_error_unsupported = function(error) NULL)
}

#' @rdname granger_pairs
#' @export
granger_regions <- function(x, groups, measure = "gc", freqs = NULL, bands = NULL, given = NULL, components = NULL,
                            pair_fits = NULL, summary = "mean", ...) {
  is_model <- inherits(x, "vargc_model")
  takes <- c(if (!is_model) estimator_groups, "query")
  settings <- gather(list(...), takes, groups = groups, components = components, pair_fits = pair_fits)
  if (is.null(groups)) refuse("groups is empty; give a list with the channels of each group")
  domain <- as_domain(freqs, bands, summary)
  if (is_model) {
    if (isTRUE(pair_fits == 1)) refuse("a fit for each pair needs the samples; give them as x")
    return(measure_model(x, new_query(model_labels(x), settings, measure, given = given, domain = domain), settings))
  }
  input <- as_input(x, settings)
  query <- new_query(input$labels, input$settings, measure, given = given, domain = domain)
  out <- run_on(input, "estimate", list(query = query))
  orders <- labelled(as.integer(out$orders), link_axes(query, input$labels))
  attributes(out$values) <- c(measure_layout(query, input$labels), list(orders = orders))
  out$values
}
