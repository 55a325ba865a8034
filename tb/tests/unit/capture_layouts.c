/* The layouts of oscilloscopes and of analysers inside an FPGA, and the flags that overrule a
 * guess. */
#include "io/memory.h"
#include "unit/capture_support.h"

#define TIED .pins = "din=low|load=low|blank=low"
#define ON(signal) .pins = "clk=" signal "|din=low|load=low|blank=low"

/* Six samples, 100 ns apart: 0 0 5 5 0 0. Each edge is half-way between two of them. */
#define PULSE "0:0 150:1 350:0 500:end"

Test(layouts, read_one_pulse_from_each_oscilloscope) {
    /* clang-format off */
    static const char *const files[][3] = {
        {"CH2", "Rigol", "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,0.0e+00,1.0e-07\n"
         "0,1e-1,0.0e+00,\n1,1e-1,0.0e+00,\n2,1e-1,5.0e+00,\n3,1e-1,5.0e+00,\n4,1e-1,0.0e+00,\n5,1e-1,0.0e+00,\n"},
        {"CH1", "Rigol", "X,CH1,\nSecond,Volt,\n0,0,\n1e-7,0,\n2e-7,5,\n3e-7,5,\n4e-7,0,\n5e-7,0,\n"},
        {"CH1", "Rigol", "Time(s),CH1V\n0,0\n1e-7,0\n2e-7,5\n3e-7,5\n4e-7,0\n5e-7,0\n"},
        {"CH3", "Siglent", "Record Length,Analog:6\nSample Interval,1.0E-07\nSource,CH3\nSecond,Value\n"
         "0.0E+00,0.0\n1.0E-07,0.0\n2.0E-07,5.0\n3.0E-07,5.0\n4.0E-07,0.0\n5.0E-07,0.0\n"},
        {"CH1", "Siglent", "Record Length,Analog:6\nSample Rate,10000000.0\nVertical Scale,CH1: 1.00\nSecond,Volt\n"
         "0.0000000,0.0\n0.0000001,0.0\n0.0000002,5.0\n0.0000003,5.0\n0.0000004,0.0\n0.0000005,0.0\n"},
        {"4", "Keysight", "x-axis,4\nsecond,Volt\n-100.0E-09,\n+0.0E+00,+0.0E+00\n+100.0E-09,+0.0E+00\n"
         "+200.0E-09,+5.0E+00\n+300.0E-09,+5.0E+00\n+400.0E-09,+0.0E+00\n+500.0E-09,+0.0E+00\n"},
        {"CH2", "Tektronix", "Model,MSO44\nSample Interval,1e-07\nProbe Attenuation,10,10\n\nTIME,CH1,CH2\n"
         "0.0e0,3,0\n1.0e-7,3,0\n2.0e-7,3,5\n3.0e-7,3,5\n4.0e-7,3,0\n5.0e-7,3,0\n"},
        {"CH2", "Tektronix", "Record Length,6.0e+00,,  0.0000000,0.0,\nSample Interval,1.0e-07,,  0.0000001,0.0,\n"
         ",,,  0.0000002,5.0,\nSource,CH2,,  0.0000003,5.0,\n,,,  0.0000004,0.0,\n,,,  0.0000005,0.0,\n"},
        {"Kanal A", "PicoScope", "Zeit;Kanal A\n(us);(mV)\n\n0,0;0\n0,1;0,0\n0,2;5000,0\n0,3;5000,0\n0,4;0,0\n0,5;0\n"},
        {"CH 2", "Rigol", "\"Number of Data points =\",6,\n\"Channel Data\",\"CH 1\",\"CH 2\"\n\"Time (us)\",\"Voltage (V)\",\"Voltage (mV)\"\n"
         "0.0,3,0\n0.1,3,0\n0.2,3,5000\n0.3,3,5000\n0.4,3,0\n0.5,3,0\n"},
        {"CH1_Voltage", "Owon", "Channel\t\t  :,CH1\nTime interval\t  :,0.00010mS\n\nindex,CH1_Voltage(mV)\n"
         "0,0.00\n1,0.00\n2,5000.00\n3,5000.00\n4,0.00\n5,0.00\n"},
        {"Channel 1", "WaveForms", "#Digilent WaveForms Oscilloscope Acquisition\n#Sample rate: 1e+07Hz\n#Samples: 6\n\n"
         "Time (s),Channel 1 (V)\n0,0\n1e-07,0\n2e-07,5\n3e-07,5\n4e-07,0\n5e-07,0\n"},
        {"Volt1", NULL, "sec,Volt1\n0,0\n1e-7,0\n2e-7,5\n3e-7,5\n4e-7,0\n5e-7,0\n"},
        {"SCK", NULL, "t [ns],SCK (V)\n0,0\n100,0\n200,5\n300,5\n400,0\n500,0\n"},
        {"SCK (V)", NULL, "t [ns],SCK (V)\n0,0\n100,0\n200,5\n300,5\n400,0\n500,0\n"},
        {"C1", NULL, "in s,C1 in V\n0,0\n1e-7,0\n2e-7,5\n3e-7,5\n4e-7,0\n5e-7,0\n"},
        {"SCK", NULL, "t [ns],SCK\n0,0.0\n100,0.0\n200,5.0\n300,5.0\n400,0.0\n500,0.0\n"},
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT(files); i++) {
        char pins[64] = "", layout[64] = "";
        append(pins, sizeof pins, "clk=%s|din=low|load=low|blank=low", files[i][0]);
        const recording *r = RECORD(files[i][2], .pins = pins);
        cr_expect(strcmp(r->events, PULSE) == 0 && r->sample_period == 100000 && !r->notes[0],
                  "%s: %s%s%s", files[i][2], r->events, r->notes, r->err.text);
        append(layout, sizeof layout, "the layout is that of %s\n", files[i][1] ? files[i][1] : "");
        cr_expect(!files[i][1] == !strstr(list_file(scratch_text("t", files[i][2]), NULL), layout),
                  "%s", files[i][2]);
    }
}

