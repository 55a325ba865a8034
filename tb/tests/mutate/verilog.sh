#!/usr/bin/env bash
# usage: tb/tests/mutate/verilog.sh DIR EVERY SEED
# Writes one in EVERY of the faults of edits.awk into the modules that all checkers and timed models
# share, runs their tests, and prints a row for module_report.sh.
set -euo pipefail
dir=$1 every=$2 seed=$3

# A fault can make a loop endless, or a log.
passes() {
    (ulimit -t 3 -f 20000 -v 2000000 -c 0 && tb/tests/icarus/quick.sh "$dir/work" "$dir/library") </dev/null
} >"$dir/log" 2>&1

# compiles: a fault that Icarus refuses is no test of the tests.
compiles() { iverilog -g2005 -t null -Irtl -y "$dir/library" -y tb/verilog tb/verilog/max6920_{checker,timed}.v 2>"$dir/log"; }

# Blanks the lines that only Verilator compiles.
for_icarus() {
    awk '/^`(ifdef (VERILATOR|VFD_PROBE_PULLED_UP)|ifndef __ICARUS__)/ { hidden = 1 }
         /^`(else|endif)/ { hidden = 0 }
         { print hidden ? "" : $0 }' "$1"
}

rm -rf "$dir" && mkdir -p "$dir/library"
passes || { cat "$dir/log" >&2 && echo 'mutate: the tests of tb/verilog fail with no fault' >&2 && exit 1; }

for file in tb/verilog/vfd_*.v; do
    module=${file##*/}
    while IFS=$'\t' read -r _ line faulty name; do
        # By the fault's text, so that an edit of one line leaves the rest of the sample as it is.
        (((seed + $(cksum <<<"$name" | cut -d' ' -f1)) % every == 0)) || continue
        faulty=$faulty awk -v line="$line" '{ print FNR == line ? ENVIRON["faulty"] : $0 }' "$file" >"$dir/library/$module"
        compiles || continue
        verdict=caught
        if passes; then
            verdict=survived
            ! grep -qxF "$module: $name" tb/tests/mutate/verilog-harmless.txt || verdict=harmless
        fi
        printf '%s\t%s\t-\t%s\n' "$module" "$verdict" "$name"
    done < <(for_icarus "$file" | awk -f tb/tests/mutate/edits.awk)
    rm -f "$dir/library/$module"
done
