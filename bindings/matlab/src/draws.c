// Replicates that the caller brings or asks for, so that work can spread over workers.

#include "values.h"

#include <stdlib.h>
#include <string.h>

static Numbers read_part(Call *call, const mxArray *part, Shape one_draw) {
  const Numbers numbers = read_numbers(call, part, "draws");
  const Shape shape = shape_of(part);
  bool matches = shape.rank <= one_draw.rank + 1;
  for (size_t index = 0; index < one_draw.rank; index++) {
    matches = matches && one_draw.sizes[index] == (index < shape.rank ? shape.sizes[index] : 1);
  }
  if (!matches) {
    refuse(call,
           "the draws do not have the shape of this result; draw them with the same options, and join them in a cell "
           "array");
  }
  return numbers;
}

static Numbers joined_draws(Call *call, const mxArray *draws, Shape one_draw) {
  if (!mxIsCell(draws)) {
    return read_part(call, draws, one_draw);
  }
  const size_t count = mxGetNumberOfElements(draws);
  Numbers *parts = NEW(Numbers, count);
  size_t length = 0;
  for (size_t index = 0; index < count; index++) {
    parts[index] = read_part(call, mxGetCell(draws, (mwIndex)index), one_draw);
    length += parts[index].length;
  }
  double *values = NEW(double, length);
  double *next = values;
  for (size_t index = 0; index < count; index++) {
    memcpy(next, parts[index].values, parts[index].length * sizeof(double));
    next += parts[index].length;
  }
  return numbers_at(values, length);
}

static void draw_all(Call *call, Shape one_draw, Job draw, void *data, Draws *draws) {
  const size_t length = needed_length(call, draw(call, data));
  const size_t replicates = length > 0 ? length / draws->length : 0;
  draws->drawn = new_output(extended(one_draw, replicates));
  run_job(call, draw, data);
  draws->numbers = numbers_at(draws->drawn.values, draws->drawn.length);
}

bool prepare_draws(Call *call, Shape one_draw, Job draw, void *data, Draws *draws) {
  const mxArray *brought = option(call, "draws");
  const bool draws_only = switch_option(call, "draws_only");
  const bool wants_draws = draws_only || switch_option(call, "keep_draws") || call->outputs_wanted > 1;
  if (brought && wants_draws) {
    refuse(call, "the option draws takes the place of drawing; ask for the result alone");
  }
  if (draws_only && call->outputs_wanted > 1) {
    refuse(call, "with draws_only, the draws are the only output");
  }
  memset(draws, 0, sizeof *draws);
  draws->length = 1;
  for (size_t index = 0; index < one_draw.rank; index++) {
    draws->length *= one_draw.sizes[index];
  }
  draws->seed = brought ? new_empty() : choose_seed(call);
  call->expects_long_work = true;
  if (brought) {
    draws->numbers = joined_draws(call, brought, one_draw);
  } else if (wants_draws) {
    draw_all(call, one_draw, draw, data, draws);
    if (draws_only || call->outputs_wanted > 1) {
      call->outputs[draws_only ? 0 : 1] = draws->drawn.array;
    }
  }
  return !draws_only;
}

// Progress has already run to its end if the draws were made in this call.
void summarise_draws(Call *call, Job summarise, void *data, const Draws *draws) {
  if (draws->drawn.array) {
    check(call, summarise(call, data));
  } else {
    run_job(call, summarise, data);
  }
}

static double count_replicates(Call *call, const Draws *draws) {
  if (draws->numbers.length > 0) {
    return (double)draws->numbers.length / (double)draws->length;
  }
  const char *by_default = vargc_option_describe(VARGC_OPTION_REPLICATES, VARGC_ASPECT_DEFAULT);
  return number_option(call, "replicates", strtod(by_default, NULL));
}

void note_draws(Call *call, mxArray *result, const Draws *draws) {
  set_field(result, "replicates", new_number(count_replicates(call, draws)));
  set_field(result, "seed", draws->seed);
  if (switch_option(call, "keep_draws")) {
    set_field(result, "draws", call->outputs_wanted > 1 ? mxDuplicateArray(draws->drawn.array) : draws->drawn.array);
  }
}
