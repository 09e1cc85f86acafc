#' @export
print.vargc_study <- function(x, digits = 3, ...) {
  cat("Study of ", nrow(x$quality), " recordings, of which ", sum(nzchar(x$quality$failure)), " failed and ",
      sum(nzchar(x$quality$findings)), " have findings; see $quality\n", sep = "")
  print_rows(summary(x), digits)
  invisible(x)
}

#' @export
summary.vargc_study <- function(object, alpha = 0.05, ...) {
  rows <- object$table
  keys <- intersect(c("source", "target", "measure", "band", "group", "condition"), names(rows))
  parts <- split(rows, in_own_order(do.call(paste, c(rows[keys], sep = "\r"))))
  do.call(rbind, c(unname(lapply(parts, function(part) {
    data.frame(
      part[1, keys], recordings = sum(!is.na(part$value)), median = stats::median(part$value, na.rm = TRUE),
      significant = if (all(is.na(part$p_value))) NA else sum(part$p_value <= alpha, na.rm = TRUE)
    )
  })), make.row.names = FALSE))
}

#' @export
as.data.frame.vargc_study <- function(x, ...) {
  x$table
}

#' @export
plot.vargc_study <- function(x, ...) {
  plot_study(x, ...)
}
