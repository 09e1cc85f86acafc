// The glue converts between R's values and the library's, and runs one analysis. It knows none of them by name.

#ifndef VARGC_R_GLUE_H
#define VARGC_R_GLUE_H

#include <stdbool.h>

#define R_NO_REMAP
#include <R.h>
#include <R_ext/Rdynload.h>
#include <Rinternals.h>

#include <vargc.h>

// conditions.c
// Raises the library's error, if there is one.
void check(vargc_status status);
void refuse(const char *name, const char *complaint);
// What the last call left behind, as a list.
SEXP conditions_of(vargc_status status);

// to_library.c
// Numbers are borrowed, so `value` must outlive `list`.
void add_value(vargc_value *list, const char *name, const char *argument, SEXP value);

// from_library.c
// `lent` is the vector that was offered for a large array.
SEXP r_value(const vargc_value *value, SEXP lent);

// pages.c
void prepare_pages(void *start, size_t bytes);

// run.c
SEXP run_analysis(SEXP name, SEXP arguments, SEXP reporter);
SEXP describe_library(void);

// callables.c, which is generated.
void register_callables(void);

#endif
