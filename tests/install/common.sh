# shellcheck shell=bash
# Shared by the suites that install the library as users do.
source tests/c/steps.sh

root=$PWD
own_target=${CARGO_TARGET_DIR:-$root/target}
export VARGC_LIB_DIR=${VARGC_LIB_DIR:-$own_target/release}
repository=$scratch/vargc

# Cross builds compile the standard library too. Less optimising runs the same code, and is built much sooner.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off

# What is tested here is how the core gets built, so it may be built quickly: without optimising, and in one folder,
# where the dependencies compile once. The other suites test the optimised code.
build_quickly() { export CARGO_TARGET_DIR=$own_target/install-tests CARGO_PROFILE_RELEASE_OPT_LEVEL=0; }

# Makes $repository a git repository of the working tree. Files keep their times, so cargo compiles no copy twice.
publish() {
    mkdir "$repository"
    git ls-files -z --cached --others --exclude-standard | tar -c --null -T - | tar -x -C "$repository"
    git -C "$repository" init -qb main
    git -C "$repository" add --force .
    git -C "$repository" -c user.name="The vargc authors" -c user.email=vargc@example.org commit -qm "Publish"
}

unchanged() {
    local changes
    changes=$(git -C "$1" status --porcelain --ignored)
    echo "$changes"
    [ -z "$changes" ]
}

# For the rest of the step there is no Rust, neither rustup's nor Debian's, and no prebuilt library.
without_rust() {
    if [[ ! -d $scratch/no-rust ]]; then
        mkdir "$scratch/no-rust"
        find /usr/bin/ -mindepth 1 -maxdepth 1 ! -name 'cargo*' ! -name 'rust*' -exec ln -s -t "$scratch/no-rust" {} +
    fi
    export PATH=$scratch/no-rust HOME=$scratch/no-rust
    unset CARGO_HOME VARGC_LIB_DIR
    fails command -v cargo rustc
}

# build SOURCE FOLDER OPTION...
build() {
    cmake -S "$1" -B "$2" "${@:3}"
    cmake --build "$2"
}

# check_minimal COMMAND...: the toy model's GC is log 1.2 = 0.182 one way, and 0 the other.
check_minimal() {
    "$@" | tee "$scratch/minimal.txt"
    awk '/^y -> x/ { one = $4 + 0 > 0.162 && $4 + 0 < 0.202 } /^x -> y/ { other = $4 + 0 < 0.002 }
        END { exit !(one && other) }' "$scratch/minimal.txt"
}

# install_archive TARGET OPTION...: makes the C and C++ archive, and installs it into $scratch/prefix with no Rust.
install_archive() {
    unzip -q "$(release/archives.sh "$scratch/archives" "$1")" -d "$scratch/unpacked"
    without_rust
    build "$scratch"/unpacked/vargc-* "$scratch/archive-build" -DCMAKE_INSTALL_LIBDIR=lib "${@:2}"
    cmake --install "$scratch/archive-build" --prefix "$scratch/prefix"
    grep '^nalgebra ' "$scratch/prefix/share/doc/vargc/licences/AUTHORS"
}
