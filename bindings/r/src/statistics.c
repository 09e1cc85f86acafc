// Jobs on plain numbers: distributions and corrections.

#include "jobs.h"

static int32_t asked(Call *call) { return as_choice(call, "function", argument(call, "what")); }

static void f_distribution(Call *call) {
  Numbers given = numbers(call, "x");
  check(call, vargc_distribution(asked(call), number(call, "df1"), number(call, "df2"), number(call, "noncentrality"),
                                 given.data, options(call), put_reals(call, "values", given.length), given.length));
}

static void gc_distribution(Call *call) {
  Numbers given = numbers(call, "x");
  check(call, vargc_gc_distribution(asked(call), count(call, "observations"), count(call, "order"),
                                    count(call, "targets"), count(call, "sources"), count(call, "given"),
                                    number(call, "true_gc"), given.data, options(call),
                                    put_reals(call, "values", given.length), given.length));
}

static void empirical_distribution(Call *call) {
  Numbers given = numbers(call, "x");
  Numbers draws = numbers(call, "draws");
  check(call, vargc_empirical_distribution(asked(call), draws.data, draws.length, given.data,
                                           put_reals(call, "values", given.length), given.length));
}

static void smoothed_distribution(Call *call) {
  Numbers given = numbers(call, "x");
  Numbers draws = numbers(call, "draws");
  check(call, vargc_smoothed_distribution(asked(call), draws.data, draws.length, given.data, number(call, "lower_tail"),
                                          number(call, "upper_tail"), Rf_asLogical(argument(call, "smooth")),
                                          options(call), put_reals(call, "values", given.length), given.length));
}

static void sampled_band(Call *call) {
  Numbers spectrum = numbers(call, "spectrum");
  Numbers freqs = numbers(call, "freqs");
  size_t entries = count(call, "entries");
  check(call, vargc_sampled_band(spectrum.data, spectrum.length, freqs.data, freqs.length, number(call, "low"),
                                 number(call, "high"), as_choice(call, "summary", argument(call, "summary")),
                                 put_reals(call, "values", entries), entries));
}

static void adjust(Call *call) {
  Numbers given = numbers(call, "x");
  check(call, vargc_adjust(as_choice(call, "correction", argument(call, "correction")), given.data,
                           put_reals(call, "values", given.length), given.length));
}

const Job statistics_jobs[] = {
    {"f_distribution", f_distribution},
    {"gc_distribution", gc_distribution},
    {"empirical_distribution", empirical_distribution},
    {"smoothed_distribution", smoothed_distribution},
    {"sampled_band", sampled_band},
    {"adjust", adjust},
    {NULL, NULL},
};
