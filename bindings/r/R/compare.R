#' Compare two conditions, two measures or two groups across subjects
#'
#' A two-sided test of each variable, on the same subjects or on different ones. A subject with a missing value is
#' left out of that variable.
#'
#' @param first,second Vectors with a value per subject; arrays of one shape whose last dimension is the subject,
#'   such as those of [granger_cohort()]; or lists with a [vargc_measure] for each subject. `first` may also be a
#'   result of [granger_study()], or rows of its table.
#' @param test For pairs, `"wilcoxon"`, which follows [stats::wilcox.test()]; `"wilcoxon_exact"`, which is exact given
#'   the ties for up to 500 pairs; or `"t"`. For different subjects, `"mann_whitney"` or `"welch"`.
#' @param ... For a study, `by` names the column that parts its recordings, and `column` the one to compare. The
#'   result then has a `table`.
#' @return A [vargc_inference]. For pairs it has `statistic` (the rank sum of the positive differences
#'   `first - second`, or t), `p_value`, `effect` (Kendall's W, or the mean difference over its standard deviation)
#'   and the number of `pairs`.
#'
#'   For different subjects it has `statistic` (U of the first group, or t), `p_value`, `effect` (the rank-biserial
#'   correlation, or the standardised difference), `df`, `first_count` and `second_count`.
#' @seealso [compare_clusters()] for whole spectra, and [granger_compare()] within one subject.
#' @examples
#' set.seed(1)
#' cohort <- simulate(var_example("cardio"), 300, trials = 10)
#' compare_paired(
#'   granger_cohort(cohort, "igc", from = "RESP", to = "RR", bands = c("LF", "HF"), order = 2),
#'   granger_cohort(cohort, "gc", from = "RESP", to = "RR", bands = c("LF", "HF"), order = 2)
#' )
#' compare_unpaired(rnorm(8), rnorm(12, mean = 1), "welch")
#' @export
compare_paired <- function(first, second = NULL, test = "wilcoxon", ...) {
  out <- analyse("compare_paired")
  new_comparison(out, setdiff(names(out), c("test", "levels")), first, second, "vargc_comparison")
}

#' @rdname compare_paired
#' @export
compare_unpaired <- function(first, second = NULL, test = "mann_whitney", ...) {
  out <- analyse("compare_unpaired")
  new_comparison(out, setdiff(names(out), c("test", "levels")), first, second, "vargc_comparison")
}

# The `fields` have an entry for each of one subject's, and are measures if those are.
new_comparison <- function(out, fields, first, second, class) {
  layout <- function(values) attributes(if (is_trial_list(values)) values[[1]] else values)
  own <- layout(first)
  for (name in if (!is.null(own$about)) intersect(fields, names(Filter(has_link_axes, out)))) {
    about <- own$about[names(own$about) != "quantity"]
    about$against <- setdiff(layout(second)$about$heading, about$heading)
    out[[name]] <- as_measure(out[[name]], replace(own, "about", list(about)), name)
  }
  fields <- setdiff(fields, names(Filter(is.data.frame, out)))
  structure(out, fields = fields, class = c(class, "vargc_inference"))
}
