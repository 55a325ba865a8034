#!/usr/bin/env bash
# Usage: readers.sh [EVENTS]
# Times `vfdsim run` on one stimulus in each format, at EVENTS pin events and at ten times as many.
# A trace has ten rows for each event, so it gets a tenth of them. It fails if memory grows.
set -euo pipefail
shopt -s inherit_errexit

events=${1:-1000000}
build=$(realpath "${BUILD:-build}")
scratch=$(mktemp -d "$build/bench/readers.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# write FORMAT EVENTS: to the file `capture`.
write() {
    local vcd_bytes_per_event=12
    case $1 in
    fst)
        "$build/bench/stimulus" vcd $((($2 * vcd_bytes_per_event + 999999) / 1000000)) >source
        vcd2fst source capture >/dev/null
        ;;
    sr)
        "$build/bench/recordings" samples "$2" >source
        sigrok-cli -I binary:numchannels=4:samplerate=40000000 -i source \
            -C 0=clk,1=din,2=load,3=blank -o capture.sr
        mv capture.sr capture
        ;;
    *) "$build/bench/recordings" "$1" "$2" >capture ;;
    esac
    rm -f source
}

# measure FORMAT EVENTS: prints the events that were compared, the file's bytes, the user and system
# seconds, and the peak memory in KiB.
measure() {
    write "$1" "$2"
    /usr/bin/time -o figures -f '%U %S %M' "$build/vfdsim" run capture --chip max6921 --json report.json >log
    echo "$(jq '.results[0].events' report.json) $(stat -c %s capture) $(cat figures)"
}

# row NAME FORMAT EVENTS GROWTH, where GROWTH is the most that memory may grow by, or 0 for any
row() {
    local small large
    small=$(measure "$2" "$3")
    large=$(measure "$2" $((10 * $3)))
    awk -v name="$1" -v most="$4" '{
        growth = $10 / $5
        missed = most && growth > most
        printf "%-14s %9.2f %8.1f %7.2f %7.1f   %7.2f %7.1f %7.2f  %s\n", name, $1 / 1e6, $2 / 1e6,
            $3 + $4, $5 / 1024, $8 + $9, $10 / 1024, growth, !most ? "" : missed ? "MISSED" : "met"
        exit missed
    }' <<<"$small $large" || missed=1
}

missed=0
printf '%-50s %s\n' '' 'at ten times the size'
printf '%-14s %9s %8s %7s %7s   %7s %7s %7s\n' reader 'M events' 'file MB' 'CPU s' 'peak MB' 'CPU s' 'peak MB' growth
row CSV csv "$events" 1.1
# An FST block is read whole, and its writer decides how large it is.
row FST fst "$events" 0
row .sr sr "$events" 1.1
row oscilloscope trace $((events / 10)) 1.1
exit "$missed"
