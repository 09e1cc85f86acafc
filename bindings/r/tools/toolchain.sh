# shellcheck shell=sh
# Matches Rust to the R that is installing the package. It needs core.sh.

# rust_target PLATFORM: the Rust target for R's platform, or nothing where Rust's default serves.
rust_target() {
    case $1 in
    x86_64-*-mingw32) echo x86_64-pc-windows-gnu ;;
    aarch64-*-mingw32) echo aarch64-pc-windows-gnullvm ;;
    *-mingw32) fail "32-bit R is not supported; use the 64-bit R, and install with --no-multiarch" ;;
    x86_64-apple-darwin*) echo x86_64-apple-darwin ;;
    aarch64-apple-darwin* | arm64-apple-darwin*) echo aarch64-apple-darwin ;;
    esac
}

# system_libraries PLATFORM: what Rust's standard library needs.
system_libraries() {
    case $1 in
    *-mingw32) echo "-lws2_32 -luserenv -lbcrypt -lntdll -ldbghelp" ;;
    *-linux*) echo "-Wl,--gc-sections -Wl,--exclude-libs,ALL -lpthread -ldl -lm" ;;
    *) echo "-lpthread -lm" ;;
    esac
}

# check_rust_version MANIFEST. CRAN asks for the version in the log.
check_rust_version() {
    wanted=$(sed -n 's/^rust-version = "\(.*\)".*/\1/p' "$1")
    found=$(rustc --version) || fail "rustc does not run; run 'rustup default stable'"
    echo "$found"
    echo "$found $wanted" | awk '{ split($2, have, "."); split($NF, want, ".")
        exit !(have[1] * 1000 + have[2] >= want[1] * 1000 + want[2]) }' ||
        fail "Rust $wanted or later is needed, and this is $found; run 'rustup update stable'"
}

check_rust_target() {
    [ -d "$(rustc --print target-libdir --target "$1")" ] ||
        fail "this R needs Rust's target $1, which is not installed; run 'rustup target add $1'"
}
