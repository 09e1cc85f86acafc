#!/usr/bin/env bash
# packages: cmake g++ clang libclang-rt-dev libeigen3-dev python3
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

# Every function is used in the wrapper's code, but for the one that lends a buffer to R and MATLAB, and for the one
# that the generator calls.
covers_the_header() {
    names() { sed 's|//.*||' "${@:2}" | grep -oE "$1" | tr -d '(= ' | sort -u; }
    names 'vargc_\w+\(|VARGC_\w+ =' include/vargc.h | grep -vxE 'vargc_(run_into|describe)' >"$scratch/declared.txt"
    names '(vargc|VARGC)_\w+' bindings/cpp/include/vargc/{.,*}/*.hpp >"$scratch/used.txt"
    fails grep -vxFf "$scratch/used.txt" "$scratch/declared.txt"
}

# compile COMPILER PROGRAM ARGUMENT...: without exceptions, against the static library.
compile() {
    # shellcheck disable=SC2086  # The warnings are separate words.
    "$1" -std=c++17 -fno-exceptions $warnings -Iinclude -Ibindings/cpp/include -o "$scratch/$2" "${@:3}" \
        "$VARGC_LIB_DIR/libvargc.a" -lpthread -ldl -lm
}

without_exceptions() {
    compile "$1" no_exceptions bindings/cpp/tests/programs/no_exceptions.cpp
    "$scratch/no_exceptions"
}

# The example names each fault, takes the channel back, never loses the link, and allocates nothing meanwhile.
live_faults() {
    cc -c -Iinclude bindings/cpp/tests/programs/count_allocations.c -o "$scratch/count.o"
    compile g++ counted examples/cpp/live_monitor.cpp "$scratch/count.o" \
        -Wl,--wrap=vargc_monitor_push,--wrap=vargc_monitor_free,--wrap=pthread_create
    "$scratch/counted" | tee "$scratch/counted.txt"
    [ "$(awk '/^channel/ { printf "%s %s, ", $2, $4 }' "$scratch/counted.txt")" = \
        "2 not_finite, 2 good, 3 flat, 3 good, 4 railed, 4 good, 4 bridged, 5 bridged, 4 good, 5 good, " ]
    grep -F 'missing from 0 readings' "$scratch/counted.txt"
    grep -E '^[1-9][0-9]+ allocations before, and 0 allocations and 0 threads while live' "$scratch/counted.txt"
}

# documented PAGE PATTERN: the page's first C++ program runs, and prints this.
documented() {
    awk '/^```cpp/ { inside = 1; next } /^```/ && inside { exit } inside' "$1" >"$scratch/page.cpp"
    compile g++ page "$scratch/page.cpp"
    "$scratch/page" | grep -E "$2"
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
step "the generated headers are current" python3 bindings/cpp/generate.py --check "$VARGC_LIB_DIR"
step "the live example survives its faults" live_faults
step "the program of cpp.md" documented docs/cpp.md '^GC 0\.1[6-9]'
step "the program of the monitor's guide" documented docs/guide/monitor.md '^GC 0\.[12][0-9]*, p [0-9.]*e-'
for compiler in g++ clang++; do
    step "$compiler: the tests compile" build "tests-$compiler" $compiler "$sanitizers" -DVARGC_TESTS=ON
    step "$compiler: they pass under the sanitizers" run_tests "tests-$compiler"
    step "$compiler: the examples compile, optimised" build "examples-$compiler" $compiler -O2 -DVARGC_EXAMPLES=ON
    step "$compiler: the batch analysis" batch_analysis "examples-$compiler"
    step "$compiler: the live monitor" live_monitor "examples-$compiler"
    step "$compiler: the wrapper without exceptions" without_exceptions $compiler
done
finish
