#!/usr/bin/env bash
# packages: r-base-dev r-cran-lintr r-cran-knitr r-cran-roxygen2 r-cran-testthat clang-tidy
# Lints all R code and the R package's glue, and checks that its help pages are current.
set -uo pipefail
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/c/steps.sh

export VARGC_LIB_DIR=${VARGC_LIB_DIR:-$PWD/target/release} LC_ALL=C.UTF-8
export R_LIBS=$scratch

# lintr finds the package's own functions in its installed copy, and the page of options is read from it.
install() {
    R CMD INSTALL --clean --no-docs --no-byte-compile -l "$scratch" bindings/r
}

lint_r() {
    git ls-files -z --cached --others --exclude-standard '*.R' '*.Rmd' | xargs -0 Rscript -e '
        library(vargc)
        options(lintr.linter_file = normalizePath("bindings/r/.lintr"))
        lints <- lapply(commandArgs(TRUE), lintr::lint)
        for (found in lints) print(found)
        quit(status = length(lints) == 0 || sum(lengths(lints)) > 0)'
}

lint_glue() {
    git ls-files -z --cached --others --exclude-standard 'bindings/r/*.c' 'bindings/r/*.cpp' |
        xargs -0 -I{} clang-tidy --quiet {} -- -Wall -Wextra -Wconversion -isystem include \
            -isystem "$(Rscript -e 'cat(R.home("include"))')"
}

help_is_current() {
    local copy=$scratch/copy
    mkdir "$copy"
    cp -R bindings/r/{DESCRIPTION,NAMESPACE,R} "$copy"
    mkdir "$copy/tools"
    cp -R bindings/r/tools/{examples,generate.R} "$copy/tools"
    (cd "$copy" && Rscript tools/generate.R)
    diff bindings/r/R/generated.R "$copy/R/generated.R"
    Rscript -e 'roxygen2::roxygenise(commandArgs(TRUE), load_code = "installed")' "$copy"
    diff -r bindings/r/man "$copy/man"
    diff bindings/r/NAMESPACE "$copy/NAMESPACE"
}

step "the package installs" install
step "lintr" lint_r
step "clang-tidy" lint_glue
# Another version of roxygen2 lays the same pages out differently.
if grep -qx "RoxygenNote: $(Rscript -e 'cat(format(packageVersion("roxygen2")))')" bindings/r/DESCRIPTION; then
    step "the help pages are current" help_is_current
else
    echo "SKIPPED the help pages are current: roxygen2 is not the version that wrote the pages"
fi

finish
