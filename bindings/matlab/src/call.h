// The life of a call: who owns its handles, and how errors and warnings reach the host.
#ifndef VARGC_GATEWAY_CALL_H
#define VARGC_GATEWAY_CALL_H

#include "host.h"
#include "vargc.h"

#ifdef _MSC_VER
#define NO_RETURN __declspec(noreturn)
#define PRINTF_LIKE(format_index)
#else
#define NO_RETURN __attribute__((noreturn))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#endif

enum { MOST_NESTED_CALLS = 8, DETAILS = VARGC_DETAIL_COUNT + 1 };

// An argument, under the library's name for it.
typedef struct {
  const char *name;
  const mxArray *value;
} Argument;

typedef struct Warning {
  int32_t kind;
  char *text;
  char *cause;
  // By `vargc_detail`, from 0; -1 where there is none.
  int64_t details[DETAILS];
  struct Warning *next;
} Warning;

// Copies of what the library said, which it keeps only per thread and until its next call.
typedef struct {
  vargc_status status;
  char *error;
  Warning *warnings;
} Messages;

typedef struct {
  // No other call has the same number. It is 0 once the call has ended.
  double serial;
  size_t depth;
  const char *analysis;
  // The names of its inputs, as the library describes them.
  const vargc_value *inputs;
  Argument *given;
  size_t given_count;
  Messages messages;
  // Set by large arrays and by replicates.
  bool expects_long_work;
  // Such a call leaves the warnings of the one before it on record.
  bool is_bookkeeping;
  // The host's array for a large result, and the length that the library asks of it.
  Output room;
  size_t needed_room;
  vargc_options *options;
  vargc_value *arguments;
  vargc_value *result;
} Call;

// messages.c, which never enters the host and so may run on any thread.
void keep_messages(Messages *messages, vargc_status status);
void free_messages(Messages *messages);

// call.c
Call *begin_call(void);
void end_call(Call *call);
// Frees the calls that the host left by an error or by Ctrl-C.
void free_abandoned_calls(void);
// The warnings of the last call that has ended.
const Warning *latest_warnings(void);
void forget_warnings(void);
// Between these two, the host may start calls of its own.
void suspend_call(void);
void resume_call(void);
// NULL if it was not given.
const mxArray *given_value(const Call *call, const char *name);
bool takes_input(const Call *call, const char *name);
NO_RETURN PRINTF_LIKE(3) void fail(Call *call, const char *kind, const char *format, ...);
NO_RETURN PRINTF_LIKE(2) void refuse(Call *call, const char *format, ...);
// Raises the error among the call's messages, if there is one.
void raise_kept_error(Call *call);
void check(Call *call, vargc_status status);
const char *read_text(Call *call, const mxArray *array, const char *what);

#endif
