#include "call.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

// The host may leave a call at any allocation. Calls are therefore static, so that the next one, or
// unloading, can free the handles left behind. There are several because a progress callback may use vargc.
static Call calls[MOST_NESTED_CALLS];
static size_t suspended_calls;
static Messages latest;

static void free_handles(Call *call) {
  vargc_options_free(call->options);
  vargc_value_free(call->arguments);
  vargc_value_free(call->result);
  free_messages(&call->messages);
  memset(call, 0, sizeof *call);
}

void free_abandoned_calls(void) {
  for (size_t depth = suspended_calls; depth < MOST_NESTED_CALLS; depth++) {
    if (calls[depth].serial != 0) {
      free_handles(&calls[depth]);
    }
  }
}

Call *begin_call(void) {
  if (suspended_calls == MOST_NESTED_CALLS) {
    mexErrMsgIdAndTxt("vargc:invalid_argument", "progress callbacks are nested too deeply; remove the recursion");
  }
  free_abandoned_calls();
  static double last_serial;
  Call *call = &calls[suspended_calls];
  call->serial = ++last_serial;
  call->depth = suspended_calls;
  return call;
}

const Warning *latest_warnings(void) { return latest.warnings; }

void forget_warnings(void) { free_messages(&latest); }

void suspend_call(void) { suspended_calls++; }

void resume_call(void) { suspended_calls--; }

const mxArray *given_value(const Call *call, const char *name) {
  for (size_t index = 0; index < call->given_count; index++) {
    if (is_same(call->given[index].name, name)) {
      return call->given[index].value;
    }
  }
  return NULL;
}

bool takes_input(const Call *call, const char *name) {
  for (size_t index = 0; index < vargc_value_length(call->inputs); index++) {
    if (is_same(vargc_value_text(call->inputs, index), name)) {
      return true;
    }
  }
  return false;
}

// Goes through the host's own function, with the text as an argument: so UTF-8 survives, and no
// channel name is read as a format.
static void announce(const char *function, const char *identifier, const char *text) {
  mxArray *arguments[] = {new_text(identifier), new_text("%s"), new_text(text)};
  mexCallMATLAB(0, NULL, 3, arguments, function);
}

typedef struct {
  const char *identifier;
  const char *text;
} Announcement;

// A warning can be made an error, so the handles go first.
void end_call(Call *call) {
  size_t count = 0;
  for (const Warning *warning = call->messages.warnings; warning; warning = warning->next) {
    count++;
  }
  Announcement *announcements = NEW(Announcement, count);
  Announcement *next = announcements;
  for (const Warning *warning = call->messages.warnings; warning; warning = warning->next, next++) {
    next->identifier = joined("vargc:", vargc_choice_name("warning", warning->kind), "");
    next->text = joined(warning->text, "", "");
  }
  if (!call->is_bookkeeping) {
    free_messages(&latest);
    latest.warnings = call->messages.warnings;
    call->messages.warnings = NULL;
  }
  free_handles(call);
  for (size_t index = 0; index < count; index++) {
    announce("vargc.internal.warn", announcements[index].identifier, announcements[index].text);
  }
}

static NO_RETURN void raise_error(Call *call, const char *kind, const char *text) {
  end_call(call);
  const char *identifier = joined("vargc:", kind, "");
  announce("error", identifier, text);
  // Reached only if something on the path hides the host's error function.
  for (;;) {
    mexErrMsgIdAndTxt(identifier, "%s", text);
  }
}

static const char *formatted(const char *format, va_list values) {
  va_list again;
  va_copy(again, values);
  const int length = vsnprintf(NULL, 0, format, again);
  va_end(again);
  const size_t size = length < 0 ? 1 : (size_t)length + 1;
  char *text = NEW(char, size);
  (void)vsnprintf(text, size, format, values);
  return text;
}

void fail(Call *call, const char *kind, const char *format, ...) {
  va_list values;
  va_start(values, format);
  const char *text = formatted(format, values);
  va_end(values);
  raise_error(call, kind, text);
}

void refuse(Call *call, const char *format, ...) {
  va_list values;
  va_start(values, format);
  const char *text = formatted(format, values);
  va_end(values);
  raise_error(call, "invalid_argument", text);
}

// Two faults of a stored model have identifiers of their own here, and no status of their own in the library.
static const char *error_kind(vargc_status status, const char *text) {
  static const char *const STARTS[][2] = {{"this is not a model", "not_a_model"},
                                          {"the model is stored in format", "format_version"}};
  for (size_t index = 0; index < sizeof STARTS / sizeof *STARTS; index++) {
    if (strncmp(text, STARTS[index][0], strlen(STARTS[index][0])) == 0) {
      return STARTS[index][1];
    }
  }
  return vargc_choice_name("status", status);
}

// A copy that lists channels without the double quotes, which here would make strings of them.
static const char *with_bare_choices(const char *text) {
  const char *choices = strstr(text, "; choose from \"");
  char *copy = NEW(char, strlen(text) + 1);
  for (char *end = copy; *text; text++) {
    if (*text != '"' || !choices || text < choices) {
      *end++ = *text;
    }
  }
  return copy;
}

void raise_kept_error(Call *call) {
  const Messages *messages = &call->messages;
  if (messages->status != VARGC_STATUS_OK) {
    const char *text = messages->error ? messages->error : "not enough memory for a message; free some";
    raise_error(call, error_kind(messages->status, text), with_bare_choices(text));
  }
}

void check(Call *call, vargc_status status) {
  keep_messages(&call->messages, status);
  raise_kept_error(call);
}

const char *read_text(Call *call, const mxArray *array, const char *what) {
  if (!is_line(array)) {
    refuse(call, "%s must be one line of text", what);
  }
  const char *text = utf8(array);
  if (!text) {
    refuse(call, "%s holds a NUL character; remove it", what);
  }
  return text;
}
