/* How long each element glowed in a stretch of time. */
#ifndef TB_DISPLAY_EXPOSURE_H
#define TB_DISPLAY_EXPOSURE_H

#include "display/electrode_levels.h"
#include "display/picture.h"

/* Only the first kind of light is read. The others are there to be measured as ghosts. */
typedef enum {
    LIGHT_STEADY,
    LIGHT_RIPPLE,     /* from a word on its way through an open latch */
    LIGHT_LATE_ANODE, /* from an anode that is switched off, and may not have fallen yet */
    LIGHT_LATE_GRID,
    LIGHT_KINDS
} light_kind;

typedef struct {
    const tube_layout *w;
    vfd_time from, to;
    vfd_time period; /* of a scan; 0 if that is not known */
    enum {
        WHOLE_SCAN,
        PART_SCAN, /* the light stopped, or the run did */
        STILL      /* one pattern that stood for long enough to be read by itself */
    } kind;
    vfd_time *light[LIGHT_KINDS]; /* by element */
    vfd_time *grid_on;            /* by grid */
} exposure;

void exposure_open(exposure *x, const tube_layout *w);
void exposure_close(exposure *x);
void exposure_clear(exposure *x, vfd_time from);

void exposure_light(exposure *x, light_kind kind, const pattern *p, vfd_time length);

/* Adds `more` to `x`, which grows by its length. */
void exposure_add(exposure *x, const exposure *more);

/* The light of a digit's brightest element. */
vfd_time exposure_peak(const exposure *x, unsigned digit);

/* Finds the elements that are bright enough to count as lit. */
void exposure_read(const exposure *x, element_set *lit);

/* Fills in the duties of `p`. */
void exposure_develop(const exposure *x, picture *p);

#endif
