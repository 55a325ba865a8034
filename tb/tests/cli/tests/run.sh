# shellcheck shell=bash
# The command line, its reports and its files.

good() { printf 'chip max6920\nshift 12 0xA5C\npulse load\nexpect out=0xA5C\n' >"$1"; }
bad() { printf 'chip hv5812\nwait 1125ns\npulse clk 125ns\npulse clk 130ns\nexpect dout=0\n' >"$1"; }

test_a_failure_names_the_limit_the_figures_and_the_waveform() {
    bad 'a b.vec'
    vfdsim 1 run 'a b.vec' --vcd 'a b.vcd'
    has stdout 'FAIL a b.vec  hv5812 u0'
    has stdout '  tpwclk  clock high for 125 ns, needs at least 150 ns   2 times, first at 1.250 us'
    has stdout "  waveform: gtkwave 'a b.gtkw'"
    grep -Eq '^\*\S+ 1250000$' 'a b.gtkw' || die 'no marker on the first failure'
    vcd2fst 'a b.vcd' a.fst
    fst2vcd a.fst >again.vcd
    has again.vcd 'module violation'
}

test_json_has_a_row_for_every_limit_and_bound() {
    bad a.vec
    vfdsim 1 run a.vec --json -
    json stdout '.file == "a.vec" and .chip == "hv5812" and .verdict == "fail" and .events == 5'
    json stdout '[.limits[].name] == ["tsu", "th", "tpwd", "tpwclk", "tcks", "tpws"]'
    json stdout '.limits[3] | .bound == "min" and .limit_ns == 150 and .worst_ns == 125 and
        .checked == 2 and .violations == 2 and .undecided == 0 and .first_violation_ns == 1250'
    json stdout '.limits[0] | .checked == 0 and .worst_ns == null'
    json stdout '.warnings[0] | .name == "power-up" and .count == 1'
    vfdsim 0 random --chip ds8187 --events 9 --json -
    json stdout '[.limits[] | select(.name == "fOSC") | .limit_ns] == [1220.703, 3255.208]'
}

test_failed_expectations_give_their_lines() {
    printf 'chip max6920\nrepeat 12\n  expect dout=1\nend\n' >a.vec
    vfdsim 1 run a.vec --json a.json
    has stdout 'a.vec:3: u0 dout is 0, expected 1'
    has stdout 'and 2 more failed expectations'
    json a.json '.failures[0] | .name == "expectation" and .line == 3'
}

test_a_broken_model_is_caught() {
    printf 'chip max6920\nshift 12 0x00F\npulse load\nset blank=1\nexpect out=0\n' >a.vec
    vfdsim 0 run a.vec
    exits 1 "$BROKEN" run a.vec --json a.json
    has stdout 'at 7.000 us, u0 out[3] is 1 in the RTL and 0 in the C model (out is 0x008, not 0x000)'
    has stdout '6.500 us  load=1'
    has stdout '7.000 us  blank=1'
    json a.json '.mismatches == 1 and .failures[0].name == "mismatch"'
}

test_random_catches_it_and_says_how_to_reproduce() {
    exits 1 "$BROKEN" random --chip max6920 --seed 9 --chain 2 --vcc 3.3
    local words first
    read -ra words < <(sed -n 's/^  reproduce: vfdsim //p' stdout)
    first=$(grep -o 'mismatch .*C model' stdout)
    exits 1 "$BROKEN" "${words[@]}"
    has stdout "$first"
    vfdsim 0 "${words[@]}"
}

test_captured_outputs_are_checked_for_value_and_delay() {
    good a.vec
    vfdsim 0 run a.vec --corner max --vcd max.vcd
    vfdsim 0 run max.vcd --chip max6920 --json -
    json stdout '.limits[] | select(.name == "tLOAD_R") | .checked == 6 and .worst_ns == 2400'
    vfdsim 0 run a.vec --vcd zero.vcd
    vfdsim 1 run zero.vcd --chip max6920
    has stdout 'tDO  dout follows the clock by 0 ns, needs at least 20 ns'
    has stdout 'use --values-only'
    vfdsim 0 run zero.vcd --chip max6920 --values-only
    sed -i 's/^b101001011100 /b101001011101 /' zero.vcd
    vfdsim 1 run zero.vcd --chip max6920 --values-only
    has stdout 'out[0] is 1 in the capture and 0 in the C model'
    sed -i 's/^b101001011101 /b10100101110x /' zero.vcd
    vfdsim 1 run zero.vcd --chip max6920 --values-only
    has stdout 'out[0] is x in the capture'
}

test_a_sampled_capture_says_which_rate_would_settle_it() {
    printf 'chip hv5812\nshift 2 0b10 period=1us setup=0\nexpect violation tsu\n' >a.vec
    vfdsim 0 run a.vec --vcd a.vcd
    vfdsim 0 run a.vcd --chip hv5812 --sample-rate 2MHz --json a.json
    has stdout 'undecided tsu  2 of 2 times within a sample of 75 ns: sample at 13.4 MHz or more'
    json a.json '.limits[0] | .undecided == 2 and .violations == 0 and .settle_hz == 13333334'
    json a.json '.limits[3] | .worst_ns == 500 and .undecided == 2 and .settle_hz == 6666667'
}

