#' Compare two conditions, two measures or two groups across subjects
#'
#' A two-sided test of each variable, on the same subjects or on different ones. A subject with a missing value is
#' left out of that variable.
#'
#' @param first,second Vectors with a value per subject; arrays of one shape whose last dimension is the subject,
#'   such as those of [granger_cohort()]; or lists with a [vargc_measure] for each subject.
#' @param test For pairs, `"wilcoxon"`, which follows [stats::wilcox.test()]; `"wilcoxon_exact"`, which is exact given
#'   the ties for up to 500 pairs; or `"t"`. For different subjects, `"mann_whitney"` or `"welch"`.
#' @param ... `threads` and `progress`: see [vargc_options].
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
compare_paired <- function(first, second, test = "wilcoxon", ...) {
  settings <- gather(list(...))
  compare_variables("compare_paired", as_study(first, second, paired = TRUE), test, settings)
}

#' @rdname compare_paired
#' @export
compare_unpaired <- function(first, second, test = "mann_whitney", ...) {
  settings <- gather(list(...))
  compare_variables("compare_unpaired", as_study(first, second, paired = FALSE), test, settings)
}

compare_variables <- function(job, study, test, settings) {
  variables <- as.double(length(leading_slice(study$first)))
  out <- run(job, c(study, list(variables = variables, test = as_name(test, "test"))), settings)
  fields <- out$arrays %||% c("statistic", "p_value", "effect", "pairs")
  result <- c(study_fields(out, fields, study), test = tolower(test))
  structure(result, fields = fields, class = c("vargc_comparison", "vargc_inference"))
}

as_study <- function(first, second, paired) {
  first <- as_subjects(first, "first")
  second <- as_subjects(second, "second")
  shapes <- lapply(list(first, second), if (paired) shape_of else function(values) shape_of(leading_slice(values)))
  if (shapes[[1]] != shapes[[2]]) {
    refuse("first is ", shape_of(first), " and second ", shape_of(second), "; give both one shape, with subjects last")
  }
  if (inherits(first, "vargc_measure") && !utils::tail(names(dimnames(first)), 1) %in% c("recording", "window")) {
    refuse("first is from one model, so it has no subjects; use granger_cohort()")
  }
  check_axes(first, second, paired)
  list(first = first, second = second)
}

check_axes <- function(first, second, paired) {
  axes <- lapply(list(first, second), function(values) {
    if (!paired) values <- leading_slice(values)
    dimnames(values) %||% list(names(values))
  })
  shuffled <- function(one, other) setequal(one, other) && !identical(one, other)
  if (any(unlist(Map(shuffled, axes[[1]], rep_len(axes[[2]], length(axes[[1]])))))) {
    refuse("first and second have the same names in a different order; sort them alike")
  }
}

# A list of measures gains the dimension of recordings.
as_subjects <- function(values, what) {
  if (!is_trial_list(values) || length(values) == 0 || !all(vapply(values, inherits, NA, "vargc_measure"))) {
    return(as_reals(values, what))
  }
  if (length(unique(lapply(values, dimnames))) > 1) {
    refuse("the measures in ", what, " differ in their channels, frequencies or windows; compute them alike")
  }
  axes <- c(dimnames(values[[1]]), list(recording = filled_names(names(values), seq_along(values))))
  stacked <- labelled(unlist(values, use.names = FALSE), axes)
  with_layout_of(stacked, values[[1]], NULL, NULL)
}

# The library's arrays, each in the shape of one subject.
study_fields <- function(out, fields, study) {
  Map(function(values, name) {
    values <- shaped_as(values, leading_slice(study$first))
    if (inherits(study$first, "vargc_measure")) with_layout_of(values, study$first, study$second, name) else values
  }, mget(fields, out), fields)
}

with_layout_of <- function(values, first, second, quantity) {
  about <- attr(first, "about")
  other <- attr(second, "about")
  if (!is.null(other) && other$measure != about$measure) about$against <- other$measure
  about$quantity <- quantity
  structure(
    values,
    freqs = attr(first, "freqs"), edges = attr(first, "edges"),
    times = if (!is.null(dimnames(values)$window)) attr(first, "times"), about = about,
    class = c("vargc_measure", class(values))
  )
}
