// Library calls that can take long, with progress, cancelling and Ctrl-C.

#ifndef VARGC_GATEWAY_JOB_H
#define VARGC_GATEWAY_JOB_H

#include "call.h"

// Calls the library with the call's options. It may run on another thread, and may be cancelled and run
// again, so it uses nothing of the host or of the layers below, and leaves its inputs as they are.
typedef vargc_status (*Job)(Call *call);

// Runs a job, and checks its status.
void run_job(Call *call, Job job);
// Answers vargc.internal.watch. Gives false if the arguments are an ordinary command.
bool answer_watch(mxArray **outputs, const mxArray *const *arguments, int count);
void stop_jobs(void);

#endif
