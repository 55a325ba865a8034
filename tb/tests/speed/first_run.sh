#!/usr/bin/env bash
# Usage: first_run.sh, from the project's root
# Times the first run of the IV-18 example, with an empty cache, beside a run after an edit. It does
# so for the built program and for an installed copy, and fails if a ratio misses its target.
set -euo pipefail
shopt -s inherit_errexit

build=$(realpath "${BUILD:-build}")
mkdir -p "$build/bench"
scratch=$(mktemp -d "$build/bench/first-run.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
MAKEFLAGS=-s make install BUILD="${BUILD:-build}" PREFIX="$scratch/prefix" DESTDIR= >/dev/null
cp -r docs/examples/iv18-counter "$scratch/design"
cd "$scratch"
export XDG_CACHE_HOME=$scratch/cache CCACHE_DISABLE=1

# cpu NAME PROGRAM: notes the CPU time of a run, with that of the tools that it calls.
cpu() {
    local TIMEFORMAT="$1 %U %S"
    { time "$2" run design/iv18_counter.v --chip max6921 --clock clk=12MHz --for 20ms >log; } 2>>seconds
}

# They take turns, so that all meet the same load, and the best of each counts.
edits=10
for _ in 1 2 3; do
    for copy in built:"$build/vfdsim" installed:prefix/bin/vfdsim; do
        rm -rf cache
        cpu "${copy%%:*}-first" "${copy#*:}"
        sed -i -E "s/COUNT_HZ = [0-9]+/COUNT_HZ = $((++edits))/" design/iv18_counter.v
        cpu "${copy%%:*}-edited" "${copy#*:}"
    done
done

awk 'function row(copy,    first, edited) {
        first = best[copy "-first"]
        edited = best[copy "-edited"]
        missed += first > 1.5 * edited
        printf "%-42s %9.4g %9.4g %-10s %8.2f  %-7s %s\n", "a first run, " copy ": after an edit", first,
            edited, "s", first / edited, "<= 1.5", (first > 1.5 * edited ? "MISSED" : "met")
    }
    !($1 in best) || $2 + $3 < best[$1] { best[$1] = $2 + $3 }
    END {
        row("built")
        row("installed")
        exit missed > 0
    }' seconds
