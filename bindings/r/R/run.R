# The one way from a function of the package to its analysis in the library.

# Runs the analysis `name` on the arguments of the calling function, and gives its result in R's terms.
analyse <- function(name, ...) {
  as_result(run(name, own_arguments(list(...), sys.parent())), name)
}

# Those that were given and differ from their defaults. `changes` replace or add some, or with NULL leave them out.
own_arguments <- function(changes = list(), caller = sys.parent()) {
  frame <- sys.frame(caller)
  defaults <- formals(sys.function(caller))
  is_given <- function(name) !eval(call("missing", as.name(name)), frame)
  arguments <- mget(Filter(is_given, setdiff(names(defaults), c("...", names(changes)))), frame)
  is_default <- vapply(names(arguments), function(name) identical(arguments[[name]], defaults[[name]]), NA)
  dots <- if ("..." %in% names(defaults)) eval(quote(list(...)), frame)
  if (length(dots) > 0 && !all(nzchar(names(dots) %||% ""))) refuse("an option has no name; give options by name")
  arguments <- c(arguments[!is_default], dots, changes)
  needs_samples <- names(arguments) == "x" & is.name(defaults$x) & !"x" %in% names(changes)
  arguments[needs_samples | !vapply(arguments, is.null, NA)]
}

run <- function(name, arguments) {
  inputs <- described()$analyses[[name]]$inputs
  progress <- new_progress(arguments[["progress"]])
  on.exit(progress$close())
  cluster <- if ("share" %in% inputs$name) arguments[["cluster"]]
  arguments[c("progress", if ("share" %in% inputs$name) "cluster")] <- NULL
  arguments <- as_arguments(arguments, stats::setNames(inputs$type, inputs$name))
  arguments$threads <- arguments[["threads"]] %||% getOption("vargc.threads", 2)
  if ("seed" %in% inputs$name && is.null(arguments[["draws"]])) {
    arguments$seed <- arguments[["seed"]] %||% sample.int(.Machine$integer.max, 1)
  }
  if (!is.null(cluster) && is.null(arguments[["draws"]])) {
    arguments$shares <- spread(cluster, name, arguments, progress$report)
  }
  ask_library(name, arguments, if (is.null(cluster)) progress$report)
}

ask_library <- function(name, arguments, report = NULL) {
  answer <- .Call(C_run_analysis, name, arguments, report)
  raise_recorded(answer[[1]])
  answer[[2]]
}
