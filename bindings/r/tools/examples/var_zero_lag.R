set.seed(1)
x <- var_filter(var_model(diag(2) / 2, diag(2)),
  matrix(rexp(2000), 1000) %*% rbind(c(1, 0.8), 0:1))
var_zero_lag(x, order = 1)
