// Distributions and corrections.

#include "commands.h"

#include <math.h>

// The first argument, and the call's output in the same shape.
typedef struct {
  const double *input;
  Output output;
} Elementwise;

static Elementwise elementwise(Call *call, const char *what) {
  const double *input = read_numbers(call, call->arguments[0], what).values;
  const Elementwise arrays = {input, new_output(shape_of(call->arguments[0]))};
  call->outputs[0] = arrays.output.array;
  return arrays;
}

typedef struct {
  int32_t function;
  double df1;
  double df2;
  double noncentrality;
  Elementwise arrays;
} FLaw;

static vargc_status evaluate_f(Call *call, void *data) {
  const FLaw *law = (const FLaw *)data;
  return vargc_distribution(law->function, law->df1, law->df2, law->noncentrality, law->arrays.input, call->options,
                            law->arrays.output.values, law->arrays.output.length);
}

static void f_distribution(Call *call) {
  FLaw law;
  law.function = choice_option(call, "what", "function");
  law.df1 = read_number(call, call->arguments[1], "df1");
  law.df2 = number_option(call, "df2", INFINITY);
  law.noncentrality = number_option(call, "noncentrality", 0);
  law.arrays = elementwise(call, "the values");
  apply_options(call, 0, 0);
  run_job(call, evaluate_f, &law);
}

typedef struct {
  int32_t function;
  size_t observations;
  size_t order;
  size_t targets;
  size_t sources;
  size_t given;
  double true_gc;
  Elementwise arrays;
} GcLaw;

static vargc_status evaluate_gc(Call *call, void *data) {
  const GcLaw *law = (const GcLaw *)data;
  return vargc_gc_distribution(law->function, law->observations, law->order, law->targets, law->sources, law->given,
                               law->true_gc, law->arrays.input, call->options, law->arrays.output.values,
                               law->arrays.output.length);
}

static void gc_distribution(Call *call) {
  GcLaw law;
  law.function = choice_option(call, "what", "function");
  law.observations = read_count(call, call->arguments[1], "observations");
  law.order = read_count(call, call->arguments[2], "order");
  law.targets = count_option(call, "targets", 1);
  law.sources = count_option(call, "sources", 1);
  law.given = count_option(call, "given", 0);
  law.true_gc = number_option(call, "true_gc", 0);
  law.arrays = elementwise(call, "the values");
  apply_options(call, 0, 0);
  run_job(call, evaluate_gc, &law);
}

static void adjust_p(Call *call) {
  const int32_t correction =
      option(call, "correction") ? choice_option(call, "correction", "correction") : VARGC_CORRECTION_HOLM;
  const Elementwise arrays = elementwise(call, "the p-values");
  check(call, vargc_adjust(correction, arrays.input, arrays.output.values, arrays.output.length));
}

const Command statistics_commands[] = {
    {"f_distribution", f_distribution, 2, "df2", "df2 what noncentrality " WORK_OPTIONS},
    {"gc_distribution", gc_distribution, 3, NULL, "targets sources given true_gc what test " WORK_OPTIONS},
    {"adjust_p", adjust_p, 1, "correction", "correction "},
    END_OF_COMMANDS,
};
