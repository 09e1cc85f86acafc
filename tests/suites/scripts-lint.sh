#!/usr/bin/env bash
# packages: shellcheck
# pip: ruff==0.17.8 mypy==2.5.0 numpy check-jsonschema==0.39.0
set -euo pipefail
git grep -lzE '^#!.*(bash|/sh| sh)$' -- ':!*.md' | xargs -0 shellcheck -x -P SCRIPTDIR
ruff check --no-cache .
ruff format --no-cache --check --exclude '*.md' .
git ls-files -z '*.py' ':!tests' | xargs -0 mypy --strict --ignore-missing-imports --cache-dir /dev/null
check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml
echo "5 passed, 0 failed"
