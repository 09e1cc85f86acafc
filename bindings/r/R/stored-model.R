# A model as a plain list, and its way back into the library.

format_version <- 2L

# The arrays of each kind of model. The first has a row for each channel, and the order as its last dimension.
kind_arrays <- list(
  var = c("coefficients", "covariance"),
  state_space = c("observation", "transition", "gain", "covariance"),
  spectral = c("cross_spectrum", "freqs")
)

new_model <- function(out) {
  labels <- channel_labels(out$names, out$channels)
  kind <- choices("model_kind")[out$kind + 1]
  structure(c(lapply(stats::setNames(nm = kind_arrays[[kind]]), model_array, out, labels), list(
    mean = out$mean, fs = out$fs, observations = out$observations, ridge = out$ridge,
    zero_lag_order = as.integer(out$zero_lag_order + 1), names = out$names, kind = kind, has_rate = out$has_rate == 1,
    fingerprint = out$fingerprint, covariate_effects = model_array("covariate_effects", out, labels),
    format_version = format_version
  )), class = "vargc_model")
}

model_array <- function(name, out, labels) {
  values <- out[[name]]
  rest <- function(known) seq_len(length(values) / known)
  states <- seq_len(sqrt(length(out$transition)))
  switch(name,
    coefficients = labelled(values, list(target = labels, source = labels, lag = rest(length(labels)^2))),
    covariance = labelled(values, list(channel = labels, channel = labels)),
    covariate_effects = labelled(values, list(channel = labels, covariate = rest(length(labels)))),
    observation = labelled(values, list(channel = labels, state = states)),
    transition = labelled(values, list(state = states, state = states)),
    gain = labelled(values, list(state = states, channel = labels)),
    cross_spectrum = spectral_array(as_complex(values), labels, out$freqs),
    freqs = values
  )
}

# Format 1 held only VAR models, and no kind.
model_kind <- function(model) {
  kind <- as_name(model$kind %||% "var", "the model's kind")
  if (!kind %in% names(kind_arrays)) refuse("the model's kind is ", quoted(kind), ", which is unknown; make it anew")
  kind
}

leading_array <- function(model) {
  model[[kind_arrays[[model_kind(model)]][1]]]
}

# NULL if none was ever given. Format 1 did not say, but a rate other than 1 cannot be the default.
model_rate <- function(model) {
  if (isTRUE(model$has_rate) || !identical(model$fs, 1)) model$fs
}

check_model <- function(model) {
  if (!inherits(model, "vargc_model") || !is.list(model)) {
    refuse("this is of type ", kind_of(model), ", not a model; make one with var_fit() or var_model()")
  }
  version <- as_count(model$format_version, "the model's format_version")
  if (version > format_version) {
    refuse(
      "the model is stored in format ", version, ", and this version of vargc reads up to ", format_version,
      "; update vargc",
      kind = "unsupported"
    )
  }
  if (length(dim(leading_array(model))) != (if (model_kind(model) == "state_space") 2 else 3)) {
    refuse("the model's ", kind_arrays[[model_kind(model)]][1], " array has the wrong dimensions; make the model anew")
  }
}

model_labels <- function(model) {
  check_model(model)
  channel_labels(model$names, nrow(leading_array(model)))
}

# The model as the C glue reads it. Users can edit a list, so nothing in it is trusted.
model_fields <- function(model) {
  labels <- model_labels(model)
  settings <- gather(
    list(),
    names = model$names, fs = model_rate(model), observations = model$observations, ridge = model$ridge,
    mean = optional(model$mean, as_reals, "the model's mean"),
    zero_lag_order = channel_indices(model$zero_lag_order, labels, "the model's zero_lag_order")
  )
  arrays <- lapply(stats::setNames(nm = kind_arrays[[model_kind(model)]]), function(name) {
    (if (name == "cross_spectrum") as_complex_values else as_reals)(model[[name]], paste("the model's", name))
  })
  c(arrays, list(
    stored = list(
      fingerprint = optional(model$fingerprint, as_number, "the model's fingerprint"),
      covariate_effects = optional(model$covariate_effects, as_reals, "the model's covariate_effects")
    ),
    kind = model_kind(model), channels = as.double(length(labels)),
    order = as.double(last_extent(leading_array(model))), options = settings
  ))
}

run_model <- function(model, job, arguments = list(), settings = list()) {
  run(job, c(arguments, list(model = model_fields(model))), settings)
}
