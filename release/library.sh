#!/usr/bin/env bash
# Builds the static library for a Rust target, and prints the folder that holds it.
# Usage: release/library.sh TARGET
#
# A static library needs no linker and no SDK, so any system can build it for any other. The target's standard library
# comes from `rustup target add`, or else Debian's rustc-web, cargo-web and rust-web-src compile it.
set -euo pipefail
cd "$(dirname "$0")/.."

target=${1:?usage: release/library.sh TARGET}
# One folder for all targets, so that build scripts and macros compile once.
folder=${CARGO_TARGET_DIR:-$PWD/target}/cross
build=(rustc --lib --crate-type staticlib --release --no-default-features --locked --target "$target" --target-dir "$folder")

if [[ -d $(rustc --print target-libdir --target "$target") ]]; then
    cargo "${build[@]}"
elif [[ -x /usr/bin/cargo && -d $(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library ]]; then
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo "${build[@]}" -Zbuild-std=std,panic_unwind
else
    echo "Rust has no standard library for $target. Run 'rustup target add $target'," \
        "or on Debian install rustc-web, cargo-web and rust-web-src." >&2
    exit 1
fi
cd "$folder/$target/release"
pwd
