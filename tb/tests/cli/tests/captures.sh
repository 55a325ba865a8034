# shellcheck shell=bash disable=SC2016 # VCD's keywords start with a dollar sign
# Captures through the whole program: each format, pipes, and dumps by real writers.

# A MAX6920's inputs: one word, then a load pulse that is 5 ns short of tCSW.
changes() {
    local time=0 bit
    echo 0 0 0 0 1
    for bit in 1 0 1 0 0 1 0 1 1 1 0 0; do
        echo $((time += 200)) 0 "$bit" 0 1
        echo $((time += 200)) 1 "$bit" 0 1
    done
    echo $((time += 200)) 0 0 1 1
    echo $((time += 50)) 0 0 0 1
    echo $((time + 200)) 0 0 0 0
}

write_vcd() {
    printf '%s $end\n' '$timescale 1ns' '$scope module board' '$var wire 1 c SCK' \
        '$var wire 1 d MOSI' '$var wire 1 l LATCH' '$var wire 1 k BLANK' '$upscope' '$enddefinitions'
    changes | awk '{ printf "#%s\n%sc\n%sd\n%sl\n%sk\n", $1, $2, $3, $4, $5 }'
}

write_csv() {
    echo 'Time [µs];CLK;DIN;LOAD;BLANK'
    changes | awk '{ printf "%d,%02d;%s;%s;%s;%s\n", $1 / 1000, $1 % 1000 / 10, $2, $3, $4, $5 }'
}

# checks_out FILE: the run gives the figures of `changes`.
checks_out() {
    vfdsim 1 run "$1" --chip max6920 --json -
    json stdout '.events == 28 and .warnings == []'
    json stdout '[.limits[] | select(.violations > 0) | .name, .worst_ns, .first_violation_ns]
                 == ["tCSW", 50, 5050]'
    json stdout '.limits[] | select(.name == "tCH") | .checked == 12 and .worst_ns == 200'
}

test_each_format_gives_the_same_result() {
    write_vcd >t.vcd
    sed 's/$/\r/' t.vcd | gzip >t.vcd.gz
    vcd2fst t.vcd t.fst
    vcd2fst --compress t.vcd wrapped.fst
    write_csv | iconv -f UTF-8 -t UTF-16 >t.csv
    for file in t.vcd t.vcd.gz t.fst wrapped.fst t.csv; do
        checks_out "$file"
        checks_out - < <(cat "$file")
    done
}

test_fst_leaves_nothing_beside_its_input() {
    mkdir folder
    write_vcd >t.vcd
    vcd2fst --compress t.vcd folder/t.fst
    touch -d 2001-01-01 folder reference
    vfdsim 0 signals folder/t.fst
    has stdout 'FST, 4 signals, 0 ns to 5.250 us'
    [[ ! folder -nt reference ]] || die 'a file was made beside the input'
}

test_fst_says_which_tool_it_lacks() {
    write_vcd >t.vcd
    vcd2fst t.vcd t.fst
    PATH=$PWD vfdsim 2 run t.fst --chip max6920
    has stderr 't.fst: reading FST needs fst2vcd'
}

test_a_damaged_fst_never_crashes_the_program() {
    write_vcd >t.vcd
    vcd2fst t.vcd t.fst
    local size at status refused=0
    size=$(stat -c %s t.fst)
    for at in 9 200 400 $((size - 10)); do
        head -c "$at" t.fst >cut.fst
        vfdsim 2 run cut.fst --chip max6920
        has stderr 'the FST file is damaged or cut off'
    done
    # Parts of an FST have no checksum, so a changed byte may also give other values, or the same.
    for ((at = 330; at < size; at += 7)); do
        cp t.fst bad.fst
        printf '\377' | dd of=bad.fst bs=1 seek="$at" conv=notrunc status=none
        status=0
        "$VFDSIM" run bad.fst --chip max6920 >stdout 2>stderr || status=$?
        ((status <= 2)) || die "status $status with byte $at changed"
        if ((status == 2)); then
            has stderr 'bad.fst: '
            refused=$((refused + 1))
        fi
    done
    ((refused > 0)) || die 'no damage was noticed'
}

