# Spreads an analysis over a cluster of the package parallel.

# Gives the result of each share, in order, for the library to join.
spread <- function(cluster, name, arguments, report) {
  if (!inherits(cluster, "cluster") || length(cluster) == 0) {
    refuse("cluster is of type ", kind_of(cluster), "; make one with parallel::makeCluster()")
  }
  # Each round sends the data again, so there are several only when someone is watching.
  count <- length(cluster) * if (is.null(report)) 1 else 10
  shares <- list()
  for (round in split(seq_len(count), (seq_len(count) - 1) %/% length(cluster))) {
    tasks <- lapply(round, function(share) list(name = name, arguments = c(arguments, list(share = c(share, count)))))
    shares <- c(shares, lapply(ask_workers(cluster, tasks), value_of))
    if (!is.null(report)) report(length(shares) / count)
  }
  shares
}

ask_workers <- function(cluster, tasks) {
  worker <- function(task, ticket, version) {
    ready <- requireNamespace("vargc", quietly = TRUE) && identical(getNamespaceVersion("vargc"), version)
    list(ticket = ticket, answer = if (ready) asNamespace("vargc")$do_task(task))
  }
  # So that it can run, and say so, where the package is missing.
  environment(worker) <- baseenv()
  # After an interrupt, a worker's next reply is to the earlier request. The ticket exposes that.
  ticket <- basename(tempfile())
  replies <- parallel::clusterApply(cluster, tasks, worker, ticket, getNamespaceVersion("vargc"))
  lapply(replies, function(reply) {
    if (!is.list(reply) || !identical(reply$ticket, ticket)) {
      refuse("the cluster still holds replies to an interrupted call; stop it, and make a new one", kind = "cluster")
    }
    reply$answer %||% refuse(
      "a worker lacks this version of vargc; install it there, or set the worker's .libPaths()",
      kind = "cluster"
    )
  })
}

# The call that joins the shares raises the warnings.
do_task <- function(task) {
  capture(ask_library(task$name, task$arguments))
}
