#!/usr/bin/env bash
# packages: clang-tidy clang g++ libeigen3-dev pkg-config
# clang-tidy over the wrapper, and over the C and C++ examples, tests and benchmark.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/c/steps.sh

tidy() {
    xargs -P 2 -I {} clang-tidy --quiet {} -- -Iinclude "$@"
}

tidy_c() {
    printf '%s\n' examples/c/*.c tests/c/*.c benches/runners/*.c | tidy -std=c99
}

tidy_cpp() {
    tidy -std=c++17 -Ibindings/cpp/include "$@"
}

tidy_programs() {
    printf '%s\n' examples/cpp/*.cpp bindings/cpp/tests/programs/*.cpp tests/install/cmake_app/*.cpp |
        tidy_cpp -DPACKAGE_VERSION='"1.0.0"' -DPACKAGE_ABI_VERSION=1
}

# The tests go as one unit, so that the headers are checked once. Only under this name does the analyser enter the
# included files. It would spend its whole budget of paths on every test, so it gets a tenth of the usual one.
tidy_tests() {
    cp .clang-tidy "$scratch"
    printf '#include "%s"  // NOLINT(bugprone-suspicious-include)\n' bindings/cpp/tests/*.cpp >"$scratch/UnifiedSource.cpp"
    echo "$scratch/UnifiedSource.cpp" |
        tidy_cpp -I. -isystem "$(pkg-config --cflags-only-I eigen3 | sed 's/^-I//; s/ *$//')" -DREFERENCE_CSV='""' \
            -Xclang -analyzer-config -Xclang max-nodes=22500
}

step "C" tidy_c
step "C++ programs" tidy_programs
step "C++ tests" tidy_tests
finish
