#' Figures in the conventions of the MVGC toolbox
#'
#' These give numbers that can be compared with MVGC's. For other work prefer [var_order()], [granger_test()],
#' [var_diagnose()], [var_from_autocov()] and [ss_fit()].
#'
#' @inheritParams var_fit
#' @inheritParams var_model
#' @param max_order The highest order.
#' @param convention Whose conventions the fits follow: see [vargc_options].
#' @param from,to The sources and the targets, by name or number. Leave both out for all pairs.
#' @param covariance That of the full fit's residuals; by default that fit is made too.
#' @param reduced_order The order of the fit without the sources; 0 means the same as with them.
#' @param lags The highest lag.
#' @param transition,observation The matrices A and C of `z(t+1) = A z(t) + w(t)`, `x(t) = C z(t) + v(t)`.
#' @param noise The covariance of v and w together, with v first.
#' @param past,future The samples before each moment, and from it on, that are correlated.
#' @param states The size of the state; 0 fits no model.
#' @param ... Series options, or for `shortest_model()` those of [var_model()]: see [vargc_options].
#' @return
#' * `order_table()`: a list with, from order 0, `observations`, `counted`, `log_determinant`, `log_likelihood`,
#'   `aic`, `bic` and the `p_value` of the last lag; and under LWR the `partial_correlations`.
#' * `refit_test()`: from a separate fit without the sources, a list of `log_ratio` and `trace_ratio`, and their
#'   `lr_p_value` and `f_p_value`.
#' * `sample_moments()`: a list of the Ljung-Box `portmanteau` up to each lag, and Mardia's `skewness`, `kurtosis`
#'   and `jarque_bera`, each as it is and then less its bias.
#' * `shortest_model()`: the [vargc_model] with these autocovariances, less the lags that are only rounding errors.
#' * `innovations_form()`: a list of the steady Kalman `gain`, the `covariance` of the innovations, and the
#'   `state_error`. [ss_model()] takes the first two.
#' * `subspace_fit()`: a list of the canonical `correlations` and the `criterion` from 0 states on. With `states` it
#'   also has the matrices of [ss_model()], and the `innovations` and the `states` with time down the rows.
#' @examples
#' x <- simulate(var_example("cardio"), 300, seed = 1)
#' order_table(x, max_order = 4)$bic
#' refit_test(x, order = 2)$log_ratio
#' sample_moments(residuals(var_fit(x, order = 2))[-(1:2), ], lags = 5)
#' shortest_model(var_autocov(var_example("cardio"), lags = 50))
#' innovations_form(0.9, 1, diag(2))
#' subspace_fit(x, past = 4, future = 4)$criterion
#' @export
order_table <- function(x, max_order = NULL, method = NULL, convention = NULL, ...) {
  analyse("order_table")
}

#' @rdname order_table
#' @export
refit_test <- function(x, from = NULL, to = NULL, covariance = NULL, reduced_order = 0, order = NULL, method = NULL,
                       convention = NULL, ...) {
  analyse("refit_test")
}

#' @rdname order_table
#' @export
sample_moments <- function(x, lags, ...) {
  analyse("sample_moments")
}

#' @rdname order_table
#' @export
shortest_model <- function(autocov, ...) {
  analyse("shortest_model", autocov = as_lagged(autocov, "autocov"))
}

#' @rdname order_table
#' @export
innovations_form <- function(transition, observation, noise) {
  run("innovations_form", lapply(own_arguments(), as.matrix))
}

#' @rdname order_table
#' @export
subspace_fit <- function(x, past, future, states = 0, ...) {
  analyse("subspace_fit")
}
