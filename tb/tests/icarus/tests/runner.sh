# shellcheck shell=bash
# The runner fails when it should, and each propagation limit can fail in both checkers.

# run_icarus STATUS ARGUMENT...: works in the present folder.
run_icarus() { exits "$1" env -C "$ROOT" "$BUILD/run-icarus" --work "$PWD/work" "${@:2}"; }

PATHS=$ROOT/tb/tests/icarus/paths
# shellcheck source=tb/tests/chips.sh
source "$ROOT/tb/tests/chips.sh"

# The timed models, at the other three corners, have their own copy of the logic.
test_broken_model_fails() {
    run_icarus 1 --overrides tb/tests/cli/broken --no-checkers "$PATHS/max6920.vec"
    has stdout 'u0 out[3] is 1 at'
    has stdout '3 passed, 1 failed'
}

test_x_on_an_output_fails() {
    mkdir rtl
    sed "s/blank ? latch & 12'h008/blank ? 12'b0x00/" "$ROOT/tb/tests/cli/broken/max6920.v" >rtl/max6920.v
    run_icarus 1 --overrides "$PWD/rtl" --no-checkers "$PATHS/max6920.vec"
    has stdout 'u0 out[2] is x at'
    has stdout '3 passed, 1 failed'
}

test_other_sources_stand_alone() {
    cat "$ROOT"/rtl/chips/{max6920,vfd_*}.v >chips.v
    run_icarus 0 --sources "$PWD/chips.v" "$PATHS/max6920.vec"
    has stdout '1 passed'
    run_icarus 1 --sources "$PWD/chips.v" "$PATHS/ca3207.vec"
    has stdout 'iverilog failed'
}

# Icarus calls x to 1 an edge, and a user's replica has no guard against that. edges.vec starts high.
test_plain_replica_passes() {
    cat >replica.v <<'END'
module max6920 (input clk, din, load, blank, output dout, output reg [11:0] out);
  reg [11:0] shift = 0, latch = 0;
  reg lit;
  always @(posedge clk) shift <= {shift, din};
  always @* if (load) latch = shift;
  always @(blank) lit = !blank;
  always @* out = lit ? latch : 0;
  assign dout = shift[11];
endmodule
END
    run_icarus 0 --sources "$PWD/replica.v" vectors/max6920/{edges,truth-table}.vec
    sed -i 's/posedge/negedge/' replica.v
    run_icarus 1 --sources "$PWD/replica.v" vectors/max6920/edges.vec
}

test_checkers_that_disagree_fail() {
    mkdir header
    sed "/\"tCSW /s/32'd55000/32'd54000/" "$ROOT/rtl/vfd_limits.vh" >header/vfd_limits.vh
    printf 'chip max6920\npulse load 54ns\nexpect violation tCSW\n' >short.vec
    run_icarus 1 --overrides "$PWD/header" --corner zero "$PWD/short.vec"
    has stdout 'tCSW.min has 0 violations in Verilog, but 1 in C'
}

test_bad_input_fails() {
    run_icarus 2 --corner slow "$PATHS/ca3207.vec"
    has stderr usage
    run_icarus 1 --corner zero missing.vec
    has stdout missing.vec
    printf 'chip ca3207\nexpect out=0\n' >unmet.vec
    run_icarus 1 --corner zero "$PWD/unmet.vec"
    has stdout 'fails on the C model itself'
}

# stimulus CHIP VOLTS: writes paths.vec. The MAX6920's serves the parts that share its logic.
stimulus() {
    local from=$PATHS/$1.vec latch=${CHIP_LATCH[$1]:-load}
    [[ -e $from ]] || from=$PATHS/max6920.vec
    sed "s/^chip .*/chip $1 vcc=$2/; s/pulse load/pulse $latch/" "$from" >paths.vec
}

# shift_path CHIP NAME BOUND: writes a header in which that path is 1 ns outside that corner.
shift_path() {
    mkdir -p header
    awk -F', ' -v OFS=', ' -v table="VFD_${1^^}_PATHS" -v name="\"$2 " -v bound="$3" '
        /^`define/ { inside = index($0, table) }
        inside && index($0, name) {
            if (bound == "max") $13 = "32\047d1000 + " $13; else $11 = $11 " - 32\047d1000"
        }
        { print }' "$ROOT/rtl/vfd_limits.vh" >header/vfd_limits.vh
}

# Runs the timed model in Icarus beside its Verilog checker, and its dump through the C checker.
# verdicts STATUS CHIP VOLTS CORNER FAILURES
verdicts() {
    run_icarus "$1" --overrides "$PWD/header" --corner "$4" --vcd "$PWD/paths.vec"
    local dump=(work/*/"$4"/u0.vcd) verilog
    verilog=$(sed -nE 's/^FAIL .* ns: (\S+) .*needs at (least|most) .*/\1.\2/p; t; /^FAIL/p' work/*/"$4"/log |
        sed 's/least$/min/; s/most$/max/' | sort -u)
    [[ $verilog == "$5" ]] || die "$2: the Verilog checker finds '$verilog', not '$5'"
    vfdsim "$1" run --chip "$2" --vcc "$3" --json result.json "${dump[0]}"
    json result.json ".mismatches == 0 and
        ([.limits[] | select(.violations > 0) | .name + \".\" + .bound] | join(\" \")) == \"$5\""
}

# each_path_fails CHIP VOLTS NAME.BOUND...
each_path_fails() {
    local chip=$1 volts=$2 limit
    stimulus "$chip" "$volts"
    for limit in "${@:3}"; do
        shift_path "$chip" "${limit%.*}" "${limit#*.}"
        verdicts 1 "$chip" "$volts" "${limit#*.}" "$limit"
    done
    rm header/*
    verdicts 0 "$chip" "$volts" max ''
}

test_every_path() {
    local chip bounds
    for chip in "${ALL_CHIPS[@]}"; do
        read -ra bounds <<<"${CHIP_PATHS[$chip]}"
        rm -rf work
        ((${#bounds[@]} == 0)) || each_path_fails "$chip" 5.0 "${bounds[@]}"
    done
}
test_max6920_paths_at_3v3() { each_path_fails max6920 3.3 tDO.min tDO.max; }
test_max6921_paths_at_3v3() { each_path_fails max6921 3.3 tDO.min tDO.max; }

# Its delays are typical, so no limit can fail; the runner still holds the model to them.
test_hv5812_paths() {
    stimulus hv5812 5.0
    for name in tPHL tPLH tsto; do
        shift_path hv5812 $name max
        run_icarus 1 --overrides "$PWD/header" --no-checkers --corner max "$PWD/paths.vec"
        has stdout 'in the C model'
    done
}
