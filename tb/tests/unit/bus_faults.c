/* Each warning about the bus, beside the correct firmware that is most like it. */
#include "unit/bus_rig.h"

#define SHARED "chip max6920\nchip max6920\nwire u0.load = left\nwire u1.load = right"
#define PAIR "chip ds8187 chain=2\nwire u1.blank_in = u0.pwm_out\nwire u1.vk = 0"

/* A slot in which `pin` has the level `around` for these times before and after the latch. */
#define WRAPPED(shift, pin, around, other, latch, before, after)                                   \
    SCAN(shift "\nset " pin "=" around "\nwait " before "\npulse " latch "\nwait " after           \
               "\nset " pin "=" other IDLE)
#define INVERTED(before, after)                                                                    \
    "chip max6920\nstart blank=1" WRAPPED("shift 12 5", "blank", "0", "1", "load", before, after)
#define DIMMED(on) "chip max6920\nstart blank=1" SCAN(WORD(12, 5, load) "pulse blank " on IDLE)

/* Twelve bits that alternate. Each is `first`, the change of the data, and `then`. */
#define BITS(first, then) "repeat 6\n" first "din=1\n" then "\n" first "din=0\n" then "\nend\n"
#define AFTER_RISE(lag, rest) BITS("set clk=1\nwait " lag "\nset ", "wait " rest "\nset clk=0")
#define SAMPLED(ns) .setup = {VFD_NS(ns)}

/* clang-format off */
Test(bus_faults, no_latch) {
    BUS_CASES(
        {"chip max6920" SCAN("shift 12 5"), "no-latch", "u0 shifts 96 bits, and never latches them: load stays low"},
        {"chip hv5812 chain=3\npulse strobe" SCAN("shift 60 5"), "no-latch", "u2 shifts 480 bits"},
        {"chip max6920\nshift 12 5" IDLE, "no-latch"},
        {"chip max6920\nshift 12 5"}, /* the recording stops before the latch */
        {"chip max6920\nshift 11 5" IDLE},
        {"chip ca3208\nstart ce=1 strobe=1" SCAN("shift 14 5"), "no-latch", "strobe stays high"},
        {"chip ca3208\nstart ce=1 ce_n=1" SCAN(WORD(14, 5, strobe)), "no-latch", "only with ce high and ce_n low"},
        {"chip ds8187\nstart load=1" SCAN("shift 34 5"), "no-latch", "only with load low"},
        {"chip ds8187\nwire load = u0.dout" SCAN("shift 34 0"), "no-latch", "Start each word with a 1"},
        {SHARED SCAN(WORD(16, 5, left))},
        {SHARED SCAN(WORD(12, 5, left) "shift 12 6"), "no-latch", "u1 shifts"});
}

Test(bus_faults, a_pin_that_never_moves) {
    BUS_CASES(
        {"chip max6920 chain=2" SCAN("pulse din\npulse load"), "no-clock", "latches 8 times, and clk never rises"},
        {"chip max6920\npulse load\npulse load"},
        {"chip max6920 chain=2" SCAN(WORD(24, 0, load)), "no-data", "din stays low"},
        {"chip max6920" WORD(12, 0, load)},
        {"chip max6920\nstart din=1" SCAN(WORD(12, 0xFFF, load)), "no-data", "din stays high"},
        {"chip max6920" SCAN(WORD(12, 0xFFF, load))}); /* a lamp test */
}

#define STEPS(count) "\nrepeat " #count "\npulse clk\nwait 100us\nend\n"
#define LATE .setup = {.running = true}
Test(bus_faults, no_sync) {
    BUS_CASES(
        {"chip ca3207" STEPS(15), "no-sync", "u0 takes 15 steps with no pulse on sync", LATE},
        {"chip ca3207\nstart sync=1" STEPS(15), "no-sync", LATE},
        {"chip ca3207\nstart sync=1" STEPS(15) "set sync=0", "no-sync", LATE}, /* only the rise resets */
        {"chip ca3207" STEPS(14), LATE},
        {"chip ca3207" STEPS(15) "pulse sync" STEPS(15), LATE},
        {"chip ca3207" STEPS(15)}, /* from a reset, that is power-up */
        {"chip max6920" SCAN(WORD(12, 5, load) WORD(12, 6, load)), LATE});
}

