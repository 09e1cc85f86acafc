# Builds the question put to a model, and the layout of its answer.

as_cut <- function(cut, channels) {
  if (!(is.logical(cut) || is.numeric(cut)) || anyNA(cut) || !identical(dim(cut)[1:2], c(channels, channels))) {
    refuse("cut must be a logical array of ", channels, " x ", channels, " x lags, from lag 0 and with no NA")
  }
  as.raw(cut != 0)
}

optional <- function(value, convert, ...) {
  if (!is.null(value)) convert(value, ...)
}

new_query <- function(labels, settings, measure, from = NULL, to = NULL, given = NULL, domain = NULL) {
  c(domain, new_links(labels, settings, from, to), list(
    measure = tolower(as_name(measure, "measure")),
    given = channel_indices(given, labels, "given"),
    direction = optional(settings$direction, as_name, "direction"),
    pair_fits = isTRUE(settings$pair_fits == 1),
    zero_lag_order = channel_indices(settings$zero_lag_order, labels, "zero_lag_order"),
    scale = optional(settings$scale, as_name, "scale"),
    solver = optional(settings$solver, as_name, "solver"),
    lags = optional(settings$lags, as_count, "lags"),
    cut = optional(settings$cut, as_cut, length(labels))
  ))
}

as_freqs <- function(freqs) {
  as.double(as_reals(freqs, "freqs"))
}

as_domain <- function(freqs, bands, summary) {
  if (!is.null(freqs) && !is.null(bands)) refuse("both freqs and bands are given; keep one")
  if (!is.null(bands)) {
    list(edges = t(band_edges(bands)), summary = as_name(summary, "summary"), hertz = has_preset(bands))
  } else if (!is.null(freqs)) {
    list(freqs = as_freqs(freqs))
  }
}

default_freqs <- function(model) {
  seq(0, model$fs / 2, length.out = 257)
}

# An unknown measure has none, and the library says what it should have been.
has_property <- function(measure, property) {
  property %in% measure_table()$properties[[measure]]
}

query_axes <- function(query, labels) {
  axes <- link_axes(query, labels)
  if (!is.null(query$freqs)) axes$frequency <- as.character(query$freqs)
  if (!is.null(query$edges)) axes$band <- colnames(query$edges)
  axes
}

# What is measured, for headings.
query_about <- function(query, labels) {
  conditional <- has_property(query$measure, "conditional")
  about <- list(
    measure = query$measure,
    given = if (conditional && !is.null(query$given)) labels[query$given + 1],
    given_rest = conditional && is.null(query$given) && !query$pair_fits,
    nats = identical(tolower(query$scale), "nats"),
    summary = query$summary,
    has_diagonal = has_property(query$measure, "diagonal") || !is.null(query$from) || !is.null(query$pairs)
  )
  about$names <- query$groups$names %||% labels
  about$pair_fits <- if (query$pair_fits) TRUE
  about$direction <- optional(query$direction, tolower)
  about$pairs <- if (!is.null(query$pairs)) listed_pairs(query, labels)
  about
}

# The attributes of a `vargc_measure`. `batch` is a further dimension, of windows or recordings.
measure_layout <- function(query, labels, batch = NULL, quantity = NULL) {
  axes <- c(query_axes(query, labels), batch)
  list(
    dim = unname(lengths(axes)), dimnames = axes, freqs = query$freqs, edges = optional(query$edges, t),
    about = c(query_about(query, labels), quantity = quantity),
    class = c("vargc_measure", if (length(axes) == 2) "matrix", "array")
  )
}
