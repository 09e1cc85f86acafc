#' Figures for a paper
#'
#' `plot_study()` draws a study as conditions by measures, with a row of panels for each link and band. Each recording
#' is a point, a bar marks the median, and a line joins the points of one subject. Above two neighbours stands the
#' p-value of their difference, not adjusted: by Wilcoxon's test if they share subjects, and otherwise by Mann and
#' Whitney's.
#'
#' `plot_cohort()` draws a cohort's spectra as their median, in a band between the quartiles. `plot_flow()` draws the
#' total outflow and inflow of each channel.
#'
#' @param study A result of [granger_study()].
#' @param cohort A result of [granger_cohort()] at frequencies, or a named list of them.
#' @param values A [vargc_measure] of all pairs. Any further dimension is averaged.
#' @param from,to The sources and the targets to draw; by default all.
#' @param by The column of the table that goes along the axis; by default `condition`, or else `group`.
#' @param column The column to draw, such as `"debiased"`.
#' @param ... Graphical parameters.
#' @return What was drawn, invisibly.
#' @examples
#' recordings <- simulate(var_example("cardio"), 300, trials = 12, seed = 1)
#' subjects <- data.frame(subject = rep(1:6, 2), condition = rep(c("rest", "tilt"), each = 6))
#' plot_study(granger_study(
#'   recordings, c("gc", "igc"), c("LF", "HF"), "SAP", "RR", subjects = subjects, order = 2, fs = 1
#' ))
#' plot_cohort(granger_cohort(recordings, freqs = 0:50 / 100, order = 2), to = "RR")
#' plot_flow(granger(var_example("five")))
#' @export
plot_study <- function(study, from = NULL, to = NULL, by = NULL, column = "value", ...) {
  if (!inherits(study, "vargc_study")) refuse("study is of type ", kind_of(study), "; make one with granger_study()")
  rows <- study$table
  by <- by %||% utils::head(intersect(c("condition", "group"), names(rows)), 1)
  if (!all(c(by, column) %in% names(rows))) refuse("by and column must be among ", quoted(names(rows)))
  rows$part <- in_own_order(if (length(by) > 0) rows[[by]] else rep("", nrow(rows)))
  rows$shown <- rows[[column]]
  rows <- rows[(is.null(from) | rows$source %in% from) & (is.null(to) | rows$target %in% to), ]
  rows$title <- paste0(rows$source, " -> ", rows$target, ", ", rows$band)
  panels <- split(rows, lapply(rows[c("measure", "title")], in_own_order))
  if (!length(panels) %in% seq_len(most_panels)) {
    refuse("there are ", length(panels), " panels to draw; choose up to ", most_panels, " with from and to")
  }
  old <- graphics::par(
    mfrow = c(length(unique(rows$title)), length(unique(rows$measure))), mar = c(3, 3.4, 1.8, 0.8), mgp = c(2, 0.6, 0)
  )
  on.exit(graphics::par(old))
  for (panel in panels) {
    about <- study$measures[study$measures$measure %in% panel$measure, ]
    label <- sub(" (target's", "\n(target's", with_unit(about$heading[1], about$unit[1]), fixed = TRUE)
    draw_parts(panel[is.finite(panel$shown), ], list(xlab = c(by, "recordings")[1], ylab = label), list(...))
  }
  invisible(study)
}

in_own_order <- function(values) {
  factor(values, unique(values))
}

draw_parts <- function(rows, labels, style) {
  if (nrow(rows) == 0) {
    return(graphics::plot.new())
  }
  parts <- split(rows, rows$part)
  limits <- with_headroom(finite_range(0, rows$shown))
  old <- graphics::par(mar = graphics::par("mar") + c(0, grepl("\n", labels$ylab), 0, 0))
  on.exit(graphics::par(old))
  draw(graphics::plot, c(labels, list(
    x = NA, xlim = c(0.5, length(parts) + 0.5), ylim = limits, xaxt = "n", main = rows$title[1], cex.main = 1
  )), style)
  graphics::axis(1, seq_along(parts), names(parts), tick = FALSE)
  # A subject keeps its offset in every part, so that its line runs straight.
  who <- as.integer(in_own_order(rows[["subject"]] %||% rows$recording))
  across <- as.integer(rows$part) + 0.3 * (who / (max(who) + 1) - 0.5)
  for (own in split(order(across), who[order(across)])) graphics::lines(across[own], rows$shown[own], col = "grey80")
  graphics::points(across, rows$shown, pch = 16, col = rep_len(line_colours, length(parts))[rows$part])
  medians <- vapply(parts, function(part) stats::median(part$shown), 0)
  graphics::segments(seq_along(parts) - 0.25, medians, seq_along(parts) + 0.25, lwd = 3)
  for (index in seq_len(length(parts) - 1)) {
    p_value <- difference_p(parts[[index]], parts[[index + 1]])
    if (is.finite(p_value)) graphics::text(index + 0.5, limits[2], paste("p =", signif(p_value, 2)), adj = c(0.5, 1))
  }
}

