# shellcheck shell=bash
# vfd_receiver against the C model, on random pins that keep only the times of the manual.
# shellcheck source=tb/tests/display/support.sh
source "$ROOT/tb/tests/display/support.sh"
# shellcheck source=tb/tests/chips.sh
source "$ROOT/tb/tests/chips.sh"

# Times are in ticks, which are eighths of a cycle.
stated() { echo $((8 * $(sed -nE "s/^\| $1 \|.*\| ([0-9]+) \|$/\1/p" "$ROOT/docs/reference/receiver.md"))); }
PULSE=$(stated pulse) SETUP=$(stated setup) HOLD=$(stated hold)

# listen CHIP CHAIN SEED PULSE SETUP HOLD: each change arrives up to a cycle late.
listen() {
    compile receiver_bench CHIP="\"$1\"" CHAIN="$2" OUTPUTS="${CHIP_OUTPUTS[$1]}"
    "$BUILD/tests/receiver_stimulus" "$1" "$2" "$3" 8 "${@:4}" >pins
    vvp -n receiver_bench.vvp <pins >stdout
}

# The seed also gives the pins' first levels.
test_every_chip_and_chain_at_the_stated_times() {
    local seed=0
    for chip in "${CONTROLLED_CHIPS[@]}"; do
        for chain in 1 3; do
            ((chain == 1)) || grep -q 'output .* dout' "rtl/chips/$chip.v" || continue
            listen "$chip" "$chain" $((seed += 5)) "$PULSE" "$SETUP" "$HOLD"
            has stdout PASS
        done
    done
}

test_no_stated_time_could_be_a_tick_shorter() {
    listen max6920 1 1 $((PULSE - 1)) "$SETUP" "$HOLD"
    has stdout 'FAIL at'
    listen max6920 1 1 "$PULSE" $((SETUP - 1)) "$HOLD"
    has stdout 'FAIL at'
    listen max6920 1 1 "$PULSE" "$SETUP" $((HOLD - 1))
    has stdout 'FAIL at'
}
