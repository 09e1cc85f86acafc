test_that("the F test is that of nested regressions", {
  rows <- lagged(beats, 2)
  past <- rows[, -(1:3)]
  nested <- anova(lm(rows[, 3] ~ past[, -c(1, 4)]), lm(rows[, 3] ~ past))
  test <- granger_test(beats, order = 2, intercept = TRUE)
  expect_close(test$statistic["RR", "RESP"], nested$F[2])
  expect_close(log(test$p_value["RR", "RESP"]), log(nested$`Pr(>F)`[2]))
  expect_close(c(test$df1[3, 1], test$df2[3, 1]), c(2, nested$Res.Df[2]))
})

test_that("distributions and corrections match base R", {
  expect_close(log(f_distribution(c(2, 150), 2, 300, what = "survival")), pf(c(2, 150), 2, 300, , FALSE, TRUE))
  expect_close(f_distribution(0.9, 3, what = "quantile"), qchisq(0.9, 3))
  expect_close(gc_distribution(0.05, 200, 2, given = 1, what = "critical"), log1p(qf(0.95, 2, 194) * 2 / 194))
  expect_close(empirical_distribution(c(0.2, 0.5), beats[, 1], "quantile"), quantile(beats[, 1], c(0.2, 0.5), type = 5))
  expect_close(empirical_distribution(0.5, t(beats), "quantile"), apply(beats, 2, median))
  p <- c(a = 0.001, b = 0.02, c = NA, d = 0.04)
  expect_equal(adjust_p(p, "fdr"), p.adjust(p, "BH"))
  expect_equal(adjust_p(p), p.adjust(p, "holm"))
})

test_that("paired comparisons match base R", {
  first <- granger_cohort(simulate(cardio, 200, 1, trials = 12), bands = c("LF", "HF"), order = 2, fs = 1)
  second <- granger_cohort(simulate(cardio, 200, 2, trials = 12), bands = c("LF", "HF"), order = 2, fs = 1)
  pair <- list(first["RR", "SAP", "HF", ], second["RR", "SAP", "HF", ], paired = TRUE)
  expect_close(compare_paired(first, second)$p_value["RR", "SAP", "HF"], do.call(wilcox.test, pair)$p.value)
  expect_close(compare_paired(pair[[1]], pair[[2]], "t")$statistic, do.call(t.test, pair)$statistic)
  expect_refusal(compare_paired(first, second[, , , 12:1]), "different order")
  expect_refusal(compare_paired(first, second[, , , 1:3]), "one shape")
  expect_refusal(compare_paired(granger(fitted), granger(fitted)), "no subjects")
})

test_that("tests and intervals follow from their draws", {
  test <- granger_surrogate(beats, order = 2, replicates = 39, seed = 1, keep_draws = TRUE)
  expect_identical(test$observed, granger(fitted))
  expect_close(test$p_value[1, 2], (1 + sum(test$draws[1, 2, ] >= test$observed[1, 2])) / 40)
  expect_identical(test$threshold[1, 2], sort(unname(test$draws[1, 2, ]))[38])
  interval <- granger_bootstrap(beats, order = 2, replicates = 39, seed = 1, keep_draws = TRUE)
  expect_identical(c(interval$lower[3, 1], interval$upper[3, 1]), range(interval$draws[3, 1, ]))
  expect_close(sort(series_surrogate(beats)[, 1]), sort(beats[, 1]) - mean(beats[, 1]))
})

test_that("ranges of replicates join into one run", {
  draw <- function(...) granger_surrogate(beats, order = 2, seed = 1, ...)
  parts <- lapply(c(0, 20), function(skip) draw(replicates = 20, first_replicate = skip, keep_draws = TRUE)$draws)
  expect_identical(draw(draws = parts), draw(replicates = 40))
})

test_that("a local test's windows count from 1 and include their ends", {
  test <- granger_local_test(beats, "RESP", "RR", windows = list(mid = c(101, 200)), order = 2, replicates = 39)
  expect_identical(test$local, granger_local(fitted, from = 1, to = 3))
  expect_close(test$observed[["mid mean"]], mean(test$local[101:200]))
  expect_identical(test$p_value[["gc"]], 1 / 40)
  map <- granger_local_test(beats, "RESP", windows = c(3, 400), map = TRUE, order = 2, replicates = 39)
  expect_close(map$observed[["3-400 mean"]], mean(granger_local_map(beats, 1, order = 2)$average, na.rm = TRUE))
})

test_that("set.seed governs resampling, and threads do not", {
  draw <- function(seed, ...) {
    set.seed(seed)
    granger_bootstrap(beats, order = 2, replicates = 99, ...)
  }
  expect_identical(draw(1, threads = 1), draw(1))
  expect_false(identical(draw(1)$lower, draw(2)$lower))
})
