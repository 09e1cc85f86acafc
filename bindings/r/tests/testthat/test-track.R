# A drives B from 50 ms after the stimulus, which is sample 51.
switching_trials <- function() {
  set.seed(1)
  replicate(40, simplify = FALSE, {
    x <- matrix(stats::rnorm(200), 100, dimnames = list(NULL, c("A", "B")))
    x[61:100, "B"] <- x[61:100, "B"] + 0.6 * x[60:99, "A"]
    x
  })
}

around_event <- function(analysis, ...) {
  analysis(switching_trials(), order = 2, fs = 200, start_time = -0.25, ...)
}

# The arguments of each call that a plot made to this routine of the graphics engine.
drawn <- function(plot, routine) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  grDevices::dev.control("enable")
  force(plot)
  calls <- lapply(grDevices::recordPlot()[[1]], function(entry) as.list(entry[[2]]))
  lapply(Filter(function(call) identical(call[[1]]$name, routine), calls), `[`, -1)
}

test_that("a track and its baseline are in the user's time", {
  track <- around_event(granger_track, step = 2, against = "baseline", replicates = 99, seed = 1)
  expect_equal(track$times, seq(-0.25, 0.24, by = 0.01))
  expect_equal(as.vector(track$baseline), c(-0.25, -0.005))
  expect_identical(is.na(as.vector(track$p_value["B", "A", ])), track$times < -1e-9)
  found <- track$times[which(track$p_value["B", "A", ] <= 0.05)]
  expect_true(min(found) >= 0.05 && min(found) < 0.1)
  expect_equal(track$values["B", "A", 50], log(1.36), tolerance = 0.25, ignore_attr = TRUE)
  given <- around_event(granger_track, baseline = c(-0.2, -0.1), replicates = 19)
  expect_equal(as.vector(given$baseline), c(-0.2, -0.105))
})

test_that("windows take the same tests", {
  windows <- around_event(granger_windows, window = 20, against = "mismatched", replicates = 99, seed = 1)
  expect_identical(as.vector(windows$p_value["B", "A", ] <= 0.05), c(FALSE, FALSE, FALSE, TRUE, TRUE))
})

test_that("the options of a test take effect or are refused", {
  expect_error(granger_track(switching_trials(), 2, against = "baseline"), "set start_time")
  expect_error(around_event(granger_track, baseline = c(-1, 0)), "no part of the trials")
  expect_error(around_event(granger_track, against = "mismatched", baseline = c(-0.2, 0)), "takes no baseline")
  expect_error(around_event(granger_track, against = "shuffled"), "mismatched")
  expect_error(around_event(granger_track, replicates = 99), "give the option against")
})

test_that("a map has units, and outlines just what is significant", {
  track <- around_event(granger_track, freqs = 1:9 * 10, against = "baseline", replicates = 99, seed = 1)
  labels <- unlist(drawn(plot_track(track, "A", "B"), "C_title"))
  expect_true(all(c("time (s)", "frequency (Hz)") %in% labels))
  outline <- unlist(lapply(drawn(plot_track(track, "A", "B"), "C_segments"), `[[`, 1))
  found <- track$times[apply(track$p_value["B", "A", , ] <= 0.05, 2, function(p) isTRUE(any(p)))]
  expect_equal(range(outline), range(found) + c(-0.0025, 0.0025))
  expect_length(unlist(lapply(drawn(plot_track(track, "A", "B", alpha = 0.001), "C_segments"), `[[`, 1)), 0)
  expect_error(plot_track(matrix(1, 2, 2)), "result of granger_track")
})

test_that("a curve has a dot on each significant value", {
  windows <- around_event(granger_windows, window = 20, bands = "beta", against = "baseline", replicates = 99, seed = 1)
  dots <- Filter(function(call) identical(call[[2]], "p"), drawn(plot_track(windows, "A", "B"), "C_plotXY"))
  expect_equal(dots[[1]][[1]]$x, windows$times[4:5])
})
