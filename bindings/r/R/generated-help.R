#' Options that functions share
#'
#' These go by name, in a function's `...`. An option left out or `NULL` has its default. A function takes whole
#' groups of them, which its page names. One that it does not take is an error, which lists those that it does.
#'
#' @eval option_sections()
#'
#' @eval c("@section Measures:", measure_items())
#'
#' @examples
#' x <- simulate(var_example("cardio"), 300, seed = 1)
#' var_fit(x, order = "bic", max_order = 8, detrend = 1, threads = 1)
#' @name vargc_options
NULL

progress_item <- paste(
  "* `progress`: `TRUE` shows a bar once work has taken two seconds, and a function receives the fraction done. The",
  "default is `getOption(\"vargc.progress\", interactive())`. An interrupt stops the work either way."
)

r_defaults <- c(
  threads = "`getOption(\"vargc.threads\", 2)`",
  fs = "what the data say of their times, or 1",
  seed = "drawn from R's generator, so that [set.seed()] governs it"
)

# Brackets would be taken for links.
as_prose <- function(text) {
  gsub("(\\w*\\[[^]]*\\])", "`\\1`", text)
}

as_code <- function(text) {
  ifelse(grepl("^[a-z]", text), paste0("`\"", text, "\"`"), text)
}

option_item <- function(option) {
  words <- c(count = "a whole number from 0", integer = "a whole number", real = "a number", switch = "`TRUE`, `FALSE`")
  values <- unlist(lapply(strsplit(option$type, " or ")[[1]], function(type) {
    if (type %in% names(words)) words[[type]] else if (type != "measure") as_code(choices(type))
  }))
  default <- if (option$type == "switch") paste0("`", option$default == "1", "`") else as_code(option$default)
  if (option$name %in% names(r_defaults)) default <- r_defaults[[option$name]]
  paste0(
    "* `", option$name, "`", if (length(values) > 0) paste0(" (", toString(values), ")"), ": ", as_prose(option$help),
    if (nzchar(default)) paste0(" Default: ", default, ".")
  )
}

option_sections <- function() {
  options <- described()$options
  unlist(lapply(setdiff(options$group, c("", "spread", "draws")), function(group) {
    items <- vapply(which(options$group == group), function(row) option_item(options[row, ]), "")
    heading <- paste0("@section ", toupper(substr(group, 1, 1)), substring(group, 2), ":")
    c(heading, items, if (group == "run") progress_item)
  }))
}

measure_items <- function() {
  measures <- described()$measures
  in_time <- vapply(measures, function(measure) "time" %in% measure$properties, NA)
  help <- as_prose(vapply(measures, `[[`, "", "help"))
  paste0("* `\"", names(measures), "\"`: ", help, ifelse(in_time, "", " It has no value in time."))
}

condition_kinds <- function() {
  listed <- function(kinds) paste0(toString(paste0("`", kinds, "`")), ".")
  errors <- c(setdiff(choices("status"), c("ok", "null_pointer", "cancelled")), "cluster")
  warnings <- c(choices("warning"), "times", "one_channel")
  c("@section Kinds of condition:", paste("* Errors:", listed(errors)), paste("* Warnings:", listed(warnings)))
}

# The functions by who needs them.
tier_sections <- function() {
  titles <- c(everyday = "Everyday functions", model_tools = "Model tools", mvgc = "For comparison with MVGC")
  unlist(Map(function(tier, title) {
    rows <- Filter(function(row) row$tier == tier, described()$analyses)
    c(paste0("@section ", title, ":"), paste0("* [", names(rows), "()]: ", vapply(rows, `[[`, "", "title"), "."))
  }, names(titles), titles), use.names = FALSE)
}
