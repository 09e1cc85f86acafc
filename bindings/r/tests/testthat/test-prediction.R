test_that("fitted values and residuals add up to the samples", {
  expect_close((fitted(fitted) + residuals(fitted))[-(1:2), ], beats[-(1:2), ])
})

test_that("forecasts are those of ar()", {
  own <- predict(fitted, n.ahead = 5)
  theirs <- ar.ols(beats, aic = FALSE, order.max = 2, intercept = FALSE)
  expect_close(own$values, predict(theirs, beats, n.ahead = 5, se.fit = FALSE))
  expect_close(own$standard_errors[1, ], sqrt(diag(fitted$covariance)))
  expect_identical(var_forecast(fitted, list(beats[1:9, ], beats), steps = 5)$values[[2]], own$values)
  expect_identical(subset(as.data.frame(own), channel == "RR")$value, own$values[, "RR"])
})

test_that("a forecast takes future covariates as the fit did", {
  state <- rep(c("a", "b", "c"), length.out = 400)
  model <- var_fit(beats[1:399, ], 2, covariates = state[1:399])
  ahead <- predict(model, n.ahead = 1, future_covariates = state[400])
  expect_close(ahead$values, fitted(model, beats, covariates = state)[400, ])
  expect_error(predict(model), "covariates", class = "vargc_error")
  expect_refusal(predict(model, future_covariates = state), "10 steps")
})

test_that("the covariance of the coefficients is that of lm()", {
  rows <- embed(beats, 3)
  theirs <- vcov(lm(rows[, 1:3] ~ rows[, 4:9]))
  by_regressor <- as.vector(t(matrix(1:21, 7)[-1, ]))
  own <- vcov(fitted, intercept = TRUE)
  expect_close(own, theirs[by_regressor, by_regressor])
  errors <- var_vcov(beats, order = 2, intercept = TRUE)$standard_errors
  expect_close(errors["RR", "SAP", 2]^2, own["RR:SAP.l2", "RR:SAP.l2"])
})

test_that("the figures in MVGC's conventions follow their definitions", {
  rows <- lagged(beats, 2)
  squares <- function(columns) sum(lm.fit(rows[, columns], rows[, 3])$residuals^2)
  expect_close(refit_test(beats, order = 2)$log_ratio["RR", "RESP"], log(squares(c(5, 6, 8, 9)) / squares(4:9)))
  expect_close(refit_test(beats, "RESP", "RR", order = 2)$trace_ratio, squares(c(5, 6, 8, 9)) / squares(4:9) - 1)
  expect_identical(which.min(order_table(beats, 5)$bic), 3L)
  expect_close(sample_moments(beats[, 1], 3)$portmanteau[3], Box.test(beats[, 1], 3, "Ljung-Box")$statistic, 0.02)
  expect_close(coef(shortest_model(var_autocov(cardio, 30))), coef(cardio), 1e-7)
  expect_close(innovations_form(1, 1, diag(2))$state_error, (1 + sqrt(5)) / 2)
  workings <- subspace_fit(beats, 4, 4, states = 6)
  expect_close(workings$covariance, cov(workings$innovations), 0.01)
  expect_close(empirical_distribution(0, qnorm(ppoints(200)), tails = c(0.1, 0.9), smooth = TRUE), 0.5, 1e-3)
})
