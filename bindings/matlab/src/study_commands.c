// Comparisons between conditions and between groups of subjects.

#include "commands.h"

#include <string.h>

static bool are_equal(Shape one, Shape other) {
  return one.rank == other.rank && memcmp(one.sizes, other.sizes, one.rank * sizeof(size_t)) == 0;
}

static bool have_same_shape(const mxArray *first, const mxArray *second) {
  if (is_vector(first) && is_vector(second)) {
    return mxGetNumberOfElements(first) == mxGetNumberOfElements(second);
  }
  return are_equal(shape_of(first), shape_of(second));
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
  set_field(result, "test", new_text(vargc_choice_name("paired_test", paired.test)));
}

// Two arrays with the subjects along their last dimensions, and the same entries for each subject.
typedef struct {
  Numbers first;
  Numbers second;
  Shape entries;
  int32_t test;
} Groups;

static Groups read_groups(Call *call) {
  Groups groups;
  groups.first = read_numbers(call, call->arguments[0], "the first values");
  groups.second = read_numbers(call, call->arguments[1], "the second values");
  groups.test = choice_option(call, "test", "unpaired_test");
  size_t subjects = 0;
  groups.entries = without_last(call->arguments[0], &subjects);
  if (!are_equal(groups.entries, without_last(call->arguments[1], &subjects))) {
    refuse(call, "the two arrays differ in more than their subjects; put those along the last dimension of each");
  }
  return groups;
}

static size_t product(Shape shape, size_t first, size_t end) {
  size_t length = 1;
  for (size_t index = first; index < end && index < shape.rank; index++) {
    length *= shape.sizes[index];
  }
  return length;
}

static vargc_status compare_groups(Call *call, void *data) {
  const Groups *groups = (const Groups *)data;
  return vargc_compare_unpaired(groups->test, groups->first.values, groups->first.length, groups->second.values,
                                groups->second.length, product(groups->entries, 0, groups->entries.rank), call->options,
                                &call->result);
}

static void compare_unpaired(Call *call) {
  Groups groups = read_groups(call);
  run_job(call, compare_groups, &groups);
  take_entries(call, call->outputs[0] = new_struct(), 1, &groups.entries);
  set_field(call->outputs[0], "test", new_text(vargc_choice_name("unpaired_test", groups.test)));
}

// Entries of three or four dimensions start with the target and the source.
static vargc_status find_clusters(Call *call, void *data) {
  const Groups *groups = (const Groups *)data;
  const Shape entries = groups->entries;
  const size_t frequency = entries.rank > 2 ? 2 : 0;
  return vargc_compare_clusters(groups->first.values, groups->first.length, groups->second.values,
                                groups->second.length, product(entries, 0, frequency), entries.sizes[frequency],
                                product(entries, frequency + 1, entries.rank), call->options, &call->result);
}

static void compare_clusters(Call *call) {
  Groups groups = read_groups(call);
  if (groups.entries.rank > 4) {
    refuse(call, "the arrays have too many dimensions; give at most target x source x frequency x window x subject");
  }
  if (groups.first.length != groups.second.length && (!option(call, "paired") || switch_option(call, "paired"))) {
    refuse(call, "the two arrays differ in their numbers of subjects; for two groups, set paired to false");
  }
  apply_options(call, 0, 0);
  mxArray *seed = choose_seed(call);
  run_job(call, find_clusters, &groups);
  take_entries(call, call->outputs[0] = new_struct(), 3, &groups.entries);
  set_field(call->outputs[0], "seed", seed);
}

static vargc_status exchange_trials(Call *call, void *data) {
  (void)data;
  return vargc_series_compare(call->series, call->other_series, call->query, call->options, &call->result);
}

static void granger_compare(Call *call) {
  make_series(call, call->arguments[1], covariates_of(call, 1, 2), &call->other_series);
  make_series(call, call->arguments[0], covariates_of(call, 0, 2), &call->series);
  load_query(call);
  mxArray *seed = choose_seed(call);
  call->expects_long_work = true;
  mxArray *result = return_result(call, exchange_trials, NULL);
  set_field(result, "seed", seed);
  note_query(call, result);
}

const Command study_commands[] = {
    {"compare_paired", compare_paired, 2, "test", "test progress "},
    {"compare_unpaired", compare_unpaired, 2, "test", "test progress "},
    {"compare_clusters", compare_clusters, 2, "paired replicates", "@cluster @replicates @random " WORK_OPTIONS},
    {"granger_compare", granger_compare, 2, NULL, "@replicates @random @maximum " SERIES_MEASURE_OPTIONS},
    END_OF_COMMANDS,
};
