# The library describes each option, and says which group it is in. A function takes whole groups.

# The settings that the library's table lacks: arrays, R's own, and those of a query.
own_options <- list(
  run = "progress",
  labels = "names",
  series = "covariates",
  model = c("mean", "zero_lag_order"),
  query = c("zero_lag_order", "scale", "solver", "lags", "cut", "pairs", "groups", "components", "direction")
)

series_groups <- c("labels", "series")
regression_groups <- c(series_groups, "order", "regression")
fit_groups <- c(regression_groups, "fit")
estimator_groups <- c(fit_groups, "estimator")

option_groups <- function() {
  remembered("option groups", {
    table <- option_table()
    groups <- c(table$group, rep(names(own_options), lengths(own_options)))
    split(c(table$name, unlist(own_options, use.names = FALSE)), groups)
  })
}

# `takes` names groups, or single options that are no group.
options_in <- function(takes) {
  groups <- option_groups()
  c(unlist(groups[intersect(takes, names(groups))], use.names = FALSE), setdiff(takes, names(groups)))
}

settings_in <- function(settings, takes) {
  settings[intersect(names(settings), options_in(takes))]
}

# Joins the caller's `...`, which must be among what it `takes` and not in `except`, with its own arguments. Those
# in `vectors` may have several values.
gather <- function(dots, takes = NULL, ..., except = NULL, vectors = NULL) {
  if (length(dots) > 0) {
    own <- setdiff(names(formals(sys.function(sys.parent()))), "...")
    check_option_names(names(dots), unique(c(own, setdiff(options_in(c(takes, "run")), except))))
  }
  settings <- c(list(...), dots)
  settings <- settings[!vapply(settings, is.null, NA)]
  for (name in setdiff(intersect(names(settings), c("names", option_table()$name)), vectors)) {
    check_option(settings[[name]], name)
  }
  if (anyDuplicated(names(settings))) {
    refuse("the option ", names(settings)[anyDuplicated(names(settings))], " is given twice; keep one")
  }
  if (!is.null(settings$order) && !is.null(settings$criterion)) {
    refuse("both order and criterion are given; keep one")
  }
  settings
}

check_option_names <- function(given, known) {
  if (is.null(given) || !all(nzchar(given))) {
    refuse("an option has no name; name it as one of ", toString(known))
  }
  if (!all(given %in% known)) {
    refuse("unknown option ", quoted(setdiff(given, known)), "; choose from ", toString(known))
  }
}

check_option <- function(value, name) {
  if (name == "names") {
    if (!is.character(value) || anyNA(value)) refuse("names must be a character vector, with no NA")
  } else if (!is_scalar(value)) {
    refuse("the option ", name, " must be one number or one name, and not NA")
  }
}

with_seed <- function(settings) {
  settings$seed <- settings$seed %||% sample.int(.Machine$integer.max, 1)
  settings
}
