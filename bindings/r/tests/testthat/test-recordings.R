test_that("covariates and seasons are regressors", {
  stimulus <- sin(1:400 / 7)
  month <- factor(0:399 %% 12)
  rows <- embed(beats, 3)
  nested <- function(extra) {
    anova(lm(rows[, 3] ~ extra + rows[, c(5, 6, 8, 9)]), lm(rows[, 3] ~ extra + rows[, 4:9]))$F[2]
  }
  f_of <- function(x, ...) granger_test(x, from = 1, to = 3, order = 2, intercept = TRUE, ...)$statistic
  expect_close(f_of(beats, covariates = stimulus), nested(stimulus[-(1:2)]))
  expect_close(f_of(beats, covariates = data.frame(month)), nested(month[-(1:2)]))
  expect_close(f_of(beats, season = 12), nested(month[-(1:2)]))
  expect_close(granger_test(var_fit(beats, 2, covariates = stimulus), from = 1, to = 3, intercept = TRUE)$statistic,
               nested(stimulus[-(1:2)]))
  expect_refusal(var_fit(beats, covariates = 1:7), "7 rows.*400 rows")
})

test_that("covariates follow the trials and the times of the samples", {
  stimulus <- sin(1:200 / 7)
  halves <- list(beats[1:200, ], beats[201:400, ])
  right <- coef(var_fit(halves, 2, covariates = c(stimulus, stimulus)))
  expect_identical(coef(var_fit(halves, 2, covariates = stimulus)), right)
  expect_identical(coef(var_fit(simplify2array(halves), 2, covariates = list(stimulus, stimulus))), right)
  backwards <- data.frame(day = as.Date("2020-01-01") + 1:200, halves[[1]])[200:1, ]
  expect_warning(model <- var_fit(backwards, 2, covariates = rev(stimulus)), "newest first")
  expect_identical(coef(model), coef(var_fit(halves[[1]], 2, covariates = stimulus)))
  cohort <- granger_cohort(halves, order = 2, covariates = list(stimulus, stimulus^2))
  expect_close(cohort[, , 2], granger(var_fit(halves[[2]], 2, covariates = stimulus^2)))
})

test_that("differencing is that of diff()", {
  expect_close(coef(var_fit(apply(beats, 2, cumsum), 2, difference = 1)), coef(var_fit(beats[-1, ], 2)))
})

test_that("a warning carries its numbers, counted from 1", {
  spiked <- beats
  spiked[150, "RR"] <- 60
  warning <- expect_warning(var_fit(list(beats, spiked), 2), class = "vargc_warning_outliers")
  expect_identical(unclass(warning)[c("channel", "sample", "trial")], list(channel = 3, sample = 150, trial = 2))
  failed <- expect_warning(granger_cohort(list(beats, beats * 0), order = 2), class = "vargc_warning_part_failed")
  expect_identical(failed$message, paste0("recording ", failed$recording, ": ", failed$cause))
  expect_silent(var_fit(spiked, 2, outliers = "ignore"))
})

test_that("a preset band warns if no rate was ever given", {
  unrated <- var_fit(beats, 2)
  expect_warning(granger_bands(unrated, "HF"), class = "vargc_warning_no_rate")
  expect_warning(granger_bands(unrated, band_edges("HF")), class = "vargc_warning_no_rate")
  expect_warning(granger_windows(ts(beats), 400, bands = "LF", order = 2), class = "vargc_warning_no_rate")
  expect_warning(sampled_band(granger_spectrum(unrated), "HF"), class = "vargc_warning_no_rate")
  expect_silent(granger_bands(unrated, c(0.15, 0.4)))
  expect_silent(granger_bands(fitted, "HF"))
  expect_silent(granger_bands(replace(unrated, "fs", 4), "HF"))
})

test_that("the diagnostics place outliers from 1, and name the channels that drift", {
  spiked <- beats
  spiked[150, "RR"] <- 60
  report <- var_diagnose(fitted, list(beats, spiked))
  expect_identical(c(report$outlier_channel[1], report$outlier_sample[1], report$outlier_trial[1]), c(3, 150, 2))
  expect_length(var_diagnose(fitted)$outlier_sample, 0)
  drifting <- beats
  drifting[, "SAP"] <- cumsum(beats[, "SAP"] + 3)
  report <- with_warnings(var_diagnose(var_fit(drifting, 3)))$value
  expect_identical(names(which(report$drift > 0)), "SAP")
  expect_named(report$variance_p, colnames(beats))
})
