#!/usr/bin/env bash
# usage: tb/synth/netlists.sh SYNTH_DIR CHIP...
# Writes SYNTH_DIR/netlists.v: the chips' iCE40 netlists with Yosys's cell models folded in, to simulate.
set -euo pipefail

dir=$1 netlists=''
for chip in "${@:2}"; do netlists+=" $dir/$chip/netlist.v"; done

# Autoload relies on this: with more logic between the flops and dout, dout could glitch.
yosys -q -p "read_json $dir/ds8187/netlist.json; cd ds8187; select -assert-count 1 o:dout %a %ci*:-[Q] t:SB_LUT4 %i"

yosys -q -w tri-state -p "read_verilog $netlists
             techmap -wb -autoproc -D EQUIV -D NO_ICE40_DEFAULT_ASSIGNMENTS -map +/ice40/cells_sim.v
             techmap -map tb/synth/netlist_flop.map
             opt_expr; opt_clean
             write_verilog -noattr $dir/netlists.tmp"
cat tb/synth/vfd_netlist_flop.v "$dir/netlists.tmp" >"$dir/netlists.v"
rm "$dir/netlists.tmp"
