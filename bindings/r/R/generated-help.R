#' Options that functions share
#'
#' These go by name, in a function's `...`. An option left out or `NULL` has its default. A function takes whole
#' groups of them, which its page names. One that it does not take is an error, which lists those that it does.
#'
#' @eval option_sections()
#'
#' @section Query:
#' * `pairs`: a table with a source and a target in each row, or a list of such pairs, in place of all pairs.
#' * `groups`: a named list of groups of channels, or a vector with the group of each channel, in place of single
#'   channels.
#' * `components`: reduces each group to its leading principal components: a number, a share of the variance below 1,
#'   or `"rank"`. It needs the samples.
#' * `direction`: `"forward"` (the default), `"reversed"` for the process run backward in time, `"net"` for each link
#'   less its opposite, or `"net_difference"` for that less its time-reversed value (Winkler et al. 2016).
#' * `zero_lag_order`: all channels, listed so that each may depend at lag 0 on those before it. The default is the
#'   model's own, or the column order.
#' * `scale`: `"log_ratio"` (the default), or `"nats"` for half of it, the transfer entropy.
#' * `solver`: `"closed_form"` (the default), `"masked"` or `"gls"`.
#' * `lags`: the lags of the last two; by default enough for the model.
#' * `cut`: for the measure `"cut"`, a logical array `[target, source, lag]` from lag 0 that marks the couplings
#'   to cut. The last slice also stands for all later lags.
#'
#' @eval c("@section Measures:", measure_items())
#'
#' @examples
#' x <- simulate(var_example("cardio"), 300, seed = 1)
#' var_fit(x, order = "bic", max_order = 8, detrend = 1, threads = 1)
#' @name vargc_options
NULL

# What R adds to the library's options, or does otherwise.
option_notes <- c(
  progress = paste(
    "`TRUE` shows a bar once work has taken two seconds, and a function receives the fraction done. The default is",
    "`getOption(\"vargc.progress\", interactive())`. An interrupt stops the work either way."
  ),
  names = "Channel names, in place of the column names.",
  covariates = paste(
    "Regressors that are no channels, such as a stimulus: a vector, matrix or data frame with a row for each sample,",
    "or a list with one for each trial. A factor gives dummies. The rows of one trial serve all trials."
  ),
  mean = "A value for each channel, about which a model simulates.",
  zero_lag_order = "The order of the channels at lag 0 that a model uses when a query names none."
)

r_defaults <- c(
  threads = "`getOption(\"vargc.threads\", 2)`",
  fs = "what the data say of their times, or 1. For beat-to-beat series give one over the mean heart period",
  seed = "drawn from R's generator, so that [set.seed()] governs it"
)

as_code <- function(text) {
  ifelse(grepl("^[a-z]", text), paste0("`\"", text, "\"`"), text)
}

option_item <- function(name) {
  option <- option_table()[option_table()$name == name, ]
  if (nrow(option) == 0) {
    return(paste0("* `", name, "`: ", option_notes[[name]]))
  }
  words <- c(count = "a whole number from 0", integer = "a whole number", real = "a number", switch = "`TRUE`, `FALSE`")
  values <- unlist(lapply(strsplit(option$type, " or ")[[1]], function(type) {
    if (type %in% names(words)) words[[type]] else as_code(if (length(choices(type)) > 0) choices(type) else type)
  }))
  default <- if (option$type == "switch") paste0("`", option$default == "1", "`") else as_code(option$default)
  if (name %in% names(r_defaults)) default <- r_defaults[[name]]
  paste0(
    "* `", name, "` (", toString(values), "): ", option$help, if (nzchar(default)) paste0(" Default: ", default, ".")
  )
}

option_sections <- function() {
  unlist(lapply(unique(option_table()$group), function(group) {
    title <- paste0("@section ", toupper(substr(group, 1, 1)), substring(group, 2), ":")
    c(title, vapply(option_groups()[[group]], option_item, ""))
  }), use.names = FALSE)
}

measure_items <- function() {
  table <- measure_table()
  in_time <- vapply(names(table$help), has_property, NA, "time")
  paste0("* `\"", names(table$help), "\"`: ", table$help, ifelse(in_time, "", " It has no value in time."))
}

condition_kinds <- function() {
  listed <- function(kinds) paste0(toString(paste0("`", kinds, "`")), ".")
  errors <- c(setdiff(choices("status"), c("ok", "null_pointer", "cancelled")), "cluster")
  warnings <- c(choices("warning"), "times", "one_channel")
  c("@section Kinds of condition:", paste("* Errors:", listed(errors)), paste("* Warnings:", listed(warnings)))
}
