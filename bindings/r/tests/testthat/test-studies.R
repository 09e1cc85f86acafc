test_that("a test in frequency serves all pairs, one link and bands", {
  test <- granger_test(beats, order = 2, freqs = c(0.1, 0.3), anywhere = TRUE)
  link <- granger_test(beats, from = "RR", to = "RESP", order = 2, freqs = c(0.1, 0.3), anywhere = TRUE)
  expect_close(test$p_value["RESP", "RR", ], link$p_value)
  expect_close(test$value, granger_spectrum(fitted, c(0.1, 0.3)))
  rows <- subset(as.data.frame(test), source == "RR" & target == "RESP")
  expect_close(rows$p_anywhere, rep(link$p_anywhere, 2))
  expect_lt(granger_test(fitted, bands = "HF")$p_value["RR", "RESP", "HF"], 1e-6)
})

test_that("the robust test is the Wald test with HC3 errors", {
  rows <- embed(beats, 3)
  design <- cbind(1, rows[, 4:9])
  fit <- lm(rows[, 1] ~ design - 1)
  bread <- solve(crossprod(design))
  covariance <- (bread %*% crossprod(design * resid(fit) / (1 - hatvalues(fit))) %*% bread)[c(4, 7), c(4, 7)]
  test <- granger_test(beats, from = 3, to = 1, order = 2, test = "robust", intercept = TRUE)
  expect_close(test$statistic * 2, coef(fit)[c(4, 7)] %*% solve(covariance, coef(fit)[c(4, 7)]))
})

test_that("surrogates give one p-value for a whole spectrum", {
  test <- granger_surrogate(beats, freqs = 1:4 / 10, order = 2, replicates = 39, seed = 1, anywhere = TRUE)
  expect_close(test$p_anywhere, apply(test$p_adjusted, 1:2, min))
  expect_true(all(test$p_adjusted >= test$p_value, na.rm = TRUE))
  expect_close(sort(summary(test)$p_adjusted), sort(test$p_adjusted))
})

test_that("unpaired comparisons match base R", {
  first <- granger_cohort(simulate(cardio, 200, 1, trials = 9), order = 2)
  second <- granger_cohort(simulate(cardio, 200, 2, trials = 6), order = 2)
  groups <- list(first["RR", "SAP", ], second["RR", "SAP", ])
  expect_close(compare_unpaired(first, second)$p_value["RR", "SAP"], do.call(wilcox.test, groups)$p.value)
  expect_close(compare_unpaired(groups[[1]], groups[[2]], "welch")$df, do.call(t.test, groups)$parameter)
  expect_refusal(compare_unpaired(first, second[1:2, , ]), "one shape")
  expect_refusal(compare_unpaired(first, second[3:1, , ]), "different order")
})

test_that("clusters are runs of large t, found where they were put", {
  set.seed(1)
  noise <- function(subjects) matrix(rnorm(30 * subjects), 30)
  first <- noise(10) + 3 * (1:30 %in% 11:15)
  second <- noise(10)
  found <- compare_clusters(first, second, seed = 1)
  expect_close(found$statistic, apply(first - second, 1, function(row) t.test(row)$statistic))
  expect_true(all(found$cluster[11:15] == 1))
  expect_close(found$cluster_mass[1], sum(found$statistic[found$cluster %in% 1]))
  expect_lt(compare_clusters(first, noise(7), paired = FALSE, seed = 1)$cluster_p[1], 0.01)
  expect_refusal(compare_clusters(first, noise(7)), "one shape")
})

test_that("clusters span the frequencies and windows of a list of subjects", {
  subjects <- function(measure, freqs = 1:4 / 10) {
    lapply(simulate(cardio, 300, 1, trials = 7), granger_windows, 100, measure = measure, freqs = freqs, order = 2)
  }
  found <- compare_clusters(subjects("igc"), subjects("gc"), seed = 1)
  expect_named(dimnames(found$p_value), c("target", "source", "frequency", "window"))
  heaviest <- summary(found)[1, ]
  expect_close(c(heaviest$frequency_low, heaviest$frequency_high, heaviest$time_high), c(0.1, 0.4, 249.5))
  expect_close(heaviest$size, sum(found$cluster[heaviest$target, heaviest$source, , ] %in% 1))
  pdf(NULL)
  on.exit(dev.off())
  expect_silent(plot(found))
  expect_refusal(compare_clusters(subjects("igc", c(2, 1, 3) / 10), subjects("gc", c(2, 1, 3) / 10)), "ascending")
})

test_that("two conditions of one subject are compared by their trials", {
  coupled <- simulate(var_example("toy"), 100, 1, trials = 8)
  apart <- simulate(var_model(diag(0.2, 2), diag(2)), 100, 2, trials = 14)
  test <- granger_compare(coupled, apart, order = 1, replicates = 99, seed = 1)
  expect_close(test$difference, granger(var_fit(coupled, 1)) - granger(var_fit(apart, 1)))
  expect_lte(test$p_value["x", "y"], 0.02)
  expect_output(print(test), "exchanging trials")
  expect_refusal(granger_compare(coupled, lapply(coupled, `[`, , 2:1)), "column names")
})

test_that("a plot shades the frequencies that are significant", {
  test <- granger_test(beats, from = "SAP", to = "RR", order = 2, freqs = 0:20 / 40)
  shades <- function(...) {
    file <- tempfile()
    pdf(file, compress = FALSE)
    plot(test, ...)
    dev.off()
    fill <- paste(c(sprintf("%.3f", col2rgb(significant_colour) / 255), "scn"), collapse = " ")
    # The legend has one patch of its own.
    sum(grepl(fill, readLines(file), fixed = TRUE, useBytes = TRUE)) > 1
  }
  expect_true(shades())
  expect_false(shades(alpha = min(test$p_value) / 2))
})
