// What the library says about itself.

#include "commands.h"

static void version(Call *call) {
  call->outputs[0] = new_text(vargc_version());
  call->outputs[1] = new_number(vargc_abi_version());
}

const Command about_commands[] = {
    {"version", version, 0, NULL, ""},
    END_OF_COMMANDS,
};
