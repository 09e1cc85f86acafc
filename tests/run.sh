#!/usr/bin/env bash
# Runs every suite and linter in tests/suites, or those named.
# Usage: tests/run.sh [--install] [SUITE...]
#
# A suite lists what it needs on lines that begin "# packages:" (Debian) and "# pip:". With --install
# what is missing is installed. Without it nothing is, and a suite whose needs are not met is skipped by
# name. If VARGC_REQUIRE_DATA is set, as in CI, any skip is a failure. A suite that says "# by name only" runs only
# when it is named.
#
# Suites run side by side, VARGC_LANES at a time, so none may write where another reads. Each log is printed whole
# when its suite ends.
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
if [[ ${#suites[@]} -eq 0 ]]; then
    # The longest start first, so that no core idles at the end. Those that share a build folder stand apart.
    mapfile -t suites < <(printf '%s\n' tests/suites/{rust,windows,r,matlab,install,cpp,arm,python,cpp-lint,mvgc,release}.sh \
        tests/suites/*.sh | awk '!seen[$0]++' | xargs grep -L '^# by name only')
fi

target=${CARGO_TARGET_DIR:-$PWD/target}
[[ $target == /* ]] || target=$PWD/$target
tools=$target/python-tools
# The cross builds install Debian's Rust, which must not displace rustup's.
export PATH=$tools/bin:${CARGO_HOME:-$HOME/.cargo}/bin:$PATH
export VARGC_PROFILE=checked
# A copy, since cargo may replace its own while another suite reads them.
export VARGC_LIB_DIR=$target/tested
logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT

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

build_library() {
    cargo build --profile "$VARGC_PROFILE" --locked --lib || return
    mkdir -p "$VARGC_LIB_DIR"
    rm -f "$VARGC_LIB_DIR"/libvargc.*
    cp "$target/$VARGC_PROFILE"/libvargc.* "$VARGC_LIB_DIR"
}

# run_suite LOGS LIVE SUITE: leaves NAME.log in LOGS, and NAME.passed if it passed.
# shellcheck disable=SC2317  # xargs calls it.
run_suite() {
    local name log started=$SECONDS
    name=$(basename "$3" .sh)
    log=$1/$name.log
    echo "==== $name" >"$log"
    if $2; then
        cat "$log"
        bash "$3" </dev/null 2>&1 | tee -a "$log" && touch "$1/$name.passed"
        echo "==== $name took $((SECONDS - started)) s"
    else
        bash "$3" </dev/null >>"$log" 2>&1 && touch "$1/$name.passed"
        echo "==== $name took $((SECONDS - started)) s" >>"$log"
        flock "$1" cat "$log"
    fi
}
export -f run_suite

# Downloads and the build overlap.
if $install; then
    install_missing "${suites[@]}" &
    installer=$!
fi
# The build rewrites the header, so it must be compared with what was there before.
header=$(cksum <include/vargc.h)
build_library
built=$?
if $install && ! wait "$installer"; then
    echo "FAILED to install what the suites need" >&2
    exit 1
fi
[[ $built -eq 0 ]] || exit 1
# Bash must not go on using a python3 that it found before the virtual environment existed.
hash -r

passed=() failed=() skipped=() ready=()
if [[ $header == "$(cksum <include/vargc.h)" ]]; then
    passed+=(header)
else
    echo "include/vargc.h was stale. It has been regenerated: commit it."
    failed+=(header)
fi

for suite in "${suites[@]}"; do
    missing=$({ missing_packages "$suite"; missing_pip "$suite"; } | xargs)
    if [[ -n $missing ]]; then
        skipped+=("SKIPPED $(basename "$suite" .sh): needs $missing")
    else
        ready+=("$suite")
    fi
done

# One lane more than there are cores covers a suite that waits for cargo's lock.
lanes=${VARGC_LANES:-$(($(getconf _NPROCESSORS_ONLN) + 1))}
live=false
[[ $lanes -gt 1 && ${#ready[@]} -gt 1 ]] || live=true
# Unlike `&`, xargs leaves SIGINT as it is, which Ctrl-C and the tests of it need.
printf '%s\n' "${ready[@]}" | xargs -r -n 1 -P "$lanes" bash -o pipefail -c 'run_suite "$@"' - "$logs" "$live"

for suite in "${ready[@]}"; do
    name=$(basename "$suite" .sh)
    if [[ -f $logs/$name.passed ]]; then passed+=("$name"); else failed+=("$name"); fi
    mapfile -t -O "${#skipped[@]}" skipped < <(grep -ao 'SKIPPED .*' "$logs/$name.log")
done

echo
[[ ${#skipped[@]} -eq 0 ]] || printf '%s\n' "${skipped[@]}"
[[ ${#failed[@]} -eq 0 ]] || printf 'FAILED %s\n' "${failed[@]}"
echo "suites: ${#passed[@]} passed, ${#failed[@]} failed, ${#skipped[@]} skipped"
[[ ${#failed[@]} -eq 0 && (-z ${VARGC_REQUIRE_DATA:-} || ${#skipped[@]} -eq 0) ]]
