# Data for a model, by default those that it was fitted to, and prepared as those were.
model_input <- function(model, x, settings) {
  labels <- model_labels(model)
  own <- is.null(x) || identical(x, attr(model, "data"))
  x <- x %||% attr(model, "data") %||% refuse("the model holds no data; give them as x")
  inherited <- as.list(attr(model, "preparation"))
  if (setequal(value_of(capture(as_input(x, list(fs = 1))))$labels, labels)) inherited$names <- NULL
  if (own) inherited$covariates <- attr(model, "covariates")
  inherited[names(settings)] <- settings
  # The fit has raised the warnings about its own data.
  input <- if (own) value_of(capture(as_input(x, inherited))) else as_input(x, inherited)
  input$settings$fs <- input$settings$fs %||% model_rate(model)
  if (length(input$labels) == length(model$names)) input$settings$names <- input$settings$names %||% model$names
  input
}

# Samples, or a least-squares fit in place of its data, its order and its options.
data_or_fit <- function(x, settings) {
  if (!inherits(x, "vargc_model")) {
    return(as_input(x, settings))
  }
  if (is.null(attr(x, "data"))) refuse("the model holds no data; give them as x")
  if (model_kind(x) != "var" || x$ridge > 0) {
    refuse("this needs a VAR fitted with no ridge; give the samples as x", kind = "unsupported")
  }
  input <- model_input(x, NULL, settings)
  if (is.null(settings$criterion)) input$settings$order <- settings[["order"]] %||% dim(x$coefficients)[3]
  input
}
