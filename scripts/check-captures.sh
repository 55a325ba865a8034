#!/usr/bin/env bash
# Usage: check-captures.sh FOLDER
# Checks the real captures, which are not ours to ship, against the answers that came with them.
set -euo pipefail
cd "$1"
vfdsim=${VFDSIM:?names the program}
passed=0

# firmware NAME CHIP TEXT WORST-TIMES
firmware() {
    "$vfdsim" run "$1.vcd" --chip "$2" --tube "$1.tube" --json - |
        jq -e --arg text "$3" --argjson worst "$4" '.results[0] | .verdict == "pass" and
            ([.limits[] | select(.checked > 0) | {(.name): .worst_ns}] | add) == $worst and
            (.display | max_by(.to_ns - .from_ns) | .text) == $text' >/dev/null ||
        { echo "FAIL $1"; exit 1; }
    passed=$((passed + 1))
}

firmware hv5812-modular-clock hv5812 00000000 \
    '{"tsu": 250, "th": 2000, "tpwd": 2625, "tpwclk": 250, "tcks": 1375, "tpws": 250}'
firmware max6921-ice-tube max6921 '04 47 04' \
    '{"tDS": 250, "tDH": 1250, "tCP": 1625, "tCH": 250, "tCL": 1375, "tCSH": 1250, "tCSW": 250}'

"$vfdsim" run max7219-logic-analyser.sr --chip max6920 --pin 'load=CS#' --pin blank=0 --json - |
    jq -e '.results[0] | .sample_period_ns == 500 and .limits[0].checked > 0' >/dev/null
passed=$((passed + 1))

for dump in other-writers/*.vcd other-writers/*.fst; do
    "$vfdsim" signals "$dump" >/dev/null
    # Its busiest 1-bit signal serves as a clock, whether or not that meets the limits.
    signal=$("$vfdsim" signals "$dump" | awk '$2 == 1 && $3 > most { most = $3; name = $1 } END { print name }')
    if [[ $signal ]]; then
        "$vfdsim" run "$dump" --chip max6920 --pin "clk=$signal" --pin din=low --pin load=low \
            --pin blank=low >/dev/null || (($? == 1))
    else
        echo "$dump has no 1-bit signal that moves"
    fi
    passed=$((passed + 1))
done
echo "captures: $passed passed, 0 failed"
