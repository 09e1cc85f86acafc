#' Parametric tests of Granger causality
#'
#' Tests GC, instantaneous causality or iGC against zero, by nested least-squares regressions.
#'
#' @inheritParams granger
#' @param x Samples, as for [var_fit()]; a fit, whose data, order and options are then used; a formula such as
#'   `RR ~ SAP + RESP` or `RR ~ SAP | RESP`, which is target ~ sources | given; or one series, the source of `y`.
#' @param measure `"gc"`, `"instantaneous"` or `"igc"`. As in lmtest, this second place also takes `y`.
#' @param y The target series, if `x` is the source. Series with times are matched by them.
#' @param data Where the variables of a formula are: a data frame, a matrix, a `ts` or a zoo series.
#' @param test `"f"` (the default; Rao's F for several targets), `"lr"` for the likelihood ratio, or `"f_trace"`
#'   for the F test on summed variances, as in MVGC2.
#' @param intercept Whether the regressions have a constant; by default not.
#' @param ... Series options, and `order`, `criterion`, `min_order` and `max_order`: see [vargc_options].
#' @return A [vargc_inference] with `statistic`, `p_value`, `df1`, `df2` and `order`. `df2` is infinite for
#'   chi-squared.
#' @examples
#' x <- simulate(var_example("cardio"), 300, seed = 1)
#' test <- granger_test(x, order = 2)
#' test
#' adjust_p(test$p_value, "holm")
#' @export
granger_test <- function(x, measure = "gc", from = NULL, to = NULL, given = NULL, test = NULL, intercept = NULL, ...,
                         y = NULL, data = NULL) {
  if (is.null(y) && (is.numeric(measure) || length(dim(measure)) == 2)) {
    y <- measure
    measure <- "gc"
  }
  subject <- test_subject(x, y, data, list(from = from, to = to, given = given))
  input <- data_or_fit(subject$x, gather(list(...), c("series", "order"), test = test, intercept = intercept))
  query <- new_query(input$labels, input$settings, measure, subject$from, subject$to, subject$given)
  out <- run_on(input, "parametric_test", list(query = query))
  new_inference(out, c("statistic", "df1", "df2", "p_value"), query, input$labels, "vargc_test")
}
