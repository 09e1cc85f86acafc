rate_of <- function(x, ...) var_fit(x, 2, ...)$fs
noon <- as.POSIXct("2020-03-01 12:00", tz = "Europe/Rome")

test_that("zoo and xts series give their rate", {
  skip_if_not_installed("xts")
  expect_identical(rate_of(zoo::zooreg(beats, frequency = 4)), 4)
  expect_identical(rate_of(zoo::zoo(beats, 1:400 / 250)), 250)
  expect_identical(rate_of(xts::xts(beats, noon + 1:400 / 250)), 250)
  expect_identical(rate_of(zoo::zoo(beats, zoo::as.yearqtr(1900 + 1:400 / 4))), 4)
  expect_identical(rate_of(xts::xts(beats, zoo::as.yearmon(1980 + 1:400 / 12))), 12)
  expect_identical(rate_of(xts::xts(beats, seq(noon, by = "DSTday", length.out = 400))), 1)
  expect_identical(rate_of(zoo::zooreg(beats, frequency = 4), fs = 2), 2)
  expect_refusal(rate_of(zoo::zoo(factor(beats[, 1] > 0))), "type factor")
  expect_identical(coef(var_fit(xts::xts(beats, noon + 1:400), 2)), coef(fitted))
})

test_that("a column of times gives the rate, and is no channel", {
  expect_identical(rate_of(data.frame(when = noon + round(1:400 / 256, 3), beats)), 256)
  expect_identical(rate_of(data.frame(beats, since = as.difftime(1:400, units = "mins"))), 1 / 60)
  months <- seq(as.Date("1980-01-01"), by = "month", length.out = 400)
  for (dates in list(months, months - 1, format(months))) expect_identical(rate_of(data.frame(dates, beats)), 12)
  expect_warning(model <- var_fit(data.frame(time_ms = 1:400 * 250, beats), 2), "time_ms.*counted without it")
  expect_identical(model[c("coefficients", "fs")], list(coefficients = coef(fitted), fs = 4))
  expect_identical(var_fit(data.frame(time = beats[, 1], RR = beats[, 3]), 2)$names, c("time", "RR"))
})

test_that("trading days are consecutive", {
  days <- as.Date("2020-01-06") + 0:600
  open <- days[!as.POSIXlt(days)$wday %in% c(0, 6)][-c(20, 99, 100)][1:400]
  expect_identical(coef(expect_silent(var_fit(data.frame(open, beats), 2))), coef(fitted))
})

test_that("rows that run newest first are put in time order, and others refused", {
  table <- data.frame(day = as.Date("2020-01-01") + 1:400, beats)
  by_name <- `rownames<-`(beats, format(table$day))
  for (x in list(table[400:1, ], by_name[400:1, ])) {
    expect_warning(model <- var_fit(x, 2), "newest first", class = "vargc_warning_times")
    expect_identical(coef(model), coef(fitted))
    expect_identical(expect_silent(residuals(model)), residuals(fitted))
  }
  expect_refusal(var_fit(rbind(table, table)), "do not run one way")
  table$day[7] <- NA
  expect_refusal(var_fit(table), "missing in row 7")
})

test_that("uneven times warn unless the rate is given", {
  at <- cumsum(0.8 + beats[, "SAP"] / 100 + sin(1:400 / 30) / 10)
  table <- data.frame(when = noon + at, beats)
  expect_warning(rate <- rate_of(table), "unevenly spaced", class = "vargc_warning_times")
  expect_close(rate, 1 / mean(diff(at)), 1e-3)
  expect_silent(rate_of(table, fs = 1.25))
})

test_that("no lag crosses rows that are missing", {
  holed <- beats
  holed[c(100:104, 300), 2] <- NA
  right <- coef(with_warnings(var_fit(holed, 2, gaps = "split", detrend = 1))$value)
  timed <- data.frame(when = noon + 1:400 / 4, holed)[complete.cases(holed), ]
  for (x in list(na.omit(holed), na.exclude(as.data.frame(holed)), timed)) {
    found <- with_warnings(var_fit(x, 2, detrend = 1))
    expect_identical(coef(found$value), right)
    expect_identical(found$kinds, c("times", "gaps"))
    expect_identical(with_warnings(var_fit(x, 2, gaps = "split"))$kinds, "gaps")
    expect_refusal(var_fit(x, 2, gaps = "error"), "after sample 99", "not_finite")
  }
  expect_identical(nobs(expect_silent(var_fit(na.omit(as.data.frame(holed))[1:99, ], 2))), 97)
  expect_identical(coef(expect_silent(var_fit(na.omit(rbind(NA, beats)), 2))), coef(fitted))
  expect_warning(var_fit(as.data.frame(holed)[complete.cases(holed), ], 2), "skip after row 99")
})

test_that("a cohort warns once of its times", {
  backwards <- data.frame(day = as.Date("2020-01-01") - 1:400, beats)
  expect_identical(with_warnings(granger_cohort(list(backwards, backwards), order = 2))$kinds, "times")
})
