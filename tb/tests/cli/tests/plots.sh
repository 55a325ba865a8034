# The drawing under a failure, and --plot.
# shellcheck shell=bash disable=SC2016

# clock_csv CYCLES SHORT [HIGH]: a 1 MHz clock that is high for 500 ns, but for HIGH ns (80) in cycle
# number SHORT. A word is latched after every twelfth.
clock_csv() {
    awk -v cycles="$1" -v short="$2" -v high="${3:-80}" 'BEGIN {
        print "Time [ns],clk,din,load,blank"
        for (i = 0; i < cycles; i++) {
            t = i * 1000; din = i % 2
            print t + 0 ",0," din ",0,0"
            print t + 200 ",1," din ",0,0"
            print t + 200 + (i == short ? high : 500) ",0," din ",0,0"
            if (i % 12 == 11)
                print t + 800 ",0," din ",1,0"
        }
    }'
}

# words SVG: its texts, one on a line. This fails unless it is well formed.
words() {
    xmllint --noout "$1"
    sed -n 's/^<text[^>]*>\(.*\)<\/text>$/\1/p' "$1" >words
}

# glyphs PIN: what the drawing in `stdout` has for that pin over each end of its first mark.
glyphs() {
    local LC_ALL=C.UTF-8 lane mark before through
    lane=$(grep -m1 "^ *$1  " stdout) mark=$(grep -m1 -E '\|-*\||\^' stdout)
    before=${mark%%[|^]*} through=${mark%[|^]*}
    echo "${lane:${#before}:1}${lane:${#through}:1}"
}

test_the_mark_stands_under_the_short_pulse_wherever_it_is_in_a_batch() {
    local short
    for short in 0 1 80 81 82 83 84 85 499; do
        clock_csv 500 $short >t.csv
        vfdsim 1 run t.csv --chip max6920
        has stdout 'tCH 80 ns, from '
        has stdout 'at least 90 ns'
        [[ $(glyphs clk) == "/\\" ]] || die "the mark is not under the pulse in cycle $short"
    done
}

test_a_run_that_passes_draws_nothing_in_the_report() {
    clock_csv 30 -1 >t.csv
    vfdsim 0 run t.csv --chip max6920
    lacks stdout '___'
}

