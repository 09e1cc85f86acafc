// MATLAB's way to call: some arguments by position, and then options as name, value.

#include "values.h"

#include <ctype.h>
#include <string.h>

// The library's spelling of a name, in whatever case it was given; NULL if the analysis has no such input.
static const char *known_name(const Call *call, const char *name) {
  static const char *const OWN[] = {"progress", "default_seed"};
  for (size_t index = 0; index < 2 + vargc_value_length(call->inputs); index++) {
    const char *known = index < 2 ? OWN[index] : vargc_value_text(call->inputs, index - 2);
    size_t same = 0;
    while (known[same] && known[same] == tolower((unsigned char)name[same])) {
      same++;
    }
    if (!known[same] && !name[same]) {
      return known;
    }
  }
  return NULL;
}

static NO_RETURN void refuse_option(Call *call, const char *name, size_t fixed) {
  const char *list = "";
  for (size_t index = 0; index < vargc_value_length(call->inputs); index++) {
    const char *known = vargc_value_text(call->inputs, index);
    bool is_fixed = false;
    for (size_t place = 0; place < fixed; place++) {
      is_fixed = is_fixed || is_same(known, call->given[place].name);
    }
    list = is_fixed ? list : joined(list, known, ", ");
  }
  fail(call, "unknown_option", "vargc.%s has no option \"%s\"; choose from %sprogress", call->analysis, name, list);
}

// [] leaves the default. But no channels, or a list of no links, is a search that found nothing.
static bool leaves_default(const char *name, const mxArray *value) {
  const bool has_size = mxGetM(value) + mxGetN(value) > 0;
  return mxIsEmpty(value) && !is_among(name, " from to given ") && !(has_size && is_same(name, "pairs"));
}

// A later value takes the place of an earlier one.
static void set_argument(Call *call, const char *name, const mxArray *value) {
  size_t place = 0;
  while (place < call->given_count && !is_same(call->given[place].name, name)) {
    place++;
  }
  const Argument argument = {name, value};
  call->given[place] = argument;
  call->given_count += place == call->given_count;
}

static void set_option(Call *call, const char *name, const mxArray *value) {
  set_argument(call, name, leaves_default(name, value) ? NULL : value);
}

static bool is_choice(const char *kind, const char *text) {
  int32_t number = 0;
  return vargc_choice_number(kind, text, &number) == VARGC_STATUS_OK;
}

// Text that could be a misspelt option counts as a value only if it leaves the rest in pairs, or names a choice.
static bool is_leading_value(Call *call, const mxArray *array, bool leaves_pairs) {
  if (!is_line(array) || mxIsEmpty(array)) {
    return true;
  }
  const char *text = read_text(call, array, "an option's name");
  return !known_name(call, text) &&
         (leaves_pairs || is_choice("measure", text) || is_choice("band", text) || is_choice("criterion", text));
}

// Gives the number of arguments that it took. `fixed` gets the number of those that must be there.
static size_t read_positions(Call *call, const char *word, const mxArray **arguments, size_t count, size_t *fixed) {
  const bool has_one_optional = strchr(word, '?') == strrchr(word, '?');
  size_t next = 0;
  for (; *word; next++) {
    const size_t length = strcspn(word, "? ");
    const char *name = (const char *)memcpy(NEW(char, length + 1), word, length);
    const bool leaves_pairs = (count - next) % 2 == 1;
    if (word[length] != '?') {
      if (next == count) {
        refuse(call, "too few arguments; see help vargc.%s", call->analysis);
      }
      set_argument(call, name, arguments[next]);
      *fixed = next + 1;
    } else if (next < count && (leaves_pairs || !has_one_optional) &&
               is_leading_value(call, arguments[next], leaves_pairs)) {
      set_option(call, name, arguments[next]);
    } else {
      break;
    }
    word += length + strspn(word + length, "? ");
  }
  return next;
}

void read_arguments(Call *call, const char *signature, const mxArray *const *arguments, size_t count) {
  const mxArray **values = NEW(const mxArray *, count);
  for (size_t index = 0; index < count; index++) {
    values[index] = plain(arguments[index]);
  }
  call->given = NEW(Argument, count);
  size_t fixed = 0;
  for (size_t next = read_positions(call, signature, values, count, &fixed); next < count; next += 2) {
    if (!mxIsChar(values[next])) {
      refuse(call, "argument %s should name an option; options come as name, value (see help vargc.%s)",
             digits(next + 1), call->analysis);
    }
    const char *given = read_text(call, values[next], "an option's name");
    const char *name = known_name(call, given);
    if (!name) {
      refuse_option(call, given, fixed);
    }
    if (next + 1 == count) {
      refuse(call, "the option %s has no value; options come as name, value", name);
    }
    set_option(call, name, values[next + 1]);
  }
}
