#include "tools/export/plan.h"
#include "bench/chip_file/chip_file.h"
#include "io/memory.h"
#include <string.h>
#include <sys/param.h>

enum { USUAL_HZ = 200, LEAST_HZ = 60 };
#define LONGEST_TIME VFD_NS(1000000) /* two of them fit a Verilog integer, in picoseconds */

bool plan_check_chip(const vfd_chip *chip, error *err) {
    if (is_from_file(chip))
        return vfd_role_port(chip, VFD_ROLE_LATCH) ||
               fail(err,
                    "vfd_display needs a chip with a latch, and the %s has none, so every bit "
                    "would show as it went by",
                    chip->id);
    return (vfd_role_port(chip, VFD_ROLE_DATA) && vfd_role_port(chip, VFD_ROLE_ENABLE)) ||
           fail(err,
                "vfd_display needs a chip with data, latch and blanking pins, and the %s lacks "
                "some: use vfd_ca_controller, as docs/reference/fpga.md describes",
                chip->id);
}

bool plan_check_supply(const vfd_chip *chip, unsigned vcc_mv, error *err) {
    const vfd_range range = chip->electrical->vcc_mv;
    return !vcc_mv || !(chip->vcc_max_mv || is_from_file(chip)) ||
           ((int)vcc_mv >= range.min && (int)vcc_mv <= range.max) ||
           fail(err, "--vcc: the %s takes %g to %g V, and has no figures for %g V", chip->id,
                range.min / 1e3, range.max / 1e3, vcc_mv / 1e3);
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

static bool place_digits(plan *p, error *err) {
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
            give(p, e->anode, e->kind == ELEMENT_DOT ? "*" : element_key(w, e).text, bank);
            p->purposes[e->anode].dot = e->place;
            inner += e->kind == ELEMENT_SEGMENT && e->place >= SEGMENT_H;
        }
        complete &= inner == SEGMENT_DP - SEGMENT_H;
        any |= inner > 0;
    }
    p->wastes_segments = any && !complete;
    const font_kind usual = complete || w->font.kind == FONT_DOTS ? w->font.kind : FONT_7;
    p->font = w->font.own ? w->font.kind : usual;
    return font_table_make(&p->table, w, usual, p->path, err);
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
    if (p->by_word || is_blanked(p, grid) || is_blanked(p, anode))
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

/* Blanking takes an output to 0, which lights an inverted electrode, unless it leaves it open. */
static bool check_blanking(plan *p, error *err) {
    const tube_layout *w = p->w;
    const vfd_chip *chip = p->b->units[0].chip;
    p->by_word |= !vfd_role_port(chip, VFD_ROLE_ENABLE);
    EACH_ELECTRODE(e, w)
    p->by_word |= e->inverted && !e->host && chip->output_stage != VFD_THREE_STATE;
    p->dims = true;
    for (const element *e = w->elements; e < w->elements + w->element_count; e++)
        if (!check_element(p, e->grid, e->anode, err))
            return false;
    return true;
}

static bool choose_times(plan *p, error *err) {
    const vfd_chip *chip = p->b->units[0].chip;
    if (!plan_check_supply(chip, p->vcc_mv, err))
        return false;
    p->times = host_times_at(chip, p->vcc_mv);
    const vfd_limit *unmet = p->times.unmet;
    if (unmet)
        return fail(
            err, "vfd_display cannot keep to the %s's limit %s, since %s", chip->id, unmet->name,
            unmet->max ? "it keeps only least times" : "its pins may make those edges together");
    if (p->b->unit_count > 1)
        p->times.ps[TIME_PERIOD] = p->times.ps[TIME_CHAIN];
    for (host_time t = 0; t < HOST_TIMES; t++)
        if (p->times.ps[t] > LONGEST_TIME)
            return fail(err, "the %s has a limit of over 1 ms, which is too slow for vfd_display",
                        chip->id);
    return true;
}

bool plan_make(plan *p, error *err) {
    p->purposes = allocate(p->w->electrode_count, sizeof *p->purposes);
    EACH_ELECTRODE(e, p->w)
    p->host_pins += e->host != 0;
    if (p->w->bank_count > p->b->unit_count * p->b->units[0].chip->drivers)
        return fail_at(err, p->path, 0, "the tube has more banks than the chips have outputs");
    if (!place_digits(p, err))
        return false;
    for (unsigned n = 0; n < p->w->symbol_count; n++)
        if (!place_symbol(p, n, err))
            return false;
    return check_blanking(p, err) && choose_times(p, err);
}

/* No less than vfd_controller needs at 12 MHz or faster, where each of the four phases around the
 * latch gets the longest of their times. At least half of a slot is left for brightness to share
 * out. */
static double slot_seconds(const plan *p) {
    const double cycle = 1 / 12e6, picosecond = 1.01e-12; /* for a clock that is 1 % fast */
    const vfd_time *ps = p->times.ps;
    const vfd_time bit = MAX(ps[TIME_HIGH] + ps[TIME_LOW], ps[TIME_PERIOD]);
    vfd_time phase = 0;
    for (host_time t = TIME_DARKEN; t <= TIME_LIGHT; t++)
        phase = MAX(phase, ps[t]);
    const double send =
        p->b->unit_count * p->b->units[0].chip->stages * ((double)bit * picosecond + 2 * cycle);
    const double latch = (double)(4 * phase + p->w->off_delay) * picosecond + 8 * cycle;
    return p->by_word ? 4 * (latch + send) : latch + MAX(send, latch);
}

bool plan_refresh(const plan *p, unsigned slots, unsigned *hz, error *err) {
    const double most = 1 / (slots * slot_seconds(p));
    *hz = most < USUAL_HZ ? (unsigned)most : USUAL_HZ;
    return *hz >= LEAST_HZ ||
           fail_at(err, p->path, 0,
                   "a scan is %u words of %u bits, which the %s can take only about %u times a "
                   "second: the tube would flicker",
                   slots, p->b->unit_count * p->b->units[0].chip->stages, p->b->units[0].chip->id,
                   *hz);
}
