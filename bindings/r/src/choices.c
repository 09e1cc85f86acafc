// Jobs that read the library's own tables.

#include "jobs.h"

static void version(Call *call) { put_text(call, "version", vargc_version()); }

static void choices(Call *call) {
  const char *kind = as_text(call, argument(call, "kind"), 0);
  int32_t length = count_choices(kind);
  SEXP names = put(call, "names", STRSXP, (size_t)length);
  for (int32_t member = 0; member < length; member++) {
    SET_STRING_ELT(names, member, Rf_mkChar(vargc_choice_name(kind, first_choice(kind) + member)));
  }
}

static void band_edges(Call *call) {
  double *edges = put_reals(call, "edges", 2);
  check(call, vargc_band_edges(as_choice(call, "band", argument(call, "band")), edges, edges + 1));
}

static void describe_options(Call *call) {
  int32_t length = count_choices("option");
  for (int32_t aspect = 0; aspect < count_choices("aspect"); aspect++) {
    SEXP texts = put(call, vargc_choice_name("aspect", aspect), STRSXP, (size_t)length);
    for (int32_t option = 0; option < length; option++) {
      SET_STRING_ELT(texts, option, Rf_mkCharCE(vargc_option_describe(option, aspect), CE_UTF8));
    }
  }
}

// `has` is [bit, measure], and `properties` names the bits.
static void describe_measures(Call *call) {
  const int32_t bits = 31;
  int32_t length = count_choices("measure");
  SEXP properties = put(call, "properties", STRSXP, (size_t)bits);
  for (int32_t bit = 0; bit < bits; bit++) {
    const char *name = vargc_choice_name("property", 1 << bit);
    SET_STRING_ELT(properties, bit, name ? Rf_mkChar(name) : NA_STRING);
  }
  SEXP help = put(call, "help", STRSXP, (size_t)length);
  int *has = LOGICAL(put(call, "has", LGLSXP, (size_t)bits * (size_t)length));
  for (int32_t measure = 0; measure < length; measure++) {
    SET_STRING_ELT(help, measure, Rf_mkCharCE(vargc_measure_help(measure), CE_UTF8));
    for (int32_t bit = 0; bit < bits; bit++) {
      *has++ = (vargc_measure_properties(measure) & (1U << bit)) != 0;
    }
  }
}

static void warning_repeats(Call *call) {
  int32_t kind = as_choice(call, "warning", argument(call, "kind"));
  *put_reals(call, "repeats", 1) = vargc_warning_repeats(kind);
}

const Job choice_jobs[] = {
    {"version", version},
    {"choices", choices},
    {"band_edges", band_edges},
    {"describe_options", describe_options},
    {"describe_measures", describe_measures},
    {"warning_repeats", warning_repeats},
    {NULL, NULL},
};
