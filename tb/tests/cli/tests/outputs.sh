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
