#!/usr/bin/env bash
# packages:
exec cargo test --profile "${VARGC_PROFILE:-test}" --locked --no-fail-fast
