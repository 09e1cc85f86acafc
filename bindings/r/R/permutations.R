#' Compare whole spectra across subjects, by clusters
#'
#' Cluster-based permutation (Maris and Oostenveld 2007). Clusters grow across frequency and time within a link, and
#' the error is controlled over all links. A significant cluster shows that the conditions differ, but not that they
#' do so at each of its frequencies.
#'
#' @param first,second As for [compare_paired()]: results of [granger_cohort()] at ascending frequencies, or lists with
#'   a spectrum or a result of [granger_windows()] for each subject. Bands form no clusters with one another. A plain
#'   array is `[frequency, subject]`, `[frequency, time, subject]`, `[target, source, frequency, subject]` or
#'   `[target, source, frequency, time, subject]`.
#' @param paired Whether both hold the same subjects in the same order, as by default.
#' @param replicates The number of permutations; 1000 by default, or all if there are no more.
#' @param ... Cluster and random options, such as `cluster_alpha` and `seed`: see [vargc_options].
#' @return A [vargc_inference] with, for each entry, its `statistic` (t), the number of its `cluster` or `NaN`, and
#'   that cluster's `p_value`. For each cluster, from the heaviest, it has `cluster_p`, `cluster_mass`, `cluster_size`
#'   and `cluster_variable`, which `print()` and `summary()` give as a table; and then the `threshold` of t, the
#'   `permutations` and the `seed`.
#' @examples
#' spectra <- function(model, seed) {
#'   granger_cohort(simulate(model, 300, trials = 8, seed = seed), from = 1, to = 3, freqs = 0:25 / 50, order = 2)
#' }
#' found <- compare_clusters(spectra(var_example("directed2"), 1), spectra(var_example("directed1"), 2), seed = 1)
#' found
#' plot(found)
#' @export
compare_clusters <- function(first, second, paired = NULL, replicates = NULL, ...) {
  groups <- c("cluster", "replicates", "random")
  settings <- with_seed(gather(list(...), groups, paired = paired, replicates = replicates))
  study <- as_study(first, second, paired = !isTRUE(paired == 0))
  sizes <- cluster_sizes(study)
  out <- run("compare_clusters", c(study, as.list(sizes)), settings)
  fields <- c("statistic", "cluster", "p_value")
  result <- c(study_fields(out, fields, study), mget(setdiff(out$arrays, fields), out), list(seed = settings$seed))
  structure(
    result,
    fields = fields, sizes = unname(sizes), alpha = settings$alpha, class = c("vargc_clusters", "vargc_inference")
  )
}

cluster_sizes <- function(study) {
  entries <- leading_slice(study$first)
  extents <- if (inherits(study$first, "vargc_measure")) {
    freqs <- attr(study$first, "freqs")
    if (!is_monotonic(freqs) || !isTRUE(all.equal(freqs, attr(study$second, "freqs") %||% freqs))) {
      refuse("clusters join neighbouring frequencies; give first and second the same ones, in ascending order")
    }
    pmax(c(length(freqs), length(dimnames(entries)$window)), 1)
  } else {
    shape <- dim(entries)
    c(if (length(shape) > 2) shape[-(1:2)] else shape, 1, 1)[1:2]
  }
  c(variables = length(entries) / max(prod(extents), 1), frequencies = extents[1], times = extents[2])
}

#' @export
summary.vargc_clusters <- function(object, ...) {
  numbers <- seq_along(object$cluster_p)
  table <- data.frame(cluster = numbers)
  if (inherits(object$cluster, "vargc_measure")) {
    entries <- as.data.frame(object$cluster)
    link <- intersect(c("source", "target", "band"), names(entries))
    table <- cbind(table, entries[match(numbers, entries$value), link])
    for (axis in intersect(c("frequency", "time"), names(entries))) {
      ranges <- vapply(split(entries[[axis]], factor(entries$value, numbers)), range, c(0, 0))
      table[paste0(axis, c("_low", "_high"))] <- list(ranges[1, ], ranges[2, ])
    }
  }
  table[c("size", "mass", "p_value")] <- unclass(object)[c("cluster_size", "cluster_mass", "cluster_p")]
  `rownames<-`(table, NULL)
}

#' @export
print.vargc_clusters <- function(x, digits = 4, ...) {
  cat(inference_title(x), "\n", sep = "")
  if (length(x$cluster_p) == 0) cat("No entry passes the threshold.\n") else print_rows(summary(x), digits)
  invisible(x)
}

#' Compare two conditions within one subject
#'
#' Tests whether a measure differs between two sets of trials, by exchanging whole trials between them. That stays
#' valid when their numbers of trials differ, although the bias of a measure then does.
#'
#' @inheritParams granger_surrogate
#' @param x,y The trials of each condition, as for [var_fit()].
#' @param replicates The number of exchanges; 1000 by default.
#' @param ... The options of [var_fit()], and query and random options: see [vargc_options].
#' @return A [vargc_inference] with the measure in the `first` and the `second` condition, their `difference` and its
#'   two-sided `p_value`, the `order` and the `seed`.
#' @examples
#' rest <- simulate(var_example("directed1"), 100, trials = 10, seed = 1)
#' task <- simulate(var_example("directed2"), 100, trials = 15, seed = 2)
#' granger_compare(task, rest, order = 2, replicates = 99, seed = 1)
#' @export
granger_compare <- function(x, y, measure = "gc", from = NULL, to = NULL, given = NULL, freqs = NULL, bands = NULL,
                            summary = "mean", replicates = NULL, anywhere = NULL, ...) {
  groups <- c(estimator_groups, "query", "replicates", "random", "maximum")
  settings <- with_seed(gather(list(...), groups, replicates = replicates, anywhere = anywhere))
  once_per_kind({
    inputs <- alike_inputs(as_input(x, settings), as_input(y, settings, "y"))
    labels <- inputs$first$labels
    query <- new_query(labels, settings, measure, from, to, given, as_domain(freqs, bands, summary))
    other <- list(recording = inputs$second$recording, options = settings_in(inputs$second$settings, series_groups))
    out <- run_on(inputs$first, "compare_conditions", list(query = query, other = other))
  })
  out$seed <- settings$seed
  out$alpha <- settings$alpha
  new_inference(out, query, labels, "vargc_difference")
}

# What only one of the two says of itself holds for both.
alike_inputs <- function(first, second) {
  for (name in c("names", "fs", "gaps")) {
    first$settings[[name]] <- first$settings[[name]] %||% second$settings[[name]]
    second$settings[[name]] <- second$settings[[name]] %||% first$settings[[name]]
  }
  if (!identical(first$settings$names, second$settings$names)) {
    refuse("x and y differ in their column names; give both the same channels, in one order")
  }
  first$labels <- channel_labels(first$settings$names, length(first$labels))
  list(first = first, second = second)
}
