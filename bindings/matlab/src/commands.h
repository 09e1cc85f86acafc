// The commands of vargc_mex. They convert arrays, indices and errors, and compute nothing.

#ifndef VARGC_GATEWAY_COMMANDS_H
#define VARGC_GATEWAY_COMMANDS_H

#include "values.h"

#define SERIES_OPTIONS "@labels names @series covariates "
#define NEW_DATA_OPTIONS "@labels @series covariates "
#define REGRESSION_OPTIONS "@order @regression "
#define FIT_OPTIONS REGRESSION_OPTIONS "@fit "
#define ESTIMATOR_OPTIONS FIT_OPTIONS "@estimator "
#define LINK_OPTIONS "from to given "
#define LINKS_OPTIONS LINK_OPTIONS "pairs groups group_names components direction "
#define MEASURE_OPTIONS "measure " LINKS_OPTIONS "zero_lag_order scale solver lags cut "
#define DOMAIN_OPTIONS "freqs bands summary "
#define QUERY_OPTIONS MEASURE_OPTIONS DOMAIN_OPTIONS
#define REPLICATE_OPTIONS "@replicates @random draws draws_only keep_draws "
#define SURROGATE_OPTIONS "@surrogate "
#define MODEL_OPTIONS "@labels names mean @model ridge zero_lag_order "
#define WORK_OPTIONS "@run progress "
#define SERIES_MEASURE_OPTIONS QUERY_OPTIONS ESTIMATOR_OPTIONS SERIES_OPTIONS WORK_OPTIONS

#define END_OF_COMMANDS \
  { NULL, NULL, 0, NULL, NULL }

extern const Command about_commands[];
extern const Command batch_commands[];
extern const Command convention_commands[];
extern const Command diagnostic_commands[];
extern const Command local_commands[];
extern const Command measure_commands[];
extern const Command model_commands[];
extern const Command parametric_commands[];
extern const Command prediction_commands[];
extern const Command process_commands[];
extern const Command resample_commands[];
extern const Command route_commands[];
extern const Command series_commands[];
extern const Command statistics_commands[];
extern const Command stream_commands[];
extern const Command study_commands[];

// about_commands.c
const Command *find_command(Call *call, const char *name);

// measure_commands.c
vargc_status measure_series(Call *call, void *data);

// model_commands.c
void return_fit(Call *call);

// streams.c
void free_streams(void);

#endif
