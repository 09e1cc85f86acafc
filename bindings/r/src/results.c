#include "results.h"

#include "pages.h"

SEXP put(Call *call, const char *name, SEXPTYPE type, size_t length) {
  SEXP symbol = Rf_install(name);
  SEXP value = PROTECT(Rf_allocVector(type, (R_xlen_t)length));
  Rf_defineVar(symbol, value, call->results);
  UNPROTECT(1);
  return value;
}

double *put_reals(Call *call, const char *name, size_t length) {
  SEXP value = put(call, name, REALSXP, length);
  if (length == 0) {
    return NULL;
  }
  prepare_pages(REAL(value), length * sizeof(double));
  return REAL(value);
}

void put_counts(Call *call, const char *name, const size_t *counts, size_t length) {
  double *values = put_reals(call, name, length);
  for (size_t index = 0; index < length; index++) {
    values[index] = (double)counts[index];
  }
}

void put_text(Call *call, const char *name, const char *text) {
  SEXP value = put(call, name, STRSXP, 1);
  SET_STRING_ELT(value, 0, Rf_mkCharCE(text, CE_UTF8));
}

bool needs_room(Call *call, Buffer *buffer, vargc_status status) {
  if (status == VARGC_STATUS_BUFFER_LENGTH && buffer->length == 0 && vargc_needed_length() > 0) {
    buffer->length = vargc_needed_length();
    buffer->data = put_reals(call, buffer->name, buffer->length);
    return true;
  }
  check(call, status);
  if (buffer->length == 0) {
    put_reals(call, buffer->name, 0);
  }
  return false;
}

void put_model(Call *call) {
  size_t channels = 0;
  check(call, vargc_model_size(call->made, &channels, NULL));
  for (int32_t part = VARGC_MODEL_FIELD_COEFFICIENTS; part <= VARGC_MODEL_FIELD_ZERO_LAG_ORDER; part++) {
    Buffer out = {vargc_choice_name("model_field", part), NULL, 0};
    while (needs_room(call, &out, vargc_model_get(call->made, part, NULL, out.data, out.length))) {
    }
  }
  size_t named = vargc_model_name(call->made, 0) ? channels : 0;
  SEXP names = put(call, "names", STRSXP, named);
  for (size_t channel = 0; channel < named; channel++) {
    SET_STRING_ELT(names, (R_xlen_t)channel, Rf_mkCharCE(vargc_model_name(call->made, channel), CE_UTF8));
  }
}
