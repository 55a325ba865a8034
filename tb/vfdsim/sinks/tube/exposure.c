#include "sinks/tube/exposure.h"

#define EVEN_RATIO 0.7

void exposure_add(exposure *x, const scene *s) {
    for (grid_set grids = s->on.grids; grids;) {
        const unsigned grid = take_lowest(&grids);
        for (unsigned bank = 0; bank < x->w->bank_count; bank++)
            for (uint64_t lit = s->on.segments[bank]; lit;)
                x->digits[digit_at(x->w, grid, bank)].cycle[take_lowest(&lit)] += s->to - s->from;
    }
}

void exposure_cycle(exposure *x, unsigned grid, vfd_time time, bool counts) {
    for (unsigned bank = 0; bank < x->w->bank_count; bank++)
        for (unsigned s = 0, digit = digit_at(x->w, grid, bank); s < SEGMENTS; s++) {
            x->digits[digit].total[s] += counts ? x->digits[digit].cycle[s] : 0;
            x->digits[digit].cycle[s] = 0;
        }
    x->grids[grid].total += counts ? time - x->grids[grid].cycle_from : 0;
    x->grids[grid].cycles += counts;
    x->grids[grid].cycle_from = time;
}

void exposure_reset(exposure *x) {
    for (unsigned grid = 0; grid < x->w->grid_count; grid++)
        x->grids[grid].total = x->grids[grid].cycles = 0;
    for (unsigned digit = 0; digit < digit_count(x->w); digit++)
        for (unsigned s = 0; s < SEGMENTS; s++)
            x->digits[digit].total[s] = 0;
}

void exposure_develop(const exposure *x, unsigned grid, vfd_time partial, picture *p) {
    const bool both = partial > x->grids[grid].total;
    const vfd_time time = x->grids[grid].total + (both ? partial : 0);
    for (unsigned bank = 0; bank < x->w->bank_count; bank++)
        for (unsigned s = 0, digit = digit_at(x->w, grid, bank); s < SEGMENTS; s++) {
            const vfd_time lit = x->digits[digit].total[s] + (both ? x->digits[digit].cycle[s] : 0);
            p->duty[digit][s] = time ? (double)lit / (double)time : 0;
        }
}

void exposure_check_even(const exposure *x, const picture *p, vfd_time time, findings *found) {
    double low = 1, high = 0;
    unsigned dimmest = 0, brightest = 0;
    for (unsigned grid = 0; grid < x->w->grid_count; grid++)
        for (unsigned bank = 0; bank < x->w->bank_count && x->grids[grid].cycles > 1; bank++) {
            const unsigned digit = digit_at(x->w, grid, bank);
            const double duty = digit_duty(p, digit);
            if (p->shapes[digit] && duty < low) {
                low = duty;
                dimmest = digit;
            }
            if (p->shapes[digit] && duty > high) {
                high = duty;
                brightest = digit;
            }
        }
    if (low < EVEN_RATIO * high)
        findings_add(found, WARNS, "uneven-brightness", time,
                     "digit %u is lit for %.3g %% of the time and digit %u for %.3g %%",
                     dimmest + 1, 100 * low, brightest + 1, 100 * high);
}