Test(bus_faults, always_blanked) {
    BUS_CASES(
        {"chip max6920 chain=2\nstart blank=1" WORD(24, 5, load), "always-blanked", "needs blank low"},
        {"chip hv5812\nset blank=1" SCAN(WORD(20, 5, strobe)), "always-blanked", "latches 8 words"},
        {"chip hv5812\nset blank=1" WORD(20, 5, strobe)}, /* the recording stops before it shows */
        {"chip max6920\nstart blank=1" SCAN(WORD(12, 5, load)) "set blank=0"},
        /* Blanking for the start-up alone: the wrong way up, and then the right way. */
        {"chip max6920" WORD(12, 5, load) "set blank=1" SCAN(WORD(12, 5, load) IDLE), "always-blanked", "after the start"},
        {"chip hv5812" WORD(20, 0, strobe) "wait 1s\nset blank=1" SCAN(WORD(20, 5, strobe) IDLE), "always-blanked"},
        {"chip max6920\nstart blank=1" WORD(12, 5, load) "set blank=0" SCAN(WORD(12, 5, load) IDLE)},
        /* A display that is turned off after a while, as its scan goes on or stops. */
        {"chip max6920" WORD(12, 5, load) IDLE "set blank=1" SCAN(WORD(12, 5, load) IDLE)},
        {"chip max6920" SCAN(WORD(12, 5, load)) "set blank=1\nwait 1s"},
        {"chip cs1089" WORD(32, 1, stb), "always-blanked", "needs gren high"},
        {"chip cs1089" WORD(32, 0x80000000, stb)}, /* an anode, which GREN leaves alone */
        {"chip cs1089 chain=2" WORD(64, 0x100000000, stb), "always-blanked", "u1 latches"},
        {"chip ds8187" WORD(34, 5, load), "always-blanked", "needs blank_in high"},
        {"chip ds8187\nstart vk=1" WORD(34, 5, load) "wait 5ms"},
        {PAIR "\nstart vk=1\nshift 34 5" WORD(34, 5, load)}, /* between two pulses of the dimmer */
        {PAIR "\nstart blank_in=1\nshift 34 5" WORD(34, 5, load), "always-blanked", "dimming turned off"},
        {"chip ca3207\nstart gate2=1" SCAN("pulse clk\npulse gate1"), "always-blanked", "gate1 and gate2 low"},
        {"chip ca3208\nstart ce=1" SCAN(WORD(14, 5, strobe))});
}

Test(bus_faults, blank_inverted) {
    BUS_CASES(
        {INVERTED("2us", "2us"), "blank-inverted", "only for 4.250 us around each latch"},
        {INVERTED("0", "0"), "blank-inverted"},
        {INVERTED("1us", "20us"), "blank-inverted"},
        {INVERTED("100us", "0"), "blank-inverted"},
        {"chip max6920\nstart blank=1" SCAN("set blank=0\nshift 12 5 period=40us\npulse load\nset blank=1" IDLE), "blank-inverted"},
        {"chip max6920\nstart blank=1" SCAN("set blank=0" WORD(12, 5, load) "set blank=1" IDLE), "blank-inverted"},
        {"chip max6920\nstart blank=1\nset blank=0" WORD(12, 5, load) "set blank=1" IDLE, "blank-inverted"},
        {"chip max6920\nstart blank=1 load=1" SCAN("set blank=0\nshift 12 5\nset blank=1" IDLE), "open-latch blank-inverted"},
        {"chip cs1089" WRAPPED("shift 32 5", "gren", "1", "0", "stb", "5us", "5us"), "blank-inverted", "on with gren high"},
        {"chip ds8187" WRAPPED("shift 34 5", "blank_in", "1", "0", "load", "7us", "8us"), "blank-inverted"},
        {"chip ca3207\nstart gate1=1" WRAPPED("", "gate1", "0", "1", "clk", "2us", "2us"), "blank-inverted", "each step"},

        {"chip max6920" WRAPPED("shift 12 5", "blank", "1", "0", "load", "2us", "2us")},
        {"chip cs1089\nstart gren=1" WRAPPED("shift 32 5", "gren", "0", "1", "stb", "5us", "5us")},
        {DIMMED("3us")},
        {DIMMED("300us")},
        {INVERTED("0", "10us")},   /* dimming that starts with the latch */
        {INVERTED("6us", "200us")}, /* or a little ahead of it */
        {INVERTED("300us", "0")},   /* or that ends with it */
        {INVERTED("150us", "100us")},
        /* A free-running dimmer, and one that is in step with the scan. */
        {"chip max6920\nclock blank 31kHz high=30us" SCAN(WORD(12, 5, load) IDLE)},
        {"chip max6920\nclock blank 100us high=90us" SCAN("wait 1us" WORD(12, 5, load) "wait 992.5us")},
        {"chip max6920" WORD(12, 5, load) "set blank=1" IDLE});
}

