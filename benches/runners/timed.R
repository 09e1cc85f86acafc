# Prints the least seconds of some runs of a job. Usage: timed.R LIBRARY JOB FOLDER CHANNELS RUNS
arguments <- commandArgs(trailingOnly = TRUE)
library(vargc, lib.loc = arguments[1])
path <- file.path(arguments[3], "samples")
samples <- matrix(readBin(path, "double", file.size(path) / 8), ncol = as.integer(arguments[4]), byrow = TRUE)
options(vargc.threads = if (arguments[2] == "bands") 1 else 2, warn = -1)
model <- if (arguments[2] == "bands") var_fit(samples, order = 6, fs = 400)
job <- switch(arguments[2],
  bands = function() granger_bands(model, c("delta", "theta", "alpha", "beta", "gamma")),
  multitaper = function() granger_spectrum(spectral_fit(samples, fs = 400)),
  # The default tapers give fewer estimates than the whole recording has channels.
  wide_multitaper = function() granger_spectrum(spectral_fit(samples, fs = 400, bandwidth = 8)),
  zero_lag = function() var_zero_lag(samples, order = 1),
  selected_tests = function() granger_test(samples, order = 1, conditioning = "selected"),
  selected_guarded = function() granger_test(samples, order = 1, conditioning = "selected", test = "guarded"),
  conditional_tests = function() granger_test(samples, order = 1),
  pair_tests = function() granger_test(samples, order = 1, pair_fits = TRUE)
)

seconds <- function() {
  start <- Sys.time()
  job()
  as.numeric(Sys.time() - start, units = "secs")
}
cat(min(replicate(as.integer(arguments[5]), seconds())), "\n")
