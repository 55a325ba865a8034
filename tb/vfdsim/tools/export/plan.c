#include "tools/export/plan.h"
#include "io/memory.h"
#include <string.h>
#include <sys/param.h>

enum { USUAL_HZ = 200, LEAST_HZ = 60 };

bool plan_check_chip(const vfd_chip *chip, error *err) {
    return (vfd_role_port(chip, VFD_ROLE_DATA) && vfd_role_port(chip, VFD_ROLE_ENABLE)) ||
           fail(err,
                "vfd_display needs a chip with data, latch and blanking pins, and the %s lacks "
                "some: use vfd_ca_controller, as docs/reference/fpga.md describes",
                chip->id);
}

static void give(plan *p, unsigned electrode, const char *name, unsigned number) {
    purpose *given = &p->purposes[electrode];
    if (!electrode)
        return;
    *given = (purpose){.number = number};
    append(given->name, sizeof given->name, "%-2s", name);
}

static bool is(const plan *p, unsigned electrode, const char *name) {
    return strcmp(p->purposes[electrode].name, name) == 0;
}

static bool is_static(const plan *p) {
    return !p->w->grids[0];
}

static void place_digits(plan *p) {
    const tube_layout *w = p->w;
    for (unsigned g = 0; g < w->grid_count; g++)
        give(p, w->grids[g], "gr", g);

    /* Letters need all the inner segments. Without them, those of 7 segments read better. */
    bool complete = true, any = false;
    for (unsigned bank = 0; bank < w->bank_count; bank++) {
        const element_group *group = &w->digits[digit_at(w, 0, bank)];
        unsigned inner = 0;
        if (is_static(p))
            give(p, group->grid, "on", 0);
        for (const element *e = w->elements + group->first; e < w->elements + group->end; e++) {
            give(p, e->anode, element_key(w, e).text, bank);
            inner += e->kind == ELEMENT_SEGMENT && e->place >= SEGMENT_H;
        }
        complete &= inner == SEGMENT_DP - SEGMENT_H;
        any |= inner > 0;
    }
    p->font = complete ? w->font.kind : FONT_7;
    p->wastes_segments = any && !complete;
}

static bool is_shared(const tube_layout *w, const element *s, unsigned electrode) {
    for (unsigned n = symbol_element(w, 0); n < w->element_count; n++) {
        const element *other = &w->elements[n];
        if (other != s && (other->grid == electrode || other->anode == electrode))
            return true;
    }
    return false;
}

static bool refuse_symbol(const plan *p, const element *s, unsigned electrode, const char *why,
                          error *err) {
    return fail_at(err, p->path, 0, "the symbol '%s' cannot be lit by itself: %s %s",
                   p->w->symbols[s->place].name, p->w->electrodes[electrode].name.text, why);
}

/* A symbol under a scanned grid is switched by its anode, which it may share with others. Any other
 * needs an electrode to itself. */
static bool place_symbol(plan *p, unsigned n, error *err) {
    const tube_layout *w = p->w;
    const element *s = &w->elements[symbol_element(w, n)];
    const unsigned wire = p->lit_by[n] = s->anode ? s->anode : s->grid;
    if (s->anode && s->grid && is(p, s->grid, "")) {
        if (is_static(p))
            give(p, s->grid, "on", 0);
        else
            give(p, s->grid, "gr", w->grid_count + p->symbol_grids++);
    }

    if (s->anode && is(p, s->grid, "gr")) {
        if (is(p, wire, "gr"))
            return refuse_symbol(p, s, wire, "is a grid, and the second entry is the anode", err);
        p->grid_of_symbol[n] = p->purposes[s->grid].number;
    } else if (s->anode && s->grid && !is(p, s->grid, "on")) {
        return refuse_symbol(p, s, s->grid, "is an anode, and the first entry is the grid", err);
    } else if (!is(p, wire, "") || is_shared(w, s, wire)) {
        return refuse_symbol(p, s, wire, "lights something else too, with no scan to part them",
                             err);
    } else if (!s->anode && !is_static(p)) {
        p->grid_of_symbol[n] = w->grid_count + p->symbol_grids++; /* never two grids at once */
    }
    if (is(p, wire, ""))
        give(p, wire, "an", n);
    return true;
}

/* vfd_display blanks the host's own pins itself. */
static bool is_blanked(const plan *p, unsigned number) {
    const electrode *e = &p->w->electrodes[number];
    for (unsigned i = 0; i < e->pin_count; i++)
        if (vfd_port_at(p->b->units[e->pins[i].unit].chip->outputs, e->pins[i].bit)->ungated)
            return false;
    return number != 0;
}

static bool check_element(plan *p, unsigned grid, unsigned anode, error *err) {
    if (is_blanked(p, grid) || is_blanked(p, anode))
        return true;
    p->dims = false;
    if (!is(p, grid, "gr") || p->w->grid_count + p->symbol_grids == 1)
        return true;
    const vfd_chip *chip = p->b->units[0].chip;
    const electrode *e = &p->w->electrodes[grid];
    return fail_at(err, p->path, e->line,
                   "%s does not turn off the grid %s, so each digit would ghost into the next: "
                   "put the grids on the %s's grid outputs, or on the FPGA's own pins (@NAME)",
                   vfd_role_port(chip, VFD_ROLE_ENABLE)->name, e->name.text, chip->id);
}

static bool check_blanking(plan *p, error *err) {
    const tube_layout *w = p->w;
    p->dims = true;
    for (const element *e = w->elements; e < w->elements + w->element_count; e++)
        if (!check_element(p, e->grid, e->anode, err))
            return false;
    return true;
}

bool plan_make(plan *p, error *err) {
    p->purposes = allocate(p->w->electrode_count, sizeof *p->purposes);
    if (p->w->font.kind == FONT_DOTS)
        return fail_at(err, p->path, 0, "export makes no display for a tube of dots");
    if (p->w->bank_count > p->b->unit_count * p->b->units[0].chip->drivers)
        return fail_at(err, p->path, 0, "the tube has more banks than the chips have outputs");
    place_digits(p);
    for (unsigned n = 0; n < p->w->symbol_count; n++)
        if (!place_symbol(p, n, err))
            return false;
    return check_blanking(p, err);
}

/* No less than vfd_controller needs at 12 MHz or faster: each bit gets the longest interval of the
 * serial pins, and each of the four phases around the latch the longest delay. */
static double slot_seconds(const board *b) {
    const vfd_chip *chip = b->units[0].chip;
    vfd_time bit = 0, phase = 0;
    for (const vfd_limit *row = chip->limits; row->name; row++)
        if (row->outputs)
            phase = MAX(phase, row->max);
        else
            bit = MAX(bit, row->min);
    for (const vfd_port *port = chip->outputs; port->name; port++)
        phase = MAX(phase, port->allowance);
    const double cycle = 1 / 12e6, picosecond = 1.01e-12; /* for a clock that is 1 % fast */
    return b->unit_count * chip->stages * ((double)bit * picosecond + 2 * cycle) +
           4 * ((double)phase * picosecond + 2 * cycle);
}

bool plan_refresh(const plan *p, unsigned slots, unsigned *hz, error *err) {
    const double most = 1 / (slots * slot_seconds(p->b));
    *hz = most < USUAL_HZ ? (unsigned)most : USUAL_HZ;
    return *hz >= LEAST_HZ ||
           fail_at(err, p->path, 0,
                   "a scan is %u words of %u bits, which the %s can take only about %u times a "
                   "second: the tube would flicker",
                   slots, p->b->unit_count * p->b->units[0].chip->stages, p->b->units[0].chip->id,
                   *hz);
}
