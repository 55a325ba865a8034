# shellcheck shell=bash
# An oscilloscope's trace through the whole program.

# trace [NAME=VALUE]...: 32 bits that end in 0xA5C, at 500 kHz, and a latch, sampled every 4 ns.
#   high   the high level, in volts     edge    how long a straight edge takes, in ns
#   noise  its peak, in volts           dip     the volts to which each clock high rings back
#   latch  the pulse's length, in ns    weak    the high level of the tenth clock pulse
trace() {
    local settings=() setting
    for setting in high=5 edge=20 noise=0.1 latch=1000 "$@"; do
        settings+=(-v "$setting")
    done
    awk "${settings[@]}" '
        function ramp(t) { return t < 0 ? 0 : t > edge ? 1 : t / edge }
        function pulse(t, from, to) { return ramp(t - from) - ramp(t - to) }
        # Each awk has a rand() of its own, and some seed it from the clock.
        function random() { return (state = (state + 1) * 16807 % 2147483647) / 2147483647 }
        function seen(volts) { return volts + noise * (2 * random() - 1) }
        function bit(n) { return n >= 20 && n < 32 && substr("101001011100", n - 19, 1) == 1 }
        BEGIN {
            print "Time [s],CLK,DIN,LATCH"
            for (t = 0; t < 68000; t += 4) {
                n = int(t / 2000)
                at = t % 2000
                clk = (n < 32) * pulse(at, 600, 1600) * (weak && n == 9 ? weak : high)
                if (dip != "" && n < 32 && at > 640 && at < 680)
                    clk = high - (high - dip) * sin((at - 640) / 40 * 3.1416)
                din = bit(n - 1) + (bit(n) - bit(n - 1)) * ramp(at)
                printf "%.9f,%.3f,%.3f,%.3f\n", t / 1e9, seen(clk), seen(high * din),
                    seen(high * pulse(t, 65000, 65000 + latch))
            }
        }' >t.csv
}

check() { vfdsim "$1" run t.csv --chip max6920 --pin blank=low --json report.json "${@:2}"; }
check_cs1089() { vfdsim "$1" run t.csv --chip cs1089 --pin gren=high --json report.json; }
reads_the_word() { json report.json '[.words[] | .value, .bits] == ["0xA5C", 32]'; }

# limit NAME CONDITION
limit() { json report.json ".limits[] | select(.name == \"$1\") | $2"; }

test_noise_on_a_slow_edge_makes_no_edge() {
    trace edge=400 noise=0.7
    check 0 --strict
    reads_the_word
    limit tCH '.checked == 32'
    has stdout 'sampled at 250 MHz'
}

test_an_edge_is_timed_between_samples() {
    trace noise=0 latch=61.5
    check 0
    limit tCSW '.worst_ns > 61.49 and .worst_ns < 61.51 and .undecided == 0'
    trace noise=0 latch=57
    check 0
    limit tCSW '.undecided == 1'
    trace latch=30
    check 1
    limit tCSW '.violations == 1'
}

test_ringing_is_an_edge_only_past_both_thresholds() {
    trace dip=1.8
    check 0 --strict
    reads_the_word
    trace dip=1.2
    check 1
    limit tCH '.checked == 64 and .violations == 32'
}

test_a_low_level_fails_and_the_run_goes_on() {
    trace high=3.3
    check 1
    has stdout 'logic-level  clk, din, load settle at 3.3 V'
    reads_the_word
    check 0 --vcc 3.3 --strict
    trace high=4.2 noise=0.4
    check 0 --strict
}

test_one_weak_pulse_fails_too() {
    trace weak=3.2
    check 1
    has stdout 'logic-level  clk settles at 3.2 V'
    json report.json '.warnings[] | select(.name == "runt") | .first_ns > 18600 and .first_ns < 18700'
    reads_the_word
}

# From 10 % to 90 % is four fifths of a straight edge.
test_the_cs1089s_clock_must_rise_and_fall_in_100_ns() {
    trace edge=110 noise=0.02
    check_cs1089 0
    limit TCR '.checked == 32 and .undecided == 0 and .worst_ns > 86 and .worst_ns < 90'
    trace edge=140 noise=0.02
    check_cs1089 1
    json report.json '[.limits[] | select(.violations > 0) | .name, .violations] == ["TCR", 32, "TCF", 32]'
}

