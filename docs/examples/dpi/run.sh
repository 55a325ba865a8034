#!/usr/bin/env bash
# Builds the bench, and runs it at a clock that meets the datasheet and at one that does not.
# With libvfd installed, give Verilator -LDFLAGS "$(pkg-config --libs vfd)" in place of libvfd.a.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
build=$(realpath "${BUILD:-$here/../../../build}")

# Verilator's makefiles take no path with a space in it, so this works on copies. They refuse such a
# CURDIR too, though they use it for nothing else.
mkdir -p "$build/examples/dpi"
cd "$build/examples/dpi"
cp -pu "$here"/*.sv "$here/../verilator-harness/sender.v" "$build/libvfd.a" .
MAKEFLAGS='' verilator --binary -j 0 -Wall --Mdir . --top-module bench \
    -MAKEFLAGS 'CURDIR=. OPT_FAST=-O0 OPT_GLOBAL=-O0' vfd_pkg.sv bench.sv sender.v libvfd.a >log

echo '10 MHz:'
./Vbench +period_ns=100 | grep ^PASS

# Verilator's $fatal aborts the program.
echo '12.5 MHz:'
ulimit -c 0
if { ./Vbench +period_ns=80; } &>too-fast; then exit 1; fi
grep ^FAIL too-fast
grep -q '^FAIL tCH  clock high for 80 ns, needs at least 90 ns' too-fast
