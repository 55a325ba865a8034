/* Reads the turns. A text lasts from one pattern's coming or going to the next, and is read by its
 * mean scan. When a text changes, all the old patterns have had their last turn before any new one
 * has its first, so the mixture of the two is never read. */
#ifndef TB_CHECKS_TUBE_TEXT_READER_H
#define TB_CHECKS_TUBE_TEXT_READER_H

#include "checks/tube/flaws.h"
#include "display/text_history.h"

typedef struct {
    const tube_layout *w;
    text_history text_history;
    flaws flaws;

    tally tally;
    bool still;          /* it has one turn, which is read by itself */
    uint64_t due;        /* the first turn that one of its patterns will miss */
    vfd_time end;        /* of its light so far */
    vfd_time holes_from; /* if it follows turns with holes, when those began */
    exposure scan;
    picture seen;

    bool follows_text;     /* the tube has not been dark since the last text */
    vfd_time read, unread; /* the time for which the tube has shown texts, and anything else */
    vfd_time first_unread;
    grid_set skipped; /* the grids that the scan of some text left out */
} text_reader;

void text_reader_open(text_reader *e, const tube_layout *w, findings *found);
void text_reader_close(text_reader *e);

void text_reader_see(text_reader *e, const turn *t, bool stall);

/* Reads the turns so far. The light ends by `now`. */
void text_reader_settle(text_reader *e, vfd_time now);

#endif
