#!/usr/bin/env bash
# packages: cmake g++ clang libclang-rt-dev libeigen3-dev
# The C++ wrapper and its examples under GCC and Clang: no warnings, and clean under the sanitizers.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/c/steps.sh

warnings="-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast -Wcast-qual -Werror"
sanitizers="-g1 -fsanitize=address,undefined -fno-sanitize-recover=all"

# build FOLDER COMPILER FLAGS OPTION...
build() {
    cmake -S . -B "$scratch/$1" -DVARGC_PREBUILT_DIR="$VARGC_LIB_DIR" -DCMAKE_CXX_EXTENSIONS=OFF \
        -DCMAKE_CXX_COMPILER="$2" -DCMAKE_CXX_FLAGS="$warnings $3" "${@:4}"
    cmake --build "$scratch/$1" --parallel 2
}

# The sanitizers of older compilers crash at random where the kernel spreads addresses more widely than they expect.
run_tests() {
    local program=$scratch/$1/bindings/cpp/tests/vargc_tests
    if setarch -R true; then setarch -R "$program"; else "$program"; fi
}

# Every function, and every member of an enumeration, is used in the wrapper's code.
covers_the_header() {
    names() { sed 's|//.*||' "${@:2}" | grep -oE "$1" | tr -d '(= ' | sort -u; }
    names 'vargc_\w+\(|VARGC_\w+ =' include/vargc.h >"$scratch/declared.txt"
    names '(vargc|VARGC)_\w+' bindings/cpp/include/vargc/{.,detail}/*.hpp >"$scratch/used.txt"
    fails grep -vxFf "$scratch/used.txt" "$scratch/declared.txt"
}

every_option_has_a_setter() {
    sed -n 's/^  VARGC_OPTION_\(\w*\) =.*/\1/p' include/vargc.h | while read -r option; do
        grep -F "OPTION(${option,,}, VARGC_OPTION_$option," bindings/cpp/include/vargc/options.hpp
    done
}

# The true GC from RESP to RR is 0.170.
batch_analysis() {
    "$scratch/$1/examples/cpp/batch_analysis" | tee "$scratch/batch.txt"
    awk '/^RESP -> RR/ { found = $4 > 0.14 && $4 < 0.2 } END { exit !found }' "$scratch/batch.txt"
}

# The coupling starts at 30 s, and the window is 5 s long.
live_monitor() {
    "$scratch/$1/examples/cpp/live_monitor" | tee "$scratch/live.txt"
    awk '/GC sees the coupling at/ && $7 > 30 && $7 <= 35 { seen++ } END { exit seen != 2 }' "$scratch/live.txt"
}

step "the wrapper covers the header" covers_the_header
step "every option has a setter" every_option_has_a_setter
for compiler in g++ clang++; do
    step "$compiler: the tests compile" build "tests-$compiler" $compiler "$sanitizers" -DVARGC_TESTS=ON
    step "$compiler: they pass under the sanitizers" run_tests "tests-$compiler"
    step "$compiler: the examples compile, optimised" build "examples-$compiler" $compiler -O2 -DVARGC_EXAMPLES=ON
    step "$compiler: the batch analysis" batch_analysis "examples-$compiler"
    step "$compiler: the live monitor" live_monitor "examples-$compiler"
done
finish
