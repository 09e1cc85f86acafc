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

// NULL if memory is short.
static Warning *copy_warning(size_t index) {
  Warning *warning = (Warning *)calloc(1, sizeof(Warning));
  if (!warning) {
    return NULL;
  }
  warning->kind = vargc_warning_kind(index);
  warning->text = copy_of(vargc_warning_message(index));
  warning->cause = copy_of(vargc_warning_cause(index));
  for (int32_t detail = 0; detail < DETAILS; detail++) {
    warning->details[detail] = vargc_warning_number(index, detail);
  }
  if (!warning->text || !warning->cause) {
    free_warning(warning);
    return NULL;
  }
  return warning;
}

void keep_messages(Messages *messages, vargc_status status) {
  Warning **end = &messages->warnings;
  while (*end) {
    end = &(*end)->next;
  }
  for (size_t index = 0; end && index < vargc_warning_count(); index++) {
    *end = copy_warning(index);
    end = *end ? &(*end)->next : NULL;
  }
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
