/* Faults in what the words hold, and in the tube file. */
#include "boards/faults.h"
#include "io/bits.h"

static bool alter_if(display_board *b, variant v,
                     void (*alter)(const display_board *b, unsigned turn, word *w)) {
    board_vary_chip(b);
    b->alter = v == FAULTY ? alter : NULL;
    return true;
}

static void reverse(const display_board *b, unsigned turn, word *w) {
    (void)b, (void)turn;
    w->bits = reverse_bits(w->bits, w->count);
}

static bool lowest_bit_first(display_board *b, variant v) {
    return alter_if(b, v, reverse);
}

static void swap_bytes(const display_board *b, unsigned turn, word *w) {
    (void)b, (void)turn;
    if (w->count)
        w->bits = __builtin_bswap64(w->bits) >> (64 - w->count);
}

/* Where each tube has a byte of its own, the digits would only change places. */
static bool lowest_byte_first(display_board *b, variant v) {
    return alter_if(b, v, swap_bytes) && b->word_length % 8 == 0 && b->grids;
}

static void reverse_each_byte(const display_board *b, unsigned turn, word *w) {
    reverse(b, turn, w);
    swap_bytes(b, turn, w);
}

static bool bytes_reversed(display_board *b, variant v) {
    return alter_if(b, v, reverse_each_byte) && b->word_length % 8 == 0;
}

static void pad_before(const display_board *b, unsigned turn, word *w) {
    (void)turn;
    w->count += b->choice[0];
}

static void pad_after(const display_board *b, unsigned turn, word *w) {
    pad_before(b, turn, w);
    w->bits <<= b->choice[0];
}

static bool pad(display_board *b, variant v, unsigned bits) {
    b->choice[0] = bits;
    b->alter = v == FAULTY ? pad_after : pad_before;
    return b->word_length + bits <= 64;
}

static bool padding_last(display_board *b, variant v) {
    board_vary_chip(b);
    return pad(b, v, pick(b, 1, 7));
}

static bool chain_too_long(display_board *b, variant v) {
    board_vary_chip(b);
    return pad(b, v, b->chip->outputs) && b->grids;
}

static void drop_first_byte(const display_board *b, unsigned turn, word *w) {
    (void)turn;
    w->count = board_outputs(b) - 8;
}

static bool short_word(display_board *b, variant v) {
    bool needed = false;
    alter_if(b, v, drop_first_byte);
    for (unsigned grid = 0; grid < b->grids; grid++)
        needed |= b->grid_bits[grid] >= board_outputs(b) - 8;
    return needed && board_outputs(b) >= 16;
}

static void exchange(const display_board *b, word *w, unsigned one, unsigned other) {
    for (unsigned bank = 0; bank < b->banks; bank++) {
        const unsigned x = b->segment_bits[bank][one], y = b->segment_bits[bank][other];
        if ((w->bits >> x ^ w->bits >> y) & 1)
            w->bits ^= UINT64_C(1) << x | UINT64_C(1) << y;
    }
}

static void exchange_two(const display_board *b, unsigned turn, word *w) {
    (void)turn;
    exchange(b, w, b->choice[0], b->choice[1]);
}

static bool segments_swapped(display_board *b, variant v) {
    b->choice[0] = pick(b, 0, 6);
    b->choice[1] = (b->choice[0] + pick(b, 1, 6)) % 7;
    return alter_if(b, v, exchange_two);
}

static void rotate_font(const display_board *b, unsigned turn, word *w) {
    (void)turn;
    for (unsigned s = 1; s < 7; s++)
        exchange(b, w, 0, s * b->choice[0] % 7);
}

/* No repair mends this, so none may be offered. */
static bool other_font(display_board *b, variant v) {
    b->choice[0] = pick(b, 2, 5);
    return alter_if(b, v, rotate_font);
}

static void keep_first_grid(const display_board *b, unsigned turn, word *w) {
    (void)turn;
    if (w->bits >> b->grid_bits[1] & 1)
        w->bits |= UINT64_C(1) << b->grid_bits[0];
}

static bool two_grids(display_board *b, variant v) {
    return alter_if(b, v, keep_first_grid) && b->grids;
}

/* A lamp on a spare output, which blinks beside the scan. */
static void blink_spare(const display_board *b, unsigned turn, word *w) {
    w->bits |= (uint64_t)(turn / 30 % 2) << b->choice[0];
}

static bool unwired_grid(display_board *b, variant v) {
    board_vary_chip(b);
    uint64_t spare = (UINT64_C(1) << board_outputs(b)) - 1;
    for (unsigned grid = 0; grid < b->grids; grid++)
        spare &= ~(UINT64_C(1) << b->grid_bits[grid]);
    for (unsigned i = 0; i < b->banks * b->segments; i++)
        spare &= ~(UINT64_C(1) << b->segment_bits[i / b->segments][i % b->segments]);
    if (!spare)
        return false;
    b->choice[0] = take_lowest(&spare);
    b->alter = blink_spare;
    b->unnamed_grids = v == FAULTY;
    return b->grids > 2;
}

/* clang-format off */
const fault word_faults[] = {
    {"lowest-bit-first", lowest_bit_first, "word-order", .says = "its bits were reversed"},
    {"lowest-byte-first", lowest_byte_first, "word-order", .says = "bytes were swapped"},
    {"bytes-reversed", bytes_reversed, "word-order", .says = "of each byte were reversed"},
    {"padding-last", padding_last, "word-order", .says = "moved down"},
    {"chain-too-long", chain_too_long, "word-order", .says = "a chain of"},
    {"short-word", short_word, "short-shift", .symptoms = "power-up"},
    {"segments-swapped", segments_swapped, "segments-swapped", .symptoms = "unreadable", .may_miss_percent = 30},
    {"other-font", other_font, "unreadable", .may_miss_percent = 100},
    {"two-grids", two_grids, "two-grids", .symptoms = ""},
    {"unwired-grid", unwired_grid, "unwired-output", .symptoms = ""},
    {0},
};
/* clang-format on */
