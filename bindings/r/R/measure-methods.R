#' Arrays of a measure
#'
#' A `vargc_measure` is a numeric array with the named dimensions `target` and `source`, then `frequency` or `band`,
#' then `window` or `recording`, as far as it has them. The attribute `freqs` holds the exact frequencies, and
#' `edges` those of the bands. For a list of `pairs`, the first two dimensions are `pair` and `measure`, which has
#' length 1. A subset that keeps every dimension, as with `drop = FALSE`, is still a measure. Other subsets and
#' arithmetic give plain arrays.
#'
#' `$` reads the fields that the result has in MATLAB: its `values`, the `names` of its channels or groups, and any
#' attribute, such as `freqs`, `orders` or `times`. It also reads a `vargc_local`.
#'
#' @param name The name of a field.
#' @param drop Whether dimensions of length 1 are dropped.
#' @param x,object A `vargc_measure`.
#' @param from,to The sources and targets to draw, by name or number; by default all.
#' @param digits The significant digits of the largest value.
#' @param ... For `plot()`, graphical parameters such as `main`, `ylim` or `col`.
#' @return `as.data.frame()`: a row per value, with the columns `source`, `target`, one for each further dimension
#'   and `value`. A Granger measure of a channel with itself is left out.
#'
#'   `summary()`: a data frame, with each link's peak for a spectrum, the mean and standard deviation across windows
#'   or recordings, and otherwise the links from the strongest.
#' @examples
#' spectrum <- granger_spectrum(var_example("cardio"), measure = "igc")
#' spectrum["RR", "RESP", 1:3]
#' summary(spectrum)
#' head(as.data.frame(spectrum))
#' plot(spectrum, to = "RR")
#' @name vargc_measure
NULL

directions <- c(reversed = "time-reversed", net = "net", net_difference = "net less time-reversed net")

measure_title <- function(about) {
  name <- paste(c(about$heading %||% about$measure, about$against), collapse = " against ")
  given <- if (about$given_rest) {
    "given the rest"
  } else if (isTRUE(about$selected)) {
    "given selected channels"
  } else if (!is.null(about[["given"]])) {
    if (length(about$given) == 0) "pairwise" else paste("given", toString(about$given, width = 40))
  }
  order <- if (!is.null(about$zero_lag_order)) paste("zero-lag order", toString(about$zero_lag_order, width = 40))
  title <- toString(c(
    name, directions[intersect(about$direction, names(directions))], if (isTRUE(about$pair_fits)) "a fit for each pair",
    given, if (about$nats) "in nats", optional(about$summary, paste, "over each band"), order
  ))
  paste(c(title, about$quantity), collapse = ": ")
}

plain <- function(x) {
  if (inherits(x, c("vargc_measure", "vargc_local"))) shaped_as(as.vector(unclass(x)), x) else x
}

#' @rdname vargc_measure
#' @export
`$.vargc_measure` <- function(x, name) {
  fields <- c(list(values = plain(x), names = attr(x, "about")[["names"]]), attributes(x))
  known <- setdiff(names(fields), c("dim", "dimnames", "class", "about"))
  if (!name %in% known) refuse("the result has no field ", quoted(name), "; choose from ", toString(known))
  fields[[name]]
}

#' @export
`$.vargc_local` <- `$.vargc_measure`

# drop(), unname() and the like keep the class, but not the dimensions that the methods need.
is_reshaped <- function(x) {
  !has_link_axes(x)
}

# data.frame() says this when it wants a column.
is_column <- function(..., optional = FALSE) {
  optional
}

# The difference of two measures is neither of them, so it must not print under the heading of one.
#' @export
Ops.vargc_measure <- function(e1, e2) {
  e1 <- plain(e1)
  if (!missing(e2)) e2 <- plain(e2)
  NextMethod()
}

#' @export
Math.vargc_measure <- function(x, ...) {
  x <- plain(x)
  NextMethod()
}

