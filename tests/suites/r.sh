#!/usr/bin/env bash
# packages: r-base-dev r-cran-testthat r-cran-knitr r-cran-rmarkdown r-cran-remotes r-cran-matrix pandoc qpdf
# packages: r-cran-lmtest r-cran-xts r-cran-zoo unzip
# Tests the R package, checks its tarball, and installs it in each way that users do. Arguments choose steps.
# shellcheck disable=SC2317  # The functions are called through `step`.
source tests/install/common.sh
export LC_ALL=C.UTF-8

# An empty package repository keeps R off the network.
mkdir -p "$scratch/cran/src/contrib"
touch "$scratch/cran/src/contrib/PACKAGES"
echo "options(repos = c(CRAN = 'file://$scratch/cran'))" >"$scratch/profile"
export R_PROFILE_USER=$scratch/profile
# Only the package that is tested needs its C and R code optimised.
echo 'CFLAGS = -O0' >"$scratch/Makevars"
quick=(--no-byte-compile --no-docs)

# Runs a function with a folder of its own, which is also its R library.
in_library() {
    mkdir "$scratch/$1"
    cd "$scratch/$1"
    export R_LIBS=$PWD
    [[ $1 == from_checkout || $1 == check_tarball ]] || export R_MAKEVARS_USER=$scratch/Makevars
    "$1"
}

main_job() {
    Rscript -e '
        library(vargc, lib.loc = ".")
        fit <- var_fit(simulate(var_example("cardio"), 20000, seed = 1), order = "aic")
        stopifnot(max(abs(granger(fit, "igc") - granger(var_example("cardio"), "igc")), na.rm = TRUE) < 0.05)'
    rm -r vargc
}

tarball() {
    [ -d "$scratch/tarball" ] || "$root/release/archives.sh" "$scratch/tarball" r >&2
    ls "$scratch"/tarball/vargc_*.tar.gz
}

# As git checks the repository out on Windows.
clone_without_links() {
    git clone -q -c core.symlinks=false -c core.autocrlf=true "$repository" clone
    [[ -f clone/bindings/r/tools/core/src ]]
}

from_checkout() {
    git clone -q "$repository" clone
    R CMD INSTALL -l . clone/bindings/r
    [[ ! -e clone/bindings/r/src/libvargc.a ]]
    timeout 1800 Rscript "$root/bindings/r/tests/repository/run-all.R" "$root/bindings/r/tests"
}

# The only note allowed is the size of the library, which docs/r.md explains.
check_tarball() {
    R CMD check --no-manual "$(tarball)"
    grep -E '(NOTE|WARNING|ERROR)$' vargc.Rcheck/00check.log >findings.txt || true
    fails grep -v -e '^Status' -e 'installed package size.*NOTE' findings.txt
}

# Each crate whose code is packed has its authors and its licence in AUTHORS.
credits() {
    tar -xzf "$(tarball)" vargc/tools/vendor.tar.gz vargc/inst/AUTHORS
    tar -xzf vargc/tools/vendor.tar.gz
    find vendor -name '*.rs' -size +0 | cut -d/ -f2 | sort -u >packed.txt
    grep nalgebra packed.txt
    awk '/^[a-z]/ { crate = $1 "-" $2 } /^  Authors: ./ { named = crate } /^  Licence: ./ && named == crate { print crate }' \
        vargc/inst/AUTHORS | sort | diff packed.txt -
}

from_tarball_offline() {
    local file isolated=(unshare --map-root-user --net)
    file=$(tarball)
    if ! "${isolated[@]}" true; then
        echo "note: unshare is not permitted here, so the install runs with only cargo's --offline and an empty cache"
        isolated=()
    fi
    # With no cache of crates either, only those in the tarball can serve.
    unset VARGC_LIB_DIR CARGO_TARGET_DIR
    CARGO_HOME=$PWD/cargo CARGO_PROFILE_RELEASE_OPT_LEVEL=0 "${isolated[@]}" R CMD INSTALL "${quick[@]}" -l . "$file"
    main_job
}

# with_remotes FUNCTION URL ARGUMENTS
with_remotes() {
    Rscript -e "remotes::$1(commandArgs(TRUE), subdir = 'bindings/r', lib = '.', force = TRUE, upgrade = 'never',
        INSTALL_opts = '${quick[*]}', $3)" "$2"
    main_job
}

# By default remotes builds a tarball, whose compilation the step above covers.
from_git() { with_remotes install_git "file://$repository" "git = 'external'"; }

without_links() {
    clone_without_links
    build_quickly
    unset VARGC_LIB_DIR
    R CMD INSTALL --clean "${quick[@]}" -l . clone/bindings/r
    main_job
    unchanged clone
}

build_refuses_stubs() {
    clone_without_links
    fails R CMD build --no-build-vignettes clone/bindings/r >build.log 2>&1
    grep -F 'Rscript bootstrap.R' build.log
    fails ls vargc_*.tar.gz
}

# R's own unzip, which remotes and pak may use, keeps neither links nor permissions. Before it builds, pkgbuild runs
# bootstrap.R; Debian 12's is too old to, so that is done here by hand.
from_repository_archive() {
    git -C "$repository" archive --prefix=archive/ -o "$PWD/archive.zip" HEAD
    with_remotes install_local "$PWD/archive.zip" "build = FALSE"
    Rscript -e 'unzip("archive.zip", unzip = "internal")'
    [[ -f archive/bindings/r/tools/core/src ]]
    (cd archive/bindings/r && Rscript bootstrap.R)
    R CMD build --no-build-vignettes archive/bindings/r
    # The same Rust sources as in the release, which the step above compiles.
    mkdir built release
    tar -xzf vargc_*.tar.gz -C built
    tar -xzf "$(tarball)" -C release
    [[ -f built/vargc/tools/vendor.tar.gz ]]
    diff -r -x vendor.tar.gz built/vargc/tools release/vargc/tools
}

# configure_for PLATFORM VERSION TARGET: with an R of that platform, and a Rust of that version that has the target.
configure_for() {
    mkdir -p targets/"$3"
    rm -f cargo.log
    env -u VARGC_LIB_DIR -C clone/bindings/r PATH="$root/tests/platforms/rust:$PATH" R_HOME="$root/tests/platforms/r" \
        R_PLATFORM_SHOWN="$1" RUST_VERSION_SHOWN="$2" RUST_STAND_IN="$PWD" sh configure.win >configure.log 2>&1
}

matches_rust_to_r() {
    clone_without_links
    fails configure_for x86_64-pc-linux-gnu 1.9.0 none
    grep "Rust 1\..* or later is needed.*'rustup update stable'" configure.log
    while read -r platform target; do
        fails configure_for "$platform" 1.100.0 none
        grep "'rustup target add $target'" configure.log
        fails configure_for "$platform" 1.100.0 "$target"
        grep -e "--target $target" cargo.log
    done <<END
x86_64-w64-mingw32 x86_64-pc-windows-gnu
aarch64-w64-mingw32 aarch64-pc-windows-gnullvm
x86_64-apple-darwin20 x86_64-apple-darwin
aarch64-apple-darwin20 aarch64-apple-darwin
END
}

[ $# -gt 0 ] || set -- from_checkout check_tarball credits from_tarball_offline from_git without_links \
    build_refuses_stubs from_repository_archive matches_rust_to_r
step publish publish
for name in "$@"; do
    step "$name" in_library "$name"
    show '^(SKIPPED |note: |expectations)'
done
finish
