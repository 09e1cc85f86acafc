# Runs a job of the C glue. The results come in an environment, where attributes are set without a copy.
run <- function(job, arguments = list(), settings = list()) {
  arguments$options <- library_options(settings, arguments)
  progress <- new_progress(settings)
  on.exit(progress$close())
  out <- new.env(parent = emptyenv())
  out$conditions <- NULL
  .Call(C_run_job, job, arguments, out, progress$report)
  if (!is.null(out$conditions)) raise_recorded(out)
  out
}

# All that a `vargc_result` of the library held.
all_arrays <- function(out) {
  mget(out$arrays, out)
}

library_options <- function(settings, arguments) {
  settings[c("progress", if (!is.null(arguments$query)) own_options$query)] <- NULL
  settings$threads <- thread_count(settings)
  settings
}

thread_count <- function(settings) {
  settings$threads %||% as_count(getOption("vargc.threads", 2), "the option vargc.threads")
}
