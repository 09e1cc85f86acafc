# Derives from vargc.h, the argument, the header that other packages include and the table that registers its functions.

header <- paste(readLines(commandArgs(TRUE), encoding = "UTF-8"), collapse = "\n")
prototype <- "(?m)^([a-z][\\w ]*[ *])(vargc_\\w+)\\(([^()]*)\\);"
found <- gregexpr(prototype, header, perl = TRUE)
declarations <- regmatches(header, found)[[1]]
part <- function(number) sub(prototype, paste0("\\", number), declarations, perl = TRUE)
returns <- part(1)
functions <- part(2)
parameters <- part(3)
arguments <- vapply(strsplit(parameters, ","), function(each) {
  paste(setdiff(sub("(?s).*\\W", "", each, perl = TRUE), "void"), collapse = ", ")
}, "")

regmatches(header, found) <- list(paste0(
  "static inline ", returns, functions, "(", parameters, ") {\n",
  "  typedef ", returns, "(*vargc_r_type)(", gsub("\\s+", " ", parameters), ");\n",
  ifelse(returns == "void ", "  ", "  return "),
  "((vargc_r_type)vargc_r_callable(", seq_along(functions) - 1, "))(", arguments, ");\n}"
))
lookup <- c(
  "#include <stdint.h>",
  "#include <R_ext/Rdynload.h>",
  "",
  "// In R, each function below calls the one that the package vargc registered. The first call from each",
  "// source file looks them all up, so make it on R's thread; vargc_abi_version() will do.",
  "typedef void (*vargc_r_function)(void);",
  "static inline vargc_r_function vargc_r_callable(size_t index) {",
  "  static const char *const names[] = {",
  sprintf('    "%s",', functions),
  "  };",
  "  static vargc_r_function table[sizeof names / sizeof *names];",
  "  static size_t loaded;",
  "  for (; loaded < sizeof names / sizeof *names; loaded++) {",
  '    table[loaded] = (vargc_r_function)R_GetCCallable("vargc", names[loaded]);',
  "  }",
  "  return table[index];",
  "}"
)
dir.create("inst/include", recursive = TRUE, showWarnings = FALSE)
writeLines(sub(lookup[1], paste(lookup, collapse = "\n"), header, fixed = TRUE), "inst/include/vargc.h")

writeLines(c(
  "// Generated from vargc.h by tools/linking.R. Do not edit.",
  '#include "glue.h"',
  "",
  "void register_callables(void) {",
  sprintf('  R_RegisterCCallable("vargc", "%s", (DL_FUNC)(void (*)(void))%s);', functions, functions),
  "}"
), "src/callables.c")
