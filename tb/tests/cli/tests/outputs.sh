# shellcheck shell=bash
# No log, report or pipe is lost, and nothing is left half written.

good() { printf 'chip max6920\nshift 12 0xA5C\npulse load\nexpect out=0xA5C\n' >"$1"; }
endless() { printf 'chip max6920\nrepeat 100000000\nshift 12 5\npulse load\nend\nexpect out=5\n' >"$1"; }
no_parts() { ! compgen -G '*.part' || die 'a .part file is left'; }

test_a_report_on_standard_output_is_added_to_the_log() {
    good a.vec
    echo earlier >ci.log
    "$VFDSIM" run a.vec --json /dev/stdout >>ci.log
    "$VFDSIM" run a.vec --junit /dev/fd/3 3>>ci.log >/dev/null
    [[ $(head -n 1 ci.log) == earlier ]]
    has ci.log 'PASS a.vec'
    has ci.log '"verdict":"pass"'
    has ci.log '<testsuites>'
}

test_a_passing_report_does_not_outlive_a_run_that_could_not_start() {
    good a.vec
    local arguments words
    for arguments in missing.vec 'a.vec --corner slow' 'a.vec --pin clk=a' 'a.vec --tube missing'; do
        vfdsim 0 run a.vec --junit a.xml --json a.json
        read -ra words <<<"$arguments"
        vfdsim 2 run "${words[@]}" --junit a.xml --json a.json
        [[ $(xmllint --xpath 'string(//testsuite/@errors)' a.xml) == 1 ]]
        has stderr "$(xmllint --xpath 'string(//error/@message)' a.xml)"
        json a.json '.verdict == "error"'
    done
}

test_junit_has_its_times() {
    good a.vec
    vfdsim 0 run a.vec --corner all --junit a.xml
    [[ $(xmllint --xpath 'count(//testcase[@time >= 0] | //testsuite[@time >= 0])' a.xml) == 5 ]]
}

test_a_signal_leaves_no_part_file() {
    endless a.vec
    local signal pid
    set -m # or else a background command ignores SIGINT
    for signal in INT TERM HUP; do
        "$VFDSIM" run a.vec --json a.json --junit a.xml --words a.csv &
        pid=$!
        until compgen -G 'a.csv.*.part'; do kill -0 "$pid" && sleep 0.01; done
        kill -"$signal" "$pid"
        ! wait "$pid" || die "it passed after SIG$signal"
        no_parts
    done
    [[ ! -e a.json && ! -e a.csv ]]
}

test_a_closed_pipe_leaves_no_part_file() {
    endless a.vec
    { "$VFDSIM" run a.vec --words - --json a.json --vcd a.vcd || true; } | head -n 1 >stdout
    has stdout time_ns
    no_parts
}

test_an_old_part_file_blocks_nothing() {
    good a.vec
    bash -c 'touch "a.json.$$-0.part" && exec "$0" run a.vec --json a.json' "$VFDSIM"
    json a.json '.verdict == "pass"'
}

test_every_corner_reads_one_pipe() {
    good a.vec
    vfdsim 0 run a.vec --vcd a.vcd
    vfdsim 0 run - --chip max6920 --values-only --corner all < <(cat a.vcd)
    [[ $(grep -c ^PASS stdout) == 4 ]]
    vfdsim 0 run <(gzip <a.vcd) --wiring <(echo chip max6920) --values-only --corner all
    [[ $(grep -c ^PASS stdout) == 4 ]]
}

test_waves_of_files_with_one_name_stay_apart() {
    mkdir a b
    good a/x.vec
    good b/x.vec
    vfdsim 0 run a/x.vec b/x.vec --waves w
    [[ -s w/a/x.vcd && -s w/b/x.vcd ]]
    vfdsim 2 run a/x.vec b/../a/x.vec --waves w
    has stderr 'two outputs would go to this one file'
}

test_no_output_replaces_a_capture_whatever_its_name() {
    local name flag
    good a.vec
    vfdsim 0 run a.vec --vcd ours.vcd --words words.csv
    sed 's/version vfdsim/version Icarus/' ours.vcd >1.vcd
    gzip <1.vcd >2.json
    vcd2fst 1.vcd 3.xml
    head -n 5 1.vcd >4.svg
    printf 'Time [s],clk,din\n0,0,0\n1e-6,1,0\n' >5.csv
    printf '<SALEAE>\0\0\0' >6.bin
    for name in 1.vcd 2.json 3.xml 4.svg 5.csv 6.bin; do
        cp "$name" before
        for flag in --json --junit --words --vcd; do
            vfdsim 2 run "$flag" "$name" a.vec
            has stderr "$name: $flag would overwrite this capture"
            cmp "$name" before
        done
    done
    printf '\2\0\0\0\200\201\377' | tee before >7.bin
    vfdsim 2 run --json 7.bin a.vec
    has stderr 'binary file, which may be a capture'
    cmp 7.bin before
    vfdsim 2 run a.vec --plot 4.svg
    vfdsim 2 run a.vec --json ours.vcd
    cp 1.vcd a.vcd
    vfdsim 2 run a.vec --waves .
    cp 1.vcd b.gtkw
    vfdsim 2 run a.vec --vcd b.vcd
    echo notes >a.json
    for _ in 1 2; do
        vfdsim 0 run a.vec --vcd ours.vcd --words words.csv --plot a.svg --json a.json --junit a.xml
    done
}

test_an_old_pass_outlives_neither_a_closed_pipe_nor_a_kill() {
    good a.vec
    vfdsim 0 run a.vec --junit a.xml --json a.json
    sed 's/out=0xA5C/out=1/' a.vec >b.vec
    mkfifo pipe
    : <pipe &
    { wait $! && { "$VFDSIM" run b.vec a.vec --junit a.xml --json a.json || true; }; } >pipe
    [[ $(xmllint --xpath 'string(//testsuite/@failures)' a.xml) == 1 ]]

    vfdsim 0 run a.vec --junit a.xml --json a.json
    endless b.vec
    "$VFDSIM" run b.vec --json a.json --junit a.xml --words a.csv &
    until compgen -G 'a.csv.*.part'; do kill -0 $! && sleep 0.01; done
    kill -KILL $!
    has a.xml 'the run was stopped before its end'
    json a.json '.verdict == "error"'
}

test_a_missing_input_is_in_the_json() {
    vfdsim 2 run missing.vcd --chip max6920 --json a.json
    json a.json '.verdict == "error" and .file == "missing.vcd"'
    vfdsim 2 run missing.vcd --chip max6920 --json -
    json stdout '.error | test("cannot open")'
}

test_junit_tells_runs_of_one_file_apart() {
    name_of() { "$VFDSIM" "$@" --junit - | xmllint --xpath 'string(//testcase/@name)' -; }
    good a.vec
    [[ $(name_of run a.vec) == a.vec ]]
    [[ $(name_of run a.vec --vcc=3.3 --corner max) == 'a.vec (max) --vcc 3.3' ]]
    [[ $(name_of random --chip hv5812 --events 9 --seed 7) == 'random --events 9 --seed 7' ]]
}
