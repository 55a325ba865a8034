#!/usr/bin/env bash
# Usage: scenes.sh WORK_DIR [LIBRARY_DIR]
# Runs each bench of scenes/ in Icarus. It must print exactly the lines that it has behind `//>`, which
# are typed from the datasheets. A module in LIBRARY_DIR replaces the one in tb/verilog.
set -euo pipefail

for scene in tb/tests/icarus/scenes/*.v; do
    iverilog -g2005 -o "$1/scene.vvp" -Irtl -y "${2:-tb/verilog}" -y tb/verilog -y rtl/chips "$scene"
    vvp -n "$1/scene.vvp" >"$1/scene.log"
    diff -u --label "$scene" <(sed -n 's|^ *//> ||p' "$scene") "$1/scene.log"
done
