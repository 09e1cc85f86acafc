// Copies of the library's error and warnings, in the C library's memory.

#include "call.h"

#include <stdlib.h>
#include <string.h>

static char *copy_of(const char *text) {
  const size_t size = strlen(text) + 1;
  char *copy = (char *)malloc(size);
  return copy ? (char *)memcpy(copy, text, size) : NULL;
}

static void free_warning(Warning *warning) {
  free(warning->text);
  free(warning->cause);
  free(warning);
}

// It has no details yet. NULL if memory is short.
static Warning *new_warning(int32_t kind, const char *text, const char *cause) {
  Warning *warning = (Warning *)calloc(1, sizeof(Warning));
  if (!warning) {
    return NULL;
  }
  warning->kind = kind;
  warning->text = copy_of(text);
  warning->cause = copy_of(cause);
  for (int32_t detail = 0; detail < DETAILS; detail++) {
    warning->details[detail] = -1;
  }
  if (!warning->text || !warning->cause) {
    free_warning(warning);
    return NULL;
  }
  return warning;
}

static Warning *copy_warning(size_t index) {
  Warning *warning = new_warning(vargc_warning_kind(index), vargc_warning_message(index), vargc_warning_cause(index));
  for (int32_t detail = 0; warning && detail < DETAILS; detail++) {
    warning->details[detail] = vargc_warning_number(index, detail);
  }
  return warning;
}

static void append(Messages *messages, Warning *added) {
  Warning **place = &messages->warnings;
  while (*place) {
    place = &(*place)->next;
  }
  *place = added;
}

void keep_warning(Messages *messages, int32_t kind, const char *text) {
  Warning *warning = new_warning(kind, text, text);
  append(messages, warning);
  if (!warning) {
    messages->status = VARGC_STATUS_TOO_LARGE;
  }
}

static bool is_known(const Warning *earlier, size_t index) {
  const int32_t kind = vargc_warning_kind(index);
  for (; earlier; earlier = earlier->next) {
    if (earlier->kind == kind &&
        (!vargc_warning_repeats(kind) || strcmp(earlier->text, vargc_warning_message(index)) == 0)) {
      return true;
    }
  }
  return false;
}

// Steps that share a fit repeat its warnings; the user hears each once.
void keep_messages(Messages *messages, vargc_status status) {
  Warning *added = NULL;
  Warning **end = &added;
  for (size_t index = 0; end && index < vargc_warning_count(); index++) {
    if (!is_known(messages->warnings, index)) {
      *end = copy_warning(index);
      end = *end ? &(*end)->next : NULL;
    }
  }
  append(messages, added);
  if (status != VARGC_STATUS_OK) {
    free(messages->error);
    messages->status = status;
    messages->error = copy_of(vargc_error_message());
  } else if (!end) {
    messages->status = VARGC_STATUS_TOO_LARGE;
  }
}

void free_messages(Messages *messages) {
  while (messages->warnings) {
    Warning *warning = messages->warnings;
    messages->warnings = warning->next;
    free_warning(warning);
  }
  free(messages->error);
  messages->error = NULL;
  messages->status = VARGC_STATUS_OK;
}
