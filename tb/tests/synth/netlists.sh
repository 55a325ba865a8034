#!/usr/bin/env bash
# usage: tb/tests/synth/netlists.sh RUN_ICARUS SYNTH_DIR 'CHIP...' VECTOR...
# Runs the vectors in Icarus on the iCE40 netlists that table.sh left in SYNTH_DIR.
set -euo pipefail

run=$1 dir=$2/netlists netlists=''
for chip in $3; do netlists+=" $2/$chip/netlist.v"; done
mkdir -p "$dir"

# Autoload relies on this: with more logic between the flops and dout, dout could glitch.
yosys -q -p "read_json $2/ds8187/netlist.json; cd ds8187; select -assert-count 1 o:dout %a %ci*:-[Q] t:SB_LUT4 %i"

# Folds in Yosys's own models of the cells.
yosys -q -w tri-state -p "read_verilog $netlists
  techmap -wb -autoproc -D EQUIV -D NO_ICE40_DEFAULT_ASSIGNMENTS -map +/ice40/cells_sim.v
  techmap -map tb/tests/synth/netlist_flop.map
  opt_expr; opt_clean
  write_verilog -noattr $dir/gates.v"
cat tb/tests/synth/vfd_netlist_flop.v "$dir/gates.v" >"$dir/chips.v"

vector=vectors/systems/ds8187-autoload.vec
sed 's/q <= d/q <= !d/' "$dir/chips.v" >"$dir/broken.v"
if "$run" --sources "$dir/broken.v" --work "$dir/work" $vector >"$dir/broken.log"; then
  echo "FAIL $vector passes on a broken netlist, so the netlists are not what is being run"
  exit 1
fi

# A chip file has no netlist of its own.
others="^chip ($(basename -s .chip chips/*.chip | paste -sd '|'))( |\$)"
mapfile -t vectors < <(grep -LE "$others" "${@:4}")
echo "synth-netlists: $(($# - 3 - ${#vectors[@]})) vectors are of chip files, which make icarus runs"
"$run" --sources "$dir/chips.v" --work "$dir/work" "${vectors[@]}" | sed 's/^icarus, vectors/synth-netlists/'
