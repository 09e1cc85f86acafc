named_in <- function(files, pattern) {
  lines <- sub("//.*", "", unlist(lapply(files, readLines)))
  unique(unlist(regmatches(lines, gregexpr(pattern, lines, perl = TRUE))))
}

header <- in_repository("include", "vargc.h")
functions <- named_in(header, "vargc_\\w+(?=\\()")

test_that("the package exports each analysis of the library", {
  analyses <- names(asNamespace("vargc")$described()$analyses)
  expect_gt(length(analyses), 60)
  expect_identical(setdiff(analyses, getNamespaceExports("vargc")), character())
})

test_that("the package has each function of the MATLAB toolbox", {
  matlab <- sub("[.]m$", "", list.files(in_repository("bindings", "matlab", "+vargc"), "^[a-z].*[.]m$"))
  # R has methods of plot(), conditions, and a help page of options.
  matlab <- setdiff(grep("^plot_", matlab, invert = TRUE, value = TRUE), c("last_warnings", "options"))
  expect_setequal(grep("^plot_", sub("^vargc_", "", getNamespaceExports("vargc")), invert = TRUE, value = TRUE), matlab)
})

test_that("the package has the version of the library", {
  expect_identical(vargc_version(), packageVersion("vargc"))
})

test_that("another package links the whole C ABI, from C and C++", {
  expect_identical(setdiff(functions, named_in(system.file("include", "vargc.h", package = "vargc"), "vargc_\\w+")),
                   character())
  folder <- tempfile()
  dir.create(file.path(folder, "library"), recursive = TRUE)
  file.copy("linker", folder, recursive = TRUE)
  paths <- shQuote(file.path(folder, c("library", "linker")))
  log <- system2(file.path(R.home("bin"), "R"), c("CMD", "INSTALL", "-l", paths), stdout = TRUE, stderr = TRUE)
  expect_null(attr(log, "status"), info = paste(log, collapse = "\n"))
  linker <- loadNamespace("vargclinker", file.path(folder, "library"))
  x <- simulate(var_example("cardio"), 300, seed = 1)
  expect_identical(linker$pairs_in_c(x), as.vector(granger(var_fit(x, 2))))
  expect_error(linker$pairs_in_c(x * 0), "constant")
  expect_identical(linker$version_in_cpp(), format(vargc_version()))
})
