# Writes wald.csv from record.csv. Run it in this folder: Rscript wald.R
x <- as.matrix(read.csv("record.csv", header = FALSE))
out <- file("wald.csv", "w")
put <- function(name, ...) writeLines(paste(c(name, sprintf("%.13g", c(...))), collapse = ","), out)

# Each row is the sets of sources and targets as sums of powers of two, then F, df1, df2 and the p-value.
wald <- function(name, link, extra, others, covariance) {
  frames <- (3 + extra):200
  past <- do.call(cbind, lapply(seq_len(2 + extra), function(lag) x[frames - lag, ]))
  fit <- lm(present ~ regressors, list(present = x[frames, link$x], regressors = cbind(past, others[frames, ])))
  within <- 1 + c(link$y, 5 + link$y)
  tested <- c(outer(within, NROW(coef(fit)) * (seq_along(link$x) - 1), "+"))
  effects <- c(coef(fit))[tested]
  statistic <- drop(effects %*% solve(covariance(fit)[tested, tested], effects)) / length(tested)
  p_value <- pf(statistic, length(tested), fit$df.residual, lower.tail = FALSE)
  put(name, sum(2^(link$y - 1)), sum(2^(link$x - 1)), statistic, length(tested), fit$df.residual, p_value)
}
hc3 <- function(fit) sandwich::vcovHC(fit, type = "HC3")
time <- 1:200
covariates <- cbind(sin(time / 7), time / 100)
season <- model.matrix(~ factor(time %% 4))[, -1]
links <- list(list(y = 1, x = 2), list(y = 2, x = 3), list(y = 3, x = 1), list(y = c(2, 5), x = 3))
for (link in links) {
  wald("extra_lags", link, 1, NULL, vcov)
  wald("covariates", link, 0, covariates, vcov)
  wald("season", link, 0, season, vcov)
}
for (link in c(links, list(list(y = c(2, 5), x = c(1, 3))))) {
  wald("robust", link, 0, NULL, hc3)
  wald("robust_with_all", link, 1, cbind(covariates, season), hc3)
}
# The score statistic is the explained sum of squares when ones are regressed on the scores.
for (link in list(list(y = 1, x = 3), list(y = 3, x = 1), list(y = c(2, 5), x = c(1, 4)))) {
  others <- cbind(x[2:199, ], x[1:198, ], x[3:200, -unlist(link)])
  fit <- lm(x[3:200, ] ~ others)
  pairs <- expand.grid(link)
  scores <- residuals(fit)[, pairs$x, drop = FALSE] * residuals(fit)[, pairs$y]
  statistic <- sum(fitted(lm(rep(1, 198) ~ scores - 1))^2) * fit$df.residual / 198 / nrow(pairs)
  p_value <- pf(statistic, nrow(pairs), 187, lower.tail = FALSE)
  put("robust_zero_lag", sum(2^(link$y - 1)), sum(2^(link$x - 1)), statistic, nrow(pairs), 187, p_value)
}
close(out)
