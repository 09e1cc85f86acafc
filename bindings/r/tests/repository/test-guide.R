# Runs the code of docs/guide.md as it stands there, and checks what its text says of the results.
guide <- readLines(in_repository("docs", "guide.md"), encoding = "UTF-8")

guide_section <- function(title) {
  section <- cumsum(startsWith(guide, "## "))
  guide[section == section[match(paste("##", title), guide)]]
}

# Gives the variables of the code, and its `warnings`. With VARGC_FIGURES set, it also redraws the `figure`.
run_section <- function(lines, reader, figure, height) {
  fences <- startsWith(lines, "```")
  variables <- list2env(list(read.csv = reader), parent = parent.frame())
  if (nzchar(Sys.getenv("VARGC_FIGURES"))) png(figure, 800, height, res = 100) else pdf(NULL)
  on.exit(dev.off())
  withCallingHandlers(eval(parse(text = lines[cumsum(fences) %% 2 == 1 & !fences]), variables),
    vargc_warning = function(warning) {
      variables$warnings <- c(variables$warnings, list(warning))
      invokeRestart("muffleWarning")
    }
  )
  variables
}

# The numbers of the quoted sentence must be these, to the digits shown.
expect_sentence <- function(lines, values) {
  text <- paste(grep("^>", lines, value = TRUE), collapse = " ")
  shown <- regmatches(text, gregexpr("[0-9]+([.][0-9]+)?(e-[0-9]+)?", text))[[1]]
  digits <- nchar(gsub("^[0.]+|[.]|e.*", "", shown))
  testthat::expect_equal(as.numeric(shown) / signif(values, digits), rep(1, length(values)),
                         info = paste("the results are", toString(signif(values, 3))))
}

first_of_kind <- function(warnings, kind) {
  Find(function(warning) warning$kind == kind, warnings)
}

test_that("the guide to heartbeats is true", {
  lines <- guide_section("Heartbeats")
  with(run_section(lines, recording, in_repository("docs", "guide-heartbeats.png"), 340), {
    expect_identical(first_of_kind(warnings, "outliers")[c("channel", "sample")], list(channel = 2, sample = 341))
    expect_s3_class(first_of_kind(warnings, "changing_variance"), "warning")
    expect_equal(x[[341, "RR"]] / mean(x[c(340, 342), "RR"]), 2, tolerance = 0.01)
    expect_gt(raw$p_value["SAP", "RR"], 0.05)
    expect_lt(suppressWarnings(granger_test(fit))$p_value["SAP", "RR"], 0.001)
    expect_gt(report$portmanteau[["p_value"]], 0.05)
    expect_sentence(lines, unname(c(
      test$order, nrow(x), first_of_kind(warnings, "gaps")$count, band_edges("LF"),
      test$value["RR", "SAP", "LF"], p["RR", "SAP", "LF"], test$value["SAP", "RR", "LF"], p["SAP", "RR", "LF"], gain
    )))
  })
})

test_that("the guide to EEG is true", {
  lines <- guide_section("EEG")
  with(run_section(lines, recording, in_repository("docs", "guide-eeg.png"), 620), {
    expect_identical(c(checks$rank, length(checks$outlier_sample)), c(19, 1))
    expect_lt(max(min(checks$variance_p), checks$portmanteau[["p_value"]]), 0.001)
    expect_gt(granger_spectrum(model, 60, "power")["Cz", , ], granger_spectrum(model, 55, "power")["Cz", , ])
    expect_gte(model$observations / (19 * 15), 30)
    expect_lt(max(adjust_p(links$p_value, "holm"), na.rm = TRUE), 0.05)
    expect_gt(lead$lower[1], 0)
    shorter <- suppressWarnings(var_fit(eeg, order = 10, fs = 160, outliers = "gaps"))
    net <- granger_regions(shorter, regions, bands = "alpha", direction = "net_difference")
    expect_gt(net["occipital", "parietal", ], 0)
    expect_sentence(lines, unname(c(
      orders$best["aic"], ncol(eeg), band_edges("alpha"), links$value["occipital", "parietal", ],
      links$p_value["occipital", "parietal", ], lead$observed, 95, lead$lower, lead$upper
    )))
  })
})
