#!/usr/bin/env bash
# usage: tb/tests/mutate/file_limits.sh VFDSIM DIR EVERY SEED
# Does for the chips that ship as files what limits.sh does for the others: it moves each figure by
# 1 ns either way in a copy of the file, and runs the chip's vectors on that copy.
set -euo pipefail
program=$1 dir=$2 every=$3 turn=$4

# move FILE LINE NS: the file with the figure on that line moved. A frequency moves as its period.
move() {
    awk -v line="$2" -v by="$3" '
        NR == line && $NF ~ /MHz$/ { $(NF - 1) = ">="; $NF = int(1e6 / $NF) / 1000 }
        NR == line { $NF = $NF + by "ns" }
        { print }' "$1"
}

# Prints "passed", or the first vector that fails. Any other ending is an error.
regress() {
    local output status=0
    output=$("$program" run --jobs 1 "$dir/$chip"/*.vec) || status=$?
    ((status < 2)) || return 1
    [[ $output =~ FAIL\ [^\ ]*/([^\ /]+\.vec) ]] && echo "vectors/$chip/${BASH_REMATCH[1]}" || echo passed
}

for file in chips/*.chip; do
    chip=$(basename "$file" .chip)
    rm -rf "${dir:?}/$chip"
    mkdir -p "$dir/$chip"
    for vector in "vectors/$chip"/*.vec; do
        sed "s/^chip $chip/chip moved.chip/" "$vector" >"$dir/$chip/${vector##*/}"
    done
    cp "$file" "$dir/$chip/moved.chip"
    [[ $(regress) == passed ]] || { echo "mutate: the $chip fails with no limit moved" >&2 && exit 1; }

    while IFS=: read -r line text; do
        ((turn++ % every == 0)) || continue
        for ns in -1 1; do
            move "$file" "$line" $ns >"$dir/$chip/moved.chip"
            vector=$(regress)
            verdict=caught
            [[ $vector != passed ]] || verdict=survived vector=-
            printf '%s\t' "$chip" limit "$verdict" "$vector"
            printf '%s, on line %d, moved by %+d ns\n' "$text" "$line" $ns
        done
    done < <(grep -n -e '->' "$file")
done
