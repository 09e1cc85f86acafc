local_link <- function(x) {
  paste(attr(x, "source"), "->", attr(x, "target"))
}

local_title <- function(x) {
  paste0("Local ", measure_title(attr(x, "about")), ": ", local_link(x))
}

local_moments <- function(values) {
  values <- values[!is.na(values)]
  data.frame(
    mean = mean(values), sd = stats::sd(values), min = min(values), max = max(values), negative = mean(values < 0)
  )
}

#' @export
diff.vargc_local <- function(x, ...) {
  diff(as.vector(x), ...)
}

#' @export
print.vargc_local <- function(x, digits = 4, ...) {
  cat(local_title(x), ", ", length(x), " samples\n", sep = "")
  print_rows(summary(x)[-(1:2)], digits)
  invisible(x)
}

#' @export
summary.vargc_local <- function(object, ...) {
  data.frame(attributes(object)[c("source", "target", "gc")], local_moments(as.vector(object)))
}

#' @export
as.data.frame.vargc_local <- function(x, ...) {
  if (is_column(...)) {
    return(as.data.frame(as.vector(x), ...))
  }
  lengths <- attr(x, "trial_lengths")
  sample <- sequence(lengths)
  data.frame(
    attributes(x)[c("source", "target")],
    trial = rep(seq_along(lengths), lengths), sample = sample,
    time = (attr(x, "start_time") %||% 0) + (sample - 1) / attr(x, "fs"),
    value = as.vector(x)
  )
}

#' @export
print.vargc_local_map <- function(x, digits = 4, ...) {
  print(x$average, digits)
  cat("\n")
  print_rows(summary(x), digits)
  invisible(x)
}

#' @export
summary.vargc_local_map <- function(object, ...) {
  data.frame(
    source = attr(object$average, "source"), target = names(object$gc), order = object$orders, gc = object$gc,
    do.call(rbind, lapply(asplit(object$values, 2), local_moments)),
    row.names = NULL
  )
}

#' @export
as.data.frame.vargc_local_map <- function(x, ...) {
  frame <- list2DF(lapply(as.data.frame(x$average), rep, ncol(x$values)))
  frame$target <- rep(colnames(x$values), each = nrow(x$values))
  frame$value <- as.vector(x$values)
  frame
}

#' @export
print.vargc_local_test <- function(x, digits = 4, ...) {
  cat(local_title(x$local), "\n", replicates_line(x, "surrogates"), "\n", sep = "")
  print_rows(as.data.frame(x)[-(1:2)], digits)
  cat("Bounds of the local values: ", toString(signif(c(x$lower, x$upper), digits)), "\n", sep = "")
  invisible(x)
}

#' @export
as.data.frame.vargc_local_test <- function(x, ...) {
  window <- c(NA, rep(seq_len(nrow(x$windows)), each = 2))
  data.frame(
    attributes(x$local)[c("source", "target")],
    window = as.character(rownames(x$windows))[as.integer(window)],
    statistic = c("gc", rep(c("mean", "sd"), nrow(x$windows))), x[c("observed", "p_value", "threshold")],
    row.names = NULL
  )
}

#' @export
summary.vargc_local_test <- function(object, ...) {
  as.data.frame(object)
}
