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
  analyse("var_example")
}
