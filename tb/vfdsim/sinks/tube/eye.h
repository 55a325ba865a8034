/* Reads each scan by its light. A reading is a text once the next scan has agreed with it: what is
 * on the tube while a new text replaces an old one never lasts that long. */
#ifndef TB_SINKS_TUBE_EYE_H
#define TB_SINKS_TUBE_EYE_H

#include "sinks/tube/flaws.h"
#include "sinks/tube/scans.h"
#include "sinks/tube/story.h"

typedef struct {
    const wiring *w;
    findings *found;
    story story;
    flaws flaws;

    /* The scans in a row that have read alike. */
    picture seen;
    exposure sum; /* of the whole ones */
    unsigned scans, whole;
    vfd_time from, to;

    vfd_time unsettled;   /* when the last text ended; LONG_AGO if the tube was dark since */
    vfd_time text_period; /* of the last text's scans */
    exposure peek;
    picture glimpse; /* the best there is, while there is no text */
    vfd_time glimpse_from, glimpse_to;
    bool glimpsed;
} eye;

void eye_open(eye *e, const wiring *w, findings *found);
void eye_close(eye *e);

void eye_see(eye *e, const exposure *x);

/* What the last scan read as, however short a time that lasted. `c` must be active. */
const reading *eye_glance(eye *e, const scans *c, vfd_time now);

/* Measures the ghosts and the brightness of the present text, so far. */
void eye_judge(eye *e);

/* The light has stopped, and its last scan has been seen. */
void eye_rest(eye *e);

/* The light is about to stop. If it was too brief for a text, keeps what it read as. */
void eye_keep_glimpse(eye *e, const scans *c, vfd_time now);

/* After eye_rest. If no reading became a text, lists the last glimpse. */
void eye_finish(eye *e);

#endif
