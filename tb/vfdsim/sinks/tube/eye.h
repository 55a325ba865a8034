/* Reads the tube. Each turn of a grid gives a reading of its digits. The readings together are a
 * text only once a whole further scan has agreed with them: what is on the tube while a new text
 * replaces an old one, digit by digit, never lasts that long. */
#ifndef TB_SINKS_TUBE_EYE_H
#define TB_SINKS_TUBE_EYE_H

#include "sinks/tube/exposure.h"
#include "sinks/tube/ghost.h"
#include "sinks/tube/story.h"

/* Start from a zeroed one, with the pointers set, and that of `light`. */
typedef struct {
    const wiring *w;
    findings *found;
    ghosts *ghosts;
    story story;
    picture picture; /* of the last text */

    exposure light;
    grid_set seen;   /* grids that have had a turn */
    grid_set open;   /* are in one */
    grid_set alive;  /* have been read, and have not faded since */
    grid_set agreed; /* have been read again since `shapes` changed */
    struct eye_grid {
        vfd_time turn_from, lit_until, period;
    } grids[MAX_GRIDS];
    visit visits[MAX_DIGITS];
    struct {
        glyph shape;
        vfd_time until;
    } last_lit[MAX_DIGITS]; /* by bank */

    glyph shapes[MAX_DIGITS];
    vfd_time formed;            /* when they last changed */
    vfd_time unsettled;         /* when the last text ended, or the dark did */
    bool fresh;                 /* that change was a reading, not a fading */
    vfd_time lit_until, period; /* of any grid */
    display_span glimpse;       /* with `picture`: the best there is, while there is no text */
} eye;

void eye_see(eye *e, const scene *s);
void eye_finish(eye *e, vfd_time time);

#endif
