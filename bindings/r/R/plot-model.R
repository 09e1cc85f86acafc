#' @export
plot.vargc_model <- function(x, ...) {
  graphics::plot(granger_spectrum(x, measure = "power"), ...)
  invisible(x)
}

#' @export
plot.vargc_order <- function(x, ...) {
  curves <- x$curves[, names(x$best), drop = FALSE]
  draw(graphics::matplot, list(
    x = as.integer(rownames(curves)), y = curves, type = "l", lty = 1, lwd = 2, col = line_colours,
    xlab = "order (lags)",
    ylab = "criterion", ylim = with_headroom(finite_range(curves)), main = "Order selection", cex.main = 1
  ), list(...))
  graphics::points(x$best, curves[cbind(x$best + 1, seq_along(x$best))], pch = 16, col = line_colours)
  draw_legend(paste(toupper(names(x$best)), x$best), col = line_colours, lwd = 2, pch = 16)
  invisible(x)
}

#' @export
plot.vargc_report <- function(x, ...) {
  draw_matrix(x$zero_lag_correlation, "Zero-lag correlation of the residuals", list(...), TRUE, "correlation")
  invisible(x)
}
