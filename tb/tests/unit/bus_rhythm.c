/* The warnings that the times of the edges give, each beside the correct firmware that is most like
 * it. */
#include "unit/bus_rig.h"

/* An SPI at 1 MHz, and one of its bits in which the latch is pulsed or raised. */
#define TICKS(n) "\nrepeat " #n "\nset clk=1\nwait 500ns\nset clk=0\nwait 500ns\nend\n"
#define TICK_WITH(first, then)                                                                     \
    "set clk=1\nwait 500ns\nset clk=0\nwait 100ns\nset " first "\nwait 200ns\nset " then           \
    "\nwait 200ns"
#define PULSED(latch) TICK_WITH(latch "=1", latch "=0")
#define RAISED(latch) TICK_WITH(latch "=1", latch "=1")
#define ONES(chip) "chip " chip "\nset din=1\n"

#define SEND(bits, value) "\nshift " #bits " " #value " period=1us\n"
#define PAUSE "\nwait 20us\n"
#define DIGIT(value) SEND(24, value) "pulse load" IDLE
#define TWO_DIGITS "chip max6921" SCAN(DIGIT(0x1003F) DIGIT(0x20006))
#define SPIKE(pin) "set " pin "=1\nwait 20ns\nset " pin "=0\nwait 500ns"

/* clang-format off */
Test(bus_rhythm, early_latch) {
    BUS_CASES(
        {ONES("max6920") SCAN(TICKS(12) PULSED("load") TICKS(3) IDLE) "expect warning early-latch 8", "early-latch", "for 3 more bits"},
        {ONES("max6920") TICKS(14) PULSED("load") TICKS(1) IDLE, "early-latch", "for 1 more bit\n"},
        {ONES("hv5812 chain=2") SCAN(TICKS(43) PULSED("strobe") TICKS(4) IDLE), "early-latch", "moves strobe"},
        {ONES("max6920") SCAN("set load=0" TICKS(8) "set load=1" TICKS(4) IDLE), "open-latch early-latch"},
        /* Between two bytes, with less than a word before it. */
        {ONES("max6921") SCAN(TICKS(8) "wait 3us" TICKS(8) "pulse load\nwait 3us" TICKS(8) IDLE), "short-shift early-latch", "8 more bits"},

        {ONES("max6920") SCAN(TICKS(15) PULSED("load") IDLE)},
        {ONES("max6920") SCAN(TICKS(15) PULSED("load"))}, /* a clock that never pauses */
        {ONES("max6920") SCAN(TICKS(15) PULSED("load") TICKS(16) IDLE "pulse load" IDLE)},
        {ONES("max6920") SCAN(TICKS(15) PULSED("load")) TICKS(5) IDLE TICKS(10) PULSED("load")},
        {ONES("max6920") TICKS(12) PULSED("load") TICKS(3)}, /* the recording stops in the next word */
        {ONES("max6920") SCAN("set blank=1 load=0" TICKS(8) "set load=1" TICKS(4) "set blank=0" IDLE)},
        /* A byte for another device follows at once. */
        {ONES("max6920") SCAN(TICKS(8) "wait 3us" TICKS(8) "pulse load\nwait 3us" TICKS(8) IDLE)},
        {"chip ds8187\nwire load = u0.dout\nstart blank_in=1" SCAN("shift 34 0x200000001\nshift 6 0" IDLE)});
}

