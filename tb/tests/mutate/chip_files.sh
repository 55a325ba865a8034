#!/usr/bin/env bash
# usage: tb/tests/mutate/chip_files.sh DIR
# Writes a chip file for each mix of the six choices that vfd_any_driver has, at every width in turn.
set -euo pipefail
edge=(falling rising) level=(low high) latch=(low high falling rising)

mkdir -p "$1"
for n in {0..63}; do
    cat >"$1/mix$n.chip" <<EOF
[chip]
id = mix$n
outputs = out1..out$((n % 5 ? 32 - n % 31 : 32))
clock = clk ${edge[n & 1]}
dout = ${edge[n >> 1 & 1]}
data = din
latch = le ${latch[n >> 2 & 3]}
enable = oe ${level[n >> 4 & 1]}
clear = clr ${level[n >> 5 & 1]}
vcc = 4.5V..5.5V
vih = 2V
vil = 0.8V
[limits]
tsu = din change -> clk change >= 1ns
EOF
done
