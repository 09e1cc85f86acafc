# A model is a plain list. The options of its fit, and any data that it keeps, are attributes.

new_model <- function(out) {
  model <- out[names(out) != "options"]
  model$zero_lag_order <- as.integer(model$zero_lag_order)
  if (!is.null(model$cross_spectrum)) attr(model$cross_spectrum, "freqs") <- model$freqs
  structure(model, preparation = out$options, class = "vargc_model")
}

with_data <- function(model, x, covariates, keep_data) {
  if (inherits(x, "vargc_model")) {
    return(with_data(model, attr(x, "data"), covariates %||% attr(x, "covariates"), keep_data))
  }
  if (as_flag(keep_data, "keep_data")) structure(model, data = x, covariates = covariates) else model
}

check_model <- function(model) {
  if (!inherits(model, "vargc_model") || !is.list(model)) {
    refuse("this is of type ", kind_of(model), ", not a model; make one with var_fit() or var_model()")
  }
}

# The model as the library reads it.
plain_model <- function(model, arguments, with_data) {
  check_model(model)
  fields <- c(unclass(model), list(options = as.list(attr(model, "preparation"))))
  if (with_data && !is.null(attr(model, "data"))) {
    settings <- utils::modifyList(fields$options, arguments[intersect(c("fs", "gaps", "beats"), names(arguments))])
    settings$covariates <- arguments[["covariates"]] %||% attr(model, "covariates")
    # The fit has raised the warnings about its own data.
    fields$data <- value_of(capture(as_recording(attr(model, "data"), settings, "x")))
  }
  fields
}

# Format 1 held only VAR models, and no kind.
model_kind <- function(model) {
  check_model(model)
  model$kind %||% "var"
}

# It has a row for each channel, and the order as its last dimension.
leading_array <- function(model) {
  check_model(model)
  model$coefficients %||% model[["observation"]] %||% model$cross_spectrum
}

model_labels <- function(model) {
  channels <- nrow(leading_array(model))
  if (length(model$names) == channels) model$names else as.character(seq_len(channels))
}
