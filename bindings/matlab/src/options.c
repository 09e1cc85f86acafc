// Name-value options. Those that the core knows by name go straight to it.

#include "input.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { SEED_BITS = 53 };

static const char *next_word(const char *word) { return word + strcspn(word, " ") + (strchr(word, ' ') != NULL); }

static const char *copy_word(const char *word) {
  const size_t length = strcspn(word, " ");
  return (const char *)memcpy(NEW(char, length + 1), word, length);
}

// Writes a word and a space at `length`, unless there is no list. Gives the new length.
static size_t append_word(char *list, size_t length, const char *word) {
  const size_t size = strcspn(word, " ");
  if (list) {
    memcpy(list + length, word, size);
    list[length + size] = ' ';
  }
  return length + size + 1;
}

static size_t append_group(char *list, size_t length, const char *group) {
  const size_t size = strcspn(group, " ");
  for (int32_t key = 0; vargc_option_describe(key, VARGC_ASPECT_GROUP); key++) {
    const char *own = vargc_option_describe(key, VARGC_ASPECT_GROUP);
    // Here everything counts from 1.
    if (strncmp(own, group, size) == 0 && own[size] == 0 && key != VARGC_OPTION_INDEX_BASE) {
      length = append_word(list, length, vargc_choice_name("option", key));
    }
  }
  return length;
}

static size_t write_option_names(const char *options, char *list) {
  size_t length = 0;
  for (const char *word = options; *word; word = next_word(word)) {
    length = *word == '@' ? append_group(list, length, word + 1) : append_word(list, length, word);
  }
  return length;
}

const char *option_names(const char *options) {
  char *list = NEW(char, write_option_names(options, NULL) + 1);
  write_option_names(options, list);
  return list;
}

// The command's own spelling of a name, in whatever case it was given; NULL if it has no such option.
static const char *known_name(const char *options, const char *name) {
  for (const char *word = options; *word; word = next_word(word)) {
    size_t length = 0;
    while (word[length] != ' ' && word[length] == tolower((unsigned char)name[length])) {
      length++;
    }
    if (word[length] == ' ' && name[length] == 0) {
      return copy_word(word);
    }
  }
  return NULL;
}

static NO_RETURN void refuse_option(Call *call, const char *name) {
  const char *options = option_names(call->command->options);
  char *list = NEW(char, 2 * strlen(options) + 1);
  char *end = list;
  for (const char *character = options; character[0] && character[1]; character++) {
    if (*character == ' ') {
      *end++ = ',';
    }
    *end++ = *character;
  }
  fail(call, "unknown_option", "vargc.%s has no option \"%s\"; %s%s", call->command->name, name,
       *list ? "choose from " : "it takes none", list);
}

static void add_option(Call *call, const char *name, const mxArray *value) {
  const Option named = {name, value};
  call->named[call->named_count++] = named;
}

static bool is_choice(const char *kind, const char *text) {
  int32_t number = 0;
  return vargc_choice_number(kind, text, &number) == VARGC_STATUS_OK;
}

// Text that could be a misspelt option counts as a value only if it leaves the rest in pairs, or names a choice.
static bool is_leading_value(Call *call, const char *options, const mxArray *array, bool leaves_pairs) {
  if (!mxIsChar(array) || mxGetM(array) != 1) {
    return true;
  }
  const char *text = read_text(call, array, "an option's name");
  return !known_name(options, text) &&
         (leaves_pairs || is_choice("measure", text) || is_choice("band", text) || is_choice("criterion", text));
}

// Gives the number of arguments that it took.
static size_t read_leading_options(Call *call, const char *options, const mxArray *const *arguments, size_t count) {
  const char *word = call->command->leading_options;
  if (!word || (!strchr(word, ' ') && count % 2 == 0)) {
    return 0;
  }
  size_t next = 0;
  for (; *word && next < count && is_leading_value(call, options, arguments[next], (count - next) % 2 == 1); next++) {
    add_option(call, copy_word(word), arguments[next]);
    word = next_word(word);
  }
  return next;
}

void read_options(Call *call, const mxArray *const *arguments, size_t count) {
  const Command *command = call->command;
  const char *options = count > 0 ? option_names(command->options) : "";
  call->named = NEW(Option, count);
  for (size_t next = read_leading_options(call, options, arguments, count); next < count; next += 2) {
    if (!is_text(arguments[next])) {
      refuse(call, "argument %s should name an option; options come as name, value (see help vargc.%s)",
             digits((size_t)command->argument_count + next + 1), command->name);
    }
    const char *given = read_text(call, arguments[next], "an option's name");
    const char *name = known_name(options, given);
    if (!name) {
      refuse_option(call, given);
    }
    if (next + 1 == count) {
      refuse(call, "the option %s has no value; options come as name, value", name);
    }
    add_option(call, name, arguments[next + 1]);
  }
}

