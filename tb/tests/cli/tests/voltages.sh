# Levels, supplies and ratings. Every figure is typed from a datasheet.
# shellcheck shell=bash disable=SC2016

# vector LINE...: writes t.vec for that board, with a clock that is slow enough for any chip.
vector() {
    printf '%s\n' "$@" 'pulse clk 100us' 'expect warning unknown-input 0' >t.vec
}

# finds NAMES ARGUMENT...: the run's failures are exactly NAMES, which may be empty.
finds() {
    vfdsim $((${#1} > 0)) run "${@:2}" --json -
    [[ ! $1 ]] || json stdout "[.failures[].name] | unique | join(\" \") == \"$1\""
}

test_each_chip_at_its_vih_and_below_it() {
    local chip vcc vih below
    while read -r chip vcc vih below; do
        vector "chip $chip vcc=$vcc"
        finds '' t.vec --host-volts "$vih"
        finds logic-level t.vec --host-volts "$below"
        has stdout "0.01 V below the $vih V VIH"
    done <<'END'
max6920 5 4 3.99
max6920 3 2.4 2.39
max6921 5.5 4.4 4.39
max6931 5 4 3.99
hv5812 5 3.5 3.49
cs1089 5 3.3 3.29
ds8187 5 3.8 3.79
ca3207 5 3.5 3.49
ca3208 5 3.5 3.49
END
}

test_a_wrong_level_gives_the_margin_and_the_cure() {
    vfdsim 1 run "$ROOT/docs/examples/board.csv" --chip max6921 --pin blank=OE --host-volts 3.3
    has stdout 'logic-level  the host gives 3.3 V when high, which is 0.7 V below the 4 V VIH'
    has stdout 'level shifter'
    has stdout 'run the chip on 3.3 V'
    has stdout '0xA5C39' # the run goes on

    vector 'chip hv5812'
    vfdsim 1 run t.vec --host-volts 3.3
    lacks stdout 'run the chip on' # it cannot take that supply

    vector 'chip max6921 vcc=3.3'
    finds '' t.vec --host-volts 3.6
    finds logic-level t.vec --host-volts 5
    has stdout '1.4 V above the 3.6 V input limit'
}

test_each_logic_supply_at_its_ends_and_past_them() {
    local chip least most under over
    while read -r chip least most under over; do
        vector "chip $chip"
        finds '' t.vec --vcc "$least"
        finds '' t.vec --vcc "$most"
        finds operating-range t.vec --vcc "$under"
        has stdout '0.1 V too low'
        finds operating-range t.vec --vcc "$over"
    done <<'END'
max6920 3 5.5 2.9 5.6
max6921 3 5.5 2.9 5.6
max6931 3 5.5 2.9 5.6
hv5812 4.5 5.5 4.4 12
ca3207 4.5 5.5 4.4 5.6
ca3208 4.5 5.5 4.4 5.6
END
    for chip in cs1089 ds8187; do # these have no logic supply
        vector "chip $chip"
        finds '' t.vec --vcc 12
    done
}

test_one_supply_serves_all_the_chips_unless_each_has_its_own() {
    vector 'chip max6920 vcc=3.3' 'chip max6921'
    finds '' t.vec
    json stdout '.vcc == 3.3 and .unit_vcc == [3.3, 3.3]'
    vector 'chip max6920 vcc=3.3' 'chip hv5812'
    finds operating-range t.vec
    vector 'chip max6920 vcc=3.3' 'chip hv5812 vcc=5'
    finds '' t.vec
    json stdout '.unit_vcc == [3.3, 5]'
    # The host's pins reach both chips.
    finds logic-level t.vec --host-volts 3.3
    has stdout 'VIH of the hv5812'
}

# link SENDER RECEIVER
link() { vector "chip $1" "chip $2" 'wire u1.din = u0.dout'; }

test_links_between_chips_on_different_supplies() {
    link 'max6920 vcc=3.3' 'max6921 vcc=5'
    finds logic-level t.vec
    has stdout 'u0.dout, into u1, is at most 3.3 V when high, which is 0.7 V below the 4 V VIH'
    link 'max6920 vcc=5' 'max6921 vcc=3.3'
    finds logic-level t.vec
    has stdout 'is at least 4.5 V when high, which is 0.9 V above the 3.6 V input limit'

    # DOUT is between VCC - 0.5 V and VCC, so this link may work, and is not sure to.
    link 'max6920 vcc=4.2' 'max6921 vcc=5'
    finds '' t.vec
    json stdout 'any(.warnings[]; .name == "logic-margin")'
    for receiver in max6921 hv5812 cs1089 ds8187; do
        link 'max6920 vcc=5' $receiver
        finds '' t.vec
        json stdout 'all(.warnings[]; .name != "logic-margin")'
    done
}

test_a_floating_gren_is_low_in_a_vector() {
    printf '%s\n' 'chip cs1089' 'start gren=z' 'shift 32 2' 'pulse stb' 'expect grid={}' \
        'set gren=1' 'expect grid={1}' 'set gren=z' 'expect grid={}' 'expect warning unknown-input 0' \
        'set gren=1' 'set gren=x' 'expect grid={1}' 'expect warning unknown-input 1' \
        'set stb=z' 'expect warning unknown-input 1' >t.vec
    vfdsim 0 run t.vec
}

# grid_dump LEVEL: GRID1 of a CS1089 is on, and goes off 1 us after GREN goes to LEVEL.
grid_dump() {
    local bit
    echo '$timescale 1us $end $var wire 1 c clk $end $var wire 1 d din $end $var wire 1 s stb $end'
    echo '$var wire 1 g gren $end $var wire 3 o grid $end $enddefinitions $end #0 0c 0d 0s zg b0 o'
    for ((bit = 1; bit <= 32; bit++)); do
        echo "#$((bit * 2)) 0c $((bit == 31))d #$((bit * 2 + 1)) 1c"
    done
    echo "#70 0c #71 1s #72 0s #80 1g #81 b1 o #90 $1g #91 b0 o #100"
}

test_a_floating_gren_is_low_in_a_capture() {
    grid_dump z >z.vcd
    finds '' z.vcd --chip cs1089
    json stdout '.warnings == [] and any(.limits[]; .name == "TGO" and .worst_ns == 1000)'
    grid_dump x >x.vcd
    finds mismatch x.vcd --chip cs1089
}

# tube OUTPUTS RATING...: writes t.tube, with one segment and the grids that follow it in OUTPUTS.
tube() {
    local segment grids
    read -r segment grids <<<"$1"
    printf '%s\n' '[tube]' "a = $segment" {b,c,d,e,f,g}' = -' "${grids:+grids = $grids}" '[ratings]' "${@:2}" >t.tube
}

test_each_tube_supply_and_temperature_at_its_ends_and_past_them() {
    local chip output least most hottest
    while read -r chip output least most hottest; do
        vector "chip $chip"
        for ratings in "$least -40" "$least $((hottest - 10))" "$most 25"; do
            tube "$output" "vbb = ${ratings% *}" "ambient = ${ratings#* }" 'segment_current = 0.1'
            finds '' t.vec --tube t.tube
        done
        for ratings in "$((least - 1)) 25" "$((${most%.*} + 1)) 25" "$least -41" "$least $((hottest + 1))"; do
            tube "$output" "vbb = ${ratings% *}" "ambient = ${ratings#* }" 'segment_current = 0.1'
            vfdsim 1 run t.vec --tube t.tube
            has stdout operating-range
        done
    done <<'END'
max6920 out1 8 76 125
max6921 out1 8 76 125
max6931 out1 8 76 125
hv5812 out1 20 80 125
cs1089 an1 8 16.5 105
ds8187 out1 8 18 85
ca3207 out1 35 55 85
ca3208 out1 35 55 85
END
}

test_each_class_of_output_at_its_current_and_past_it() {
    local chip vbb output most over
    while read -r chip vbb output most over; do
        vector "chip $chip"
        tube "$output" "vbb = $vbb" "segment_current = $most"
        finds '' t.vec --tube t.tube
        tube "$output" "vbb = $vbb" "segment_current = $over"
        finds peak-current t.vec --tube t.tube
    done <<'END'
max6921 40 out19 40 40.1
hv5812 40 out20 25 25.1
cs1089 12 an23 2 2.1
cs1089 12 an24 20 20.1
cs1089 12 an29 20 20.1
cs1089 12 grid1 50 50.1
ds8187 12 out7 0.8 0.9
ds8187 12 out8 2 2.1
ds8187 12 out15 2 2.1
ds8187 12 out16 0.8 0.9
ca3207 35 out1 40 40.1
ca3208 35 out14 7.5 7.6
END
}

test_dissipation_by_package() {
    local chip vbb output package ambient allowed
    while read -r chip vbb output package ambient allowed; do
        vector "chip $chip"
        tube "$output" "vbb = $vbb" 'segment_current = 0.5' "package = $package" "ambient = $ambient"
        finds '' t.vec --tube t.tube
        json stdout ".dissipation[0] | .allowed_mw == $allowed and .package == \"$package\""
    done <<'END'
max6921 40 out1 TSSOP 70 1025
max6921 40 out1 TSSOP 80 897
max6921 40 out1 SO 80 875
max6921 40 out1 PLCC 80 737
hv5812 40 out1 PDIP 25 2000
hv5812 40 out1 PLCC 25 1900
hv5812 40 out1 SOW 25 1700
hv5812 40 out1 PDIP 82 1000
hv5812 40 out1 PLCC 77 1000
hv5812 40 out1 SOW 70 1000
max6931 40 out1 TSSOP 70 1025
cs1089 12 an1 DIP 60 1000
cs1089 12 an1 PLCC 50 1000
ds8187 12 out1 DIP 25 null
ca3208 40 out1 DIP 85 750
END
    tube out1 'vbb = 40' 'segment_current = 1' 'package = qfn'
    vfdsim 2 run t.vec --tube t.tube
    has stderr "t.tube:13: the ca3208 has no package 'qfn'; it comes in DIP"
}

test_the_worked_examples_of_the_max6921() {
    vector 'chip max6921'
    # 20 anodes, on a static display
    printf '%s\n' '[tube]' 'a = out0 out7 out14' 'b = out1 out8 out15' 'c = out2 out9 out16' \
        'd = out3 out10 out17' 'e = out4 out11 out18' 'f = out5 out12 out19' 'g = out6 out13 -' \
        '[ratings]' 'vcc = 5.25' 'vbb = 18' 'segment_current = 2' >t.tube
    finds '' t.vec --tube t.tube
    json stdout '.dissipation[0].lit_mw | round == 38'

    # 12 anodes, and 8 grids that take turns
    printf '%s\n' '[tube]' 'a = out0 out6' 'b = out1 out7' 'c = out2 out8' 'd = out3 out9' \
        'e = out4 out10' 'f = out5 out11' 'g = - -' 'grids = out12..out19' \
        '[ratings]' 'vcc = 5.25' 'vbb = 42' 'segment_current = 0.4' 'grid_current = 24' >t.tube
    finds '' t.vec --tube t.tube
    json stdout '.dissipation[0].lit_mw | round == 122'
}

test_the_json_has_the_dissipation_of_a_run_that_fails() {
    vector 'chip max6921'
    # 5 V x 1 mA + 76 V x 1.4 mA + 100 ohm x (40 mA)^2, against 842 - 55 x 10.5 mW in the PLCC
    # Blanked, it is 5 V x 1 mA + 76 V x 6.9 mA.
    tube out1 'vbb = 76' 'segment_current = 40' 'ambient = 125'
    finds dissipation t.vec --tube t.tube
    json stdout '.dissipation == [{unit: 0, mw: 529.4, lit_mw: 271.4, allowed_mw: 264.5, ambient_c: 125, package: "PLCC"}]'
}

test_limits_lists_the_electrical_figures_with_their_places() {
    vfdsim 0 limits max6921
    tr -s ' ' <stdout >listing
    has listing 'input high (VIH) at least 0.8 VCC Electrical Characteristics: Logic-High Input Voltage'
    has listing 'dissipation in SO 1000 mW, less 12.5 mW/C above 70 C Absolute Maximum Ratings'
    has listing 'fall time of out 1500 ns Electrical Characteristics: Fall Time'
    has listing '15 CLK'
    vfdsim 0 limits max6921 --vcc 3.3
    has stdout 'at least 2.64 V'
}
