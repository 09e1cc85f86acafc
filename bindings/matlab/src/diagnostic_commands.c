// How well a model fits samples.

#include "commands.h"

static bool is_position(int32_t field) {
  return field == VARGC_REPORT_FIELD_OUTLIER_CHANNEL || field == VARGC_REPORT_FIELD_OUTLIER_SAMPLE ||
         field == VARGC_REPORT_FIELD_OUTLIER_TRIAL;
}

static mxArray *report_field(Call *call, int32_t field) {
  const size_t length = needed_length(call, vargc_report_get(call->report, field, NULL, 0));
  const bool is_square = field == VARGC_REPORT_FIELD_ZERO_LAG_CORRELATION || field == VARGC_REPORT_FIELD_ZERO_LAG_P;
  const Output output = new_output(is_square ? shape3(call->channels, call->channels, 1) : shape1(length));
  check(call, vargc_report_get(call->report, field, output.values, output.length));
  for (size_t index = 0; is_position(field) && index < output.length; index++) {
    output.values[index] += 1;
  }
  if (field != VARGC_REPORT_FIELD_PORTMANTEAU && field != VARGC_REPORT_FIELD_ZERO_LAG) {
    return output.array;
  }
  mxArray *test = new_struct();
  set_field(test, "statistic", new_number(output.values[0]));
  set_field(test, "df", new_number(output.values[1]));
  set_field(test, "p_value", new_number(output.values[2]));
  return test;
}

static vargc_status diagnose(Call *call, void *data) {
  (void)data;
  return vargc_model_diagnose(call->model, call->series, call->options, &call->report);
}

static void var_diagnose(Call *call) {
  load_model(call, call->arguments[0]);
  load_series(call, call->arguments[1]);
  run_job(call, diagnose, NULL);
  mxArray *result = call->outputs[0] = new_struct();
  for (int32_t field = 0; vargc_choice_name("report_field", field); field++) {
    set_field(result, vargc_choice_name("report_field", field), report_field(call, field));
  }
  set_field(result, "text", new_text(vargc_report_text(call->report)));
}

const Command diagnostic_commands[] = {
    {"var_diagnose", var_diagnose, 2, NULL, "@diagnose outliers outlier_limit " NEW_DATA_OPTIONS WORK_OPTIONS},
    END_OF_COMMANDS,
};
