/* Supplies that move, and what they leave of each chip. */
#ifndef TB_BENCH_SUPPLIES_H
#define TB_BENCH_SUPPLIES_H

#include "bench/board.h"
#include "bench/finding.h"

/* A supply that is on, at a voltage that the source does not give. */
#define SUPPLY_UNSTATED INT32_MAX

typedef struct {
    int32_t mv[SUPPLIES];
    bool vbb_assumed;     /* the source has yet to say anything of it */
    host_levels undriven; /* the host's pins that are x or z, or have had no level */
} supply_levels;

typedef enum { POWER_ON, POWER_LOGIC_ONLY, POWER_OFF } power;

extern const char *const supply_names[SUPPLIES];
#define SUPPLY_SCOPE "supplies" /* which holds them in a waveform */

static inline void supply_set(supply_levels *levels, supply_id id, int32_t mv) {
    levels->mv[id] = mv;
    levels->vbb_assumed &= id != SUPPLY_VBB;
}

bool supplies_equal(const supply_levels *a, const supply_levels *b);

/* "vcc" or "vbb", in either case; SUPPLIES for any other name. */
supply_id supply_named(const char *name);

bool supplies_move(const board *b);

/* The levels of a run that names no supply. */
supply_levels supplies_at_rest(const board *b);

/* Makes `mv` the board's logic supply, from which the chips' VIH and VIL follow, unless it is out
 * of a chip's range. */
void supplies_adopt_vcc(board *b, int32_t mv);

/* A chip whose `chip` line gave it another vcc than the board's keeps that. */
int32_t unit_supply_mv(const board *b, const board_unit *unit, supply_id id,
                       const supply_levels *levels);

supply_id logic_supply(const vfd_chip *chip);             /* the one that its logic runs on */
bool follows_vcc(const board *b, const board_unit *unit); /* its logic is on the board's vcc */

/* Below this, the chip lacks that supply. */
int32_t supply_needs_mv(const vfd_chip *chip, supply_id id);

power unit_power(const board *b, const board_unit *unit, const supply_levels *levels);

/* The number that an analog input's port of `width` bits takes for `mv`. */
static inline uint32_t analog_code(int64_t mv, unsigned width) {
    return mv < 0 ? 0 : (uint32_t)((uint64_t)mv < VFD_BITS(width) ? (uint64_t)mv : VFD_BITS(width));
}

/* Gives `between-supplies` if the chip runs on less than its datasheet's lowest column. */
void warn_below_columns(const vfd_chip *chip, int32_t vcc_mv, int32_t error_mv, vfd_time time,
                        findings *found);

#endif
