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
