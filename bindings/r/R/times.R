# Turns a clock into a rate, an order of the rows, and holes.

# Months differ in length and markets close, so dates are counted in the steps that they keep to.
on_calendar <- function(clock) {
  if (clock$unit != "days") {
    return(clock)
  }
  dates <- as.POSIXlt(.Date(clock$at))
  months <- 12 * dates$year + dates$mon
  steps <- diff(clock$at)
  if (min(steps) >= 25 && !anyDuplicated(months) && length(unique(steps)) > 1) {
    new_clock(months / 12, "years", clock$origin)
  } else if (stats::median(steps) == 1 && !any(dates$wday %in% c(0, 6))) {
    long_weekend <- 5
    new_clock(cumsum(c(0, ifelse(steps <= long_weekend, pmin(steps, 1), round(steps * 5 / 7)))), "rows", clock$origin)
  } else {
    clock
  }
}

# The place of each of the ascending times on an even grid, from 1; NULL if they lie on none. Times may have been
# rounded by up to a third of a step.
grid_places <- function(at, step = NULL) {
  steps <- diff(at)
  typical <- stats::median(steps)
  step <- step %||% mean(steps[steps < 1.5 * typical])
  places <- cumsum(c(1, round(steps / step)))
  if (anyNA(places) || anyDuplicated(places)) {
    return(NULL)
  }
  even <- at[1] + (places - 1) * (at[length(at)] - at[1]) / (places[length(places)] - 1)
  if (max(abs(at - even)) <= step / 3) places
}

# The rate of `steps` over the times, without the noise of rounded times where a short number explains them.
rate_over <- function(at, steps) {
  span <- at[length(at)] - at[1]
  noise <- max(abs(at - at[1] - round((at - at[1]) * steps / span) * span / steps), 4e-16 * abs(at))
  candidates <- c(rbind(signif(steps / span, 1:6), 1 / signif(span / steps, 1:6)))
  c(candidates[abs(steps / candidates - span) <= min(2 * noise, 1e-3 * span)], steps / span)[1]
}

# What the times of `x` mean for its rows: their `rate`, the `rows` of `x` in time order with NA where some are
# missing (NULL if they stand as they are), and `notes` for a warning.
timing_of <- function(x, clock, what, settings) {
  if (is.null(clock) || length(clock$at) < 3) {
    return(list(rate = stats::tsp(x)[3], notes = dropped_rows_note(x, what)))
  }
  subject <- paste("the", clock$origin, "of", what)
  rows <- time_order(clock$at, subject)
  clock$at <- clock$at[rows]
  notes <- if (rows[1] != 1) paste(subject, "run newest first, so the rows were reversed; results are in time order")
  own_rate <- stated_rate(x, clock)
  clock <- on_calendar(clock)
  places <- grid_places(clock$at, if (clock$unit == "rows") 1 else optional(own_rate, function(rate) 1 / rate))
  rate <- own_rate %||% rate_over(clock$at, max(places, length(rows)) - 1)
  if (is.null(places) && is.null(settings$fs)) notes <- c(notes, uneven_note(subject, clock$at, rate))
  if (max(places, 0) > length(rows)) {
    notes <- c(notes, holes_note(subject, places, settings))
    rows <- with_holes(rows, places)
  }
  list(
    rate = if (clock$unit != "rows") rate, hertz = clock$unit == "seconds", uneven = is.null(places),
    unit = switch(clock$unit, years = "year", days = "day"),
    rows = if (!identical(rows, seq_along(rows))) rows, notes = notes
  )
}

# The frequency of a zooreg, where it is in the unit that rates have here.
stated_rate <- function(x, clock) {
  if (inherits(x, "zooreg") && clock$unit %in% c("unknown", "years")) attr(x, "frequency")
}

# A rate of 1 in no known unit is what ts() and zoo() give when they are told nothing, so it counts as none.
common_rate <- function(timings) {
  any_is <- function(name) any(unlist(lapply(timings, `[[`, name)))
  rate <- if (any_is("uneven")) {
    mean(unlist(lapply(timings, `[[`, "rate")))
  } else {
    close <- function(one, other) abs(one / other - 1) < 1e-3
    agreed(timings, function(timing) timing$rate, "their frequency; resample them, or give fs", close)
  }
  if (!identical(rate, 1) || any_is("hertz")) rate
}

time_order <- function(at, subject) {
  if (!all(is.finite(at))) {
    refuse(subject, " are missing in row ", which(!is.finite(at))[1], "; fill them in, or drop such rows")
  }
  rows <- if (at[1] > at[length(at)]) rev(seq_along(at)) else seq_along(at)
  if (is.unsorted(at[rows]) || at[1] == at[length(at)]) {
    refuse(subject, " do not run one way; sort the rows, or split() them into a list of trials")
  }
  rows
}

# Whole holes keep trends and seasons in step. Past ten times the record they would mostly cost memory.
with_holes <- function(rows, places) {
  if (max(places) > 10 * length(rows)) places <- cumsum(c(1, pmin(diff(places), 2)))
  replace(rep(NA_integer_, max(places)), places, rows)
}

column_note <- function(name, what) {
  paste0(
    "column ", quoted(name), " of ", what, " was taken as its times, and channels are counted without it; ",
    "drop it and give fs, or rename it if it is a channel"
  )
}

uneven_note <- function(subject, at, rate) {
  steps <- signif(range(diff(at)), 3)
  paste0(
    subject, " are unevenly spaced, with steps from ", steps[1], " to ", steps[2], ", and were taken as even at ",
    "their mean rate of ", signif(rate, 4), "; resample them, give fs if that is meant, or for heartbeats give beats"
  )
}

holes_note <- function(subject, places, settings) {
  holes <- which(diff(places) > 1)
  found <- paste0(subject, " skip samples at ", length(holes), " place(s), first after sample ", holes[1])
  if (identical(tolower(settings$gaps), "error")) refuse(found, "; give gaps = \"split\"", kind = "not_finite")
  if (is.null(settings$gaps)) {
    paste0(
      found, ", so those count as missing and no lag crosses them; give gaps = \"split\" if that is meant, ",
      "or the numbers alone if the rows are consecutive"
    )
  }
}

# Row numbers are only a hint, since a subset may well be consecutive in time, so they change no result.
dropped_rows_note <- function(x, what) {
  numbers <- if (is.data.frame(x) && .row_names_info(x) > 2) attr(x, "row.names")
  steps <- if (is.integer(numbers)) diff(numbers) else 1
  if (all(steps > 0) && stats::median(steps) == 1 && any(steps > 1)) {
    paste0(
      "the row numbers of ", what, " skip after row ", numbers[which(steps > 1)[1]], ", and the rows on either side ",
      "were taken as neighbours; keep dropped rows as NA with gaps = \"split\", or reset the row names"
    )
  }
}