test_each_edge_rate_is_judged_to_half_a_nanosecond() {
    local run=(run - --chip cs1089 --pin din=low --pin stb=low --pin gren=high --json -)
    vfdsim 0 "${run[@]}" < <("$ROOT/tb/tests/cli/edge_trace.sh" 99.5 99.5)
    vfdsim 1 "${run[@]}" < <("$ROOT/tb/tests/cli/edge_trace.sh" 100.5 99.5)
    json stdout '[.limits[] | select(.violations > 0).name] == ["TCR"]'
    vfdsim 1 "${run[@]}" < <("$ROOT/tb/tests/cli/edge_trace.sh" 99.5 100.5)
    json stdout '[.limits[] | select(.violations > 0).name] == ["TCF"]'
}

test_a_trace_needs_a_temporary_file() {
    trace
    TMPDIR=missing check 2
    has stderr 't.csv: cannot keep the samples in a temporary file in missing'
}

test_what_sigrok_makes_of_a_trace() {
    trace
    cut -d, -f2- t.csv >columns.csv
    sigrok-cli -I csv:column_formats=3a:samplerate=250000000 -i columns.csv -o t.sr
    sigrok-cli -i t.sr -O csv >export.csv
    for file in t.sr export.csv; do
        vfdsim 0 run "$file" --chip max6920 --pin blank=low --strict --json report.json
        reads_the_word
    done
}

# channel_file PIN: one word of a MAX6920, 0x555, as an oscilloscope saves each channel.
channel_file() {
    awk -v pin="$1" 'BEGIN {
        print "Time (s),Ampl"
        for (n = 0; n < 300; n++) {
            level["clk"] = n < 240 && n % 20 >= 10
            level["din"] = int(n / 20) % 2
            level["load"] = n >= 250 && n < 270
            printf "%.8f,%.2f\n", n * 5e-8, 5 * level[pin]
        }
    }'
}

test_join_makes_one_capture_of_a_file_for_each_channel() {
    local pin flags=(--join --chip max6920 --pin blank=low --start reset --json a.json)
    for pin in clk din load; do channel_file "$pin" >"$pin.csv"; done
    vfdsim 0 run clk.csv din.csv load.csv "${flags[@]}" --strict
    json a.json '[.words[].value] == ["0x555"] and .sample_period_ns == 50'
    json a.json '.limits[] | select(.name == "tCH") | .worst_ns == 500'
    vfdsim 0 signals --join clk.csv din.csv load.csv
    grep -E 'clk.Ampl +1 +24' stdout
    head -n 200 din.csv >C2.csv
    vfdsim 1 run clk.csv C2.csv load.csv "${flags[@]}" --strict --pin din=C2.Ampl
    has stdout 'C2.Ampl ends before the other signals do'
    printf '%s\n' "\$var wire 1 a b \$end \$timescale 1ns \$end \$enddefinitions \$end" >a.vcd
    vfdsim 2 run clk.csv a.vcd "${flags[@]}"
    has stderr 'a.vcd: --join is for CSV'
}

# sampled_at HERTZ: a 1.9 MHz clock whose data changes 30 ns before it rises, in times to the nanosecond.
sampled_at() {
    awk -v rate="$1" 'BEGIN {
        print "Time [s],clk,din"
        for (n = 0; n < rate / 50000; n++) {
            t = n * 1e9 / rate
            now = int(t / 263) % 2 "," int((t + 293) / 526) % 2
            if (now != before) printf "%.9f,%s\n", n / rate, now
            before = now
        }
    }'
}

test_a_failure_on_a_coarse_grid_asks_for_the_sample_rate() {
    local flags=(--chip max6920 --pin load=low --pin blank=high)
    sampled_at 10000000 >a.csv
    vfdsim 1 run a.csv "${flags[@]}"
    has stdout 'a grid of 100 ns; if an analyser sampled them, give its --sample-rate'
    vfdsim 0 run a.csv "${flags[@]}" --sample-rate 10MHz
    sampled_at 24000000 >a.csv
    vfdsim 1 run a.csv "${flags[@]}"
    has stdout 'a grid of 41.'
    sampled_at 1000000000 >a.csv
    vfdsim 1 run a.csv "${flags[@]}" --margin 40ns
    lacks stdout --sample-rate
}
