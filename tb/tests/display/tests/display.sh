# shellcheck shell=bash
# vfd_display, judged slot by slot at the outputs of a chip.
# shellcheck source=tb/tests/display/support.sh
source "$ROOT/tb/tests/display/support.sh"

test_every_feature_at_once() { passes display_bench RAW=1 DIM=1 HOLD=1 INTERLEAVED=1 INVERT=5 TEXTS=24; }
test_no_feature() { passes display_bench INVERT=10 TEXTS=24; }
test_hold_in_the_shortest_slot() { passes display_bench BANKS=1 HOLD=1 RAW=1 SLOT=47 INVERT=3; }
test_a_static_display() { passes display_bench GRIDS=1 HOLD=1; }
test_a_static_display_with_dimmed_digits() { passes display_bench GRIDS=1 DIM=1 SLOT=100 TEXTS=24; }
test_dots_and_inverted_outputs() { passes display_bench DOTS=1 RAW=1 INVERTED=$((0x1a5c36)) TEXTS=24; }
test_darkening_by_a_word() { passes display_bench BY_WORD=1 DIM=1 HOLD=1 INVERTED=$((0x1a5c36)) SLOT=200 TEXTS=24; }
test_darkening_in_the_shortest_slot() { passes display_bench BY_WORD=1 BANKS=1 SLOT=94 INVERT=15; }
test_a_slot_too_short_for_two_words() {
    compile display_bench BY_WORD=1 BANKS=1 SLOT=93 2>stderr || true
    has stderr too_high_to_send
}
test_the_brightness_curve() { passes dimmer_bench; }
