/* Faults and habits of the way in which the host moves the pins. */
#include "boards/faults.h"

static word part(word w, unsigned first, unsigned count) {
    return (word){w.bits >> (w.count - first - count) & ((UINT64_C(1) << count) - 1), count};
}

/* host_send in two halves, for firmware that shifts in its own way between them. */
static void begin_word(host *h) {
    if (h->b->blanking == BLANKED_TO_SHIFT)
        host_blank(h, true);
    host_set(h, PIN_LATCH, false);
    host_wait(h, h->b->step);
}

static void end_word(host *h) {
    if (h->b->blanking == BLANKED_TO_LATCH)
        host_blank(h, true);
    host_latch(h);
    host_blank(h, false);
}

/* The twin shifts through an open latch too, but in the dark. */
static bool open_latch(display_board *b, variant v) {
    b->latch = LATCH_OPEN;
    b->blanking = v == FAULTY ? UNBLANKED : BLANKED_TO_SHIFT;
    b->dimming = UNDIMMED;
    return true;
}

/* The latch moves during one bit, and the SPI does not wait for it. */
static void send_and_latch_early(host *h, unsigned turn, word w) {
    (void)turn;
    const display_board *b = h->b;
    begin_word(h);
    while (w.count--) {
        if (w.count == b->choice[0]) {
            host_set(h, PIN_CLK, false);
            host_set(h, PIN_DIN, w.bits >> w.count & 1);
            host_wait(h, b->bit / 2);
            host_set(h, PIN_CLK, true);
            host_wait(h, b->bit / 3);
            host_set(h, PIN_LATCH, true);
            host_wait(h, b->bit / 6);
            host_set(h, PIN_LATCH, b->latch == LATCH_SELECT);
            host_set(h, PIN_CLK, b->sender == SPI_MODE_3);
        } else {
            host_shift_bit(h, w.bits >> w.count & 1);
        }
        host_wait(h, w.count % 8 ? 0 : b->byte_gap);
    }
    host_blank(h, false);
}

static bool early_latch(display_board *b, variant v) {
    board_vary_chip(b);
    b->bit = b->bit < 1000 ? 1000 : b->bit;
    b->choice[0] = pick(b, 1, 8);
    b->send = v == FAULTY ? send_and_latch_early : NULL;
    /* In the dark, an open latch that waits for the last bit does no harm. */
    return b->sender != BIT_BANGED && (b->latch == LATCH_PULSE || !b->chip->transparent ||
                                       (b->blanking == UNBLANKED && b->dimming == UNDIMMED));
}

static void send_to_other_device(host *h) {
    const ns pause = 3 * (h->b->bit + h->b->byte_gap) + US(pick(h->b, 5, 30));
    host_wait(h, pause);
    host_shift(h, (word){pick(h->b, 0, 0xFFFFFF), 8 * pick(h->b, 1, 3)});
    host_wait(h, pause);
}

static void send_after_other_device(host *h, unsigned turn, word w) {
    if (turn % h->b->choice[0] == 2)
        send_to_other_device(h);
    host_send(h, w);
}

static void send_broken_into(host *h, unsigned turn, word w) {
    const unsigned rest = turn % h->b->choice[0] == 2 ? 8 : 0;
    begin_word(h);
    host_shift(h, part(w, 0, w.count - rest));
    if (rest) {
        send_to_other_device(h);
        host_shift(h, part(w, w.count - rest, rest));
    }
    end_word(h);
}

/* A chip select would leave the latch open for the other device's bits. */
static void share_bus(display_board *b) {
    board_vary_chip(b);
    b->latch = LATCH_PULSE;
    b->choice[0] = pick(b, 3, 11);
}

static bool odd_word(display_board *b, variant v) {
    share_bus(b);
    b->send = v == FAULTY ? send_broken_into : send_after_other_device;
    return true;
}

static void shift_with_interrupt(host *h, word w) {
    const unsigned at = pick(h->b, 0, 3 * w.count);
    while (w.count--) {
        host_shift_bit(h, w.bits >> w.count & 1);
        host_wait(h, (w.count % 8 ? 0 : h->b->byte_gap) + (w.count == at ? US(25) : 0));
    }
    host_wait(h, h->b->step);
}

static void send_interrupted(host *h, unsigned turn, word w) {
    if (turn % h->b->choice[0] == 2)
        send_to_other_device(h);
    begin_word(h);
    shift_with_interrupt(h, w);
    end_word(h);
}

static bool interrupts(display_board *b, variant v) {
    (void)v;
    share_bus(b);
    b->send = send_interrupted;
    return true;
}

static void send_twice(host *h, unsigned turn, word w) {
    (void)turn;
    shift_with_interrupt(h, h->b->grids ? (word){0, w.count} : w);
    host_latch(h);
    shift_with_interrupt(h, w);
    end_word(h);
}

/* An empty word blanks the tube, and the next follows with hardly a pause. */
static bool close_words(display_board *b, variant v) {
    (void)v;
    share_bus(b);
    b->step = 320;
    b->send = send_twice;
    return true;
}

static void send_before_other_device(host *h, unsigned turn, word w) {
    (void)turn;
    const ns bit = h->b->bit;
    host_send(h, w);
    h->b->bit = h->b->choice[1] ? 500 : bit;
    host_shift(h, (word){pick(h->b, 0, 0xFFFF), 8 * h->b->choice[0]});
    h->b->bit = bit;
}

