#!/usr/bin/env bash
# Usage: run.sh VECTOR...
# The Icarus regression. SEED and EVENTS set its random part.
set -uo pipefail
source tb/tests/chips.sh

boards=("${ALL_CHIPS[@]/#/tb/tests/icarus/boards/}")
status=0
models=$BUILD/icarus/models
run() { "$BUILD/run-icarus" --models "$models" --work "$BUILD/icarus/$1" "${@:2}" || status=1; }
random=(--seed "${SEED:-1}" --random "${EVENTS:-1500}")

# A chip file's Verilog is what a user would get.
mkdir -p "$models"
for file in chips/*.chip tb/tests/display/chips/{odd,bare}.chip tb/tests/icarus/boards/files/*.chip; do
    "$BUILD/vfdsim" export --chip "$file" --model >"$models/$(sed -n 's/^id = //p' "$file").v" || status=1
done

# The checkers take most of the time, and see the same inputs at every corner.
run vectors --corner max "$@"
run vectors --corner zero --corner min --corner typ --no-checkers "$@"
run random --corner min "${random[@]}" "${boards[@]/%/.vec}"
run random --corner zero --corner max "${random[@]}" tb/tests/icarus/boards/systems/*.vec
run faulty --corner zero --faulty "${random[@]}" "${boards[@]/%/.vec}"
run files --corner zero --corner max "${random[@]}" tb/tests/icarus/boards/files/*.vec
run faulty-files --corner zero --faulty "${random[@]}" tb/tests/icarus/boards/files/{74hc595,cd4094,odd}.vec
exit $status
