/* Which words the watcher of the bus finds, and whether they have enough bits. */
#include "unit/bus_rig.h"

#define SHARED "chip max6920\nchip max6920\nwire u0.load = left\nwire u1.load = right"
#define CA3208 "chip ca3208\nstart ce=1"
#define AUTOLOAD "chip ds8187\nwire load = u0.dout\nstart blank_in=1"
#define DS8187(more) "chip ds8187 " more "\nstart blank_in=1"
#define TIED "chip max6920\nstart load=1 blank=1"
#define DARK_WORD(bits, value) "\nset blank=1\nshift " #bits " " #value "\nset blank=0\n"
#define RUNNING .setup = {.running = true}

/* clang-format off */
Test(bus_words, values_are_in_output_order) {
    BUS_CASES(
        {"chip max6920" WORD(12, 0xA5C, load) WORD(16, 0xF123, load) WORD(12, 0xA5C, load) "pulse load",
         .words = "u0:0xA5C/12*2 u0:0x123/16"},
        {"chip hv5812 chain=2" WORD(40, 0x1234500ABC, strobe), .words = "u0:0x00ABC/40 u1:0x12345/40"},
        /* Table 1: the first bit sent is A1, the ninth A16, and the last G2. */
        {"chip cs1089\nstart gren=1" WORD(32, 0x80000000, stb) WORD(32, 0x800000, stb) WORD(32, 1, stb),
         .words = "u0:0x00000001/32 u0:0x00008000/32 u0:0x40000000/32"},
        /* Table I: position 33, the last sent, is OUTPUT 4. A load clears the register. */
        {DS8187("") WORD(34, 1, load) "pulse load", .words = "u0:0x000000008/34 u0:0x000000000/0"},
        {AUTOLOAD SCAN("shift 34 0x200000001"), .words = "u0:0x000000008/34*8"},
        {CA3208 "\nshift 14 0x2001\nset ce=0" WORD(14, 0x1555, strobe), .words = "u0:0x2001/14"},
        {"chip ca3207" SCAN("pulse clk"), .words = ""},
        {SHARED WORD(12, 1, left) WORD(12, 2, right) "pulse left",
         .words = "u0:0x001/12 u1:0x002/12 u0:0x002/0"},
        /* An edge at the time of the latch's own: an open latch takes it, and a one-shot does not. */
        {"chip max6920\nshift 11 0\nset din=1\nset clk=1 load=1\nset clk=0 load=0", .words = "u0:0x001/12"},
        {CA3208 "\nshift 14 2\nset din=1\nset clk=1 strobe=1", .words = "u0:0x0002/14"});
}

Test(bus_words, an_open_latch_has_its_word_when_the_host_is_done) {
    BUS_CASES(
        {TIED SCAN(DARK_WORD(16, 0x123) IDLE), .words = "u0:0x123/16*8"},
        {TIED SCAN(DARK_WORD(12, 0x123)), .words = "u0:0x123/12*8"},
        /* Gaps between bytes, an interrupt, and a recording that stops in the padding. */
        {TIED SCAN("set blank=1\nshift 8 1\nwait 20us\nshift 8 0x23\nset blank=0" IDLE), .words = "u0:0x123/16*8"},
        {TIED "\nshift 4 1\nwait 5ms\nshift 8 0x23\nset blank=0" IDLE DARK_WORD(12, 4), .words = "u0:0x123/12 u0:0x004/12"},
        {TIED DARK_WORD(16, 0x123) IDLE "set blank=1\nshift 13 5", .words = "u0:0x123/16"},
        {"chip max6920\nstart load=1" SCAN("set load=0\nshift 16 0x123\nset load=1" IDLE), .words = "u0:0x123/16*8"},
        {"chip max6920\nstart blank=1\nshift 4 1\nset load=1\nshift 8 0x23\nset load=0 blank=0", .words = "u0:0x123/12"},
        /* Every pass is read alike, though the clock is slow and the latch opens in mid-word. */
        {"chip max6920" SCAN("shift 8 0x5A period=6us\nset load=1\nset blank=1\nshift 4 3 period=6us\nset load=0\nset blank=0" IDLE),
         .words = "u0:0x5A3/12*8"});
}

