#!/usr/bin/env bash
# packages: cmake make g++ octave octave-dev zip unzip rustc-web cargo-web rust-web-src
# The archives for this machine and of the MATLAB toolbox, used outside the checkout with no Rust.
# The suites r, windows and arm test the other archives.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/install/common.sh
export LC_ALL=C.UTF-8

host=$(rustc -vV | sed -n 's/^host: //p')

octave() { octave-cli --norc --no-history --quiet --eval "$1"; }

c_and_cpp() {
    cp -r tests/install/cmake_app "$scratch"
    cd "$scratch"
    without_rust
    build cmake_app app -DCMAKE_PREFIX_PATH="$scratch/prefix"
    app/app
    cd unpacked/vargc-*
    cc examples/c/minimal.c -Iinclude lib/libvargc.a -lpthread -ldl -lm -o minimal
    check_minimal ./minimal
}

# use_toolbox: builds the archive in the current folder, with nothing of the checkout in reach.
use_toolbox() {
    unzip -q vargc-matlab.zip
    diff -r "$root/bindings/matlab/mvgc" vargc-matlab/mvgc
    cp "$root/bindings/matlab/tests/main_job.m" .
    fails octave "addpath vargc-matlab; vargc.version()" 2>unbuilt.log
    grep 'run vargc_build' unbuilt.log
    octave "
        addpath(fullfile(pwd(), 'vargc-matlab'), fullfile(pwd(), 'vargc-matlab', 'mvgc'));
        vargc_build();
        main_job();
        gc = var_to_pwcgc([0.2 0.4; 0 0], diag([0.8 1]));
        assert(gc(1, 2), log(1.2), 1e-10);"
}

released_toolbox() {
    release/archives.sh "$scratch/Ann's [new] folder" x86_64-pc-windows-gnu "$host" matlab
    cd "$scratch/Ann's [new] folder"
    without_rust
    use_toolbox
    ls vargc-matlab/lib/{x86_64-pc-windows-gnu/libvargc.a,licences/AUTHORS}
}

# package FOLDER OPTIONS
package() {
    mkdir "$scratch/$1"
    cd "$scratch/$1"
    TOOLBOX=$root/bindings/matlab octave "addpath(getenv('TOOLBOX')); vargc_package(pwd() $2);"
}

toolbox_with_one_library() {
    package one ", 'lib_dir', getenv('VARGC_LIB_DIR')"
    without_rust
    use_toolbox
}

toolbox_from_source() {
    package "from source" ""
    build_quickly
    unset VARGC_LIB_DIR
    use_toolbox
}

step "the C and C++ archive installs" install_archive "$host"
step "it runs the main job, through CMake and without" c_and_cpp
step "a toolbox with one library" toolbox_with_one_library
step "a toolbox that builds with cargo" toolbox_from_source
step "the released toolbox picks this machine's library" released_toolbox
finish
