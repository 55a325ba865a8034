# shellcheck shell=bash
# A few runs of the controllers' bench on $RTL, the quickest first. tb/tests/cli/cli.sh runs them.
# shellcheck source=tb/tests/controller/simulate.sh
source "$ROOT/tb/tests/controller/simulate.sh"

works() {
    local here=$PWD
    (cd "$ROOT" && simulate "$here/bench" "$RTL/controller" "$@") >stdout
    only_a_pass stdout
}

test_resets() { works CLK_HZ=3579545 CHIP=max6920 RESETS=12; }
test_a_sequencer() { works CLK_HZ=1000000 CHIP=ca3208 CHAIN=2 RESETS=6 CORNER=min; }
test_a_slow_chain() { works CLK_HZ=3579545 CHIP=ds8187 CHAIN=2 SLOTS=1; }
test_a_word_of_32_bits() { works CLK_HZ=1000000 CHIP=cs1089; }
test_a_setup_time_that_sets_the_pace() { works CLK_HZ=27000000 CHIP=hv5812 SLOTS=1; }
test_a_fast_clock() { works CLK_HZ=100000000 CHIP=max6920 VCC_MV=3300 CHAIN=2 SLOTS=2; }
test_a_long_slot() { works CLK_HZ=1000000 CHIP=max6920 SLOTS=2 REFRESH_HZ=900 LEVEL_STEP=2; }
test_a_sequencer_at_12_mhz() { works CLK_HZ=12000000 CHIP=ca3208; }

# By the manual, the shortest slot here is 2 + 1 + 3 + 12 * 2 + 3 = 33 cycles.
test_a_slot_that_is_a_cycle_too_short() {
    works CLK_HZ=1000000 CHIP=max6920 SLOTS=1 REFRESH_HZ=31250 2>stderr || has stderr too_high_to_send
    lacks stdout PASS
}
