// Keeps the last model's handle, because it remembers its proof of stability, which can cost more than a measure.

#ifndef VARGC_R_MODEL_CACHE_H
#define VARGC_R_MODEL_CACHE_H

#include "glue.h"

// A handle, with the R value that it was built from.
typedef struct Stored {
  vargc_model *model;
  SEXP fields;
} Stored;

// Takes the handle out of the cache, since a progress function may call the package again. Its model is NULL
// unless the last one had these fields.
Stored borrow_model(SEXP fields);
void return_model(Stored stored);

#endif
