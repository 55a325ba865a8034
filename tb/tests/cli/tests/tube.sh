# shellcheck shell=bash
# --tube and --png, on the vectors of vectors/tubes.

# shows NAME TEXTS WARNINGS: the last two are JSON lists.
shows() {
    local base=$ROOT/vectors/tubes/$1
    vfdsim 0 run "$base.vec" --tube "$base.tube" --json out.json --png out.png
    json out.json "[.display[].text] == $2 and [.warnings[].name] - [\"power-up\"] == $3"
    [[ $(head -c 4 out.png | tail -c 3) == PNG ]] || die "$1: no picture"
}

test_the_examples_show_their_texts() {
    shows clock '["12-34-59", "12-35-00"]' '[]'
    shows static '["19.9", "20.0"]' '[]'
    shows faulty '["12.34"]' '["flicker", "uneven-brightness"]'
    has stdout '99.2 mW'
    json out.json '.ghost.cause == "output-delay" and .ghost.share > 0.001 and .ghost.share < 0.0011'
    shows iv18 '["12.5°C on"]' '[]'
    json out.json '.display[0] | .symbols == ["dot", "dash"] and .duty[0] == 0.1099 and .duty[5] == 0'
    shows iv17 '["WAKE", "20°C"]' '[]'
    shows 28-characters '["--  VFDSIM  --28  CHARACTERS"]' '[]'
    has stdout '┃╲ ╱┃'
}

test_the_corner_does_not_change_the_tube() {
    local base=$ROOT/vectors/tubes/faulty corner
    for corner in zero max; do
        vfdsim 0 run "$base.vec" --tube "$base.tube" --corner "$corner" --json -
        jq '.results[0] | .display, .warnings' stdout >"$corner"
    done
    cmp zero max
}

test_the_sequencer_ghosts_without_its_gate() {
    local base=$ROOT/vectors/tubes/28-characters
    sed 's/gate1=1/gate1=0/; s/ tCG$//' "$base.vec" >open.vec
    vfdsim 0 run open.vec --tube "$base.tube"
    has stdout "for 2.6 us a scan: its neighbour's segments"
}

test_tied_outputs_that_differ_fail_the_run() {
    sed 's/out8..out11/out8+out9 out10 out11/' "$ROOT/vectors/tubes/faulty.tube" >tied.tube
    vfdsim 1 run "$ROOT/vectors/tubes/faulty.vec" --tube tied.tube
    has stdout 'out8+out9 are tied together'
}

test_a_bad_tube_file_stops_the_run() {
    printf '[tube]\ngrids = out99\n' >bad.tube
    vfdsim 2 run "$ROOT/vectors/tubes/clock.vec" --tube bad.tube --png out.png
    has stderr 'bad.tube:2: the max6921 has no out99'
    [[ ! -e out.png ]] || die 'a picture was left'
}

# clock_with LINE...: the clock example, with more lines at its end.
clock_with() {
    { cat "$ROOT/vectors/tubes/clock.vec" && printf '%s\n' "$@"; } >a.vec
    cp "$ROOT/vectors/tubes/clock.tube" a.tube
}

test_a_vector_expects_a_text() {
    local line
    for line in 'expect display "12-35-00"' 'expect display "I2-3S-OO" # "other" names of those shapes' \
        'expect;display;12-35-00' '"expect display ""12-35-00"""' 'expect;display;"""12-35-00""";'; do
        clock_with "$line"
        vfdsim 0 run a.vec --tube a.tube
    done
    for line in '"12-34-59"' '"12-35-0"' '"12-35-000"' '"12-35-00."' '"12:35:00"' '"2-35-00"' '""'; do
        clock_with "expect display $line"
        vfdsim 1 run a.vec --tube a.tube
        has stdout "the tube shows \"12-35-00\", expected $line"
    done
    clock_with 'set blank=1' 'wait 50ms' 'expect display "" # "dark"' 'expect display "        "'
    vfdsim 0 run a.vec --tube a.tube
    vfdsim 2 run a.vec
    has stderr 'give its file with --tube'
    clock_with 'expect display "12-35-00'
    vfdsim 2 run a.vec --tube a.tube
    has stderr 'give the text in quotes'
}

