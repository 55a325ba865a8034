#include "io/memory.h"
#include "sources/mapping/contents.h"
#include "unit/capture_support.h"
#include <stdlib.h>

#define SCALED(unit) "$timescale " unit " $end " VCD_PINS "$enddefinitions $end #0 0c 0d 0l 0b\n"
#define WITH(declarations) "$timescale 1ns $end " VCD_PINS declarations " $enddefinitions $end\n"

Test(vcd, makes_one_event_of_a_time) {
    const recording *r = RECORD(VCD_START "#10 1c #10 1d\n#20\n0c\n1l\n#25 1l #30\n", 0);
    assert_events(r, "0:0 10:3 20:6 30:end");
    cr_assert(!r->notes[0] && !r->sample_period);
    assert_events(RECORD(SCALED("1 fs") "#1600 1c #2400 1d #2500 1l", 0),
                  "0:0 0.002:3 0.003:7 0.003:end");
}

Test(vcd, takes_any_timescale) {
    assert_events(RECORD(SCALED("100 s") "#2 1c", 0), "0:0 200000000000:1 200000000000:end");
    assert_events(RECORD(SCALED("\n10\nUS\n") "#2 1c", 0), "0:0 20000:1 20000:end");
    assert_events(RECORD(SCALED("62.5ns") "#2 1c #2.001", 0), "0:0 125:1 125.063:end");
    assert_events(RECORD(SCALED("250 fs") "#6 1c #4000000000000000000", 0),
                  "0:0 0.002:1 1000000000000000:end");
    assert_events(RECORD(VCD_START "#3.2 1c #1e3", 0), "0:0 3.2:1 1000:end");
}

Test(vcd, keeps_negative_times) {
    assert_events(RECORD(VCD_HEAD "0c 0d 0l 0b #-20 #-10 1c #5", 0), "-20:0 -10:1 5:end");
    assert_events(RECORD(WITH("$timezero -7 $end") "#0 0c 0d 0l 0b #10 1c", 0), "-7:0 3:1 3:end");
}

Test(vcd, reads_a_migen_dump_as_nanoseconds_and_says_so) {
    const char *migen = "$var wire 1 c clk $end\n$var wire 1 d din $end\n$var wire 1 l load $end\n"
                        "$var wire 1 b blank $end\n$enddefinitions $end\n$dumpvars\n$end\n"
                        "#0\n0c\n0d\n0l\n0b\n#3.0\n1c\n";
    const recording *r = RECORD(migen, 0);
    assert_events(r, "0:0 3:1 3:end");
    assert_has(r->notes, "assumed-unit");
    assert_events(RECORD(migen, .time_unit = "us"), "0:0 3000:1 3000:end");
}

Test(vcd, takes_a_time_base_from_a_flag_only_if_it_has_none) {
    const char *bare = VCD_PINS "$enddefinitions $end 0c 0d 0l 0b #3 1c";
    assert_refused(RECORD(bare, 0),
                   "t: no time base: the VCD has no $timescale; give one, as in --time-unit");
    assert_events(RECORD(bare, .time_unit = "us"), "0:0 3000:1 3000:end");
    assert_refused(RECORD(bare, .time_unit = "soon"), "--time-unit: 'soon' is not a unit");
    const recording *r = RECORD(VCD_START "#3 1c", .time_unit = "us");
    assert_events(r, "0:0 3:1 3:end");
    assert_has(r->notes, "flag-unused");
}

Test(vcd, reads_sigroks_sample_rate) {
    const char *text = "META samplerate: 8000000\n$comment\n Acquisition with 4/8 channels at 8 "
                       "MHz\n$end " VCD_START "#125 1c";
    cr_assert_eq(RECORD(text, 0)->sample_period, 125000);
    const recording *r = RECORD(text, .hertz = 1000000);
    cr_assert_eq(r->sample_period, 125000);
    assert_has(r->notes, "states a sample rate of 8000000 Hz");
    cr_assert_eq(RECORD(VCD_START "#125 1c", .hertz = 1000000)->sample_period, 1000000);
}

Test(vcd, reads_each_way_to_write_a_level) {
    assert_events(
        RECORD(VCD_HEAD "#0 Lc ld 0l 0b #1 Hc #2 b1 d #3 B01\nl #4 1 b #5 Ud #6 zd Wl #7 0d", 0),
        "0:0 1:1 2:3 3:7 4:f 5:x2 6:x4 7:d 7:end");
}

Test(vcd, passes_over_what_is_not_mapped) {
    assert_events(
        RECORD("$date $var $end " WITH(
                   "$attrbegin misc $end $var real 64 r v $end $var string 0 s w $end "
                   "$var event 1 $end_ e $end $var reg 8 # q [7:0] $end") "$dumpvars 0c 0d 0l 0b "
                                                                          "r1.5e3 r sIDLE s 1$end_ "
                                                                          "bx1 # $end $comment #9 "
                                                                          "1d $end #4 s s 1c",
               0),
        "0:0 4:1 4:end");
}

