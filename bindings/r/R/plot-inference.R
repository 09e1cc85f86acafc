#' @rdname vargc_inference
#' @export
plot.vargc_inference <- function(x, ..., alpha = attr(x, "alpha"), correction = "none") {
  style <- list(...)
  title <- style$main %||% inference_title(x)
  arrange <- function(values) {
    if (inherits(values, "vargc_measure")) by_link(values, style$from, style$to) else by_entry(values, x)
  }
  shown <- shown_fields(x)
  links <- lapply(shown, arrange)
  if (!is.null(links$p_value)) links$p_value[] <- evidence(links$p_value)
  marks <- significance(x, as_number(alpha %||% 0.05, "alpha"), correction)
  marks$where <- optional(marks$p_value, arrange) <= marks$alpha
  axes <- curve_axes(x)
  labels <- axis_labels(attr(shown[[1]], "about"))
  labels$value <- inference_axis(links, attr(shown[[1]], "about"))
  graphical <- style[setdiff(names(style), c("main", "from", "to"))]
  if (nrow(links[[1]]) > most_panels && inherits(shown[[1]], "vargc_measure")) {
    plot_overview(x, style)
  } else if (length(axes) == 2) {
    plot_time_frequency(links[[1]], axes$time, axes$frequency, labels, paste0(title, "; outlined: ", marks$label),
                        graphical, marks$where)
  } else if (length(axes) == 1) {
    plot_inference_curves(links, axes, marks, labels, title, graphical)
  } else {
    plot_entries(links, title, graphical, labels$value, marks$alpha)
  }
  invisible(x)
}

# The arrays to draw, of which the first is the main one.
shown_fields <- function(x) {
  along_axis <- length(curve_axes(x)) > 0
  wanted <- if (!is.null(x$observed)) {
    c("observed", "threshold", "lower", "upper")
  } else if (is.null(x$p_value) || along_axis) {
    c("values", "value", "difference", if (inherits(x, "vargc_clusters")) "statistic")
  }
  wanted <- intersect(wanted, attr(x, "fields"))
  unclass(x)[if (length(wanted) > 0) wanted else "p_value"]
}

# Clusters of plain arrays know only the sizes of their axes.
curve_axes <- function(x) {
  if (inherits(x[[1]], "vargc_measure")) {
    Filter(length, list(frequency = attr(x[[1]], "freqs"), time = attr(x[[1]], "times")))
  } else {
    sizes <- attr(x, "sizes")[-1]
    stats::setNames(lapply(sizes, seq_len), c("frequency", "time")[seq_along(sizes)])[sizes > 1]
  }
}

# The p-values that decide what is marked, and the words for it.
significance <- function(x, alpha, correction) {
  corrected <- tolower(as_name(correction, "correction")) != "none"
  if (!corrected && !is.null(x$p_adjusted)) {
    return(list(p_value = x$p_adjusted, alpha = alpha, label = paste("p <=", alpha, "over the spectrum")))
  }
  how <- if (corrected) paste("by", correction) else if (inherits(x, "vargc_clusters")) "by cluster" else "not adjusted"
  list(p_value = optional(x$p_value, adjust_p, correction), alpha = alpha, label = paste0("p <= ", alpha, ", ", how))
}

# Too many links to list: one array, drawn as a measure is.
plot_overview <- function(x, style) {
  values <- x$p_value %||% x[[1]]
  if (!is.null(x$p_value)) {
    values[] <- evidence(x$p_value)
    attr(values, "about")$quantity <- "-log10 p"
  }
  draw(graphics::plot, list(x = values), style)
}

evidence <- function(p) {
  -log10(pmax(as.vector(p), .Machine$double.xmin))
}

by_entry <- function(values, x) {
  sizes <- attr(x, "sizes") %||% c(length(values), 1, 1)
  array(values, sizes, list(if (length(names(values)) == sizes[1]) names(values) else seq_len(sizes[1]), NULL, NULL))
}

