#!/usr/bin/env bash
# Usage: verilate.sh CHIP DIR [VERILATOR-OPTION...]
# Verilates a chip, and writes DIR/models.h, which holds all of that code for
# tb/vfdsim/bench/verilated.cpp, and DIR/models.d, which tells make what it was made from.
set -euo pipefail
chip=$1 dir=$2

rm -rf "$dir"
mkdir -p "$dir"
verilator --cc --Mdir "$dir" --top-module "$chip" -O3 "${@:3}" "$chip" >"$dir/log"

cd "$dir"
sources=$(sed 's/.* : //' ./*__ver.d | tr ' ' '\n' | grep -E '\.vh?$' | sort -u | tr '\n' ' ')
printf '%s/models.h: %s\n%s:\n' "$dir" "$sources" "$sources" >models.d
{
    printf '#include "%s"\n' ./*.cpp
    echo "using Model = V$chip;"
    echo "#define DUT dut_$chip"
    echo "#define EACH_INPUT INPUTS_$chip"
    echo "#define EACH_OUTPUT OUTPUTS_$chip"
} >models.h
