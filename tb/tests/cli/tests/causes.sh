# shellcheck shell=bash
# The causes that the pins show, on chips of every kind, and the guesses of `signals`.

# chip_file CLOCK [LINE...]: writes c.chip, which has 16 outputs.
chip_file() {
    printf '%s\n' '[chip]' 'id = c16' 'datasheet = none' 'outputs = out0..out15' "clock = clk $1" \
        'data = din' "${@:2}" 'vcc = 3V..6V' 'vih = 2V' 'vil = 1V' '[limits]' \
        'fCLK = clk rise -> clk rise >= 20ns' >c.chip
}

# host HABIT [NAME=VALUE...]: writes t.vcd, in which an SPI at 1 MHz sends 40 words of 16 bits. The
# pins are D0 to D3: the clock, the data, the latch and the blanking. `idle` is the clock's level.
host() {
    local value values=()
    for value in idle=0 "habit=$1" "${@:2}"; do
        values+=(-v "$value")
    done
    awk "${values[@]}" '
        function set(pin, level, wait) { printf "#%d\n%d%s\n", now, level, pin; now += wait }
        function send(word, bits, early, bounce) {
            while (bits--) {
                set("d", int(word / 2 ^ bits) % 2, 500)
                if (bits == bounce) { set("c", !idle, 30); set("c", idle, 30) }
                set("c", !idle, 400)
                if (bits == early) { set("l", 1, 50); set("l", 0, 0); now -= 50 }
                now += 100
                set("c", idle, 0)
            }
            now += 20000
        }
        BEGIN {
            print "$timescale 1ns $end"
            for (i = 0; i < 4; i++)
                printf "$var wire 1 %s D%d $end\n", substr("cdlb", i + 1, 1), i
            print "$enddefinitions $end"
            set("c", idle, 0); set("d", 0, 0); set("l", 0, 0); set("b", !inverted, 200000)
            for (n = 0; n < 40; n++) {
                word = 256 * 2 ^ (n % 4) + 91 + 5 * (n % 4)
                other = n % 7 == 5
                if (habit == "shared" && other)
                    send(165, 8, -1, -1)
                if (habit == "odd" && other) {
                    send(int(word / 256), 8, -1, -1); send(165, 8, -1, -1); send(word, 8, -1, -1)
                } else if (habit == "long") {
                    send(word * 65536 + near, 32, -1, -1)
                } else {
                    send(word, 16, habit == "early" ? 3 : -1, habit == "bounce" && n == 9 ? 6 : -1)
                }
                set("b", !inverted, 5000)
                if (habit != "early" && (habit != "stops" || n < 20)) { set("l", 1, 1000); set("l", 0, 0) }
                now += 5000
                set("b", inverted + 0, 1000000)
            }
        }' >t.vcd
}

# warns_of NAMES ARGUMENT...: the run gives just those warnings.
warns_of() {
    vfdsim 0 run t.vcd --start running --json r.json "${@:2}"
    json r.json "[.warnings[].name] | join(\" \") == \"$1\""
}

test_each_fault_gives_one_warning_on_each_kind_of_chip() {
    local kind clock idle latch enable habit pins
    for kind in 'falling|1|le high|bl low' 'rising|0|le rising|' 'falling|1|le rising|bl low'; do
        IFS='|' read -r clock idle latch enable <<<"$kind"
        chip_file "$clock" "latch = $latch" "${enable:+enable = $enable}"
        pins=(--chip ./c.chip --pin din=D1 ${enable:+--pin bl=D3})
        for habit in good: shared: early:early-latch odd:odd-word bounce:glitch stops:no-latch; do
            host "${habit%:*}" "idle=$idle"
            warns_of "${habit#*:}" "${pins[@]}" --pin clk=D0 --pin le=D2
        done
        host good "idle=$idle"
        warns_of pins-swapped "${pins[@]}" --pin clk=D2 --pin le=D0
    done
}

test_a_chip_with_no_latch_is_warned_only_if_it_could_be_blanked() {
    host good
    chip_file rising
    warns_of '' --chip ./c.chip --pin clk=D0 --pin din=D1
    chip_file rising 'enable = bl low'
    warns_of open-latch --chip ./c.chip --pin clk=D0 --pin din=D1 --pin bl=D3
    has stdout 'Keep bl high whenever the clock runs'
}

test_a_host_that_counts_too_many_chips_is_told_so() {
    local pins=(--chip ./c.chip --pin clk=D0 --pin din=D1 --pin le=D2)
    chip_file rising 'latch = le rising' 'dout = rising'
    host long near=0
    warns_of no-data "${pins[@]}"
    has stdout 'Give --chain 2'
    warns_of '' "${pins[@]}" --chain 2
    lacks stdout 'chain of'

    host long near=7
    warns_of '' "${pins[@]}"
    has stdout 'as if for a chain of 2'
    host shared
    warns_of '' "${pins[@]}"
    lacks stdout 'chain of'
}

test_a_vector_can_expect_pins_that_are_swapped() {
    printf '%s\n' 'chip max6920' 'wire clk = load' 'wire load = clk' 'repeat 4' 'repeat 6' 'set din=1' \
        'pulse clk' 'set din=0' 'pulse clk' end 'pulse load' 'wait 1ms' end \
        'expect warning pins-swapped 1' >t.vec
    vfdsim 0 run t.vec --strict --allow short-shift
}

test_signals_tells_the_pins_by_the_words_that_they_make() {
    local habit
    for habit in good shared early odd bounce stops; do
        host "$habit"
        vfdsim 0 signals t.vcd --chip max6920
        has stdout '--pin clk=D0 --pin din=D1 --pin load=D2 --pin blank=D3'
    done
    host good inverted=1
    vfdsim 0 signals t.vcd --chip max6920
    has stdout "--pin load=D2 --pin blank='!D3'"
    has stdout 'a fault unless the board inverts it'
}

test_signals_takes_neither_a_rail_nor_dimming_for_the_clock() {
    awk 'BEGIN {
        print "Time [us],A,B,C,D,E"
        for (t = 0; t < 600; t++) {
            bit = int(t % 300 / 8)
            printf "%d,%.1f,%.1f,%.1f,%.1f,%.1f\n", t, 9 + 0.4 * (t * t % 7 < 2), 5 * (t % 10 < 3),
                5 * (bit < 12 && t % 300 % 8 >= 4), 5 * (bit < 12 && bit % 3), 5 * (bit == 13)
        }
    }' >t.csv
    vfdsim 0 signals t.csv --chip max6920
    has stdout '--pin clk=C --pin din=D --pin load=E --pin blank=B'
}
