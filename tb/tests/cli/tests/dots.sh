# shellcheck shell=bash
# Tubes of dots, buffers between the chips and the tube, and --png-at.

TILL=$ROOT/vectors/tubes/till
TILL_TEXT='Espresso x2    €7.80\nThank you! 21°C 9:41'

# till SED_SCRIPT WARNING: with that change, the vector gives that warning.
till() {
    sed -E "$1" "$TILL.vec" | sed 's/^expect .*/expect pass tpwclk/' >a.vec
    vfdsim 0 run a.vec --tube "$TILL.tube" --json out.json
    json out.json "any(.warnings[]; .name == \"$2\")"
}

test_the_till_shows_two_lines_in_80_columns() {
    vfdsim 0 run "$TILL.vec" --tube "$TILL.tube" --strict --json out.json \
        --expect-display "$TILL_TEXT" --png out.png
    json out.json "[.display[].text] == [\"$TILL_TEXT\"] and (.display[0].duty | length) == 40"
    has stdout "display  \"$TILL_TEXT\""
    has stdout '    ⣏⣉⠁'
    lacks stdout '[glyphs]'
    jq -Rse 'split("\n") | map(select(test("[⠁-⣿]")) | length) | length == 4 and max <= 80' stdout
    vfdsim 0 run "$TILL.vec" --tube "$TILL.tube" --expect-display "$(printf '%b' "$TILL_TEXT")"
    vfdsim 1 run "$TILL.vec" --tube "$TILL.tube" --expect-display "${TILL_TEXT/Thank/thank}"
    vfdsim 1 run "$TILL.vec" --tube "$TILL.tube" --expect-display 'Espresso x2    €7.80'
    has stdout "its last text is \"$TILL_TEXT\""
}

test_a_vector_expects_two_lines() {
    printf 'expect display "%s"\n' "$TILL_TEXT" | cat "$TILL.vec" - >a.vec
    vfdsim 0 run a.vec --tube "$TILL.tube"
    sed -i '$s/9:41/9:42/' a.vec
    vfdsim 1 run a.vec --tube "$TILL.tube"
    has stdout "the tube shows \"$TILL_TEXT\""
}

test_the_report_prints_the_line_that_declares_a_shape() {
    sed '/€/d' "$TILL.tube" >a.tube
    vfdsim 0 run "$TILL.vec" --tube a.tube
    has stdout '?7.80'
    grep -F '"?" = ' stdout | sed 's/"?"/"£"/' >>a.tube
    vfdsim 0 run "$TILL.vec" --tube a.tube --expect-display "${TILL_TEXT/€/£}"
}

test_the_warnings_work_on_dots() {
    till 's/wait 190us/wait 700us/' flicker
    till '/set blank=1/d; s/wait 190us/wait 50us/' ghosting
    till 's/0x0000000002/0x0000000003/' two-grids
    till 's/0x0000000800/0x0000000000/' unused-grid
    till '/# E$/,/wait/s/190us/60us/' uneven-brightness
    till 's/^end$/end\nset blank=0\nwait 60ms\nset blank=1/' stalled-scan
    till 's/0b[01_]+/0/' never-lit
    till 's/^    pulse strobe/shift 1 0\n&/' word-order
    lacks stdout '[glyphs]'
}

test_learn_says_that_it_does_not_learn_dots() {
    sed 's/chain=4/chain=3/; s/u3.out=0//; s/shift 40 0x.....\(.....\)/shift 20 0x\1/' "$TILL.vec" >a.vec
    vfdsim 0 run a.vec --vcd a.vcd
    vfdsim 2 learn a.vcd --chip hv5812 --chain 4 --text Espresso
    has stderr 'does not learn dots'
    vfdsim 2 learn a.vcd --chip hv5812 --chain 3 --text 'Espresso x2'
    has stderr 'seems to have dots'
}

# two_digits CHIP GRIDS [LINE...]: a tube of two digits, and a scan of "12" whose grids are active low.
two_digits() {
    printf '%s\n' '[tube]' "grids = $2" {a=out0,b=out1,c=out2,d=out3,e=out4,f=out5,g=out6} "${@:3}" >a.tube
    printf '%s\n' "chip $1 chain=2" 'start oe_n=1' 'shift 16 0x0300' 'pulse latch' 'set oe_n=0' 'repeat 20' \
        'shift 16 0x0206' 'pulse latch' 'wait 500us' 'shift 16 0x015B' 'pulse latch' 'wait 500us' 'end' \
        'expect u0.out=0x5B' >a.vec
}

test_a_slow_buffer_makes_a_ghost() {
    two_digits 74hc595 '!u1.out0..u1.out1'
    vfdsim 0 run a.vec --tube a.tube --json out.json --expect-display 12
    json out.json '.ghost.share < 0.0002'
    two_digits 74hc595 '!u1.out0..u1.out1' 'off_delay = 10us'
    vfdsim 0 run a.vec --tube a.tube --json out.json --expect-display 12
    json out.json '.ghost.share > 0.0195 and .ghost.share < 0.0201 and any(.warnings[]; .name == "ghosting")'
}

# While it is disabled, an open drain is pulled up, and a three-state output drives nothing.
test_a_disabled_output_is_on_behind_an_inverter_unless_it_floats() {
    printf '%s\n' '[tube]' {a=-,b=\!out1,c=\!out2,d=-,e=-,f=-,g=-} >a.tube
    local chip text
    for chip in 74hc595: tpic6b595:1; do
        text=${chip#*:}
        printf '%s\n' "chip ${chip%:*}" 'start oe_n=1' 'shift 8 0' 'pulse latch' 'wait 10ms' \
            "expect display \"$text\"" 'set oe_n=0' 'wait 10ms' 'expect display "1"' \
            'set oe_n=1' 'wait 60ms' "expect display \"$text\"" >a.vec
        vfdsim 0 run a.vec --tube a.tube
    done
}

test_png_at_draws_the_tube_at_that_time() {
    printf '%s\n' '[tube]' {a=out0,b=out1,c=out2,d=out3,e=out4,f=out5,g=out6} >a.tube
    printf '%s\n' 'chip max6920' 'shift 12 0x06' 'pulse load' 'wait 20ms' 'expect out=0x06' >one.vec
    printf '%s\n' 'set blank=1' 'wait 100ms' 'shift 12 0x5B' 'pulse load' 'set blank=0' 'wait 20ms' | cat one.vec - >both.vec
    sed 's/0x06/0/' one.vec >dark.vec
    vfdsim 0 run one.vec --tube a.tube --png one.png
    vfdsim 0 run dark.vec --tube a.tube --png dark.png
    vfdsim 0 run both.vec --tube a.tube --png two.png
    local pair
    for pair in 10ms:one 25ms:dark 100ms:dark 130ms:two; do
        vfdsim 0 run both.vec --tube a.tube --png at.png --png-at "${pair%:*}"
        cmp at.png "${pair#*:}.png"
    done
    [[ $(cksum one.png dark.png two.png | cut -d' ' -f1 | sort -u | wc -l) == 3 ]] || die 'the pictures are alike'

    vfdsim 2 run both.vec --tube a.tube --png late.png --png-at 1s
    has stderr '--png-at is outside the run'
    [[ ! -e late.png ]] || die 'a picture was left'
    vfdsim 2 run both.vec --tube a.tube --png-at 1ms
    has stderr '--png-at needs --png'
}
