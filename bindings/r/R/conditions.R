new_condition <- function(type, kind, message, details = list()) {
  structure(
    c(list(message = message, call = NULL, kind = kind), details),
    class = c(paste0("vargc_", type, "_", kind), paste0("vargc_", type), type, "condition")
  )
}

refuse <- function(..., kind = "invalid_argument") {
  stop(new_condition("error", kind, paste0(...)))
}

caution <- function(..., kind) {
  warning(new_condition("warning", kind, paste0(...), list(cause = paste0(...))))
}

# Lets through the first warning of each kind.
once_per_kind <- function(expression) {
  seen <- character()
  withCallingHandlers(expression, vargc_warning = function(warning) {
    if (warning$kind %in% seen) invokeRestart("muffleWarning")
    seen <<- c(seen, warning$kind)
  })
}

raise <- function(conditions) {
  for (condition in conditions) {
    if (inherits(condition, "error")) stop(condition) else warning(condition)
  }
}

# The C code calls these two.
raise_recorded <- function(entries) {
  raise(lapply(entries, recorded_condition))
}

refuse_argument <- function(words) {
  refuse(paste(words, collapse = " "))
}

# A warning has its cause and its numbers as fields. All but the count are places, which R counts from 1.
recorded_condition <- function(entry) {
  texts <- entry[[1]]
  details <- if (texts[1] == "warning") {
    names <- choices("detail")
    numbers <- stats::setNames(entry[[2]] + (names != "count"), names)
    c(list(cause = texts[4]), as.list(numbers[entry[[2]] >= 0]))
  }
  new_condition(texts[1], texts[2], texts[3], details)
}

# Holds back the package's conditions, so that they can be sent from a worker or raised in another order.
capture <- function(expression) {
  conditions <- list()
  keep <- function(condition) {
    conditions[[length(conditions) + 1]] <<- condition
    if (inherits(condition, "warning")) invokeRestart("muffleWarning")
  }
  value <- tryCatch(withCallingHandlers(expression, vargc_warning = keep), vargc_error = keep)
  list(value = value, conditions = conditions)
}

# The value of captured work whose warnings are raised elsewhere.
value_of <- function(captured) {
  if (is.null(captured$value)) raise(captured$conditions)
  captured$value
}

quoted <- function(text) {
  shown <- encodeString(utils::head(as.character(text), 24), quote = "\"")
  paste(c(shown, if (length(text) > 24) "..."), collapse = ", ")
}

`%||%` <- function(value, otherwise) {
  if (is.null(value)) otherwise else value
}
