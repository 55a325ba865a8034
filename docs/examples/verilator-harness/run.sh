#!/usr/bin/env bash
# Builds the example, and runs it at a clock that meets the datasheet and at one that does not.
# With libvfd installed, take the two paths from `pkg-config --cflags --libs vfd`.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
root=$here/../../..
build=$(realpath "${BUILD:-$root/build}")
out=$build/examples/verilator-harness

mkdir -p "$out"
MAKEFLAGS='' verilator --cc --exe --build -j 0 -Wall --Mdir "$out" -CFLAGS "-I$root/cmodel/include" \
    -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' "$here/sender.v" "$here/harness.cpp" "$build/libvfd.a" >"$out/log"

echo '10 MHz:'
"$out/Vsender" 100
echo '12.5 MHz:'
if "$out/Vsender" 80 | tee "$out/too-fast"; then exit 1; fi
grep -qx 'tCH: clock high for 80 ns, needs 90 ns' "$out/too-fast"
