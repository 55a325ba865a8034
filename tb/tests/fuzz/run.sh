#!/usr/bin/env bash
# Usage: run.sh SECONDS TARGET...
# Fuzzes each target in turn. The corpus stays under $BUILD/fuzz, so a later run goes on from it.
set -euo pipefail

seconds=$1
shift
out=${BUILD:-build}/fuzz

seeds() {
    case $1 in
    vector) find vectors docs -name '*.vec' -size -4k ;;
    tube) find vectors docs tb -name '*.tube' ;;
    chip) find chips tb -name '*.chip' ;;
    *) find "tb/tests/fuzz/seeds/$1" -type f ;;
    esac
}

failed=0
printf '%-8s %12s %8s  %s\n' parser executions 'CPU s' verdict
for target; do
    corpus=$out/corpus/$target log=$out/$target.log
    mkdir -p "$corpus"
    while read -r seed; do
        cp "$seed" "$corpus/${seed//\//-}"
    done < <(seeds "$target")

    verdict='no finding'
    TIMEFORMAT='CPU %0U %0S'
    if ! { time "$out/$target" "$corpus" -max_total_time="$seconds" -max_len=4096 -timeout=60 \
        -print_final_stats=1 -artifact_prefix="$out/$target-"; } >"$log" 2>&1; then
        verdict="FAIL: see $log"
        failed=$((failed + 1))
    fi
    awk -v target="$target" -v verdict="$verdict" '
        /^stat::number_of_executed_units/ { runs = $2 }
        /^CPU / { cpu = $2 + $3 }
        END { printf "%-8s %12d %8d  %s\n", target, runs, cpu, verdict }' "$log"
done
echo "fuzz: $(($# - failed)) passed, $failed failed"
((failed == 0))
