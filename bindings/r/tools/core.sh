# shellcheck shell=sh
# Shared by configure and cleanup, which run in the package's folder.

fail() {
    echo "vargc: $1" >&2
    exit 1
}

# Prints the folder of the Rust crate. In a checkout that is the root, and no symbolic link is needed. R CMD build
# copies the package away from it, and so takes the crate through the links in tools/core, or where there are no links,
# from the copy that bootstrap.R makes.
find_core() {
    if [ -f ../../include/vargc.h ] && [ -f ../../bindings/r/tools/core.sh ]; then
        echo ../..
    elif [ -f tools/core/include/vargc.h ]; then
        echo tools/core
    elif [ -f tools/copy/include/vargc.h ]; then
        echo tools/copy
    else
        return 1
    fi
}

# A program started from the desktop often lacks the shell's PATH, and on Windows R's HOME is not the user's.
find_cargo() {
    PATH="$PATH:$HOME/.cargo/bin"
    if [ -n "${USERPROFILE:-}" ] && command -v cygpath >/dev/null; then
        PATH="$PATH:$(cygpath -u "$USERPROFILE")/.cargo/bin"
    fi
    command -v cargo >/dev/null ||
        fail "cargo was not found; install Rust with rustup, or set VARGC_LIB_DIR to a folder with libvargc.a"
}

# stage_core CORE: lays the crate out in $stage, a folder that is removed on exit.
stage_core() {
    stage=$(mktemp -d)
    trap 'rm -rf "$stage"' EXIT
    trap 'exit 1' INT TERM
    cp -RLp "$1/Cargo.lock" "$1/build.rs" "$1/src" "$stage"
    manifest=$1/manifest.toml
    [ -f "$manifest" ] || manifest=$1/Cargo.toml
    # Only the library comes along, so the manifest must not list other targets. A workspace of its own keeps
    # cargo from reading manifests in the folders above.
    awk '/^\[/ { skip = /^\[(\[|workspace\])/ } !skip && !/^default-run/; END { print "[workspace]" }' "$manifest" \
        >"$stage/Cargo.toml"
}
