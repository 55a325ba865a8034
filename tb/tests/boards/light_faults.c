/* Faults and habits of the scan and of the dimming. */
#include "boards/faults.h"

static bool as_invented(display_board *b, variant v) {
    (void)b, (void)v;
    return true;
}

/* An output takes over 1.5 us to fall, which is more than 0.5 % of these turns. */
static bool unblanked_fast_scan(display_board *b, variant v) {
    b->turn = US(pick(b, 100, 200));
    b->text_time = MS(20);
    b->bit = 500;
    b->blanking = v == FAULTY ? UNBLANKED : BLANKED_TO_LATCH;
    b->dimming = UNDIMMED;
    return b->grids;
}

/* The twin is at 55 to 65 Hz. */
static bool slow_scan(display_board *b, variant v) {
    b->turn = US(v == FAULTY ? pick(b, 24000, 45000) : pick(b, 15400, 18000)) / board_turns(b);
    b->text_time = MS(250);
    return b->grids;
}

static ns stall_once(display_board *b, unsigned turn) {
    return turn == b->choice[0] ? b->choice[1] * b->turn : b->turn;
}

/* The twin's long turn is only twice the others. */
static bool stall(display_board *b, variant v) {
    b->choice[0] = pick(b, 3 * b->grids, 4 * b->grids);
    b->choice[1] = v == FAULTY ? pick(b, 8, 20) : 2;
    b->turn_time = stall_once;
    b->text_time = MS(200);
    return b->grids && b->texts[0][0] != ' ';
}

static ns hold_last_digit(display_board *b, unsigned turn) {
    return (turn + 1) % b->grids ? b->turn : b->turn * b->choice[0] / 100;
}

static bool long_last_turn(display_board *b, variant v) {
    b->choice[0] = v == FAULTY ? pick(b, 170, 300) : pick(b, 100, 115);
    b->turn_time = hold_last_digit;
    return b->grids && (b->grids + 2) * b->turn < MS(19) && b->texts[0][0] != ' ';
}

const fault light_faults[] = {
    {"none", .plant = as_invented},
    {"unblanked-fast-scan", unblanked_fast_scan, "ghosting", .says = "neighbour"},
    {"slow-scan", slow_scan, .cause = "flicker"},
    {"stall", stall, .cause = "stalled-scan"},
    {"long-last-turn", long_last_turn, .cause = "uneven-brightness"},
    {0},
};
