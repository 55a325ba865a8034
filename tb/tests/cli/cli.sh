#!/usr/bin/env bash
# Usage: cli.sh [FILE...]
# Runs each test_* function of tests/*.sh under `set -e`, in an empty folder of its own.
# A test has $VFDSIM, $BROKEN (the same with a faulty MAX6920), $ROOT (the sources), $BUILD, and the
# functions below. With FIRST_FAILURE set, no test runs after one has failed.
set -uo pipefail

ROOT=$(realpath "$(dirname "$0")/../../..")
BUILD=$(realpath "${BUILD:-$ROOT/build}")
mkdir -p "$BUILD/tests"
VFDSIM=$(realpath "${VFDSIM:-$BUILD/vfdsim}")
BROKEN=$(realpath "${BROKEN:-$BUILD/tests/vfdsim-broken}")
export ROOT BUILD VFDSIM BROKEN ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
export XDG_CACHE_HOME=$BUILD/tests/cache
export LSAN_OPTIONS="suppressions=\"$ROOT/tb/tests/cli/leaks.txt\":print_suppressions=0"

die() {
    echo "$*"
    exit 1
}

# exits STATUS COMMAND...: leaves the command's output in the files `stdout` and `stderr`.
exits() {
    local status=0
    "${@:2}" >stdout 2>stderr || status=$?
    ((status == $1)) || die "status $status, not $1: ${*:2}"
}

# vfdsim STATUS ARGUMENT...
vfdsim() { exits "$1" "$VFDSIM" "${@:2}"; }

# has FILE TEXT, lacks FILE TEXT
has() { grep -qF -- "$2" "$1" || die "$1 lacks: $2"; }
lacks() {
    [[ -f $1 ]] || die "there is no file $1"
    ! grep -qF -- "$2" "$1" || die "$1 has: $2"
}

# json FILE CONDITION: a jq condition on the first result.
json() { jq -e ".results[0] | $2" "$1" >/dev/null || die "$1 does not meet: $2"; }

scratch=$(mktemp -d "$BUILD/tests/cli.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
(($#)) || set -- "$ROOT"/tb/tests/cli/tests/*.sh

passed=0 failed=0
for file; do
    file=$(realpath "$file")
    while read -r name; do
        folder=$(mktemp -d "$scratch/XXXXXX")
        # Not in an `if`, where bash would ignore the `set -e`.
        (
            set -e
            cd "$folder"
            # shellcheck source=/dev/null
            source "$file"
            "$name"
        ) </dev/null >"$scratch/log" 2>&1
        status=$?
        if ((status == 0)); then
            passed=$((passed + 1))
        else
            failed=$((failed + 1))
            echo "FAIL ${file##*/} $name"
            tail -n 30 "$scratch/log" "$folder"/std{out,err} 2>/dev/null | sed 's/^/    /'
            [[ ! ${FIRST_FAILURE:-} ]] || break 2
        fi
    done < <(sed -n 's/^\(test_[a-z0-9_]*\)().*/\1/p' "$file")
done
echo "cli: $passed passed, $failed failed"
((passed > 0 && failed == 0))
