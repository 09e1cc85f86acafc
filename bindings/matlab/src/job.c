// The host delivers Ctrl-C as a C++ exception, which must not unwind Rust, and which a gateway built by
// another compiler cannot catch. So the host is never entered from above Rust frames. A long job runs on a
// worker thread, and only while vargc.internal.watch holds an onCleanup that cancels and joins it. That
// happens before the exception reaches the gateway and the host frees the job's buffers.

#include "job.h"

#include "system.h"

#include <string.h>

// Small jobs save the cost of watching: they run on the host's thread, and start again if they outlast this.
static const double SECONDS_UNWATCHED = 0.1;
// The host notices Ctrl-C only when it has its turn.
static const double SECONDS_BETWEEN_REPORTS = 0.1;

typedef struct {
  double serial;
  Call *call;
  Job job;
  Worker *worker;
  bool wants_every_report;
  bool is_cancelled;
  bool is_finished;
  double reported;
  double fraction;
} Watched;

static Watched watched_jobs[MOST_NESTED_CALLS];

// A clock that was set back also counts.
static bool has_passed(double seconds, double since) {
  const double now = wall_seconds();
  return now - since >= seconds || now < since;
}

static int32_t give_up_if_long(double fraction, void *started) {
  return fraction < 1 && has_passed(SECONDS_UNWATCHED, *(const double *)started);
}

static bool ran_unwatched(Call *call, Job job) {
  double started = wall_seconds();
  check(call, vargc_options_set_progress(call->options, give_up_if_long, &started));
  const vargc_status status = job(call);
  if (status == VARGC_STATUS_CANCELLED) {
    return false;
  }
  keep_messages(&call->messages, status);
  return true;
}

static int32_t report_to_host(double fraction, void *data) {
  Watched *watched = (Watched *)data;
  if (!watched->is_cancelled &&
      (watched->wants_every_report || has_passed(SECONDS_BETWEEN_REPORTS, watched->reported))) {
    watched->fraction = fraction;
    pause_worker(watched->worker);
    watched->reported = wall_seconds();
  }
  return watched->is_cancelled;
}

static void work(void *data) {
  Watched *watched = (Watched *)data;
  keep_messages(&watched->call->messages, watched->job(watched->call));
  watched->is_finished = true;
}

static void run_watched(Call *call, Job job, const mxArray *progress, bool wants_every_report) {
  const double serial = call->serial;
  Watched *watched = &watched_jobs[call->depth];
  const Watched waiting = {serial, call, job, NULL, wants_every_report, false, false, wall_seconds(), 0};
  *watched = waiting;
  check(call, vargc_options_set_progress(call->options, report_to_host, watched));
  mxArray *arguments[] = {new_number(serial), progress ? (mxArray *)progress : new_empty()};
  mexCallMATLAB(0, NULL, 2, arguments, "vargc.internal.watch");
  if (call->serial != serial) {
    mexErrMsgIdAndTxt("vargc:cancelled", "a timer called vargc just as this call began or ended; call it again");
  }
  if (!watched->is_finished) {
    fail(call, "too_large", "the system refused to start a thread; free some memory");
  }
}

static bool is_on(Call *call, const mxArray *progress) {
  const bool is_number = (mxIsNumeric(progress) || mxIsLogical(progress)) && mxGetNumberOfElements(progress) == 1;
  if (!is_number || (mxGetScalar(progress) != 0 && mxGetScalar(progress) != 1)) {
    refuse(call, "progress must be true, false or a function handle");
  }
  return mxGetScalar(progress) == 1;
}

void run_job(Call *call, Job job) {
  const mxArray *progress = given_value(call, "progress");
  const bool wants_every_report = progress && (mxIsClass(progress, "function_handle") || is_on(call, progress));
  if (wants_every_report || call->expects_long_work || !ran_unwatched(call, job)) {
    run_watched(call, job, progress, wants_every_report);
  }
  raise_kept_error(call);
  check(call, vargc_options_set_progress(call->options, NULL, NULL));
}

// Lets the job run to its next report. Gives false when there is none.
static bool advance(Watched *watched) {
  if (!watched->worker && !watched->is_finished) {
    watched->worker = new_worker(work, watched);
    if (!watched->worker) {
      return false;
    }
    suspend_call();
    // A callback may clear the gateway, whose code the worker is running.
    mexLock();
  }
  if (!watched->is_finished) {
    resume_worker(watched->worker);
  }
  return !watched->is_finished;
}

static void join(Watched *watched) {
  if (!watched->is_finished) {
    watched->is_cancelled = true;
    resume_worker(watched->worker);
  }
  free_worker(watched->worker);
  watched->worker = NULL;
  resume_call();
}

static void stop(Watched *watched) {
  if (!watched->worker) {
    return;
  }
  join(watched);
  if (watched->is_cancelled) {
    free_abandoned_calls();
  }
  mexUnlock();
}

void stop_jobs(void) {
  for (size_t depth = MOST_NESTED_CALLS; depth-- > 0;) {
    if (watched_jobs[depth].worker) {
      join(&watched_jobs[depth]);
    }
  }
}

static Watched *find_job(double serial) {
  for (size_t depth = 0; depth < MOST_NESTED_CALLS; depth++) {
    Watched *watched = &watched_jobs[depth];
    if (watched->call && watched->serial == serial && watched->call->serial == serial) {
      return watched;
    }
  }
  return NULL;
}

bool answer_watch(mxArray **outputs, const mxArray *const *arguments, int count) {
  char name[sizeof "job_next"];
  if (count != 2 || !mxIsChar(arguments[0]) || mxGetString(arguments[0], name, sizeof name) != 0) {
    return false;
  }
  const bool is_next = strcmp(name, "job_next") == 0;
  if (!is_next && strcmp(name, "job_stop") != 0) {
    return false;
  }
  Watched *watched = find_job(mxGetScalar(arguments[1]));
  if (is_next) {
    outputs[0] = watched && advance(watched) ? new_number(watched->fraction) : new_empty();
  } else if (watched) {
    stop(watched);
  }
  return true;
}
