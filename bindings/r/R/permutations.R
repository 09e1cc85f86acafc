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
#'   Without `second`, one group is tested against zero.
#' @param paired Whether both hold the same subjects in the same order, as by default.
#' @param replicates The number of permutations; 1000 by default, or all if there are no more.
#' @param ... Cluster and random options, such as `cluster_alpha` and `seed`: see [vargc_options].
#' @return A [vargc_inference] with, for each entry, its `statistic` (t), the number of its `cluster` or `NaN`, and
#'   that cluster's `p_value`. For each cluster, from the heaviest, it has `cluster_p`, `cluster_mass`, `cluster_size`
#'   and `cluster_variable`, which `print()` and `summary()` give as a table; and then the `threshold` of t, the
#'   `permutations` and the `seed`.
#' @examples
#' spectra <- function(model, seed) {
#'   granger_cohort(simulate(model, 300, trials = 8, seed = seed),
#'     from = 1, to = 3, freqs = 0:25 / 50, order = 2)
#' }
#' found <- compare_clusters(spectra(var_example("directed2"), 1), spectra(var_example("directed1"), 2), seed = 1)
#' found
#' plot(found)
#' @export
compare_clusters <- function(first, second = NULL, paired = NULL, replicates = NULL, ...) {
  out <- analyse("compare_clusters")
  result <- out[setdiff(names(out), c("sizes", "alpha"))]
  result <- new_comparison(result, c("statistic", "cluster", "p_value"), first, second, "vargc_clusters")
  structure(result, sizes = out$sizes, alpha = out[["alpha"]])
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
  out <- run("granger_compare", own_arguments())
  new_inference(out, "vargc_difference")
}
