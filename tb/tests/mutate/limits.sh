#!/usr/bin/env bash
# usage: tb/tests/mutate/limits.sh VFDSIM DIR EVERY SEED CHIP...
# Moves each figure of each guaranteed limit in cmodel/chips by 1 ns either way, runs that chip's
# vectors, and prints a row for report.sh. EVERY=N tries one figure in N. VFDSIM takes its chips from
# a shared library, so a preloaded copy of one source file replaces them.
set -euo pipefail
shopt -s inherit_errexit
program=$1 dir=$2 every=$3 seed=$4 chips=("${@:5}")
# shellcheck source=tb/tests/mutate/regression.sh
source tb/tests/mutate/regression.sh

# Prints "CHIP LIMIT.BOUND [SUPPLY] = NS" for every guaranteed figure.
figures() {
    for chip in "${chips[@]}"; do vfdsim limits "$chip" | sed "s/^/$chip /"; done |
        awk '$3 == "input" || $3 == "delay" {
            supply = $7 ~ /^[<>]/ ? " at VCC " $7 " " $8 : ""
            if ($4 != "-") print $1, $2 ".min" supply, "=", $4
            if ($6 != "-") print $1, $2 ".max" supply, "=", $6
        }'
}

# move N PICOSECONDS: builds $library from table.i, with its Nth bound moved.
move() {
    sed -zE "s/$bound/& $2 +/$1" "$dir/table.i" |
        "${CC:-cc}" -x cpp-output -w -shared -fPIC - -o "$library"
}

# A vector has no voltages, so traces try the CS1089's edge rates. Prints "passed", or the first
# pair of times that gets the wrong status.
regress_edges() {
    local row rise fall wanted status
    for row in '99.5 99.5 0' '100.5 99.5 1' '99.5 100.5 1'; do
        read -r rise fall wanted <<<"$row"
        status=0
        tb/tests/cli/edge_trace.sh "$rise" "$fall" |
            vfdsim run - --chip cs1089 --pin din=low --pin stb=low --pin gren=high >/dev/null || status=$?
        ((status < 2)) || return 1
        ((status == wanted)) || { echo "edges of $rise and $fall ns" && return; }
    done
    echo passed
}

mkdir -p "$dir"
# Not made absolute, since LD_PRELOAD splits a path at a space.
library=$dir/moved.so bound='\.(min|max) ='
for chip in "${chips[@]}"; do require_clean_start "$chip"; done
[[ $(regress_edges) == passed ]] || { echo "mutate: the traces fail with no limit moved" >&2 && exit 1; }
figures >"$dir/figures"
: >"$dir/moved"

turn=$seed
for source in cmodel/chips/*.c; do
    "${CC:-cc}" -E -P -Icmodel/include "$source" >"$dir/table.i"
    count=$(grep -oE "$bound" "$dir/table.i" | wc -l) || true
    for ((n = 1; n <= count; n++)); do
        ((turn++ % every == 0)) || continue
        for picoseconds in -1000 1000; do
            move "$n" "$picoseconds"
            preload=$library figures >"$dir/figures.now"
            # Advisory rows and absent bounds are in the source too. They change no listed figure.
            figure=$(grep -vxFf "$dir/figures.now" "$dir/figures") || break
            chip=${figure%% *}
            vector=$(preload=$library regress "$chip")
            [[ $vector != passed ]] || vector=$(preload=$library regress_edges)
            verdict=caught
            [[ $vector != passed ]] || verdict=survived vector=-
            printf '%s\t' "$chip" limit "$verdict" "$vector"
            printf '%s ns, moved by %+d\n' "${figure#* }" $((picoseconds / 1000))
            echo "$figure" >>"$dir/moved"
        done
    done
done

if ((every == 1)) && grep -vxFf "$dir/moved" "$dir/figures" >&2; then
    echo 'mutate: found no way to move the figures above' >&2
    exit 1
fi

tb/tests/mutate/file_limits.sh "$program" "$dir" "$every" "$seed"
