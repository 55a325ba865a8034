# shellcheck shell=bash
# What a verdict says of right and wrong firmware, and that no pass is silent.

# firmware HABIT [NAME=VALUE...]: writes HABIT.csv, for a MAX6920 unless the values say otherwise.
firmware() {
    local value values=()
    for value in bits=12 latch=load enable=blank lit=0 bit=1000 sample=50 "habit=$1" "${@:2}"; do
        values+=(-v "$value")
    done
    awk "${values[@]}" -f "$ROOT/tb/tests/cli/tests/firmware.awk" >"$1.csv"
}

# warnings ARGUMENT...: prints a line for each capture, with the names of its warnings. The
# DS8187's datasheet advises against a clock that idles high, which is no concern of these tests.
warnings() {
    { "$VFDSIM" run "$@" --json - || true; } |
        jq -r '.results[] | [(.file | rtrimstr(".csv")), .error // empty] +
            ([.warnings[]?.name] - ["load-while-clk-high"] | unique) | join(" ")'
}

# habits FLAGS LATCH_HIGH VALUE...: each habit gives its own warning and no other, at each speed.
# LATCH_HIGH is the warning for a latch pin that is stuck high.
habits() {
    local flags speed habit warning files expected=(
        mode-0 mode-3 bit-banged padded dimmed late
        'mode-1 spi-mode' 'mode-2 spi-mode' 'no-latch no-latch' "latch-high $2" 'short short-shift'
        'din-low no-data' 'din-high no-data' 'din-is-latch no-data'
    )
    [[ " $* " == *' enable= '* ]] || expected+=('blanked always-blanked' 'inverted blank-inverted')
    read -ra flags <<<"$1"
    for speed in 'bit=4000 sample=20' 'bit=4000 sample=500' 'bit=100000 sample=10000'; do
        files=()
        for warning in "${expected[@]}"; do
            habit=${warning%% *}
            firmware "$habit" "${@:3}" "${speed% *}" "${speed#* }"
            files+=("$habit.csv")
        done
        diff <(printf '%s\n' "${expected[@]}") <(warnings "${files[@]}" "${flags[@]}") ||
            die "at $speed"
        vfdsim 0 run "${files[@]:0:6}" "${flags[@]}"
    done
}

test_habits_on_a_max6920() { habits '--chip max6920' open-latch; }
test_habits_on_a_chain() { habits '--chip max6921 --chain 3' open-latch bits=60; }
test_habits_on_a_max6931() { habits '--chip max6931' open-latch bits=20; }
test_habits_on_an_hv5812() { habits '--chip hv5812' open-latch bits=20 latch=strobe; }
test_habits_on_a_cs1089() { habits '--chip cs1089' open-latch bits=32 latch=stb enable=gren lit=1; }

test_habits_on_a_ds8187() {
    habits '--chip ds8187 --pin vk=low' no-latch bits=34 enable=blank_in lit=1
}

test_habits_on_a_ca3208() {
    habits '--chip ca3208 --pin ce=high --pin ce_n=low' no-latch bits=14 latch=strobe enable=
}

test_each_warning_of_the_bus_gives_a_cause_and_a_cure() {
    local habit
    for habit in mode-1 no-latch latch-high short din-low din-is-latch blanked inverted; do
        firmware "$habit"
        "$VFDSIM" run "$habit.csv" --chip max6920 --json a.json --junit a.xml >stdout || true
        json a.json '.warnings[0].text | split("\n") | length == 3'
        has "$ROOT/docs/troubleshooting.md" "\`$(jq -r '.results[0].warnings[0].name' a.json)\`"
    done
}

test_swapped_pins_are_not_a_silent_pass() {
    firmware swapped
    vfdsim 1 run swapped.csv --chip max6920 --strict
    firmware mode-0
    local pins
    for pins in 'clk load' 'din load' 'clk blank' 'din blank'; do
        vfdsim 1 run mode-0.csv --chip max6920 --strict --pin "${pins/ /=}" --pin "${pins#* }=${pins% *}"
    done
    for pins in clk load blank; do
        vfdsim 1 run mode-0.csv --chip max6920 --strict --pin "$pins=!$pins"
    done
    vfdsim 0 run mode-0.csv --chip max6920 --strict
}

test_words_are_in_the_text_the_json_and_the_csv() {
    firmware padded bits=24
    vfdsim 0 run padded.csv --chip max6920 --chain 2 --json a.json --words a.csv
    has stdout '24 words latched, 4 different'
    grep -Eq '^ +u1 +0xAAA +32 +6 +58\.000 us$' stdout
    json a.json '.words[0] == {unit: 0, value: "0xAAA", bits: 32, count: 6, first_ns: 58000}'
    json a.json '[.words[].value] == ["0xAAA", "0xAAA", "0x555", "0x555"] and .words_unlisted == 0'
    [[ $(head -n 3 a.csv | xargs) == 'time_ns,unit,bits,value 58000,0,32,0xAAA 58000,1,32,0xAAA' ]]
    [[ $(wc -l <a.csv) == 25 ]]
}

