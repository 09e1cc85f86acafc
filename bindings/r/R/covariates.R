# Covariates as the library takes them: [frame, covariate] over all trials, row for row with the samples.

as_covariates <- function(covariates, trials, what) {
  is_list <- is_trial_list(covariates) && length(covariates) == length(trials)
  covariates <- if (is_list) Map(at_times, covariates, trials, what) else at_times(covariates, trials[[1]], what)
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

# A covariate with times of its own is matched by them.
at_times <- function(covariate, trial, what) {
  own <- series_times(covariate)
  if (is.null(own) || is.null(trial$times) || identical(own, trial$times)) {
    return(covariate)
  }
  step <- min(abs(diff(unique(own))), 1)
  rows <- match(round((trial$times - own[1]) / step, 3), round((own - own[1]) / step, 3))
  if (anyNA(rows)) {
    refuse("the times of covariates differ from those of ", what,
           "; cut both to the same times, as ts.intersect() does")
  }
  as.matrix(covariate)[rows, , drop = FALSE]
}

# The trials go one below another before factors are coded, so that they share their levels.
stacked_covariates <- function(covariates, given = NULL) {
  if (length(dim(covariates)) == 3) covariates <- asplit(covariates, 3)
  if (!is_trial_list(covariates)) {
    return(covariates)
  }
  same_rows <- is.null(given) || identical(unname(vapply(covariates, NROW, 0)), given)
  if (!same_rows || length(unique(lapply(covariates, NCOL))) > 1) {
    refuse("covariates is a list, so it must match the trials: give each its rows, and all the same columns")
  }
  tables <- lapply(unname(covariates), function(trial) {
    data.frame(if (is.numeric(trial)) covariate_matrix(trial) else trial, row.names = NULL)
  })
  # Columns go by name where the trials have the same names, and otherwise by place.
  names <- names(tables[[1]])
  do.call(rbind, lapply(tables, function(table) if (setequal(names(table), names)) table else `names<-`(table, names)))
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

# They are coded together with those of the past, so that a factor has the same dummies.
as_future_covariates <- function(future, past, steps) {
  parts <- lapply(c(Filter(length, list(past)), list(future)), stacked_covariates)
  sizes <- vapply(parts, NROW, 0)
  given <- sizes[length(sizes)]
  if (given %% max(steps, 1) != 0 || length(unique(lapply(parts, NCOL))) > 1) {
    refuse("future_covariates must have the columns of the covariates, and a row for each of the ", steps, " steps")
  }
  values <- covariate_matrix(stacked_covariates(parts))
  values[sum(sizes) - given + seq_len(given), , drop = FALSE]
}
