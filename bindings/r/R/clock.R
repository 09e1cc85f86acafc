# Reads what an object says of its own times: a ts, a zoo or xts index, a time column, dates as row names, or the
# rows that na.omit() dropped. A clock has the times as numbers (`at`), and their `unit` if it is known.

new_clock <- function(at, unit = "unknown", origin = "times") {
  structure(list(at = as.double(at), unit = unit, origin = origin), class = "vargc_clock")
}

iso_date <- "^\\d{4}-\\d{2}-\\d{2}"

# NULL unless the values are dates, times or durations.
as_clock <- function(values) {
  if (is.character(values) || is.factor(values)) values <- parse_iso(as.character(values)) %||% parse_slashed(values)
  if (inherits(values, "Date")) {
    new_clock(unclass(values), "days")
  } else if (inherits(values, "POSIXt")) {
    instant_clock(as.POSIXct(values))
  } else if (inherits(values, "difftime")) {
    new_clock(as.double(values, units = "secs"), "seconds")
  } else if (inherits(values, c("yearmon", "yearqtr"))) {
    new_clock(unclass(values), "years")
  }
}

parse_iso <- function(text) {
  if (length(text) == 0 || !grepl(iso_date, text[1])) {
    return(NULL)
  }
  text <- sub("^(.{10})$", "\\1 00:00", sub("T", " ", text, fixed = TRUE))
  times <- as.POSIXct(sub("^(.{16})$", "\\1:00", text), tz = "UTC", format = "%Y-%m-%d %H:%M:%OS")
  if (!anyNA(times)) times
}

# Days and months can be told apart when only one reading of them runs one way.
parse_slashed <- function(text) {
  if (length(text) > 2 && all(grepl("^\\d{1,2}/\\d{1,2}/\\d{4}$", text))) {
    readings <- Filter(is_monotonic, lapply(c("%m/%d/%Y", "%d/%m/%Y"), function(format) as.Date(text, format)))
    if (length(readings) == 1) readings[[1]]
  }
}

# Instants a day or more apart are dates, whose steps in seconds would vary with summer time.
instant_clock <- function(times) {
  seconds <- as.double(times)
  shortest_day <- 23 * 3600
  if (length(seconds) > 1 && isTRUE(all(abs(diff(seconds)) >= shortest_day))) {
    days <- as.double(as.Date(as.POSIXlt(times)))
    if (!anyDuplicated(days)) {
      return(new_clock(days, "days"))
    }
  }
  new_clock(seconds, "seconds")
}

# The attributes are read directly, so that neither zoo nor xts need be loaded.
index_clock <- function(x) {
  index <- attr(x, "index")
  if (inherits(x, "xts")) {
    class <- c(attr(index, "tclass"), attr(x, ".indexCLASS"))
    index <- .POSIXct(as.double(index), if ("POSIXct" %in% class) attr(index, "tzone") else "UTC")
  }
  as_clock(index) %||% if (is.numeric(index)) new_clock(unclass(index))
}

is_monotonic <- function(values) {
  !anyNA(values) && (!is.unsorted(values, strictly = TRUE) || !is.unsorted(rev(values), strictly = TRUE))
}

could_be_times <- function(values) {
  is.numeric(values) && is.null(dim(values)) && length(values) > 2 && is_monotonic(values)
}

# Plain numbers are times only if their name says so and they never turn back, as a reaction time would.
named_clock <- function(values, name) {
  name <- gsub("[^a-z]", "", tolower(name))
  stem <- "^(t|times?|timestamp)"
  per_second <- if (grepl(paste0(stem, "(ms|msec)$"), name)) 1000 else if (grepl(paste0(stem, "(s|sec)$"), name)) 1
  if (grepl(paste0(stem, "(m?s|m?sec)?$|^(seconds|year|date)$"), name) && could_be_times(values)) {
    new_clock(values / (per_second %||% 1), if (is.null(per_second)) "unknown" else "seconds")
  }
}

# The first column of times in a data frame, as a clock that knows its `column`.
column_clock <- function(x) {
  clocks <- Map(function(values, name) as_clock(values) %||% named_clock(values, name), x, names(x) %||% "")
  column <- Position(function(clock) length(unique(clock$at)) > 1, clocks)
  if (!is.na(column) && length(x) > 1) {
    clock <- clocks[[column]]
    clock$origin <- paste("times in column", quoted(names(x)[column]))
    clock$column <- column
    clock
  }
}

row_name_clock <- function(x) {
  clock <- if (length(dim(x)) == 2 && (!is.data.frame(x) || is.character(attr(x, "row.names")))) as_clock(rownames(x))
  if (!is.null(clock) && is_monotonic(clock$at)) clock
}

# The places that the rows had before na.omit(). A data frame keeps that attribute when it is cut down further, so
# there the row numbers decide.
omission_clock <- function(x) {
  omitted <- attr(x, "na.action")
  if (!is.numeric(omitted) || length(omitted) == 0) {
    return(NULL)
  }
  numbers <- attr(x, "row.names")
  if (is.integer(numbers) && !is.null(names(omitted))) {
    dropped <- sort(suppressWarnings(as.integer(names(omitted))))
    if (is.unsorted(numbers) || any(dropped %in% numbers)) {
      return(NULL)
    }
    at <- seq_along(numbers) + findInterval(numbers, dropped)
  } else {
    at <- setdiff(seq_len(NROW(x) + length(omitted)), omitted)
  }
  if (length(at) == NROW(x)) new_clock(at, "rows", "rows that na.omit() left")
}

clock_of <- function(x) {
  if (inherits(attr(x, "clock"), "vargc_clock")) {
    attr(x, "clock")
  } else if (inherits(x, "zoo")) {
    index_clock(x)
  } else if (is.null(stats::tsp(x))) {
    (if (is.data.frame(x)) column_clock(x)) %||% row_name_clock(x) %||% omission_clock(x)
  }
}

# The times of a ts or a zoo series; NULL for anything else.
series_times <- function(x) {
  if (stats::is.ts(x)) as.double(stats::time(x)) else if (inherits(x, "zoo")) index_clock(x)$at
}
