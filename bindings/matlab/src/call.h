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

enum { MOST_OUTPUTS = 3, MOST_NESTED_CALLS = 8, DETAILS = VARGC_DETAIL_COUNT + 1 };

typedef struct Call Call;

typedef struct {
  const char *name;
  void (*run)(Call *call);
  int argument_count;
  // The option whose value may come first without its name, or several with spaces between, or NULL.
  const char *leading_options;
  // The names of options, and with "@" of the core's groups of options, each followed by a space.
  const char *options;
} Command;

typedef struct {
  const char *name;
  const mxArray *value;
} Option;

// The caller's samples, borrowed.
typedef struct {
  const mxArray *array;
  vargc_trial *trials;
  size_t count;
  size_t channels;
  int32_t precision;
} Samples;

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

struct Call {
  // No other call has the same number. It is 0 once the call has ended.
  double serial;
  size_t depth;
  const Command *command;
  const mxArray *const *arguments;
  Option *named;
  size_t named_count;
  mxArray *outputs[MOST_OUTPUTS];
  Messages messages;
  int outputs_wanted;
  // Set by large arrays and by replicates.
  bool expects_long_work;
  // Such a call leaves the warnings of the one before it on record.
  bool is_bookkeeping;
  bool model_has_rate;

  size_t channels;
  const char **names;
  size_t name_count;
  double model_fs;
  Samples samples;

  vargc_options *options;
  vargc_options *model_options;
  vargc_series *series;
  vargc_series *other_series;
  vargc_model *model;
  vargc_model *other_model;
  vargc_query *query;
  vargc_report *report;
  vargc_result *result;
  vargc_cohort *cohort;
  vargc_stream *stream;
  vargc_local_stream *local_stream;
};

// messages.c, which never enters the host and so may run on any thread.
void keep_messages(Messages *messages, vargc_status status);
// A warning of the gateway's own.
void keep_warning(Messages *messages, int32_t kind, const char *text);
void free_messages(Messages *messages);

// call.c
Call *begin_call(void);
void end_call(Call *call);
// Frees the calls that the host left by an error or by Ctrl-C.
void free_abandoned_calls(void);
// The warnings of the last call that has ended.
const Warning *latest_warnings(void);
void forget_warnings(void);
// Notes the size of an input or an output.
void expect_numbers(Call *call, size_t count);
// Between these two, the host may start calls of its own.
void suspend_call(void);
void resume_call(void);
NO_RETURN PRINTF_LIKE(3) void fail(Call *call, const char *kind, const char *format, ...);
NO_RETURN PRINTF_LIKE(2) void refuse(Call *call, const char *format, ...);
// Raises the error among the call's messages, if there is one.
void raise_kept_error(Call *call);
void check(Call *call, vargc_status status);
// The length that the core asks for, given the status of a call with no buffer.
size_t needed_length(Call *call, vargc_status status);

#endif
