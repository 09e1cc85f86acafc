// Channels by name, or by number from 1.

#include "input.h"

#include <string.h>

void set_names(Call *call, const mxArray *names, vargc_options *options) {
  const mxArray *cell = as_cell(names);
  if (!cell) {
    refuse(call, "names must be text, such as {'RESP', 'SAP', 'RR'}");
  }
  call->name_count = mxGetNumberOfElements(cell);
  call->names = NEW(const char *, call->name_count);
  for (size_t channel = 0; channel < call->name_count; channel++) {
    call->names[channel] = read_text(call, mxGetCell(cell, (mwIndex)channel), "each of the names");
  }
  check(call, vargc_options_set_names(options, call->names, call->name_count));
}

static size_t named_channel(Call *call, const char *name, const char *what) {
  for (size_t channel = 0; channel < call->name_count; channel++) {
    if (strcmp(call->names[channel], name) == 0) {
      return channel;
    }
  }
  if (call->name_count == 0) {
    refuse(call, "%s asks for \"%s\", but the channels have no names; give a number, or the option names", what, name);
  }
  refuse(call, "%s asks for \"%s\", but no channel has that name; choose from %s", what, name,
         listed(call->names, call->name_count));
}

static size_t numbered_channel(Call *call, double number, const char *what) {
  return whole_number(call, number, 1, joined("a channel in ", what, "")) - 1;
}

static Channels marked_channels(Call *call, Numbers marks, const char *what) {
  if (marks.length != call->channels) {
    refuse(call, "%s has %s logical values for %s channels; give one for each", what, digits(marks.length),
           digits(call->channels));
  }
  Channels channels = {NEW(size_t, marks.length), 0};
  for (size_t channel = 0; channel < marks.length; channel++) {
    if (marks.values[channel] != 0) {
      channels.indices[channels.count++] = channel;
    }
  }
  return channels;
}

Channels read_channels(Call *call, const mxArray *array, const char *what) {
  if (!array || mxIsEmpty(array)) {
    const Channels none = {NULL, 0};
    return none;
  }
  const mxArray *cell = as_cell(array);
  const Numbers numbers = cell ? numbers_at(NULL, mxGetNumberOfElements(cell)) : read_numbers(call, array, what);
  if (!cell && mxIsLogical(array)) {
    return marked_channels(call, numbers, what);
  }
  const Channels channels = {NEW(size_t, numbers.length), numbers.length};
  for (size_t index = 0; index < channels.count; index++) {
    const mxArray *item = cell ? mxGetCell(cell, (mwIndex)index) : NULL;
    if (item && is_text(item)) {
      channels.indices[index] = named_channel(call, read_text(call, item, what), what);
    } else {
      channels.indices[index] =
          numbered_channel(call, cell ? read_number(call, item, what) : numbers.values[index], what);
    }
  }
  return channels;
}

bool has_channel(Channels channels, size_t channel) {
  for (size_t index = 0; index < channels.count; index++) {
    if (channels.indices[index] == channel) {
      return true;
    }
  }
  return false;
}