Test(layouts, take_rigols_start_and_interval) {
    assert_events(RECORD("X,CH1,Start,Increment,\nSequence,Volt,-2e-07,1e-07\n0,0\n1,0\n2,5\n3,5\n",
                         ON("CH1")),
                  "-200:0 -50:1 100:end");
    assert_events(RECORD(",CH1(V),t0 = -2e-07s, tInc = 1e-07,\n,0\n,0\n,5\n,5\n", ON("CH1")),
                  "-200:0 -50:1 200:end");
}

Test(layouts, unpack_the_logic_channels_of_an_oscilloscope) {
    assert_events(RECORD("x-axis,D8-D15\nsecond,\n0,0\n1E-06,+6.0E+00\n2E-06,132\n",
                         .pins = "clk=D9|din=D10|load=D15|blank=low"),
                  "0:0 1000:3 2000:6 2000:end");
}

#define TRACE "t [ns],CLK (V),DIN (V)\n0,0,0\n100,0,0\n200,5,0\n300,5,0\n"

Test(traces, warn_of_what_may_read_wrong) {
    const capture_setup setup = {.pins = "load=low|blank=low"};
    const recording *r =
        record_text(TRACE "400,0,0\n500,3,0\n600,3.2,0\n700,0,0\n800,5,0\n900,5,0\n", setup);
    assert_events(r, "0:0 150:1 350:0 750:1 900:end");
    assert_has(r->notes, "runt: CLK stops between 1.50 V and 4.00 V");

    r = record_text(TRACE "400,0,0.5\n500,0,0.5\n600,0,0.5\n", setup);
    assert_events(r, "0:0 150:1 350:0 600:end");
    assert_has(r->notes, "runt: DIN moves only between 0.00 V and 0.50 V");

    assert_has(record_text(TRACE "400,inf,0\n500,0,0\n", setup)->notes, "clipped: CLK");
    assert_refused(record_text(TRACE "400,0,inf\n500,0,inf\n", setup),
                   "DIN goes past the oscilloscope's range at 400 ns");
    assert_refused(RECORD("; Samplerate: 1 MHz\nlogic,V DC\n0,0\n1,7e+28\n", ON("A0")),
                   "give the .sr file");
}

#define ILA_CSV                                                                                    \
    "Sample in Buffer,Sample in Window,TRIGGER,u/vfd_clk,u/port[3:0],u/state[1:0]\n"               \
    "Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,ENUM\n0,0,1,0,0,IDLE\n1,1,0,1,a,SEND\n"

