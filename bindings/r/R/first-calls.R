# The other ways to say what a test is of: a fit, a formula or two series.

# The samples, and the link if the form of the call names one.
test_subject <- function(x, y, data, link) {
  formula <- inherits(x, "formula")
  if (!formula && !is.null(data)) refuse("data goes with a formula; give one, as in RR ~ SAP, or leave data out")
  if (is.numeric(y) && length(y) == 1) refuse("the second argument is one number; give the order by name, as order = 2")
  if (!formula && is.null(y)) {
    return(c(list(x = x), link))
  }
  if (any(lengths(link) > 0)) {
    refuse("a formula or two series name the link themselves; leave out from, to and given, and give order by name")
  }
  if (formula) formula_subject(x, data %||% y) else joined_subject(list(from = list(x = x), to = list(y = y)))
}

formula_subject <- function(formula, data) {
  if (length(formula) != 3) refuse("the formula has no target; write it as target ~ sources")
  if (!is.null(data) && length(dim(data)) != 2 && !is.list(data) && !is.environment(data)) {
    refuse("data is of type ", kind_of(data), "; give a table with the formula's variables, and order by name")
  }
  right <- formula[[3]]
  sides <- if (is_call_to(right, "|")) as.list(right)[-1] else list(right, NULL)
  terms <- lapply(list(from = sides[[1]], to = formula[[2]], given = sides[[2]]), summands)
  columns <- data_columns(data)
  rest <- setdiff(names(Filter(is.numeric, columns$values)), c(all.vars(formula), columns$time))
  roles <- lapply(terms, function(side) {
    side <- c(side[names(side) != "."], if ("." %in% names(side)) lapply(stats::setNames(nm = rest), as.name))
    lapply(side, eval, columns$values, environment(formula))
  })
  joined_subject(roles, data)
}

is_call_to <- function(expression, name) {
  is.call(expression) && identical(expression[[1]], as.name(name))
}

# The terms of a sum, named as they were written.
summands <- function(side) {
  if (is_call_to(side, "+") || is_call_to(side, "cbind") || is_call_to(side, "(")) {
    return(do.call(c, lapply(unname(as.list(side)[-1]), summands)))
  }
  if (is.numeric(side) || any(vapply(c("-", "*", ":", "^", "|"), is_call_to, NA, expression = side))) {
    refuse("the formula has the term ", deparse1(side), "; join series with +, and put arithmetic within I()")
  }
  if (is.null(side)) list() else stats::setNames(list(side), deparse1(side))
}

# A column of a ts or a zoo series keeps its times.
data_columns <- function(data) {
  if (is.data.frame(data)) {
    list(values = as.list(data), time = names(data)[column_clock(data)$column])
  } else if (length(dim(data)) == 2) {
    list(values = lapply(stats::setNames(nm = colnames(data)), function(name) data[, name]))
  } else {
    list(values = as.list(data))
  }
}

# Puts the series of `roles`, which are from, to and given, side by side.
joined_subject <- function(roles, data = NULL) {
  series <- do.call(c, unname(roles))
  clocks <- lapply(series, function(each) optional(series_times(each), new_clock))
  blocks <- Map(series_block, series, names(series))
  rows <- shared_rows(blocks, clocks)
  x <- do.call(cbind, unname(Map(function(block, rows) block[rows, , drop = FALSE], blocks, rows)))
  colnames(x) <- make.unique(colnames(x))
  role <- rep(rep(names(roles), lengths(roles)), vapply(blocks, ncol, 0))
  timed <- Position(Negate(is.null), clocks)
  x <- if (is.na(timed)) with_table_times(x, data) else with_series_times(x, series[[timed]], rows[[timed]])
  list(x = x, from = which(role == "from"), to = which(role == "to"))
}

series_block <- function(series, name) {
  # lag() leaves the numbers of a plain vector where they are.
  if (!is.null(stats::tsp(series)) && !stats::is.ts(series)) refuse(name, " has no times to shift; give data as a ts")
  samples <- as_samples(series, name)
  if (length(dim(samples)) > 2) refuse(name, " has 3 dimensions; give trials as x, with from and to")
  names <- if (NCOL(samples) == 1) name else column_names(samples) %||% paste0(name, seq_len(ncol(samples)))
  matrix(samples, NROW(samples), dimnames = list(NULL, names))
}

# The rows of each block at the times that all of them have.
shared_rows <- function(blocks, clocks) {
  if (any(lengths(clocks) == 0) || length(unique(clocks)) == 1) {
    sizes <- vapply(blocks, nrow, 0)
    if (length(unique(sizes)) > 1 || length(unique(Filter(length, clocks))) > 1) {
      refuse("the series have ", toString(sizes), " samples and cannot be matched; give all one length, or all times")
    }
    return(lapply(sizes, seq_len))
  }
  step <- min(abs(unlist(lapply(clocks, function(clock) diff(unique(clock$at))))), 1)
  ticks <- lapply(clocks, function(clock) round((clock$at - clocks[[1]]$at[1]) / step, 3))
  shared <- Reduce(intersect, ticks)
  if (length(shared) == 0) refuse("the series have no time in common; give them over the same times")
  lapply(ticks, match, x = shared)
}

with_series_times <- function(x, series, rows) {
  if (stats::is.ts(series)) {
    return(stats::ts(
      x,
      start = stats::time(series)[rows[1]], frequency = stats::frequency(series) / max(1, diff(rows)[1], na.rm = TRUE)
    ))
  }
  structure(x, clock = utils::modifyList(index_clock(series), list(at = index_clock(series)$at[rows])))
}

# A term such as diff(RR) is shorter than its table, and has the times of the table's last rows.
with_table_times <- function(x, data) {
  if (!is.data.frame(data)) {
    return(x)
  }
  clock <- if (nrow(data) >= nrow(x)) clock_of(data)
  if (is.null(clock)) {
    check_other_times(data[setdiff(names(data), colnames(x))])
    whole <- nrow(data) == nrow(x) && .row_names_info(data) > 0
    return(if (whole) `attr<-`(as.data.frame(x), "row.names", attr(data, "row.names")) else x)
  }
  if (nrow(data) > nrow(x) && is.unsorted(clock$at)) {
    refuse("the terms of the formula shorten data that are not in time order; sort the rows first")
  }
  structure(x, clock = new_clock(utils::tail(clock$at, nrow(x)), clock$unit, clock$origin))
}

# A formula leaves columns out, but one that dates the rows still says whether they are one series in time order.
check_other_times <- function(columns) {
  names <- tolower(names(columns))
  if (any(grepl("month|quarter|week|day|hour|minute|second|time|period", names))) {
    return()
  }
  for (column in which(names %in% c("date", "year"))) {
    subject <- paste("the times in column", quoted(names(columns)[column]))
    if (anyDuplicated(columns[[column]])) {
      refuse(subject, " repeat, as in a panel; split() the rows into a list of trials, or drop the column")
    }
    if (!is.numeric(columns[[column]])) {
      caution(subject, " could not be read, so the rows were taken to be in time order; convert them with as.Date()",
              kind = "times")
    }
  }
}
