# Covariates as the library takes them: [frame, covariate] over all trials, row for row with the samples.

as_covariates <- function(covariates, trials, what) {
  given <- vapply(trials, `[[`, 0, "given")
  values <- covariate_matrix(stacked_covariates(covariates, given))
  shared <- all(given == nrow(values))
  if (!shared && nrow(values) != sum(given)) {
    refuse("covariates has ", nrow(values), " rows; give one for each of the ", sum(given), " rows of ", what)
  }
  before <- if (shared) 0 else cumsum(given) - given
  rows <- unlist(Map(function(trial, before) before + (trial$rows %||% seq_len(trial$given)), trials, before))
  values <- values[rows, , drop = FALSE]
  values[is.na(rows), ] <- 0
  values
}

# The trials go one below another before factors are coded, so that they share their levels.
stacked_covariates <- function(covariates, given) {
  if (length(dim(covariates)) == 3) covariates <- asplit(covariates, 3)
  if (!is_trial_list(covariates)) {
    return(covariates)
  }
  same_rows <- identical(unname(vapply(covariates, NROW, 0)), given)
  if (!same_rows || length(unique(lapply(covariates, NCOL))) > 1) {
    refuse("covariates is a list, so it must match the trials: give each its rows, and all the same columns")
  }
  do.call(rbind, lapply(unname(covariates), function(trial) {
    if (is.data.frame(trial)) trial else data.frame(covariate = if (is.numeric(trial)) covariate_matrix(trial) else trial)
  }))
}

covariate_matrix <- function(values) {
  if (is.data.frame(values)) {
    return(do.call(cbind, c(list(matrix(0, nrow(values), 0)), unname(lapply(values, covariate_matrix)))))
  }
  if ((is.factor(values) || is.character(values)) && is.null(dim(values))) {
    values <- factor(values)
    return(outer(as.integer(values), seq_len(nlevels(values))[-1], `==`) + 0)
  }
  if (is.logical(values)) values <- values + 0
  matrix(as_reals(values, "covariates"), NROW(values))
}
