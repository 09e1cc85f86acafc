# Trials follow one another on the time axis.
local_times <- function(x) {
  (attr(x, "start_time") %||% 0) + (seq_along(x) - 1) / attr(x, "fs")
}

draw_local <- function(x, style, bounds = NULL, underneath = function() NULL) {
  draw(graphics::plot, list(
    x = local_times(x), y = as.vector(x), type = "n", xlab = axis_labels(attr(x, "about"))$time,
    ylab = paste("local", axis_labels(attr(x, "about"))$value), main = local_title(x),
    cex.main = 1, ylim = with_headroom(finite_range(as.vector(x), bounds))
  ), style)
  underneath()
  graphics::abline(h = 0, v = local_times(x)[cumsum(attr(x, "trial_lengths")) + 1], col = "grey70")
  graphics::lines(local_times(x), as.vector(x), col = style$col %||% line_colours[1])
  graphics::abline(h = attr(x, "gc"), col = "black")
  graphics::abline(h = bounds, col = line_colours[2], lty = 2)
  draw_legend(c("GC", if (!is.null(bounds)) "surrogate bounds"), col = c("black", line_colours[2]), lty = 1:2)
}

#' @export
plot.vargc_local <- function(x, ...) {
  draw_local(x, list(...))
  invisible(x)
}

#' @export
plot.vargc_local_test <- function(x, ...) {
  draw_local(x$local, list(...), c(x$lower, x$upper), function() {
    lengths <- attr(x$local, "trial_lengths")
    fs <- attr(x$local, "fs")
    heights <- graphics::par("usr")[3:4]
    for (trial in seq_along(lengths)[nrow(x$windows) > 0]) {
      edges <- (sum(lengths[seq_len(trial - 1)]) + pmin(x$windows, lengths[trial]) - 1) / fs + local_times(x$local)[1]
      graphics::rect(edges[, 1], heights[1], edges[, 2], heights[2], col = "grey93", border = "grey80")
      graphics::text(rowMeans(edges), heights[1], rownames(x$windows), pos = 3, cex = 0.8)
    }
    graphics::box()
  })
  invisible(x)
}

#' @export
plot.vargc_local_map <- function(x, ...) {
  targets <- colnames(x$values)
  size <- min(0.8, label_size(length(targets)))
  old <- graphics::par(mar = c(4, label_room(targets, size) + 1.5, 3, key_room))
  on.exit(graphics::par(old))
  # Local values have long tails, which would leave the rest of the map blank.
  limit <- stats::quantile(abs(x$values), 0.99, na.rm = TRUE, names = FALSE)
  values <- pmax(pmin(x$values, limit), -limit)
  rows <- rev(seq_along(targets))
  title <- paste0("Local GC from ", attr(x$average, "source"), ", clipped at the 99th percentile")
  labels <- axis_labels(attr(x$average, "about"))
  scale <- heat_scale(values, signed = TRUE, paste("local", labels$value))
  defaults <- list(xlab = labels$time, ylab = "", yaxt = "n", main = title, cex.main = 1)
  draw_heat(local_times(x$average), rows, values, scale, defaults, list(...))
  graphics::axis(2, rows, targets, tick = FALSE, las = 2, cex.axis = size, line = -0.5, gap.axis = -1)
  invisible(x)
}
