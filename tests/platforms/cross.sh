# shellcheck shell=bash
# Shared by the suites that cross-compile. Each sets `target`, and `toolchain`, the options of CMake; and defines
# `emulate PROGRAM`, where PROGRAM has no extension.
# shellcheck disable=SC2154
source tests/install/common.sh

# Cargo is not run: the rule that would run it shows the target.
cmake_matches_the_target() {
    cmake -S . -B "$scratch/matched" "${toolchain[@]}"
    grep -rF -- "--target=$target" "$scratch/matched"
}

# use_package FOLDER STATIC: builds a project against the installed archive, into $scratch/NAME-STATIC.
use_package() {
    build "$1" "$scratch/${1##*/}-$2" "${toolchain[@]}" -DCMAKE_PREFIX_PATH="$scratch/prefix" -DVARGC_STATIC="$2"
}

c_tests() {
    use_package tests/platforms/c_job "$1"
    emulate "$scratch/c_job-$1/job"
}

main_job() {
    cp -r tests/install/cmake_app "$scratch"
    without_rust
    use_package "$scratch/cmake_app" "$1"
    emulate "$scratch/cmake_app-$1/app"
}

cpp_tests() {
    build . "$scratch/cpp" "${toolchain[@]}" -DVARGC_PREBUILT_DIR="$scratch/prefix/lib" -DVARGC_TESTS=ON \
        -DCMAKE_CXX_FLAGS="-Wall -Wextra -Werror $*" -DVARGC_STATIC=ON -DVARGC_INSTALL=OFF
    emulate "$scratch/cpp/bindings/cpp/tests/vargc_tests"
}
