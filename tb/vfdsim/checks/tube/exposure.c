#include "checks/tube/exposure.h"
#include "io/memory.h"
#include <stdlib.h>

void exposure_open(exposure *x, const tube_layout *w) {
    *x = (exposure){.w = w};
    vfd_time *slots = allocate(slot_count(w), sizeof *slots);
    for (light_kind kind = 0; kind < EXPOSURE_ROWS; kind++)
        x->light[kind] = slots + slot_of(w, kind, 0);
}

void exposure_close(exposure *x) {
    free(x->light[0]);
}

void exposure_clear(exposure *x, vfd_time period) {
    x->period = later(period, 1);
    memset(x->light[0], 0, slot_count(x->w) * sizeof *x->light[0]);
}

void exposure_add(exposure *x, light_kind kind, const uint64_t *words, vfd_time time) {
    const unsigned end = kind == GRID_TIME ? x->w->grid_count : x->w->element_count;
    for (unsigned n = next_member(words, 0, end); n < end; n = next_member(words, n + 1, end))
        x->light[kind][n] += time;
}

vfd_time exposure_peak(const exposure *x, unsigned digit) {
    const element_group *group = &x->w->digits[digit];
    vfd_time peak = 0;
    for (unsigned e = group->first; e < group->end; e++)
        peak = later(peak, x->light[LIGHT_SENT][e]);
    return peak;
}

static bool is_lit(vfd_time light, vfd_time brightest, bool may_be_ghost) {
    return light >
           (may_be_ghost ? brightest / DIGIT_RATIO : earlier(brightest / FAINT_RATIO, DELIBERATE));
}

static bool is_digit_anode(const tube_layout *w, unsigned anode) {
    for (unsigned bank = 0; bank < w->bank_count; bank++) {
        const element_group *group = &w->digits[digit_at(w, 0, bank)];
        for (unsigned e = group->first; e < group->end; e++)
            if (w->elements[e].anode == anode)
                return true;
    }
    return false;
}

void exposure_develop(const exposure *x, picture *p) {
    const tube_layout *w = x->w;
    const vfd_time *light = x->light[LIGHT_SENT];
    vfd_time peaks[MAX_DIGITS], brightest = 0;
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        brightest = later(brightest, peaks[digit] = exposure_peak(x, digit));

    elements_clear(w, &p->lit);
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        /* A dimmed digit glows whenever its grid is on, and a ghost only for a moment of that. */
        const bool brief =
            is_multiplexed(w) && peaks[digit] < x->light[GRID_TIME][grid_number(w, digit)] / 2;
        if (!is_lit(peaks[digit], brightest, brief))
            continue;
        for (unsigned e = w->digits[digit].first; e < w->digits[digit].end; e++)
            if (light[e] > peaks[digit] / ELEMENT_RATIO)
                SET_ADD(p->lit, e);
    }
    for (unsigned e = symbol_element(w, 0); e < w->element_count; e++)
        if (is_lit(light[e], brightest, is_digit_anode(w, w->elements[e].anode)))
            SET_ADD(p->lit, e);
    for (unsigned e = 0; e < w->element_count; e++)
        p->duty[e] = (double)x->light[LIGHT_SEEN][e] / (double)x->period;
}

void faint_open(faint_light *f, const tube_layout *w) {
    *f = (faint_light){{allocate(slot_count(w), sizeof *f->list.items), 0},
                       allocate(slot_count(w), sizeof *f->places),
                       .ended = g_array_sized_new(false, false, sizeof *f->list.items, 1)};
}

void faint_close(faint_light *f) {
    free(f->list.items);
    free(f->places);
    g_array_unref(f->ended);
}

unsigned faint_end_turn(faint_light *f) {
    const unsigned count = f->list.count;
    if (f->taken > f->ended->len / 4) { /* seldom enough that few items move for each one */
        g_array_remove_range(f->ended, 0, f->taken);
        f->taken = 0;
    }
    g_array_append_vals(f->ended, f->list.items, count);
    for (unsigned i = 0; i < count; i++)
        f->places[f->list.items[i].slot] = 0;
    f->list.count = 0;
    return count;
}

struct slot_time *faint_take(faint_light *f, unsigned count) {
    f->taken += count;
    return &g_array_index(f->ended, struct slot_time, f->taken - count);
}
