#!/usr/bin/env bash
# usage: tb/tests/mutate/plant.sh CHIP COUNT SEED DIR
# Writes to DIR the chip's netlist (design.il), COUNT faults for it (faults.ys), and a module with the
# chip's name and ports that has them all (CHIP.v). At run time MUTANT_<chip>=N turns on line N alone.
set -euo pipefail
chip=$1 count=$2 seed=$3 dir=$4

mkdir -p "$dir"
# No $pmux is left, as one with two selects on is undefined: the simulator and the prover might differ.
yosys -q -p "
    read_verilog -defer -I rtl rtl/chips/*.v rtl/generic/*.v
    prep -flatten -top $chip
    memory_map; pmuxtree; setundef -zero; opt -noff -mux_bool
    write_rtlil $dir/design.il
    mutate -list $count -seed $seed -ctrl mutant 16 1 -o $dir/faults.ys"

# Nets are split into bits, since Verilator sees a loop when one bit of a vector depends on another.
yosys -q -p "
    read_rtlil $dir/design.il
    script $dir/faults.ys
    delete -port w:mutant
    chtype -map \$dff mutant_flop; chtype -map \$adff mutant_clearing_flop
    iopadmap -bits -outpad mutant_pad A:Y; splitnets w:* w:mutant %d
    write_verilog -noattr $dir/netlist.v"

select="getenv(\\\"MUTANT_$chip\\\")"
{
    sed '/^endmodule/d' "$dir/netlist.v"
    echo "  reg [15:0] selected = \$c16(\"($select ? atoi($select) : 0)\");"
    echo '  assign mutant = selected;'
    echo 'endmodule'
} >"$dir/$chip.v"
