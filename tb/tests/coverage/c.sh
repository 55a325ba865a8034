#!/usr/bin/env bash
# Usage: c.sh VECTOR...
# Runs the tests on a build that counts lines, and fails if under 95 % of libvfd and vfdsim ran.
set -euo pipefail
out=$BUILD/coverage

find "$BUILD/obj/coverage" -name '*.gcda' -delete
"$out/unit"
VFDSIM=$out/vfdsim BROKEN=$out/vfdsim-broken tb/tests/cli/cli.sh tb/tests/cli/tests/*.sh tb/tests/display/tests/export*.sh
"$out/vfdsim" run --summary "$@" >/dev/null

echo "Lines of C; $out/c.txt lists those that never ran:"
gcovr --root . --filter '(cmodel|tb/vfdsim)/' --txt "$out/c.txt" \
    --print-summary --fail-under-line 95 "$BUILD/obj/coverage" | grep '^lines'
