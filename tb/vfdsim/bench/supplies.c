#include "bench/supplies.h"
#include <string.h>
#include <strings.h>

/* For a chip whose descriptor has no range for the tube supply: no phosphor glows on less. */
enum { LEAST_TUBE_SUPPLY_MV = 3000 };

const char *const supply_names[SUPPLIES] = {"vcc", "vbb", "vd"};

bool supplies_equal(const supply_levels *a, const supply_levels *b) {
    return a->undriven == b->undriven && a->vbb_assumed == b->vbb_assumed &&
           memcmp(a->mv, b->mv, sizeof a->mv) == 0;
}

supply_id supply_named(const char *name) {
    for (supply_id id = 0; id < SUPPLY_ANALOG; id++)
        if (strcasecmp(name, supply_names[id]) == 0)
            return id;
    return SUPPLIES;
}

bool supplies_move(const board *b) {
    bool any = false;
    for (supply_id id = 0; id < SUPPLIES; id++)
        any |= b->supplies[id].named;
    return any;
}

supply_levels supplies_at_rest(const board *b) {
    return (supply_levels){
        .mv = {[SUPPLY_VCC] = (int32_t)b->vcc_mv, [SUPPLY_VBB] = SUPPLY_UNSTATED},
        .vbb_assumed = true};
}

static bool shares_vcc(const board *b, const board_unit *unit) {
    return unit->vcc_mv == b->vcc_mv;
}

void supplies_adopt_vcc(board *b, int32_t mv) {
    board_unit *const end = b->units + b->unit_count;
    bool any = false;
    for (const board_unit *unit = b->units; unit < end; unit++) {
        const vfd_range range = unit->chip->electrical->vcc_mv;
        if (!range.source || !shares_vcc(b, unit))
            continue;
        if (mv < range.min || mv > range.max)
            return;
        any = true;
    }
    if (!any)
        return;
    for (board_unit *unit = b->units; unit < end; unit++)
        if (shares_vcc(b, unit))
            unit->vcc_mv = (unsigned)mv;
    b->vcc_mv = (unsigned)mv;
}

int32_t unit_supply_mv(const board *b, const board_unit *unit, supply_id id,
                       const supply_levels *levels) {
    return id == SUPPLY_VCC && !shares_vcc(b, unit) ? (int32_t)unit->vcc_mv : levels->mv[id];
}

supply_id logic_supply(const vfd_chip *chip) {
    return chip->electrical->runs_from_vbb_mv ? SUPPLY_VBB : SUPPLY_VCC;
}

bool follows_vcc(const board *b, const board_unit *unit) {
    return logic_supply(unit->chip) == SUPPLY_VCC && shares_vcc(b, unit);
}

int32_t supply_needs_mv(const vfd_chip *chip, supply_id id) {
    const vfd_electrical *e = chip->electrical;
    if (id == SUPPLY_VCC)
        return e->vcc_mv.min;
    return e->runs_from_vbb_mv ? e->runs_from_vbb_mv
           : e->vbb_mv.source  ? e->vbb_mv.min
                               : LEAST_TUBE_SUPPLY_MV;
}

/* A steady supply that is too low fails the run in its own right, and the chip runs on. */
static bool lacks(const board *b, const board_unit *unit, supply_id id,
                  const supply_levels *levels) {
    return b->supplies[id].named && (id != SUPPLY_VCC || shares_vcc(b, unit)) &&
           levels->mv[id] < supply_needs_mv(unit->chip, id) - b->supplies[id].error_mv;
}

power unit_power(const board *b, const board_unit *unit, const supply_levels *levels) {
    return lacks(b, unit, logic_supply(unit->chip), levels) ? POWER_OFF
           : lacks(b, unit, SUPPLY_VBB, levels)             ? POWER_LOGIC_ONLY
                                                            : POWER_ON;
}
