#!/usr/bin/env bash
# by name only
# The MATLAB and R bindings on the newest Octave and R of conda-forge. It needs micromamba, and downloads both.
# VARGC_NEWEST names a folder to keep them in.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/c/steps.sh

export VARGC_LIB_DIR=${VARGC_LIB_DIR:-${CARGO_TARGET_DIR:-$PWD/target}/release} LC_ALL=C.UTF-8
export TOOLBOX=$PWD/bindings/matlab SCRATCH=$scratch
prefix=${VARGC_NEWEST:-$scratch/newest}

install_hosts() {
    local action=create
    [ ! -d "$prefix/conda-meta" ] || action=install
    micromamba "$action" --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
        octave r-base r-testthat r-lmtest r-xts r-matrix c-compiler cxx-compiler make gnuplot
}

in_newest() { micromamba run --prefix "$prefix" "$@"; }

# The limit only turns a hang into a failure.
# conda-forge's mkoctfile names the compilers of the machine that built it.
in_octave() {
    local compilers
    compilers=$(uname -m)-conda-linux-gnu
    export CC=$compilers-gcc CXX=$compilers-g++ CXXLD=$compilers-g++
    in_newest timeout --signal=KILL 1800 octave-cli --norc --no-history --quiet --eval "
        toolbox = getenv('TOOLBOX');
        addpath(toolbox, fullfile(toolbox, 'tests'), fullfile(toolbox, 'tests', 'mvgc'));
        addpath(getenv('SCRATCH'));
        fprintf('Octave %s\n', version());
        $1"
}

r_package() {
    cp -r bindings/r "$scratch/package"
    mkdir "$scratch/library"
    export R_LIBS=$scratch/library
    in_newest R CMD INSTALL --preclean --no-docs "$scratch/package"
    in_newest Rscript -e 'cat(R.version.string, "\n")
        testthat::test_dir("bindings/r/tests/testthat", package = "vargc", load_package = "installed")'
}

step "conda-forge's Octave and R" install_hosts
step "the gateway" in_octave "vargc_build('out_dir', getenv('SCRATCH'))"
step "the toolbox" in_octave "run_tests()"
show '^(Octave|SKIPPED|[0-9]+ passed)'
step "the drop-in for MVGC" in_octave "exit(double(run_mvgc_tests() > 0))"
show '^(SKIPPED|[0-9]+ passed)'
step "the R package" r_package
show '^R version|FAIL'
finish
