#!/usr/bin/env bash
# usage: tb/tests/mutate/module_report.sh TARGET RESULTS...
# Adds up the rows of module.sh or verilog.sh. Any survivor fails.
set -euo pipefail

awk -F '\t' -v target="$1" '
    !($1 in seen) { seen[$1]; files[++count] = $1 }
    { n[$1]++; n[$1, $2]++; n["all"]++; n["all", $2]++ }
    $2 == "survived" { print "SURVIVED " $1 ": " $4 }
    END {
        row = "%-20s %7s %7s %9s %9s\n"
        printf row, "module", "mutants", "caught", "harmless", "survived"
        files[++count] = "all"
        for (i = 1; i <= count; i++) {
            f = files[i]
            printf row, f, n[f], n[f, "caught"] + 0, n[f, "harmless"] + 0, n[f, "survived"] + 0
        }
        printf "%s: %d passed, %d failed\n", target, NR - n["all", "survived"], n["all", "survived"]
        exit n["all", "survived"] || !n["all", "caught"]
    }' "${@:2}"
