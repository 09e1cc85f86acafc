#!/usr/bin/env bash
# Makes the release archives in FOLDER. docs/install.md says what each holds and what this needs.
# Usage: release/archives.sh FOLDER [PART...]
#
# A PART is a Rust target, for its C and C++ archive; `matlab`, for the toolbox with the libraries of the targets named;
# `r`; or `python`, for the sdist and this machine's wheel.
# With none, all are made. VARGC_LIB_DIR, if set, holds the library for this machine's own target.
set -euo pipefail

known_targets=(x86_64-unknown-linux-gnu aarch64-unknown-linux-gnu x86_64-pc-windows-gnu x86_64-pc-windows-msvc
    x86_64-apple-darwin aarch64-apple-darwin)

usage() {
    echo "usage: release/archives.sh FOLDER [PART...], where PART is one of: matlab r python ${known_targets[*]}" >&2
    exit 2
}

[[ $# -gt 0 && $1 != -* ]] || usage
parts=("${@:2}")
[[ ${#parts[@]} -gt 0 ]] || parts=("${known_targets[@]}" matlab r python)
targets=()
for part in "${parts[@]}"; do
    if [[ " ${known_targets[*]} " == *" $part "* ]]; then
        targets+=("$part")
    elif [[ $part != matlab && $part != r && $part != python ]]; then
        usage
    fi
done

mkdir -p "$1"
out=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

wanted() { [[ " ${parts[*]} " == *" $1 "* ]]; }

# copy_sources FOLDER PATH...: leaves out what git ignores, such as the remains of a build.
copy_sources() {
    mkdir -p "$1"
    git ls-files -z --cached --others --exclude-standard -- "${@:2}" | tar -c --null -T - | tar -x -C "$1"
}

# A compiled library holds the crates, so their licences go with it.
gather_licences() {
    mkdir -p "$stage/lib/licences"
    sh bindings/r/tools/vendor.sh "$stage/vendor" >"$stage/lib/licences/AUTHORS"
    (cd "$stage/vendor" && find . -maxdepth 2 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'copyright*' \
        -o -iname 'notice*' \) -exec cp --parents -t "$stage/lib/licences" {} +)
}

gather_library() {
    local folder name=libvargc.a
    [[ $1 != *-msvc ]] || name=vargc.lib
    if [[ -n ${VARGC_LIB_DIR:-} && $1 == "$(rustc -vV | sed -n 's/^host: //p')" ]]; then
        folder=$VARGC_LIB_DIR
    else
        folder=$(release/library.sh "$1")
    fi
    mkdir "$stage/lib/$1"
    cp "$folder/$name" "$stage/lib/$1"
}

c_archive() {
    local name=vargc-$version-$1
    copy_sources "$stage/$name" CMakeLists.txt cmake include bindings/cpp/include examples/c examples/cpp docs LICENSE
    mkdir "$stage/$name/lib"
    cp -r "$stage/lib/$1"/* "$stage/lib/licences" "$stage/$name/lib"
    rm -f "$out/$name.zip"
    (cd "$stage" && zip -qr "$out/$name.zip" "$name")
    echo "$out/$name.zip"
}

matlab_archive() {
    local libraries=
    [[ ${#targets[@]} -eq 0 ]] || libraries=$stage/lib
    OUT=$out LIBRARIES=$libraries octave-cli --norc --no-history --quiet --eval "
        addpath(fullfile(pwd(), 'bindings', 'matlab'));
        disp(vargc_package(getenv('OUT'), 'lib_dir', getenv('LIBRARIES')));"
}

r_archive() {
    local name=vargc_$version.tar.gz
    copy_sources "$stage/r" bindings/r Cargo.toml Cargo.lock build.rs include src
    (cd "$stage/r/bindings/r" && Rscript bootstrap.R)
    (cd "$stage" && R CMD build r/bindings/r >&2)
    # R CMD build says nothing if the crates could not be packed.
    tar -tzf "$stage/$name" vargc/tools/vendor.tar.gz vargc/inst/AUTHORS >/dev/null
    mv "$stage/$name" "$out"
    echo "$out/$name"
}

# The wheel is built here and not from the sdist, so that cargo can use what it has compiled.
python_archives() {
    VARGC_LICENCES=$stage/lib/licences python3 -m build --sdist --wheel --outdir "$out" . >&2
    ls "$out"/vargc-"$version"{.tar.gz,-py3-none-*.whl}
}

if [[ ${#targets[@]} -gt 0 ]] || wanted python; then gather_licences; fi
for target in "${targets[@]}"; do
    gather_library "$target"
    c_archive "$target"
done
if wanted matlab; then matlab_archive; fi
if wanted r; then r_archive; fi
if wanted python; then python_archives; fi
