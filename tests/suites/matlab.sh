#!/usr/bin/env bash
# packages: octave octave-dev g++ gnuplot-nox fonts-freefont-otf ghostscript
# The MATLAB toolbox under Octave: its tests in both complex layouts, and Ctrl-C.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/c/steps.sh

export VARGC_LIB_DIR=${VARGC_LIB_DIR:-${CARGO_TARGET_DIR:-$PWD/target}/release} LC_ALL=C.UTF-8
export TOOLBOX=$PWD/bindings/matlab SCRATCH=$scratch
from_checkout="addpath(getenv('TOOLBOX'), fullfile(getenv('TOOLBOX'), 'tests'));"

# The limit only turns a hang into a failure.
octave() { timeout --signal=KILL 900 octave-cli --norc --no-history --quiet "$@"; }

with_gateway() { echo "$from_checkout addpath(fullfile(getenv('SCRATCH'), '$1'));"; }

# build_and_test LAYOUT INTERLEAVED TEST...
build_and_test() {
    local layout=$1
    octave --eval "$from_checkout vargc_build('out_dir', fullfile(getenv('SCRATCH'), '$layout'), 'interleaved', $2)"
    octave --eval "$(with_gateway "$layout") run_tests ${*:3}" 2>&1 | tee "$scratch/$layout.log"
}

layouts_differ() {
    grep -q mxGetDoubles "$scratch"/interleaved/vargc_mex.mex
    fails grep -q mxGetDoubles "$scratch"/separate/vargc_mex.mex
}

# The core keeps one prepared copy of the samples, and the caller one of the result.
no_extra_copies() {
    for job in array trials spectrum; do
        octave --eval "$(with_gateway separate) copies = copies_made('$job'), assert(copies < 1.3)"
    done
}

# The job would run for hours. The signal comes once from inside a callback, and once while the core computes.
# The gateway is C and catches nothing, so this is the route that every host and compiler takes.
ctrl_c() {
    octave --interactive >"$scratch/ctrl-c.log" 2>&1 <<END
$(with_gateway separate) x = check.samples(20000); job = {x, 'order', 2, 'replicates', 1e7};
threads = check.memory('Threads');
vargc.granger_surrogate(job{:}, 'progress', @(done) {kill(getpid(), SIG().INT), pause(5)}); disp('not stopped')
system(sprintf('sleep 2; kill -INT %d', getpid()), false, 'async'); vargc.granger_surrogate(job{:}); disp('not stopped')
assert(check.memory('Threads') <= threads && ~mislocked('vargc_mex')); main_job(); disp('still working')
END
    cat "$scratch/ctrl-c.log"
    grep -q 'still working' "$scratch/ctrl-c.log"
    fails grep -E 'not stopped|error' "$scratch/ctrl-c.log"
}

step "the tests, with separate complex parts" build_and_test separate false
step "the tests of arrays, with interleaved complex parts" build_and_test interleaved true \
    test_models test_measures test_inference test_inputs test_streams
grep -hE '^(SKIPPED|[0-9]+ passed)' "$scratch"/{separate,interleaved}.log
step "the two builds use the two APIs" layouts_differ
step "neither samples nor results are copied on the way" no_extra_copies
step "Ctrl-C stops long work, and the session goes on" ctrl_c
finish
