# Writes ranks.txt: two groups, and what wilcox.test and t.test make of them.
# Usage, from this folder: Rscript ranks.R
set.seed(1)
cases <- list(
  small = list(rnorm(7), rnorm(9, 1)),
  largest_exact = list(rnorm(49), rnorm(49, 4)),
  large = list(rnorm(60, sd = 3), rnorm(20, 1)),
  tied = list(round(rnorm(15)), round(rnorm(12, 1)))
)
line <- function(values) paste(sprintf("%.17g", values), collapse = " ")
describe <- function(groups) {
  groups <- lapply(groups, round, 5)
  ranks <- suppressWarnings(wilcox.test(groups[[1]], groups[[2]]))
  welch <- t.test(groups[[1]], groups[[2]])
  c(
    vapply(groups, paste, "", collapse = " "),
    line(c(ranks$statistic, ranks$p.value, welch$statistic, welch$p.value, welch$parameter))
  )
}
writeLines(unlist(lapply(cases, describe)), "ranks.txt")
