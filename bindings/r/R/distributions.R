#' Adjust p-values for multiple tests
#'
#' @param p P-values of any shape. Missing ones, such as the diagonal of a Granger measure, are not counted.
#' @param correction `"holm"`, `"bonferroni"`, `"sidak"`, `"fdr"` (Benjamini and Hochberg 1995), `"fdr_dependent"`
#'   (Benjamini and Yekutieli 2001) or `"none"`.
#' @return The adjusted p-values, with the attributes of `p`.
#' @examples
#' adjust_p(c(0.001, 0.02, 0.04, NaN), "fdr")
#' @export
adjust_p <- function(p, correction = "holm") {
  p <- as_reals(p, "p")
  p[] <- analyse("adjust_p")
  p
}

#' Distributions of test statistics
#'
#' `f_distribution()` evaluates the F distribution, or chi-squared if `df2` is infinite. `gc_distribution()` does so
#' for an estimate of GC, on the scale of GC itself. `empirical_distribution()` does so for replicates, joining the
#' midpoints of their steps by straight lines.
#'
#' @param x Values or probabilities.
#' @param what `"cdf"`, `"survival"` (the p-value), `"quantile"`, or `"critical"` (the value with this probability
#'   above it).
#' @param df1,df2,noncentrality The parameters of the distribution.
#' @param observations The samples beyond the first `order` of each trial.
#' @param order The order of the model.
#' @param targets,sources,given The number of channels in each set.
#' @param true_gc The true value; with 0, the distribution is that under no influence.
#' @param test As for [granger_test()].
#' @param draws A vector of replicates, or an array with the replicates of each entry of `x` along its last
#'   dimension. One `x` serves all entries.
#' @param tails The probabilities below and above which the tails are generalised Pareto fits; `c(0, 1)` is none.
#' @param smooth Whether a Gaussian kernel smooths the distribution between the tails.
#' @param ... `threads` and `progress`: see [vargc_options].
#' @return Numbers in the shape of `x`, or of the entries of `draws`.
#' @examples
#' f_distribution(3, df1 = 2, df2 = 100, what = "survival")
#' gc_distribution(0.05, observations = 298, order = 2, given = 1, what = "critical")
#' empirical_distribution(c(0.025, 0.975), draws = 1:200, what = "quantile")
#' @export
f_distribution <- function(x, df1, df2 = Inf, noncentrality = 0, what = "cdf", ...) {
  analyse("f_distribution")
}

#' @rdname f_distribution
#' @export
gc_distribution <- function(x, observations, order, targets = 1, sources = 1, given = 0, true_gc = 0, what = "cdf",
                            test = NULL, ...) {
  analyse("gc_distribution")
}

#' @rdname f_distribution
#' @export
empirical_distribution <- function(x, draws, what = "cdf", tails = c(0, 1), smooth = FALSE) {
  analyse("empirical_distribution")
}
