#!/usr/bin/env bash
# packages: rustc-web cargo-web rust-web-src g++-mingw-w64-x86-64-posix wine wine64 cmake make libeigen3-dev zip unzip
# packages: pkg-config r-base-dev
# The release archive for Windows with MinGW, under Wine: the C and C++ tests, which hold the reference figures, and
# the R glue. The suite mex builds the MEX gateway.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/platforms/cross.sh

target=x86_64-pc-windows-gnu
mingw=x86_64-w64-mingw32
# No DLL of the compiler's is in reach, so the test programs hold its runtime, and the library must need none.
toolchain=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=AMD64 "-DCMAKE_C_COMPILER=$mingw-gcc-posix"
    "-DCMAKE_CXX_COMPILER=$mingw-g++-posix" -DCMAKE_EXE_LINKER_FLAGS=-static)
dll=$scratch/prefix/bin/libvargc.dll
export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' \
    WINEPATH="$scratch/prefix/bin;$scratch/stand-in"
trap 'wineserver --kill; wineserver --wait; rm -rf "$scratch"' EXIT

# The limit only turns a hang into a failure.
emulate() { timeout 1200 wine "$1.exe"; }

start_wine() {
    mkdir "$scratch/stand-in" "$WINEPREFIX"
    "$mingw-gcc-posix" -shared -Wall -Wextra -Werror tests/platforms/process_prng.c -o "$scratch/stand-in/bcryptprimitives.dll"
    wineserver --persistent
    wineboot --init
}

imports() { "$mingw-objdump" -p "$1" | sed -n 's/.*DLL Name: //p'; }

dll_exports_the_header() {
    sed 's|//.*||' include/vargc.h | grep -oE 'vargc_\w+\(' | tr -d '(' | sort -u >"$scratch/declared.txt"
    "$mingw-objdump" -p "$dll" | sed -n '/Ordinal\/Name Pointer/,/^$/s/.*[0-9]\] \(\w\+\)$/\1/p' | sort |
        diff "$scratch/declared.txt" -
    imports "$dll" >"$scratch/imports.txt"
    fails grep '^lib' "$scratch/imports.txt"
}

c_tests_with_dll() {
    c_tests OFF
    imports "$scratch/c_job-OFF/job.exe" | grep libvargc.dll
}

c_tests_without_dll() {
    c_tests ON
    imports "$scratch/c_job-ON/job.exe" >"$scratch/imports.txt"
    fails grep vargc "$scratch/imports.txt"
}

pkg_config() {
    read -ra flags <<<"$(PKG_CONFIG_PATH=$scratch/prefix/lib/pkgconfig pkg-config --cflags --libs vargc)"
    "$mingw-gcc-posix" examples/c/minimal.c "${flags[@]}" -o "$scratch/minimal.exe"
    check_minimal emulate "$scratch/minimal"
}

# The package's own configure.win and Makevars, with an R that reports Windows. There is no R.dll to link, so the
# names that Linux's R exports stand in for it, and any other that is missing fails the link.
r_glue() {
    local include
    include=$(Rscript -e 'cat(R.home("include"))')
    publish
    cd "$repository/bindings/r"
    R_HOME=$root/tests/platforms/r R_PLATFORM_SHOWN=$mingw VARGC_LIB_DIR=$scratch/prefix/lib sh configure.win
    cd src
    { echo EXPORTS; nm -D --defined-only "$(R RHOME)/lib/libR.so" | awk '{ print $3 ($2 == "T" ? "" : " DATA") }'; } >R.def
    "$mingw-dlltool" --input-def R.def --dllname R.dll --output-lib libR.a
    # Windows has no attribute for visibility, as its own Rconfig.h says.
    mkdir include
    cp -RL "$include/." include
    sed -i '/HAVE_VISIBILITY_ATTRIBUTE/d' include/Rconfig.h
    make -f Makevars -f "$root/tests/platforms/r/shlib.mk" SHLIB=vargc.dll CC="$mingw-gcc-posix" \
        OBJECTS="$(printf '%s\n' *.c | sed 's/c$/o/' | xargs)"
    imports vargc.dll | grep -x R.dll
    [[ ! -e libvargc.a ]]
}

step "CMake takes the Rust target from the compiler" cmake_matches_the_target
step "the archive installs with no Rust" install_archive "$target" "${toolchain[@]}"
step "the DLL exports the header's functions, and needs only Windows" dll_exports_the_header
step "Wine starts" start_wine
step "the main job, with the DLL" main_job OFF
step "pkg-config" pkg_config
step "the C tests, with the DLL" c_tests_with_dll
step "the C tests, with the static library" c_tests_without_dll
step "the C++ tests" cpp_tests -Wa,-mbig-obj
show failed
step "the R glue compiles and links" r_glue
finish
