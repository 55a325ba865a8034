/* What a run found the tube to show. The checks fill it in, and the reports read it. */
#ifndef TB_DISPLAY_TUBE_RESULT_H
#define TB_DISPLAY_TUBE_RESULT_H

#include "display/snapshot.h"

typedef enum { GHOST_DELAY, GHOST_RIPPLE, GHOST_ORDER, GHOST_CAUSES } ghost_cause;
extern const char *const ghost_cause_names[GHOST_CAUSES];

/* Light in an element that is meant to be dark. */
typedef struct {
    ghost_cause cause;
    double share; /* of the digit's own light, in its worst element */
    unsigned digit;
    vfd_time length; /* in each scan */
    vfd_time from;
} ghost;

/* Start from a zeroed one. */
typedef struct {
    tube_layout layout;
    text_history texts;
    snapshot *snapshot; /* null unless the tube is wanted at one time */
    bool ghosts_measured;
    ghost ghost; /* the largest; its share is 0 if there was none */
} tube_result;

void tube_result_free(tube_result *r); /* what it holds; `r` may be null */

#endif
