#include "model_cache.h"

static Stored cached;
// Tells identical() to compare numbers bit by bit.
static const int exactly = 1;

static void discard(Stored stored) {
  vargc_model_free(stored.model);
  if (stored.fields) {
    R_ReleaseObject(stored.fields);
  }
}

static Stored take_cached(void) {
  Stored taken = cached;
  cached = (Stored){NULL, NULL};
  return taken;
}

Stored borrow_model(SEXP fields) {
  if (cached.model && R_compute_identical(fields, cached.fields, exactly)) {
    return take_cached();
  }
  discard(take_cached());
  R_PreserveObject(fields);
  return (Stored){NULL, fields};
}

void return_model(Stored stored) {
  if (stored.model) {
    discard(take_cached());
    cached = stored;
  } else {
    discard(stored);
  }
}
