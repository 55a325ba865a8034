/* Runs a board's firmware from power-up, and records its pins. */
#include "boards/board.h"
#include <inttypes.h>

/* Longer than any of the chips' outputs takes to fall. */
#define SETTLING US(6)

static void stamp(host *h) {
    if (h->stamped != h->now)
        fprintf(h->out, "#%" PRId64 "\n", h->stamped = h->now);
}

void host_set(host *h, host_pin pin, bool level) {
    if (h->levels[pin] == level || h->stuck[pin])
        return;
    stamp(h);
    h->levels[pin] = level;
    fputs((char[]){level != h->b->inverted[pin] ? '1' : '0', (char)('a' + pin), '\n', 0}, h->out);
}

void host_wait(host *h, ns time) {
    const ns until = h->now + (time > 0 ? time : 0);
    const ns lit = h->b->pwm_period * h->b->duty_percent / 100;
    while (h->pwm_edge && h->pwm_edge <= until) {
        h->now = h->pwm_edge;
        host_set(h, PIN_BLANK, !h->levels[PIN_BLANK]);
        h->pwm_edge += h->levels[PIN_BLANK] ? h->b->pwm_period - lit : lit;
    }
    h->now = until;
}

void host_blank(host *h, bool dark) {
    if (h->b->dimming == DIMMED_FREELY)
        return;
    host_set(h, PIN_BLANK, dark);
    host_wait(h, dark ? SETTLING : h->b->step);
}

void host_shift_bit(host *h, bool bit) {
    const display_board *b = h->b;
    host_set(h, PIN_CLK, false);
    host_set(h, PIN_DIN, bit);
    host_wait(h, b->bit / 2);
    host_set(h, PIN_CLK, true);
    host_wait(h, b->bit / 2);
    host_set(h, PIN_CLK, b->sender == SPI_MODE_3);
    /* The loop takes another branch for a one. */
    if (b->sender == BIT_BANGED)
        host_wait(h, b->bit / (bit ? 3 : 4));
}

void host_shift(host *h, word w) {
    while (w.count--) {
        host_shift_bit(h, w.count < 64 && w.bits >> w.count & 1);
        if (w.count % 8 == 0)
            host_wait(h, h->b->byte_gap);
    }
    host_wait(h, h->b->step);
}

void host_latch(host *h) {
    host_set(h, PIN_LATCH, true);
    host_wait(h, h->b->step);
    host_set(h, PIN_LATCH, h->b->latch != LATCH_PULSE);
    host_wait(h, h->b->step);
}

void host_send(host *h, word w) {
    const display_board *b = h->b;
    if (b->blanking == BLANKED_TO_SHIFT)
        host_blank(h, true);
    host_set(h, PIN_LATCH, b->latch == LATCH_OPEN);
    host_wait(h, b->step);
    host_shift(h, w);
    if (b->blanking == BLANKED_TO_LATCH)
        host_blank(h, true);
    host_latch(h);
    host_blank(h, false);
}

static void take_turn(host *h, unsigned turn, const char *text) {
    display_board *b = h->b;
    const unsigned place = turn % board_turns(b);
    const ns usual = b->turn_time ? b->turn_time(b, turn) : b->turn;
    const ns end = h->now + usual + usual * pick(b, 0, 10 * b->jitter_percent) / 1000;
    word w = board_word(b, text, b->backwards ? board_turns(b) - 1 - place : place);
    if (b->alter)
        b->alter(b, turn, &w);
    if (b->send)
        b->send(h, turn, w);
    else
        host_send(h, w);

    if (b->dimming == DIMMED_FREELY && !h->pwm_edge)
        h->pwm_edge = h->now + pick(b, 1, (unsigned)b->pwm_period);
    if (b->dimming == DIMMED_IN_STEP) {
        host_wait(h, (end - h->now) * b->duty_percent / 100);
        host_blank(h, true);
    }
    host_wait(h, end - h->now);
}

void board_write_capture(display_board *b, FILE *out) {
    const char *const names[PINS] = {"clk", "din", b->chip->latch, b->chip->blank};
    host h = {b, out, .levels = {[PIN_CLK] = b->sender == SPI_MODE_3, [PIN_BLANK] = true}};
    fputs("$timescale 1ns $end\n", out);
    for (host_pin pin = 0; pin < PINS; pin++)
        fprintf(out, "$var wire 1 %c %s $end\n", 'a' + pin,
                names[pin == b->crossed[0]   ? b->crossed[1]
                      : pin == b->crossed[1] ? b->crossed[0]
                                             : pin]);
    fputs("$enddefinitions $end\n#0\n", out);
    for (host_pin pin = 0; pin < PINS; pin++)
        fprintf(out, "%d%c\n", h.levels[pin] != b->inverted[pin], 'a' + pin);
    host_wait(&h, US(200));

    for (unsigned text = 0, turn = 0; text < TEXTS; text++) {
        b->sent[text] = h.now;
        while (h.now - b->sent[text] < b->text_time ||
               (!b->changes_mid_scan && turn % board_turns(b)))
            take_turn(&h, turn++, b->texts[text]);
    }
    stamp(&h);
}
