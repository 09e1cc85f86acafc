# What the library says of its analyses, options, measures and choices. It is read once.

memory <- new.env()

described <- function() {
  if (is.null(memory$description)) memory$description <- .Call(C_describe_library)
  memory$description
}

choices <- function(kind) {
  described()$choices[[kind]]
}
