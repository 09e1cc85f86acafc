# Runs the code of the guide's pages as it stands there, and checks what their text says of the results.
guide <- in_repository("docs", "guide")

guide_page <- function(name) {
  readLines(file.path(guide, paste0(name, ".md")), encoding = "UTF-8")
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

test_that("the guide to heartbeats is true", {
  lines <- guide_page("heartbeats")
  with(run_section(lines, recording, in_repository("docs", "guide", "heartbeats.png"), 620), {
    expect_length(warnings, 1)
    expect_identical(setdiff(names(records), sound), c("cves/record7.csv", "cves/record14.csv"))
    expect_sentence(lines, unname(c(8, length(sound), band_edges("LF"), medians["gc"], linked, 5, medians["gain"])))
  })
})

test_that("the guide to resting EEG is true", {
  lines <- guide_page("resting-eeg")
  with(run_section(lines, recording, in_repository("docs", "guide", "resting-eeg.png"), 620), {
    expect_gte(model$observations / (19 * links$order), 30)
    expect_lt(max(adjust_p(links$p_value, "holm"), na.rm = TRUE), 0.05)
    expect_gt(lead$lower[1], 0)
    shorter <- suppressWarnings(var_fit(model, order = 10))
    net <- granger_regions(shorter, regions, bands = "alpha", direction = "net_difference")
    expect_gt(net["occipital", "parietal", ], 0)
    expect_sentence(lines, unname(c(
      links$order, ncol(eeg), band_edges("alpha"), links$value["occipital", "parietal", ],
      links$p_value["occipital", "parietal", ], lead$observed, 95, lead$lower, lead$upper
    )))
  })
})

test_that("the guide to fMRI is true", {
  lines <- guide_page("fmri")
  with(run_section(lines, recording, in_repository("docs", "guide", "fmri.png"), 380), {
    expect_sentence(lines, c(100 * mean(right), length(right), 50))
  })
})