inference_axis <- function(links, about) {
  about$quantity <- if (!is.null(links$p_value)) "-log10 p" else if (!is.null(links$statistic)) "t"
  paste0(if (!is.null(links$difference)) "difference in ", axis_labels(about)$value)
}

# A panel for each link, and for each band if the axis is time.
plot_inference_curves <- function(links, axes, marks, labels, title, style) {
  at <- sort(axes[[1]])
  as_rows <- function(values) matrix(values, ncol = length(at))[, order(axes[[1]]), drop = FALSE]
  titles <- trimws(outer(rownames(links[[1]]), colnames(links[[1]]) %||% "", paste))
  rows <- lapply(links, as_rows)
  marked <- if (length(marks$where) > 0) as_rows(marks$where %in% TRUE)
  check_panels(rows[[1]])
  draw_panels(length(titles), title, function(link) {
    lines <- lapply(rows, function(values) values[link, ])
    draw(graphics::plot, list(
      x = at, y = lines[[1]], type = "n", ylim = with_headroom(finite_range(0, unlist(links))),
      xlab = labels[[names(axes)]], ylab = labels$value, main = titles[link], cex.main = 1
    ), style)
    if (!is.null(marked)) shade_runs(at, marked[link, ])
    if (!is.null(lines$lower)) {
      graphics::polygon(c(at, rev(at)), c(lines$lower, rev(lines$upper)), col = "#C6DFEE", border = NA)
    }
    if (is_signed(unlist(links))) draw_zero()
    if (!is.null(lines$threshold)) graphics::lines(at, lines$threshold, col = line_colours[2], lty = 2)
    if (link == 1 && !is.null(marked)) {
      keys <- c(marks$label, if (!is.null(lines$threshold)) "threshold")
      # The key has a border, as it may lie on the shade itself.
      draw_legend(keys, col = c("grey40", line_colours[2]), pch = c(22, NA), pt.bg = significant_colour, pt.cex = 1.8,
                  lty = c(0, 2), horiz = FALSE)
    }
    graphics::lines(at, lines[[1]], col = style$col %||% line_colours[1], lwd = 2)
  })
}

# A row for each link and band.
plot_entries <- function(links, title, style, label, alpha = 0.05) {
  labels <- trimws(paste(rep(rownames(links[[1]]), each = ncol(links[[1]])), colnames(links[[1]])))
  values <- lapply(links, function(each) as.vector(aperm(each, c(2, 1, 3))))
  rows <- rev(seq_along(labels))
  size <- if (length(labels) > 30) 0.6 else 1
  old <- graphics::par(mar = c(4, label_room(labels, size) + 1.5, 3, 1))
  on.exit(graphics::par(old))
  draw(graphics::plot, list(
    x = values[[1]], y = rows, type = "n", xlim = finite_range(0, unlist(values)), yaxt = "n", ylab = "",
    ylim = with_headroom(c(0.5, length(rows) + 0.5)), xlab = label, main = title, cex.main = 0.95
  ), style)
  graphics::axis(2, rows, labels, tick = FALSE, las = 2, cex.axis = size, line = -0.5)
  graphics::abline(h = rows, col = "grey92")
  if (!is.null(values$lower)) graphics::segments(values$lower, rows, values$upper, col = "#8FC1DE", lwd = 4)
  if (!is.null(values$threshold)) {
    graphics::points(values$threshold, rows, pch = 3, col = line_colours[2])
    draw_legend(c("observed", "threshold"), col = line_colours[1:2], pch = c(16, 3))
  }
  if (!is.null(values$p_value)) {
    graphics::abline(v = -log10(alpha), col = line_colours[2], lty = 2)
    draw_legend(paste0("p = ", alpha, ", not adjusted"), col = line_colours[2], lty = 2)
  }
  graphics::points(values[[1]], rows, pch = 16, col = style$col %||% line_colours[1])
}