Test(layouts, count_the_samples_of_an_ila) {
    const capture_setup setup = {.pins = "din=port[1]|load=port[2]|blank=port[3]",
                                 .hertz = 50000000};
    assert_events(record_text(ILA_CSV "2,2,0,0,4,SEND\n", setup), "0:0 20:b 40:4 40:end");
    assert_refused(RECORD(ILA_CSV, TIED), "counts samples and states no sample rate");

    const recording *r = record_text(ILA_CSV "2,0,1,0,4,SEND\n", setup);
    assert_events(r, "0:0 20:b 40:gap 40:4 40:end");
    assert_has(r->notes, "dump-gap");
}

#define ILA_VCD                                                                                    \
    "$version Vivado v2023.1 $end $timescale 1ps $end $var reg 1 c u/vfd_clk $end "                \
    "$var reg 1 t _TRIGGER $end $var reg 1 w _WINDOW $end $var reg 1 g _GAP $end "                 \
    "$enddefinitions $end\n#0 0c 1t 1w 0g\n#3 1c\n"

Test(layouts, count_the_samples_of_an_ilas_vcd) {
    assert_events(RECORD(ILA_VCD "#4 0c\n", TIED, .hertz = 3000000),
                  "0:0 1000:1 1333.333:0 1333.333:end");
    assert_events(RECORD(ILA_VCD "#4 0c 0w\n#5 1c\n#6 1g 0c\n", TIED, .hertz = 1000000),
                  "0:0 3000:1 4000:gap 4000:0 5000:1 6000:gap 6000:0 6000:end");
    assert_events(RECORD(ILA_VCD, TIED, .time_unit = "10ns"), "0:0 30:1 30:end");
    assert_refused(RECORD(ILA_VCD, TIED), "--sample-rate");
    assert_events(RECORD(VCD_START "#3 1c\n", .time_unit = "samples", .hertz = 1000000),
                  "0:0 3000:1 3000:end");
}

Test(layouts, count_the_rows_of_signaltap) {
    assert_events(RECORD("Groups:\nn[1..0] =, n[1], n[0],  hex\n\nData:\n"
                         "time unit: ns, vfd:u|vfd_clk, n[1..0], n[1], n[0], \n0, X, X, X, X, \n"
                         "1, 0, 2, 1, 0, \n2, 1, 1, 0, 1, \n3, X, X, X, X, \n4, 0, 1, 0, 1, \n",
                         .pins = "din=n[1]|load=low|blank=low", .hertz = 10000000),
                  "100:2 200:1 400:gap 400:0 500:end");
}

Test(layouts, count_the_rows_of_a_rigol_that_has_no_x) {
    assert_events(
        RECORD(
            "CH1,CH2,Start,Increment,\nVolt,Volt,-1.0e-07,1.0e-07\n1,0,\n2,0,\n3,5,\n4,5,\n5,0,\n",
            ON("CH2")),
        "-100:0 50:1 250:0 400:end");
}

Test(layouts, take_the_rate_of_signaltap_from_real_times) {
    const recording *r = RECORD("Data:\ntime unit: us, clk, \n0, 0, \n0.5, 1, \n1, 0, \n", TIED);
    assert_events(r, "0:0 500:1 1000:0 1500:end");
    cr_expect_eq(r->sample_period, VFD_NS(500));
    assert_refused(RECORD("Data:\ntime unit: ns, clk, \n0, 0, \n1, 1, \n2, 0, \n", TIED),
                   "no time base");
    assert_refused(RECORD("Data:\ntime unit: ns;clk\n960;0\n980;1\n1.000;0\n", TIED),
                   "no time base");
}

Test(layouts, take_the_steps_of_ltspice_as_exact) {
    const recording *r =
        RECORD("time\tV(clk)\n0\t0\n1e-7\t0\n2e-7\t5\n3.4e-7\t5\n3.6e-7\t0\n5e-7\t0\n", TIED);
    assert_events(r, PULSE);
    cr_expect_eq(r->sample_period, 0);
}

Test(layouts, take_no_rate_from_a_row_for_each_change) {
    const recording *r = RECORD(
        "#Digilent WaveForms Logic Acquisition\nTime,clk\n0,0\n1e-05,1\n1.1e-05,0\n5e-05,1\n",
        TIED);
    assert_events(r, "0:0 10000:1 11000:0 50000:1 50000:end");
    cr_expect(!r->sample_period && !r->notes[0]);
}

