#!/usr/bin/env bash
# usage: SOURCES='FILE...' tb/tests/synth/families.sh OUT_DIR
# Checks that synth_ecp5 and synth_xilinx map every row of designs.txt to their own cells, with no latch.
set -euo pipefail

out=$1 passed=0 failed=0
mkdir -p "$out"

# One run takes all the designs, since loading a family's library costs more than mapping them.
awk '
  BEGIN { print "module designs;" }
  /^[^#]/ {
    parameters = ""
    for (i = 5; i <= NF; i++) { split($i, p, "="); parameters = parameters (i > 5 ? ", ." : ".") p[1] "(" p[2] ")" }
    printf "  (* keep *) %s %s u%d ();\n", $2, (NF > 4 ? "#(" parameters ")" : ""), NR
  }
  END { print "endmodule" }' <(tb/tests/synth/designs.sh) >"$out/designs.v"

for flow in 'synth_ecp5 -noflatten' synth_xilinx; do
  log=$out/${flow%% *}.log
  if yosys -p "read_verilog -defer -I rtl $SOURCES $out/designs.v
               $flow -top designs
               select -assert-none t:\$* t:\$paramod* %d t:LD?E" >"$log" 2>&1 && ! grep -q '^Latch inferred' "$log"; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAIL ${flow%% *}: see $log"
  fi
done

echo "synth-families: $passed passed, $failed failed"
((failed == 0))
