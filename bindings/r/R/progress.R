no_progress <- list(report = NULL, close = function() NULL)

new_progress <- function(progress) {
  wanted <- progress %||% getOption("vargc.progress", interactive())
  if (is.function(wanted)) {
    return(list(report = wanted, close = no_progress$close))
  }
  if (as_flag(wanted, "progress, unless it is a function,")) progress_bar() else no_progress
}

# Shows nothing for quick work, and erases itself at the end.
progress_bar <- function(delay = 2, width = 40) {
  start <- proc.time()[["elapsed"]]
  shown <- ""
  report <- function(fraction) {
    if (proc.time()[["elapsed"]] - start >= delay) {
      line <- sprintf("[%-*s] %3d%%", width, strrep("=", floor(fraction * width)), floor(100 * fraction))
      if (line != shown) message("\r", line, appendLF = FALSE)
      shown <<- line
    }
  }
  close <- function() {
    if (nzchar(shown)) message("\r", strrep(" ", nchar(shown)), "\r", appendLF = FALSE)
  }
  list(report = report, close = close)
}
