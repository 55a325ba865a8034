# shellcheck shell=bash
# --rtl: the user's model of a chip, in place of ours.

# shellcheck source=tb/tests/cli/designs/common.sh
source "$ROOT/tb/tests/cli/designs/common.sh"
REPLICA=(--rtl "$DESIGNS/replica.v")
TABLE=$ROOT/vectors/max6920/truth-table.vec

test_a_replica_passes_the_vectors_at_every_corner() {
    vfdsim 0 run "$ROOT"/vectors/max6920/*.vec "${REPLICA[@]}" --corner all --summary
    vfdsim 0 run "$TABLE" "${REPLICA[@]}"
    has stdout "RTL from $DESIGNS/replica.v"
}

test_each_planted_fault_is_a_mismatch() {
    for fault in 1:out 2:out 3:dout; do
        vfdsim 1 run "$TABLE" "${REPLICA[@]}" --set "fault=${fault%:*}" --json r.json
        json r.json '.mismatches > 0'
        vfdsim 1 random --chip max6920 "${REPLICA[@]}" --set "fault=${fault%:*}"
        has stdout "${fault#*:}"
        has stdout 'in the C model'
    done
    vfdsim 1 run "$TABLE" "${REPLICA[@]}" --set fault=2 --corner max
}

test_a_random_failure_says_how_to_repeat_it_with_the_replica() {
    vfdsim 0 random --chip max6920 --chain 3 "${REPLICA[@]}"
    vfdsim 1 random --chip max6920 "${REPLICA[@]}" --set fault=2
    has stdout 'replica.v'
    has stdout " --set 'fault=2' --seed 1 "
}

test_a_replica_takes_a_capture_or_a_design() {
    vfdsim 0 run "$DESIGNS/sender.v" "${SEND[@]}" "${REPLICA[@]}" --vcd sent.vcd
    vfdsim 0 run sent.vcd --chip max6920 --values-only "${REPLICA[@]}"
    vfdsim 1 run sent.vcd --chip max6920 --values-only "${REPLICA[@]}" --set fault=1
    has stdout 'in the RTL'
}

test_a_replica_that_ends_the_run_fails() {
    vfdsim 1 run "$TABLE" "${REPLICA[@]}" --set fault=4
    has stdout "the replica called \$finish at $DESIGNS/replica.v:17"
    vfdsim 1 run "$TABLE" "${REPLICA[@]}" --set fault=5
    has stdout 'the replica never settles'
}

test_a_replica_with_the_chips_own_name_that_does_nothing_fails() {
    echo 'module max6920 (input clk, din, load, blank, output dout, output [11:0] out); endmodule' >a.v
    vfdsim 1 run "$TABLE" --rtl a.v
    has stdout mismatch
}

test_our_model_never_stands_in_for_a_file_that_was_left_out() {
    echo 'module top (input clk, din, load, blank, output dout, output [11:0] out);
              max6920 mine (.*);
          endmodule' >top.v
    vfdsim 2 run "$TABLE" --rtl top.v
    has stderr 'top.v:2:'
    echo >empty.v
    vfdsim 2 run "$TABLE" --rtl empty.v --top max6920
}

test_a_port_that_is_missing_or_has_the_wrong_size_is_named() {
    vfdsim 2 random --chip hv5812 "${REPLICA[@]}"
    has stderr 'the input strobe is missing'
    has stderr "out has a width of 12, and the chip's of 20"
    vfdsim 2 run "$TABLE" "${REPLICA[@]}" --set blank=1
    has stderr 'blank is a pin of the chip'
}
