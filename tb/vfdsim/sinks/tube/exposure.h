/* Adds up how long each segment glows. It counts whole cycles of a grid, from one turn to the
 * next, so that where a text begins or ends in the scan favours no digit. */
#ifndef TB_SINKS_TUBE_EXPOSURE_H
#define TB_SINKS_TUBE_EXPOSURE_H

#include "harness/finding.h"
#include "sinks/tube/picture.h"
#include "sinks/tube/scene.h"

typedef struct {
    const wiring *w;
    struct {
        vfd_time cycle_from, total;
        unsigned cycles;
    } grids[MAX_GRIDS];
    struct {
        vfd_time cycle[SEGMENTS], total[SEGMENTS];
    } digits[MAX_DIGITS];
} exposure;

void exposure_add(exposure *x, const scene *s);

/* Begins a grid's next cycle. The one that ends joins the totals if it `counts`. */
void exposure_cycle(exposure *x, unsigned grid, vfd_time time, bool counts);

/* Forgets the totals, but not the cycles that are under way. */
void exposure_reset(exposure *x);

/* Sets the duties of a grid's digits. The cycle under way counts as lasting `partial`, and is left
 * out unless that outweighs the rest. */
void exposure_develop(const exposure *x, unsigned grid, vfd_time partial, picture *p);

/* Warns if some digits of `p`, which was developed from `x`, are much dimmer than others. */
void exposure_check_even(const exposure *x, const picture *p, vfd_time time, findings *found);

#endif
