test_that("results are [target, source], by name or number", {
  toy <- granger(var_example("toy"))
  expect_close(toy, c(NaN, 0, log(1.2), NaN))
  expect_identical(dimnames(toy), list(target = c("x", "y"), source = c("x", "y")))
  link <- granger(fitted, from = "RESP", to = "RR", given = "SAP")
  expect_identical(link, granger(fitted, from = 1, to = 3, given = 2))
  expect_close(link, granger(fitted)["RR", "RESP"])
  expect_close(granger(fitted, measure = "igc"), granger(fitted) + granger(fitted, "instantaneous"))
  expect_close(granger(fitted, scale = "nats"), granger(fitted) / 2)
  expect_close(granger(fitted, solver = "masked", lags = 100), granger(fitted))
  expect_identical(dimnames(granger(fitted, from = 2:1, to = 3)), list(target = "RR", source = "SAP+RESP"))
})

test_that("a cut and a zero-lag order reach the library", {
  cut <- array(FALSE, c(3, 3, 2))
  cut[3, 1, ] <- TRUE
  expect_warning(by_columns <- granger(cardio, "extended"), class = "vargc_warning_zero_lag_order")
  expect_close(granger(cardio, "cut", cut = cut, zero_lag_order = 1:3), by_columns["RR", "RESP"])
  expect_close(granger(cardio, "extended", zero_lag_order = c("RR", "SAP", "RESP"))[3, 1], granger(cardio)[3, 1])
})

test_that("bands are integrals of the spectrum", {
  curve <- function(freqs) as.vector(granger_spectrum(fitted, freqs, from = 2, to = 3))
  low <- integrate(curve, 0.04, 0.15, rel.tol = 1e-11)$value / 0.11
  expect_close(granger_bands(fitted, c("LF", "HF"))["RR", "SAP", "LF"], low)
  halves <- granger_bands(fitted, rbind(slow = c(0, 0.2), fast = c(0.2, 0.5)), summary = "integral")
  expect_close(halves[, , "slow"] + halves[, , "fast"], granger(fitted))
  expect_close(sampled_band(granger_spectrum(fitted), "lf")["RR", "SAP", 1], low, 1e-3)
  expect_equal(sampled_band(c(0, 2), c(0, 0.5), freqs = 0:1), c("0-0.5" = 0.5))
  expect_identical(band_edges(as.data.frame(band_edges())), band_edges())
  expect_identical(rownames(band_edges(list("alpha", own = 1:2, 3:4))), c("alpha", "own", "3-4"))
})

test_that("a spectrum that falls short of its time value is flagged", {
  model <- var_model(rbind(c(0.5, 0), c(1, 0.3)), rbind(c(1, -0.9), c(-0.9, 1)))
  expect_warning(spectrum <- granger_spectrum(model), class = "vargc_warning_spectrum_mean")
  expect_identical(which(attr(spectrum, "flags")), 2L)
  expect_silent(granger(model))
  expect_close(colSums(granger_spectrum(model, 0.1, "pdc")), c(1, 1))
})

test_that("local GC follows the paper's formula", {
  x <- simulate(var_example("toy"), 50, seed = 1)
  centred <- scale(x, scale = FALSE)
  reduced <- centred[-1, "x"] - 0.2 * centred[-50, "x"]
  full <- reduced - 0.4 * centred[-50, "y"]
  local <- granger_local(var_example("toy"), x, from = "y", to = "x", history = "order")
  expect_close(local, c(NaN, log(1.2) + reduced^2 / 0.96 - full^2 / 0.8))
  expect_identical(granger_local(fitted, from = 1, to = 3), granger_local(fitted, beats, "RESP", "RR"))
  map <- granger_local_map(beats, "RESP", order = 2)
  expect_close(map$values[, "RR"], granger_local(var_fit(beats[, -2], 2), from = 1, to = 2))
  expect_close(map$average, rowMeans(map$values))
})

test_that("cohorts and windows are the separate fits", {
  cohort <- granger_cohort(list(a = beats, b = beats[1:200, ]), bands = "LF", fs = c(1, 2), order = 2:3)
  expect_close(cohort[, , , "b"], granger_bands(var_fit(beats[1:200, ], 3, fs = 2), "LF"))
  expect_identical(attr(cohort, "orders"), c(a = 2L, b = 3L))
  expect_warning(failed <- granger_cohort(list(beats, beats * 0), order = 2), "recording 2")
  expect_identical(unname(attr(failed, "statuses")), c("ok", "constant_channel"))
  windows <- granger_windows(beats, 101, 50, order = 2, fs = 2)
  expect_close(windows[, , 2], granger(var_fit(beats[51:151, ], 2)))
  expect_identical(attr(windows, "times")[1:2], c(25, 50))
})
