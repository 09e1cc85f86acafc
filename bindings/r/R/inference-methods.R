#' Results of tests
#'
#' [granger_test()], [granger_pairs()], [granger_surrogate()], [granger_bootstrap()] and the comparisons give a list
#' of class `vargc_inference`, whose arrays have the shape of the measure. `p_anywhere` and `orders` have an entry for
#' each link. The tests of recordings also hold the `names` of the channels or groups, and any `freqs` or `edges`.
#'
#' @param x,object A `vargc_inference`.
#' @param correction As for [adjust_p()], over all entries.
#' @param alpha Plots shade the frequencies, or outline the times and frequencies, whose p-value is at most this; by
#'   default the level of the test, or 0.05.
#' @param digits The significant digits to print.
#' @param ... For `plot()`, graphical parameters, and `from` and `to` to choose links.
#' @return `as.data.frame()`: a row per entry, and a column per array. `summary()`: the same from the smallest
#'   p-value, with the column `p_adjusted`; intervals go from the largest value. A test's own `p_adjusted` stays
#'   unless a `correction` is given.
#' @examples
#' test <- granger_test(simulate(var_example("cardio"), 300, seed = 1), order = 2)
#' summary(test, correction = "fdr")
#' plot(test)
#' @name vargc_inference
NULL

# Where pairs choose their own, `order` is only the highest.
has_one_order <- function(x) {
  !is.null(x[["order"]]) && all(x$orders == x[["order"]], na.rm = TRUE)
}

replicates_line <- function(x, noun) {
  paste(format(x$replicates, scientific = FALSE), noun)
}

test_line <- function(x) {
  if (!is.null(x$blind_below)) {
    paste("guarded test, blind below", signif(x$blind_below, 2), attr(x[[1]], "about")$frequency_unit)
  } else if (inherits(x, "vargc_test")) {
    "parametric test"
  }
}

inference_title <- function(x) {
  about <- attr(x[[1]], "about")
  about$quantity <- NULL
  how <- switch(class(x)[1],
    vargc_test = , vargc_pairs = test_line(x),
    vargc_surrogate = replicates_line(x, "surrogates"),
    vargc_bootstrap = replicates_line(x, "bootstrap replicates"),
    vargc_comparison = paste(c(if (!is.null(x$pairs)) "paired", chartr("_", " ", x$test), "test"), collapse = " "),
    vargc_clusters = paste("clusters,", format(x$permutations, scientific = FALSE), "permutations"),
    vargc_difference = "first less second, by exchanging trials"
  )
  how <- toString(c(how, if (has_one_order(x)) paste("order", x[["order"]])))
  paste(c(optional(about, measure_title), if (nzchar(how)) how), collapse = ": ")
}

#' @rdname vargc_inference
#' @export
print.vargc_inference <- function(x, digits = 4, ...) {
  cat(inference_title(x), "\n", sep = "")
  print_rows(as.data.frame(x), digits)
  invisible(x)
}

#' @rdname vargc_inference
#' @export
as.data.frame.vargc_inference <- function(x, ...) {
  if (!is.null(x[["table"]])) {
    return(x$table)
  }
  frames <- lapply(unclass(x)[attr(x, "fields")], function(values) {
    if (inherits(values, "vargc_measure")) {
      as.data.frame(values)
    } else if (is.null(dim(values))) {
      data.frame(value = values)
    } else {
      as.data.frame.table(values, responseName = "value", stringsAsFactors = FALSE)
    }
  })
  frame <- cbind(frames[[1]][-ncol(frames[[1]])], lapply(frames, `[[`, "value"))
  for (name in intersect(link_fields, setdiff(names(x), if (has_one_order(x)) "orders"))) {
    frame[[sub("orders", "order", name)]] <- as.data.frame(replace(x[[1]], TRUE, as.vector(x[[name]])))$value
  }
  frame
}

#' @rdname vargc_inference
#' @export
summary.vargc_inference <- function(object, correction = "holm", ...) {
  frame <- as.data.frame(object)
  if (!is.null(frame$p_value) && (is.null(frame$p_adjusted) || !missing(correction))) {
    frame$p_adjusted <- adjust_p(frame$p_value, correction)
  }
  frame <- frame[order(frame$p_value %||% -(frame$observed %||% frame[["values"]])), ]
  rownames(frame) <- NULL
  frame
}
