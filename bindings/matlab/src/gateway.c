// The entry point: vargc_mex(command, arguments..., options...).

#include "commands.h"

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
  forget_warnings();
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
