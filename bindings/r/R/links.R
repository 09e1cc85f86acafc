# Which entries a query has: one link, all pairs of channels or of groups, or a list of pairs.

# Counted from 0. The library checks the upper end, repeats and overlaps.
channel_indices <- function(channels, labels, what) {
  if (is.null(channels)) {
    return(NULL)
  }
  if (is.character(channels) || is.factor(channels)) {
    found <- match(as.character(channels), labels)
    if (anyNA(found)) {
      refuse("no channel is named ", quoted(channels[is.na(found)]), " in ", what, "; choose from ", quoted(labels))
    }
    return(found - 1)
  }
  if (length(channels) > 0 && !is_whole(channels)) {
    refuse(what, " must hold channel names or whole numbers")
  }
  channels <- as.double(channels)
  outside <- channels < 1 | channels > .Machine$integer.max
  if (any(outside)) {
    refuse("channel ", channels[outside][1], " in ", what, " is out of range; channels run from 1 to ", length(labels))
  }
  channels - 1
}

new_links <- function(labels, settings, from, to) {
  if (is.null(from) != is.null(to)) {
    refuse("only one of from and to is given; give both for one link, or neither for all pairs")
  }
  if (sum(!is.null(from), !is.null(settings$pairs), !is.null(settings$groups)) > 1) {
    refuse("from and to, pairs, and groups each choose the links; keep one of the three")
  }
  list(
    from = channel_indices(from, labels, "from"), to = channel_indices(to, labels, "to"),
    pairs = optional(settings$pairs, as_pairs, labels), groups = optional(settings$groups, as_groups, labels),
    components = optional(settings$components, as_components)
  )
}

as_pairs <- function(pairs, labels) {
  if (is.atomic(pairs) && is.null(dim(pairs))) pairs <- list(pairs)
  if (is_trial_list(pairs) && all(lengths(pairs) == 2)) {
    ends <- vapply(pairs, channel_indices, c(0, 0), labels, "pairs", USE.NAMES = FALSE)
    return(list(sources = ends[1, ], targets = ends[2, ]))
  }
  if (length(dim(pairs)) == 2 && all(c("source", "target") %in% colnames(pairs))) {
    pairs <- pairs[, c("source", "target"), drop = FALSE]
  }
  if (length(dim(pairs)) != 2 || ncol(pairs) != 2) {
    refuse("pairs must be a table with a source and a target in each row, or a list of such pairs")
  }
  lapply(c(sources = 1, targets = 2), function(end) channel_indices(pairs[, end, drop = TRUE], labels, "pairs"))
}

# One seed against all the other channels, as a table of pairs.
seed_pairs <- function(from, to, labels) {
  seed <- channel_indices(from %||% to, labels, if (is.null(to)) "from" else "to") + 1
  if (length(seed) != 1) refuse("a seed is one channel; give one, or list the links as pairs")
  others <- setdiff(seq_along(labels), seed)
  if (is.null(to)) cbind(seed, others) else cbind(others, seed)
}

as_groups <- function(groups, labels) {
  if (is.atomic(groups) && length(groups) == length(labels)) {
    groups <- split(seq_along(labels), if (is.factor(groups)) droplevels(groups) else factor(groups, unique(groups)))
  }
  if (!is_trial_list(groups) || length(groups) == 0) {
    refuse("groups must be a list with the channels of each group, or a vector with the group of each channel")
  }
  members <- lapply(groups, function(group) as.double(channel_indices(group, labels, "groups")))
  list(
    channels = unlist(members, use.names = FALSE), sizes = as.double(lengths(members)),
    names = filled_names(names(groups), vapply(members, group_label, "", labels))
  )
}

as_components <- function(components) {
  if (identical(components, "rank")) {
    return(list(reduction = "rank", amount = 0))
  }
  if (!is.numeric(components) || !is_scalar(components)) {
    refuse("components must be a number of components, a share of the variance below 1, or \"rank\"")
  }
  list(reduction = if (components < 1) "variance" else "count", amount = as.double(components))
}

group_label <- function(indices, labels) {
  paste(filled_names(labels[indices + 1], indices + 1), collapse = "+")
}

listed_pairs <- function(query, labels) {
  data.frame(source = labels[query$pairs$sources + 1], target = labels[query$pairs$targets + 1])
}

link_axes <- function(query, labels) {
  if (!is.null(query$from)) {
    return(list(target = group_label(query$to, labels), source = group_label(query$from, labels)))
  }
  if (!is.null(query$pairs)) {
    pairs <- listed_pairs(query, labels)
    return(list(pair = paste(pairs$source, "->", pairs$target, recycle0 = TRUE), measure = query$measure))
  }
  labels <- query$groups$names %||% labels
  switch(query$measure,
    cut = list(target = "all", source = "cut"),
    power = list(target = labels, source = "self"),
    list(target = labels, source = labels)
  )
}
