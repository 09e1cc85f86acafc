// Writes a job's results. The library fills R's own vectors, so nothing is copied.

#ifndef VARGC_R_RESULTS_H
#define VARGC_R_RESULTS_H

#include "call.h"

// A result whose length the library states.
typedef struct Buffer {
  const char *name;
  double *data;
  size_t length;
} Buffer;

SEXP put(Call *call, const char *name, SEXPTYPE type, size_t length);
double *put_reals(Call *call, const char *name, size_t length);
void put_counts(Call *call, const char *name, const size_t *counts, size_t length);
void put_text(Call *call, const char *name, const char *text);
// For a loop round a call: the first round asks for the length, and the second fills the buffer.
bool needs_room(Call *call, Buffer *buffer, vargc_status status);
// All that `call->made` is, under the names of the library's fields.
void put_model(Call *call);
// Checks the status of the call that made `call->result`, and writes its arrays, whose names go in `arrays`.
void put_result(Call *call, vargc_status status);

#endif
