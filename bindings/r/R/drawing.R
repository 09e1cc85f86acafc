# The pieces that every plot is made of. `style` is the user's list of graphical parameters.

line_colours <- c("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999")
most_panels <- 36
# The lines of the right margin that a colour key takes.
key_room <- 5.5

draw <- function(what, defaults, style) {
  do.call(what, utils::modifyList(defaults, style), quote = TRUE)
}

finite_range <- function(...) {
  values <- c(...)
  values <- values[is.finite(values)]
  if (length(values) == 0) c(0, 1) else range(values)
}

# The size of type at which this many labels fit side by side.
label_size <- function(count) {
  min(1, 0.95 * min(graphics::par("fin")) / (count * graphics::par("csi")))
}

# Margin lines that fit these labels.
label_room <- function(labels, size = 1) {
  inches <- max(graphics::strwidth(labels, "inches", cex = size))
  min(inches, min(graphics::par("din")) / 3) / graphics::par("csi")
}

# Draws `panel(index)` for each of `count` panels, under one title. A lone panel leaves the device's layout alone.
draw_panels <- function(count, title, panel) {
  if (count > 1) {
    old <- graphics::par(c("mfrow", "cex", "mar", "oma", "mgp"))
    on.exit(graphics::par(old))
    graphics::par(
      mfrow = rev(grDevices::n2mfrow(count)), mar = c(3, 3.2, 1.8, 0.8), oma = c(0, 0, 2, 0), mgp = c(1.9, 0.6, 0)
    )
  }
  for (index in seq_len(count)) panel(index)
  if (count > 1) {
    graphics::mtext(title, outer = TRUE, line = 0.5, font = 2, cex = 0.9)
  } else {
    graphics::mtext(title, line = 0.3, cex = 0.85)
  }
}

# Net values, phases and differences go below 0 by more than rounding does.
is_signed <- function(values) {
  limits <- finite_range(0, as.vector(values))
  limits[1] < -1e-6 * limits[2]
}

draw_zero <- function() {
  graphics::abline(h = 0, col = "grey50", lty = 3)
}

heat_scale <- function(values, signed = FALSE, label = NULL) {
  limits <- if (signed) c(-1, 1) * max(abs(finite_range(values))) else finite_range(0, values)
  if (limits[1] == limits[2]) limits[2] <- limits[1] + 1
  colours <- grDevices::hcl.colors(64, if (signed) "RdBu" else "YlOrRd", rev = TRUE)
  list(limits = limits, colours = colours, label = label)
}

# `z` is [x, y]. The colour key stands in the right margin, which the caller leaves free.
draw_heat <- function(x, y, z, scale, defaults, style) {
  style <- utils::modifyList(c(list(zlim = scale$limits, col = scale$colours), defaults), style)
  across <- which(!duplicated(x))[order(unique(x))]
  up <- which(!duplicated(y))[order(unique(y))]
  even <- function(at) length(at) > 2 && isTRUE(all.equal(diff(at), rep(diff(at)[1], length(at) - 1)))
  raster <- even(x[across]) && even(y[up]) && length(z) > 1000 &&
    identical(grDevices::dev.capabilities("rasterImage")$rasterImage, "yes")
  draw(graphics::image, list(x = x[across], y = y[up], z = z[across, up, drop = FALSE], useRaster = raster), style)
  graphics::box()
  draw_key(style$zlim, style$col, scale$label)
}

draw_key <- function(limits, colours, label) {
  corners <- graphics::par("usr")
  edges <- corners[2] + graphics::xinch(c(0.4, 1.1) * graphics::par("csi"))
  heights <- seq(corners[3], corners[4], length.out = length(colours) + 1)
  graphics::rect(edges[1], utils::head(heights, -1), edges[2], heights[-1], col = colours, border = colours, xpd = NA)
  ticks <- Filter(function(tick) tick >= limits[1] && tick <= limits[2], pretty(limits))
  at <- corners[3] + (ticks - limits[1]) / diff(limits) * diff(corners[3:4])
  graphics::text(edges[2], at, format(ticks), pos = 4, offset = 0.25, cex = 0.8, xpd = NA)
  if (!is.null(label)) {
    graphics::mtext(label, side = 4, line = graphics::par("mar")[4] - 1.1, cex = 0.8 * graphics::par("cex"))
  }
}

