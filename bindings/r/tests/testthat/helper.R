cardio <- var_example("cardio")
beats <- simulate(cardio, 400, seed = 1)
fitted <- var_fit(beats, order = 2, fs = 1)

expect_close <- function(actual, expected, tolerance = 1e-9) {
  testthat::expect_equal(as.vector(actual), as.vector(expected), tolerance = tolerance)
}

expect_refusal <- function(code, pattern, kind = "invalid_argument") {
  testthat::expect_error(code, pattern, class = paste0("vargc_error_", kind))
}

# Rows of x(t), x(t-1), ... x(t-order) of the centred samples.
lagged <- function(x, order) {
  stats::embed(scale(x, scale = FALSE), order + 1)
}

# A value with the warnings that came with it.
with_warnings <- function(code) {
  warnings <- list()
  value <- withCallingHandlers(code, warning = function(warning) {
    warnings[[length(warnings) + 1]] <<- warning
    invokeRestart("muffleWarning")
  })
  list(value = value, warnings = warnings, kinds = vapply(warnings, `[[`, "", "kind"))
}