Test(bus_words, setting_up_the_pins_for_mode_3_is_no_word) {
    BUS_CASES(
        {"chip max6920\nset clk=1\nset load=1" IDLE "set load=0\nset clk=0\nshift 12 7\nset load=1", .words = "u0:0x007/12"},
        {"chip max6920\nset load=1\nset clk=1" IDLE "set load=0\nset clk=0\nshift 12 7\nset load=1", .words = "u0:0x007/12"});
}

Test(bus_words, a_running_start_leaves_out_what_it_may_have_missed) {
    BUS_CASES(
        {"chip max6920" WORD(5, 1, load) WORD(12, 2, load), .words = "u0:0x002/12", RUNNING},
        {"chip max6920" WORD(14, 1, load) WORD(16, 2, load), .words = "u0:0x002/16", RUNNING},
        {"chip max6920" WORD(16, 1, load) WORD(16, 2, load), .words = "u0:0x001/16 u0:0x002/16", RUNNING},
        {"chip max6920" WORD(12, 1, load), .words = "u0:0x001/12", RUNNING},
        {"chip max6920" WORD(5, 1, load), .words = "", RUNNING},
        {"chip max6920\npulse load" WORD(12, 1, load), .words = "u0:0x001/12", RUNNING},
        {"chip max6920" WORD(5, 1, load) WORD(8, 2, load), "short-shift", "8 of the 12", "u0:0x102/8", RUNNING},
        /* After a quiet start, its bits were all seen, but the rest of the register was not. */
        {"chip max6920" IDLE WORD(5, 1, load), "short-shift", "5 of the 12", "", RUNNING},
        {"chip max6920" WORD(5, 1, load) WORD(12, 2, load), "short-shift", "5 of the 12", "u0:0x001/5 u0:0x002/12"});
}

Test(bus_words, short_shift) {
    BUS_CASES(
        {"chip max6920" WORD(11, 1, load) WORD(12, 1, load), "short-shift", "u0 latches after 11 of the 12 bits"},
        {"chip max6920 chain=3" WORD(36, 1, load) WORD(40, 1, load)},
        {"chip max6920 chain=3" WORD(8, 1, load), "short-shift", "u2 latches after 8 of the 36 bits"},
        {"chip max6920\nchip hv5812\nwire u1.din = u0.dout\nwire strobe = load" WORD(31, 1, load), "short-shift", "31 of the 32"},
        {"chip cs1089\nstart gren=1" WORD(24, 4, stb), "short-shift", "24 of the 32"},
        {"chip max6920\nstart blank=1\nset load=1\nshift 8 1\nset load=0 blank=0", "short-shift", "8 of the 12"},
        {"chip max6920\nstart blank=1\nset load=1\nshift 8 1"},
        {"chip max6920\nshift 8 1\nset load=1", "short-shift", "8 of the 12"},
        {TIED SCAN(DARK_WORD(8, 1) IDLE), "short-shift", "8 of the 12"},
        /* Position 0 of the last DS8187 drives nothing. */
        {DS8187("") WORD(33, 1, load)},
        {DS8187("") WORD(32, 1, load), "short-shift", "32 of the 33"},
        {DS8187("chain=2") "\nshift 33 0" WORD(34, 1, load)},
        {DS8187("chain=2") "\nshift 33 0" WORD(33, 1, load), "short-shift", "66 of the 67"},
        {CA3208 "\nshift 9 1\nset ce_n=1" WORD(9, 1, strobe), "short-shift", "9 of the 14"},
        {SHARED WORD(12, 1, left) WORD(8, 1, right), "short-shift", "u1 latches after 8 of the 12"},
        {SHARED WORD(8, 1, left) WORD(9, 1, right), "short-shift short-shift", "u1 latches after 9"});
}

Test(bus_words, outputs_that_are_not_wired_need_no_bits) {
    BUS_CASES(
        {"chip hv5812" WORD(14, 1, strobe), .wired = {0x3FFF}},
        {"chip hv5812" WORD(13, 1, strobe), "short-shift", "13 of the 14", .wired = {0x2001}},
        {"chip max6920 chain=2" WORD(16, 1, load), .wired = {0xFFF, 0xF}},
        {"chip max6920 chain=2" WORD(8, 1, load), "short-shift", "u0 latches after 8 of the 12", .wired = {0xFFF}},
        /* A24 to A29 are bits 25 to 30 of 32. */
        {"chip cs1089" WORD(8, 4, stb), .wired = {0x3FU << 23}},
        {"chip cs1089" WORD(7, 4, stb), "short-shift", "7 of the 8", .wired = {0x3FU << 23}});
}
/* clang-format on */
