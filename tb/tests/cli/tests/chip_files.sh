# shellcheck shell=bash
# Chip files, wherever a chip can be. odd.chip has a falling clock, a low latch and a 12 V supply.

ODD=$ROOT/tb/tests/display/chips/odd.chip

# Writes a.chip, a.tube, and a.vec, which shows 1234 on them.
odd_board() {
    local word
    cp "$ODD" a.chip
    printf '[tube]\ngrids = q9..q12\n' >a.tube
    printf '%s = q%d\n' a 1 b 2 c 3 d 4 e 5 f 6 g 7 >>a.tube
    {
        printf 'chip a.chip\nstart ck=1 le=1\nrepeat 6\n'
        for word in 0x106 0x25B 0x44F 0x866; do
            printf 'shift 12 %s lsb-first\nset on=0\npulse le\nset on=1\nwait 2ms\n' "$word"
        done
        printf 'end\nexpect q=0x866\n'
    } >a.vec
}

test_a_chip_file_works_in_vectors_waveforms_captures_and_learn() {
    odd_board
    vfdsim 0 run a.vec --strict --corner max --tube a.tube --expect-display 1234 --vcd a.vcd --plot a.svg
    has stdout 'odd u0  12 V'
    has a.svg 'tSU'
    vfdsim 0 run a.vcd --chip a.chip --strict --tube a.tube --expect-display 1234 --json r.json
    json r.json '[.limits[] | select(.name == "tDO" or .name == "tH") | .checked > 0] == [true, true]'
    vfdsim 0 learn a.vcd --chip a.chip --text 1234
    has stdout 'grids = q9 q10 q11 q12'

    vfdsim 1 run a.vcd --chip a.chip --pin 'ck=!u0.ck' --pin q=none --pin dout=none
    has stdout 'data set up for 0 ns, needs at least 300 ns'
    has stdout 'd changes with the falling edge of ck'
    vfdsim 1 run a.vcd --chip a.chip --host-volts 5
    has stdout 'below the 10 V VIH'
    lacks stdout 'on 5 V'
}

test_a_shift_follows_a_falling_clock() {
    cat >a.vec <<END
chip "$ODD"
start ck=1 le=1
shift 1 1 setup=300ns
expect pass tSU
shift 1 0 setup=299ns
expect violation tSU 1
shift 1 1 period=3us high=2300ns
wait 0
set d=0
expect pass tH
clock ck 100kHz
shift 12 0xC01
clock ck off
pulse le
set on=1
expect q={1,2,12}
END
    vfdsim 0 run a.vec
}

