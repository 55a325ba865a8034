#!/usr/bin/env bash
# Dumps the design with GHDL and checks the dump, at a clock that meets the datasheet and at one that
# does not.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
build=$(realpath "${BUILD:-$here/../../../build}")
mkdir -p "$build/examples/vhdl"
cd "$build/examples/vhdl"

ghdl -a --std=08 "$here/sender.vhd" "$here/bench.vhd"

# check PERIOD-NS
check() {
    ghdl --elab-run --std=08 bench -gperiod_ns="$1" --stop-time=10us --vcd="$1ns.vcd" >log || exit
    "$build/vfdsim" run "$1ns.vcd" --chip max6920 --json "$1ns.json" >"$1ns.txt"
}

echo '10 MHz:'
check 100
grep -E '^PASS|latched' 100ns.txt
grep -qi '"0xA5C"' 100ns.json

echo '12.5 MHz:'
status=0
check 80 || status=$?
grep -E '^FAIL|needs' 80ns.txt
((status == 1))
grep -q 'tCH  clock high for 80 ns, needs at least 90 ns' 80ns.txt
