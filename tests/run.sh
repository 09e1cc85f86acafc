#!/usr/bin/env bash
# Runs every suite and linter in tests/suites, or those named.
# Usage: tests/run.sh [--install] [SUITE...]
#
# A suite lists what it needs on lines that begin "# packages:" (Debian) and "# pip:". With --install
# what is missing is installed. Without it nothing is, and a suite whose needs are not met is skipped by
# name. If VARGC_REQUIRE_DATA is set, as in CI, any skip is a failure.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 2

install=false
suites=()
for argument in "$@"; do
    if [[ $argument == --install ]]; then
        install=true
    elif [[ -f tests/suites/$argument.sh ]]; then
        suites+=("tests/suites/$argument.sh")
    else
        echo "usage: tests/run.sh [--install] [SUITE...], where SUITE is one of:" >&2
        basename -s .sh tests/suites/*.sh >&2
        exit 2
    fi
done
[[ ${#suites[@]} -gt 0 ]] || suites=(tests/suites/*.sh)

target=${CARGO_TARGET_DIR:-$PWD/target}
[[ $target == /* ]] || target=$PWD/$target
tools=$target/python-tools
export PATH=$tools/bin:$PATH VARGC_LIB_DIR=$target/release

needs() {
    local kind=$1
    shift
    sed -n "s/^# $kind://p" "$@" | tr ' ' '\n' | grep . | sort -u
}

missing_packages() {
    for package in $(needs packages "$@"); do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || echo "$package"
    done
}

missing_pip() {
    for package in $(needs pip "$@"); do
        python3 -c 'import sys, importlib.metadata as m; m.version(sys.argv[1])' "${package%%=*}" 2>/dev/null ||
            echo "$package"
    done
}

install_missing() {
    local packages as_root=()
    mapfile -t packages < <(missing_packages "$@")
    python3 -c 'import ensurepip' 2>/dev/null || packages+=(python3-venv)
    if [[ ${#packages[@]} -gt 0 ]]; then
        [[ $EUID -eq 0 ]] || as_root=(sudo)
        echo "installing ${packages[*]}"
        "${as_root[@]}" apt-get update -qq || return
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null || return
    fi
    mapfile -t packages < <(needs pip "$@")
    if [[ ${#packages[@]} -gt 0 ]]; then
        python3 -m venv "$tools" && "$tools/bin/pip" install -q --disable-pip-version-check "${packages[@]}"
    fi
}

if $install; then
    install_missing "${suites[@]}" || { echo "FAILED to install what the suites need" >&2; exit 1; }
    # Bash would go on using the python3 that it found before the virtual environment existed.
    hash -r
fi

# The build rewrites the header, so it must be compared with what was there before.
header=$(cksum <include/vargc.h)
cargo build --release --locked || exit 1
passed=() failed=() skipped=()
if [[ $header == "$(cksum <include/vargc.h)" ]]; then
    passed+=(header)
else
    echo "include/vargc.h was stale. It has been regenerated: commit it."
    failed+=(header)
fi

log=$(mktemp)
trap 'rm -f "$log"' EXIT
for suite in "${suites[@]}"; do
    name=$(basename "$suite" .sh)
    missing=$({ missing_packages "$suite"; missing_pip "$suite"; } | xargs)
    if [[ -n $missing ]]; then
        skipped+=("SKIPPED $name: needs $missing")
        continue
    fi
    echo "==== $name"
    started=$SECONDS
    if bash "$suite" </dev/null 2>&1 | tee "$log"; then passed+=("$name"); else failed+=("$name"); fi
    echo "==== $name took $((SECONDS - started)) s"
    mapfile -t -O "${#skipped[@]}" skipped < <(grep -o 'SKIPPED .*' "$log")
done

echo
[[ ${#skipped[@]} -eq 0 ]] || printf '%s\n' "${skipped[@]}"
[[ ${#failed[@]} -eq 0 ]] || printf 'FAILED %s\n' "${failed[@]}"
echo "suites: ${#passed[@]} passed, ${#failed[@]} failed, ${#skipped[@]} skipped"
[[ ${#failed[@]} -eq 0 && (-z ${VARGC_REQUIRE_DATA:-} || ${#skipped[@]} -eq 0) ]]
