named_in <- function(files, pattern) {
  lines <- sub("//.*", "", unlist(lapply(files, readLines)))
  unique(unlist(regmatches(lines, gregexpr(pattern, lines, perl = TRUE))))
}

header <- in_repository("include", "vargc.h")
functions <- named_in(header, "vargc_\\w+(?=\\()")

test_that("the glue uses every function of the C ABI", {
  glue <- setdiff(list.files(in_repository("bindings", "r", "src"), "[.]c$"), "callables.c")
  expect_gt(length(functions), 80)
  used <- named_in(in_repository("bindings", "r", "src", glue), "vargc_\\w+")
  # The glue calls the forms of these that give a vargc_result, which hold all that they do.
  expect_setequal(setdiff(functions, used), c("vargc_series_test", "vargc_series_surrogate_test"))
})

test_that("some function takes each option of the C ABI", {
  options <- tolower(named_in(header, "(?<=VARGC_OPTION_)\\w+"))
  package <- asNamespace("vargc")
  functions <- mget(getNamespaceExports(package), package)
  functions$simulate <- package$simulate.vargc_model
  model <- var_fit(simulate(var_example("toy"), 50, seed = 1), order = 1)
  # A function lists what it takes when it is given something else.
  taken <- lapply(Filter(function(each) "..." %in% names(formals(each)), functions), function(each) {
    lapply(list(model, simulate(model, 50, seed = 1)), function(first) {
      complaint <- tryCatch(each(first, no_such_option = 1), error = conditionMessage)
      strsplit(sub(".*; choose from ", "", complaint), ", ")[[1]]
    })
  })
  expect_identical(setdiff(options, unlist(taken)), "index_base")
})

test_that("the package has each function of the MATLAB toolbox", {
  matlab <- sub("[.]m$", "", list.files(in_repository("bindings", "matlab", "+vargc"), "^[a-z].*[.]m$"))
  # R has methods of plot(), conditions, and a help page of options.
  matlab <- setdiff(grep("^plot_", matlab, invert = TRUE, value = TRUE), c("last_warnings", "options"))
  expect_setequal(sub("^vargc_", "", getNamespaceExports("vargc")), matlab)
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
