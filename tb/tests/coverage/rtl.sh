#!/usr/bin/env bash
# Usage: rtl.sh VECTOR...
# Fails unless every line of the RTL ran, and every bit of every port rose and fell.
set -euo pipefail
out=$(realpath "$BUILD/coverage")
mapfile -t vectors < <(realpath "$@")

rm -rf "$out/runs"
mkdir "$out/runs"
(cd "$out/runs" && ../vfdsim-rtl run -j1 --summary "${vectors[@]}" >/dev/null)

awk -f tb/tests/coverage/points.awk rtl/*/*.v "$out"/runs/*.dat "$out"/{controller,display,receiver}-*/coverage.dat
