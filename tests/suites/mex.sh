#!/usr/bin/env bash
# packages: octave octave-dev g++ clang binutils rustc-web cargo-web rust-web-src g++-mingw-w64-x86-64-posix
# The MATLAB branch of vargc_build for each platform, in an Octave that poses as MATLAB. See tests/platforms/matlab.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/install/common.sh

toolbox=$repository/bindings/matlab
export MEX_API=$scratch/api

pose_as_matlab() {
    local windows
    windows=$(release/library.sh x86_64-pc-windows-gnu)/libvargc.a
    publish
    printf 'function answer = is_octave()\nanswer = false;\nend\n' >"$toolbox/+vargc/+internal/is_octave.m"

    mkdir "$MEX_API"
    grep -ohE '\b(mx|mex)[A-Z]\w+ \(' "$(mkoctfile -p OCTINCLUDEDIR)/mexproto.h" | tr -d ' (' | sort -u >"$MEX_API/names"
    sed 's/.*/void &(void) {}/' "$MEX_API/names" | gcc -x c -shared -fPIC - -o "$MEX_API/libmex.so"
    sed '1i EXPORTS' "$MEX_API/names" >"$MEX_API/mex.def"
    x86_64-w64-mingw32-dlltool --input-def "$MEX_API/mex.def" --dllname libmex.dll --output-lib "$MEX_API/libmex.a"

    ln -s "$windows" "$scratch/win64.a"
}

# as_matlab ARCH COMPILER: runs vargc_build.
as_matlab() {
    MATLAB_ARCH_SHOWN=$1 MEX_COMPILER_SHOWN=$2 TOOLBOX=$toolbox STAND_IN=$root/tests/platforms/matlab \
        env -u VARGC_LIB_DIR octave-cli --norc --no-history --quiet --eval "
            warning('off', 'Octave:shadowed-function');
            confirm_recursive_rmdir(false);
            addpath(getenv('TOOLBOX'), getenv('STAND_IN'));
            vargc_build();" 2>&1 | tee "$scratch/build.log"
}

# builds ARCH COMPILER TARGET/FILE: every other target's library is there too, but would not link.
builds() {
    local library=$VARGC_LIB_DIR/libvargc.a
    [[ $1 != win64 ]] || library=$scratch/win64.a
    rm -rf "${toolbox:?}/lib" "$toolbox"/vargc_mex.mex*
    for target in {x86_64,aarch64}-{unknown-linux-gnu,apple-darwin} x86_64-pc-windows-{gnu,msvc}; do
        mkdir -p "$toolbox/lib/$target"
        touch "$toolbox/lib/$target"/{libvargc.a,vargc.lib}
    done
    ln -sf "$library" "$toolbox/lib/$3"
    as_matlab "$1" "$2"
    ls "$toolbox"/vargc_mex.mex*
}

# asks_rust_for ARCH COMPILER HOST TARGET: where rustup's default is HOST.
asks_rust_for() {
    export PATH=$root/tests/platforms/rust:$PATH RUST_STAND_IN=$scratch/rust-$1-$2 RUST_HOST_SHOWN=$3
    rm -rf "${toolbox:?}/lib"
    mkdir -p "$RUST_STAND_IN/targets"
    fails as_matlab "$1" "$2"
    grep "rustup target add $4" "$scratch/build.log"
    mkdir "$RUST_STAND_IN/targets/$4"
    fails as_matlab "$1" "$2"
    grep -e "--target $4" "$RUST_STAND_IN/cargo.log"
}

asks_for_a_compiler() {
    fails as_matlab win64 ''
    grep 'mex -setup C' "$scratch/build.log"
}

step "a toolbox that takes Octave for MATLAB" pose_as_matlab
step "Linux" builds glnxa64 gcc x86_64-unknown-linux-gnu/libvargc.a
step "Windows with MinGW" builds win64 mingw64 x86_64-pc-windows-gnu/libvargc.a
step "an Intel MATLAB on a Mac" builds maci64 Clang x86_64-apple-darwin/libvargc.a
touch "$toolbox/src/extra.cpp"
step "Windows with MSVC, compiled as C++" builds win64 MSVC170 x86_64-pc-windows-msvc/vargc.lib
step "Apple Silicon, compiled as C++" builds maca64 Clang aarch64-apple-darwin/libvargc.a
step "MinGW, where Rust's default is MSVC" asks_rust_for win64 mingw64 x86_64-pc-windows-{msvc,gnu}
step "MSVC, where Rust's default is MinGW" asks_rust_for win64 MSVC170 x86_64-pc-windows-{gnu,msvc}
step "an Intel MATLAB, where Rust's default is ARM" asks_rust_for maci64 Clang {aarch64,x86_64}-apple-darwin
step "Windows with no compiler" asks_for_a_compiler
finish