test_a_vector_expects_the_faults_of_a_tube() {
    local base=$ROOT/vectors/tubes/faulty
    { cat "$base.vec" && printf 'expect warning %s\n' flicker 'uneven-brightness 1' 'ghosting 0'; } >a.vec
    vfdsim 0 run a.vec --tube "$base.tube" --strict
    vfdsim 2 run a.vec
    echo 'expect warning two-grids' >>a.vec
    vfdsim 1 run a.vec --tube "$base.tube"
    has stdout 'expected the warning two-grids, but it did not happen'

    sed 's/out8..out11/out8+out9 out10 out11/' "$base.tube" >tied.tube
    { cat "$base.vec" && echo 'expect violation tied-outputs'; } >a.vec
    vfdsim 0 run a.vec --tube tied.tube --json r.json
    json r.json '.failures == []'
    vfdsim 1 run a.vec --tube "$base.tube"
}

test_a_capture_expects_texts_in_order() {
    clock_with
    vfdsim 0 run a.vec --vcd a.vcd
    local run=(run a.vcd --chip max6921 --values-only --tube a.tube)
    vfdsim 0 "${run[@]}" --expect-display 12-34-59
    vfdsim 0 "${run[@]}" --expect-display 12-34-59 --expect-display 12-35-00
    vfdsim 1 "${run[@]}" --expect-display 12-35-00 --expect-display 12-34-59
    has stdout 'does not show "12-34-59" after "12-35-00"'
    vfdsim 1 "${run[@]}" --expect-display 12-35-59 --json r.json
    json r.json '[.failures[].name] == ["display"]'
    vfdsim 2 run a.vcd --chip max6921 --expect-display 1
    has stderr '--expect-display needs --tube'
}

test_a_text_is_expected_after_the_list_is_full() {
    printf '%s\n' '[tube]' {a=out0,b=out1,c=out2,d=out3,e=out4,f=out5,g=out6} >a.tube
    local show='shift 12 %s\npulse load\nwait 11ms\n'
    # shellcheck disable=SC2059
    printf "chip max6920\nrepeat 5005\n$show${show}end\n$show${show}expect pass tCP\n" 0x06 0x5B 0x4F 0x66 >a.vec
    vfdsim 0 run a.vec --tube a.tube --expect-display 2 --expect-display 3
    has stdout display-cut
    vfdsim 1 run a.vec --tube a.tube --expect-display 3 --expect-display 2
}

test_asking_for_a_warning_leaves_the_text_alone() {
    clock_with 'expect warning ghosting 0' 'expect display "12-35-00"' 'expect warning shimmer 0'
    vfdsim 0 run a.vec --tube a.tube --json r.json
    json r.json '[.display[].text] == ["12-34-59", "12-35-00"]'
}

test_nothing_is_shown_across_a_gap() {
    # shellcheck disable=SC2016 # a VCD's keywords start with $
    {
        echo '$timescale 1us $end'
        printf '$var wire 1 %s $end\n' 'c clk' 'd din' 'l load' 'b blank'
        echo '$enddefinitions $end #0 0c 0d 0l 0b'
        local time=0 bit
        for bit in 0 0 0 1 0 0 0 0 0 1 1 0; do
            echo "#$((++time)) ${bit}d 0c #$((++time)) 1c"
        done
        echo '#30 1l #31 0l #10000 $dumpoff xc xd xl xb $end'
        echo '#900000 $dumpon 0c 0d 0l 0b $end #1000000'
    } >a.vcd
    vfdsim 0 run a.vcd --chip max6920 --tube "$ROOT/vectors/tubes/faulty.tube" --json r.json
    json r.json '[.display[] | .text, .to_ns] == ["1   ", 10000000] and [.warnings[].name] == ["dump-gap"]'
}
