people <- stats::setNames(simulate(cardio, 300, trials = 6, seed = 2), letters[1:6])
subjects <- data.frame(recording = rev(letters[1:6]), subject = rep(1:3, 2),
                       condition = rep(c("tilt", "rest"), each = 3))
study_of <- function(recordings, ...) {
  suppressWarnings(granger_study(recordings, c("gc", "igc"), c("LF", "HF"), "SAP", "RR", order = 2, fs = 1, ...))
}

test_that("a study's rows are those of single calls, with the subjects matched by name", {
  table <- study_of(people, subjects = subjects)$table
  expect_identical(nrow(table), 36L)
  own <- table[table$recording == "b" & table$measure == "gc" & table$band != "overall", ]
  single <- granger_test(people$b, from = "SAP", to = "RR", bands = c("LF", "HF"), order = 2, fs = 1, test = "guarded")
  expect_close(own$value, granger_bands(var_fit(people$b, 2, fs = 1), c("LF", "HF"), from = "SAP", to = "RR"))
  expect_close(own$p_value, single$p_value)
  expect_identical(own$condition, c("rest", "rest"))
})

test_that("a recording that fails costs its own rows and one warning", {
  people$c[, "RR"] <- 1
  people$d <- "no samples"
  found <- with_warnings(granger_study(people, order = 2))
  expect_length(found$warnings, 1)
  expect_identical(unique(found$value$table$recording), c("a", "b", "e", "f"))
  expect_identical(which(nzchar(found$value$quality$failure)), 3:4)
})

test_that("a study is the same on a cluster", {
  cluster <- parallel::makeCluster(2)
  on.exit(parallel::stopCluster(cluster))
  spread <- function(...) study_of(people, interval = TRUE, replicates = 39, seed = 1, ...)
  expect_identical(spread(cluster = cluster), spread())
})

test_that("a study feeds the paired comparison", {
  study <- study_of(people, subjects = subjects)
  rows <- study$table[study$table$measure == "gc" & study$table$band == "LF", ]
  rows <- rows[order(rows$subject), ]
  expected <- with(rows, stats::t.test(value[condition == "rest"], value[condition == "tilt"], paired = TRUE))
  found <- compare_paired(study, by = "condition", test = "t")$table
  expect_close(found$p_value[found$measure == "gc" & found$band == "LF"], expected$p.value)
})

test_that("the figures of a study draw what they were given", {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  expect_silent(plot_study(study_of(people, subjects = subjects)))
  expect_silent(plot_cohort(granger_cohort(people, freqs = 0:10 / 20, order = 2), to = "RR"))
  values <- granger(cardio)
  expect_close(plot_flow(values)["outflow", "RESP"], sum(values[-1, "RESP"]))
  expect_refusal(plot_cohort(values), "holds no spectra")
})
