#' Test links against zero
#'
#' Tests GC, instantaneous causality or iGC against zero, by least-squares regressions. GC can also be tested at
#' each frequency, or in bands.
#'
#' @inheritParams granger
#' @param x Samples, as for [var_fit()]; a fit, whose data, order and options are then used; a formula such as
#'   `RR ~ SAP + RESP` or `RR ~ SAP | RESP`, which is target ~ sources | given; or one series, the source of `y`.
#' @param measure `"gc"`, `"instantaneous"` or `"igc"`. As in lmtest, this second place also takes `y`.
#' @param y The target series, if `x` is the source. Series with times are matched by them.
#' @param data Where the variables of a formula are: a data frame, a matrix, a `ts` or a zoo series.
#' @param test On real recordings choose `"guarded"`, which holds under drift, steps, spikes and changing variance.
#'   The others are `"f"` (the default; Rao's F for several targets), `"lr"` for the likelihood ratio, `"f_trace"` for
#'   the F test on summed variances, as in MVGC2, `"wald"`, or `"robust"`, the Wald test that holds when the variance
#'   changes in time (HC3).
#' @param intercept Whether the regressions have a constant; by default not. lmtest and vars have one.
#' @param freqs,bands Frequencies, or bands as for [band_edges()], at which to test GC. With neither, the test is in
#'   time.
#' @param anywhere Whether to add `p_anywhere`, one p-value for all the frequencies or bands of each link.
#' @param ... Series, order, regression and test options, and `pair_fits`, `pairs`, `groups` and `components`: see
#'   [vargc_options].
#' @return A [vargc_inference] with `statistic`, `p_value`, `df1`, `df2`, `order`, and `orders` for each link. `df2`
#'   is infinite for chi-squared. In frequency it also has the GC as `value`, and `debiased`, which is that less its
#'   expected bias. The guarded test adds its `memory`, and `blind_below`, the frequency below which it sees no link.
#' @examples
#' x <- simulate(var_example("cardio"), 300, seed = 1)
#' test <- granger_test(x, order = 2, test = "guarded")
#' test
#' adjust_p(test$p_value, "holm")
#' granger_test(RR ~ SAP | RESP, data = x, order = 2, bands = c("LF", "HF"), fs = 1)
#' plot(granger_test(var_fit(x, order = 2), freqs = 0:50 / 100))
#' @export
granger_test <- function(x, measure = "gc", from = NULL, to = NULL, given = NULL, test = NULL, intercept = NULL, ...,
                         freqs = NULL, bands = NULL, summary = "mean", anywhere = NULL, y = NULL, data = NULL) {
  if (is.null(y) && (is.numeric(measure) || length(dim(measure)) == 2)) {
    y <- measure
    measure <- "gc"
  }
  subject <- test_subject(x, y, data, list(from = from, to = to, given = given))
  analyse("granger_test", x = subject$x, from = subject$from, to = subject$to, given = subject$given,
          y = NULL, data = NULL)
}
