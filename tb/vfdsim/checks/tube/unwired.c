#include "checks/tube/unwired.h"
#include "io/memory.h"
#include <stdlib.h>

/* A bit rests on an output for less than this on its way through an open latch. */
#define LONGEST_RIPPLE MICROSECONDS(50)

/* An output that is on for less than one part in this of a turn only fills a gap in the scan. */
enum { TURN_PARTS = 8 };

struct unwired_unit {
    vfd_outputs grids, anodes, spare; /* of all elements; of the digits; neither */
    vfd_outputs inverted;             /* those that are on at 0. A spare one is like the grids */
    vfd_outputs on, unknown;
    vfd_outputs with_grid, alone, again; /* on beside a grid; in its place; that more than once */
};

void unwired_open(unwired *u, const tube_layout *w, const board *b) {
    *u = (unwired){w, b, .since = LONG_AGO, .first = LONG_AGO};
    if (!w->grids[0])
        return;
    u->units = allocate(b->unit_count, sizeof *u->units);
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        u->units[unit].spare = VFD_BITS(b->units[unit].chip->drivers);
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++) {
        for (unsigned i = 0; i < e->pin_count; i++) {
            struct unwired_unit *x = &u->units[e->pins[i].unit];
            const vfd_outputs bit = UINT64_C(1) << e->pins[i].bit;
            x->spare &= ~bit;
            x->grids |= e->is_grid ? bit : 0;
            x->inverted |= e->inverted ? bit : 0;
        }
    }
    for (const element *el = w->elements; el < w->elements + symbol_element(w, 0); el++) {
        const electrode *e = &w->electrodes[el->anode];
        for (unsigned i = 0; i < e->pin_count; i++)
            u->units[e->pins[i].unit].anodes |= UINT64_C(1) << e->pins[i].bit;
    }
    for (unsigned unit = 0; w->electrodes[w->grids[0]].inverted && unit < b->unit_count; unit++)
        u->units[unit].inverted |= u->units[unit].spare;
}

void unwired_close(unwired *u) {
    free(u->units);
}

void unwired_advance(unwired *u, vfd_time time, const grid_set *grids, bool rippling) {
    const vfd_time from = u->since;
    u->since = time;
    if (!u->units || time == from || (rippling && time - from < LONGEST_RIPPLE))
        return;
    struct unwired_unit *const end = u->units + u->b->unit_count;
    const bool scanning = !set_is_empty(grids);
    bool grid = scanning, anode = false, unknown = false, news = false;
    for (const struct unwired_unit *x = u->units; x < end; x++) {
        grid |= (x->on & x->grids) != 0;
        anode |= (x->on & x->anodes) != 0;
        unknown |= (x->unknown & x->grids) != 0;
        news |= (x->on & x->spare & ~x->with_grid) != 0;
    }
    u->with_grid += scanning && from != LONG_AGO ? time - from : 0;
    /* A lamp test turns everything on. */
    if (!news || unknown || (!grid && !anode) || set_count(grids) > 1)
        return;
    for (struct unwired_unit *x = u->units; x < end; x++) {
        const vfd_outputs on = x->on & x->spare;
        x->again |= grid ? 0 : on & x->alone;
        *(grid ? &x->with_grid : &x->alone) |= on;
    }
    u->alone += grid ? 0 : time - from;
    if (!grid && u->first == LONG_AGO)
        u->first = from;
}

void unwired_step(unwired *u, unsigned unit, const unit_pins *pins) {
    if (!u->units)
        return;
    struct unwired_unit *x = &u->units[unit];
    x->on = (pins->ref ^ x->inverted) & ~pins->unknown;
    x->unknown = pins->unknown;
}

void unwired_judge(const unwired *u, findings *found) {
    char list[200] = "";
    unsigned count = 0;
    if (!u->with_grid || u->alone < u->with_grid / u->w->grid_count / TURN_PARTS)
        return;
    for (unsigned unit = 0; unit < u->b->unit_count; unit++)
        for (vfd_outputs rest = u->units[unit].again & ~u->units[unit].with_grid; rest;)
            append(list, sizeof list, "%s%s", count++ ? ", " : "",
                   driver_label(u->b, unit, take_lowest(&rest)).text);
    if (count)
        findings_add(found, FINDING_UNWIRED_OUTPUT, u->first,
                     "%s %s like a grid, with segments lit, and the tube file does not name %s\n"
                     "What is shown there is missing from the text.\n"
                     "Add it to the file's grids, or to its [symbols] if it lights only those. If "
                     "the tube has no such grid, the scan counts too many digits.",
                     list, count > 1 ? "take turns" : "takes its turn", count > 1 ? "them" : "it");
}
