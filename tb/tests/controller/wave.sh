#!/usr/bin/env bash
# usage: tb/tests/controller/wave.sh STEM
# One run of the controller's bench, left as STEM.vcd with the GTKWave save file STEM.gtkw.
set -euo pipefail
# shellcheck source=tb/tests/controller/simulate.sh
source "$(dirname "$0")/simulate.sh"

stem=$1 bench=controller_bench
mkdir -p "$(dirname "$stem")"
path=$(realpath "$stem")
VCD=$stem.vcd simulate "$stem" rtl/controller CHIP=max6921 VCC_MV=3300 CLK_HZ=12000000 SLOTS=3 >"$stem.log"
rm "$stem.vvp"

# The flags: 200 is a heading, 28 a bit, 22 hexadecimal and 24 decimal.
cat >"$stem.gtkw" <<GTKW
[dumpfile] "$path.vcd"
[savefile] "$path.gtkw"
[timestart] 0
[size] 1400 600
*-25.55 -1
[sst_expanded] 0
[signals_width] 220
@200
-Your design
@28
$bench.rst
$bench.wr_en
@24
$bench.wr_slot[1:0]
@22
$bench.wr_data[19:0]
@24
$bench.brightness[7:0]
@200
-Pins of the MAX6921
@28
$bench.rig.sclk
$bench.rig.host_din
$bench.rig.load
$bench.rig.blank
@200
-Its outputs
@22
$bench.rig.glowing[19:0]
@24
$bench.slot
@28
$bench.rig.violated
GTKW

only_a_pass "$stem.log" || { cat "$stem.log" && false; }
echo "vfd_controller on a timed max6921: $(grep ^PASS "$stem.log"), no violation; gtkwave $stem.gtkw"
