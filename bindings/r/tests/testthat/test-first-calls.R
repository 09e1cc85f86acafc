table <- as.data.frame(beats)
p_of <- function(...) as.vector(granger_test(..., order = 2)$p_value)
pair <- p_of(beats[, -2], from = "RR", to = "RESP")

test_that("a fit stands for its data, order and options", {
  expect_identical(granger_test(fitted), granger_test(beats, order = 2))
  x <- simulate(cardio, 400, seed = 2)
  expect_identical(granger_test(var_fit(x, 3, detrend = 1)), granger_test(x, order = 3, detrend = 1))
  expect_identical(granger_test(var_fit(x, 3), order = 2), granger_test(x, order = 2))
  expect_refusal(granger_test(cardio), "holds no data")
  fit <- var_fit(x, 3, method = "lwr", detrend = 1)
  for (analysis in list(granger_surrogate, granger_bootstrap)) {
    expect_identical(analysis(fit, replicates = 39, seed = 1),
                     analysis(x, order = 3, method = "lwr", detrend = 1, replicates = 39, seed = 1))
  }
  expect_identical(granger_windows(fit, 200), granger_windows(x, 200, order = 3, method = "lwr", detrend = 1))
})

test_that("two series and a formula give lmtest's test", {
  expect_close(p_of(table$RR, table$RESP), pair)
  expect_close(p_of(x = table$RR, y = table$RESP), pair)
  for (data in list(table, beats, ts(beats), as.list(table))) expect_close(p_of(RESP ~ RR, data = data), pair)
  expect_close(p_of(RESP ~ RR, table), pair)
  expect_close(p_of(table$RESP ~ table$RR), pair)
  skip_if_not_installed("lmtest")
  theirs <- lmtest::grangertest(RESP ~ RR, order = 2, data = table)
  expect_close(p_of(RESP ~ RR, data = table, intercept = TRUE), theirs[2, "Pr(>F)"])
})

test_that("a formula takes groups, conditions and terms", {
  expect_close(p_of(RESP ~ RR | SAP, data = table), p_of(beats, from = 3, to = 1))
  expect_close(p_of(RESP ~ ., data = table), p_of(beats, from = 2:3, to = 1))
  expect_close(p_of(cbind(RESP, SAP) ~ RR, data = table), p_of(beats, from = 3, to = 1:2))
  # Differences of a VAR are no VAR of the same order.
  suppressWarnings(classes = "vargc_warning_not_white", {
    expect_close(p_of(diff(RESP) ~ diff(RR), data = table), p_of(diff(beats[, -2]), from = 2, to = 1))
  })
  expect_refusal(p_of(RESP ~ RR * SAP, data = table), "RR [*] SAP")
  expect_refusal(p_of(RESP ~ lag(RR, -1), data = table), "no times to shift")
  expect_refusal(granger_test(beats, 2), "order by name")
  expect_refusal(p_of(~RR, data = table), "no target")
  expect_refusal(p_of(RESP ~ diff(RR), data = table), "399, 400 samples")
  expect_refusal(granger_test(table$RR, table$RESP, 2), "order by name")
})

test_that("series are matched by their times", {
  right <- p_of(beats[11:390, -2], from = "RR", to = "RESP")
  series <- ts(beats, start = 2000, frequency = 12)
  source <- window(series[, "RR"], start = time(series)[11])
  target <- window(series[, "RESP"], end = time(series)[390])
  expect_close(p_of(source, target), right)
  expect_refusal(p_of(source, ts(table$RESP)), "no time in common")
  backwards <- data.frame(day = as.Date("2020-01-01") + 1:400, beats)[400:1, ]
  expect_warning(expect_close(p_of(RESP ~ RR, data = backwards), pair), "newest first")
  skip_if_not_installed("zoo")
  expect_close(p_of(zoo::as.zoo(source), zoo::as.zoo(target)), right)
})

test_that("a list of vectors says that it is one channel", {
  expect_warning(var_fit(list(table$RESP, table$RR), 2), "cbind", class = "vargc_warning_one_channel")
})
