test_that("every reference figure comes out", {
  reference <- read.csv(in_repository("tests", "figures", "reference.csv"))
  columns <- grep("^f0", names(reference), value = TRUE)
  expect_gt(nrow(reference), 70)
  for (row in split(reference, seq_len(nrow(reference)))) {
    link <- list(
      var_example(row$model),
      measure = sub("2$", "", row$measure), from = row$source, to = row$target,
      given = if (row$given == "none") character()
    )
    spectrum <- do.call(granger_spectrum, c(link, list(freqs = as.numeric(sub("f", "", columns)))))
    expect_lt(max(abs(as.vector(spectrum) - unlist(row[columns]))), 1e-8)
    if (!is.na(row$time)) expect_lt(abs(as.vector(do.call(granger, link)) - row$time), 1e-8)
  }
})

# The published figures are of the records as they are, with their faults.
as_published <- function(code) {
  suppressWarnings(code, classes = paste0("vargc_warning_", c("outliers", "non_stationary", "changing_variance")))
}

test_that("breathing drives the heart in sleep apnea", {
  x <- tail(recording("apnea/santa_fe_b.csv"), 1200)[c("heart_rate", "chest_volume")]
  test <- function(from, to) as_published(granger_local_test(x, from, to, history = "order", order = 4, seed = 1))
  breath <- test("chest_volume", "heart_rate")
  heart <- test("heart_rate", "chest_volume")
  expect_identical(round(unname(c(breath$observed, heart$observed)), 4), c(0.0336, 0.0017))
  expect_lt(max(abs(c(breath$threshold, heart$threshold) - c(0.010, 0.009))), 0.0015)
})

test_that("local GC from a depth contact spreads out in a seizure", {
  moments <- function(name) {
    x <- recording(name)
    average <- as_published(granger_local_map(x, from = 76, to = 1:64, history = "order", order = 5))$average
    round(c(mean(average, na.rm = TRUE), sd(average, na.rm = TRUE)), 3)
  }
  expect_identical(moments("ecog/sz4_pre.csv"), c(0.320, 0.356))
  expect_identical(moments("ecog/sz4_ict.csv"), c(0.215, 0.889))
})
