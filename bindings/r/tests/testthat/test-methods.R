test_that("a data frame has a row for each link and frequency", {
  spectrum <- granger_spectrum(fitted, c(1 / 3, 0.1), "igc")
  frame <- as.data.frame(spectrum)
  expect_named(frame, c("source", "target", "frequency", "value"))
  expect_identical(nrow(frame), 12L)
  expect_identical(subset(frame, source == "RESP" & target == "RR" & frequency == 1 / 3)$value, spectrum[3, 1, 1])
  expect_identical(nrow(as.data.frame(granger_spectrum(fitted, 0.1, "pdc"))), 9L)
  peak <- summary(granger_spectrum(cardio, 0:500 / 1000, "igc"))[1, ]
  expect_identical(list(peak$source, peak$target, peak$frequency), list("RESP", "SAP", 0.308))
  expect_identical(subset(as.data.frame(cardio), source == "RESP" & target == "RR" & lag == 2)$value, -0.4)
})

test_that("arithmetic gives plain arrays", {
  expect_identical(class(granger(fitted, "igc") - granger(fitted)), c("matrix", "array"))
  expect_identical(dimnames(log(granger(fitted))), dimnames(granger(fitted)))
  expect_identical(class(-granger_local(fitted, from = 1, to = 2)), "numeric")
})

test_that("results go into base R's functions as numbers", {
  link <- granger(fitted, from = 1, to = 2)
  local <- granger_local(fitted, from = 1, to = 2)
  expect_identical(data.frame(link, local), data.frame(link = as.vector(link), local = as.vector(local)))
  expect_length(na.omit(local), 398)
  expect_identical(diff(local), diff(as.vector(local)))
  curve <- granger_spectrum(fitted, from = 1, to = 2)
  expect_identical(summary(drop(curve)), summary(as.vector(curve)))
})

test_that("every result prints, summarises, tidies and draws", {
  odd <- `colnames<-`(beats, c("a%s", "\u00e9_1", "stop()"))
  wide <- do.call(cbind, lapply(simulate(cardio, 400, seed = 1, trials = 3), unname))
  model <- var_fit(odd, 2, fs = 1)
  domains <- list(list(), list(freqs = c(0.3, 0.1, 0.2)), list(bands = c("LF", "HF")))
  cohort <- function(x, ...) granger_cohort(list(x[1:130, ], x[131:260, ], x[261:400, ]), ...)
  clusters <- function(...) {
    subjects <- function(seed) granger_cohort(simulate(model, 100, seed, trials = 6), order = 2, ...)
    compare_clusters(subjects(1), subjects(2), paired = FALSE, seed = 1)
  }
  results <- list(
    model, var_order(odd), var_diagnose(model), granger(model), granger(model, from = 1, to = 2),
    granger_spectrum(model), granger_bands(model, "LF"), granger_spectrum(var_fit(wide, 2)),
    granger_bands(var_fit(wide, 2, fs = 1), "LF"), granger_test(odd, order = 2), granger_test(wide, order = 2),
    granger_local(var_fit(list(odd, odd), 2), from = 1, to = 2), granger_local_map(odd, 1, order = 2),
    granger_local_test(odd, 1, 2, order = 2, replicates = 39, seed = 1), compare_paired(1:6, c(2, 1, 7, 9, 8, 0)),
    granger_local_test(odd, 1, 2, windows = c(5, 50), order = 2, replicates = 39, seed = 1),
    compare_paired(t(beats[1:9, ]), t(beats[11:19, ])), ss_from_var(model), ss_order(odd, horizon = 4),
    spectral_model(var_cross_spectrum(model, 0:256 / 512)), series_cross_spectrum(odd, "welch", segment = 64),
    granger(model, pairs = list(1:2, 3:2)), granger_spectrum(model, pairs = 1:2, direction = "net"),
    var_forecast(model), var_forecast(model, list(odd, odd), 1), compare_unpaired(1:6, c(2, 1, 7, 9)),
    compare_clusters(matrix(beats, 40), matrix(rev(beats), 40), seed = 1),
    clusters(), clusters(freqs = 1:3 / 10), clusters(bands = c("LF", "HF"), fs = 1),
    compare_clusters(array(beats, c(5, 4, 6)), array(1:120 / 10, c(5, 4, 6)), seed = 1),
    granger_pairs(wide, order = 2), granger_pairs(odd, "pdc", freqs = 1:3 / 10, order = 2)
  )
  halves <- list(x = simulate(model, 100, 1, trials = 4), y = simulate(model, 100, 2, trials = 5))
  for (domain in domains) {
    arguments <- c(list(odd, order = 2, fs = 1), domain)
    results <- c(results, list(
      do.call(granger_windows, c(arguments, window = 200, step = 50)), do.call(cohort, arguments),
      compare_paired(do.call(cohort, c(arguments, measure = "igc")), do.call(cohort, arguments)),
      do.call(granger_test, arguments), do.call(granger_pairs, c(arguments, from = 1)),
      do.call(granger_regions, c(arguments, groups = list(list(1:2, 3)))),
      do.call(granger_windows, c(arguments, window = 200, pairs = list(1:2))),
      compare_unpaired(do.call(cohort, c(arguments, measure = "igc")), do.call(cohort, arguments)),
      do.call(granger_compare, c(arguments[-1], halves, replicates = 39, seed = 1)),
      do.call(granger_surrogate, c(arguments, replicates = 39, seed = 1)),
      do.call(granger_bootstrap, c(arguments, replicates = 39, seed = 1))
    ))
  }
  pdf(NULL)
  on.exit(dev.off())
  layout <- par(c("mfrow", "mar", "oma", "cex"))
  for (result in results) {
    expect_output(print(result))
    expect_output(print(summary(result)))
    expect_gt(nrow(as.data.frame(result)), 0)
    expect_silent(plot(result, main = "A title"))
    expect_identical(par(names(layout)), layout)
  }
})
