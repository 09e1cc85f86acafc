#!/usr/bin/env bash
# packages:
# pip: build pytest numpy pandas xarray matplotlib mne mne-connectivity statsmodels nitime spectral_connectivity
# pip: distributed ruff==0.17.8
# The Python package: its tests on the wheel, and each way that users install it.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/install/common.sh
export PYTHONDONTWRITEBYTECODE=1 OPENBLAS_NUM_THREADS=1
python=$(command -v python3)

# new_environment NAME: it shares only the packages that vargc and its tests need, which saves fetching them again.
new_environment() {
    local purelib='import sysconfig; print(sysconfig.get_path("purelib"))'
    "$python" -m venv "$scratch/$1"
    "$python" -c "$purelib" >"$("$scratch/$1/bin/python" -c "$purelib")/shared.pth"
    python=$scratch/$1/bin/python
    cd "$scratch/$1"
}

main_job() {
    unset VARGC_LIB_DIR
    "$python" -c '
import math, sys, vargc
assert vargc.__file__.startswith(sys.prefix)
assert abs(vargc.granger(vargc.var_example("toy")).sel(source="y", target="x") - math.log(1.2)) < 1e-12'
}

wheel_without_rust() {
    release/archives.sh "$scratch/dist" python
    new_environment wheel
    without_rust
    "$python" -m pip install -q --no-index "$scratch"/dist/vargc-*-py3-none-manylinux*.whl
    main_job
    ls lib/*/site-packages/vargc/licences/AUTHORS
    "$python" -m pytest -q -rs -p no:cacheprovider "$root/bindings/python/tests"
}

from_git() {
    publish
    build_quickly
    unset VARGC_LIB_DIR
    new_environment git
    "$python" -m pip install -q "git+file://$repository"
    main_job
}

from_sdist() {
    build_quickly
    unset VARGC_LIB_DIR
    new_environment sdist
    "$python" -m pip install -q "$scratch"/dist/vargc-*.tar.gz
    main_job
}

generated_is_current() {
    "$python" bindings/python/generate.py --check
    PYTHONPATH=bindings/python "$python" release/functions.py | diff docs/functions.md -
}

step "the generated files are current" generated_is_current
step "the wheel passes the tests, in a new environment with no Rust" wheel_without_rust
show '^(SKIPPED |[0-9]+ passed)'
step "a git URL installs" from_git
step "the sdist installs" from_sdist
finish
