// The entry point: [outputs...] = vargc_mex(analysis, signature, outputs, arguments...).
//
// The signature is as for `read_arguments`. `outputs` names the parts of the result to give, or is empty for all of it.

#include "job.h"
#include "values.h"

#include <math.h>
#include <string.h>

enum { LEADING_TEXTS = 3, MOST_OUTPUTS = 8 };

static void unload(void) {
  stop_jobs();
  free_abandoned_calls();
  free_streams();
  forget_warnings();
  free_description();
}

// The library asks for room before it does any work.
static vargc_status analyse(Call *call) {
  const vargc_status status = vargc_run_into(call->analysis, call->arguments, call->options, call->room.values,
                                             call->room.length, &call->result);
  if (status != VARGC_STATUS_BUFFER_LENGTH || call->room.array || vargc_needed_length() == 0) {
    return status;
  }
  call->needed_room = vargc_needed_length();
  return VARGC_STATUS_OK;
}

// So that rng governs the result. It is a default and no argument, which a call that draws nothing would refuse.
static void choose_seed(Call *call) {
  if (takes_input(call, "seed") && !given_value(call, "seed") && !given_value(call, "draws")) {
    const double seeds = 9007199254740992.0;
    const mxArray *shared = given_value(call, "default_seed");
    const double share = mxGetScalar(shared ? shared : host_call("rand", NULL, NULL));
    check(call, vargc_options_set_real(call->options, VARGC_OPTION_SEED, floor(share * seeds)));
  }
}

static void run_analysis(Call *call) {
  check(call, vargc_options_new(&call->options));
  check(call, vargc_options_set_int(call->options, VARGC_OPTION_INDEX_BASE, 1));
  choose_seed(call);
  call->expects_long_work =
      call->expects_long_work || takes_input(call, "first_replicate") || takes_input(call, "recordings");
  run_job(call, analyse);
  if (call->needed_room > 0) {
    free_messages(&call->messages);
    call->room = new_output(matrix_shape(call->needed_room, 1));
    run_job(call, analyse);
  }
}

static void take_outputs(Call *call, const char *word, mxArray **outputs, int wanted) {
  if (!*word) {
    outputs[0] = host_result(call);
  }
  for (int index = 0; *word && index < MOST_OUTPUTS && (index == 0 || index < wanted); index++) {
    const size_t length = strcspn(word, " ");
    const char *name = (const char *)memcpy(NEW(char, length + 1), word, length);
    outputs[index] = host_value(call, vargc_value_find(call->result, name), name);
    word += length + strspn(word + length, " ");
  }
}

static void answer(Call *call, const mxArray *const *arguments, size_t count, mxArray **outputs, int wanted) {
  if (vargc_abi_version() != VARGC_ABI_VERSION) {
    fail(call, "build", "library %s does not match its header; run vargc_build again", vargc_version());
  }
  const char *name = call->analysis = count > 0 ? read_text(call, arguments[0], "the analysis") : "";
  if (count > 0 && answer_about(call, name, arguments + 1, count - 1, outputs)) {
    return;
  }
  if (count < LEADING_TEXTS) {
    refuse(call, "vargc_mex is internal; see help vargc");
  }
  const vargc_value *row = vargc_value_find(described(call, "analyses"), name);
  if (!row) {
    fail(call, "build", "the gateway has no analysis \"%s\"; run vargc_build again", name);
  }
  call->inputs = vargc_value_find(vargc_value_find(row, "inputs"), "name");
  // With no samples, it only asks how many the stream has had.
  call->is_bookkeeping = is_same(name, "stream_push") && count == LEADING_TEXTS + 1;
  const char *wanted_parts = read_text(call, arguments[2], "the outputs");
  read_arguments(call, read_text(call, arguments[1], "the signature"), arguments + LEADING_TEXTS,
                 count - LEADING_TEXTS);
  convert_arguments(call);
  run_analysis(call);
  take_outputs(call, wanted_parts, outputs, wanted);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  mexAtExit(unload);
  if (answer_watch(plhs, prhs, nrhs)) {
    return;
  }
  Call *call = begin_call();
  mxArray *outputs[MOST_OUTPUTS] = {NULL};
  answer(call, prhs, (size_t)nrhs, outputs, nlhs);
  end_call(call);
  for (int index = 0; index < MOST_OUTPUTS && outputs[index]; index++) {
    plhs[index] = outputs[index];
  }
}