#' @export
Ops.vargc_local <- Ops.vargc_measure

#' @export
Math.vargc_local <- Math.vargc_measure

#' @rdname vargc_measure
#' @export
print.vargc_measure <- function(x, digits = 4, ...) {
  cat(measure_title(attr(x, "about")), "\n", sep = "")
  if (is_reshaped(x)) {
    print(plain(x), digits = digits, ...)
  } else if (prod(dim(x)[-(1:2)]) <= 6) {
    print_values(x, digits, ...)
  } else {
    cat("[", toString(paste(names(dimnames(x)), dim(x))), "], in summary:\n", sep = "")
    print_rows(summary(x), digits)
  }
  invisible(x)
}

print_values <- function(x, digits, ...) {
  values <- plain(x)
  finite <- is.finite(values)
  if (any(finite) && is.null(attr(x, "about")$quantity) && !attr(x, "about")$measure %in% c("power", "gain")) {
    values[finite] <- zapsmall(values[finite], digits)
  }
  if (!attr(x, "about")$has_diagonal) values[is_self(x) & is.nan(values)] <- NA
  print(values, digits = digits, na.print = ".", ...)
}

print_rows <- function(frame, digits, most = 30) {
  print(utils::head(frame, most), digits = digits, row.names = FALSE)
  if (nrow(frame) > most) cat("... and", nrow(frame) - most, "more rows\n")
}

is_self <- function(x) {
  rep_len(outer(rownames(x), colnames(x), "=="), length(x))
}

#' @rdname vargc_measure
#' @export
as.data.frame.vargc_measure <- function(x, ...) {
  if (length(x) == 1 && is_column(...)) {
    return(as.data.frame(as.vector(x), ...))
  }
  if (is_reshaped(x)) {
    return(as.data.frame(plain(x), ...))
  }
  axes <- dimnames(x)
  if (!is.null(axes$frequency)) axes$frequency <- attr(x, "freqs")
  if (!is.null(axes$window)) axes$window <- seq_along(axes$window)
  if (!is.null(axes$time)) axes$time <- attr(x, "times")
  frame <- expand.grid(axes, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE)
  if (!is.null(axes$pair)) frame <- data.frame(lapply(attr(x, "about")$pairs, rep_len, length(x)), frame[-(1:2)])
  frame <- frame[union(c("source", "target"), names(frame))]
  if (!is.null(axes$window)) frame$time <- attr(x, "times")[frame$window]
  frame$value <- as.vector(x)
  if (!attr(x, "about")$has_diagonal) frame <- frame[!is_self(x), ]
  rownames(frame) <- NULL
  frame
}

#' @rdname vargc_measure
#' @export
summary.vargc_measure <- function(object, ...) {
  if (is_reshaped(object)) {
    return(summary(plain(object), ...))
  }
  frame <- as.data.frame(object)
  last <- utils::tail(names(dimnames(object)), 1)
  if (last %in% c("frequency", "window", "time", "recording")) {
    values <- matrix(frame$value, ncol = last_extent(object))
    frame <- frame[seq_len(nrow(values)), setdiff(names(frame), c(last, "time", "value"))]
    frame <- cbind(frame, if (last == "frequency") peaks(values, attr(object, "freqs")) else across_fits(values))
    strength <- frame$peak %||% frame$mean
  } else {
    strength <- frame$value
  }
  frame <- frame[order(strength, decreasing = TRUE), ]
  rownames(frame) <- NULL
  frame
}

peaks <- function(values, freqs) {
  highest <- max.col(values, ties.method = "first")
  data.frame(peak = values[cbind(seq_along(highest), highest)], frequency = freqs[highest])
}

across_fits <- function(values) {
  data.frame(
    mean = rowMeans(values, na.rm = TRUE),
    sd = vapply(seq_len(nrow(values)), function(row) stats::sd(values[row, ], na.rm = TRUE), 0),
    n = rowSums(!is.na(values))
  )
}
