// Jobs that read the library's own tables.

#include "jobs.h"

static void version(Call *call) { put_text(call, "version", vargc_version()); }

static void choices(Call *call) {
  const char *kind = as_text(call, argument(call, "kind"), 0);
  int32_t length = 0;
  while (vargc_choice_name(kind, length)) {
    length++;
  }
  SEXP names = put(call, "names", STRSXP, (size_t)length);
  for (int32_t member = 0; member < length; member++) {
    SET_STRING_ELT(names, member, Rf_mkChar(vargc_choice_name(kind, member)));
  }
}

static void band_edges(Call *call) {
  double *edges = put_reals(call, "edges", 2);
  check(call, vargc_band_edges(as_choice(call, "band", argument(call, "band")), edges, edges + 1));
}

const Job choice_jobs[] = {{"version", version}, {"choices", choices}, {"band_edges", band_edges}, {NULL, NULL}};
