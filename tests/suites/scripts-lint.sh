#!/usr/bin/env bash
# packages: shellcheck
# pip: ruff==0.17.8 mypy==2.5.0 numpy xarray matplotlib check-jsonschema==0.39.0
set -euo pipefail
git grep -lzE '^#!.*(bash|/sh| sh)$' -- ':!*.md' | xargs -0 shellcheck -x -P SCRIPTDIR
ruff check --no-cache .
ruff format --no-cache --check --exclude '*.md' .
mypy=(mypy --strict --ignore-missing-imports --cache-dir /dev/null)
# Apart, because scripts in different folders share their names.
git ls-files -z '*.py' ':!tests' ':!bindings/python' | xargs -0 "${mypy[@]}"
git ls-files -z 'bindings/python/*.py' ':!bindings/python/tests' | xargs -0 "${mypy[@]}"
check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml
echo "6 passed, 0 failed"
