#!/usr/bin/env bash
# Usage: chip-pages.sh write|check CHIP...
# Writes the tables and the timing diagrams of each chip's page, or checks that they are not stale.
# A line "# PICTURE.svg: OPTIONS" in the chip's diagram.vec asks for a diagram.
set -euo pipefail

mode=$1 vfdsim=${BUILD:-build}/vfdsim
scratch=$(mktemp -d "${BUILD:-build}/chip-pages.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
stale=0

# place NEW FILE
place() {
    if cmp -s "$1" "$2"; then
        return
    elif [[ $mode == write ]]; then
        cp "$1" "$2"
    else
        echo "$2 is stale: run make chip-pages"
        stale=1
    fi
}

for chip in "${@:2}"; do
    page=docs/chips/$chip.md vector=vectors/$chip/diagram.vec
    "$vfdsim" limits "$chip" | awk -f "$(dirname "$0")/chip-page.awk" - "$page" >"$scratch/page"
    place "$scratch/page" "$page"

    grep -E '^# [^ ]+\.svg: ' "$vector" >"$scratch/pictures" || { echo "$vector asks for no diagram" && exit 1; }
    while read -ra words; do
        picture=${words[1]%:}
        "$vfdsim" run "$vector" "${words[@]:2}" --plot "$scratch/new.svg" >"$scratch/log" || { cat "$scratch/log" && exit 1; }
        place "$scratch/new.svg" "docs/images/$picture"
        grep -qF "(../images/$picture)" "$page" || { echo "$page does not show $picture" && exit 1; }
    done <"$scratch/pictures"
done
exit $stale
