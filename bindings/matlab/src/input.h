// Reading what the caller gave: arrays, text, channels and options.

#ifndef VARGC_GATEWAY_INPUT_H
#define VARGC_GATEWAY_INPUT_H

#include "call.h"

// Channels, counted from 0.
typedef struct {
  size_t *indices;
  size_t count;
} Channels;

// input.c
void require_real(Call *call, const mxArray *array, const char *what);
Numbers read_numbers(Call *call, const mxArray *array, const char *what);
// Real or complex numbers, with the two parts of each side by side.
Numbers read_complex(Call *call, const mxArray *array, const char *what);
double read_number(Call *call, const mxArray *array, const char *what);
size_t whole_number(Call *call, double value, size_t lowest, const char *what);
size_t read_count(Call *call, const mxArray *array, const char *what);
bool read_switch(Call *call, const mxArray *array, const char *what);
// An array of channels x channels x slices. Gives the number of slices.
size_t count_slices(Call *call, const mxArray *array, size_t channels, const char *what);
const char *read_text(Call *call, const mxArray *array, const char *what);
int32_t read_choice(Call *call, const mxArray *array, const char *kind);

// channels.c
void set_names(Call *call, const mxArray *names, vargc_options *options);
Channels read_channels(Call *call, const mxArray *array, const char *what);
bool has_channel(Channels channels, size_t channel);

// options.c
// A command's options with the groups spelt out.
const char *option_names(const char *options);
void read_options(Call *call, const mxArray *const *arguments, size_t count);
bool has_any_option(const Call *call, const char *options);
// Refuses any option that was given and is not among these.
void restrict_options(Call *call, const char *options, const char *reason);
// The option's value, even if it is empty; NULL if it was not given.
const mxArray *given_option(const Call *call, const char *name);
// The same, but an empty value leaves the default.
const mxArray *option(const Call *call, const char *name);
const mxArray *required_option(Call *call, const char *name, const char *example);
bool switch_option(Call *call, const char *name);
size_t count_option(Call *call, const char *name, size_t fallback);
double number_option(Call *call, const char *name, double fallback);
// By default, the first member of the enumeration.
int32_t choice_option(Call *call, const char *name, const char *kind);
void new_options(Call *call, vargc_options **options);
// Hands the core its options. With several recordings, an option may have a value for each.
void apply_options(Call *call, size_t recording, size_t recordings);
mxArray *choose_seed(Call *call);

#endif
