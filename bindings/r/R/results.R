# The library's results in R's terms: models, measures, tests and samples.

# Arrays that have one entry for each link, whatever the frequencies, and so are no measure.
link_fields <- c("p_anywhere", "orders")

# An analysis gets the class of its name, such as vargc_test for granger_test.
as_result <- function(out, name) {
  main <- described()$analyses[[name]]$main
  class <- paste0("vargc_", sub("^(granger|var)_", "", name))
  if (main == "model") {
    new_model(out)
  } else if (main == "samples") {
    as_frames(out$samples, out$names, out$fs)
  } else if (is.null(out[["about"]])) {
    if (nzchar(main)) out[[main]] else if (any(vapply(out, is.data.frame, NA))) structure(out, class = class) else out
  } else if (nzchar(main)) {
    details <- out[setdiff(names(out), c(main, "about", "freqs", "edges"))]
    if (!is.null(out$freqs) && !out$about$has_rate) details$has_rate <- FALSE
    as_measure(out[[main]], out, details = details)
  } else {
    new_inference(out, class)
  }
}

has_link_axes <- function(values) {
  axes <- names(dimnames(values))
  all(c("target", "source") %in% axes) || identical(axes[1:2], c("pair", "measure"))
}

as_measure <- function(values, out, quantity = NULL, details = NULL) {
  axes <- dimnames(values)
  if (!is.null(axes$window)) {
    axes$window <- as.character(seq_along(axes$window))
    details <- lapply(details, function(each) if (is.null(names(each))) each else stats::setNames(each, axes$window))
  }
  # A value in time is the same whatever the rate.
  if (length(axes) == 2 && is.null(out$blind_below)) out$about[c("frequency_unit", "time_unit", "has_rate")] <- NULL
  layout <- list(
    dim = dim(values), dimnames = axes, freqs = if (!is.null(axes$frequency)) out$freqs,
    edges = if (!is.null(axes$band)) out$edges, about = c(out$about, quantity = quantity),
    times = if (any(c("window", "time") %in% names(axes))) out[["times"]],
    class = c("vargc_measure", if (length(axes) == 2) "matrix", "array")
  )
  attributes(values) <- utils::modifyList(layout, as.list(details))
  values
}

new_inference <- function(out, class) {
  fields <- setdiff(names(Filter(has_link_axes, out)), c(link_fields, "draws"))
  result <- out[setdiff(names(out), c("about", "alpha"))]
  for (name in fields) result[[name]] <- as_measure(out[[name]], out, if (!name %in% c("observed", "values")) name)
  result$names <- out$about$names
  class <- c(class, if (length(fields) > 0) "vargc_inference")
  structure(result, fields = fields, alpha = out[["alpha"]], class = class)
}

# Time x channels for each trial. A rate other than 1 is kept, in a `ts`.
as_frames <- function(samples, names, fs = NULL) {
  if (is.list(samples)) {
    return(lapply(samples, as_frames, names, fs))
  }
  if (length(names) == 0) names <- NULL
  if (length(dim(samples)) == 3) {
    return(`dimnames<-`(samples, list(NULL, names, NULL)))
  }
  dimnames(samples) <- if (!is.null(names)) list(NULL, names)
  if ((fs %||% 1) == 1 || nrow(samples) == 0) samples else stats::ts(samples, start = 0, frequency = fs, names = names)
}

# Trials keep the names that they came with.
named_like <- function(result, x) {
  if (is_trial_list(result) && is_trial_list(x) && !is.object(x)) stats::setNames(result, names(x)) else result
}