test_every_violation_of_every_chip_is_drawn() {
    local vector chip violations
    for vector in "$ROOT"/vectors/*/{limits,delays}.vec; do
        chip=$(basename "$(dirname "$vector")")
        # With no claims, each violation fails the run.
        grep -v '^ *expect' "$vector" >t.vec
        echo 'expect warning unknown-input 0' >>t.vec
        vfdsim 1 run t.vec --plot t.svg
        violations=$(grep -c ', needs at ' stdout)
        ((violations == $(grep -cE '^     .*at (least|most) [0-9.]+ ns( |$)' stdout))) ||
            die "a violation of the $chip has no drawing"
    done
}

test_a_mismatch_is_drawn_beside_what_was_expected() {
    clock_csv 30 -1 | sed '1s/$/,dout/; 2,10s/$/,0/; 11,$s/$/,1/' >t.csv
    vfdsim 1 run t.csv --chip max6920 --start reset --plot t.svg --values-only
    has stdout 'is 1, should be 0, at 3.000 us'
    [[ $(glyphs dout)$(glyphs expected) == //__ ]] || die 'the mark is not under the wrong edge'
    words t.svg
    has words 'mismatch: dout is 1 in the capture, and should be 0'
}

test_a_failure_far_down_a_pipe_is_plotted() {
    "$VFDSIM" run - --chip max6920 --plot t.svg < <(clock_csv 20000 19000) >stdout && die 'it passed'
    has stdout 'plot: t.svg shows the first failure'
    words t.svg
    has words 'tCH: clock high for 80 ns, needs at least 90 ns'
    has words 'Times count from 19.0002 ms.'
}

test_with_no_failure_the_plot_shows_the_first_word() {
    clock_csv 30 -1 >t.csv
    vfdsim 0 run t.csv --chip max6920 --start reset --plot t.svg
    has stdout 'shows the first word, as nothing failed'
    words t.svg
    has words 'Times count from 11.800 us.'
    has words 'tCSH 600 ns (≥ 100)'
    has words 'tDS 200 ns (≥ 5)'
    has words '0x555'

    printf '%s\n' 'chip max6920' 'shift 8 0x5C' 'pulse load' 'expect pass tCP' >t.vec
    vfdsim 1 run t.vec --strict --plot t.svg
    words t.svg
    has words 'short-shift: '
    printf '%s\n' 'chip max6920' 'pulse load 54ns' 'expect violation tCSW' >t.vec
    vfdsim 0 run t.vec --plot t.svg
    has stdout 'which was expected'
    words t.svg
    has words 'tCSW 54 ns'
}

test_a_chosen_time_agrees_with_the_report() {
    local red=c01c28 blue=1a5fb4
    clock_csv 300 5 >t.csv
    vfdsim 1 run t.csv --chip max6920 --plot t.svg --plot-at 4us..7us
    grep -q "$red.*>tCH 80 ns" t.svg || die 'the violation is not red'
    vfdsim 1 run t.csv --chip max6920 --plot t.svg --plot-at 100us
    grep -q "$blue.*>tCH 500 ns" t.svg || die 'a legal time is not blue'
    lacks t.svg $red
    vfdsim 0 run t.csv --chip max6920 --sample-rate 50MHz --plot t.svg --plot-at 5us
    has t.svg 'tCH 80 ns (≥ 90, undecided)'
    lacks t.svg $red
}

test_nothing_is_drawn_or_measured_across_a_gap() {
    cat >t.vcd <<'END'
$timescale 1ns $end $var wire 1 c clk $end $var wire 1 d din $end $var wire 1 l load $end
$enddefinitions $end #0 0c 0d 0l #500 1c #1000 0c #1500 1c
#1510 $dumpoff xc xd xl $end #1550 $dumpon 0c 0d 0l $end #2000 1c #2400 0c #3000
END
    vfdsim 0 run t.vcd --chip max6920 --pin blank=low --plot t.svg --plot-at 1.4us..1.6us
    words t.svg
    (($(grep -cx unknown words) >= 4)) || die 'the inputs have levels in the gap'
    lacks words tCH
}

test_bad_requests_are_refused_and_write_nothing() {
    clock_csv 300 -1 >t.csv
    while IFS=: read -r flags cause; do
        # shellcheck disable=SC2086 # several words
        vfdsim 2 run t.csv --chip max6920 $flags
        has stderr "$cause"
    done <<'END'
--plot t.pdf:neither .svg nor .png
--plot-at 1us:needs --plot
--plot t.svg --plot-at 1s:outside the run
--plot t.svg --plot-at 5us..4us:ends before it begins
--plot t.svg --plot-at 0..200us:end it by
--plot t.svg --corner all:takes one run
END
    printf 'chip max6920\nrepeat 1000\nshift 12 5\nend\nexpect pass tCP\n' >long.vec
    TMPDIR=missing vfdsim 2 run long.vec --plot t.svg
    has stderr 'TMPDIR names another folder'
    [[ $(echo t.*) == t.csv ]] || die 'a file was left'
}

test_the_formats_and_a_hostile_name() {
    local name=$'<a&b>\x01\xff.csv'
    clock_csv 30 5 >"$name"
    vfdsim 1 run "$name" --chip max6920 --plot -
    words stdout
    has words '&#60;a&#38;b&#62;'
    vfdsim 1 run "$name" --chip max6920 --plot t.PNG
    [[ $(head -c 4 t.PNG | tail -c 3) == PNG ]] || die 'not a PNG'
}

# scope_csv VOLTS RISE: 32 clocks of 2 us and a latch pulse, from -10 us, sampled every 10 ns. The
# clock takes RISE ns to go all the way up, and din never moves.
scope_csv() {
    awk -v high="$1" -v rise="$2" 'BEGIN {
        print "Time (s),clk (V),din (V),load (V)"
        for (t = -10000; t < 70000; t += 10) {
            into = t % 2000
            clk = t < 0 || t >= 64000 || into >= 1000 ? 0 : into < rise ? into / rise : 1
            printf "%.8f,%.3f,%.3f,%.3f\n", t / 1e9, clk * high, high, (t >= 65000 && t < 66000) * high
        }
    }'
}

test_a_trace_is_drawn_with_its_thresholds() {
    scope_csv 3.3 20 >t.csv
    vfdsim 1 run t.csv --chip max6921 --pin blank=low --plot t.svg
    words t.svg
    has words 'logic-level: '
    for line in 'VIH 4 V' 'VIL 1.5 V' 'high 3.3 V'; do
        (($(grep -cx "$line" words) == 3)) || die "not every trace has $line"
    done
    (($(grep -c 'stroke-width="1.2"' t.svg) == 3)) || die 'a trace is missing, as a flat one may be'
    vfdsim 0 run t.csv --chip max6921 --pin blank=low --vcc 3.3 --plot t.svg --plot-at -1us..3us
    has t.svg 'VIH 2.64 V'
    lacks t.svg 'high 3.3 V'
}

test_a_slow_edge_is_marked_from_10_to_90_percent() {
    scope_csv 5 300 >t.csv
    vfdsim 1 run t.csv --chip cs1089 --pin gren=high --plot t.svg
    words t.svg
    grep -qE '^TCR (239\.[5-9][0-9]*|240(\.[0-4][0-9]*)?) ns$' words || die 'TCR is not 240 ns'
    has words 'at most 100 ns'
}