test_a_replica_stands_in_for_a_chip_file() {
    cat >my595.v <<'END'
module my595 (input clk, din, latch, oe_n, clear_n, output dout, output [7:0] out);
  reg [7:0] shift = 0, held = 0;
  always @(posedge clk or negedge clear_n) shift <= clear_n ? {shift[6:0], din} : 8'd0;
  always @(posedge latch or negedge clear_n) held <= clear_n ? shift : 8'd0;
  assign {dout, out} = {shift[7], oe_n ? 8'd0 : held};
endmodule
END
    vfdsim 0 run "$ROOT/vectors/systems/chain-74hc595.vec" --rtl my595.v
    # Its clear reaches the latch, as a 595's does not.
    vfdsim 1 run "$ROOT/vectors/74hc595/truth-table.vec" --rtl my595.v
    has stdout 'u0 out[1] is 0 in the RTL and 1 in the C model'
}

test_aliases_go_by_role_and_not_by_name() {
    printf 'chip max6920\nshift 12 0x5A3\npulse load\nexpect out=0x5A3\n' >a.vec
    vfdsim 0 run a.vec --vcd a.vcd
    sed -E 's/ (clk|din|load|blank) / vfd_\1 /' a.vcd >b.vcd
    cat >a.chip <<'END'
[chip]
id = crossed
outputs = q0..q11
clock = din rising
data = clk
latch = blank high
enable = strobe low
vcc = 5V
vih = 2V
vil = 0.8V
[limits]
tSU = clk change -> din rise >= 10ns
END
    vfdsim 0 run b.vcd --chip a.chip
    has stdout 'din=u0.vfd_clk  clk=u0.vfd_din  blank=u0.vfd_load  strobe=u0.vfd_blank'
    has stdout 0x5A3

    # With no clear in the capture, the board has left it idle.
    vfdsim 0 run b.vcd --chip 74hc595 --pin dout=none
    has stdout 0xA3
    vfdsim 0 run b.vcd --chip 74hc595 --pin dout=none --pin clear_n=low
    has stdout 'only with clear_n high'
}

test_a_vector_finds_its_chip_file_beside_it() {
    mkdir 'my board'
    sed 's/^id = .*/id = mine/' "$ROOT/chips/cd4094.chip" >'my board/the #1 part.ini'
    printf 'chip "the #1 part.ini" chain=2 # two\nshift 16 0x8000\nexpect u1.dout=1\n' >'my board/a.vec'
    vfdsim 0 run 'my board/a.vec' --summary --chip 'my board/the #1 part.ini'
    grep -qE '^mine +1 +1 .* PASS$' stdout || die 'the summary has no row for the chip'

    cp 'my board/the #1 part.ini' other.chip
    vfdsim 2 run 'my board/a.vec' --chip other.chip
    has stderr 'does not take its mine from other.chip'
    printf 'chip other.chip\nchip "my board/the #1 part.ini"\n' >b.vec
    vfdsim 2 run b.vec
    has stderr 'b.vec:2: two different chips have the id mine'
    echo 'tX = clk rise -> clk fall >= 5' >>other.chip
    vfdsim 2 run b.vec
    has stderr "b.vec:1: other.chip:$(wc -l <other.chip): '5' is not a time"
    vfdsim 2 limits gone.chip
    has stderr 'gone.chip: cannot open'
    vfdsim 2 limits 74hc559
    has stderr 'did you mean 74hc595'
}

test_no_output_replaces_a_chip_file() {
    local flag
    cp "$ROOT/chips/cd4094.chip" part.txt
    printf 'chip part.txt\nshift 8 0x80\nexpect dout=1\n' >a.vec
    for flag in --json --junit --vcd --words; do
        vfdsim 2 run a.vec "$flag" part.txt
        has stderr 'would overwrite an input'
    done
    vfdsim 2 random --chip part.txt --vcd ./part.txt
    has stderr 'would overwrite an input'
    cmp part.txt "$ROOT/chips/cd4094.chip"
}

test_a_chip_file_may_come_from_a_pipe() {
    vfdsim 0 random --chip <(cat "$ODD") --corner all --events 2000
    (($(grep -c '^PASS' stdout) == 4)) || die 'not every corner ran'
}

test_a_capture_cannot_pass_a_chip_that_has_no_limits() {
    printf 'chip "%s"\nshift 5 9\nexpect out=9\n' "$ROOT/tb/tests/display/chips/open.chip" >a.vec
    vfdsim 0 run a.vec --vcd a.vcd
    vfdsim 2 run a.vcd --chip "$ROOT/tb/tests/display/chips/open.chip" --pin out=none
    has stderr 'the open has no limit between its inputs'
}

test_between_columns_the_report_gives_both_figures() {
    printf 'chip 74hc595 vcc=3.3\nstart oe_n=1\npulse clk 60ns\nexpect pass tw_clk_high\n' >a.vec
    vfdsim 1 run a.vec --strict
    has stdout 'tw_clk_high: clock high for 60 ns, where they ask for 20 ns and 100 ns'
    vfdsim 0 limits 74hc595 --vcc 3.3
    grep -qE '^fclock +input +200 .* 2-4.5 .*a warning down to 40$' stdout || die 'fclock is wrong'
    vfdsim 0 limits 74hc595
    (($(grep -c '^fclock' stdout) == 3)) || die 'each column has one row'
    has stdout 'input high (VIH) at 4.5 V        at least 3.15 V'
}

test_a_chip_files_inputs_are_taken_to_have_clamp_diodes() {
    local vector=$ROOT/vectors/74hc595/between-supplies.vec
    vfdsim 1 run "$vector" --host-volts 5
    has stdout 'above the 3.8 V input limit'
    sed '/^vcc/a vin_max = 7V' "$ROOT/chips/74hc595.chip" >tolerant.chip
    sed 's/^chip 74hc595/chip tolerant.chip/' "$vector" >a.vec
    vfdsim 0 run a.vec --host-volts 5
}

test_a_chip_file_has_no_ratings_to_pass() {
    odd_board
    printf '[ratings]\nvbb = 30V\nsegment_current = 1mA\ngrid_current = 5mA\nambient = 25\n' >>a.tube
    vfdsim 2 run a.vec --tube a.tube
    has stderr 'the odd is a chip file, which has no ratings'
}

# four_digits CHIP MASK: a.vec shows 1234 on two chips, with the bits of MASK turned over.
four_digits() {
    local word
    {
        printf 'chip %s chain=2\nstart oe_n=1\nrepeat 12\n' "$1"
        for word in 0x106 0x25B 0x44F 0x866; do
            printf 'shift 16 %d\nset oe_n=1\nwait 10us\npulse latch\nset oe_n=0\nwait 1ms\n' $((word ^ $2))
        done
        printf 'end\nexpect warning short-shift 0\n'
    } >a.vec
}

# four_digit_tube GRID_SIGN SEGMENT_SIGN: each is ! or empty.
four_digit_tube() {
    local segments=(a b c d e f g) i
    printf '[tube]\ngrids = %su1.out0..u1.out3\n' "$1" >a.tube
    for i in "${!segments[@]}"; do
        echo "${segments[i]} = $2out$i" >>a.tube
    done
}

test_blanking_is_not_advised_where_it_lights_the_tube() {
    four_digit_tube '!' '!'
    four_digits 74hc595 0xFFFF
    vfdsim 0 run a.vec --tube a.tube --strict --expect-display 1234
    four_digits tpic6b595 0xFFFF
    vfdsim 1 run a.vec --tube a.tube --strict
    has stdout 'Blanking cannot hide this'
    lacks stdout 'Keep the tube blanked'
}

test_a_buffer_that_inverts_is_not_taken_for_a_word_order() {
    local case mask sign what
    for case in '0xFFFF::grids and segments' '0x00FF::segments' '0xFF00::grids' '0:!:grids and segments'; do
        IFS=: read -r mask sign what <<<"$case"
        four_digits 74hc595 "$mask"
        four_digit_tube "$sign" "$sign"
        vfdsim 0 run a.vec --tube a.tube --json a.json
        json a.json '[.warnings[].name] == ["inverted-outputs"]'
        has stdout "the tube would show \"1234\" if its $what were inverted   once"
    done
}
