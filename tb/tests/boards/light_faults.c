/* Faults and habits of the scan and of the dimming. */
#include "boards/faults.h"
#include <math.h>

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

static void dim_freely(display_board *b, double hertz, unsigned duty_percent) {
    b->dimming = DIMMED_FREELY;
    b->pwm_period = (ns)(1e9 / hertz);
    b->duty_percent = duty_percent;
    b->jitter_percent = 0;
    b->text_time = MS(pick(b, 150, 300));
}

/* How often a harmonic of the PWM slips a whole cycle against the scan. */
static double beat_hertz(const display_board *b, unsigned harmonic) {
    const double scan = 1e9 / (double)(board_turns(b) * b->turn);
    return fabs(remainder(harmonic * 1e9 / (double)b->pwm_period, scan));
}

/* A slower beat can keep a digit dark for the whole of a text. */
static bool reaches_every_digit(const display_board *b) {
    for (unsigned harmonic = 1; harmonic * b->duty_percent < 200; harmonic++)
        if (beat_hertz(b, harmonic) * (double)b->text_time < 1e9)
            return false;
    return true;
}

static bool analog_write(display_board *b, variant v) {
    (void)v;
    dim_freely(b, pick(b, 0, 1) ? 490.196 : 976.563, pick(b, 3, 97));
    return reaches_every_digit(b);
}

static bool other_pwm(display_board *b, variant v) {
    (void)v;
    dim_freely(b, pick(b, 120, 250) << pick(b, 0, 5), pick(b, 3, 97));
    return reaches_every_digit(b);
}

/* The PWM is a few hertz from a multiple of the scan's rate. The twin's is 0.4 of that rate away.
 */
static bool slow_beat(display_board *b, variant v) {
    b->turn = US(pick(b, 800, 1000));
    const double scan = 1e9 / (double)(board_turns(b) * b->turn);
    const double multiple = scan * pick(b, 1, board_turns(b) / 2 + 1);
    const unsigned beat = pick(b, 4, 12);
    dim_freely(b, multiple + (v == FAULTY ? beat : 0.4 * scan), pick(b, 30, 60));
    b->text_time = MS(400);
    return b->grids >= 4 && b->grids <= 6;
}

static ns stretch_some_turns(display_board *b, unsigned turn) {
    (void)turn;
    return pick(b, 0, 9) ? b->turn : b->turn * pick(b, b->choice[0], b->choice[1]) / 100;
}

/* Other work stretches one turn in ten. */
static bool busy_host(display_board *b, variant v) {
    b->choice[0] = v == FAULTY ? 280 : 100;
    b->choice[1] = v == FAULTY ? 330 : 125;
    b->turn_time = stretch_some_turns;
    b->turn = US(pick(b, 1000, 1200));
    b->text_time = MS(400);
    b->dimming = UNDIMMED;
    return b->grids >= 6 && b->blanking != BLANKED_TO_SHIFT;
}

/* As when the scan reads a buffer that is still being worked out. */
static void scramble_segments(const display_board *b, unsigned turn, word *w) {
    display_board dice = {.random = b->choice[0] + turn};
    for (unsigned bank = 0; bank < b->banks; bank++)
        for (unsigned s = 0; s < b->segments; s++)
            w->bits ^= (uint64_t)pick(&dice, 0, 1) << b->segment_bits[bank][s];
}

static bool changing_words(display_board *b, variant v) {
    b->choice[0] = pick(b, 0, 1U << 30);
    b->alter = v == FAULTY ? scramble_segments : NULL;
    return b->grids;
}

const fault light_faults[] = {
    {"none", .plant = as_invented},
    {"unblanked-fast-scan", unblanked_fast_scan, "ghosting", .says = "neighbour"},
    {"slow-scan", slow_scan, .cause = "flicker"},
    {"stall", stall, .cause = "stalled-scan"},
    {"long-last-turn", long_last_turn, .cause = "uneven-brightness"},
    {"analog-write", analog_write, .allowed = "shimmer"},
    {"other-pwm", other_pwm, .allowed = "shimmer"},
    {"slow-beat", slow_beat, "shimmer", .says = "dimming"},
    {"busy-host", busy_host, "shimmer", .says = "interrupt"},
    {"changing-words", changing_words, .cause = "unreadable"},
    {0},
};
