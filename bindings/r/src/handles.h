// Builds the options, the query, the series and the model of a call, each when it is first wanted.

#ifndef VARGC_R_HANDLES_H
#define VARGC_R_HANDLES_H

#include "call.h"

const vargc_options *own_options(Call *call, SEXP settings);
const vargc_options *options(Call *call);
const vargc_query *query(Call *call);
size_t query_length(Call *call, size_t channels);
const vargc_series *series(Call *call);
size_t series_channels(Call *call);
size_t series_frames(Call *call);
// A model of any kind from its matrices.
void build_model(Call *call, SEXP parts, const vargc_options *settings, vargc_model **out);
const vargc_model *model(Call *call);
size_t model_channels(Call *call);

#endif
