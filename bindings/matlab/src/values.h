// The library's handles from the host's values, and back.

#ifndef VARGC_GATEWAY_VALUES_H
#define VARGC_GATEWAY_VALUES_H

#include "input.h"
#include "job.h"

// samples.c
Samples read_samples(Call *call, const mxArray *array);
void load_series(Call *call, const mxArray *array);
// Room for `rows` values at each frame of the series.
Output new_frames(Call *call, size_t rows);
// Splits frames into a cell array, if the samples came in one.
mxArray *as_trials(const Call *call, Output frames);

// model_value.c
void describe_model(Call *call, vargc_options *options, const mxArray *mean, const mxArray *zero_lag_order);
void make_model(Call *call, const mxArray *coefficients, const mxArray *covariance, const vargc_options *options);
void load_model(Call *call, const mxArray *value);
mxArray *model_value(Call *call, const vargc_model *model);

// query.c
Output read_frequencies(Call *call);
// The edges as the core takes them: 2 x bands.
Numbers read_bands(Call *call, const mxArray *bands);
mxArray *bands_value(Numbers edges);
int32_t load_query(Call *call);
// For a map, whose targets are by default all channels that have no other role. Gives their number.
size_t load_map_query(Call *call);
// Adds freqs or bands to a result, if the query has them.
void note_domain(Call *call, mxArray *result);
Shape query_shape(Call *call);

// draws.c
typedef struct {
  // What a test summarises. Without values, it draws for itself and keeps no more than it must.
  Numbers numbers;
  mxArray *seed;
  // Where a job that only draws writes.
  Output drawn;
} Draws;
// `draw` gets `data`, through which it finds `draws`. Gives false if the draws are all that the caller wants.
bool prepare_draws(Call *call, Shape one_draw, Job draw, void *data, Draws *draws);
void summarise_draws(Call *call, Job summarise, void *data, const Draws *draws);
// Adds the seed to a result, and the draws if they are to be kept there.
void note_draws(Call *call, mxArray *result, const Draws *draws);

#endif
