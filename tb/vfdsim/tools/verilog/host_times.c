#include "tools/verilog/host_times.h"
#include <sys/param.h>

const char *const host_time_names[HOST_TIMES] = {"HIGH_PS",   "LOW_PS",  "PERIOD_PS", "CHAIN_PS",
                                                 "DARKEN_PS", "LOAD_PS", "SETTLE_PS", "LIGHT_PS"};

/* What the controller does to the pins. The first three come once for each bit, and DATA comes with
 * TRAIL. The others come once in a slot, and DARK may come at any time among the bits. */
enum { SHIFT, TRAIL, DATA, DARK, OPEN, CLOSE, LIGHT, MOVES };

/* The time that always passes between one move and the next of another. */
enum { NONE = HOST_TIMES };
/* clang-format off */
static const unsigned between[MOVES][MOVES] = {
    /* to:     SHIFT        TRAIL        DATA         DARK         OPEN         CLOSE        LIGHT */
    [SHIFT] = {TIME_PERIOD, TIME_HIGH,   TIME_HIGH,   NONE,        TIME_DARKEN, TIME_DARKEN, TIME_DARKEN},
    [TRAIL] = {TIME_LOW,    TIME_PERIOD, NONE,        NONE,        TIME_DARKEN, TIME_DARKEN, TIME_DARKEN},
    [DATA]  = {TIME_LOW,    NONE,        TIME_PERIOD, NONE,        TIME_DARKEN, TIME_DARKEN, TIME_DARKEN},
    [DARK]  = {NONE,        NONE,        NONE,        TIME_DARKEN, TIME_DARKEN, TIME_DARKEN, TIME_DARKEN},
    [OPEN]  = {TIME_SETTLE, TIME_SETTLE, TIME_SETTLE, TIME_SETTLE, TIME_DARKEN, TIME_LOAD,   TIME_SETTLE},
    [CLOSE] = {TIME_SETTLE, TIME_SETTLE, TIME_SETTLE, TIME_SETTLE, TIME_DARKEN, TIME_DARKEN, TIME_SETTLE},
    [LIGHT] = {TIME_LOW,    TIME_LOW,    NONE,        TIME_LIGHT,  TIME_DARKEN, TIME_DARKEN, TIME_DARKEN},
};
/* clang-format on */

/* A chip at one supply. */
typedef struct {
    const vfd_chip *chip;
    unsigned vcc_mv;
    vfd_edges moves[MOVES];
} part;

static vfd_edges other_edges(const vfd_chip *chip, vfd_role role) {
    return VFD_CHANGE(vfd_role_pins(chip, role)) & ~vfd_role_edges(chip, role);
}

static void raise_to(host_times *t, unsigned which, vfd_time least) {
    t->ps[which] = MAX(t->ps[which], least);
}

static void keep_interval(host_times *t, const part *p, const vfd_limit *row) {
    for (unsigned from = 0; from < MOVES; from++) {
        for (unsigned to = 0; to < MOVES; to++) {
            if (!(row->from & p->moves[from]) || !(row->to & p->moves[to]))
                continue;
            const unsigned which = between[from][to];
            if (which == NONE || row->max)
                t->unmet = row->flags & VFD_ADVISORY ? t->unmet : row;
            else
                raise_to(t, row->flags & VFD_CHAINED ? TIME_CHAIN : which, row->min);
        }
    }
}

/* The longest that the outputs of `role` may take after one of the edges `from`, leaving out the
 * paths that have the flag `other_way`. With no guaranteed figure, that is their allowance. */
static vfd_time one_way(const part *p, vfd_edges from, vfd_role role, unsigned other_way) {
    const vfd_outputs outputs = role == VFD_ROLE_DRIVER ? VFD_DRIVERS : VFD_DOUT;
    vfd_time time = 0;
    for (const vfd_limit *row = p->chip->limits; row->name; row++)
        if ((row->from & from) && (row->outputs & outputs) && !(row->flags & other_way) &&
            vfd_limit_applies(row, p->vcc_mv))
            time = MAX(time, row->max);
    return time || !from ? time : vfd_role_port(p->chip, role)->allowance;
}

static vfd_time either_way(const part *p, vfd_edges from, vfd_role role) {
    return MAX(one_way(p, from, role, VFD_ONLY_RISING), one_way(p, from, role, VFD_ONLY_FALLING));
}

/* Where the next chip has no figure for its setup, a late dout gets its own delay a second time. */
static void keep_link(host_times *t, const part *p) {
    const vfd_time delay = either_way(p, vfd_dout_edge(p->chip), VFD_ROLE_SERIAL_OUT);
    vfd_time setup = 0;
    for (const vfd_limit *row = p->chip->limits; row->name; row++)
        if ((row->from & p->moves[DATA]) && (row->to & p->moves[SHIFT]) &&
            vfd_limit_applies(row, p->vcc_mv))
            setup = MAX(setup, row->min);
    if (p->chip->late_dout)
        raise_to(t, TIME_LOW, delay + MAX(delay, setup));
    else
        raise_to(t, TIME_CHAIN, delay + setup);
}

static void keep_limits(host_times *t, const vfd_chip *chip, unsigned vcc_mv) {
    const part p = {chip,
                    vcc_mv,
                    {[SHIFT] = vfd_role_edges(chip, VFD_ROLE_CLOCK),
                     [TRAIL] = other_edges(chip, VFD_ROLE_CLOCK),
                     [DATA] = VFD_CHANGE(vfd_role_pins(chip, VFD_ROLE_DATA)),
                     [DARK] = other_edges(chip, VFD_ROLE_ENABLE),
                     [OPEN] = vfd_role_edges(chip, VFD_ROLE_LATCH),
                     [CLOSE] = other_edges(chip, VFD_ROLE_LATCH),
                     [LIGHT] = vfd_role_edges(chip, VFD_ROLE_ENABLE)}};
    for (const vfd_limit *row = chip->limits; row->name; row++)
        if (vfd_limit_applies(row, vcc_mv))
            keep_interval(t, &p, row);
    raise_to(t, TIME_DARKEN, one_way(&p, p.moves[DARK], VFD_ROLE_DRIVER, VFD_ONLY_RISING));
    raise_to(t, TIME_SETTLE, either_way(&p, p.moves[OPEN], VFD_ROLE_DRIVER));
    raise_to(t, TIME_LIGHT, one_way(&p, p.moves[LIGHT], VFD_ROLE_DRIVER, VFD_ONLY_FALLING));
    if (vfd_role_port(chip, VFD_ROLE_SERIAL_OUT))
        keep_link(t, &p);
    raise_to(t, TIME_CHAIN, t->ps[TIME_PERIOD]);
}

host_times host_times_at(const vfd_chip *chip, unsigned vcc_mv) {
    host_times t = {0};
    keep_limits(&t, chip, vcc_mv ? vcc_mv : VFD_VCC_SPLIT_MV);
    for (const vfd_limit *row = chip->limits; !vcc_mv && row->name; row++)
        keep_limits(&t, chip, MAX(row->from_mv, 1));
    return t;
}
