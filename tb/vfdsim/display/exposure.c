#include "display/exposure.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

/* An element of a digit is lit if it has a fifth of the light of its digit's brightest. A digit or
 * a symbol is lit if it has a twelfth of the light of the brightest digit. If it is no ghost, it
 * needs only a hundredth, or to glow for longer than firmware takes between two of its pins. */
enum { ELEMENT_RATIO = 5, DIGIT_RATIO = 12, FAINT_RATIO = 100 };
#define DELIBERATE MICROSECONDS(40)

/* All the sums are one array, which starts with the first kind of light. */
static size_t sum_count(const tube_layout *w) {
    return (size_t)LIGHT_KINDS * w->element_count + w->grid_count;
}

void exposure_open(exposure *x, const tube_layout *w) {
    *x = (exposure){.w = w};
    vfd_time *sums = allocate(sum_count(w), sizeof *sums);
    for (light_kind kind = 0; kind < LIGHT_KINDS; kind++, sums += w->element_count)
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
    vfd_time *light = x->light[kind];
    const unsigned count = x->w->element_count;
    EACH_MEMBER(e, p->glowing, 0, count)
        light[e] += length;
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
    const element_group *group = &x->w->digits[digit];
    vfd_time peak = 0;
    for (unsigned e = group->first; e < group->end; e++)
        peak = later(peak, x->light[LIGHT_STEADY][e]);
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

void exposure_read(const exposure *x, element_set *lit) {
    const tube_layout *w = x->w;
    const vfd_time *light = x->light[LIGHT_STEADY];
    vfd_time peaks[MAX_DIGITS], brightest = 0;
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        brightest = later(brightest, peaks[digit] = exposure_peak(x, digit));

    elements_clear(w, lit);
    for (unsigned digit = 0; digit < digit_count(w); digit++) {
        /* A dimmed digit glows whenever its grid is on, and a ghost only for a moment of that. */
        const bool brief =
            is_multiplexed(w) && peaks[digit] < x->grid_on[grid_number(w, digit)] / 2;
        if (!is_lit(peaks[digit], brightest, brief))
            continue;
        const vfd_time least = peaks[digit] / ELEMENT_RATIO;
        for (unsigned e = w->digits[digit].first; e < w->digits[digit].end; e++)
            if (light[e] > least)
                SET_ADD(*lit, e);
    }
    for (unsigned e = symbol_element(w, 0); e < w->element_count; e++)
        if (is_lit(light[e], brightest, is_digit_anode(w, w->elements[e].anode)))
            SET_ADD(*lit, e);
}

void exposure_develop(const exposure *x, picture *p) {
    const double length = (double)later(x->to - x->from, 1);
    for (unsigned e = 0; e < x->w->element_count; e++)
        p->duty[e] = (double)x->light[LIGHT_STEADY][e] / length;
}
