test_that("groups that are named by channel are matched by name", {
  by_list <- granger_regions(beats, list(drive = c("RESP", "SAP"), heart = "RR"), order = 2)
  by_name <- granger_regions(beats, c(RR = "heart", RESP = "drive", SAP = "drive"), order = 2)
  expect_close(by_name["heart", "drive"], by_list["heart", "drive"])
})

test_that("a covariate at other times is refused", {
  x <- stats::ts(beats[, 2:3], start = 2000, frequency = 12)
  breath <- stats::ts(beats[, 1], start = 2000, frequency = 12)
  expect_close(coef(var_fit(x, 1, covariates = breath)), coef(var_fit(x, 1, covariates = beats[, 1])))
  expect_refusal(var_fit(x, 1, covariates = stats::lag(breath, -1)), "times of covariates differ")
})

test_that("a formula heeds a column of times that it does not name", {
  table <- data.frame(Date = as.Date("2020-01-01") + seq_len(nrow(beats)), beats[, 2:3])
  backwards <- with_warnings(granger_test(RR ~ SAP, data = table[rev(seq_len(nrow(table))), ], order = 2))
  expect_match(conditionMessage(backwards$warnings[[1]]), "newest first")
  expect_close(backwards$value$statistic, suppressWarnings(granger_test(RR ~ SAP, data = table, order = 2))$statistic)
  panel <- data.frame(year = rep(1981:2020, each = 10), beats[, 2:3])
  expect_refusal(granger_test(RR ~ SAP, data = panel, order = 2), "repeat, as in a panel")
})

test_that("part of a cohort keeps its labels", {
  cohort <- granger_cohort(simulate(cardio, 300, trials = 6, seed = 1), bands = "LF", fs = 1, order = 2)
  part <- cohort[, , , 4:6, drop = FALSE]
  expect_identical(attr(part, "about"), attr(cohort, "about"))
  expect_identical(dimnames(part)$recording, c("4", "5", "6"))
})

test_that("a fit stands in for its samples, with its options", {
  fit <- var_fit(beats, 3, detrend = 1, fs = 2)
  for (analysis in list(granger_surrogate, granger_bootstrap)) {
    of_fit <- analysis(fit, from = "SAP", to = "RR", replicates = 39, seed = 1)
    of_samples <- analysis(beats, from = "SAP", to = "RR", replicates = 39, seed = 1, order = 3, detrend = 1, fs = 2)
    expect_identical(as.data.frame(of_fit), as.data.frame(of_samples))
  }
})

test_that("what a fit left out stays out of its residuals and its local GC", {
  spiked <- beats
  spiked[200, "RR"] <- 100
  fit <- suppressWarnings(var_fit(spiked, 2, outliers = "gaps"))
  expect_equal(sum(is.finite(residuals(fit)[, "RR"])), fit$observations)
  local <- granger_local(fit, from = "SAP", to = "RR")
  expect_equal(mean(local, na.rm = TRUE), mean(granger_local(fitted, from = 2, to = 3), na.rm = TRUE), tolerance = 0.1)
})

test_that("an option of another estimator is refused", {
  expect_refusal(granger_pairs(beats, order = 2, tapers = 3), "belong to a spectral estimate")
  expect_refusal(granger_pairs(beats, order = 2, states = 3), "belong to a state-space fit")
  expect_refusal(ss_fit(beats, method = "lwr"), "how a VAR is fitted")
})

test_that("a forecast with an intercept is that of least squares with a constant", {
  weights <- qr.solve(cbind(1, beats[-400, ]), beats[-1, ])
  expect_close(predict(var_fit(beats, 1, intercept = TRUE), n.ahead = 1)$values, c(1, beats[400, ]) %*% weights)
})
