test_that("a fork after threaded work does not hang", {
  skip_on_os("windows")
  work <- function(seed) granger_surrogate(beats, order = 2, replicates = 200, seed = seed, threads = 2)
  expected <- lapply(1:4, work)
  expect_identical(parallel::mclapply(1:4, work, mc.cores = 2), expected)
})

two_workers <- function() {
  parallel::makePSOCKcluster(2, master = "127.0.0.1")
}

test_that("a cluster gives the results and the warnings of one process", {
  cluster <- two_workers()
  on.exit(parallel::stopCluster(cluster))
  expect_same <- function(analyse, ...) {
    set.seed(1)
    alone <- with_warnings(analyse(...))
    for (progress in list(FALSE, function(fraction) NULL)) {
      set.seed(1)
      expect_true(identical(with_warnings(analyse(..., cluster = cluster, progress = progress)), alone, num.eq = FALSE))
    }
    alone$kinds
  }
  expect_same(granger_surrogate, beats, "igc", bands = c("LF", "HF"), replicates = 41, first_replicate = 7)
  expect_same(granger_surrogate, beats[1:60, ], order = 1, scheme = "shift")
  expect_same(granger_bootstrap, beats, freqs = c(0.1, 0.3), order = 2, replicates = 1, keep_draws = TRUE)
  expect_same(granger_local_test, beats, 1, 3, windows = c(5, 100), order = 2, replicates = 15)
  expect_same(granger_local_test, beats, 1, map = TRUE, max_order = 2, replicates = 40)
  walk <- apply(simulate(var_model(NULL, diag(2)), 30, seed = 3), 2, cumsum)
  expect_true("redrawn" %in% expect_same(granger_bootstrap, walk, order = 3, replicates = 200))
  cohort <- list(beats, beats[1:30, ], beats[1:200, ], beats * 0, beats[, 3:1])
  expect_true("part_failed" %in% expect_same(granger_cohort, cohort, bands = "LF", fs = 1:5))
  spiked <- replace(beats, 150, 60)
  expect_true("outliers" %in% expect_same(granger_cohort, list(beats, spiked, beats * 0, spiked, spiked), order = 2))
  expect_true("no_rate" %in% expect_same(granger_cohort, rep(list(beats), 27), order = 2, bands = "LF"))
  failure <- function(analyse, ...) tryCatch(analyse(..., from = 1, to = 1), error = identity)
  expect_identical(failure(granger_bootstrap, beats, cluster = cluster), failure(granger_bootstrap, beats))
  expect_identical(failure(granger_cohort, cohort, cluster = cluster), failure(granger_cohort, cohort))
})

test_that("replies left by an interrupted call are not taken for results", {
  cluster <- two_workers()
  on.exit(parallel::stopCluster(cluster))
  skip_on_os("windows")
  interrupt_master <- function(node, master) {
    if (node == 1) tools::pskill(master, tools::SIGINT)
    Sys.sleep(1)
  }
  environment(interrupt_master) <- baseenv()
  tryCatch(parallel::clusterApply(cluster, 1:2, interrupt_master, Sys.getpid()), interrupt = identity)
  expect_refusal(granger_surrogate(beats, order = 2, replicates = 20, cluster = cluster), "interrupted", "cluster")
  expect_refusal(granger_surrogate(beats, cluster = 2), "makeCluster")
})
