# shellcheck shell=bash
# Shared by the suites: a scratch folder, and steps that are counted.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0

# step NAME COMMAND...: runs the command, which stops at its first failure, and shows its output if it fails.
step() {
    local name=$1 status
    shift
    # Within `if` or `||` the shell would ignore -e.
    (set -euo pipefail; "$@") >"$scratch/step.log" 2>&1
    status=$?
    if [ "$status" -eq 0 ]; then
        passed=$((passed + 1))
        echo "ok      $name"
    else
        failed=$((failed + 1))
        echo "FAILED  $name"
        cat "$scratch/step.log"
    fi
}

# show PATTERN: the lines of the last step's output that belong in the log even if it passed, such as skips.
show() { grep -aE "$1" "$scratch/step.log" || true; }

# fails COMMAND...: the opposite of the command. Unlike `!`, it stops a step.
fails() {
    if "$@"; then
        echo "should have failed: $*"
        return 1
    fi
}

finish() {
    echo "$passed passed, $failed failed"
    [ "$failed" -eq 0 ]
}
