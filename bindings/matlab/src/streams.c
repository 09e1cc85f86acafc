// Streams, the only handles that outlive a call. The host holds a number, which is looked up here and
// never turned into a pointer. Each open stream locks the gateway in memory.

#include "commands.h"

#include "system.h"

#include <stdlib.h>

typedef struct Stream {
  double id;
  vargc_stream *window;
  vargc_local_stream *local;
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
  vargc_stream_free(stream->window);
  vargc_local_stream_free(stream->local);
  free(stream);
}

void free_streams(void) {
  while (streams) {
    remove_stream(&streams);
  }
}

static Stream **find_stream(Call *call) {
  const double id = mxIsEmpty(call->arguments[0]) ? 0 : read_number(call, call->arguments[0], "the stream");
  Stream **place = &streams;
  while (*place && (*place)->id != id) {
    place = &(*place)->next;
  }
  return place;
}

static const Stream *open_stream(Call *call) {
  const Stream *stream = *find_stream(call);
  if (!stream) {
    fail(call, "closed_stream",
         "the stream is closed: it was deleted, saved or sent to another process; make a new one");
  }
  return stream;
}

// The call owns a new stream until it is listed, so that no error can lose it.
static void keep_stream(Call *call) {
  const double id = new_id();
  call->outputs[0] = new_number(id);
  Stream *stream = (Stream *)malloc(sizeof(Stream));
  if (!stream) {
    fail(call, "too_large", "not enough memory for a stream; free some");
  }
  const Stream opened = {id, call->stream, call->local_stream, streams};
  *stream = opened;
  streams = stream;
  call->stream = NULL;
  call->local_stream = NULL;
  mexLock();
}

static void var_stream(Call *call) {
  const size_t channels = read_count(call, call->arguments[0], "channels");
  const size_t window = read_count(call, call->arguments[1], "window");
  apply_options(call, 0, 0);
  check(call, vargc_stream_new(channels, window, call->options, &call->stream));
  keep_stream(call);
}

static void local_stream(Call *call) {
  load_model(call, call->arguments[0]);
  load_query(call);
  check(call, vargc_local_stream_new(call->model, call->query, call->options, &call->local_stream));
  keep_stream(call);
}

// Gives the number of channels, and for a window the frames so far or for local GC its mean.
static size_t describe(Call *call, const Stream *stream, double *frames_or_gc) {
  size_t channels = 0;
  if (stream->local) {
    check(call, vargc_local_stream_info(stream->local, &channels, frames_or_gc));
  } else {
    uint64_t frames = 0;
    check(call, vargc_stream_size(stream->window, &channels, &frames));
    *frames_or_gc = (double)frames;
  }
  return channels;
}

static void stream_info(Call *call) {
  call->is_bookkeeping = true;
  const Stream *stream = open_stream(call);
  double value = 0;
  mxArray *info = call->outputs[0] = new_struct();
  const size_t channels = describe(call, stream, &value);
  const bool is_local = stream->local != NULL;
  set_field(info, "channels", new_number((double)channels));
  set_field(info, is_local ? "gc" : "frames", new_number(value));
  set_field(info, is_local ? "frames" : "gc", new_empty());
}

static void stream_push(Call *call) {
  require_real(call, call->arguments[1], "the block");
  const Samples block = read_samples(call, call->arguments[1]);
  const Output values = new_output(shape3(1, open_stream(call)->local ? block.trials[0].samples : 0, 1));
  const Stream *stream = open_stream(call);
  double unused = 0;
  const size_t channels = describe(call, stream, &unused);
  if (block.channels != channels || block.count != 1) {
    refuse(call, "the block must be channels x time, with the stream's %s channels", digits(channels));
  }
  if (stream->local) {
    check(call, vargc_local_stream_push(stream->local, block.trials, block.precision, values.values, values.length));
  } else {
    check(call, vargc_stream_push(stream->window, block.trials, block.precision));
  }
  call->outputs[0] = values.array;
}

// There is no progress here: a timer that ran during it could change or delete the stream.
static void stream_model(Call *call) {
  apply_options(call, 0, 0);
  const Stream *stream = open_stream(call);
  if (!stream->window) {
    refuse(call, "a stream of local GC fits no model; use one from vargc.var_stream");
  }
  check(call, vargc_stream_model(stream->window, call->options, &call->model));
  call->outputs[0] = model_value(call, call->model);
}

static void stream_reset(Call *call) {
  const Stream *stream = open_stream(call);
  if (!stream->local) {
    refuse(call, "only a stream of local GC can be reset; make a new one with vargc.var_stream");
  }
  check(call, vargc_local_stream_reset(stream->local));
}

static void stream_close(Call *call) {
  call->is_bookkeeping = true;
  Stream **place = find_stream(call);
  if (*place) {
    remove_stream(place);
    mexUnlock();
  }
}

const Command stream_commands[] = {
    {"var_stream", var_stream, 2, NULL, FIT_OPTIONS "@labels names @series "},
    {"local_stream", local_stream, 1, NULL, LINK_OPTIONS "history scale gaps "},
    {"stream_info", stream_info, 1, NULL, ""},
    {"stream_push", stream_push, 2, NULL, ""},
    {"stream_model", stream_model, 1, NULL, "threads "},
    {"stream_reset", stream_reset, 1, NULL, ""},
    {"stream_close", stream_close, 1, NULL, ""},
    END_OF_COMMANDS,
};