test_the_list_of_words_says_where_it_stops() {
    { echo 'chip max6920' && printf 'shift 12 %d\npulse load\n' {1..1002} && echo 'expect out=1002'; } >a.vec
    vfdsim 0 run a.vec -v --json a.json --words a.csv
    has stdout '1002 words latched, over 1000 different'
    has stdout 'and more: --words'
    json a.json '(.words | length) == 1000 and .words_unlisted == 2'
    [[ $(tail -n 1 a.csv) == *,0,12,0x3EA ]]
}

test_a_capture_with_no_word_says_so() {
    printf 'Time [us],clk,din,load,blank\n0,1,0,0,0\n1,0,0,0,0\n2,0,0,1,0\n3,0,0,0,0\n' >latch.csv
    printf 'Time [us],clk,din,load,blank\n0,0,0,0,0\n1,1,0,0,0\n2,0,0,0,0\n3,1,0,0,0\n' >clock.csv
    [[ $(warnings latch.csv clock.csv --chip max6920 | xargs) == 'latch no-word clock no-word' ]]
    vfdsim 1 run latch.csv --chip max6920 --strict
    printf 'Time [ms],clk,sync,gate1,gate2\n0,0,0,0,0\n1,1,0,0,0\n2,0,0,0,0\n3,1,0,0,0\n' >steps.csv
    vfdsim 0 run steps.csv --chip ca3207 --strict
    lacks stdout word
}

test_a_capture_in_which_nothing_was_measured_is_no_pass() {
    printf 'Time [us],clk,din,load,blank\n0,1,0,0,0\n1,0,0,0,1\n2,0,0,0,0\n' >a.csv
    vfdsim 2 run a.csv --chip max6920 --corner all
    has stderr 'a.csv: no limit could be measured'
    lacks stdout PASS
    firmware clk-stuck
    vfdsim 2 run clk-stuck.csv --chip max6920
    has stderr 'the clock never moves'
}

test_a_pass_counts_its_doubts_and_strict_fails_on_them() {
    firmware mode-0
    firmware short
    firmware bit-banged bit=200 sample=50
    vfdsim 0 run mode-0.csv short.csv bit-banged.csv --chip max6920 --summary
    lacks stdout mode-0.csv
    has stdout 'PASS short.csv  max6920 u0  with 1 warning'
    has stdout 'PASS bit-banged.csv  max6920 u0  with 1 undecided limit'
    has stdout '3 passed, 0 failed, with 1 warning and 1 undecided limit'
    vfdsim 1 run mode-0.csv short.csv bit-banged.csv --chip max6920 --strict --json a.json --junit a.xml
    [[ $(jq -c '[.results[] | .failures[0].name]' a.json) == '[null,"strict","strict"]' ]]
    [[ $(xmllint --xpath 'string(//failure/@message)' a.xml) == *'does not allow 1 warning'* ]]
}

test_strict_allows_the_warnings_that_a_vector_expects() {
    printf 'chip max6920\nshift 8 1\npulse load\nexpect warning short-shift\n' >a.vec
    vfdsim 0 run a.vec --strict
    lacks stdout warning
    printf 'shift 8 1\npulse load\n' >>a.vec
    vfdsim 1 run a.vec --strict
}

test_a_flag_that_would_do_nothing_is_refused() {
    printf 'chip max6920\nexpect dout=0\n' | tee a.vec >w.vec
    local flag
    for flag in --pin=clk=a --wiring=w.vec --time-unit=ns --sample-rate=1MHz --start=reset; do
        vfdsim 2 run a.vec "$flag"
        has stderr "${flag%%=*} would have no effect on a vector"
    done
}

test_a_small_m_is_milli() {
    printf 'chip max6920\nclock clk 500mHz\nwait 5s\nexpect pass tCP\n' >a.vec
    vfdsim 0 run a.vec --json -
    json stdout '.limits[] | select(.name == "tCP") | .worst_ns == 2e9'
}

test_allow_takes_warnings_and_nothing_else() {
    printf 'chip hv5812\nshift 8 0x5C\npulse strobe\nexpect pass tsu\n' >a.vec
    vfdsim 1 run a.vec --strict --allow short-shift
    has stdout '--strict does not allow 1 warning'
    vfdsim 0 run a.vec --strict --allow short-shift --allow power-up --allow fCLK
    has stdout 'warning short-shift'
    local name
    for name in tsu mismatch operating-range strict short-shfit; do
        vfdsim 2 run a.vec --allow "$name"
        has stderr 'is not a warning'
    done
    has stderr 'did you mean short-shift?'
}

test_a_margin_is_added_to_each_least_time_between_inputs() {
    # tCSW is 55 ns. The outputs' delays at corner min have nothing to spare, and need nothing.
    printf 'chip max6920\nshift 12 0xA5C\npulse load 70ns\nexpect out=0xA5C\n' >a.vec
    vfdsim 0 run a.vec --margin 15ns --corner min
    vfdsim 1 run a.vec --margin 15.001ns --json a.json
    has stdout 'needs at least 70.001 ns with the margin'
    json a.json '.margin_ns == 15.001 and [.limits[] | select(.violations > 0) | .name] == ["tCSW"]'
}
