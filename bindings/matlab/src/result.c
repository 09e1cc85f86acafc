// The library's named arrays as the fields of a struct.

#include "values.h"

#include <string.h>

Numbers result_numbers(Call *call, const char *name) {
  const size_t length = needed_length(call, vargc_result_get(call->result, name, NULL, 0));
  double *values = NEW(double, length);
  check(call, vargc_result_get(call->result, name, values, length));
  return numbers_at(values, length);
}

static void take_array(Call *call, size_t index, mxArray *structure, size_t flat_rank, const Shape *entries,
                       const char *skipped) {
  const char *name = NULL;
  Shape shape = {0, {0}};
  int32_t is_index = 0;
  check(call, vargc_result_describe(call->result, index, &name, shape.sizes, &shape.rank, &is_index));
  if (mxGetFieldNumber(structure, name) >= 0 || strstr(skipped, joined(" ", name, " "))) {
    return;
  }
  if (entries && shape.rank == flat_rank) {
    shape = *entries;
  }
  const Output output = new_field(structure, name, shape.rank == 0 ? shape1(1) : shape);
  check(call, vargc_result_get(call->result, name, output.values, output.length));
  for (size_t entry = 0; is_index && entry < output.length; entry++) {
    output.values[entry] += 1;
  }
}

static void take_arrays(Call *call, mxArray *structure, size_t flat_rank, const Shape *entries, const char *skipped) {
  for (size_t index = 0; index < vargc_result_count(call->result); index++) {
    take_array(call, index, structure, flat_rank, entries, skipped);
  }
  vargc_result_free(call->result);
  call->result = NULL;
}

void take_result(Call *call, mxArray *structure) { take_arrays(call, structure, 0, NULL, ""); }

void take_result_but(Call *call, mxArray *structure, const char *skipped) {
  take_arrays(call, structure, 0, NULL, skipped);
}

void take_entries(Call *call, mxArray *structure, size_t flat_rank, const Shape *entries) {
  take_arrays(call, structure, flat_rank, entries, "");
}

mxArray *return_result(Call *call, Job job, void *data) {
  run_job(call, job, data);
  mxArray *result = call->outputs[0] = new_struct();
  take_result(call, result);
  return result;
}
