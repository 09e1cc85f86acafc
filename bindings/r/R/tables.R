# What the library says of its choices, options and measures. Each table is read once.

memory <- new.env()

remembered <- function(name, value) {
  if (is.null(memory[[name]])) memory[[name]] <- value
  memory[[name]]
}

choices <- function(kind) {
  remembered(paste("choices of", kind), run("choices", list(kind = kind))$names)
}

# The package sets `index_base` itself.
option_table <- function() {
  remembered("options", {
    table <- data.frame(name = choices("option"), mget(choices("aspect"), run("describe_options")))
    table[table$name != "index_base", ]
  })
}

measure_table <- function() {
  remembered("measures", {
    out <- run("describe_measures")
    names <- stats::setNames(nm = choices("measure"))
    has <- matrix(out$has, ncol = length(names), dimnames = list(NULL, names))
    properties <- lapply(names, function(name) out$properties[has[, name]])
    list(help = stats::setNames(out$help, names), properties = properties)
  })
}

warning_repeats <- function(kind) {
  remembered(paste("repeats of", kind), run("warning_repeats", list(kind = kind))$repeats == 1)
}
