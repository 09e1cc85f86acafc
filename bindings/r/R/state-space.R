#' State-space models
#'
#' A model in innovations form, \eqn{z_{t+1} = A z_t + K e_t}{z(t+1) = A z(t) + K e(t)} and
#' \eqn{x_t = C z_t + e_t}{x(t) = C z(t) + e(t)} (Barnett and Seth 2015). It is the sound route for filtered,
#' downsampled or noisy data. `ss_fit()` fits one by canonical correlations of past and future, and `ss_order()` gives
#' the criterion that chooses its states. [granger()], `simulate()` and the functions on the page of [var_radius()]
#' take it as they take a VAR.
#'
#' @inheritParams var_fit
#' @param transition,observation,gain The matrices A `[state, state]`, C `[channel, state]` and K `[state, channel]`.
#'   The row names of C name the channels.
#' @param covariance The covariance of the innovations.
#' @param model A VAR, as a [vargc_model].
#' @param states The size of the state; by default it is chosen from the data.
#' @param horizon The samples of past and of future to correlate; by default from the order of a VAR.
#' @param ... For `ss_model()` the options of [var_model()], and otherwise those of [var_fit()]: see [vargc_options].
#' @return A [vargc_model] that holds `transition`, `observation` and `gain`.
#'
#'   `ss_order()`: a list of the best number of `states`, the `horizon`, the canonical `correlations`, and `svc`, the
#'   singular value criterion from 0 states on. It has `print()`, `plot()` and `as.data.frame()`.
#' @examples
#' model <- ss_from_var(var_example("cardio"))
#' granger(model)
#' x <- simulate(model, 2000, seed = 1)
#' plot(ss_order(x))
#' summary(ss_fit(x))
#' ss_model(matrix(0.5), rbind(a = 1, b = 0.4), cbind(0.3, 0), diag(2))
#' @export
ss_model <- function(transition, observation, gain, covariance, ...) {
  matrices <- list(transition = transition, observation = observation, gain = gain, covariance = covariance)
  new_model(run("ss_model", own_arguments(lapply(matrices, as.matrix))))
}

#' @rdname ss_model
#' @export
ss_from_var <- function(model) {
  analyse("ss_from_var")
}

#' @rdname ss_model
#' @export
ss_fit <- function(x, states = NULL, horizon = NULL, fs = NULL, ..., keep_data = TRUE) {
  with_data(analyse("ss_fit", keep_data = NULL), x, NULL, keep_data)
}

#' @rdname ss_model
#' @export
ss_order <- function(x, horizon = NULL, ...) {
  result <- analyse("ss_order")
  structure(result, class = "vargc_states")
}

#' @export
print.vargc_states <- function(x, ...) {
  cat("Best number of states: ", x$states, ", at a horizon of ", x$horizon, "\n", sep = "")
  invisible(x)
}

#' @export
as.data.frame.vargc_states <- function(x, ...) {
  data.frame(states = seq_along(x$svc) - 1L, svc = x$svc, correlation = c(NA, x$correlations)[seq_along(x$svc)])
}

#' @export
summary.vargc_states <- function(object, ...) {
  as.data.frame(object)
}

#' @export
plot.vargc_states <- function(x, ...) {
  draw(graphics::plot, list(
    x = seq_along(x$svc) - 1, y = x$svc, type = "l", lwd = 2, col = line_colours[1], xlab = "states",
    ylab = "singular value criterion", ylim = with_headroom(finite_range(x$svc)), main = "State selection", cex.main = 1
  ), list(...))
  graphics::points(x$states, x$svc[x$states + 1], pch = 16, col = line_colours[1])
  draw_legend(paste("best:", x$states), col = line_colours[1], pch = 16)
  invisible(x)
}
