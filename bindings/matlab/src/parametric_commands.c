// Parametric tests, of one fit or of a fit for each pair.

#include "commands.h"

#define TEST_OPTIONS "@test @maximum "

static vargc_status test_series(Call *call, void *data) {
  (void)data;
  return vargc_series_test_result(call->series, call->query, call->options, &call->result);
}

static void granger_test(Call *call) {
  load_series(call, call->arguments[0]);
  load_query(call);
  note_query(call, return_result(call, test_series, NULL));
}

// The core knows which measures and fits have a test.
static vargc_status test_if_possible(Call *call, void *data) {
  const vargc_status status = test_series(call, data);
  return status == VARGC_STATUS_UNSUPPORTED ? VARGC_STATUS_OK : status;
}

static void granger_pairs(Call *call) {
  if (option(call, "pair_fits") && !switch_option(call, "pair_fits")) {
    refuse(call, "vargc.granger_pairs always fits each pair; for one fit of all channels, use vargc.var_fit");
  }
  load_series(call, call->arguments[0]);
  check(call, vargc_options_set_int(call->options, VARGC_OPTION_PAIR_FITS, 1));
  new_query(call);
  set_links_or_seed(call);
  mxArray *result = return_result(call, measure_series, NULL);
  run_job(call, has_any_option(call, TEST_OPTIONS) ? test_series : test_if_possible, NULL);
  // These two would only repeat values and orders.
  take_result_but(call, result, " value order ");
  note_query(call, result);
}

const Command parametric_commands[] = {
    {"granger_test", granger_test, 1, NULL,
     TEST_OPTIONS "measure " LINKS_OPTIONS DOMAIN_OPTIONS
                  "scale pair_fits " REGRESSION_OPTIONS SERIES_OPTIONS WORK_OPTIONS},
    {"granger_pairs", granger_pairs, 1, "measure freqs bands order", TEST_OPTIONS SERIES_MEASURE_OPTIONS},
    END_OF_COMMANDS,
};
