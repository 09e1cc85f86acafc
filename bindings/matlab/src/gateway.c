// The entry point: vargc_mex(command, arguments..., options...).

#include "commands.h"

#include <string.h>

static const Command *const COMMAND_LISTS[] = {
    model_commands,    measure_commands,    series_commands,     process_commands,    local_commands,
    resample_commands, batch_commands,      diagnostic_commands, statistics_commands, study_commands,
    stream_commands,   convention_commands, about_commands,
};

static const Command *find_command(Call *call, const char *name) {
  for (size_t list = 0; list < sizeof COMMAND_LISTS / sizeof COMMAND_LISTS[0]; list++) {
    for (const Command *command = COMMAND_LISTS[list]; command->name; command++) {
      if (strcmp(command->name, name) == 0) {
        return command;
      }
    }
  }
  refuse(call, "the gateway has no command \"%s\"; run vargc_build again", name);
}

static const mxArray *const *plain_arguments(const mxArray *const *given, size_t count) {
  const mxArray **arguments = NEW(const mxArray *, count);
  for (size_t index = 0; index < count; index++) {
    arguments[index] = without_strings(given[index]);
  }
  return arguments;
}

static void unload(void) {
  stop_jobs();
  free_abandoned_calls();
  free_streams();
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  mexAtExit(unload);
  if (answer_watch(plhs, prhs, nrhs)) {
    return;
  }
  Call *call = begin_call();
  if (vargc_abi_version() != VARGC_ABI_VERSION) {
    fail(call, "build", "library %s does not match its header; run vargc_build again", vargc_version());
  }
  if (nrhs == 0) {
    refuse(call, "vargc_mex is internal; see help vargc");
  }
  const Command *command = find_command(call, read_text(call, prhs[0], "the command"));
  if (nrhs <= command->argument_count) {
    refuse(call, "too few arguments; see help vargc.%s", command->name);
  }
  call->command = command;
  call->arguments = plain_arguments(prhs + 1, (size_t)nrhs - 1);
  call->outputs_wanted = nlhs;
  read_options(call, call->arguments + command->argument_count, (size_t)(nrhs - 1 - command->argument_count));
  new_options(call, &call->options);
  command->run(call);

  mxArray *outputs[MOST_OUTPUTS];
  for (int index = 0; index < MOST_OUTPUTS; index++) {
    outputs[index] = call->outputs[index];
  }
  end_call(call);
  for (int index = 0; index < MOST_OUTPUTS && (index == 0 || index < nlhs) && outputs[index]; index++) {
    plhs[index] = outputs[index];
  }
}
