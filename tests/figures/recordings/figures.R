# Writes lm.txt: a small record with covariates, and what R's lm() makes of it. Run it in this folder.
set.seed(1)
count <- 90
stimulus <- cbind(round(sin(1:(count + 3) / 3), 3), round(runif(count + 3, 10, 20), 3))
x <- matrix(rnorm(2 * count), count)
for (time in 2:count) {
  x[time, ] <- x[time, ] + c(0.5 * x[time - 1, 1] + stimulus[time, 1], 0.3 * sum(x[time - 1, ]) + time %% 4)
}
x <- round(x %*% diag(c(1, 30)) + 100, 3)

regressors <- function(data, order, times) {
  lags <- do.call(cbind, lapply(seq_len(order), function(lag) data[times - lag, , drop = FALSE]))
  cbind(lags, stimulus[times, , drop = FALSE], outer((times - 1) %% 4, 1:3, "==") + 0)
}
fit_at <- function(order) lm(x[-seq_len(order), ] ~ regressors(x, order, (order + 1):count))
fit <- fit_at(2)

extended <- x
for (time in count + 1:3) {
  extended <- rbind(extended, c(1, regressors(rbind(extended, NA), 2, time)) %*% coef(fit))
}
# vcov() runs equation by equation, with the constant first.
lagged <- as.vector(rbind(2:5, nrow(coef(fit)) + 2:5))

figures <- list(
  samples = t(x), covariates = stimulus[1:count, ], future = stimulus[count + 1:3, ],
  coefficients = t(coef(fit)[2:5, ]), effects = t(coef(fit)[6:10, ]), fitted = t(fitted(fit)),
  vcov = vcov(fit)[lagged, lagged], df = df.residual(fit), forecast = t(extended[count + 1:3, ]),
  log_determinants = sapply(1:3, function(order) log(det(crossprod(resid(fit_at(order))) / (count - order))))
)
lines <- vapply(figures, function(values) paste(sprintf("%.15g", values), collapse = " "), "")
writeLines(paste(names(figures), lines), "lm.txt")
