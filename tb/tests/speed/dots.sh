#!/usr/bin/env bash
# Usage: dots.sh [SCANS]
# Times a capture of a tube of 20x2 cells with --tube and without it. It fails if the tube takes more
# than twice as long, or if memory grows on a capture ten times as long.
set -euo pipefail
shopt -s inherit_errexit

scans=${1:-400}
build=$(realpath "${BUILD:-build}")
tube=(--tube "$PWD/vectors/tubes/till.tube" --strict --expect-display 'Sphinx of black quar\ntz, judge my vow! 01')
scratch=$(mktemp -d "$build/bench/dots.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# measure OPTION...: prints the CPU seconds and the peak memory in KiB.
measure() {
    /usr/bin/time -o figures -f '%U %S %M' "$build/vfdsim" run capture.vcd --chip hv5812 --chain 4 "$@" >log
    awk '{ print $1 + $2, $3 }' figures
}

best() { sort -g "$1" | sed -n 1p; }

"$build/bench/dots" "$scans" >capture.vcd
for _ in 1 2 3 4 5; do
    measure >>without
    measure "${tube[@]}" >>with
done
"$build/bench/dots" $((10 * scans)) >capture.vcd
long=$(measure "${tube[@]}")

awk 'function row(text, ours, other, unit, most) {
        printf "%-42s %9.4g %9.4g %-10s %8.2f  <= %-4s %s\n", text, ours, other, unit, ours / other, most,
            ours / other <= most ? "met" : "MISSED"
        return ours / other > most
    }
    {
        missed = row("20x2 dots with --tube: without", $3, $1, "s", 2)
        exit missed + row("ten times as long: its own peak memory", $6 / 1024, $4 / 1024, "MB", 1.1)
    }' <<<"$(best without) $(best with) $long"
