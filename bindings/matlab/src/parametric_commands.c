// Parametric tests, of one fit or of a fit for each pair.

#include "commands.h"

#include <math.h>
#include <stdio.h>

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

enum { LONGEST_CAUSE = 1024 };

// Tests in time need no stable model, and with extra_lags they are meant for series that have none.
static vargc_status measure_if_stable(Call *call, void *data) {
  const vargc_status status = measure_series(call, NULL);
  if (status != VARGC_STATUS_UNSTABLE) {
    return status;
  }
  (void)snprintf((char *)data, LONGEST_CAUSE, "%s", vargc_error_message());
  return VARGC_STATUS_OK;
}

static void do_without_values(Call *call, mxArray *result, const char *cause) {
  if (!call->result) {
    fail(call, "unstable", "%s", cause);
  }
  const Output values = new_field(result, "values", query_shape(call));
  for (size_t entry = 0; entry < values.length; entry++) {
    values.values[entry] = NAN;
  }
  keep_warning(&call->messages, VARGC_WARNING_PART_FAILED,
               joined("the pairs have tests but no values, because ", cause, ""));
  raise_kept_error(call);
}

static void granger_pairs(Call *call) {
  if (option(call, "pair_fits") && !switch_option(call, "pair_fits")) {
    refuse(call, "vargc.granger_pairs always fits each pair; for one fit of all channels, use vargc.var_fit");
  }
  load_series(call, call->arguments[0]);
  check(call, vargc_options_set_int(call->options, VARGC_OPTION_PAIR_FITS, 1));
  new_query(call);
  set_links_or_seed(call);
  char *instability = NEW(char, LONGEST_CAUSE);
  mxArray *result = return_result(call, measure_if_stable, instability);
  run_job(call, has_any_option(call, TEST_OPTIONS) ? test_series : test_if_possible, NULL);
  if (*instability) {
    do_without_values(call, result, instability);
  }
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
