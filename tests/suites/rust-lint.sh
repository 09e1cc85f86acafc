#!/usr/bin/env bash
# packages:
set -euo pipefail
# The profile of tests/run.sh has its build scripts and macros compiled already.
profile=(--profile "${VARGC_PROFILE:-dev}")
cargo fmt --check
cargo clippy "${profile[@]}" --locked --all-targets -- -D warnings
RUSTDOCFLAGS='-D warnings' cargo doc "${profile[@]}" --locked --no-deps

# A layer imports only from those to its left.
layers=(numerics series model measures estimator inference analyses ffi)
for ((index = 0; index < ${#layers[@]} - 1; index++)); do
    later=$(IFS='|' && echo "${layers[*]:index+1}")
    if grep -rnE "crate::($later)\b" "src/${layers[index]}"; then
        echo "src/${layers[index]} imports from a later layer"
        exit 1
    fi
done
echo "4 passed, 0 failed"
