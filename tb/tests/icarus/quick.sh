#!/usr/bin/env bash
# Usage: quick.sh WORK_DIR [LIBRARY_DIR]
# A few seconds of the tests of tb/verilog, for coverage and mutation. It stops at the first failure.
set -euo pipefail

work=$1 library=${2:-tb/verilog} boards=tb/tests/icarus/boards
run() { "$BUILD/run-icarus" --work "$work" --overrides "$library" "$@"; }

mkdir -p "$work"
run --corner max vectors/max6921/{limits,delays}.vec
tb/tests/icarus/scenes.sh "$work" "$library"
run --corner zero --random 500 --faulty $boards/{max6921,hv5812}.vec
run --corner min --random 300 $boards/{max6921,cs1089,ca3207,ca3208}.vec
run --corner max --random 300 $boards/systems/chain.vec
run --corner max vectors/ds8187/{limits,edges}.vec vectors/systems/ds8187-autoload.vec
