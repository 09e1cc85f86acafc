// The list of all commands, and what the library says about itself.

#include "commands.h"

#include <string.h>

static const Command *const COMMAND_LISTS[] = {
    model_commands, measure_commands,    series_commands,     process_commands,    local_commands,  resample_commands,
    batch_commands, diagnostic_commands, statistics_commands, study_commands,      stream_commands, convention_commands,
    about_commands, route_commands,      parametric_commands, prediction_commands,
};

const Command *find_command(Call *call, const char *name) {
  for (size_t list = 0; list < sizeof COMMAND_LISTS / sizeof COMMAND_LISTS[0]; list++) {
    for (const Command *command = COMMAND_LISTS[list]; command->name; command++) {
      if (strcmp(command->name, name) == 0) {
        return command;
      }
    }
  }
  refuse(call, "the gateway has no command \"%s\"; run vargc_build again", name);
}

static void version(Call *call) {
  call->outputs[0] = new_text(vargc_version());
  call->outputs[1] = new_number(vargc_abi_version());
}

static size_t count_choices(const char *kind) {
  int32_t count = 0;
  while (vargc_choice_name(kind, count)) {
    count++;
  }
  return (size_t)count;
}

static mxArray *new_records(size_t count) { return mxCreateStructMatrix((mwSize)count, 1, 0, NULL); }

static void set_entry(mxArray *records, size_t index, const char *name, mxArray *value) {
  const int field = mxGetFieldNumber(records, name);
  mxSetFieldByNumber(records, (mwIndex)index, field < 0 ? mxAddField(records, name) : field, value);
}

static mxArray *described_options(void) {
  const size_t count = count_choices("option");
  const size_t aspects = count_choices("aspect");
  mxArray *options = new_records(count);
  for (size_t key = 0; key < count; key++) {
    set_entry(options, key, "name", new_text(vargc_choice_name("option", (int32_t)key)));
    for (int32_t aspect = 0; aspect < (int32_t)aspects; aspect++) {
      set_entry(options, key, vargc_choice_name("aspect", aspect),
                new_text(vargc_option_describe((int32_t)key, aspect)));
    }
  }
  return options;
}

static mxArray *described_measures(void) {
  const size_t count = count_choices("measure");
  mxArray *measures = new_records(count);
  for (size_t measure = 0; measure < count; measure++) {
    set_entry(measures, measure, "name", new_text(vargc_choice_name("measure", (int32_t)measure)));
    set_entry(measures, measure, "help", new_text(vargc_measure_help((int32_t)measure)));
    const uint32_t properties = vargc_measure_properties((int32_t)measure);
    for (uint32_t bit = 1; vargc_choice_name("property", (int32_t)bit); bit <<= 1U) {
      set_entry(measures, measure, vargc_choice_name("property", (int32_t)bit),
                mxCreateLogicalScalar((properties & bit) != 0));
    }
  }
  return measures;
}

static void describe(Call *call) {
  call->outputs[0] = described_options();
  call->outputs[1] = described_measures();
}

static void choices(Call *call) {
  const char *kind = read_text(call, call->arguments[0], "the kind");
  const size_t count = count_choices(kind);
  mxArray *names = call->outputs[0] = mxCreateCellMatrix(1, (mwSize)count);
  for (size_t number = 0; number < count; number++) {
    mxSetCell(names, (mwIndex)number, new_text(vargc_choice_name(kind, (int32_t)number)));
  }
}

static void options_of(Call *call) {
  const Command *command = find_command(call, read_text(call, call->arguments[0], "the function's name"));
  call->outputs[0] = new_text(option_names(command->options));
}

static void last_warnings(Call *call) {
  static const char *fields[] = {"identifier", "message", "cause"};
  call->is_bookkeeping = true;
  size_t count = 0;
  for (const Warning *warning = latest_warnings(); warning; warning = warning->next) {
    count++;
  }
  mxArray *records = call->outputs[0] = mxCreateStructMatrix((mwSize)count, 1, 3, fields);
  for (int32_t detail = 0; detail < DETAILS; detail++) {
    mxAddField(records, vargc_choice_name("detail", detail));
  }
  size_t index = 0;
  for (const Warning *warning = latest_warnings(); warning; warning = warning->next, index++) {
    set_entry(records, index, "identifier",
              new_text(joined("vargc:", vargc_choice_name("warning", warning->kind), "")));
    set_entry(records, index, "message", new_text(warning->text));
    set_entry(records, index, "cause", new_text(warning->cause));
    for (int32_t detail = 0; detail < DETAILS; detail++) {
      const int64_t number = warning->details[detail];
      set_entry(records, index, vargc_choice_name("detail", detail),
                new_number(number < 0 ? mxGetNaN() : (double)number + (detail != VARGC_DETAIL_COUNT)));
    }
  }
}

const Command about_commands[] = {
    {"version", version, 0, NULL, ""},
    {"describe", describe, 0, NULL, ""},
    {"choices", choices, 1, NULL, ""},
    {"options_of", options_of, 1, NULL, ""},
    {"last_warnings", last_warnings, 0, NULL, ""},
    END_OF_COMMANDS,
};
