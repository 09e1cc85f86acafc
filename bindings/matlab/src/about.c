// What the library says of itself, and the few requests that are no analysis.

#include "values.h"

// vargc_build gives each build a number, to learn whether the host still runs an earlier one.
#ifndef VARGC_BUILD
#define VARGC_BUILD 0
#endif

static vargc_value *description;

const vargc_value *described(Call *call, const char *part) {
  if (!description) {
    check(call, vargc_describe(&description));
  }
  return vargc_value_find(description, part);
}

void free_description(void) {
  vargc_value_free(description);
  description = NULL;
}

static mxArray *last_warnings(void) {
  static const char *fields[] = {"identifier", "message", "cause"};
  size_t count = 0;
  for (const Warning *warning = latest_warnings(); warning; warning = warning->next) {
    count++;
  }
  mxArray *records = mxCreateStructMatrix((mwSize)count, 1, 3, fields);
  for (int32_t detail = 0; detail < DETAILS; detail++) {
    mxAddField(records, vargc_choice_name("detail", detail));
  }
  size_t index = 0;
  for (const Warning *warning = latest_warnings(); warning; warning = warning->next, index++) {
    set_field(records, index, "identifier",
              new_text(joined("vargc:", vargc_choice_name("warning", warning->kind), "")));
    set_field(records, index, "message", new_text(warning->text));
    set_field(records, index, "cause", new_text(warning->cause));
    for (int32_t detail = 0; detail < DETAILS; detail++) {
      const int64_t number = warning->details[detail];
      set_field(records, index, vargc_choice_name("detail", detail),
                new_number(number < 0 ? mxGetNaN() : (double)number + (detail != VARGC_DETAIL_COUNT)));
    }
  }
  return records;
}

// The arguments name a part, a part of that, and so on. One that is not there is [].
static mxArray *describe(Call *call, const mxArray *const *arguments, size_t count) {
  const vargc_value *part = described(call, read_text(call, arguments[0], "the name"));
  for (size_t index = 1; index < count; index++) {
    part = vargc_value_find(part, read_text(call, arguments[index], "the name"));
  }
  return host_value(call, part, "");
}

bool answer_about(Call *call, const char *name, const mxArray *const *arguments, size_t count, mxArray **output) {
  if (is_same(name, "describe") && count > 0) {
    *output = describe(call, arguments, count);
  } else if (is_same(name, "last_warnings")) {
    *output = last_warnings();
  } else if (is_same(name, "abi_version")) {
    *output = new_number(vargc_abi_version());
  } else if (is_same(name, "build")) {
    *output = new_number(VARGC_BUILD);
  } else if (is_same(name, "stream_close") && count == 1) {
    close_stream(arguments[0]);
  } else {
    return false;
  }
  call->is_bookkeeping = true;
  return true;
}
