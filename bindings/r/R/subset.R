#' @rdname vargc_measure
#' @export
`[.vargc_measure` <- function(x, ..., drop = TRUE) {
  values <- plain(x)[..., drop = drop]
  if (!has_link_axes(x) || length(dim(values)) != length(dim(x)) || length(values) == 0) {
    return(values)
  }
  # Names may repeat, so the same subscripts pick from an array that is labelled by position.
  subscripts <- match.call(expand.dots = FALSE)$...
  kept <- Map(function(labels, axis) {
    places <- stats::setNames(seq_along(labels), labels)
    if (identical(as.character(subscripts[axis]), "")) places else places[...elt(axis)]
  }, dimnames(x), seq_along(dim(x)))
  attributes(values) <- utils::modifyList(kept_details(attributes(x), kept), attributes(values))
  values
}

# The attributes of a measure, each cut down along the axis that it follows. `kept` has the places on each axis.
kept_details <- function(details, kept) {
  details[c("dim", "dimnames")] <- NULL
  fits <- c(kept$window, kept$time, kept$recording)
  for (name in intersect(c("times", "first", "last", "orders", "statuses", "observations", "flags"), names(details))) {
    own <- details[[name]]
    details[[name]] <- if (is.matrix(own)) own[kept[[1]], kept[[2]], drop = FALSE] else own[fits]
  }
  details$freqs <- details$freqs[kept$frequency]
  details$edges <- details$edges[kept$band, , drop = FALSE]
  details$about$pairs <- details$about[["pairs"]][kept$pair, , drop = FALSE]
  details
}
