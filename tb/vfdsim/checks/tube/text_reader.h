/* Reads each scan by its light. A reading is a text once the next scan has agreed with it: what is
 * on the tube while a new text replaces an old one never lasts that long. */
#ifndef TB_CHECKS_TUBE_TEXT_READER_H
#define TB_CHECKS_TUBE_TEXT_READER_H

#include "checks/tube/flaws.h"
#include "display/scans.h"
#include "display/text_history.h"

typedef struct {
    const tube_layout *w;
    findings *found;
    text_history text_history;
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
} text_reader;

void text_reader_open(text_reader *e, const tube_layout *w, findings *found);
void text_reader_close(text_reader *e);

void text_reader_see(text_reader *e, const exposure *x);

/* What the last scan read as, however short a time that lasted. `c` must be active. */
const element_set *text_reader_glance(text_reader *e, const scans *c, vfd_time now);

/* Measures the ghosts and the brightness of the present text, so far. */
void text_reader_judge(text_reader *e);

/* The light has stopped, and its last scan has been seen. */
void text_reader_rest(text_reader *e);

/* The light is about to stop. If it was too brief for a text, keeps what it read as. */
void text_reader_keep_glimpse(text_reader *e, const scans *c, vfd_time now);

/* After text_reader_rest. If no reading became a text, lists the last glimpse. */
void text_reader_finish(text_reader *e);

#endif
