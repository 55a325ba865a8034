#!/usr/bin/env bash
# usage: tb/tests/mutate/verilog.sh DIR EVERY SEED
# Changes one operator at a time in the modules that all checkers and timed models share, and runs
# their tests. EVERY=N tries one change in N. A change that no test notices fails the run, unless
# verilog-harmless.txt lists it.
set -euo pipefail
dir=$1 every=$2 turn=$3 harmless=tb/tests/mutate/verilog-harmless.txt

# Prints FILE, LINE, the change as "OLD => NEW", the line, and the changed line. It leaves out what only
# Verilator compiles.
changes() {
    awk -v OFS='\t' '
        BEGIN { n = split(" && , || , || , && , == , != , != , == , < , <= , > , >= , & ~, & , | , & , + , - ,= 1\047b1,= 1\047b0", op, ",") }
        /^`(ifdef (VERILATOR|VFD_PROBE_PULLED_UP)|ifndef __ICARUS__)/ { hidden = 1 }
        /^`(else|endif)/ { hidden = 0 }
        !hidden {
            sub(/ *\/\/.*/, ""); sub(/^ +/, "")
            for (i = 1; i < n; i += 2)
                if (at = index($0, op[i])) {
                    change = op[i] " => " op[i + 1]; gsub(/^ | $/, "", change); gsub(/  +/, " ", change)
                    print FILENAME, FNR, change, $0, substr($0, 1, at - 1) op[i + 1] substr($0, at + length(op[i]))
                }
        }' tb/verilog/vfd_*.v
}

# A change can make a loop endless, or a log.
passes() { (ulimit -t 5 -f 20000 -v 2000000 -c 0 && tb/tests/icarus/quick.sh "$dir/work" "$dir/library") >"$dir/log" 2>&1 </dev/null; }

rm -rf "$dir" && mkdir -p "$dir/library"
passes || { cat "$dir/log" && echo 'mutate: the tests of tb/verilog fail with no fault planted' && exit 1; }
changes >"$dir/changes"

caught=0 excused=0 survived=0
while IFS=$'\t' read -r file line change old new; do
    ((turn++ % every == 0)) || continue
    rm -f "$dir"/library/*
    NEW=$new awk -v line="$line" '{ print FNR == line ? ENVIRON["NEW"] : $0 }' "$file" >"$dir/library/${file##*/}"
    iverilog -g2005 -t null -Irtl -y "$dir/library" -y tb/verilog tb/verilog/max6920_{checker,timed}.v 2>"$dir/log" ||
        continue # it is no fault if it does not compile
    if ! passes; then
        caught=$((caught + 1))
    elif grep -qxF -- "$change: $old" $harmless; then
        excused=$((excused + 1))
    else
        survived=$((survived + 1))
        echo "SURVIVED $file:$line  $change: $old"
    fi
done <"$dir/changes"

echo "mutate, tb/verilog: $caught caught, $excused harmless, $survived survived"
((caught > 0 && survived == 0))
