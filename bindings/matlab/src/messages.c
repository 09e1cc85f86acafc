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
  free(warning);
}

// Steps that share a fit repeat its warnings; the user hears each once. Gives false if memory is short.
static bool keep_warning(Warning **place, size_t index) {
  const char *text = vargc_warning_message(index);
  for (; *place; place = &(*place)->next) {
    if (strcmp((*place)->text, text) == 0) {
      return true;
    }
  }
  Warning *warning = (Warning *)calloc(1, sizeof(Warning));
  if (!warning) {
    return false;
  }
  warning->kind = vargc_warning_kind(index);
  warning->text = copy_of(text);
  if (!warning->text) {
    free_warning(warning);
    return false;
  }
  *place = warning;
  return true;
}

void keep_messages(Messages *messages, vargc_status status) {
  for (size_t index = 0; index < vargc_warning_count(); index++) {
    if (!keep_warning(&messages->warnings, index)) {
      messages->status = VARGC_STATUS_TOO_LARGE;
      return;
    }
  }
  if (status != VARGC_STATUS_OK) {
    free(messages->error);
    messages->status = status;
    messages->error = copy_of(vargc_error_message());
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