Test(vcd, extends_a_short_value_to_the_left) {
    assert_events(RECORD(WITH("$var wire 12 o out [11:0] $end") "#0 0c 0d 0l 0b bx o #1 1c b101 o "
                                                                "#2 bz1 o #3 b0x0 o",
                         0),
                  "0:0 0:u0=0/fff 1:1 1:u0=5/0 2:u0=1/ffe 3:u0=0/2 3:end");
}

Test(vcd, starts_once_every_input_has_a_level) {
    const recording *r = RECORD(VCD_HEAD "#0 xc xd 0l 0b #5 1c #7 0d #9 0c", 0);
    assert_events(r, "7:1 9:0 9:end");
    cr_assert_str_empty(r->notes);
    assert_refused(RECORD(VCD_HEAD "#0 0c zd 0l 0b #5 1c", 0),
                   "the signal on din never has a level");
    assert_refused(RECORD(VCD_HEAD "#0 0d 0l 0b #5 1c #6 1d #7", 0), "the clock never moves");
}

Test(vcd, starts_before_an_edge_that_does_not_wait_for_the_other_inputs) {
    const recording *r = RECORD(VCD_HEAD "#0 0c xd 0l 0b #5 1c #7 0d #9 0c", 0);
    assert_events(r, "0:absent2 0:0 5:1 7:absent0 7:1 9:0 9:end");
    assert_has(r->notes, "late-start");
    r = RECORD(VCD_HEAD "#0 0c 0d 0l xb #2 1l #3 0l #7 1b #9 1c", 0);
    assert_events(r, "0:absent8 0:0 2:4 3:0 7:absent0 7:8 9:9 9:end");
    cr_assert_str_empty(r->notes);
}

Test(vcd, warns_of_a_pulse_with_no_width) {
    const recording *r = RECORD(VCD_START "#5 1c 1l #5 0l", 0);
    assert_events(r, "0:0 5:1 5:end");
    assert_has(r->notes, "zero-width");
}

Test(vcd, marks_the_gap_after_dumpoff) {
    const recording *r =
        RECORD(WITH("$var wire 1 o dout $end") "#0 0c 0d 0l 0b 0o #5 1c\n"
                                               "#6 $dumpoff xc xd xl xb xo $end #9 $dumpon 0c 1d "
                                               "0l 0b 0o $end #10 $dumpall 0c $end",
               0);
    assert_events(r, "0:0 0:u0=0/0 5:1 6:gap 9:2 10:end");
    assert_has(r->notes, "dump-gap");
    assert_events(RECORD(VCD_START "#5 1c #6 $dumpoff xc xd xl xb $end #20", 0),
                  "0:0 5:1 6:gap 6:end");
    r = RECORD(VCD_HEAD "#0 $dumpoff xc xd xl xb $end #9 $dumpon 0c 1d 0l 0b $end #10 1c", 0);
    assert_events(r, "9:2 9:gap 9:2 10:3 10:end");
    cr_assert_str_empty(r->notes);
}

Test(vcd, checks_a_cut_dump_as_far_as_it_goes) {
    static const char *const tails[] = {
        "#", "#1", "1", "b1", "b1 ", "b1\n", "1?", "$dum", "$comment so\n", "$dumpall 1c\n"};
    for (size_t i = 0; i < COUNT(tails); i++) {
        const recording *r = RECORD(repeated(VCD_START "#50 1c\n", "", 0, tails[i]), 0);
        assert_events(r, "0:0 50:1 50:end");
        assert_has(r->notes, "truncated: the file is cut off in line 4");
    }
    assert_refused(RECORD(VCD_START "#", 0), "the clock never moves before the file is cut off");
}

Test(vcd, does_not_take_a_cut_code_for_a_shorter_one) {
    const recording *r = RECORD(WITH("$var wire 1 dd other $end") "#0 0c 0d 0l 0b #5 1c 1d", 0);
    assert_events(r, "0:0 5:1 5:end");
    assert_has(r->notes, "truncated");
}

Test(vcd, warns_of_a_cut_gzip) {
    const char text[] = VCD_START "#5 1c\n";
    const recording *r =
        record_capture_file(scratch_gzip("t", text, strlen(text), 6), (capture_setup){0});
    assert_events(r, "0:0 5:1 5:end");
    assert_has(r->notes, "truncated");
}

Test(vcd, reads_across_blocks) {
    const char *text = repeated(WITH("$var wire 4 o other $end") "#0 0c 0d 0l 0b\n",
                                "b0\nd\nb1010\no\n", 30000, "#5 1c\n#4\n");
    assert_refused(RECORD(text, 0), "t:120004: time runs backwards, from 5 ns to 4 ns");
}

Test(vcd, tells_many_codes_apart) {
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    for (int i = 0; i < 3000; i++)
        fprintf(out, "$var wire 1 %d s%d $end\n", i, i);
    fputs(VCD_START "029 02997\n", out);
    for (int i = 1; i < 3000; i++)
        fprintf(out, "#%d 1%d\n", i, i);
    fclose(out);
    assert_events(RECORD(text, .pins = "clk=s2997|din=s29"), "0:0 29:2 2997:3 2999:end");
    free(text);
}

