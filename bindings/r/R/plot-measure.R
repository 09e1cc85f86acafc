# The values as [link, frequency or band, window or recording], for the chosen sources and targets.
by_link <- function(x, from = NULL, to = NULL) {
  links <- chosen_links(x, from, to)
  if (length(links) == 0) refuse("there is no link to draw; choose two different channels")
  axes <- dimnames(x)
  depth <- max(1, length(c(axes$frequency, axes$band)))
  values <- array(x, c(nrow(x) * ncol(x), depth, length(x) / (nrow(x) * ncol(x) * depth)))
  structure(values[links, , , drop = FALSE], dimnames = list(link = names(links), band = axes$band, NULL))
}

# Places in the first two dimensions, named for titles.
chosen_links <- function(x, from, to) {
  about <- attr(x, "about")
  if (!is.null(about$pairs)) {
    if (is.numeric(c(from, to))) refuse("the result is a list of pairs, so give from and to by name")
    wanted <- (is.null(from) | about$pairs$source %in% from) & (is.null(to) | about$pairs$target %in% to)
    return(stats::setNames(which(wanted), rownames(x)[wanted]))
  }
  links <- expand.grid(target = chosen(to, rownames(x), "to"), source = chosen(from, colnames(x), "from"))
  if (!about$has_diagonal) links <- links[rownames(x)[links$target] != colnames(x)[links$source], ]
  names <- rownames(x)[links$target]
  if (about$measure != "power") names <- paste(colnames(x)[links$source], "->", names, recycle0 = TRUE)
  stats::setNames(links$target + nrow(x) * (links$source - 1), names)
}

chosen <- function(channels, labels, what) {
  places <- if (is.numeric(channels)) channels else match(channels %||% labels, labels)
  if (!all(places %in% seq_along(labels))) {
    refuse(what, " names a channel that the result lacks; choose from ", quoted(labels), ", or 1 to ", length(labels))
  }
  places
}

#' @rdname vargc_measure
#' @export
plot.vargc_measure <- function(x, from = NULL, to = NULL, ...) {
  if (is_reshaped(x)) {
    return(graphics::plot(plain(x), ...))
  }
  if ("time" %in% names(dimnames(x)) || !is.null(attr(x, "against"))) {
    return(plot_track(x, from, to, ...))
  }
  style <- list(...)
  title <- style$main %||% measure_title(attr(x, "about"))
  style$main <- NULL
  labels <- axis_labels(attr(x, "about"))
  if (length(dim(x)) == 2 && !is.null(attr(x, "about")$pairs)) {
    plot_entries(list(observed = by_link(x, from, to)), title, style, labels$value)
  } else if (length(dim(x)) == 2) {
    values <- plain(x)[chosen(to, rownames(x), "to"), chosen(from, colnames(x), "from"), drop = FALSE]
    draw_matrix(values, title, style, is_signed(values), labels$value)
  } else {
    links <- by_link(x, from, to)
    own_scales <- attr(x, "about")$measure %in% c("power", "gain")
    switch(paste(names(dimnames(x))[-(1:2)], collapse = " "),
      band = plot_bands(x, links, title, style, labels$value),
      frequency = , "frequency recording" = {
        plot_curves(links, attr(x, "freqs"), labels[c("frequency", "value")], title, style, own_scales)
      },
      window = , "band window" = {
        plot_curves(aperm(links, c(1, 3, 2)), attr(x, "times"), labels[c("time", "value")], title, style)
      },
      "frequency window" = plot_time_frequency(links, attr(x, "times"), attr(x, "freqs"), labels, title, style),
      plot_subjects(links, title, style, labels$value)
    )
  }
  invisible(x)
}

check_panels <- function(links) {
  if (nrow(links) > most_panels) {
    refuse("there are ", nrow(links), " links to draw; choose up to ", most_panels, " with from and to")
  }
}

