#!/usr/bin/env bash
# usage: SOURCES='FILE...' tb/tests/synth/table.sh OUT_DIR
# Builds every row of designs.txt for the iCE40 and prints the resource table.
# OUT_DIR/figures gets its rows.
set -euo pipefail

out=$1 passed=0 failed=0

row() { printf '%-22s %5s %5s %4s %6s %5s  %s\n' "$@"; }

mkdir -p "$out" && : >"$out/figures"
row design LUTs flops RAM cells MHz verdict
while read -ra design; do
  verdict=pass
  figures=$(tb/tests/synth/ice40.sh "$out/${design[0]}" "${design[@]:1}") || verdict=FAIL
  read -ra figures <<<"${figures:-- - - - -}"
  row "${design[0]}" "${figures[@]}" $verdict | tee -a "$out/figures"
  if [[ $verdict == pass ]]; then passed=$((passed + 1)); else failed=$((failed + 1)); fi
done < <(tb/tests/synth/designs.sh)

echo "synth-ice40: $passed passed, $failed failed"
((passed > 0 && failed == 0))
