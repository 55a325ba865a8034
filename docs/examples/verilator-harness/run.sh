#!/usr/bin/env bash
# Builds the example, and runs it at a clock that meets the datasheet and at one that does not.
# With libvfd installed, take the two paths from `pkg-config --cflags --libs vfd`.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
root=$here/../../..
build=$(realpath "${BUILD:-$root/build}")
out=$build/examples/verilator-harness

# Verilator's makefiles take no path with a space in it, so this works on copies. They refuse such a
# CURDIR too, though they use it for nothing else.
mkdir -p "$out"
cd "$out"
cp -pru "$here/sender.v" "$here/harness.cpp" "$root/cmodel/include/vfd" "$build/libvfd.a" .
MAKEFLAGS='' verilator --cc --exe --build -j 0 -Wall --Mdir . \
    -MAKEFLAGS 'CURDIR=. OPT_FAST=-O0 OPT_GLOBAL=-O0' sender.v harness.cpp libvfd.a >log

echo '10 MHz:'
./Vsender 100
echo '12.5 MHz:'
if ./Vsender 80 | tee too-fast; then exit 1; fi
grep -qx 'tCH: clock high for 80 ns, needs 90 ns' too-fast
