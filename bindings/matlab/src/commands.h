// The commands of vargc_mex. They convert arrays, indices and errors, and compute nothing.

#ifndef VARGC_GATEWAY_COMMANDS_H
#define VARGC_GATEWAY_COMMANDS_H

#include "values.h"

#define SERIES_OPTIONS "fs names demean detrend gaps "
#define NEW_DATA_OPTIONS "fs demean detrend gaps "
#define ORDER_OPTIONS "order criterion min_order max_order "
#define FIT_OPTIONS ORDER_OPTIONS "method ridge "
#define LINK_OPTIONS "from to given "
#define MEASURE_OPTIONS "measure " LINK_OPTIONS "zero_lag_order scale solver lags cut "
#define QUERY_OPTIONS MEASURE_OPTIONS "freqs bands summary "
#define REPLICATE_OPTIONS "replicates alpha seed first_replicate draws draws_only keep_draws "
#define SURROGATE_OPTIONS "scheme randomise block_length "
#define WORK_OPTIONS "threads progress "

#define END_OF_COMMANDS \
  { NULL, NULL, 0, NULL, NULL }

extern const Command about_commands[];
extern const Command batch_commands[];
extern const Command convention_commands[];
extern const Command diagnostic_commands[];
extern const Command local_commands[];
extern const Command measure_commands[];
extern const Command model_commands[];
extern const Command process_commands[];
extern const Command resample_commands[];
extern const Command series_commands[];
extern const Command statistics_commands[];
extern const Command stream_commands[];
extern const Command study_commands[];

// streams.c
void free_streams(void);

#endif
