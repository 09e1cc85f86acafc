#' Surrogate tests and bootstrap intervals
#'
#' `granger_surrogate()` tests any measure against surrogate data, one-sided. `granger_bootstrap()` gives percentile
#' intervals by the residual bootstrap. Each entry stands on its own: see [adjust_p()]. The order is chosen on the
#' data and kept for the replicates. A Granger measure cannot be negative, so an interval that excludes 0 is no test.
#'
#' @inheritParams granger
#' @param x Samples, as for [var_fit()].
#' @param freqs,bands Frequencies, or bands as for [band_edges()]. With neither, the measure is in time.
#' @param replicates The number of replicates; 1000 by default.
#' @param alpha The level of the test, or one minus the coverage; 0.05 by default.
#' @param ... The options of [var_fit()], and query, random and surrogate options: see [vargc_options].
#' @param cluster A cluster from [parallel::makeCluster()], whose workers have this version of vargc. The result and
#'   the warnings are exactly those of one process. All replicates are then held in memory at once.
#' @param keep_draws Whether to return the replicates, as `draws`.
#' @param draws Replicates to use in place of drawing: `draws` of earlier calls with the same data and options, or a
#'   list of them. With `seed` and `first_replicate`, any scheduler can so share out the work.
#' @param anywhere Whether to add `p_anywhere`, one p-value for all the frequencies or bands of each link by the
#'   maximum statistic, and `p_adjusted`, each one's p-value against that maximum.
#' @return A [vargc_inference] with `observed`, and `p_value` and `threshold` or `lower` and `upper`. A value above
#'   its threshold has a p-value of at most `alpha`. It also holds `order`, `replicates` and `seed`.
#' @examples
#' set.seed(1)
#' x <- simulate(var_example("cardio"), 300)
#' granger_surrogate(x, order = 2, replicates = 99)
#' interval <- granger_bootstrap(x, from = "SAP", to = "RR", freqs = 0:50 / 100, order = 2, replicates = 99)
#' plot(interval)
#' @export
granger_surrogate <- function(x, measure = "gc", from = NULL, to = NULL, given = NULL, freqs = NULL, bands = NULL,
                              summary = "mean", replicates = NULL, alpha = NULL, ..., cluster = NULL,
                              keep_draws = FALSE, draws = NULL, anywhere = NULL) {
  groups <- c(estimator_groups, "query", "replicates", "random", "surrogate", "maximum")
  input <- as_input(x, gather(list(...), groups, replicates = replicates, alpha = alpha, anywhere = anywhere))
  query <- new_query(input$labels, input$settings, measure, from, to, given, as_domain(freqs, bands, summary))
  out <- resample("surrogate", input, list(query = query), cluster, keep_draws, draws)
  new_inference(out, query, input$labels, "vargc_surrogate")
}

#' @rdname granger_surrogate
#' @export
granger_bootstrap <- function(x, measure = "gc", from = NULL, to = NULL, given = NULL, freqs = NULL, bands = NULL,
                              summary = "mean", replicates = NULL, alpha = NULL, ..., cluster = NULL,
                              keep_draws = FALSE, draws = NULL) {
  groups <- c(estimator_groups, "query", "replicates", "random")
  input <- as_input(x, gather(list(...), groups, replicates = replicates, alpha = alpha))
  query <- new_query(input$labels, input$settings, measure, from, to, given, as_domain(freqs, bands, summary))
  out <- resample("bootstrap", input, list(query = query), cluster, keep_draws, draws)
  out$arrays <- c("observed", "lower", "upper")
  new_inference(out, query, input$labels, "vargc_bootstrap")
}

# Runs the jobs `<kind>_draws` and `<kind>_test`.
resample <- function(kind, input, arguments, cluster, keep_draws, draws) {
  keep_draws <- as_flag(keep_draws, "keep_draws")
  drawn <- if (is.null(draws)) {
    input$settings <- with_seed(input$settings)
    draw_replicates(paste0(kind, "_draws"), input, arguments, cluster, keep_draws)
  } else {
    given_replicates(draws)
  }
  out <- run_on(input, paste0(kind, "_test"), c(arguments, list(draws = drawn$draws)))
  raise(drawn$warnings)
  out$replicates <- drawn$replicates
  out$alpha <- input$settings$alpha
  out$seed <- input$settings$seed
  out$draws <- if (keep_draws) drawn$draws
  out
}

given_replicates <- function(draws) {
  draws <- lapply(if (is.list(draws)) draws else list(draws), as_reals, "draws")
  shapes <- unique(lapply(draws, function(part) dim(leading_slice(part))))
  if (length(shapes) != 1 || is.null(shapes[[1]]) || any(lengths(draws) == 0)) {
    refuse("draws must be arrays of one shape, as keep_draws = TRUE gives them")
  }
  list(draws = unlist(draws, use.names = FALSE), replicates = sum(vapply(draws, last_extent, 0)))
}

# Without a cluster, the test itself draws unless the draws are to be kept, in far less memory.
draw_replicates <- function(job, input, arguments, cluster, keep_draws) {
  replicates <- value_of(capture(run_on(input, job, c(arguments, only_count = TRUE))))$replicates
  answers <- if (!is.null(cluster)) {
    skipped <- as_count(input$settings$first_replicate %||% 0, "first_replicate")
    spread_job(cluster, replicates, function(part) {
      range <- list(first_replicate = skipped + part[1] - 1, replicates = length(part))
      list(arguments = c(arguments, input["recording"]), settings = utils::modifyList(input$settings, range))
    }, job, input$settings)
  } else if (keep_draws) {
    list(capture(run_on(input, job, arguments)))
  }
  list(draws = joined(answers, "draws"), replicates = replicates, warnings = joined_redraws(answers))
}
