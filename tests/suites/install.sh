#!/usr/bin/env bash
# packages: cmake g++ pkg-config binutils
# Builds a git repository of the working tree as users do, and runs the main job from projects outside the checkout.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/install/common.sh

build_quickly
prefix=$scratch/moved
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
cp -r tests/install/{cmake_app,cargo_app} examples/c "$scratch"

needs_shared_library() { readelf -d "$1" | grep -F '[libvargc.so.1]'; }

install_and_move() {
    build "$repository" "$scratch/build" -DCMAKE_INSTALL_LIBDIR=lib
    cmake --install "$scratch/build" --prefix "$scratch/prefix"
    unchanged "$repository"
    mv "$scratch/prefix" "$prefix"
    rm -r "$scratch/build"
    ls "$prefix"/include/vargc.{h,hpp} "$prefix"/lib/libvargc.{a,so,so.1}
    fails grep -rIF "$scratch" "$prefix"
}

default_target_folder() {
    env -u CARGO_TARGET_DIR cmake -S "$repository" -B "$scratch/plain"
    grep -rF -- "--target-dir $scratch/plain/cargo" "$scratch/plain"
}

soname_and_exports() {
    readelf -d "$prefix/lib/libvargc.so" | grep -F 'soname: [libvargc.so.1]'
    python3 "$repository/tests/abi-baseline/abi.py" exports "$prefix/lib/libvargc.so"
}

find_shared() {
    build "$scratch/cmake_app" "$scratch/shared" -DCMAKE_PREFIX_PATH="$prefix"
    needs_shared_library "$scratch/shared/app"
    "$scratch/shared/app"
}

find_static() {
    build "$scratch/cmake_app" "$scratch/static" -DCMAKE_PREFIX_PATH="$prefix" -DVARGC_STATIC=ON
    fails needs_shared_library "$scratch/static/app"
    "$scratch/static/app"
}

find_from_c() {
    for static in OFF ON; do
        build "$scratch/c" "$scratch/c-$static" -DCMAKE_PREFIX_PATH="$prefix" -DVARGC_STATIC=$static
        check_minimal "$scratch/c-$static/minimal"
    done
}

find_later_version() {
    fails cmake -S "$scratch/cmake_app" -B "$scratch/later" -DCMAKE_PREFIX_PATH="$prefix" -DWANTED_VERSION=99 \
        2>"$scratch/later.txt"
    grep 'requested version "99"' "$scratch/later.txt"
}

pkg_config_shared() {
    read -ra flags <<<"$(pkg-config --cflags --libs vargc)"
    c++ -std=c++17 "$scratch/cmake_app/main_job.cpp" "${flags[@]}" -o "$scratch/pc-shared" \
        -DPACKAGE_VERSION="\"$(pkg-config --modversion vargc)\"" \
        -DPACKAGE_ABI_VERSION="$(pkg-config --variable=abi_version vargc)"
    needs_shared_library "$scratch/pc-shared"
    LD_LIBRARY_PATH=$(pkg-config --variable=libdir vargc) "$scratch/pc-shared"
}

pkg_config_static() {
    read -ra flags <<<"$(pkg-config --static --cflags --libs vargc)"
    cc -static "$scratch/c/minimal.c" "${flags[@]}" -o "$scratch/pc-static"
    check_minimal "$scratch/pc-static"
}

fetch_content() {
    local folder="$scratch/with a space"
    build "$scratch/cmake_app" "$folder" -DGIT_URL="file://$repository"
    unchanged "$folder/_deps/vargc-src"
    cmake --install "$folder" --prefix "$scratch/app"
    [ "$(ls "$scratch/app")" = bin ]
    "$scratch/app/bin/app"

    build "$scratch/cmake_app" "$folder" -DVARGC_STATIC=OFF
    needs_shared_library "$folder/app"
    "$folder/app"
}

cargo_dependency() {
    cd "$scratch/cargo_app"
    sed "s|@GIT_URL@|file://$repository|" Cargo.toml.in >Cargo.toml
    # The same versions of the other crates, which are then compiled already.
    cp "$repository/Cargo.lock" .
    cargo run --release
}

# A crate that only the command uses would be compiled by every user of the library, unless it is optional.
library_users_compile_only_the_library() {
    cd "$scratch/cargo_app"
    cargo build --release --message-format=json >built.json
    fails grep '"kind":\["bin"\].*"name":"vargc"' built.json
    cargo tree --package vargc --depth 1 --edges normal --prefix none | awk 'NR > 1 { print $1 }' | tr - _ >crates.txt
    [[ -s crates.txt ]]
    while read -r crate; do
        grep -rqE --exclude-dir=bin "\b$crate::" "$repository/src" || { echo "the library does not use $crate"; return 1; }
    done <crates.txt
}

# install_command FOLDER OPTION...: the second channel of the recording echoes the first, with as much noise again,
# so the GC is log 2 = 0.69.
install_command() {
    mkdir "$scratch/$1"
    cd "$scratch/$1"
    cargo install --locked --root . "${@:2}"
    awk 'BEGIN { srand(1); print "driver,echo"; for (t = 0; t < 5000; t++) { x = rand(); print x "," last + rand(); last = x } }' \
        >recording.csv
    without_rust
    bin/vargc recording.csv --fs 100 --csv | tee links.csv
    awk -F, '/^"driver","echo",gc,/ { one = $4 > 0.62 && $4 < 0.76 } /^"echo","driver",gc,/ { other = $4 < 0.01 }
        END { exit !(one && other) }' links.csv
}

# Installing the unpacked crate also verifies it.
command_from_crate() {
    (cd "$repository" && cargo package --locked --no-verify --target-dir "$scratch/packaged")
    unchanged "$repository"
    mkdir "$scratch/crate"
    tar -xzmf "$scratch"/packaged/package/vargc-*.crate -C "$scratch/crate" --strip-components 1
    install_command from-crate --path "$scratch/crate"
}

step "a git repository" publish
step "build, install and move the prefix, with the source untouched" install_and_move
step "cargo builds inside the build tree by default" default_target_folder
step "the Rust targets of other systems' compilers" cmake -P tests/platforms/rust_target.cmake
step "the soname, and no export but the header's" soname_and_exports
step "find_package, shared" find_shared
step "find_package, static" find_static
step "find_package in a project with only C" find_from_c
step "find_package refuses a later version" find_later_version
step "pkg-config, shared" pkg_config_shared
step "pkg-config, static" pkg_config_static
step "FetchContent, static and shared" fetch_content
step "a cargo git dependency" cargo_dependency
step "it compiles nothing of the command" library_users_compile_only_the_library
step "cargo install from a git URL" install_command from-git --git "file://$repository"
step "cargo install from the packaged crate" command_from_crate
finish
