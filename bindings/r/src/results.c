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

// The other fields are computed, and can be slow or fail.
static bool is_stored(int32_t part, double kind) {
  switch (part) {
  case VARGC_MODEL_FIELD_SPECTRAL_RADIUS:
  case VARGC_MODEL_FIELD_ZERO_RADIUS:
  case VARGC_MODEL_FIELD_LOG_LIKELIHOOD:
    return false;
  case VARGC_MODEL_FIELD_COVARIANCE:
    return kind != VARGC_MODEL_KIND_SPECTRAL;
  default:
    return true;
  }
}

void put_model(Call *call) {
  size_t channels = 0;
  double kind = 0;
  check(call, vargc_model_size(call->made, &channels, NULL));
  check(call, vargc_model_get(call->made, VARGC_MODEL_FIELD_KIND, NULL, &kind, 1));
  put_counts(call, "channels", &channels, 1);
  for (int32_t part = 0; part < count_choices("model_field"); part++) {
    Buffer out = {vargc_choice_name("model_field", part), NULL, 0};
    if (is_stored(part, kind) && vargc_model_get(call->made, part, NULL, NULL, 0) != VARGC_STATUS_UNSUPPORTED) {
      while (needs_room(call, &out, vargc_model_get(call->made, part, NULL, out.data, out.length))) {
      }
    }
  }
  size_t named = vargc_model_name(call->made, 0) ? channels : 0;
  SEXP names = put(call, "names", STRSXP, named);
  for (size_t channel = 0; channel < named; channel++) {
    SET_STRING_ELT(names, (R_xlen_t)channel, Rf_mkCharCE(vargc_model_name(call->made, channel), CE_UTF8));
  }
}

static const char *put_array(Call *call, size_t index) {
  const char *name = NULL;
  size_t shape[VARGC_RESULT_RANK] = {0};
  size_t rank = 0;
  int32_t is_index = 0;
  check(call, vargc_result_describe(call->result, index, &name, shape, &rank, &is_index));
  SEXP dimensions = PROTECT(Rf_allocVector(REALSXP, (R_xlen_t)rank));
  size_t length = 1;
  for (size_t axis = 0; axis < rank; axis++) {
    REAL(dimensions)[axis] = (double)shape[axis];
    length *= shape[axis];
  }
  double *values = put_reals(call, name, length);
  check(call, vargc_result_get(call->result, name, values, length));
  for (size_t entry = 0; is_index && entry < length; entry++) {
    values[entry] += 1;
  }
  if (rank > 1) {
    Rf_setAttrib(Rf_eval(Rf_install(name), call->results), R_DimSymbol, dimensions);
  }
  UNPROTECT(1);
  return name;
}

void put_result(Call *call, vargc_status status) {
  check(call, status);
  size_t length = vargc_result_count(call->result);
  SEXP names = put(call, "arrays", STRSXP, length);
  for (size_t index = 0; index < length; index++) {
    const char *name = put_array(call, index);
    SET_STRING_ELT(names, (R_xlen_t)index, Rf_mkChar(name));
  }
}
