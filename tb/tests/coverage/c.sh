#!/usr/bin/env bash
# Usage: c.sh VECTOR...
# Runs the tests on a build that counts lines, and fails if under 95 % of libvfd and vfdsim ran.
set -euo pipefail
out=$BUILD/coverage

find "$BUILD/obj/coverage" -name '*.gcda' -delete
"$out/unit"
# This is the longest job of CI, and often the last, so it takes every core.
printf '%s\n' tb/tests/cli/tests/*.sh tb/tests/display/tests/export*.sh |
    VFDSIM=$out/vfdsim BROKEN=$out/vfdsim-broken xargs -n 1 -P "$(nproc)" tb/tests/cli/cli.sh
"$out/vfdsim" run --summary "$@" >/dev/null

echo "Lines of C; $out/c.txt lists those that never ran:"
gcovr --root . --filter '(cmodel|tb/vfdsim)/' --txt "$out/c.txt" \
    --print-summary --fail-under-line 95 "$BUILD/obj/coverage" | grep '^lines'
