#!/usr/bin/env bash
# Usage: sim.sh VECTOR...
# Runs the FPGA controller's bench and the vectors. Both run whatever the other does, and the last
# lines say what failed, since a long table would otherwise hide it.
set -uo pipefail

waves=$BUILD/waves
failures=()

tb/tests/controller/wave.sh "$waves/controller" ||
    failures+=("the FPGA controller's bench, in Icarus Verilog: see above, and $waves/controller.log")

"$BUILD/vfdsim" run --corner all --summary --waves "$waves" --json "$BUILD/sim.json" \
    --junit "$BUILD/sim.xml" "$@" 2>&1 | tee "$BUILD/sim.log"
status=$?
if ((status != 0)); then
    mapfile -t -O ${#failures[@]} failures < <(sed -nE 's/^FAIL (.*\.vec)( .*)?$/\1/p' "$BUILD/sim.log" | sort -u)
    failures+=("vfdsim ended with status $status: its report is above, and in $BUILD/sim.log")
fi

((${#failures[@]})) || exit 0
printf '\nmake sim failed:\n' >&2
printf '  %s\n' "${failures[@]}" >&2
exit 1