Test(layouts, name_what_is_no_capture) {
    assert_refused(RECORD("Time [s],Packet ID,MOSI,MISO\n0.1,0,0x01,0x00\n", TIED),
                   "decoded bytes");
    assert_refused(
        RECORD("name,type,start_time,duration,\"mosi\"\n\"SPI\",\"result\",0.1,1e-6,0x01\n", TIED),
        "decoded bytes");
    assert_refused(
        RECORD("Title: a board\nDate: today\nPlotname: Transient Analysis\nValues:\n0 0\n", TIED),
        "SPICE .raw");
    assert_events(RECORD("Title: a board\nt [ns],clk\n0,0\n5,1\n", TIED), "0:0 5:1 5:end");
}

#define TEN_ROWS                                                                                   \
    "t "                                                                                           \
    "[ns],clk,din\n0,0.00,0.00\n1,0.00,0.00\n2,5.00,0.00\n3,5.00,0.00\n4,0.00,5.00\n5,0.00,5."     \
    "00\n6,0.00,5.00\n7,0.00,5.00\n8,0.00,5.00\n9,0.00,5.00\n"

Test(layouts, warn_of_a_trace_that_is_cut_off) {
    static const char *const cut[] = {TEN_ROWS "10,,5.00\n", TEN_ROWS "10,,0.00\n11,,0.00\n",
                                      TEN_ROWS "10,0.00,\n", TEN_ROWS "10",
                                      TEN_ROWS "10,0.0",     TEN_ROWS "10,0.00,",
                                      TEN_ROWS "10,0.00,5.0"};
    for (size_t i = 0; i < COUNT(cut); i++) {
        const recording *r = RECORD(cut[i], .pins = "load=low|blank=low");
        cr_expect(strstr(r->notes, "truncated") && strstr(r->events, " 9:end"), "%zu: %s%s", i,
                  r->events, r->err.text);
    }
    static const char *const whole[] = {TEN_ROWS "10,0.00,5.00", TEN_ROWS "10,,\n11,,\n",
                                        TEN_ROWS "10,,5.00\n11,0.00,5.00\n12,,5.00\n"};
    for (size_t i = 0; i < COUNT(whole); i++) {
        const recording *r = RECORD(whole[i], .pins = "load=low|blank=low");
        cr_expect(r->events[0] && !r->notes[0], "%zu: %s%s", i, r->notes, r->err.text);
    }
}

Test(layouts, count_the_edges_of_times_that_have_no_unit) {
    const char *listing =
        list_file(scratch_text("t", "when,a\n0,0\n4e-6,1\n8e-6,0\n12e-6,1\n"), NULL);
    cr_expect(strstr(listing, "a            1          3"), "%s", listing);
}

Test(layouts, pass_over_what_no_pin_uses) {
    assert_events(RECORD("Time,CLK,Tube\nns,,degrees\n0,0,21\n5,1,21.5\n", TIED), "0:0 5:1 5:end");
    assert_events(
        RECORD("t [ns],note,CLK,t [ms],amps\n0,go,0,0,0.5\n5,\"a, b\",1,0,#N/A\n9,,0,,\n", TIED),
        "0:0 5:1 9:0 9:end");
    assert_events(
        RECORD("; Channels (2/8): CLK, A0\n; Samplerate: 1 MHz\nA0: 1.5 V DC\nlogic,V DC\n"
               "0,1e+30\nA0: 2.0 mV DC\n1,nan\n",
               TIED),
        "0:0 1000:1 2000:end");
    assert_events(
        RECORD("$version libsigrok 0.5.2 $end " VCD_START "LOAD2: 1.5 V DC\n#5 1c\nA0: 0.1 V\n", 0),
        "0:0 5:1 5:end");
}

