#!/usr/bin/env bash
# usage: tb/tests/mutate/report.sh RESULTS...
# Adds up rows of CHIP, rtl|limit, caught|equivalent|survived, VECTOR and FAULT. A survivor fails.
set -euo pipefail

awk -F '\t' '
    !($1 in seen) { seen[$1]; chips[++count] = $1 }
    { n[$1, $2]++; n[$1, $2, $3]++; n["all", $2]++; n["all", $2, $3]++ }
    $3 == "survived" { failed++; print "SURVIVED " $1 "  " $5 }
    END {
        row = "%-16s %11s %7s %11s %9s %13s %7s\n"
        printf row, "chip", "RTL mutants", "caught", "equivalent", "survived", "moved limits", "caught"
        chips[++count] = "all"
        for (i = 1; i <= count; i++) {
            c = chips[i]
            printf row, c, n[c, "rtl"] + 0, n[c, "rtl", "caught"] + 0, n[c, "rtl", "equivalent"] + 0,
                n[c, "rtl", "survived"] + 0, n[c, "limit"] + 0, n[c, "limit", "caught"] + 0
        }
        printf "mutate: %d passed, %d failed\n", NR - failed, failed
        exit failed || !n["all", "rtl", "caught"] || !n["all", "limit", "caught"]
    }' "$@"
