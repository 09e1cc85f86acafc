// Covariates come as the samples do, covariates x time x trials, and the core takes them as [frame, covariate].

#include "values.h"

typedef struct {
  const double *values;
  size_t count;
} Block;

// A vector of the right length is one covariate, whichever way it lies.
static Block read_block(Call *call, const mxArray *array, size_t samples, size_t trial, size_t trials) {
  const Numbers numbers = read_numbers(call, array, "covariates");
  const Shape shape = shape_of(array);
  const size_t slices = shape.rank == 3 ? shape.sizes[2] : 1;
  Block block = {numbers.values, 1};
  if (is_vector(array) && numbers.length == samples) {
    return block;
  }
  if (shape.rank > 3 || shape.sizes[1] != samples || (slices != 1 && slices != trials)) {
    refuse(call, "covariates must be covariates x time x trials, as the samples are; trial %s has %s samples",
           digits(trial + 1), digits(samples));
  }
  block.count = shape.sizes[0];
  block.values += slices == 1 ? 0 : trial * block.count * samples;
  return block;
}

static Block *read_blocks(Call *call, const mxArray *covariates, Samples samples) {
  const bool is_cell = mxIsCell(covariates);
  if (is_cell && mxGetNumberOfElements(covariates) != samples.count) {
    refuse(call, "covariates has %s entries for %s trials; give one for each",
           digits(mxGetNumberOfElements(covariates)), digits(samples.count));
  }
  if (!is_cell) {
    require_real(call, covariates, "covariates");
    // Once, and not for each trial.
    covariates = mxIsDouble(covariates) ? covariates : host_call("double", covariates, NULL);
  }
  Block *blocks = NEW(Block, samples.count);
  for (size_t trial = 0; trial < samples.count; trial++) {
    const mxArray *array = is_cell ? mxGetCell(covariates, (mwIndex)trial) : covariates;
    blocks[trial] = read_block(call, array, samples.trials[trial].samples, trial, is_cell ? 1 : samples.count);
    if (blocks[trial].count != blocks[0].count) {
      refuse(call, "trial %s has another number of covariates than trial 1; give all the same", digits(trial + 1));
    }
  }
  return blocks;
}

void set_covariates(Call *call, const mxArray *covariates, Samples samples) {
  if (!covariates || mxIsEmpty(covariates)) {
    check(call, vargc_options_set_covariates(call->options, NULL, 0, 0));
    return;
  }
  const Block *blocks = read_blocks(call, covariates, samples);
  const size_t count = blocks[0].count;
  size_t frames = 0;
  for (size_t trial = 0; trial < samples.count; trial++) {
    frames += samples.trials[trial].samples;
  }
  double *values = NEW(double, frames *count);
  double *next = values;
  for (size_t covariate = 0; covariate < count; covariate++) {
    for (size_t trial = 0; trial < samples.count; trial++) {
      for (size_t sample = 0; sample < samples.trials[trial].samples; sample++) {
        *next++ = blocks[trial].values[covariate + count * sample];
      }
    }
  }
  check(call, vargc_options_set_covariates(call->options, values, frames, count));
  mxFree(values);
}