Test(layouts, show_each_guess_and_yield_to_a_flag) {
    static const char file[] = "when,index,CLK\nprobe,none,x10\n0,0,0\n10,1,1\n30,2,0\n";
    const char *listing = list_file(scratch_text("t", file), NULL);
    assert_has(listing, "the header is line 2 (--header-row)");
    assert_has(listing, "the time is column 1, 'probe', and has no unit");
    assert_events(RECORD(file, TIED, .header_row = 1, .time_unit = "us"),
                  "0:0 10000:1 30000:0 30000:end");
    assert_events(RECORD(file, TIED, .header_row = 1, .time_column = "index", .time_unit = "ns"),
                  "0:0 1:1 2:0 2:end");
    assert_events(RECORD(file, ON("col3"), .header_row = NO_HEADER_ROW, .time_column = "none",
                         .hertz = 1000000),
                  "0:0 1000:1 2000:0 3000:end");
    assert_refused(RECORD(file, .time_column = "4"), "--time-column: '4' is not a column's title");
    assert_refused(RECORD(file, .header_row = 9), "t:9: --header-row: no rows of numbers follow");
    assert_refused(RECORD(VCD_START, .header_row = 1), "are for CSV");
}

Test(layouts, name_a_foreign_format_and_the_way_out) {
    static const char *const files[][3] = {
        {"t", "<SALEAE>\1", "a Saleae binary export, which vfdsim does not read; export it"},
        {"t", "GHDLwave\n\x10", "run GHDL with --vcd=FILE"},
        {"t", "\177ELF\2", "an ELF program"},
        {"t.wlf", "unheard of", "convert it with wlf2vcd"},
        {"t", "A0: 1.50 V DC\n", "write it with -O srzip"},
    };
    for (size_t i = 0; i < COUNT(files); i++)
        assert_refused(
            record_capture_file(scratch_text(files[i][0], files[i][1]), (capture_setup){0}),
            files[i][2]);
    assert_events(
        record_capture_file(scratch_text("t.wlf", VCD_START "#5 1c\n"), (capture_setup){0}),
        "0:0 5:1 5:end");
}

#define FAST_CLOCK "Time [s],CLK\n0,0\n0.000010000,1\n0.000010042,0\n0.000010125,1\n"

Test(sampling, holds_a_rate_against_the_edges) {
    cr_assert_str_empty(RECORD(FAST_CLOCK, TIED, .hertz = 24000000)->notes);
    cr_assert_str_empty(RECORD(FAST_CLOCK, TIED, .hertz = 48000000)->notes);
    cr_assert_str_empty(RECORD(VCD_START "#3000 1c\n#6000 0c\n", .hertz = 333000)->notes);
    assert_refused(RECORD(FAST_CLOCK, TIED, .hertz = 20000000),
                   "two edges at 10.042 us are 42 ns apart, but at 20 MHz one sample lasts 50 ns");
    assert_has(RECORD(FAST_CLOCK, TIED, .hertz = 60000000)->notes,
               "sample-rate: two edges are 42 ns");
    assert_refused(RECORD(VCD_START "#100 1c\n#200 1d\n", .hertz = 24), "correct --sample-rate");
}

#define DSVIEW "; Sample rate: 100 MHz\nTime(s),CLK\n0,0\n"
#define ROUNDED "2.01E-05,1\n2.02E-05,0\n2.04E-05,1\n2.05E-05,0\n"

Test(sampling, judges_rounded_times_at_their_own_step) {
    static const char *const files[] = {
        DSVIEW ROUNDED,
        "Time [s],CLK\n0,0\n" ROUNDED,
        DSVIEW ROUNDED "0.00020013,1\n0.00020027,0\n0.00020041,1\n0.00020055,0\n",
        DSVIEW "0.0000201,1\n0.0000202,0\n0.0000204,1\n0.0000205,0\n",
    };
    for (size_t i = 0; i < COUNT(files); i++) {
        const recording *r = RECORD(files[i], TIED);
        cr_expect(strstr(r->notes, "coarse-times") && r->sample_period == 100000, "%s", files[i]);
    }
    /* printf leaves out the zeros of times that are exact. */
    const recording *r = RECORD(DSVIEW "2.01e-05,1\n2.02e-05,0\n2.04e-05,1\n2.05e-05,0\n", TIED);
    cr_assert(!r->notes[0] && r->sample_period == 10000);
    /* But it is no chance that twenty in a row end in one. */
    char many[512] = DSVIEW;
    for (int i = 0; i < 20; i++)
        append(many, sizeof many, "%g,%d\n", 2.01e-5 + i * 1e-7, i % 2);
    assert_has(RECORD(many, TIED)->notes, "coarse-times");
    r = RECORD(VCD_START "#100 1c\n", .hertz = 4000000000);
    cr_assert(strstr(r->notes, "coarse-times") && r->sample_period == 1000);
}