Test(bus_faults, spi_mode) {
    BUS_CASES(
        {"chip max6920 chain=2\n" AFTER_RISE("80ns", "420ns"), "spi-mode", "in 12 of its 12 changes"},
        {"chip max6920\n" AFTER_RISE("125ns", "375ns") "pulse load", "spi-mode", "mode 1"},
        {"chip max6920\n" AFTER_RISE("126ns", "374ns") "pulse load"},
        {"chip max6920\n" AFTER_RISE("200ns", "300ns") "pulse load", "spi-mode", SAMPLED(200)},
        {"chip max6920\n" AFTER_RISE("201ns", "199ns") "pulse load", "spi-mode", SAMPLED(200)}, /* rounded */
        {"chip max6920\nstart clk=1\n" BITS("set clk=0\nset clk=1 ", "") "pulse load", "spi-mode", "mode 2"},
        {"chip ds8187\nshift 32 0x55555555 setup=0", "spi-mode"},
        {"chip ca3208\nstart ce=1\nshift 12 0x555 setup=0", "spi-mode"},
        {"chip max6920\nshift 12 0x555 setup=20ns\npulse load", "spi-mode", "sample faster", SAMPLED(20)},

        {"chip max6920\nshift 12 0x555 setup=20ns\npulse load"},
        {"chip max6920 chain=2" WORD(24, 0x555555, load)}, /* DOUT does change with the clock */
        {"chip max6920" WORD(12, 0x555, load), SAMPLED(250)}, /* two samples to a bit */
        {"chip max6920\nshift 12 0x555 period=2us high=250ns setup=250ns\npulse load", SAMPLED(250)},
        {"chip max6920\nshift 4 5 setup=0" WORD(8, 0x55, load)},
        /* Mode 3, with a data line that idles high. */
        {"chip max6920\nstart clk=1 din=1" SCAN("repeat 12\nset clk=0 din=0\nset clk=1\nend\nset din=1\npulse load" IDLE) "set din=0\nset din=1"},
        /* Another device on the bus has its own mode. */
        {"chip ca3208\nshift 40 0x5555555555 setup=0\nset ce=1" WORD(14, 5, strobe)});
}

Test(bus_faults, open_latch) {
    BUS_CASES(
        {"chip max6920 chain=2\nstart load=1" SCAN("shift 24 5" IDLE), "open-latch", "tied, stuck or inverted"},
        {"chip hv5812\nstart strobe=1" SCAN("shift 20 5\npulse strobe") "expect warning open-latch 8", "open-latch"},
        {"chip max6920\nstart load=1" SCAN("set load=0\nshift 12 5\nset load=1" IDLE "shift 16 9"), "open-latch", "another device"},
        {"chip cs1089\nstart stb=1 gren=1\nshift 32 5", "open-latch", "Keep stb low"},
        {"chip cs1089\nstart stb=1\nshift 32 5\nset gren=1"},
        {"chip max6920\nstart load=1 blank=1" SCAN("shift 4 5\npulse blank 50us"), "short-shift", "4 of the 12"},
        {"chip cs1089\nstart stb=1\nshift 32 5", "open-latch", .wired = {0xFF}}, /* no grid is wired */
        {"chip ca3208\nstart ce=1 strobe=1" SCAN("shift 14 5\npulse strobe")});
}

Test(bus_faults, a_vector_can_expect_a_warning_about_the_run_so_far) {
    BUS_CASES(
        {"chip max6920\nstart blank=1\nexpect warning no-latch 0\nshift 24 5\nexpect warning no-latch 1\n"
         "pulse load\nexpect warning always-blanked 1\nset blank=0\nexpect warning always-blanked 0",
         "no-latch always-blanked"},
        {"chip max6920\nshift 24 5\nexpect warning short-shift 0\npulse load"},
        {SHARED WORD(8, 1, left) WORD(8, 1, right) "expect warning short-shift 2", "short-shift short-shift"});
}
/* clang-format on */
