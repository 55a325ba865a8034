#include "io/memory.h"
#include "unit/capture_support.h"
#include <ctype.h>
#include <stdlib.h>

/* Builds a VCD from words such as "tb{ a:clk o12:out[11:0] }": scopes, and a signal's one-letter
 * code, width and name. Each is 0 at first, and 1 at 10 ns. */
static const char *dump_of(const char *layout) {
    static char text[8192];
    char *const words = copy_text(layout), codes[64] = "";
    snprintf(text, sizeof text, "$timescale 1ns $end\n");
    for (char *rest = words, *word; (word = strsep(&rest, " "));) {
        const char *name = strchr(word, ':');
        if (name) {
            append(text, sizeof text, "$var wire %lu %c %s $end\n",
                   isdigit(word[1]) ? strtoul(word + 1, NULL, 10) : 1, *word, name + 1);
            append(codes, sizeof codes, "%c", *word);
        } else if (*word == '}') {
            append(text, sizeof text, "$upscope $end\n");
        } else {
            append(text, sizeof text, "$scope module %.*s $end\n", (int)strlen(word) - 1, word);
        }
    }
    append(text, sizeof text, "$enddefinitions $end\n");
    for (int level = 0; level < 2; level++)
        for (const char *code = codes; *code; code++)
            append(text, sizeof text, "#%d b%d %c\n", 10 * level, level, *code);
    free(words);
    return text;
}

#define MAP(layout, ...) RECORD(dump_of(layout), __VA_ARGS__)
#define assert_map(r, expected) cr_assert_str_eq(map_or_error(r), expected)
#define PINS "c:clk d:din l:load b:blank"
#define PLAIN "clk=clk din=din load=load blank=blank"

static const char *map_or_error(const recording *r) {
    return r->err.text[0] ? r->err.text : r->map;
}

Test(map, goes_by_name_in_any_case_and_by_alias) {
    assert_map(MAP("m{ c:CLK d:Din l:\\load b:BLANK }", 0),
               "clk=m.CLK din=m.Din load=m.load blank=m.BLANK");
    assert_map(MAP("c:SCK d:MOSI l:LATCH b:BL x8:data", 0), "clk=SCK din=MOSI load=LATCH blank=BL");
    assert_map(MAP(PINS, .chip = "hv5812"), "clk=clk din=din strobe=load blank=blank");
    assert_map(MAP(PINS " x:mosi y:strobe", 0), PLAIN);
}

Test(map, warns_if_another_signal_could_be_the_clock) {
    assert_has(MAP(PINS " x:vfd_clk", 0)->notes,
               "other-clock: clk is on clk by its name, but vfd_clk");
    cr_assert_str_empty(MAP(PINS " c:sck", 0)->notes);
    cr_assert_str_empty(MAP(PINS " x:sck", .pins = "clk=clk")->notes);
}

Test(map, takes_the_names_that_share_a_prefix_over_a_designs_own) {
    const char *pins = "clk=vfd_clk din=vfd_din load=vfd_load blank=vfd_blank";
    const recording *r = MAP(PINS " w:vfd_clk x:vfd_din y:vfd_load z:vfd_blank", 0);
    assert_map(r, pins);
    cr_assert_str_empty(r->notes);
    assert_map(MAP("w:vfd_clk x:vfd_din y:vfd_load z:vfd_blank sub{ c:vfd_clk l:load d:data }", 0),
               pins);
    assert_map(MAP("c:clk w:spi_sck x:spi_mosi l:latch b:blank", 0),
               "clk=spi_sck din=spi_mosi load=latch blank=blank");
    assert_has(MAP(PINS " w:spi_sck x:spi_mosi", 0)->map, PLAIN);
    assert_map(MAP("c:clk w:vfd_clk x:vfd_sync y:vfd_gate1 z:vfd_gate2", .chip = "ca3207"),
               "clk=vfd_clk sync=vfd_sync gate1=vfd_gate1 gate2=vfd_gate2");
}

