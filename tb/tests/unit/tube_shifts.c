/* Too few bits before a latch. The words are all zeros, so that the tube has nothing else to say.
 */
#include "unit/tube_rig.h"

#define UNWIRED "[tube]\na=-\nb=-\nc=-\nd=-\ne=-\nf=-\ng=-\n"
#define IDLE "\nwait 1ms\n"
#define WORD(bits, latch) "shift " #bits " 0\npulse " #latch "\n"
#define BUS "chip max6920\nchip max6920\nwire u0.load = left\nwire u1.load = right"
#define CA3208 "chip ca3208\nstart ce=1"

Test(tube_shifts, table) {
    static const struct {
        const char *script, *message; /* null for no warning */
    } cases[] = {
        {"chip max6920" IDLE WORD(12, load) WORD(16, load) "pulse load", NULL},
        {"chip max6920" IDLE WORD(11, load) WORD(12, load), "u0 latches after 11 of the 12 bits"},
        {"chip max6920 chain=3" IDLE WORD(36, load) WORD(40, load), NULL},
        {"chip max6920 chain=3" IDLE WORD(8, load), "u2 latches after 8 of the 36 bits"},
        {"chip cs1089" IDLE WORD(24, stb), "24 of the 32"},
        /* A capture that starts in mid-word. */
        {"chip max6920\n" WORD(5, load) WORD(12, load), NULL},
        {"chip max6920\n" WORD(5, load) WORD(8, load), "8 of the 12"},
        {"chip max6920\n" WORD(5, load), "5 of the 12"},
        /* The latch is open during the word, or between words as an SPI select is. */
        {"chip max6920" IDLE "shift 4 0\nset load=1\nshift 8 0\nset load=0", NULL},
        {"chip max6920" IDLE "set load=1\nshift 8 0\nset load=0", "8 of the 12"},
        {"chip max6920" IDLE "set load=1\nshift 8 0", NULL},
        {"chip max6920" IDLE "shift 8 0\nset load=1", "8 of the 12"},
        /* Position 0 of the last DS8187 drives nothing. */
        {"chip ds8187" IDLE WORD(33, load), NULL},
        {"chip ds8187" IDLE WORD(32, load), "32 of the 33"},
        {"chip ds8187 chain=2" IDLE "shift 33 0\n" WORD(34, load), NULL},
        {"chip ds8187 chain=2" IDLE "shift 33 0\n" WORD(33, load), "66 of the 67"},
        {"chip ds8187\nwire load = u0.dout" IDLE "repeat 3\nshift 34 0x200000000\nend", NULL},
        {CA3208 IDLE WORD(14, strobe), NULL},
        {CA3208 IDLE "shift 9 0\nset ce_n=1\n" WORD(9, strobe), "9 of the 14"},
        {BUS IDLE WORD(12, left) WORD(12, right) WORD(12, left) "pulse right", NULL},
        {BUS IDLE WORD(12, left) WORD(8, right), "u1 latches after 8 of the 12"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        rig r = {0};
        rig_say(&r, "%s", cases[i].script);
        rig_run(&r, UNWIRED);
        cr_expect_str_eq(r.faults, cases[i].message ? "short-shift" : "", "%s", cases[i].script);
        if (cases[i].message)
            assert_has(rig_message(&r, "short-shift"), cases[i].message);
        rig_free(&r);
    }
}