test_a_system_runs_as_a_capture_with_its_wiring() {
    printf 'chip ds8187\nwire load = u0.dout\nset vk=1\nshift 34 0x3FFFFFFFF\nexpect dout=0\n' >a.vec
    vfdsim 0 run a.vec --vcd a.vcd
    vfdsim 0 run a.vcd --wiring a.vec --pin osc=none --values-only --json -
    json stdout '.limits[] | select(.name == "fOSC" and .bound == "min") | .worst_ns == 1953.125'
    json stdout '.limits[] | select(.name == "PWL") | .checked == 0'
}

test_users_text_stays_text() {
    local name=$'<a&"b\' $(x)\e\n\xff.vec'
    bad "$name"
    vfdsim 1 run "$name" --json a.json --junit a.xml --waves w
    lacks stdout $'\e'
    json a.json '.file == "<a&\"b'\'' $" + "(x)\u001b\n\ufffd.vec"'
    [[ $(xmllint --xpath 'string(//testcase/@name)' a.xml) == '<a&"b'* ]]
    [[ $(xmllint --xpath 'string(//failure/@message)' a.xml) == 'tpwclk  clock high'* ]]
}

test_no_input_is_overwritten() {
    good a.vec
    cp a.vec copy
    ln -s a.vec link.gtkw
    for option in --json --junit --vcd; do
        vfdsim 2 run a.vec "$option" ./a.vec
        has stderr 'would overwrite an input'
    done
    vfdsim 2 run a.vec --vcd link.vcd
    vfdsim 2 run a.vec --json out --junit ./out
    has stderr 'two outputs'
    cmp a.vec copy
}