Test(bus_rhythm, odd_word) {
    BUS_CASES(
        {TWO_DIGITS SEND(16, 0x100) PAUSE SEND(16, 0xBEEF) PAUSE SEND(8, 0x3F) "pulse load", "odd-word", "8 clocks, where most words have 24\nAn interrupt"},
        {TWO_DIGITS SEND(24, 0x1003F) PAUSE SEND(8, 0xA5) "pulse load", "odd-word"},
        {TWO_DIGITS SEND(25, 0x2007F) "pulse load", "odd-word", "lost or added"},

        {TWO_DIGITS SEND(16, 0xBEEF) PAUSE DIGIT(0x1005B)},
        {TWO_DIGITS SEND(40, 0xBEEF01005B) "pulse load"},
        {TWO_DIGITS SEND(16, 0x100) PAUSE SEND(8, 0x5B) "pulse load"}, /* only held up */
        {TWO_DIGITS SEND(16, 0xBEEF) PAUSE SEND(16, 0x100) PAUSE SEND(8, 0x3F) "pulse load"},
        {"chip max6921" DIGIT(1) DIGIT(2) DIGIT(3) SEND(16, 0) PAUSE SEND(8, 4) "pulse load" IDLE DIGIT(5)
         SEND(8, 0xA5) PAUSE SEND(16, 0) PAUSE SEND(8, 6) "pulse load"},
        /* A word that is sent only once, after another device's bytes, and is held up. */
        {TWO_DIGITS SEND(8, 0xA5) PAUSE SEND(13, 0x80) PAUSE SEND(11, 0x66) "pulse load"},
        {TWO_DIGITS SEND(16, 0x100) PAUSE SEND(8, 0x3F) "pulse load" IDLE
         SEND(8, 0xA5) PAUSE SEND(16, 0x400) PAUSE SEND(8, 0x66) "pulse load"},
        {TWO_DIGITS SEND(21, 0) "pulse load"},
        {"chip max6921" DIGIT(1) SEND(21, 2) "pulse load"});
}

Test(bus_rhythm, glitch) {
    BUS_CASES(
        {ONES("max6920") TICKS(6) SPIKE("clk") TICKS(6) "pulse load", "glitch", "clk is high for only 20 ns, where its other pulses last 500 ns"},
        {ONES("max6920 chain=3") TICKS(20) SCAN(SPIKE("clk") TICKS(2)) "pulse load\nexpect warning glitch 8", "glitch"},
        {TWO_DIGITS SPIKE("load") DIGIT(0x1003F), "glitch", "may take that for a latch"},
        {"chip ca3207" SCAN("pulse clk 30us\nwait 70us") SPIKE("clk") "\nwait 70us\npulse clk 30us", "glitch"},

        /* A faster device on the bus, an interrupt, and a brief latch between two words. */
        {"chip max6920" SCAN("shift 12 5 period=40us\npulse load\nshift 8 3 period=200ns" IDLE)},
        {ONES("max6920") SCAN(TICKS(12) "pulse load\npulse clk 60ns\nwait 70ns\nshift 7 0 period=140ns" IDLE)},
        {ONES("max6920") SCAN(TICKS(5) "set clk=1\nwait 90us\nset clk=0\nwait 500ns" TICKS(6) "pulse load" IDLE)},
        {"chip max6920\nstart load=1" SCAN("set load=0" SEND(12, 5) "set load=1" IDLE)
         "set load=0" SEND(12, 0) "pulse load 100ns" SEND(12, 5) "set load=1"});
}

Test(bus_rhythm, a_latch_that_stops) {
    BUS_CASES(
        {TWO_DIGITS SCAN(SEND(24, 0x1003F) IDLE), "no-latch", "and 8 more words follow"},
        {TWO_DIGITS SCAN(SEND(24, 0x1005B) IDLE), "no-latch"}, /* a new text, but on time */
        {"chip max6921" DIGIT(7) SCAN(SEND(24, 7) IDLE), "no-latch"},

        {TWO_DIGITS SEND(24, 0x1003F) IDLE},
        {TWO_DIGITS SCAN(SEND(8, 0x3F) IDLE)},
        {TWO_DIGITS SCAN(SEND(24, 0xC0FFEE) "wait 7ms")},
        {"chip max6921" SCAN(DIGIT(7) SEND(24, 0xC0FFEE) IDLE) SCAN(SEND(24, 0xC0FFEE) IDLE)});
}
/* clang-format on */
