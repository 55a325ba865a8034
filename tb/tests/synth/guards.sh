#!/usr/bin/env bash
# usage: tb/tests/synth/guards.sh OUT_DIR
# Shows that ice40.sh refuses a latch, a loop, and a design that is too big or too slow.
set -euo pipefail

out=$1 passed=0 failed=0
mkdir -p "$out"

# refuses NAME MESSAGE MAX_CELLS MIN_MHZ BODY
refuses() {
  echo "module $1 (input a, input b, output reg [7:0] q); $5 endmodule" >"$out/$1.v"
  if ! SOURCES=$out/$1.v tb/tests/synth/ice40.sh "$out/$1" "$1" "$3" "$4" >"$out/$1.log" 2>&1 && grep -q "$2" "$out/$1.log"; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAIL $1: not refused with \"$2\"; see $out/$1.log"
  fi
}

counter='always @(posedge a) q <= q + b;'
refuses latch 'holds a latch' - 1 'always @* if (a) q = b;'
refuses loop 'holds a combinational loop' - 1 'wire w = a ^ (w & b); always @* q = w;'
refuses big 'over the target of 7' 7 1 "$counter"
refuses slow 'under the target of 2000 MHz' - 2000 "$counter"

echo "synth-guards: $passed passed, $failed failed"
((failed == 0))
