# Spreads work over a cluster of the package parallel.

# Cuts 1:total into consecutive parts, and runs the job on the task that `make_task` gives for each part.
# Returns the answers in order, as `capture` gave them.
spread_job <- function(cluster, total, make_task, job, settings) {
  if (!inherits(cluster, "cluster") || length(cluster) == 0) {
    refuse("cluster is of type ", kind_of(cluster), "; make one with parallel::makeCluster()")
  }
  progress <- new_progress(settings)
  on.exit(progress$close())
  # Each round sends the data again, so there are several only when someone is watching.
  rounds <- if (is.null(progress$report)) 1 else 10
  parts <- parallel::splitIndices(total, min(total, rounds * length(cluster)))
  answers <- list()
  for (round in split(parts, (seq_along(parts) - 1) %/% length(cluster))) {
    tasks <- lapply(round, function(part) {
      task <- make_task(part)
      task$settings[c("threads", "progress")] <- list(thread_count(settings), FALSE)
      c(task, job = job)
    })
    answers <- c(answers, ask_workers(cluster, tasks))
    if (!is.null(progress$report)) progress$report(length(answers) / length(parts))
  }
  unlist(answers, recursive = FALSE)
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

# Gives a list of answers: one for each recording of a cohort, so that their warnings stay apart, and otherwise one.
do_task <- function(task) {
  answer <- function(task) capture(as.list(do.call(run, task)))
  if (task$job != "cohort") {
    return(list(answer(task)))
  }
  lapply(task$arguments$members, function(member) {
    task$arguments$members <- list(member)
    answer(task)
  })
}

joined <- function(answers, name) {
  unlist(lapply(answers, function(answer) value_of(answer)[[name]]))
}

# Workers each repeat the warnings of the fit, which the final call raises. Only redraws are theirs alone.
joined_redraws <- function(answers) {
  warnings <- unlist(lapply(answers, `[[`, "conditions"), recursive = FALSE)
  redraws <- Filter(function(warning) warning$kind == "redrawn", warnings)
  lapply(utils::head(redraws, 1), function(warning) {
    warning$count <- sum(vapply(redraws, `[[`, 0, "count"))
    warning$message <- sprintf("%.0f %s", warning$count, warning$cause)
    warning
  })
}

# The conditions of a cohort, from those of each recording alone. As in the library, a kind that does not repeat
# comes last and once, and lists the other recordings that it concerns.
joined_conditions <- function(answers) {
  conditions <- unlist(Map(function(answer, recording) {
    lapply(answer$conditions, function(condition) {
      if (!is.null(condition$recording)) condition$recording <- as.double(recording)
      condition
    })
  }, answers, seq_along(answers)), recursive = FALSE)
  kinds <- vapply(conditions, `[[`, "", "kind")
  merged <- vapply(conditions, function(each) !is.null(each$recording) && !warning_repeats(each$kind), NA)
  alike <- split(conditions[merged], factor(kinds[merged], unique(kinds[merged])))
  lapply(c(lapply(conditions[!merged], list), unname(alike)), placed_condition)
}

placed_condition <- function(alike) {
  condition <- alike[[1]]
  if (!is.null(condition$recording)) {
    others <- vapply(alike[-1], `[[`, 0, "recording")
    likewise <- if (length(others) > 0) paste0(" (and ", recordings_named(others), " likewise)")
    condition$message <- paste0(recordings_named(condition$recording), likewise, ": ", condition$cause)
  }
  condition
}

recordings_named <- function(numbers, most = 24) {
  items <- c(utils::head(as.integer(numbers), most), if (length(numbers) > most) paste(length(numbers) - most, "more"))
  last <- items[length(items)]
  before <- if (length(items) == 1) "recording" else paste("recordings", toString(items[-length(items)]), "and")
  paste(before, last)
}
