// Streams, the only values that outlive a call. The host holds a number, which is looked up here and
// never turned into a pointer. Each open stream locks the gateway in memory.

#include "system.h"
#include "values.h"

#include <stdlib.h>

typedef struct Stream {
  double id;
  // A list that holds the stream.
  vargc_value *holder;
  struct Stream *next;
} Stream;

static Stream *streams;

// Numbers start from the clock, so that one from an earlier load of the gateway is not given out again.
static double new_id(void) {
  static double last_id;
  const double from_clock = 1e6 * wall_seconds();
  last_id = from_clock > last_id + 1 ? (double)(int64_t)from_clock : last_id + 1;
  return last_id;
}

static void remove_stream(Stream **place) {
  Stream *stream = *place;
  *place = stream->next;
  vargc_value_free(stream->holder);
  free(stream);
}

void free_streams(void) {
  while (streams) {
    remove_stream(&streams);
  }
}

static Stream **find_stream(const mxArray *number) {
  const double id = number && mxIsDouble(number) && !mxIsEmpty(number) ? mxGetScalar(number) : 0;
  Stream **place = &streams;
  while (*place && (*place)->id != id) {
    place = &(*place)->next;
  }
  return place;
}

const vargc_value *open_stream(Call *call, const mxArray *number) {
  const Stream *stream = *find_stream(number);
  if (!stream) {
    fail(call, "closed_stream",
         "the stream is closed: it was deleted, saved or sent to another process; make a new one");
  }
  return vargc_value_item(stream->holder, 0, NULL);
}

mxArray *keep_stream(Call *call, const vargc_value *stream) {
  const double id = new_id();
  mxArray *number = new_number(id);
  Stream *kept = (Stream *)malloc(sizeof(Stream));
  vargc_value *holder = NULL;
  if (!kept || vargc_value_new(&holder) != VARGC_STATUS_OK ||
      vargc_value_add_copy(holder, NULL, stream, NULL) != VARGC_STATUS_OK) {
    free(kept);
    vargc_value_free(holder);
    fail(call, "too_large", "not enough memory for a stream; free some");
  }
  const Stream opened = {id, holder, streams};
  *kept = opened;
  streams = kept;
  mexLock();
  return number;
}

void close_stream(const mxArray *number) {
  Stream **place = find_stream(number);
  if (*place) {
    remove_stream(place);
    mexUnlock();
  }
}
