#!/usr/bin/env bash
# Usage: verilate.sh CHIP DIR CORNERS [VERILATOR-OPTION...]
# Verilates a chip at each of CORNERS, and writes DIR/models.h, which holds all of that code for
# tb/vfdsim/harness/verilated.cpp, and DIR/models.d, which tells make what it was made from.
set -euo pipefail
chip=$1 dir=$2 corners=$3
shift 3

rm -rf "$dir"
mkdir -p "$dir"
models=

# verilate NAME CORNER LOW-VCC TOP OPTION...
verilate() {
    verilator --cc --Mdir "$dir" --prefix "V$1" --top-module "$4" -O3 "${@:5}" "$4" >>"$dir/log"
    models+=" X(V$1, VFD_CORNER_${2^^}, $3)"
}

for corner in $corners; do
    if [[ $corner == zero ]]; then
        verilate "$chip" zero false "$chip" "$@"
        continue
    fi
    timed=("${chip}_timed" --timing "-GCORNER=\"$corner\"" "$@")
    verilate "${chip}_$corner" "$corner" false "${timed[@]}"
    if grep -q VCC_MV "tb/verilog/${chip}_timed.v"; then
        verilate "${chip}_${corner}_low" "$corner" true "${timed[@]}" -GVCC_MV=3300
    fi
done

cd "$dir"
sources=$(sed 's/.* : //' ./*__ver.d | tr ' ' '\n' | grep -E '\.vh?$' | sort -u | tr '\n' ' ')
printf '%s/models.h: %s\n%s:\n' "$dir" "$sources" "$sources" >models.d
{
    # Newer Verilators guard against two models in one file, for the sake of precompiled headers.
    printf '#include "%s"\n#undef VL_PCH_INCLUDED\n' ./*.cpp
    echo "#define EACH_MODEL$models"
    echo "#define DUT_TABLE dut_$chip"
} >models.h
