// Comparisons between conditions and between groups of subjects.

#include "commands.h"

#include <string.h>

static bool have_same_shape(const mxArray *first, const mxArray *second) {
  if (is_vector(first) && is_vector(second)) {
    return mxGetNumberOfElements(first) == mxGetNumberOfElements(second);
  }
  const Shape one = shape_of(first);
  const Shape other = shape_of(second);
  return one.rank == other.rank && memcmp(one.sizes, other.sizes, one.rank * sizeof(size_t)) == 0;
}

typedef struct {
  int32_t test;
  Numbers first;
  Numbers second;
  Output statistic;
  double *p_value;
  double *effect;
  size_t *pairs;
} Paired;

static vargc_status compare_pairs(Call *call, void *data) {
  const Paired *paired = (const Paired *)data;
  return vargc_compare(paired->test, paired->first.values, paired->second.values, paired->first.length, call->options,
                       paired->statistic.values, paired->p_value, paired->effect, paired->pairs,
                       paired->statistic.length);
}

static void compare_paired(Call *call) {
  Paired paired;
  paired.first = read_numbers(call, call->arguments[0], "the first values");
  paired.second = read_numbers(call, call->arguments[1], "the second values");
  if (!have_same_shape(call->arguments[0], call->arguments[1])) {
    refuse(call, "the two arrays differ in size; give the same subjects, along the last dimension of each");
  }
  paired.test = choice_option(call, "test", "paired_test");
  size_t subjects = 0;
  const Shape shape = without_last(call->arguments[0], &subjects);
  mxArray *result = call->outputs[0] = new_struct();
  paired.statistic = new_field(result, "statistic", shape);
  paired.p_value = new_field(result, "p_value", shape).values;
  paired.effect = new_field(result, "effect", shape).values;
  paired.pairs = NEW(size_t, paired.statistic.length);
  run_job(call, compare_pairs, &paired);
  set_field(result, "pairs", new_counts(paired.pairs, shape));
}

const Command study_commands[] = {
    {"compare_paired", compare_paired, 2, "test", "test progress "},
    END_OF_COMMANDS,
};