# A matrix as it prints, with the first row on top.
draw_matrix <- function(values, title, style, signed = FALSE, label = NULL) {
  rows <- rev(seq_len(nrow(values)))
  size <- label_size(max(dim(values)))
  room <- c(label_room(colnames(values), size), label_room(rownames(values), size))
  old <- graphics::par(mar = c(room + 3, 3, key_room))
  on.exit(graphics::par(old))
  scale <- heat_scale(values, signed, label)
  defaults <- list(axes = FALSE, xlab = "", ylab = "", main = title, cex.main = 1)
  draw_heat(seq_len(ncol(values)), seq_len(nrow(values)), t(values[rows, , drop = FALSE]), scale, defaults, style)
  graphics::axis(1, seq_len(ncol(values)), colnames(values), tick = FALSE, las = 2, cex.axis = size, line = -0.5,
                 gap.axis = -1)
  graphics::axis(2, rows, rownames(values), tick = FALSE, las = 2, cex.axis = size, line = -0.5,
                 gap.axis = -1)
  graphics::mtext(names(dimnames(values))[2:1], side = 1:2, line = room + 1.5)
  if (max(dim(values)) <= 10) {
    shown <- ifelse(is.na(values), "", formatC(round(values, 2 - floor(log10(scale$limits[2]))), 3, format = "g"))
    dark <- !is.na(values) & abs(values) > 0.6 * scale$limits[2]
    graphics::text(col(values), rows[row(values)], trimws(shown), col = ifelse(dark, "white", "black"))
  }
}

# The edges of cells that are centred on the ascending `at`.
cell_edges <- function(at) {
  if (length(at) == 1) {
    return(at + c(-0.5, 0.5) * max(abs(at), 0.01) / 10)
  }
  steps <- diff(at)
  c(at[1] - steps[1] / 2, at + c(steps, steps[length(steps)]) / 2)
}

significant_colour <- "#FDE3C3"

# Shades the whole height of a panel behind each run of marked positions.
shade_runs <- function(at, marked) {
  edges <- cell_edges(at)
  change <- diff(c(FALSE, marked, FALSE))
  heights <- graphics::par("usr")[3:4]
  if (any(marked)) {
    graphics::rect(edges[change > 0], heights[1], edges[change < 0], heights[2], col = significant_colour, border = NA)
    graphics::box()
  }
}

# Draws the border of the marked cells of a heat map. `marked` is [x, y].
outline_cells <- function(x, y, marked) {
  marked <- marked[order(x), order(y), drop = FALSE]
  across <- cell_edges(sort(x))
  up <- cell_edges(sort(y))
  sides <- which(diff(rbind(FALSE, marked, FALSE)) != 0, arr.ind = TRUE)
  graphics::segments(across[sides[, 1]], up[sides[, 2]], across[sides[, 1]], up[sides[, 2] + 1], lwd = 2)
  ends <- which(diff(rbind(FALSE, t(marked), FALSE)) != 0, arr.ind = TRUE)
  graphics::segments(across[ends[, 2]], up[ends[, 1]], across[ends[, 2] + 1], up[ends[, 1]], lwd = 2)
}

draw_legend <- function(labels, ..., horiz = length(labels) <= 3) {
  graphics::legend("topright", labels, ..., bty = "n", cex = 0.85, horiz = horiz)
}

# Leaves room for a legend above the data.
with_headroom <- function(limits) {
  limits + c(0, 0.15 * diff(limits))
}

with_unit <- function(name, unit) {
  if (nzchar(unit %||% "")) paste0(name, " (", unit, ")") else name
}

# What the axes of a plot say, from what a result says of itself.
axis_labels <- function(about) {
  list(
    value = about$quantity %||% with_unit(about$heading %||% "value", about$unit),
    frequency = with_unit("frequency", about$frequency_unit), time = with_unit("time", about$time_unit)
  )
}
