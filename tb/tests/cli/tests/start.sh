# Captures that do not begin at a clean power-up, and links between different chips.
# shellcheck shell=bash disable=SC2016

# running_csv FLIP: a MAX6920 that holds 0xFFF takes 0x5A5 and then 0x0F0, with DOUT 75 ns behind
# each clock. DOUT is wrong after clock number FLIP, counted from 1.
running_csv() {
    local held=$((0xFFF)) word bit time=0 clock=0 din dout=1
    echo 'Time [ns],clk,din,load,blank,dout'
    for word in 0x5A5 0x0F0; do
        for ((bit = 11; bit >= 0; bit--, time += 1000)); do
            din=$((word >> bit & 1)) held=$(((held << 1 | din) & 0xFFF))
            printf '%d,%d,%d,0,0,%d\n' $time 0 $din $dout $((time + 500)) 1 $din $dout
            dout=$((held >> 11 ^ (++clock == $1)))
            echo "$((time + 575)),1,$din,0,0,$dout"
        done
        printf '%d,0,%d,%d,0,%d\n' $time $din 1 $dout $((time + 500)) $din 0 $dout
        time=$((time + 5000))
    done
}

test_a_running_chip_is_compared_once_its_bits_are_written() {
    running_csv 0 >good.csv
    vfdsim 0 run good.csv --chip max6920 --json -
    json stdout '.start == "running" and .mismatches == 0'
    json stdout '[.limits[] | select(.name == "tDO") | .worst_ns] == [75, 75]'
    vfdsim 1 run good.csv --chip max6920 --start reset
    has stdout 'mismatch'

    # The twelfth clock brings the first bit of the capture to DOUT.
    running_csv 11 >unknowable.csv
    vfdsim 0 run unknowable.csv --chip max6920
    for clock in 12 13 24; do
        running_csv $clock >bad.csv
        vfdsim 1 run bad.csv --chip max6920
        has stdout 'mismatch'
    done
}

test_power_up_is_a_warning_only_after_a_reset() {
    running_csv 0 | cut -d, -f1-5 >t.csv
    vfdsim 0 run t.csv --chip hv5812 --json -
    json stdout 'all(.warnings[]; .name != "power-up")'
    vfdsim 0 run t.csv --chip hv5812 --start reset --json -
    json stdout 'any(.warnings[]; .name == "power-up")'
    vfdsim 2 run t.csv --chip hv5812 --start warm
    has stderr 'not reset or running'
}

test_the_models_delays_are_not_reported_as_the_boards() {
    running_csv 0 >t.csv
    vfdsim 0 run t.csv --chip max6920 --corner max --json -
    json stdout '.limits[] | select(.name == "tDO" and .bound == "max") | [.worst_ns, .model_ns] == [75, 150]'
    json stdout '.limits[] | select(.name == "tLOAD_R") | [.checked, .worst_ns, .model_ns] == [0, null, 2400]'
    vfdsim 0 run t.csv --chip max6920 --corner max
    has stdout 'not checked  (the model took 2400 ns)'
}

# dump CHANGES...: a VCD in ns of clk, din, load, blank and out, as c, d, l, k and o.
dump() {
    echo '$timescale 1ns $end $scope module t $end'
    printf '$var wire 1 %s $end\n' 'c clk' 'd din' 'l load' 'k blank'
    echo '$var wire 12 o out [11:0] $end $upscope $end $enddefinitions $end'
    printf '%s\n' "$@"
}

test_a_limit_is_checked_while_another_input_has_no_level() {
    dump '#0 0c xd 0l xk b0 o' '#1000 1c' '#1050 0c' '#2000 1d 1k' '#2002 1c' '#2500 0c' >t.vcd
    vfdsim 1 run t.vcd --chip max6920 --json -
    json stdout '[.limits[] | select(.violations > 0) | [.name, .worst_ns]] == [["tCH", 50]]'
    # din's first level is no edge, so it has no setup time.
    json stdout '.limits[] | select(.name == "tDS") | .checked == 0'
}

test_a_late_first_level_of_the_clock_shifts_nothing() {
    dump '#0 xc 1d 0l 1k b0 o' '#100 0k' '#1000 1c' '#1010 0c' '#2000 1l' '#2100 0l' '#9000 0d' \
        '#9500 1c' '#9700 0c' >t.vcd
    vfdsim 0 run t.vcd --chip max6920 --json -
    json stdout '.mismatches == 0 and (.limits[] | select(.name == "tCH") | .checked == 1)'
}

test_outputs_are_judged_again_once_they_are_written_after_a_gap() {
    local before=('#0 0c 1d 0l 0k b0 o' '#1000 1c' '#2000 0c' '#3000 1l' '#3100 $dumpoff xc xd xl xk bx o $end')
    dump "${before[@]}" '#20000' >off.vcd
    vfdsim 0 run off.vcd --chip max6920
    # One more 1 is shifted in after the gap. It is known to be on out[0], and nothing else is known.
    local after=('#10000 $dumpon 0c 1d 0l 0k b101010 o $end' '#11000 1c' '#12000 0c' '#13000 1l' '#13100 0l')
    dump "${before[@]}" "${after[@]}" '#14200 b1010101 o' '#20000' >good.vcd
    vfdsim 0 run good.vcd --chip max6920
    dump "${before[@]}" "${after[@]}" '#14200 b1010100 o' '#20000' >bad.vcd
    vfdsim 1 run bad.vcd --chip max6920
    has stdout 'out[0]'
}

test_power_up_is_quiet_where_nobody_could_cure_it() {
    vfdsim 0 run "$ROOT/vectors/ca3208/truth-table.vec" --corner typ --vcd t.vcd
    vfdsim 0 run t.vcd --chip ca3208 --start reset
    lacks stdout power-up
    vfdsim 0 random --chip hv5812 --events 1000 --seed 2
    lacks stdout power-up
    vfdsim 0 random --chip ca3207 --events 1000
    lacks stdout power-up
}
