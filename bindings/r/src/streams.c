// Jobs on streams, the only handles that outlive a call. The garbage collector frees them.

#include "jobs.h"

static const char *const window_tag = "vargc_stream";
static const char *const local_tag = "vargc_local_stream";

static void free_stream(SEXP pointer) {
  if (R_ExternalPtrTag(pointer) == Rf_install(window_tag)) {
    vargc_stream_free(R_ExternalPtrAddr(pointer));
  } else {
    vargc_local_stream_free(R_ExternalPtrAddr(pointer));
  }
  R_ClearExternalPtr(pointer);
}

// It is made before the stream, so that no allocation can fail while the stream has no owner.
static SEXP put_pointer(Call *call, const char *tag) {
  SEXP pointer = PROTECT(R_MakeExternalPtr(NULL, Rf_install(tag), R_NilValue));
  R_RegisterCFinalizerEx(pointer, free_stream, TRUE);
  Rf_defineVar(Rf_install("pointer"), pointer, call->results);
  UNPROTECT(1);
  return pointer;
}

static void *address(Call *call, const char *tag) {
  SEXP pointer = argument(call, "pointer");
  require(call, TYPEOF(pointer) == EXTPTRSXP && R_ExternalPtrTag(pointer) == Rf_install(tag),
          "this is not a stream of the right kind; make one with var_stream() or local_stream()");
  require(call, R_ExternalPtrAddr(pointer) != NULL,
          "this stream was saved or sent to another process, which a stream does not survive; make a new one, "
          "and save models in its place");
  return R_ExternalPtrAddr(pointer);
}

static const vargc_trial *block(Call *call, size_t channels) {
  Trials trials = as_trials(call, argument(call, "recording"));
  require(call, trials.length == 1 && trials.channels == channels,
          "the block does not fit the stream; give one matrix with a column for each of its channels");
  return trials.data;
}

static void stream_new(Call *call) {
  SEXP pointer = put_pointer(call, window_tag);
  vargc_stream *stream = NULL;
  vargc_status status = vargc_stream_new(count(call, "channels"), count(call, "window"), options(call), &stream);
  R_SetExternalPtrAddr(pointer, stream);
  check(call, status);
}

static void stream_frames(Call *call) {
  uint64_t frames = 0;
  check(call, vargc_stream_size(address(call, window_tag), NULL, &frames));
  *put_reals(call, "frames", 1) = (double)frames;
}

static void stream_push(Call *call) {
  vargc_stream *stream = address(call, window_tag);
  size_t channels = 0;
  check(call, vargc_stream_size(stream, &channels, NULL));
  check(call, vargc_stream_push(stream, block(call, channels), VARGC_PRECISION_DOUBLE));
}

static void stream_model(Call *call) {
  check(call, vargc_stream_model(address(call, window_tag), options(call), &call->made));
  put_model(call);
}

static void local_stream_new(Call *call) {
  SEXP pointer = put_pointer(call, local_tag);
  vargc_local_stream *stream = NULL;
  vargc_status status = vargc_local_stream_new(model(call), query(call), options(call), &stream);
  R_SetExternalPtrAddr(pointer, stream);
  check(call, status);
  check(call, vargc_local_stream_info(stream, NULL, put_reals(call, "gc", 1)));
}

static void local_stream_push(Call *call) {
  vargc_local_stream *stream = address(call, local_tag);
  size_t channels = 0;
  check(call, vargc_local_stream_info(stream, &channels, NULL));
  const vargc_trial *frames = block(call, channels);
  check(call, vargc_local_stream_push(stream, frames, VARGC_PRECISION_DOUBLE,
                                      put_reals(call, "values", frames->samples), frames->samples));
}

static void local_stream_reset(Call *call) { check(call, vargc_local_stream_reset(address(call, local_tag))); }

const Job stream_jobs[] = {
    {"stream_new", stream_new},
    {"stream_frames", stream_frames},
    {"stream_push", stream_push},
    {"stream_model", stream_model},
    {"local_stream_new", local_stream_new},
    {"local_stream_push", local_stream_push},
    {"local_stream_reset", local_stream_reset},
    {NULL, NULL},
};
