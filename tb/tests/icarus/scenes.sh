#!/usr/bin/env bash
# Usage: scenes.sh WORK_DIR [LIBRARY_DIR]
# Runs each bench of scenes/ in Icarus. Its lines, and the checkers', must be exactly those that it has
# behind `//>`, which are typed from the datasheets. A module in LIBRARY_DIR replaces that of tb/verilog.
set -euo pipefail

for scene in tb/tests/icarus/scenes/*.v; do
    iverilog -g2005 -o "$1/scene.vvp" -Irtl -y "${2:-tb/verilog}" -y tb/verilog -y rtl/chips "$scene"
    vvp -n "$1/scene.vvp" >"$1/scene.log" || echo "exit status $?" >>"$1/scene.log"
    diff -u --label "$scene" <(sed -n 's|^ *//> ||p' "$scene") \
        <(grep -E '^(FAIL |WARN |     \S|[a-z0-9][^/]*$)' "$1/scene.log")
done
