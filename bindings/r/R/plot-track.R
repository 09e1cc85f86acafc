#' Draw links over time and frequency
#'
#' Draws a panel for each link of a track, or of sliding windows. At frequencies a panel is a map, on which a test's
#' significant entries are outlined. Otherwise it has a curve for each band, with a dot on each significant value.
#'
#' @param x The result of [granger_track()] or [granger_windows()].
#' @param from,to The sources and the targets to draw, by name or number; by default all.
#' @param alpha The level; by default the test's own, or 0.05.
#' @param ... Graphical parameters, such as `main`, `xlim` or `zlim`.
#' @return `x`, invisibly.
#' @examples
#' trials <- replicate(40, simplify = FALSE, {
#'   x <- matrix(rnorm(200), 100, dimnames = list(NULL, c("A", "B")))
#'   x[61:100, "B"] <- x[61:100, "B"] + 0.6 * x[60:99, "A"]
#'   x
#' })
#' track <- granger_track(trials, order = 2, fs = 200, start_time = -0.25, freqs = 1:19 * 5, against = "baseline")
#' plot_track(track)
#' @export
plot_track <- function(x, from = NULL, to = NULL, alpha = NULL, ...) {
  times <- attr(x, "times")
  about <- attr(x, "about")
  if (is.null(times) || is.null(about)) refuse("x must be the result of granger_track or granger_windows")
  links <- by_link(x, from, to)
  check_panels(links)
  significant <- significant_in_time(x, from, to, alpha)
  style <- list(...)
  title <- style$main %||% track_title(x)
  style$main <- NULL
  labels <- track_labels(about)
  freqs <- attr(x, "freqs")
  draw_panels(nrow(links), title, function(link) {
    values <- t(matrix(links[link, , ], ncol = length(times)))
    marked <- t(matrix(significant[link, , ], ncol = length(times)))
    defaults <- list(xlab = labels$time, main = rownames(links)[link], cex.main = 1)
    if (length(unique(freqs)) > 1) {
      old <- graphics::par(mar = replace(graphics::par("mar"), 4, 4))
      on.exit(graphics::par(old))
      scale <- heat_scale(links, is_signed(links))
      # A value beyond the user's limits would be left blank, as a missing one is.
      limits <- style$zlim %||% scale$limits
      values[] <- pmin(pmax(values, limits[1]), limits[2])
      draw_heat(times, freqs, values, scale, c(defaults, ylab = labels$frequency), style)
      outline_cells(times, freqs, marked)
    } else {
      defaults <- c(defaults, list(ylab = labels$value, ylim = with_headroom(finite_range(0, links))))
      draw_band_tracks(times, values, marked, if (link == 1) colnames(links), defaults, style)
    }
    if (min(times) < 0 && max(times) > 0) graphics::abline(v = 0, col = "grey40", lty = 2)
  })
  invisible(x)
}

# As [link, frequency or band, time].
significant_in_time <- function(x, from, to, alpha) {
  alpha <- alpha %||% attr(x, "alpha") %||% 0.05
  if (!is.numeric(alpha) || !isTRUE(alpha > 0 & alpha < 1)) refuse("alpha must be one number between 0 and 1")
  p_value <- structure(
    rep_len(as.vector(attr(x, "p_value") %||% NA), length(x)),
    dim = dim(x), dimnames = dimnames(x), about = attr(x, "about")
  )
  p_value <- by_link(p_value, from, to)
  !is.na(p_value) & p_value <= alpha
}

in_unit <- function(quantity, unit) {
  if (nzchar(unit)) sprintf("%s (%s)", quantity, unit) else quantity
}

track_labels <- function(about) {
  list(
    time = in_unit("time", if (about$has_rate) about$time_unit else "samples"),
    frequency = in_unit("frequency", if (about$has_rate) about$frequency_unit else "cycles per sample"),
    value = in_unit(about$heading, about$unit)
  )
}

track_title <- function(x) {
  tests <- c(baseline = "marked where the link differs from the baseline", mismatched = "marked where significant")
  toString(c(track_labels(attr(x, "about"))$value, tests[attr(x, "against")]))
}

# `values` and `marked` are [time, band].
draw_band_tracks <- function(times, values, marked, bands, defaults, style) {
  colours <- rep_len(style$col %||% line_colours, ncol(values))
  draw(graphics::matplot, c(list(x = times, y = values, type = "l", lty = 1, lwd = 2, col = colours), defaults), style)
  graphics::points(times[row(values)[marked]], values[marked], pch = 16, col = colours[col(values)[marked]])
  if (length(bands) > 0) draw_legend(bands, col = colours, lwd = 2)
}
