# Supplies that move, in vectors and in captures. The vectors have each chip's own rules.
# shellcheck shell=bash disable=SC2016

PINS=(--pin clk=CH1 --pin din=CH2 --pin vcc=CH4 --pin vbb=CH5)

# finds NAMES ARGUMENT...: the run's failures are exactly NAMES, which may be empty.
finds() {
    vfdsim $((${#1} > 0)) run "${@:2}" --json -
    json stdout "[.failures[]?.name] | unique | join(\" \") == \"$1\""
}

# scope VCC VBB [BLANK]: 400 us at 10 MS/s, with noise, in which 20 bits of 0xAAAAA are sent from
# 200 us and latched at 290 us. Each argument is an awk expression of t, in us.
scope() {
    awk 'function ramp(from, top) { return t < from ? 0 : top * (1 - exp((from - t) / 10)) }
    function noisy(volts, most) { return volts + most * (2 * rand() - 1) }
    BEGIN {
        srand(1)
        print "Time [s],CH1,CH2,CH3,CH4,CH5,CH6"
        for (n = 0; n < 4000; n++) {
            t = n / 10
            sending = n >= 2000 && n < 2800
            vcc = '"$1"'
            printf "%.7f,%.2f,%.2f,%.2f,%.2f,%.2f,%.2f\n", t / 1e6, noisy(5 * (sending && n % 40 >= 20), 0.1),
                noisy(5 * (sending && n % 80 < 40), 0.1), noisy(5 * (t >= 290 && t < 294), 0.1),
                noisy(vcc, 0.15), noisy('"$2"', 1), noisy('"${3:-0}"', 0.1)
        }
    }' >t.csv
}

hv5812() { finds "$1" t.csv --chip hv5812 "${PINS[@]}" --pin strobe=CH3 --pin blank=CH6 "${@:2}"; }

test_traces_in_the_right_order_and_in_the_wrong_one() {
    scope 'ramp(10, 5)' 'ramp(100, 60)'
    hv5812 ''
    json stdout '.words[0].value == "0xAAAAA"'
    json stdout '.supplies | map(.name) == ["vcc", "vbb"] and (.[1].most | . > 59 and . < 61)'
    json stdout '[.warnings[].name] == ["power-up"]' # it is not blanked as vbb comes

    scope 'ramp(100, 5)' 'ramp(10, 60)'
    hv5812 supply-order
    has stdout 'vbb is up while vcc is off'

    scope 't < 350 ? 5 : 0' 60
    hv5812 supply-order

    scope 5 't < 100 ? 60 : 0'
    hv5812 supply-order
    has stdout 'a word is latched after vbb has dropped'
}

test_what_real_boards_do_is_no_wrong_order() {
    # BLANK follows vcc through a pull-up, and a converter at rest passes vcc on.
    scope 'ramp(10, 5) * (t < 330 ? 1 : exp((330 - t) / 10))' \
        't > 100 && t < 320 ? 60 : 0.9 * vcc' 't > 295 && t < 310 ? 0 : vcc'
    hv5812 '' --strict

    # The clock bounces on the probe's ground lead.
    scope 'n % 40 == 20 ? 3.5 : 5' 60
    hv5812 ''
}

test_an_input_that_is_driven_before_its_supply() {
    scope 'ramp(100, 5)' 40 't < 300 ? 5 : 0'
    finds supply-order t.csv --chip max6921 "${PINS[@]}" --pin load=CH3 --pin blank=CH6
    has stdout 'an input is high while vcc is off (blank)'
    # A pin that is tied high is on the chip's own supply.
    finds '' t.csv --chip max6921 "${PINS[@]}" --pin load=high --pin blank=low
}

test_a_sag_in_a_trace_resets_the_chip() {
    scope 't > 230 && t < 250 ? 2 : 5' 0
    hv5812 operating-range
    has stdout 'u0 is clocked while vcc is'
}

test_a_trace_that_overshoots_or_never_arrives() {
    scope 5 't > 50 && t < 60 ? 90 : 60'
    hv5812 operating-range
    has stdout 'takes no more than 80 V'

    scope 5 6
    hv5812 ''
    json stdout '[.warnings[].name] == ["no-tube-supply"]'
}

test_the_levels_are_held_to_the_traced_supply() {
    scope 3.3 40
    finds logic-level t.csv --chip max6921 "${PINS[@]}" --pin load=CH3 --pin blank=low
    has stdout 'input limit of the max6921 at 3.3 V'
}

test_a_trace_that_rests_below_ground() {
    scope 5 60 -1
    hv5812 logic-level
    has stdout 'below the -0.3 V input limit'
}

test_vd_from_a_trace_and_from_a_flag() {
    local ds8187=(t.csv --chip ds8187 --pin clk=CH1 --pin din=CH2 --pin load=CH3 --pin vk=high
        --pin blank_in=low --pin vbb=12V --start reset)
    scope 5 0 't < 100 ? 3 : 11'
    vfdsim 0 run "${ds8187[@]}" --pin vd_mv=CH6 --vcd out.vcd
    has out.vcd 'b1111111111111 ' # the port holds no more
    scope 5 0 13
    finds operating-range "${ds8187[@]}" --pin vd_mv=CH6
    finds '' "${ds8187[@]}" --pin vd_mv=12000
    finds operating-range "${ds8187[@]}" --pin vd_mv=12.4V
}

# dump LINE...: a simulator's dump of a DS8187's or an HV5812's pins, which ends with one word.
dump() {
    {
        printf '$timescale 1us $end\n'
        printf '$var wire 1 %s $end\n' 'c clk' 'd din' 'l load' 'b blank' 'i blank_in' 'e hv_on'
        printf '$var real 64 v rail $end\n$enddefinitions $end\n'
        printf '%s\n' "$@" '#100 1d'
        for ((n = 0; n < 34; n++)); do printf '#%d 1c\n#%d 0c\n' $((110 + 10 * n)) $((115 + 10 * n)); done
        printf '#500 1l\n#510 0l\n#600\n'
    } >t.vcd
}

test_a_dump_has_supplies_as_real_numbers_or_as_logic() {
    local flags=(t.vcd --chip hv5812 --pin vcc=rail --pin vbb=hv_on)
    dump '#0 r0 v 0e' '#10 r5 v' '#20 0c 0d 0l 1b' '#30 1e'
    finds '' "${flags[@]}"
    dump '#0 r0 v 0e' '#10 r5 v' '#20 1e' '#30 0c 0d 0l 1b'
    finds supply-order "${flags[@]}"
    has stdout 'an input has no known level (clk, din, strobe, blank)'

    dump '#0 0e 0c 0d 0l 1b'
    vfdsim 2 run "${flags[@]}"
    has stderr 'the signal on vcc never has a level'
    dump '#0 r5V v'
    vfdsim 2 run "${flags[@]}"
    has stderr "'5V' is not a number of volts"
}

test_an_open_blank_in_is_high_in_a_dump() {
    dump '#0 0c 0d 0l zi'
    printf '%s\n' '[tube]' {a..g}=- | sed 's/^a=-/a=out1/' >t.tube
    finds '' t.vcd --chip ds8187 --tube t.tube
    json stdout '[.warnings[].name] | index("unknown-input") and (index("never-lit") | not)'
}

test_the_waveform_and_the_plot_show_the_supplies() {
    printf '%s\n' 'chip max6920' 'start vcc=0V vbb=0V' 'set vcc=3.3V vbb=40V' 'shift 12 0xFFE' 'pulse load' \
        'set vbb=0V' 'wait 10us' 'expect out=0' >t.vec
    vfdsim 0 run t.vec --vcd out.vcd --plot out.svg
    has out.vcd 'r3.3 supply_vcc'
    has out.gtkw supplies.vbb
    has out.svg '>vbb<'
    has out.svg 'needs 8 V'
    # The dump's outputs are right only if its supplies are read back too.
    finds '' out.vcd --chip max6920 --values-only
    json stdout '.vcc == 3.3'
    finds mismatch out.vcd --chip max6920 --values-only --pin vbb=40V
}

test_a_chip_from_a_file_has_moving_supplies_too() {
    printf '%s\n' 'chip 74hc595' 'start vcc=0V' 'set vcc=5V' 'shift 8 0xA5' 'pulse latch' 'expect out=0xA5' \
        'set vcc=1.9V' 'expect out=0' 'pulse clk' 'expect violation operating-range 1' 'set vcc=2V' \
        'expect out=0' 'expect warning power-up 2' 'pulse clk 99ns' >t.vec
    vfdsim 1 run t.vec --corner all
    has stdout 'needs at least 100 ns'
    lacks stdout 'expected the'
    lacks stdout mismatch
}

test_a_host_pin_keeps_the_name_of_a_supply() {
    printf '%s\n' 'chip max6920' 'wire blank = vcc' 'shift 12 1' 'pulse load' 'set vcc=1' 'expect out=0' \
        'set vcc=0' 'expect out=1' 'set vcc=0V din=0' 'expect out=0' >t.vec
    finds '' t.vec
}

test_wrong_supplies_in_a_vector() {
    local line message
    while IFS='|' read -r line message; do
        printf '%s\n' 'chip max6920' "$line" 'expect out=0' >t.vec
        vfdsim 2 run t.vec
        has stderr "t.vec:2: $message"
    done <<'END'
set vcc=5|'5' needs its unit, as in 5V
set vbb=1V vbb=2V|vbb is given twice
start vbb=2000V|2000V is over 1000 V
host middle=2V|host takes high= and low=
tube|the tube's file is missing
END
    printf '%s\n' 'chip max6920 vcc=3' 'chip max6920 vcc=3.3' 'set vcc=0V' 'expect out=0' >t.vec
    vfdsim 2 run t.vec
    has stderr 'vcc would move no chip'
}

test_bits_from_before_a_reset_make_no_word() {
    printf '%s\n' 'chip cs1089' 'start gren=1' 'shift 32 1' 'pulse stb' 'shift 32 2' 'set vbb=6V' 'set vbb=12V' \
        'pulse stb' 'expect an=0 grid=0' 'shift 32 3' 'pulse stb' >t.vec
    finds '' t.vec --strict
    json stdout '[.words[].value] == ["0x40000000", "0x60000000"]' # G2, and then G1 too
}

test_a_design_can_switch_its_converter() {
    cat >t.v <<'END'
module t #(parameter EARLY = 0) (input wire sys, output wire clk, din, strobe, blank, output wire hv_on);
  reg [8:0] n = 0;
  always @(posedge sys) if (n < 200) n <= n + 1;
  assign {clk, din, strobe, blank} = {n < 80 && n[1], n[2], n == 90 || n == 120, n < 95};
  assign hv_on = n > 100 && (EARLY == 0 || n < 110);
endmodule
END
    local flags=(t.v --chip hv5812 --clock sys=1MHz --for 300us --pin vbb=hv_on)
    finds '' "${flags[@]}"
    finds supply-order "${flags[@]}" --param EARLY=1
}

test_a_power_up_with_no_word_can_fail_but_cannot_pass() {
    local flags=(t.csv --chip hv5812 "${PINS[@]}" --pin strobe=CH3 --pin blank=low)
    scope 'ramp(100, 5)' 'ramp(10, 60)'
    sed -i '1900,$d' t.csv
    finds supply-order "${flags[@]}"
    scope 'ramp(10, 5)' 'ramp(100, 60)'
    sed -i '1900,$d' t.csv
    vfdsim 2 run "${flags[@]}"
    has stderr 'the clock never moves'
}

test_a_chip_that_is_clocked_on_a_lower_supply_is_judged_there() {
    local word='shift 8 1\nexpect pass'
    printf '%b\n' 'chip max6921\nhost high=5V\nstart vcc=5V\nset vcc=3.3V' "$word tCP" >a.vec
    finds logic-level a.vec
    has stdout 'above the 3.6 V input limit of the max6921 at 3.3 V'
    printf '%b\n' 'chip max6921\nhost high=5V\nstart vcc=3.3V\nset vcc=5V' "$word tCP\nset vcc=3.3V" >a.vec
    finds '' a.vec

    printf '%b\n' 'chip cd4094\nstart vcc=5V\nset vcc=3V' "$word tsu" >a.vec
    finds '' a.vec
    has stdout 'nothing is guaranteed at 3 V'
    printf '%b\n' 'chip cd4094\nstart vcc=3V\nset vcc=5V' "$word tsu" >a.vec
    finds '' a.vec
    lacks stdout between-supplies
}

test_signals_offers_a_supplys_trace_as_that_supply() {
    scope 'ramp(10, 5) * (t < 350)' 'ramp(100, 60)'
    sed -i '1s/.*/Time [s],clk,din,load,VDD,vbb,CH6/' t.csv
    vfdsim 0 signals t.csv
    has stdout '--pin blank=low --pin vcc=VDD --pin vbb=vbb'
}

# Blanked, a MAX6921 draws 1 mA from 5 V and 6.9 mA from vbb. Its PLCC takes 422 mW at 110 C.
test_the_dissipation_is_for_the_runs_vbb_if_that_is_higher() {
    printf '%s\n' '[tube]' a=out0 b=out1 c=out2 d=out3 e=out4 f=out5 g=out6 '[ratings]' vbb=20V \
        segment_current=1mA ambient=110 >a.tube
    printf 'chip max6921\nstart vbb=75V\nshift 20 6\npulse load\nexpect out=6\n' >a.vec
    finds dissipation a.vec --tube a.tube
    json stdout '.dissipation[0].mw == 522.5'
    sed -i s/75V/10V/ a.vec
    finds '' a.vec --tube a.tube
    json stdout '.dissipation[0].mw == 143'
}
