test_that("a model's properties follow their definitions", {
  lags <- unname(coef(cardio))
  companion <- rbind(matrix(lags, 3), cbind(diag(3), matrix(0, 3, 3)))
  expect_close(var_radius(cardio), max(Mod(eigen(companion)$values)))
  transfer <- solve(diag(3) - lags[, , 1] * exp(-0.2i * pi) - lags[, , 2] * exp(-0.4i * pi))
  expect_close(var_transfer(cardio, 0.1), transfer)
  expect_close(var_cross_spectrum(cardio, 0.1), transfer %*% cardio$covariance %*% Conj(t(transfer)))
  noise <- matrix(0, 6, 6)
  noise[1:3, 1:3] <- cardio$covariance
  state <- matrix(solve(diag(36) - companion %x% companion, c(noise)), 6)
  expect_close(var_autocov(cardio, 1), state[1:3, ])
  expect_close(var_filter(cardio, rbind(c(1, 0, 0), 0)), rbind(c(1, 0, 0), lags[, 1, 1]))
})

test_that("each form of a model leads back to it", {
  expect_equal(coef(var_from_autocov(var_autocov(cardio, 2))), coef(cardio))
  extended <- var_extended(cardio, c("RR", "RESP", "SAP"))
  back <- var_from_extended(extended$coefficients, extended$variances)
  expect_equal(back[c("coefficients", "covariance", "names")], cardio[c("coefficients", "covariance", "names")])
  expect_identical(back$zero_lag_order, c(3L, 1L, 2L))
  expect_identical(var_model(coef(cardio), cardio$covariance, fs = 1), cardio)
  expect_close(var_masked_fit(cardio, diag(3) == 2, lags = 2)$coefficients, var_extended(cardio)$coefficients)
  expect_identical(dim(coef(var_model(matrix(0.5), 2))), c(1L, 1L, 1L))
})

test_that("a model survives saving, and format 1 stays readable", {
  file <- tempfile()
  saveRDS(fitted, file)
  expect_identical(granger(readRDS(file)), granger(fitted))
  stored <- readRDS(test_path("model-format-1.rds"))
  expect_close(granger(stored, from = "y", to = "x"), log(1.2))
  made <- var_model(rbind(c(0.2, 0.4), 0), diag(c(0.8, 1)), names = c("x", "y"), fs = 2, mean = 1:2,
                    observations = 100, ridge = 0.01, zero_lag_order = c("y", "x"))
  fields <- setdiff(names(stored), "format_version")
  expect_identical(made[fields], stored[fields])
  expect_identical(ss_from_var(stored), ss_from_var(made))
  expect_identical(expect_silent(granger_bands(stored, "HF")), granger_bands(made, "HF"))
  stored$format_version <- 3L
  expect_refusal(granger(stored), "format 3.*update vargc", "unsupported")
})

test_that("format 2 stays readable, for each kind of model", {
  stored <- readRDS(test_path("model-format-2.rds"))
  expect_identical(unname(vapply(stored, `[[`, "", "kind")), c("var", "state_space", "spectral", "var"))
  for (model in stored[1:3]) {
    expect_close(granger(model, from = "y", to = "x"), log(1.2), 1e-7)
    expect_silent(granger_bands(model, "HF"))
  }
  made <- ss_from_var(stored$fitted)
  for (name in c("mean", "fs", "has_rate", "observations", "names", "fingerprint", "covariate_effects")) {
    expect_identical(made[[name]], stored$fitted[[name]])
  }
  expect_warning(granger_bands(stored$fitted, "HF"), class = "vargc_warning_no_rate")
})

test_that("an edited model is read afresh, and checked", {
  model <- var_example("toy")
  expect_close(granger(model)["x", "y"], log(1.2))
  model$coefficients["x", "y", 1] <- 0.8
  expect_close(granger(model)["x", "y"], log(1.8))
  for (name in c("coefficients", "covariance", "mean", "fs", "names", "zero_lag_order", "format_version", "kind")) {
    for (value in list(list(1), c(-1, NA, 3))) {
      expect_error(granger(replace(model, name, list(value))), class = "vargc_error")
    }
  }
  expect_refusal(granger(beats), "not a model")
})

test_that("set.seed governs simulation, and a given seed leaves the generator alone", {
  set.seed(1)
  first <- simulate(cardio, 20)
  expect_false(identical(simulate(cardio, 20), first))
  set.seed(1)
  expect_identical(simulate(cardio, 20), first)
  state <- .Random.seed
  trials <- simulate(cardio, 20, seed = 5, trials = 3)
  expect_identical(.Random.seed, state)
  expect_identical(simulate(cardio, 20, seed = 5, first_replicate = 2), trials[[3]])
  expect_close(cov(simulate(cardio, 1e5, seed = 1)), var_autocov(cardio, 0), 0.03)
})
