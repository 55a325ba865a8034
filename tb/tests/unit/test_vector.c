/* The vector format: its timing, its expectations and its errors. */
#include "io/memory.h"
#include "sources/vector/vector.h"
#include "unit/support.h"

#define MAX "chip max6920\n"

typedef struct {
    pin_sink sink;
    char text[512];
} recorder;

static void record(pin_sink *sink, vfd_time time, host_levels levels) {
    recorder *r = (recorder *)sink;
    append(r->text, sizeof r->text, "%s%d:%x", time ? " " : "", (int)(time / 1000),
           (unsigned)levels);
}

static void ignore_expect(pin_sink *sink, vfd_time time, const expectation *e) {
    (void)sink, (void)time, (void)e;
}

static void ignore_end(pin_sink *sink, vfd_time time) {
    (void)sink, (void)time;
}

/* Each case lists ns:levels, with clk 1, din 2, load 4 and blank 8, and a beat of 250 ns. */
Test(vector, statements_make_the_documented_events) {
    static const char *const cases[][2] = {
        {"set din=1 blank=1\nset din=0", "0:0 250:a 500:8"},
        {"start blank=1\npulse blank\npulse load 54ns", "0:8 250:0 500:8 750:c 804:8"},
        {"wait 10ns\nset clk=1\nwait 0\nset din=1\nwait 1.5 us\nset clk=0", "0:0 10:3 1510:2"},
        {"shift 2 0b10", "0:0 250:2 500:3 750:0 1000:1 1250:0"},
        {"shift 2 0b10 lsb-first", "0:0 500:1 750:2 1000:3 1250:2"},
        {"shift 1 1 period=5MHz high=90ns setup=5ns", "0:0 355:2 360:3 450:2"},
        {"shift 1 1 setup=0 clk=load din=blank", "0:0 500:c 750:8"},
        {"repeat 2\n repeat 2\n  pulse clk 1ns\n end\nend",
         "0:0 250:1 251:0 501:1 502:0 752:1 753:0 1003:1 1004:0"},
        {"clock clk 100ns high=30ns\nwait 190ns\nclock clk off\nwait 1us", "0:0 320:1 350:0 420:1"},
        {"clock clk 1us\nshift 2 0b10", "0:0 750:1 1250:2 1750:3 2250:0 2750:1"},
        /* A is 0x41, and a line feed is 0x0a. */
        {"start din=1\nuart din 1MHz \"A\\n\"\nset clk=1",
         "0:2 250:0 1250:2 2250:0 7250:2 8250:0 9250:2 "
         "10250:0 12250:2 13250:0 14250:2 15250:0 19250:2 20500:3"},
        {"start din=1\nuart din 115200 \"\\x00\\xfF\"", "0:2 250:0 78375:2 87055:0 95736:2"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *text = format_text(MAX "%s\nexpect dout=0\n", cases[i][0]);
        recorder r = {{record, .expect = ignore_expect, .end = ignore_end}, ""};
        board b = {0};
        error err;
        vector *v = vector_open(scratch_text("t.vec", text), &b, &err);
        cr_assert(v && vector_play(v, &r.sink, &err), "%s", err.text);
        cr_assert_str_eq(r.text, cases[i][1]);
        vector_close(v);
        board_free(&b);
        free(text);
    }
}

typedef struct {
    pin_sink sink;
    vfd_time bit; /* the next one to read, counted from the first start bit */
    bool level;
    unsigned char bytes[40];
} receiver;

/* Reads din in the middle of each bit, at 1 MHz from 250 ns. */
static void receive(pin_sink *sink, vfd_time time, host_levels levels) {
    receiver *r = (receiver *)sink;
    for (; 750000 + r->bit * 1000000 < time; r->bit++)
        if (r->bit % 10 >= 1 && r->bit % 10 <= 8)
            r->bytes[r->bit / 10] |= (unsigned char)(r->level << (r->bit % 10 - 1));
    r->level = levels & 2;
}

Test(vector, uart_text_is_sent_as_it_stands) {
    static const char *const cases[][2] = {
        {"uart din 1MHz \" a  = {b c}; #1\" # \"no\"", " a  = {b c}; #1"},
        {"uart din 1MHz \"\\\"\\\\\\r\\t\\x41_\\\\\"", "\"\\\r\tA_\\"},
        {"uart din 1MHz \"display \\\"x\\\"\"", "display \"x\""},
        {"uart\tdin\t1,0MHz\t\"\"\"a;b\"\"\"\t\t", "a;b"},
        {"\"uart din 1MHz \"\"a b\"\"\",,", "a b"},
        {"\"uart\";\"din\";\"1MHz\";\"\"\"a b\"\"\"", "a b"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *text = format_text(MAX "start din=1\n%s\nset clk=1\nexpect dout=0\n", cases[i][0]);
        receiver r = {.sink = {receive, .expect = ignore_expect, .end = ignore_end}};
        board b = {0};
        error err;
        vector *v = vector_open(scratch_text("t.vec", text), &b, &err);
        cr_assert(v && vector_play(v, &r.sink, &err), "%s", err.text);
        cr_assert_str_eq((char *)r.bytes, cases[i][1]);
        vector_close(v);
        board_free(&b);
        free(text);
    }
}

Test(vector, an_expectation_that_does_not_hold_fails) {
    static const char *const cases[][2] = {
        {MAX "expect out=0x010", "out is 0x000, expected 0x010: first differs at out[4]"},
        {"chip hv5812\nexpect out={ 1, 20 }", "expected 0x80001"},
        {"chip max6920 chain=2\nexpect u1.dout=1", "u1 dout is 0, expected 1"},
        {MAX "pulse load 55ns\nexpect violation tCSW", "did not happen"},
        {MAX "pulse load 54ns\nexpect violation tCSW 2", "the count is 1"},
        {MAX "pulse load 54ns\nexpect violation tCSW\nexpect violation tCSW", "did not happen"},
        {MAX "pulse load 54ns\nexpect pass tCSW", "it was violated"},
        {MAX "pulse load\nexpect pass tCSW\nexpect pass tCSW", "not measured"},
        {MAX "expect warning unknown-input", "did not happen"},
        {MAX "set din=x\nexpect warning unknown-input 0", "the count is 1"},
        {"chip hv5812\nexpect warning power-up\nexpect warning power-up", "did not happen"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        error err;
        const result *r = run_vector(cases[i][0], VFD_CORNER_ZERO, &err);
        cr_assert(r && result_failed(r, NULL) && r->unmet_count == 1, "%s", cases[i][0]);
        assert_has(r->unmet[0].text, cases[i][1]);
    }
}

Test(vector, a_violation_that_nothing_claims_fails) {
    error err;
    const result *r = run_vector(MAX "pulse load 54ns\nexpect violation tCSW\npulse load 54ns",
                                 VFD_CORNER_ZERO, &err);
    cr_assert(r && result_failed(r, NULL) && !r->unmet_count);
}

Test(vector, wiring_that_oscillates_fails) {
    error err;
    const result *r =
        run_vector("chip ca3207\nwire gate2 = u0.out1\nexpect out[2]=0", VFD_CORNER_ZERO, &err);
    cr_assert(r && result_failed(r, NULL) && findings_named(&r->findings, "loop"));
}

Test(vector, errors_name_the_line_and_the_cause) {
    static const char *const cases[][2] = {
        {"", ":1: a vector starts with a chip line"},
        {"set clk=1", ":1: a vector starts with a chip line"},
        {MAX "My test\n", ":2: unknown statement 'My'"},
        {"chp hv5812\n" MAX, ":1: unknown statement 'chp'"},
        {"Chip hv5812\n" MAX, ":1: unknown statement 'Chip'"},
        {MAX "; wait 1us", ":2: unknown statement ';'"},
        {MAX "shift 12 1\n", ":2: the vector expects nothing"},
        {"chip", ":1: the chip's name is missing"},
        {"chip max7219", ":1: unknown chip 'max7219'; the chips are max6920"},
        {"chip max6920 vcc=0", ":1: 0 is no supply"},
        {"chip max6920 fast", ":1: expected chain=N or vcc=VOLTS"},
        {"chip max6920 speed=1", ":1: chip takes chain= and vcc="},
        {"chip max6920 chain=257", ":1: a chain or system has 1 to 256"},
        {"chip ca3208 chain=2", ":1: the ca3208 has no dout"},
        {MAX "wire u1.load = a", ":2: no unit for 'u1.load'"},
        {MAX "wire strobe = a", ":2: there is no input 'strobe'"},
        {MAX "wire load = 2", ":2: 2 does not fit load"},
        {MAX "wire load = u0.out", ":2: a link joins one output bit"},
        {MAX "wire load = Load!", ":2: 'Load!' is no pin name"},
        {"chip ds8187\nwire vk = vd_mv\nexpect dout=0", "inputs of different widths"},
        {MAX "wait 1us\n" MAX, ":3: chip comes too late"},
        {MAX "wait 1us\nstart clk=1", ":3: start comes too late"},
        {MAX "start clk=x", ":2: a run starts once every pin has a level"},
        {MAX "set sck=1", ":2: there is no host pin 'sck'; there are clk din load blank"},
        {MAX "set clk=2", ":2: 2 does not fit"},
        {MAX "set clk=1 clk=0", ":2: clk is given twice"},
        {MAX "wait 5", ":2: '5' is not a time"},
        {MAX "pulse load 0ns", ":2: a pulse needs some width"},
        {"chip ds8187\npulse vd_mv", ":2: vd_mv is a number"},
        {MAX "shift 65 1", ":2: a shift has 1 to 64 bits"},
        {MAX "shift 4 0x10", ":2: 0x10 does not fit in 4 bits"},
        {MAX "shift 4 1 fast=1", ":2: shift takes period="},
        {MAX "shift 4 1 high=500ns", ":2: a period of 500 ns leaves no room"},
        {MAX "shift 4 1 setup=251ns", ":2: setup is longer than the low phase"},
        {MAX "shift 4 1 din=clk", ":2: the clock and the data need a pin each"},
        {MAX "uart din", ":2: the rate is missing"},
        {MAX "uart din \"hi\"", ":2: '\"hi\"' is not a frequency"},
        {MAX "uart din 9600Hz hi", ":2: give some text in quotes"},
        {MAX "uart din 9600Hz \"\"", ":2: give some text in quotes"},
        {MAX "uart din 9600Hz \"hi\\\"", ":2: give some text in quotes"},
        {MAX "uart din 9600Hz \"h\"i\"", ":2: give some text in quotes"},
        {MAX "uart din 9600Hz \"h\" \"i\"", "is more than uart takes"},
        {MAX "uart din 9600Hz \"a\\q\"", ":2: a bad escape at '\\q'"},
        {MAX "uart din 9600Hz \"\\x4\"", ":2: a bad escape at '\\x4'"},
        {MAX "uart din 9600Hz \"a\"\nexpect dout=0", ":2: a UART's line is high when idle"},
        {MAX "repeat 2\nexpect dout=0", ":2: this repeat has no end"},
        {MAX "end", ":2: this end has no repeat"},
        {MAX "repeat 0", ":2: repeats run from 1"},
        {MAX "repeat 100000\nrepeat 100000", ":3: repeats run from 1"},
        {MAX "repeat 1000000000\nwait 0", ":3: the vector would run over"},
        {MAX "repeat 2 times", ":2: 'times' is more than repeat takes"},
        {MAX "expect out[12]=1", ":2: the max6920 has no out[12]: it has out[0] to out[11]"},
        {MAX "expect grid=1", ":2: the max6920 has no output 'grid'; it has dout out"},
        {MAX "expect out=0x1000", ":2: 0x1000 does not fit the 12 bits"},
        {MAX "expect out={12}", ":2: there is no out[12]"},
        {MAX "expect out={1", ":2: a set such as"},
        {MAX "expect violation tsu", ":2: 'tsu': no such limit or bound here; there are tCP tCH"},
        {MAX "expect pass tCP.max", ":2: 'tCP': no such limit or bound"},
        {MAX "expect warning tCP", ":2: 'tCP': no such warning"},
        {MAX "expect violation tCP 0", ":2: for no violation, use expect pass"},
        {MAX "set clk=1\nexpect dout=0\nwait 0\nset din=1", ":5: this instant is over"},
        {MAX "set clk=1\nwait 0\nset clk=0\nexpect dout=0", ":4: a pin would change twice"},
        {MAX "clock clk 1MHz\npulse clk\nexpect dout=0", ":3: that pin is running as a clock"},
        {MAX "clock clk off\nexpect dout=0", ":2: that pin is not running"},
        {MAX "clock clk 1MHz\nshift 1 1 high=9ns\nexpect dout=0", ":3: its clock is running"},
        {MAX "clock clk 1GHz\nwait 2s\nexpect dout=0", ":3: the clocks would run over"},
        {MAX "wait 4000000s\nwait 1ps\nexpect dout=0", ":3: time runs past its limit"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        error err;
        cr_assert_null(run_vector(cases[i][0], VFD_CORNER_ZERO, &err), "%s", cases[i][0]);
        assert_has(err.text, "t.vec:");
        assert_has(err.text, cases[i][1]);
    }
}

Test(vector, survives_a_spreadsheet) {
    error err;
    const result *r = run_vector("\xEF\xBB\xBFMy test;;\r\n\"chip max6920 vcc=3,3\";;\r\n;;\r\n"
                                 "shift\t12\t0xA5C\t\t\r\npulse;load;0,055us,,\r\n"
                                 "\"expect out={2,3,4,6,9,11} # Table 1, row 5\"\r\n",
                                 VFD_CORNER_ZERO, &err);
    cr_assert(r, "%s", err.text);
    cr_assert(!result_failed(r, NULL) && r->expectations == 1);
}
