#!/usr/bin/env bash
# Usage: controller.sh [MILLISECONDS]
# Runs the IV-18 example for that long under `vfdsim run`, with its tube, and in a bare eval() loop,
# and for a hundredth as long under Icarus with our checker. Behind a PLL, it runs for a
# tenth as long. Builds are not timed. It fails if a ratio misses its target.
set -euo pipefail
shopt -s inherit_errexit

milliseconds=${1:-2000}
cycles=$((milliseconds * 12000))
root=$PWD
here=$root/tb/tests/speed example=$root/docs/examples/iv18-counter
build=$(realpath "${BUILD:-build}")
mkdir -p "$build/bench"
scratch=$(mktemp -d "$build/bench/controller.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export XDG_CACHE_HOME=$build/bench/cache

# Verilator cuts a path at a space.
ln -s "$root/rtl" "$root"/tb/{verilog,vendor} "$example" "$here/controller_pll.v" .
folders=(-Irtl -y verilog -y iv18-counter)
for folder in rtl/*/; do folders+=(-y "$folder"); done

# The loops are built with Verilator's -O3, and then -O2 on one file.
include=$(verilator --getenv VERILATOR_ROOT)/include
compile=("${CXX:-g++}" -std=c++20 -O2 -w -pthread -DVL_TIME_CONTEXT -I"$include" -I"$include/vltstd")
"$root/scripts/verilate.sh" iv18_counter model "${folders[@]}" --x-assign 0
"$root/scripts/verilate.sh" controller_pll pll "${folders[@]}" --x-assign 0 -y vendor --timing
"${compile[@]}" -c "$include"/verilated{,_threads,_timing}.cpp
"${compile[@]}" -Imodel -o bare "$here/controller_bare.cpp" verilated*.o
"${compile[@]}" -Ipll -DDELAYS -o bare-pll "$here/controller_bare.cpp" verilated*.o
iverilog -g2005 "${folders[@]}" -Pcontroller_bench.CYCLES=$((cycles / 100)) "$here/controller_bench.v"
run=("$build/vfdsim" run "$example/iv18_counter.v" --chip max6921 --clock clk=12MHz --tube "$example/iv18.tube")
pll=("${run[@]:0:2}" "$here/controller_pll.v" -y "$example" "${run[@]:3}")
"${run[@]}" --for 20ms >log
"${pll[@]}" --for 20ms >log

# rate NAME CYCLES COMMAND...: notes the cycles for each second of CPU time, user and system.
rate() {
    local TIMEFORMAT="$1 $2 %U %S"
    { time "${@:3}" >log; } 2>>seconds
}

# They take turns, so that all meet the same load, and the best of each counts.
for _ in 1 2 3 4 5; do
    rate vfdsim "$cycles" "${run[@]}" --for "${milliseconds}ms"
    rate bare "$cycles" ./bare "$cycles"
    rate vfdsim-pll $((4 * cycles / 10)) "${pll[@]}" --for "$((milliseconds * 100))us"
    rate bare-pll $((4 * cycles / 10)) ./bare-pll $((cycles / 10))
    rate icarus $((cycles / 100)) vvp -n a.out
    grep -qx 'violations: 0' log
done

awk 'function row(text, ours, other, target,    ratio) {
        ratio = best[ours] / best[other]
        missed += ratio < target
        printf "%-42s %9.4g %9.4g %-10s %8.2f  %-7s %s\n", text, best[ours], best[other], "M cycles/s",
            ratio, target ? ">= " target : "", !target ? "" : ratio < target ? "MISSED" : "met"
    }
    { rate = $2 / ($3 + $4) / 1e6; if (rate > best[$1]) best[$1] = rate }
    END {
        row("a controller: a bare eval() loop", "vfdsim", "bare", 0.8)
        row("a controller: Icarus with our checker", "vfdsim", "icarus", 20)
        row("with a PLL: a bare eval() loop", "vfdsim-pll", "bare-pll", 0)
        row("with a PLL: the controller alone", "vfdsim-pll", "vfdsim", 0)
        exit missed > 0
    }' seconds