void restrict_options(Call *call, const char *options, const char *reason) {
  const char *allowed = option_names(options);
  for (size_t index = 0; index < call->named_count; index++) {
    const Option named = call->named[index];
    if (!mxIsEmpty(named.value) && !known_name(allowed, named.name)) {
      refuse(call, "the option %s %s; leave it out", named.name, reason);
    }
  }
}

const mxArray *given_option(const Call *call, const char *name) {
  for (size_t index = call->named_count; index-- > 0;) {
    if (strcmp(call->named[index].name, name) == 0) {
      return call->named[index].value;
    }
  }
  return NULL;
}

const mxArray *option(const Call *call, const char *name) {
  const mxArray *value = given_option(call, name);
  return value && !mxIsEmpty(value) ? value : NULL;
}

bool has_any_option(const Call *call, const char *options) {
  for (const char *word = option_names(options); *word; word = next_word(word)) {
    if (option(call, copy_word(word))) {
      return true;
    }
  }
  return false;
}

const mxArray *required_option(Call *call, const char *name, const char *example) {
  const mxArray *value = option(call, name);
  if (!value) {
    refuse(call, "vargc.%s needs the option %s, as in '%s', %s", call->command->name, name, name, example);
  }
  return value;
}

bool switch_option(Call *call, const char *name) {
  return option(call, name) && read_switch(call, option(call, name), name);
}

size_t count_option(Call *call, const char *name, size_t fallback) {
  const mxArray *value = option(call, name);
  return value ? read_count(call, value, name) : fallback;
}

double number_option(Call *call, const char *name, double fallback) {
  return option(call, name) ? read_number(call, option(call, name), name) : fallback;
}

int32_t choice_option(Call *call, const char *name, const char *kind) {
  const mxArray *value = option(call, name);
  return value ? read_choice(call, value, kind) : 0;
}

void new_options(Call *call, vargc_options **options) {
  check(call, vargc_options_new(options));
  check(call, vargc_options_set_int(*options, VARGC_OPTION_INDEX_BASE, 1));
}

// The core numbers the members of an enumeration from 0, which would mislead where all else counts from 1.
static bool is_enumeration(int32_t key) {
  return vargc_choice_name(vargc_option_describe(key, VARGC_ASPECT_TYPE), 0) != NULL;
}

static void set_option(Call *call, int32_t key, Option named, size_t recording, size_t recordings) {
  const mxArray *value = named.value;
  const bool is_per_recording = recordings > 1 && !mxIsChar(value) && mxGetNumberOfElements(value) > 1;
  if (is_per_recording && mxGetNumberOfElements(value) != recordings) {
    refuse(call, "%s has %s values for %s recordings; give one, or one for each", named.name,
           digits(mxGetNumberOfElements(value)), digits(recordings));
  }
  const size_t index = is_per_recording ? recording : 0;
  if (recordings > 0 && mxIsCell(value)) {
    value = mxGetCell(value, (mwIndex)index);
  } else if (is_per_recording) {
    value = new_number(read_numbers(call, value, named.name).values[index]);
  }
  if (is_enumeration(key) || (value && is_text(value))) {
    check(call, vargc_options_set_text(call->options, key, read_text(call, value, named.name)));
    return;
  }
  const double number = read_number(call, value, named.name);
  if (key == VARGC_OPTION_SEED && (mxIsInt64(value) || mxIsUint64(value))) {
    // A double would lose the low bits.
    check(call, vargc_options_set_int(call->options, key, *(const int64_t *)mxGetData(value)));
  } else {
    check(call, vargc_options_set_real(call->options, key, number));
  }
}

void apply_options(Call *call, size_t recording, size_t recordings) {
  for (size_t index = 0; index < call->named_count; index++) {
    const Option named = call->named[index];
    int32_t key = 0;
    if (named.value == option(call, named.name) && vargc_choice_number("option", named.name, &key) == VARGC_STATUS_OK) {
      set_option(call, key, named, recording, recordings);
    }
  }
  if (option(call, "names")) {
    set_names(call, option(call, "names"), call->options);
  }
}

// Gives the seed, after drawing one from the host's generator if the caller gave none.
mxArray *choose_seed(Call *call) {
  if (option(call, "seed")) {
    return mxDuplicateArray(option(call, "seed"));
  }
  const double seed = floor(ldexp(mxGetScalar(host_call("rand", NULL, NULL)), SEED_BITS));
  check(call, vargc_options_set_real(call->options, VARGC_OPTION_SEED, seed));
  return new_number(seed);
}
