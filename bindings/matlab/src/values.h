// The host's values as the library's, and back. Nothing here knows what an analysis does.
#ifndef VARGC_GATEWAY_VALUES_H
#define VARGC_GATEWAY_VALUES_H

#include "call.h"

// arguments.c
// Names the arguments of a call. The signature lists those that go by position, with a ? after each that may also
// be left out or named. Beside the library's options there are progress, and default_seed, which stands for rand.
void read_arguments(Call *call, const char *signature, const mxArray *const *arguments, size_t count);

// to_library.c
// Strings, tables and categories as characters, structs and cells.
const mxArray *plain(const mxArray *array);
// Makes call->arguments, which borrows the numbers of doubles and singles.
void convert_arguments(Call *call);

// to_host.c
mxArray *host_value(Call *call, const vargc_value *value, const char *name);
// The whole result of an analysis.
mxArray *host_result(Call *call);

// streams.c
// Keeps a stream of the call's result beyond the call, and gives its number.
mxArray *keep_stream(Call *call, const vargc_value *stream);
const vargc_value *open_stream(Call *call, const mxArray *number);
void close_stream(const mxArray *number);
void free_streams(void);

// about.c
// The part of the library's description of itself that has this name.
const vargc_value *described(Call *call, const char *part);
void free_description(void);
// Gives false if the name is that of an analysis.
bool answer_about(Call *call, const char *name, const mxArray *const *arguments, size_t count, mxArray **output);

#endif