difference_p <- function(first, second) {
  shared <- intersect(first[["subject"]], second[["subject"]])
  of_subjects <- function(rows) vapply(shared, function(subject) mean(rows$shown[rows$subject == subject]), 0)
  if (min(nrow(first), nrow(second)) < 2) {
    NaN
  } else if (length(shared) > 1) {
    compare_paired(of_subjects(first), of_subjects(second))$p_value
  } else {
    compare_unpaired(first$shown, second$shown)$p_value
  }
}

#' @rdname plot_study
#' @export
plot_cohort <- function(cohort, from = NULL, to = NULL, ...) {
  cohorts <- if (is_trial_list(cohort)) cohort else list(cohort)
  has_spectra <- function(own) identical(names(dimnames(own))[-(1:2)], c("frequency", "recording"))
  if (length(cohorts) == 0 || !all(vapply(cohorts, has_spectra, NA))) {
    refuse("cohort holds no spectra of recordings; make it with granger_cohort() and freqs")
  }
  quartiles <- lapply(cohorts, function(own) apply(by_link(own, from, to), 1:2, stats::quantile, 1:3 / 4, na.rm = TRUE))
  links <- by_link(cohorts[[1]], from, to)
  check_panels(links)
  labels <- axis_labels(attr(cohorts[[1]], "about"))
  draw_panels(nrow(links), "Median, and first to third quartile", function(link) {
    draw(graphics::plot, list(
      x = NA, xlim = range(attr(cohorts[[1]], "freqs")), ylim = with_headroom(finite_range(0, unlist(quartiles))),
      xlab = labels$frequency, ylab = labels$value, main = rownames(links)[link], cex.main = 1
    ), list(...))
    colours <- rep_len(line_colours, length(cohorts))
    Map(draw_quartiles, lapply(quartiles, `[`, , link, ), lapply(cohorts, attr, "freqs"), colours)
    if (link == 1 && !is.null(names(cohorts))) draw_legend(names(cohorts), col = colours, lwd = 2)
  })
  invisible(cohort)
}

draw_quartiles <- function(quartiles, freqs, colour) {
  quartiles <- matrix(quartiles, 3)[, order(freqs), drop = FALSE]
  at <- sort(freqs)
  shade <- grDevices::adjustcolor(colour, 0.25)
  graphics::polygon(c(at, rev(at)), c(quartiles[1, ], rev(quartiles[3, ])), col = shade, border = NA)
  graphics::lines(at, quartiles[2, ], col = colour, lwd = 2)
}

#' @rdname plot_study
#' @export
plot_flow <- function(values, ...) {
  if (!has_link_axes(values) || !identical(rownames(values), colnames(values))) {
    refuse("flows need all pairs of channels; give a measure with no from, to or pairs")
  }
  links <- apply(plain(values), 1:2, mean, na.rm = TRUE)
  diag(links) <- NA
  flows <- rbind(outflow = colSums(links, na.rm = TRUE), inflow = rowSums(links, na.rm = TRUE))
  size <- label_size(ncol(flows))
  old <- graphics::par(mar = c(label_room(colnames(flows), size) + 3, 4, 2, 1))
  on.exit(graphics::par(old))
  places <- draw(graphics::barplot, list(
    height = flows, beside = TRUE, axisnames = FALSE, border = NA, col = line_colours[1:2], xaxs = "i",
    ylim = with_headroom(finite_range(0, flows)), ylab = paste("total", axis_labels(attr(values, "about"))$value)
  ), list(...))
  graphics::axis(1, colMeans(places), colnames(flows), tick = FALSE, las = 2, cex.axis = size, line = -0.5,
                 gap.axis = -1)
  graphics::mtext("channel", side = 1, line = graphics::par("mar")[1] - 1.5)
  draw_legend(rownames(flows), fill = line_colours[1:2], border = NA)
  invisible(flows)
}
