// Jobs that compare subjects, groups or conditions.

#include "jobs.h"

static void paired(Call *call) {
  Numbers first = numbers(call, "first");
  Numbers second = numbers(call, "second");
  size_t variables = count(call, "variables");
  size_t *pairs = scratch_counts(variables);
  require(call, first.length == second.length, "first and second differ in size; give the same subjects in both");
  check(call, vargc_compare(as_choice(call, "paired_test", argument(call, "test")), first.data, second.data,
                            first.length, options(call), put_reals(call, "statistic", variables),
                            put_reals(call, "p_value", variables), put_reals(call, "effect", variables), pairs,
                            variables));
  put_counts(call, "pairs", pairs, variables);
}

static void unpaired(Call *call) {
  Numbers first = numbers(call, "first");
  Numbers second = numbers(call, "second");
  put_result(call, vargc_compare_unpaired(as_choice(call, "unpaired_test", argument(call, "test")), first.data,
                                          first.length, second.data, second.length, count(call, "variables"),
                                          options(call), &call->result));
}

static void clusters(Call *call) {
  Numbers first = numbers(call, "first");
  Numbers second = numbers(call, "second");
  put_result(call,
             vargc_compare_clusters(first.data, first.length, second.data, second.length, count(call, "variables"),
                                    count(call, "frequencies"), count(call, "times"), options(call), &call->result));
}

static void conditions(Call *call) {
  SEXP other = argument(call, "other");
  Trials trials = as_trials(call, field(other, "recording"));
  check(call, vargc_series_new(trials.data, trials.length, trials.channels, VARGC_PRECISION_DOUBLE,
                               own_options(call, field(other, "options")), &call->other_series));
  put_result(call, vargc_series_compare(series(call), call->other_series, query(call), options(call), &call->result));
}

const Job comparison_jobs[] = {
    {"compare_paired", paired},
    {"compare_unpaired", unpaired},
    {"compare_clusters", clusters},
    {"compare_conditions", conditions},
    {NULL, NULL},
};