Test(map, goes_by_the_last_part_of_an_fpga_tools_name) {
    assert_map(MAP("c:u_vfd/vfd_clk d:u_vfd/din l:top|vfd:u|latch b:a/b/blank", 0),
               "clk=u_vfd/vfd_clk din=u_vfd/din load=top|vfd:u|latch blank=a/b/blank");
    assert_has(MAP(PINS " x:top|u|q", .pins = "din=q")->map, "din=top|u|q");
    assert_refused(MAP("m{ c:clk d:din l:load b:/BLANK }", 0), "blank has no signal");
}

Test(map, reads_a_number_as_a_channel_where_that_is_what_was_meant) {
    static const char *const cases[][2] = {
        {"clk=CH0|din=1|load=CH2|blank=low", "clk=CH0 din=CH1 load=CH2 blank=low"},
        {"clk=0|din=1|load=2|blank=!3", "clk=CH0 din=CH1 load=CH2 blank=!CH3"},
        {"blank=0|clk=3|din=2|load=1", "clk=CH3 din=CH2 load=CH1 blank=CH0"},
        {"blank=0|clk=0|din=1|load=2", "clk=CH0 din=CH1 load=CH2 blank=low"},
        {"clk=CH1|din=1|load=CH2|blank=0", "clk=CH1 din=high load=CH2 blank=low"},
        {"clk=CH2|din=CH3|load=0|blank=1", "clk=CH2 din=CH3 load=CH0 blank=CH1"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const recording *r = MAP("a:CH0 b:CH1 c:CH2 d:CH3", .pins = cases[i][0]);
        assert_map(r, cases[i][1]);
        cr_assert_str_empty(r->notes);
    }
    assert_has(MAP("c:clk d:din b:blank x:D1", .pins = "load=1")->notes,
               "pin-tied: --pin load=1 ties the latch open, though the file has a D1");
    assert_has(RECORD("Time [s],Channel 0,Channel 1\n0,0,0\n1,1,1\n",
                      .pins = "clk=Channel 0|din=1|load=low|blank=0")
                   ->map,
               "din=Channel 1 load=low blank=low");
}

Test(map, lists_the_candidates_for_every_input_in_doubt) {
    const recording *r = MAP("a{ c:clk } b{ x:clk } d:dout y:mosi z:sdi l:CS o8:bus", 0);
    assert_refused(r, "clk is ambiguous: it could be a.clk, b.clk\n");
    assert_refused(r, "din is ambiguous: it could be mosi, sdi\n");
    assert_refused(r, "load has no signal\n  blank has no signal\n");
    assert_refused(r, "the candidates are a.clk, b.clk, dout, mosi, sdi, CS, bus[7:0]");
    assert_refused(MAP("c:clk d:dout l:load b:blank", 0), "din has no signal");
    r = MAP("a:clk b:clk c:clk d:clk e:clk f:clk g:clk h:clk i:clk j:clk k:clk l:clk m:clk n:clk",
            0);
    assert_refused(r, "clk and more");
    assert_refused(r, "clk and 2 more");
}

Test(map, takes_names_of_one_signal_as_one) {
    assert_map(MAP(PINS " sub{ c:clk d:din }", 0), PLAIN);
}

Test(map, takes_a_name_or_the_end_of_a_path) {
    const char *layout = PINS " top{ a{ x:s } ba{ y:s z:S } v:ila/uart/rx }";
    assert_has(MAP(layout, .pins = "din=a.s")->map, "din=top.a.s ");
    assert_has(MAP(layout, .pins = "DIN=TOP.A.S")->map, "din=top.a.s ");
    assert_has(MAP(layout, .pins = "din=ba.S")->map, "din=top.ba.S ");
    assert_has(MAP(layout, .pins = "din=rx")->map, "din=top.ila/uart/rx ");
    assert_refused(MAP(layout, .pins = "din=s"),
                   "--pin din=s: the name is ambiguous: it fits top.a.s, top.ba.s");
    assert_refused(MAP(PINS " x:/OE", .pins = "blank=OE"), "there is no such signal");
}

Test(map, ties_and_inverts) {
    const recording *r = MAP("c:clk d:1 l:!CS b:OE", .pins = "din=1|load=!CS|blank=!OE");
    assert_map(r, "clk=clk din=1 load=!CS blank=!OE");
    assert_events(r, "0:8 10:7 10:end");
    r = MAP("c:clk", .pins = "din=1|load=LOW|blank=high");
    assert_map(r, "clk=clk din=high load=low blank=high");
    assert_events(r, "0:a 10:b 10:end");
    cr_assert_eq(r->driven, 0xF);
}

Test(map, takes_a_bit_of_a_bus_by_its_index) {
    assert_events(MAP("p4:port[7:4]", .pins = "clk=port[4]|din=port[5]|load=0|blank=port[7]"),
                  "0:0 10:1 10:end");
    assert_events(MAP("p4:port[0:3]", .pins = "clk=port[3]|din=port[0]|load=0|blank=0"),
                  "0:0 10:1 10:end");
    assert_events(MAP("p4:port", .pins = "clk=port[0]|din=port[3]|load=0|blank=0"),
                  "0:0 10:1 10:end");
    assert_map(MAP("p4:mem[2] c:q[1] d:q[0] l:q[5]",
                   .pins = "clk=mem[2][0]|din=q[1]|load=q[0]|blank=q[5]"),
               "clk=mem[2][0] din=q[1] load=q[0] blank=q[5]");
}

Test(map, refuses_a_bad_flag) {
    static const char *const cases[][2] = {
        {"clk", "--pin clk: write it as PIN=SIGNAL"},
        {"cs=clk", "the inputs are clk din load blank"},
        {"din=din|din=0", "din is given twice"},
        {"din=clk", "the signal clk is on two pins, clk and din"},
        {"din=bus[1]|load=!bus[1]", "the signal bus[1] is on two pins, din and load"},
        {"dout=din", "the signal din is on two pins, din and dout"},
        {"din=bus", "bus has a width of 4, and din of 1; choose bits, as in bus[0]"},
        {"din=bus[4]",
         "there is no such signal; the candidates are clk, din, load, blank, bus[3:0]"},
        {"out=nothing", "the candidates are none"},
        {"din=2", "as a level it does not fit din"},
        {"din=none", "the chip needs a level on din"},
        {"dout=low", "an output cannot be tied"},
        {"clk=high", "the clock never moves, as clk is tied"},
        {"clk=bus[3]", "the clock never moves: is the right signal on clk?"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_refused(MAP(PINS " x4:bus", .pins = cases[i][0]), cases[i][1]);
    assert_refused(RECORD("$var real 64 r v $end " VCD_START, .pins = "din=v"),
                   "v is a real number, not a logic signal");
}

Test(map, takes_outputs_unasked_only_by_name_and_width_beside_the_clock) {
    assert_map(MAP(PINS " x:DOUT o12:out[11:0]", 0), PLAIN " dout=DOUT out=out");
    assert_map(MAP(PINS " x:miso o8:out sub{ y:dout }", 0), PLAIN);
    assert_map(MAP(PINS " x:dout o12:out", .pins = "out=none"), PLAIN " out=none dout=dout");
    assert_map(MAP("c:clk d:dout l:load b:blank", .pins = "din=dout"),
               "clk=clk din=dout load=load blank=blank");
}

Test(map, takes_outputs_by_flag) {
    assert_events(MAP(PINS " x:MISO y:D5", .pins = "dout=!MISO|out[3]=D5"),
                  "0:0 0:u0=400000000/0 10:f 10:u0=8/0 10:end");
    assert_events(MAP(PINS " o16:wide", .chain = 2, .pins = "u1.out=wide[0:11]"),
                  "0:0 0:u1=0/0 10:f 10:u1=800/0 10:end");
    assert_events(MAP(PINS " o12:out", .pins = "out[0]=none"), "0:0 0:u0=0/0 10:f 10:end");
}

Test(map, joins_a_bus_that_is_declared_bit_by_bit) {
    const recording *r =
        MAP("c:clk d:din l:stb b:gren x:grid[3] y:grid[2] z:grid[1]", .chip = "cs1089");
    assert_has(r->map, "grid=grid");
    assert_events(r, "0:0 0:u0=0/0 10:f 10:u0=e0000000/0 10:end");
}

#define DS8187 "c:clk d:din l:load b:blank_in"

Test(map, leaves_optional_pins_to_the_bench) {
    const recording *r = MAP(DS8187, .chip = "ds8187", .pins = "vk=none");
    assert_has(r->map, "vk=(bench)");
    assert_has(r->map, "osc=(bench) vd_mv=(bench)");
    cr_assert_not(r->driven & (VFD_VK | VFD_OSC | 1 << VFD_VD_SHIFT));

    r = MAP(DS8187 " k:vk", .chip = "ds8187", .pins = "vd_mv=2500");
    assert_has(r->map, "vd_mv=2500");
    assert_events(r, "0:27100 10:2711f 10:end");
    cr_assert_eq(r->driven, VFD_BITS(19) & ~VFD_OSC);
    assert_events(MAP(DS8187 " v13:vd_mv", .chip = "ds8187"), "0:0 10:57 10:end");
    assert_refused(MAP(DS8187, .chip = "ds8187", .pins = "vd_mv=high"), "vd_mv takes a number");
}

Test(map, follows_the_wiring) {
    assert_map(MAP(PINS " x:LOAD1", .chain = 2, .wire = {"u1.load", "load1"}),
               PLAIN " load1=LOAD1");
    assert_refused(MAP("c:clk d:din l:strobe b:blank", .chain = 2, .wire = {"u1.load", "strobe"}),
                   "load has no signal");
    assert_refused(
        MAP(PINS " x2:bus", .chain = 2, .wire = {"u1.clk", "slow"}, .pins = "slow=bus[1]"),
        "is the right signal on slow?");
    assert_refused(MAP(PINS, .wire = {"clk", "0"}), "no host pin is wired to a clk");
}

#define OTHER_PINS "w:clk x:din y:load z:blank"

Test(map, finds_the_chips_own_scope) {
    const char *dut =
        "clk=tb.dut.clk din=tb.dut.din load=tb.dut.load blank=tb.dut.blank dout=tb.dut.dout";
    assert_map(MAP("tb{ " OTHER_PINS " dut{ " PINS " o:dout } }", 0), dut);
    assert_map(MAP("tb{ dut{ core{ " PINS " p:dout } " PINS " o:dout } }", 0), dut);
    const char *twins = "tb{ twin{ " OTHER_PINS " p:dout } dut{ " PINS " o:dout } }";
    assert_refused(MAP(twins, 0), "clk is ambiguous");
    assert_map(MAP(twins, .pins = "clk=dut.clk"), dut);
    assert_refused(MAP("x:clk dut{ " PINS " }", 0), "clk is ambiguous");
}

Test(map, takes_the_first_of_a_chain) {
    assert_map(MAP("u1{ " OTHER_PINS " p:dout } u0{ " PINS " o:dout }", .chain = 2),
               "clk=u0.clk din=u0.din load=u0.load blank=u0.blank dout=u0.dout");
    assert_map(MAP("u0{ " PINS " violation{ v:tCH } } u1{ " OTHER_PINS " }", .chain = 2,
                   .wire = {"u1.load", "load1"}),
               "clk=u0.clk din=u0.din load=u0.load blank=u0.blank load1=u1.load");
}

Test(signals, counts_edges_and_suggests_flags) {
    const char *path = scratch_text(
        "t",
        "$timescale 1us $end $scope module a $end $var wire 1 c D0 $end $var wire 1 d it's $end\n"
        "$var wire 1 l CS# $end $var wire 4 w bus [3:0] $end $var real 64 r volts $end\n"
        "$var wire 1 p q [1] $end $var wire 1 q q [0] $end $upscope $end $var wire 1 m D0 $end\n"
        "$enddefinitions $end #1 xc 0d 0l b0 w r1 r 0p 0q 0m #2 0c b0000 w r1 r #3 1c 1d 1l b10 w\n"
        "#4 0c 0d 1d r2 r 1p #5 xc #6 0c 0d 1q #7 1c bx w #");
    cr_assert_str_eq(strstr(list_file(path, NULL), "t: VCD"),
                     "t: VCD, 7 signals, 1.000 us to 7.000 us\n"
                     "warning: the file is cut off in line 5; it is checked as far as it goes\n"
                     "\n"
                     "  signal       width      edges\n"
                     "  a.D0             1          3\n"
                     "  a.it's           1          2\n"
                     "  a.CS#            1          1\n"
                     "  a.bus[3:0]       4          2\n"
                     "  a.volts       real          1\n"
                     "  a.q[1:0]         2          2\n"
                     "  D0               1          0\n"
                     "\n"
                     "For the max6920:\n"
                     "  clk      a.D0, a guess from its edges\n"
                     "  din      a.it's, a guess from its edges\n"
                     "  load     a.CS#, a guess from its name\n"
                     "  blank    no signal fits: choose one, or tie it as the board does\n"
                     "\n"
                     "  --pin clk=a.D0 --pin din='it'\\''s' --pin load='CS#' --pin blank=low\n");
}

Test(signals, advises_for_the_chip_that_is_named) {
    const char *path = scratch_text("t", dump_of("c:SCK d:MOSI l:LATCH"));
    assert_has(list_file(path, "cs1089"),
               "--pin clk=SCK --pin din=MOSI --pin stb=LATCH --pin gren=high\n");
    assert_has(list_file(path, "ds8187"), "--pin load=LATCH --pin blank_in=high\n");
}

/* Four words of 12 bits, beside a clock that never stops. The columns are that clock, the serial
 * clock, the data, the latch and a pin that stays low. */
static const char *advice_for(const char *names, const char *chip) {
    static char text[32768];
    snprintf(text, sizeof text, "Time [ns],%s\n", names);
    for (int t = 0; t < 800; t++) {
        const int bit = t % 200 / 8;
        append(text, sizeof text, "%d,%d,%d,%d,%d,0\n", 100 * t, t % 2, bit < 12 && t % 8 >= 4,
               0x9A3 >> bit & 1, bit == 13);
    }
    return list_file(scratch_text("t", text), chip);
}

Test(signals, does_not_take_a_system_clock_for_the_serial_one) {
    static const char *const cases[][2] = {
        {"D0,D1,D2,D3,D4", "--pin clk=D1 --pin din=D2 --pin load=D3 --pin blank=low"},
        {"clk,sclk,din,load,blank", "--pin clk=sclk --pin din=din"},
        {"clk,disp_ck,disp_dat,disp_cs,disp_blank",
         "--pin clk=disp_ck --pin din=disp_dat --pin load=disp_cs --pin blank=disp_blank"},
        {"clk,p1,p2,p3,vfd_blank", "--pin clk=p1 --pin din=p2 --pin load=p3 --pin blank=vfd_blank"},
        {"clk_50m,clk,din,load,blank", "--pin clk=clk --pin din=din"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_has(advice_for(cases[i][0], NULL), cases[i][1]);
}

Test(signals, does_not_take_dimming_for_the_data_or_the_latch) {
    static char text[32768] = "Time [ns],D0,D1,D2,D3\n";
    for (int t = 0; t < 1600; t++) {
        const int bit = t % 400 / 8;
        append(text, sizeof text, "%d,%d,%d,%d,%d\n", 100 * t, t % 50 < 9, bit < 12 && t % 8 >= 4,
               bit < 12 && 0x9A3 >> bit & 1, bit == 13);
    }
    assert_has(list_file(scratch_text("t", text), NULL),
               "--pin clk=D1 --pin din=D2 --pin load=D3 --pin blank=D0");
}

Test(signals, never_ties_a_latch_shut) {
    const char *path = scratch_text("t", dump_of("c:SCK d:MOSI"));
    assert_has(list_file(path, "max6920"), "--pin load=high");
    assert_has(list_file(path, "ca3208"), "--pin ce=high --pin ce_n=low");
}

Test(signals, lists_a_capture_with_no_time_base) {
    const char *listing = list_file(scratch_text("t", "CLK,A0\n0,0.2\n1,3.1\n0,3.1\n"), NULL);
    assert_has(listing, "no time base (the CSV has no time column");
    assert_has(listing, "CLK          1          2\n  A0           1          1\n");
    assert_has(listing, "--sample-rate 2MHz");
}
