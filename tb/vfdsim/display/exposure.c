#include "display/exposure.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

/* A segment is lit if it has a fifth of the light of its digit's brightest. A digit or a symbol is
 * lit if it has a twelfth of the light of the brightest digit. If it is no ghost, it needs only a
 * hundredth, or to glow for longer than firmware takes between two of its pins. */
enum { SEGMENT_RATIO = 5, DIGIT_RATIO = 12, FAINT_RATIO = 100 };
#define DELIBERATE MICROSECONDS(40)

/* All the sums are one array, which starts with the first kind of light. */
static size_t sum_count(const tube_layout *w) {
    return (size_t)LIGHT_KINDS * element_count(w) + w->grid_count;
}

void exposure_open(exposure *x, const tube_layout *w) {
    *x = (exposure){.w = w};
    vfd_time *sums = allocate(sum_count(w), sizeof *sums);
    for (light_kind kind = 0; kind < LIGHT_KINDS; kind++, sums += element_count(w))
        x->light[kind] = sums;
    x->grid_on = sums;
}

void exposure_close(exposure *x) {
    free(x->light[0]);
}

void exposure_clear(exposure *x, vfd_time from) {
    x->from = x->to = from;
    memset(x->light[0], 0, sum_count(x->w) * sizeof *x->light[0]);
}

void exposure_light(exposure *x, light_kind kind, const pattern *p, vfd_time length) {
    const tube_layout *w = x->w;
    for (unsigned bank = 0; bank < w->bank_count; bank++)
        for (grid_set grids = p->anodes[bank] ? p->grids : 0; grids;) {
            vfd_time *digit =
                x->light[kind] + segment_element(digit_at(w, take_lowest(&grids), bank), 0);
            for (uint64_t anodes = p->anodes[bank]; anodes;)
                digit[take_lowest(&anodes)] += length;
        }
    for (uint64_t symbols = p->symbols; symbols;)
        x->light[kind][symbol_element(w, take_lowest(&symbols))] += length;
}

void exposure_add(exposure *x, const exposure *more) {
    vfd_time *restrict sums = x->light[0];
    const vfd_time *restrict added = more->light[0];
    for (size_t i = 0, count = sum_count(x->w); i < count; i++)
        sums[i] += added[i];
    x->period = more->period;
    x->to += more->to - more->from;
}

vfd_time exposure_peak(const exposure *x, unsigned digit) {
    const vfd_time *light = x->light[LIGHT_STEADY] + segment_element(digit, 0);
    vfd_time peak = 0;
    for (unsigned s = 0; s < SEGMENTS; s++)
        peak = later(peak, light[s]);
    return peak;
}

static bool is_lit(vfd_time light, vfd_time brightest, bool may_be_ghost) {
    return light >
           (may_be_ghost ? brightest / DIGIT_RATIO : earlier(brightest / FAINT_RATIO, DELIBERATE));
}

static bool is_digit_anode(const tube_layout *w, unsigned anode) {
    for (unsigned bank = 0; anode && bank < w->bank_count; bank++)
        for (unsigned s = 0; s < SEGMENTS; s++)
            if (w->banks[bank][s] == anode)
                return true;
    return false;
}

void exposure_read(const exposure *x, reading *r) {
    const tube_layout *w = x->w;
    const vfd_time *light = x->light[LIGHT_STEADY];
    vfd_time peaks[MAX_DIGITS], brightest = 0;
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        brightest = later(brightest, peaks[digit] = exposure_peak(x, digit));

    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        /* A dimmed digit glows whenever its grid is on, and a ghost only for a moment of that. */
        const bool brief =
            is_multiplexed(w) && peaks[digit] < x->grid_on[grid_number(w, digit)] / 2;
        const vfd_time least = peaks[digit] / SEGMENT_RATIO;
        glyph shape = 0;
        if (is_lit(peaks[digit], brightest, brief))
            for (unsigned s = 0; s < SEGMENTS; s++)
                shape |= (glyph)(light[segment_element(digit, s)] > least) << s;
        r->shapes[digit] = shape;
    }
    r->symbols = 0;
    for (unsigned i = 0; i < w->symbol_count; i++)
        if (is_lit(light[symbol_element(w, i)], brightest, is_digit_anode(w, w->symbols[i].anode)))
            r->symbols |= UINT64_C(1) << i;
}

void exposure_develop(const exposure *x, picture *p) {
    const tube_layout *w = x->w;
    const vfd_time *light = x->light[LIGHT_STEADY];
    const double length = (double)later(x->to - x->from, 1);
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        for (unsigned s = 0; s < SEGMENTS; s++)
            p->duty[digit][s] = (double)light[segment_element(digit, s)] / length;
    for (unsigned i = 0; i < w->symbol_count; i++)
        p->symbol_duty[i] = (double)light[symbol_element(w, i)] / length;
}
