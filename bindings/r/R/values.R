# Converts single values and arrays into what the C glue reads.

is_whole <- function(value) {
  is.numeric(value) && all(is.finite(value)) && all(value == round(value))
}

as_count <- function(value, what) {
  if (length(value) != 1 || !is_whole(value) || value < 0) {
    refuse(what, " must be one whole number, from 0")
  }
  if (value > 2^53) refuse(what, " is ", value, ", past every limit; check it", kind = "too_large")
  as.double(value)
}

as_number <- function(value, what) {
  if (length(value) != 1 || !is.numeric(value)) refuse(what, " must be one number")
  as.double(value)
}

as_name <- function(value, what) {
  if (length(value) != 1 || !is.character(value) || is.na(value)) refuse(what, " must be one name, in quotes")
  value
}

as_flag <- function(value, what) {
  if (!isTRUE(value) && !isFALSE(value)) refuse(what, " must be TRUE or FALSE")
  value
}

kind_of <- function(value) {
  if (is.object(value)) class(value)[1] else typeof(value)
}

# Keeps the dimensions, and copies nothing that is already double.
as_reals <- function(value, what) {
  if (isS4(value) && length(dim(value)) == 2) value <- as.matrix(value)
  if (!is.numeric(value)) {
    refuse(what, " is of type ", kind_of(value), "; give real numbers")
  }
  if (inherits(value, "integer64")) {
    return(structure(as.double(value), dim = dim(value), dimnames = dimnames(value)))
  }
  if (!is.double(value)) storage.mode(value) <- "double"
  value
}

# A matrix, a list of matrices or an array, as [target, source, lag].
as_lagged <- function(value, what) {
  if (is.list(value) && length(value) > 0 && !is.data.frame(value)) {
    value <- simplify2array(lapply(value, as_reals, what), except = NULL)
    if (is.list(value)) refuse("the matrices of ", what, " differ in size; give one size")
  }
  value <- as_reals(value, what)
  shape <- dim(value) %||% if (length(value) == 1) c(1, 1)
  if (!length(shape) %in% 2:3 || shape[1] != shape[2]) {
    refuse(what, " is ", shape_of(value), "; give [channel, channel] or [channel, channel, lag]")
  }
  labels <- dimnames(value)[[1]] %||% dimnames(value)[[2]]
  array(value, c(shape, 1)[1:3], list(labels, dimnames(value)[[2]], NULL))
}

shape_of <- function(value) {
  paste(dim(value) %||% length(value), collapse = " x ")
}

# Values in the shape of `template`, without its class.
shaped_as <- function(values, template) {
  attributes(values) <- attributes(template)[intersect(c("dim", "dimnames", "names"), names(attributes(template)))]
  values
}

last_extent <- function(value) {
  utils::tail(dim(value), 1) %||% length(value)
}

# The given names, with `otherwise` wherever there is none.
filled_names <- function(given, otherwise) {
  named <- !is.na(given) & nzchar(given)
  replace(as.character(otherwise), which(named), given[named])
}

optional <- function(value, convert, ...) {
  if (!is.null(value)) convert(value, ...)
}
