// Registers the entry points, and the C ABI for other packages.

#include "glue.h"

#include <R_ext/Visibility.h>

attribute_visible void R_init_vargc(DllInfo *library) {
  static const R_CallMethodDef routines[] = {
      {"run_analysis", (DL_FUNC)(void (*)(void))run_analysis, 3},
      {"describe_library", (DL_FUNC)(void (*)(void))describe_library, 0},
      {NULL, NULL, 0},
  };
  if (vargc_abi_version() != VARGC_ABI_VERSION) {
    Rf_error("libvargc.a does not match this package; reinstall with VARGC_LIB_DIR unset");
  }
  R_registerRoutines(library, NULL, routines, NULL, NULL);
  R_useDynamicSymbols(library, FALSE);
  R_forceSymbols(library, TRUE);
  register_callables();
}
