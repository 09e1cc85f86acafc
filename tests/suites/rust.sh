#!/usr/bin/env bash
# packages:
profile=${VARGC_PROFILE:-test}
run=(cargo test --profile "$profile" --locked --no-fail-fast)
status=0
"${run[@]}" --test '*' || status=1
"${run[@]}" --doc || status=1
# The unit tests need the crate compiled once more, and optimising that takes far longer than they do.
"${run[@]}" --lib --config "profile.$profile.package.vargc.opt-level=0" || status=1
exit $status
