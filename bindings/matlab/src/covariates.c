// Covariates come as the samples do, covariates x time x trials, and the core takes them as [frame, covariate].

#include "values.h"

typedef struct {
  const double *values;
  size_t count;
} Block;

// A vector of the right length is one covariate, whichever way it lies.
static Block read_block(Call *call, const mxArray *array, size_t samples, size_t trial, size_t trials,
                        const char *what) {
  const Numbers numbers = read_numbers(call, array, what);
  const Shape shape = shape_of(array);
  const size_t slices = shape.rank == 3 ? shape.sizes[2] : 1;
  Block block = {numbers.values, 1};
  if (is_vector(array) && numbers.length == samples) {
    return block;
  }
  if (shape.rank > 3 || shape.sizes[1] != samples || (slices != 1 && slices != trials)) {
    refuse(call, "%s must be covariates x time x trials, as the samples are; trial %s needs %s samples", what,
           digits(trial + 1), digits(samples));
  }
  block.count = shape.sizes[0];
  block.values += slices == 1 ? 0 : trial * block.count * samples;
  return block;
}

static Block *read_blocks(Call *call, const mxArray *covariates, Samples samples, const char *what) {
  const bool is_cell = mxIsCell(covariates);
  if (is_cell && mxGetNumberOfElements(covariates) != samples.count) {
    refuse(call, "%s has %s entries for %s trials; give one for each", what, digits(mxGetNumberOfElements(covariates)),
           digits(samples.count));
  }
  if (!is_cell) {
    require_real(call, covariates, what);
    // Once, and not for each trial.
    covariates = mxIsDouble(covariates) ? covariates : host_call("double", covariates, NULL);
  }
  Block *blocks = NEW(Block, samples.count);
  for (size_t trial = 0; trial < samples.count; trial++) {
    const mxArray *array = is_cell ? mxGetCell(covariates, (mwIndex)trial) : covariates;
    blocks[trial] = read_block(call, array, samples.trials[trial].samples, trial, is_cell ? 1 : samples.count, what);
    if (blocks[trial].count != blocks[0].count) {
      refuse(call, "trial %s has another number of covariates than trial 1; give all the same", digits(trial + 1));
    }
  }
  return blocks;
}

static size_t count_frames(Samples samples) {
  size_t frames = 0;
  for (size_t trial = 0; trial < samples.count; trial++) {
    frames += samples.trials[trial].samples;
  }
  return frames;
}

Numbers read_covariates(Call *call, const mxArray *covariates, Samples samples, const char *what) {
  if (!covariates || mxIsEmpty(covariates)) {
    return numbers_at(NULL, 0);
  }
  const Block *blocks = read_blocks(call, covariates, samples, what);
  const size_t count = blocks[0].count;
  const size_t length = count * count_frames(samples);
  double *values = NEW(double, length);
  double *next = values;
  for (size_t covariate = 0; covariate < count; covariate++) {
    for (size_t trial = 0; trial < samples.count; trial++) {
      for (size_t sample = 0; sample < samples.trials[trial].samples; sample++) {
        *next++ = blocks[trial].values[covariate + count * sample];
      }
    }
  }
  return numbers_at(values, length);
}

const mxArray *covariates_of(Call *call, size_t recording, size_t recordings) {
  const mxArray *covariates = option(call, "covariates");
  if (!covariates || !mxIsCell(covariates)) {
    return covariates;
  }
  if (mxGetNumberOfElements(covariates) != recordings) {
    refuse(call, "covariates has %s entries for %s recordings; give one for each",
           digits(mxGetNumberOfElements(covariates)), digits(recordings));
  }
  return mxGetCell(covariates, (mwIndex)recording);
}

void set_covariates(Call *call, const mxArray *covariates, Samples samples) {
  const Numbers numbers = read_covariates(call, covariates, samples, "covariates");
  const size_t frames = numbers.length > 0 ? count_frames(samples) : 0;
  check(call,
        vargc_options_set_covariates(call->options, numbers.values, frames, frames > 0 ? numbers.length / frames : 0));
}