/* Another device, which may be faster, gets its bytes straight after each latch. */
static bool busy_bus(display_board *b, variant v) {
    (void)v;
    share_bus(b);
    b->step = 320;
    b->choice[0] = pick(b, 1, 3);
    b->choice[1] = pick(b, 0, 1);
    b->send = send_before_other_device;
    return true;
}

/* It is long enough to break no limit. */
static void spike(host *h, host_pin pin) {
    host_wait(h, 400);
    host_set(h, pin, !h->levels[pin]);
    host_wait(h, 160);
    host_set(h, pin, !h->levels[pin]);
    host_wait(h, 2000);
}

static void send_with_spike(host *h, unsigned turn, word w) {
    begin_word(h);
    for (unsigned i = 0; i < w.count; i++) {
        host_shift_bit(h, part(w, i, 1).bits);
        if (i == w.count - 5 && turn % h->b->choice[0] == 4)
            spike(h, h->b->choice[1]);
    }
    host_wait(h, h->b->step);
    end_word(h);
}

static bool glitch(display_board *b, variant v) {
    board_vary_chip(b);
    b->bit = b->step = US(4);
    b->choice[0] = pick(b, 5, 90);
    b->choice[1] = pick(b, 0, 1) ? PIN_CLK : PIN_LATCH;
    b->send = v == FAULTY ? send_with_spike : NULL;
    return true;
}

static void send_with_failing_latch(host *h, unsigned turn, word w) {
    h->stuck[PIN_LATCH] = turn >= h->b->choice[0];
    host_send(h, w);
}

static bool latch_stops(display_board *b, variant v) {
    board_vary_chip(b);
    b->latch = LATCH_PULSE;
    b->choice[0] = v == TWIN ? UINT32_MAX : pick(b, 5, 3 * board_turns(b) + 5);
    b->send = send_with_failing_latch;
    return true;
}

static void send_with_dead_pin(host *h, unsigned turn, word w) {
    (void)turn;
    h->stuck[h->b->choice[0]] = true;
    host_send(h, w);
}

static bool kill_pin(display_board *b, variant v, host_pin pin) {
    board_vary_chip(b);
    b->choice[0] = pin;
    b->send = v == FAULTY ? send_with_dead_pin : NULL;
    return true;
}

static bool dead_latch(display_board *b, variant v) {
    return kill_pin(b, v, PIN_LATCH);
}

static bool dead_data(display_board *b, variant v) {
    return kill_pin(b, v, PIN_DIN);
}

static bool dead_blank(display_board *b, variant v) {
    return kill_pin(b, v, PIN_BLANK);
}

static bool blank_inverted(display_board *b, variant v) {
    board_vary_chip(b);
    b->dimming = UNDIMMED;
    b->inverted[PIN_BLANK] = v == FAULTY;
    return b->blanking != UNBLANKED && b->word_length * b->bit < b->turn / 8;
}

static bool cross(display_board *b, variant v, host_pin one, host_pin other) {
    board_vary_chip(b);
    b->crossed[0] = one;
    b->crossed[1] = v == FAULTY ? other : one;
    return true;
}

static bool clock_for_latch(display_board *b, variant v) {
    return cross(b, v, PIN_CLK, PIN_LATCH);
}

static bool clock_for_data(display_board *b, variant v) {
    return cross(b, v, PIN_CLK, PIN_DIN);
}

static bool latch_for_blank(display_board *b, variant v) {
    return cross(b, v, PIN_LATCH, PIN_BLANK) && b->blanking != UNBLANKED;
}

/* The limits that crossed wires break are true, and stay in the report. */
#define LIMITS                                                                                     \
    "tCP tCH tCL tDS tDH tCSH tCSW tCHAIN tsu th tpwd tpwclk tcks tpws fCLK tsu_din tsu_latch"

/* clang-format off */
const fault bus_faults[] = {
    {"open-latch", open_latch, "open-latch", .symptoms = "power-up"},
    {"early-latch", early_latch, "early-latch", .symptoms = ""},
    {"odd-word", odd_word, "odd-word", .symptoms = ""},
    {"interrupts", interrupts, .allowed = ""},
    {"close-words", close_words, .allowed = ""},
    {"busy-bus", busy_bus, .allowed = ""},
    {"glitch", glitch, "glitch", .symptoms = ""},
    {"latch-stops", latch_stops, "no-latch", .says = "for the last time"},
    {"dead-latch", dead_latch, "no-latch", .says = "never latches"},
    {"dead-data", dead_data, "no-data", .symptoms = ""},
    {"dead-blank", dead_blank, "always-blanked", .symptoms = ""},
    {"blank-inverted", blank_inverted, "blank-inverted", .symptoms = ""},
    {"clock-for-latch", clock_for_latch, "pins-swapped", "if clk and", .symptoms = LIMITS},
    {"clock-for-data", clock_for_data, "pins-swapped", "if clk and din", .symptoms = LIMITS},
    {"latch-for-blank", latch_for_blank, "pins-swapped", .symptoms = LIMITS " power-up", .may_miss_percent = 10},
    {0},
};
/* clang-format on */
