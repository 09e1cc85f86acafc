# Runs the code of docs/guide/event-related.md as it stands there, and checks what its text says of the results.
test_that("the guide to event-related EEG is true", {
  lines <- readLines(in_repository("docs", "guide", "event-related.md"), encoding = "UTF-8")
  fences <- startsWith(lines, "```")
  variables <- list2env(list(read.csv = recording))
  figure <- in_repository("docs", "guide", "event-related.png")
  if (nzchar(Sys.getenv("VARGC_FIGURES"))) png(figure, 800, 560, res = 100) else pdf(NULL)
  on.exit(dev.off())
  kinds <- character()
  withCallingHandlers(eval(parse(text = lines[cumsum(fences) %% 2 == 1 & !fences]), variables),
    vargc_warning = function(warning) {
      kinds <<- c(kinds, warning$kind)
      invokeRestart("muffleWarning")
    }
  )
  expect_true(all(c("outliers", "evoked") %in% kinds))
  for (outflow in mget(c("sent", "by_gc", "with_response"), variables)) {
    cells <- paste0(names(outflow), ", ", signif(outflow, 2))[1:3]
    expect_match(lines, paste(cells, collapse = " | "), fixed = TRUE, all = FALSE)
  }
  expect_equal(variables$track$forgetting_time, 32)
  expect_equal(signif(variables$p[variables$p <= 0.05], 1), c(E05 = 0.02))
})