test_nothing_is_timed_across_a_dump_gap() {
    # All the inputs differ after the gap, and the clock falls 10 ns later.
    write_vcd | sed '/^#5050/,$d' >t.vcd
    printf '%s\n' '#5200' 0l '#6000' '$dumpoff' xc xd xl xk '$end' \
        '#9000' '$dumpon' 1c 1d 1l 0k '$end' '#9010' 0c 0l '#9500' 1c '#9700' 0c >>t.vcd
    vcd2fst t.vcd t.fst
    for file in t.vcd t.fst; do
        vfdsim 0 run "$file" --chip max6920 --json -
        json stdout '[.warnings[].name] == ["dump-gap"]'
        json stdout '.limits[] | select(.name == "tCH") | .checked == 13'
    done
    vfdsim 1 run - --chip max6920 < <(sed -E 's/dump(off|on)/dumpall/' t.vcd)
    # The bench's oscillator stands between a capture and a DS8187.
    vfdsim 1 run t.vcd --chip ds8187 --pin blank_in=BLANK --json -
    json stdout '[.limits[].worst_ns | numbers] | min > 10'
}

test_a_terminal_shows_progress_while_the_bench_plays_an_oscillator() {
    local command
    printf 'Time [s],clk,din,load,vk,blank_in\n0,0,0,0,1,0\n1,0,1,0,1,0\n2.5,1,1,0,1,0\n' >t.csv
    printf -v command '%q ' "$VFDSIM" run t.csv --chip ds8187
    SHELL=$BASH script -qec "$command" /dev/null >terminal
    grep -qE 't.csv: at 2\.[0-9]+ s' terminal
}

test_its_own_waveform_runs_back() {
    write_vcd >t.vcd
    vfdsim 1 run t.vcd --chip max6920 --chain 2 --corner typ --vcd own.vcd
    vfdsim 1 run own.vcd --chip max6920 --chain 2 --json report.json
    has stdout 'clk=u0.clk'
    has stdout 'out=u0.out'
    json report.json '.mismatches == 0 and [.limits[] | select(.violations > 0).name] == ["tCSW"]'
}

test_an_icarus_dump_needs_no_flags() {
    cat >tb.v <<'END'
`timescale 1ns / 1ps
module tb;
    reg clk = 0, sck = 0, data = 0, latch = 0, off = 1;
    always #10 clk = !clk;
    max6920_timed chip (.clk(sck), .din(data), .load(latch), .blank(off), .dout(), .out());
    initial begin
        $dumpfile("t.vcd");
        $dumpvars;
        repeat (24) begin
            #200 sck = 0;
            data = !data;
            #200 sck = 1;
        end
        #200 latch = 1;
        #200 latch = 0;
        #200 off = 0;
        #5000 $finish;
    end
endmodule
END
    iverilog -I "$ROOT/rtl" -I "$ROOT/tb/verilog" -y "$ROOT/rtl/chips" -y "$ROOT/tb/verilog" tb.v
    vvp a.out
    vfdsim 0 run t.vcd --chip max6920 --json report.json
    has stdout 'clk=tb.chip.clk'
    json report.json '.limits[] | select(.name == "tBLANK_R") | .checked > 0'
}

test_the_suggested_flags_run() {
    write_vcd | sed 's/SCK/Channel 0/; s/MOSI/Channel 1/; s/LATCH/CS#/; s/BLANK/$(OE)/' >t.vcd
    vfdsim 0 signals t.vcd
    eval "vfdsim 1 run t.vcd --chip max6920 $(tail -n 1 stdout)"
    has stdout 'tCSW'
}

test_a_listed_name_cannot_command_the_terminal() {
    write_vcd >$'\033[2J.vcd'
    vfdsim 0 signals $'\033[2J.vcd'
    has stdout '�[2J.vcd: VCD'
}

test_the_copy_of_a_pipe_goes_in_tmpdir() {
    write_vcd >a.vcd
    TMPDIR=missing vfdsim 2 run - --chip max6920 --corner all < <(cat a.vcd)
    has stderr 'cannot keep a temporary copy in missing'
    mkdir missing
    TMPDIR=missing vfdsim 1 run - --chip max6920 --corner all < <(cat a.vcd)
    rmdir missing
}
