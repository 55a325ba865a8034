#!/usr/bin/env bash
# Usage: edge_trace.sh RISE FALL
# Prints an oscilloscope's CSV of two 5 V clock pulses, with a sample every 0.2 ns. Their edges take
# that many nanoseconds from 10 % to 90 %, which is four fifths of a straight edge.
set -euo pipefail
awk -v rise="$1" -v fall="$2" '
    function ramp(t, edge) { t *= 0.8 / edge; return t < 0 ? 0 : t > 1 ? 1 : t }
    BEGIN {
        print "Time [ns],clk"
        for (n = 0; n < 22000; n++) {
            at = n / 5 % 2000
            printf "%.1f,%.4f\n", n / 5, 5 * (ramp(at - 500, rise) - ramp(at - 1500, fall))
        }
    }'
