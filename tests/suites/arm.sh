#!/usr/bin/env bash
# packages: rustc-web cargo-web rust-web-src g++-aarch64-linux-gnu qemu-user cmake make libeigen3-dev zip unzip
# The release archive for 64-bit ARM Linux, under QEMU: the C and C++ tests, which hold the reference figures.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/platforms/cross.sh

target=aarch64-unknown-linux-gnu
toolchain=(-DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc
    -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++)

# The limit only turns a hang into a failure.
emulate() { timeout 1200 qemu-aarch64 -L /usr/aarch64-linux-gnu "$1"; }

step "CMake takes the Rust target from the compiler" cmake_matches_the_target
step "the archive installs with no Rust" install_archive "$target" "${toolchain[@]}"
step "the main job, static" main_job ON
step "the C tests, shared" c_tests OFF
step "the C++ tests" cpp_tests
show failed
finish
