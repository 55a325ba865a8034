#!/usr/bin/env bash
# usage: SOURCES='FILE...' tb/tests/synth/ice40.sh DIR TOP MAX_CELLS MIN_MHZ [PARAMETER=VALUE]...
# Takes one design to an iCE40 bitstream in DIR, and prints: LUTs flops RAMs cells MHz.
set -euo pipefail

dir=$1 top=$2 max_cells=$3 min_mhz=$4 parameters=''
for setting in "${@:5}"; do parameters+=" -set ${setting%%=*} ${setting#*=}"; done
rm -rf "$dir" && mkdir -p "$dir"

fail() {
  echo "FAIL $top: $1; see $dir/$2" >&2
  exit 1
}

# Latches are sought first: synth_ice40 would hide one in a LUT.
cat >"$dir/synth.ys" <<EOF
read_verilog -defer -I rtl $SOURCES
${parameters:+chparam $parameters $top}
hierarchy -check -top $top
proc; flatten; opt_clean
select -assert-none t:\$*latch* t:\$sr
check -assert
synth_ice40 -json $dir/netlist.json
write_verilog -noattr $dir/netlist.v
tee -o $dir/cells.txt stat
EOF
if ! yosys -s "$dir/synth.ys" >"$dir/yosys.log" 2>&1; then
  grep -q '^ERROR: Assertion failed.*latch' "$dir/yosys.log" && fail 'it holds a latch' yosys.log
  grep -q 'found logic loop' "$dir/yosys.log" && fail 'it holds a combinational loop' yosys.log
  fail "$(grep -m1 ERROR "$dir/yosys.log")" yosys.log
fi

# The HX8K is as fast, and has the pins for a bus.
device=(--hx1k --package tq144)
pins=$(jq '[.modules[] | select(.attributes.top).ports[].bits[]] | length' "$dir/netlist.json")
((pins <= 96)) || device=(--hx8k --package ct256)
nextpnr-ice40 "${device[@]}" --seed 1 --freq "$min_mhz" --timing-allow-fail \
  --json "$dir/netlist.json" --asc "$dir/routed.asc" --report "$dir/report.json" >"$dir/nextpnr.log" 2>&1 ||
  fail 'it cannot be placed and routed' nextpnr.log
icepack "$dir/routed.asc" "$dir/bitstream.bin"

count() { awk -v cell="^$1" '$1 ~ cell { n += $2 } END { print n + 0 }' "$dir/cells.txt"; }
cells=$(jq -e '.utilization.ICESTORM_LC.used' "$dir/report.json")
mhz=$(jq -e '[.fmax[].achieved] | min | floor' "$dir/report.json") || fail 'it has no timed path' nextpnr.log
echo "$(count SB_LUT4) $(count SB_DFF) $(count SB_RAM) $cells $mhz"

[[ $max_cells == - ]] || ((cells <= max_cells)) || fail "$cells logic cells, over the target of $max_cells" nextpnr.log
((mhz >= min_mhz)) || fail "$mhz MHz, under the target of $min_mhz MHz" nextpnr.log
