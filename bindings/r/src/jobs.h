// R asks for a job by name. The job reads a named list, calls the C ABI, and writes into an environment.

#ifndef VARGC_R_JOBS_H
#define VARGC_R_JOBS_H

#include "arguments.h"
#include "handles.h"
#include "results.h"

typedef struct Job {
  const char *name;
  void (*run)(Call *call);
} Job;

// Each list ends with a null entry.
extern const Job model_jobs[], series_jobs[], measure_jobs[], inference_jobs[], statistics_jobs[], stream_jobs[],
    choice_jobs[], convention_jobs[], comparison_jobs[], prediction_jobs[];

#endif
