// The library's handles from the host's values, and back.

#ifndef VARGC_GATEWAY_VALUES_H
#define VARGC_GATEWAY_VALUES_H

#include "input.h"
#include "job.h"

// samples.c
Samples read_samples(Call *call, const mxArray *array);
void make_series(Call *call, const mxArray *array, const mxArray *covariates, vargc_series **series);
// Makes the call's own series, with the option covariates.
void load_series(Call *call, const mxArray *array);
// Room for `rows` values at each frame of the series.
Output new_frames(Call *call, size_t rows);
// Splits frames into a cell array, if the samples came in one.
mxArray *as_trials(const Call *call, Output frames);

// covariates.c
// Covariates in the form of the samples, or one trial of them that all share, as [frame, covariate].
Numbers read_covariates(Call *call, const mxArray *covariates, Samples samples, const char *what);
// The option covariates for one of several recordings: its entry of a cell array, or an array that all share.
const mxArray *covariates_of(Call *call, size_t recording, size_t recordings);
// NULL clears them.
void set_covariates(Call *call, const mxArray *covariates, Samples samples);

// result.c
// A copy of one array of the call's result.
Numbers result_numbers(Call *call, const char *name);
// Moves the arrays of the call's result into a struct, in which positions count from 1. Its own fields stay.
void take_result(Call *call, mxArray *structure);
// The same without some arrays, each named between spaces.
void take_result_but(Call *call, mxArray *structure, const char *skipped);
// The same, but the arrays of one rank get back the shape of the caller's entries.
void take_entries(Call *call, mxArray *structure, size_t flat_rank, const Shape *entries);
// Runs a job that fills the call's result, and makes that the first output.
mxArray *return_result(Call *call, Job job, void *data);

// make_model.c
void describe_model(Call *call, vargc_options *options, const mxArray *mean, const mxArray *zero_lag_order);
// Gives the call's options what the caller said of a new model.
void read_model_options(Call *call);
void make_var(Call *call, const mxArray *coefficients, const mxArray *covariance, const vargc_options *options);
// The matrices are the transition, the observation, the gain and the covariance.
void make_state_space(Call *call, const mxArray *const *matrices, const vargc_options *options);
void make_spectral(Call *call, const mxArray *cross_spectrum, const mxArray *freqs, const vargc_options *options);

// model_value.c
void load_model(Call *call, const mxArray *value);
mxArray *model_value(Call *call, const vargc_model *model);

// links.c
void set_links(Call *call);
// One channel as from or to, without the other, stands for its links with all the rest.
void set_links_or_seed(Call *call);
// For a map, whose targets are by default all channels that have no other role. Gives their number.
size_t set_map_link(Call *call);
// Adds to a result the names of its groups or channels, and pairs if its entries are a list of links.
void note_links(Call *call, mxArray *result);

// query.c
Output read_frequencies(Call *call);
// The edges as the core takes them: 2 x bands.
Numbers read_bands(Call *call, const mxArray *bands);
mxArray *bands_value(Numbers edges);
// A query with no links yet. Both give the measure.
int32_t new_query(Call *call);
int32_t load_query(Call *call);
// Gives the number of targets.
size_t load_map_query(Call *call);
// Adds to a result what its entries stand for: freqs or edges, and pairs or names.
void note_query(Call *call, mxArray *result);
Shape query_shape(Call *call);

// draws.c
typedef struct {
  // What a test summarises. Without values, it draws for itself and keeps no more than it must.
  Numbers numbers;
  mxArray *seed;
  // Of one replicate.
  size_t length;
  // Where a job that only draws writes.
  Output drawn;
} Draws;
// `draw` gets `data`, through which it finds `draws`. Gives false if the draws are all that the caller wants.
bool prepare_draws(Call *call, Shape one_draw, Job draw, void *data, Draws *draws);
void summarise_draws(Call *call, Job summarise, void *data, const Draws *draws);
// Adds the number of replicates and the seed to a result, and the draws if they are to be kept there.
void note_draws(Call *call, mxArray *result, const Draws *draws);

#endif
