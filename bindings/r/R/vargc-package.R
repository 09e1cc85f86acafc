#' Granger causality with instantaneous effects
#'
#' To find links in one recording, use [granger_test()] with `test = "guarded"`. For many recordings, use
#' [granger_study()]. Every array is indexed `[target, source]`. `vignette("vargc")` walks through a study.
#'
#' @eval tier_sections()
#'
#' @section Conditions:
#' An error has the classes `vargc_error` and `vargc_error_<kind>`, and a warning `vargc_warning` and
#' `vargc_warning_<kind>`. Both have the field `kind`. A warning also has its `cause`, which is the message without a
#' leading place or count, and whichever it concerns of `channel`, `sample`, `trial`, `recording`, `window` and
#' `count`. Places count from 1.
#'
#' @eval condition_kinds()
#'
#' @section Linking from another package:
#' List vargc under both `LinkingTo` and `Imports`, and put `importFrom(vargc, vargc_version)` in `NAMESPACE`
#' so that it loads first. Then `#include <vargc.h>` gives C or C++ code the whole C interface, with nothing to
#' link. Make the first call from each source file on R's thread. `system.file("include", "vargc.h", package =
#' "vargc")` documents every function.
#'
#' @seealso [vargc_options] for the options that functions share.
#' @examples
#' flat <- cbind(RR = rnorm(100), SAP = 120)
#' tryCatch(var_fit(flat), vargc_error_constant_channel = conditionMessage)
#' @useDynLib vargc, .registration = TRUE, .fixes = "C_"
#' @importFrom stats coef fitted logLik nobs predict residuals simulate vcov
"_PACKAGE"

#' The version of the library
#'
#' @return The version of the compiled core, as a [package_version].
#' @examples
#' vargc_version()
#' @export
vargc_version <- function() {
  package_version(described()$version)
}