test_a_run_that_stops_leaves_the_old_reports() {
    printf 'chip max6920\nset clk=1\nexpect dout=0\nclock clk off\n' >a.vec
    echo old | tee a.json >a.vcd
    vfdsim 2 run a.vec --json a.json --vcd a.vcd
    has stderr 'a.vec:4: '
    [[ $(cat a.json a.vcd) == $'old\nold' && $(echo ./*) == './a.json ./a.vcd ./a.vec ./stderr ./stdout' ]]
}

test_a_report_that_cannot_be_written_is_status_2() {
    good a.vec
    vfdsim 2 run a.vec --json nowhere/a.json
    has stderr 'nowhere/a.json: cannot write'
    vfdsim 2 run a.vec --vcd nowhere/a.vcd
    vfdsim 2 run a.vec --junit /dev/full
    has stderr 'No space left'
}

test_one_bad_file_does_not_hide_the_others() {
    good a.vec
    vfdsim 2 run a.vec missing.vec --summary --json a.json --junit a.xml
    has stderr missing.vec
    has stdout '1 passed, 1 failed'
    [[ $(jq -c '[.results[].verdict]' a.json) == '["pass","error"]' ]]
    [[ $(xmllint --xpath 'count(//error)' a.xml) == 1 ]]
}

test_jobs_keep_the_order_and_shards_cover_the_files() {
    mkdir d
    for n in 2 3 4 5; do good "d/$n.vec"; done
    printf 'chip max6920\nclock clk 1MHz\nwait 20ms\nexpect dout=0\n' >1.vec
    vfdsim 0 run -j1 ./*.vec d/*.vec --corner all
    mv stdout one
    vfdsim 0 run --jobs=4 ./*.vec d/*.vec --corner all
    cmp one stdout
    vfdsim 0 run -j ./*.vec d/*.vec --shard 2/3 --waves w --corner typ
    [[ $(cut -d' ' -f2 stdout | xargs) == 'd/2.vec d/5.vec' && -s w/d/5.typ.gtkw ]]
}

test_the_summary_counts_the_limits_that_were_exercised() {
    good a.vec
    bad b.vec
    vfdsim 1 run a.vec b.vec --summary
    grep -Eq '^max6920 +1 +1 +28 +7/14 +PASS$' stdout
    grep -Eq '^hv5812 +1 +1 +5 +1/6 +FAIL$' stdout
}

test_vcc_applies_to_a_vector_that_names_none() {
    good a.vec
    vfdsim 0 run a.vec --vcc 3.3 -v
    grep -Eq 'tDH +>= 20 ' stdout
}

test_limits_cite_the_datasheet() {
    vfdsim 0 limits max6921
    grep -Eq '^tBLANK_R +delay +500 +1300 +2500 .*BLANK Falling to OUT_ Rising' stdout
    vfdsim 0 limits max6920 --vcc 3.3
    [[ $(grep -c ^tDO stdout) == 1 ]]
    grep -Eq '^tDO +delay +25 +120 +240 +< 4.5' stdout
}

test_version_help_and_the_manual_agree() {
    vfdsim 0 --version
    grep -Eq '^vfdsim [0-9]+\.[0-9]+\.[0-9]+$' stdout
    vfdsim 0 random --help
    has stdout --seed
    lacks stdout --shard
    vfdsim 0 --help
    local page=$ROOT/docs/reference/command-line.md name
    sed 's/\\f[BIP]//g; s/\\-/-/g' "$ROOT/docs/vfdsim.1" >man.txt
    # The same options, in the same groups, with the same values.
    sed -nE '/^Get help/q; s/^([A-Z].*):$/\1/p; s/^  ((-., )?--[a-z-]+( [A-Z][A-Z=/]*\b)?) .*/\1/p' stdout >listed
    has listed '-j, --jobs N'
    diff listed <(tr -d '`' <"$page" | sed -nE 's/^### //p; s/^\| (-[^|]*) \|.*/\1/p')
    diff listed <(sed -nE '/^\.SS Get help/q; s/^\.SS //p; /^\.TP/{n; /^-/p}' man.txt)
    sed -nE 's/^(usage:| ) +vfdsim ([a-z]+) .*/\2/p' stdout | sort >commands
    has commands run
    diff commands <(sed -nE 's/^\| .vfdsim ([a-z]+) .*/\1/p' "$page" | sort)
    diff commands <(sed -nE '/^\.SH COMMANDS/,/^\.SH/s/^\.B //p' man.txt | sort)
    for name in $(sed -n 's/^chips://p' stdout) --help --version; do
        has man.txt "$name"
    done
}

test_a_mistyped_name_gets_a_suggestion() {
    vfdsim 2 run a.vec --stirct
    has stderr "unknown option '--stirct'; did you mean --strict?"
    vfdsim 2 run a.vec -junit=a.xml
    has stderr 'did you mean --junit?'
    vfdsim 2 limist max6920
    has stderr "unknown command 'limist'; did you mean limits?"
    vfdsim 2 limits HV5812WG
    has stderr 'did you mean hv5812?'
    vfdsim 2 random --chip ca3209
    has stderr 'did you mean ca3207 or ca3208?'
    vfdsim 2 run a.vec --xylophone
    lacks stderr 'did you mean'
}

test_bad_usage_is_status_2_with_a_cause() {
    printf 'chip max6920 vcc=5\nexpect dout=0\n' >a.vec
    local arguments cause words
    while IFS='|' read -r arguments cause; do
        read -ra words <<<"$arguments"
        vfdsim 2 "${words[@]}" </dev/null
        has stderr "$cause"
    done <<'END'
|usage:
walk|unknown command 'walk'
run|run needs a vector or a capture
run a.vec --fast|unknown option '--fast'
run a.vec --seed 1|does not take --seed
run a.vec --json|--json needs OUT
run a.vec --json=|the value is empty
run a.vec --summary=1|takes no value
run a.vec --corner slow|--corner: 'slow' is not
run a.vec --chain 0|--chain: the least is 1
run a.vec --shard 3/2|is not I/N
run a.vec --pin clk|is not PIN=SIGNAL
run a.vec --chip hv5812|the vector is for the max6920
run a.vec --chain 2|--chain says otherwise
run a.vec --vcc 3.3|--vcc says otherwise
run a.vec --png a.png|--png needs --tube
run a.vec --vcd a.vcd --waves w|not both
run a.vec --vcd a.vcd --corner all|--vcd takes one run
run a.vec --json - --junit -|only one file can be standard output
run -- -a.vcd|-a.vcd: say which chip
run a.vcd --wiring a.vec --chip max6920|--wiring names its own chips
random max6920|name the chip with --chip
limits max6920 --vcc 12|takes a VCC of 3 to 5.5 V
limits|limits needs one chip
limits max7219|unknown chip
signals|signals needs one capture
END
}

test_a_gap_too_long_for_the_oscillator_is_refused() {
    printf 'chip DS8187\nwait 9999s\nset vk=1\nwait 601s\nexpect dout=0\n' >a.vec
    vfdsim 2 run a.vec --chip DS8187
    has stderr 'a.vec: no pin moves for over 600 s'
    sed -i 's/601s/1ms/' a.vec
    vfdsim 0 run a.vec
}

test_values_only_applies_to_a_vectors_probes() {
    printf '%s\n' 'chip max6920' 'shift 11 0x7FF' 'set clk=1' 'wait 1ns' 'probe dout=1' 'wait 1us' \
        'expect pass tCP' >early.vec
    vfdsim 1 run early.vec
    has stdout tDO
    vfdsim 0 run early.vec --values-only
}

test_an_unknown_limit_is_told_every_known_one() {
    printf 'chip hv5812 chain=2\nexpect pass hold\n' >a.vec
    vfdsim 2 run a.vec
    has stderr 'there are tsu th tpwd tpwclk tcks tpws'
}

test_a_vector_is_known_by_the_end_of_its_name() {
    good a.vec
    gzip <a.vec >my.vectors.vec.gz
    vfdsim 0 run my.vectors.vec.gz
}

test_an_expected_text_cannot_command_the_terminal() {
    printf 'chip max6921\nexpect display "\033[2J"\n' >a.vec
    vfdsim 1 run a.vec --tube "$ROOT/docs/examples/iv18-counter/iv18.tube"
    has stdout 'expected "�[2J"'
}
