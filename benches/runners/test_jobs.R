# Prints the median seconds of one test. Usage: test_jobs.R LIBRARY DATA JOB
arguments <- commandArgs(trailingOnly = TRUE)
library(vargc, lib.loc = arguments[1])
job <- arguments[3]

recording <- function(name) as.matrix(read.csv(file.path(arguments[2], name)))
x <- recording(if (startsWith(job, "pairs")) "eeg/eyes_closed.csv" else "ecog/sz4_pre.csv")
if (job == "guarded_twice") x <- rbind(x, recording("ecog/sz4_ict.csv"))
frequencies <- seq(0, 0.5, length.out = 257)
run <- switch(job,
  pairs = function() granger_pairs(x, order = 10, freqs = frequencies),
  pairs_default = function() granger_pairs(x, freqs = frequencies),
  guarded_twice = function() granger_test(x, order = 5, test = "guarded"),
  function() granger_test(x, order = 5, test = job)
)

seconds <- replicate(7, {
  start <- as.numeric(Sys.time())
  suppressWarnings(run())
  as.numeric(Sys.time()) - start
})
cat(median(seconds))
