#!/usr/bin/env bash
# Prints the rows of designs.txt, after one for each chip that has none there.
set -euo pipefail
source tb/tests/chips.sh

for chip in "${ALL_CHIPS[@]}"; do
  grep -q "^$chip " tb/tests/synth/designs.txt || echo "$chip $chip - ${CHIP_MHZ[$chip]}"
done
grep '^[^#]' tb/tests/synth/designs.txt
