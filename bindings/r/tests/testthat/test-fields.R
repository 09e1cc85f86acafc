test_that("a measure has the fields of its struct in MATLAB", {
  windows <- granger_windows(beats, 200, 100, order = 2, freqs = c(0.1, 0.2))
  expect_close(windows$values[, , , 3], granger_spectrum(var_fit(beats[201:400, ], 2), c(0.1, 0.2)))
  expect_identical(list(windows$first, windows$freqs), list(c(1, 101, 201), c(0.1, 0.2)))
  expect_identical(windows$names, colnames(beats))
  expect_identical(unname(granger_cohort(list(beats, beats), order = 1:2)$orders), 1:2)
  expect_identical(granger_regions(fitted, list(drive = 1:2, heart = 3))$names, c("drive", "heart"))
  expect_close(granger_local(fitted, from = 1, to = 3)$gc, granger(fitted, from = 1, to = 3))
  expect_refusal(windows$p_value, "no field.*values")
})

test_that("a test repeats its names, frequencies and bands", {
  test <- granger_test(fitted, bands = "LF")
  expect_identical(test$names, colnames(beats))
  expect_close(test$edges, c(0.04, 0.15))
  expect_identical(granger_surrogate(beats, freqs = 0.1, order = 2, replicates = 19, scheme = "shift")$freqs, 0.1)
})

test_that("the methods of a model also go by their names in MATLAB", {
  expect_identical(var_simulate(cardio, 50, 2, seed = 1), simulate(cardio, 50, seed = 1, trials = 2))
  expect_identical(var_residuals(fitted, beats[1:50, ]), residuals(fitted, beats[1:50, ]))
  expect_identical(var_loglik(fitted), as.vector(logLik(fitted)))
})
