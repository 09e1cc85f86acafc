#!/usr/bin/env bash
# Writes all that follows from the library's tables of analyses, options and measures.
# It needs what the suites matlab, python and r-lint do. VARGC_LIB_DIR, if set, holds a library that is current.
set -euo pipefail
cd "$(dirname "$0")/.."
if [[ -z ${VARGC_LIB_DIR:-} ]]; then
    cargo build --lib
    export VARGC_LIB_DIR=${CARGO_TARGET_DIR:-$PWD/target}/debug
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export R_LIBS=$scratch SCRATCH=$scratch LC_ALL=C.UTF-8

python3 tests/abi-baseline/abi.py update
python3 bindings/cpp/generate.py "$VARGC_LIB_DIR"
python3 bindings/python/generate.py
PYTHONPATH=bindings/python python3 release/functions.py >docs/functions.md
octave-cli --norc --no-history --quiet --eval "addpath(fullfile(pwd(), 'bindings', 'matlab'));
    vargc_build('out_dir', getenv('SCRATCH')); addpath(getenv('SCRATCH')); vargc.internal.generate();"

cd bindings/r
install() { R CMD INSTALL --clean --no-docs --no-byte-compile --no-test-load -l "$scratch" .; }
install
Rscript tools/generate.R
install
Rscript -e 'roxygen2::roxygenise(load_code = "installed")'
