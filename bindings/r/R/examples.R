#' The models that the papers simulate
#'
#' @param name One of:
#' * `"cardio"`: breathing, blood pressure and heart period, with correlated innovations (Nuzzi et al. 2021).
#' * `"directed1"`, `"directed2"`: the same rhythms without and with zero-lag links from breathing (Nuzzi et al.
#'   2020).
#' * `"toy"`: white noise `y` drives `x`, with a GC of `log(1.2)` (Stramaglia et al. 2021).
#' * `"five"`: five channels, whose two zero-lag links mislead PDC (Erla et al. 2009).
#' @return A [vargc_model], with a sampling rate of 1.
#' @examples
#' granger(var_example("toy"))
#' @export
var_example <- function(name = "cardio") {
  cardiovascular <- c("RESP", "SAP", "RR")
  correlated <- matrix(c(1, 0.8, 0.5, 0.8, 1, 0.3, 0.5, 0.3, 1), 3)
  directed <- function(links) {
    lags <- c(list(cbind(c(0, links), 0, 0)), cardio_lags(0.2))
    var_from_extended(lags, rep(1, 3), names = cardiovascular, fs = 1)
  }
  switch(as_name(name, "name"),
    cardio = var_model(cardio_lags(0.3), correlated, names = cardiovascular, fs = 1),
    directed1 = directed(c(0, 0)),
    directed2 = directed(c(1.5, 0.5)),
    toy = var_model(rbind(c(0.2, 0.4), 0), diag(c(0.8, 1)), names = c("x", "y"), fs = 1),
    five = var_from_extended(five_lags(), rep(1, 5), names = paste0("x", 1:5), fs = 1),
    refuse("unknown example ", quoted(name), "; choose from cardio, directed1, directed2, toy, five")
  )
}

cardio_lags <- function(resp_to_rr) {
  radius <- c(0.9, 0.8, 0.55)
  first <- diag(2 * radius * cos(2 * pi * c(0.3, 0.1, 0.02)))
  second <- diag(-radius^2)
  first[lower.tri(first)] <- c(0.3, resp_to_rr, 0.25)
  second[lower.tri(second)] <- c(-0.6, -0.4, -0.5)
  list(first, second)
}

five_lags <- function() {
  # The slices are lags 0 to 3.
  lags <- array(0, c(5, 5, 4))
  lags[1, 1, 2:3] <- c(1.58, -0.81)
  lags[cbind(2, c(1, 2, 5), c(1, 3, 4))] <- c(0.9, -0.01, -0.6)
  lags[3, 2, 2:4] <- 0.3
  lags[3, 3, 2:3] <- c(0.8, -0.25)
  lags[4, 2, ] <- c(0.9, -0.6, 0, 0.3)
  lags[cbind(5, c(1, 3, 4, 4), c(3, 4, 2, 3))] <- c(0.9, 0.6, -0.3, -0.3)
  lags
}