Test(vcd, names_the_line_and_the_cause) {
    static const char *const cases[][2] = {
        {VCD_START "#5x\n", "t:3: '#5x' is not a time stamp"},
        {VCD_START "#4000000000000001\n", "t:3: the time overflows"},
        {VCD_START "#18446744073709551617\n", "t:3: the time overflows"},
        {SCALED("3 s") "#3000000.5\n", "t:2: the time overflows"},
        {WITH("$timezero 4000000000000001 $end"), "t:1: the time overflows"},
        {VCD_START "\n1q\n", "t:4: no $var has the code 'q'"},
        {VCD_START "hello\n", "t:3: no $var has the code 'ello'"},
        {VCD_START "2c\n", "t:3: '2c' is not a time stamp or a value change"},
        {VCD_START "b11 c\n", "t:3: a value of 2 bits for a signal of 1"},
        {VCD_START "b2 c\n", "t:3: the value '2' is not made of 0, 1, x and z"},
        {VCD_START "r0.5 c\n", "t:3: 'r0.5' is not a value for a logic signal"},
        {VCD_START "$scope module m $end\n", "t:3: '$scope' does not belong after $enddefinitions"},
        {"$date\n today\n", "t:2: the file ends in its header"},
        {VCD_PINS "\n#0\n", "t:2: '#0' stands in the header"},
        {"$timescale 1 day $end", "t:1: the $timescale '1 day' is not a unit"},
        {"$timescale 0 ns $end", "t:1: the $timescale '0 ns' is not a unit"},
        {WITH("$timezero soon $end"), "t:1: the $timezero 'soon' is not a time"},
        {"$var wire 1 ! a\n$var wire 1 ? b $end", "t:2: there is no $end before this $var"},
        {"$var wire 1 ! $end", "t:1: a $var takes a type, a width"},
        {"$var wire -1 ! a $end", "t:1: a $var takes a type, a width"},
        {"$var port 1 <0 a $end", "t:1: this is an extended VCD"},
        {WITH("$var wire 2 c twin $end"),
         "t:1: the code 'c' is declared again, with another width"},
        {WITH("$upscope $end"), "t:1: $upscope with no $scope"},
        {"$var wire 1048577 ! a $end", "t:1: 'a' is wider than the limit of 1048576 bits"},
        {"$enddefinitions $end", "t: it holds no signals"},
        {"", "t: the file is empty"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_refused(RECORD(cases[i][0], 0), cases[i][1]);
}

Test(vcd, refuses_what_is_not_text) {
    const char damaged[] = VCD_START "#5 1c\n\0\0\0", binary[] = "\177XYZ\2\0\0\0";
    assert_refused(
        record_capture_file(scratch_bytes("t", damaged, sizeof damaged), (capture_setup){0}),
        "t:4: a zero byte");
    assert_refused(
        record_capture_file(scratch_bytes("t", binary, sizeof binary), (capture_setup){0}),
        "t:1: a zero byte");
    assert_refused(record_capture_file(scratch_text("t.VCD", "a,b\n0,1\n"), (capture_setup){0}),
                   "wrong format: this is not a VCD");
    assert_refused(record_capture_file("/", (capture_setup){0}), "/: cannot read");
    assert_refused(record_capture_file("/absent", (capture_setup){0}), "/absent: cannot open");
}

Test(vcd, holds_to_its_limits) {
    const char *scope = "$scope module m $end\n";
    assert_events(RECORD(repeated("", scope, NESTING_LIMIT, VCD_START "#1 1c"), 0),
                  "0:0 1:1 1:end");
    assert_refused(RECORD(repeated("", scope, NESTING_LIMIT + 1, ""), 0),
                   "t:257: scopes nest deeper than the limit");
    assert_refused(RECORD(repeated("$scope module ", "m", NAME_LIMIT, " $end"), 0),
                   "a scope's path is longer");
    assert_refused(RECORD(repeated("$var wire 1 ! ", "m", NAME_LIMIT + 1, " $end"), 0),
                   "a signal's path is longer");
    assert_refused(RECORD(repeated("$var wire 1 ! ", "m ", NAME_LIMIT, "$end"), 0),
                   "a name is longer");

    contents all = {.declared = CHANNEL_LIMIT - 1};
    error err;
    cr_assert(contents_add_channel(&all, "", "last", contents_add_wire(&all, WIRE_LOGIC, 1), &err));
    cr_assert_not(contents_add_channel(&all, "", "extra", 0, &err));
    assert_has(err.text, "more signals than the limit of 2000000");
    contents_free(&all);
}

Test(vcd, shows_progress_on_a_long_file_only) {
    char *shown;
    size_t size;
    FILE *out = open_memstream(&shown, &size);
    assert_events(RECORD(VCD_START "#1 1c", .progress = out), "0:0 1:1 1:end");
    cr_assert(fflush(out) == 0 && size == 0);
    const char *blank_line = "                                                               \n";
    assert_events(RECORD(repeated(VCD_START, blank_line, 10 << 14, "#1 1c"), .progress = out),
                  "0:0 1:1 1:end");
    fclose(out);
    assert_has(shown, "\rt: 80 %\033[K");
    cr_assert_str_eq(shown + size - 4, "\r\033[K");
    free(shown);
}