# `links` is [link, position, line]. Power and gain are in the channels' own units, so their panels share no scale.
plot_curves <- function(links, at, labels, title, style, own_scales = FALSE) {
  if (nrow(links) > most_panels && dim(links)[3] == 1) {
    return(plot_link_rows(links, at, labels, title, style))
  }
  check_panels(links)
  named <- dimnames(links)[[3]]
  many <- is.null(named) && dim(links)[3] > 1
  colours <- style$col %||% if (many) grDevices::adjustcolor(line_colours[1], 0.4) else line_colours
  draw_panels(nrow(links), title, function(link) {
    lines <- matrix(links[link, order(at), ], length(at))
    limits <- finite_range(0, if (own_scales) lines else links)
    draw(graphics::matplot, list(
      x = sort(at), y = lines, type = if (length(at) > 3) "l" else "b", lty = 1, pch = 16, lwd = 2 - many,
      col = colours, xlab = labels[[1]], ylab = labels$value,
      ylim = if (is.null(named)) limits else with_headroom(limits),
      main = rownames(links)[link], cex.main = 1
    ), style)
    if (is_signed(links)) draw_zero()
    if (!is.null(named) && link == 1) draw_legend(named, col = colours, lwd = 2)
  })
}

# Too many links for panels: a row for each of those that peak highest.
plot_link_rows <- function(links, at, labels, title, style, most = 24) {
  title <- paste0(title, ": the ", most, " strongest of ", nrow(links), " links")
  strongest <- order(apply(links, 1, function(values) finite_range(values, 0)[2]), decreasing = TRUE)
  links <- links[strongest[seq_len(most)], , , drop = FALSE]
  old <- graphics::par(mar = c(4, label_room(rownames(links), 0.7) + 1.5, 3, key_room))
  on.exit(graphics::par(old))
  rows <- rev(seq_len(nrow(links)))
  defaults <- list(xlab = labels[[1]], ylab = "", yaxt = "n", main = title, cex.main = 1)
  draw_heat(at, rows, t(matrix(links, nrow(links))), heat_scale(links, is_signed(links), labels$value), defaults, style)
  graphics::axis(2, rows, rownames(links), tick = FALSE, las = 2, cex.axis = 0.7, line = -0.5)
}

plot_time_frequency <- function(links, times, freqs, labels, title, style, significant = NULL) {
  check_panels(links)
  scale <- heat_scale(links, is_signed(links), labels$value)
  draw_panels(nrow(links), title, function(link) {
    old <- graphics::par(mar = replace(graphics::par("mar"), 4, key_room))
    on.exit(graphics::par(old))
    defaults <- list(xlab = labels$time, ylab = labels$frequency, main = rownames(links)[link], cex.main = 1)
    draw_heat(times, freqs, t(matrix(links[link, , ], length(freqs))), scale, defaults, style)
    if (!is.null(significant)) outline_cells(times, freqs, t(matrix(significant[link, , ], length(freqs))))
  })
}

plot_bands <- function(x, links, title, style, label) {
  if (nrow(links) > most_panels && ncol(x) > 1 && nrow(links) >= nrow(x) * (ncol(x) - 1)) {
    return(draw_panels(ncol(links), title, function(band) {
      values <- array(x[, , band], dim(x)[1:2], dimnames(x)[1:2])
      draw_matrix(values, colnames(links)[band], style, is_signed(x), label)
    }))
  }
  old <- graphics::par(mar = c(label_room(rownames(links)) + 1.5, 4, 3, 1))
  on.exit(graphics::par(old))
  colours <- style$col %||% rep_len(line_colours, ncol(links))
  draw(graphics::barplot, list(
    height = t(matrix(links, nrow(links))), names.arg = rownames(links), beside = TRUE, las = 2, border = NA,
    col = colours, ylim = with_headroom(finite_range(0, links)), ylab = label, main = title, cex.main = 1
  ), style)
  draw_legend(colnames(links), fill = colours, border = NA)
}

plot_subjects <- function(links, title, style, label) {
  check_panels(links)
  draw_panels(nrow(links), title, function(link) {
    values <- t(matrix(links[link, , ], ncol(links), dimnames = list(colnames(links), NULL)))
    draw(graphics::boxplot, list(
      x = values, ylim = finite_range(0, links), col = "grey92", outline = FALSE, main = rownames(links)[link],
      ylab = label, cex.main = 1, show.names = !is.null(colnames(links))
    ), style)
    offsets <- seq(-0.12, 0.12, length.out = nrow(values))
    graphics::points(col(values) + offsets, values, pch = 16, col = grDevices::adjustcolor(line_colours[1], 0.7))
  })
}
